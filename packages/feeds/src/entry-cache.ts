import { decodeValue } from "@hubwire/hub-protocol";
import type { StoredEntry } from "@hubwire/mesh";
import { Queue, share } from "@hubwire/support";
import type { FeedItem } from "./items.ts";

const MAX_BYTES = 16 * 1024 * 1024;
/** Short, since the store may have dropped an entry meanwhile. */
const KEEP_MS = 3000;
/** Estimates of the heap: for an entry's records, for what its first reader adds, and for each object in its value. */
const BYTES = { stored: 300, read: 200, object: 64 };

export interface CachedEntry extends StoredEntry {
  readonly topic: EntriesByPrevious;
  readonly keptUntil: number;
  bytes: number;
  takers: number;
  item: FeedItem | undefined;
}

/** One topic's cached entries, by the position before each. */
export type EntriesByPrevious = Map<string, CachedEntry>;

/** All the entries that a feed's followers have in memory. A follower itself holds only its position. */
export class EntryCache {
  private readonly all = new Queue<CachedEntry>();
  private bytes = 0;

  add(topic: EntriesByPrevious, entries: readonly StoredEntry[]): void {
    const keptUntil = performance.now() + KEEP_MS;
    for (const { position, previous, value } of entries) {
      const found = topic.get(previous);
      // Followers that read an entry at different times still share its encodings.
      const known = found?.position === position ? found : undefined;
      const bytes = known?.bytes ?? BYTES.stored + 2 * value.length;
      const entry = {
        position,
        previous,
        value,
        topic,
        keptUntil,
        bytes,
        takers: known?.takers ?? 0,
        item: known?.item,
      };
      topic.set(previous, entry);
      this.all.push(entry);
      this.grow(bytes);
    }
  }

  /** Throws if the value is unreadable. Sharing has its cost, so it begins when a second follower takes the entry. */
  itemOf(entry: CachedEntry, followers: number): FeedItem {
    if (entry.item) return entry.item;
    const { position, value } = entry;
    const item = Object.freeze({ kind: "item", position, value: decodeValue(value) } as const);
    // Nobody else waits for it. Kept, a long history would outlive the young heap, and cost full collections.
    if (followers === 1 && this.all.at(0) === entry) this.dropOldest();
    if (followers === 1 || entry.takers++ === 0) return item;
    const bytes = Math.min(BYTES.read + 2 * value.length + BYTES.object * objectsIn(item.value), MAX_BYTES / 2);
    entry.item = share(item);
    entry.bytes += bytes;
    this.grow(bytes);
    return item;
  }

  dropExpired(now: number = performance.now()): void {
    while (this.all.length > 0 && (this.all.at(0) as CachedEntry).keptUntil <= now) this.dropOldest();
  }

  private grow(bytes: number): void {
    this.bytes += bytes;
    while (this.bytes > MAX_BYTES) this.dropOldest();
  }

  private dropOldest(): void {
    const entry = this.all.shift() as CachedEntry;
    this.bytes -= entry.bytes;
    if (entry.topic.get(entry.previous) === entry) entry.topic.delete(entry.previous);
  }
}

function objectsIn(value: unknown): number {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return 0;
  let count = 1;
  for (const part of value instanceof Set || value instanceof Map ? value.values() : Object.values(value)) {
    count += objectsIn(part);
  }
  return count;
}
