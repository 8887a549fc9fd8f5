import type { EntryRange, FeedStore, NewEntry, StoredEntry, StoredPage, TopicRef } from "@hubwire/mesh";
import { checkOptions, OPTION_RULES, Queue, shortId } from "@hubwire/support";

/** Counted for each topic and each entry on top of its text, for the objects that hold them. */
const TOPIC_BYTES = 1024;
const ENTRY_BYTES = 400;

/** The bound of a store in memory. */
export interface MemoryFeedStoreOptions {
  /** All topics together. Beyond it, the topic that was used longest ago is dropped. Default: 64 MiB. */
  maxBytes?: number;
}

interface Kept extends StoredEntry {
  readonly key: string;
  readonly time: number;
}

class TopicLog {
  readonly entries = new Queue<Kept>();
  readonly positionsByKey = new Map<string, string>();
  readonly epoch = shortId();
  number = 0;
  time = 0;
  head = `${this.epoch}.0.0.0`;

  constructor(public bytes: number) {}

  append({ key, tag, value }: NewEntry): Kept {
    this.time = Math.max(this.time, Date.now());
    const position = `${this.epoch}.${++this.number}.${this.time}.${tag}`;
    const entry = { position, previous: this.head, value, key, time: this.time };
    this.head = position;
    this.entries.push(entry);
    this.positionsByKey.set(key, position);
    this.bytes += sizeOf(entry);
    return entry;
  }

  dropOldest(): void {
    const entry = this.entries.shift() as Kept;
    this.positionsByKey.delete(entry.key);
    this.bytes -= sizeOf(entry);
  }

  trim({ keep, keepMs }: TopicRef): void {
    const expiredAt = Date.now() - keepMs;
    while (this.entries.length > keep || (this.entries.at(0)?.time ?? Number.POSITIVE_INFINITY) <= expiredAt)
      this.dropOldest();
  }

  read({ from, direction, newerThan, maxEntries, maxBytes }: EntryRange): Kept[] {
    const { entries } = this;
    const firstNumber = this.number - entries.length + 1;
    const step = direction === "forwards" ? 1 : -1;
    const beside = (from < 0 ? this.number + from : from) - firstNumber;
    const found: Kept[] = [];
    let index = step === 1 ? Math.max(0, beside + 1) : Math.min(entries.length, beside) - 1;
    for (
      let bytes = 0;
      index >= 0 && index < entries.length && found.length < maxEntries && bytes < maxBytes;
      index += step
    ) {
      const entry = entries.at(index) as Kept;
      if (entry.time <= newerThan) continue;
      found.push(entry);
      bytes += Buffer.byteLength(entry.value);
    }
    return found;
  }
}

/** A character takes up to two bytes of heap. */
function sizeOf({ key, value }: Kept): number {
  return ENTRY_BYTES + 2 * (key.length + value.length);
}

function nameOf({ feed, topic }: TopicRef): string {
  return `${feed.length}:${feed}${topic}`;
}

class MemoryFeedStore implements FeedStore {
  /** The topic that was used longest ago comes first. */
  private readonly logs = new Map<string, TopicLog>();
  private readonly listeners = new Map<string, Set<(entry?: StoredEntry) => void>>();
  private bytes = 0;

  constructor(private readonly maxBytes: number) {}

  async append(topic: TopicRef, entries: readonly NewEntry[]): Promise<string[]> {
    return this.use(topic, (log) =>
      entries.map((entry) => {
        const earlier = log.positionsByKey.get(entry.key);
        if (earlier) return earlier;
        const added = log.append(entry);
        for (const listener of this.listeners.get(nameOf(topic)) ?? []) listener(added);
        return added.position;
      }),
    );
  }

  async read(topic: TopicRef, range: EntryRange): Promise<StoredPage> {
    return this.use(topic, (log) => ({ head: log.head, entries: log.read(range) }));
  }

  subscribe(topic: TopicRef, listener: (entry?: StoredEntry) => void): () => void {
    const name = nameOf(topic);
    const listeners = this.listeners.get(name) ?? new Set();
    this.listeners.set(name, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.listeners.delete(name);
    };
  }

  async close(): Promise<void> {
    this.logs.clear();
    this.bytes = 0;
  }

  private use<Result>(topic: TopicRef, work: (log: TopicLog) => Result): Result {
    const name = nameOf(topic);
    const log = this.logs.get(name) ?? new TopicLog(TOPIC_BYTES + 2 * name.length);
    if (this.logs.delete(name)) this.bytes -= log.bytes;
    log.trim(topic);
    const result = work(log);
    log.trim(topic);
    this.makeRoomFor(log);
    this.logs.set(name, log);
    this.bytes += log.bytes;
    return result;
  }

  private makeRoomFor(log: TopicLog): void {
    for (const [name, other] of this.bytes + log.bytes > this.maxBytes ? this.logs : []) {
      this.logs.delete(name);
      this.bytes -= other.bytes;
      if (this.bytes + log.bytes <= this.maxBytes) break;
    }
    while (log.bytes > this.maxBytes && log.entries.length > 0) log.dropOldest();
  }
}

/** A store in this process's memory, which is a feed's default. Make one yourself to change its bound. */
export function memoryFeedStore(options: MemoryFeedStoreOptions = {}): FeedStore {
  const { maxBytes = 64 * 1024 * 1024 } = checkOptions(options, { maxBytes: OPTION_RULES.positive });
  return new MemoryFeedStore(maxBytes);
}
