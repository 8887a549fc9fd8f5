import type { EntryRange, StoredEntry, StoredPage, TopicRef } from "@hubwire/mesh";
import { Turnstile } from "@hubwire/support";
import { type FeedItem, itemOf, PAGE_LIMITS } from "./items.ts";
import type { PatientStore } from "./patient-store.ts";
import { parsePosition } from "./positions.ts";

/** Followers that are nearly up to date are served from memory, within these bounds for each topic. */
const MAX_RECENT_ENTRIES = 256;
const MAX_RECENT_BYTES = 1024 * 1024;

/** Each follower encodes an entry for itself, so a large audience is woken over several turns of the event loop. */
const CROWD = 2000;
const waking = new Turnstile(CROWD);

interface SharedRead {
  readonly items: Promise<readonly FeedItem[]>;
  /** For each follower that has asked, whether it still waits. */
  readonly readers: Set<() => boolean>;
}

/** A topic that is followed on this node. It has one subscription, however many follow it. */
export class LiveTopic {
  followers = 0;
  /** The latest position, as far as this node knows. A follower that has reached it waits for a change. */
  head: string | undefined;
  /** Recent items, by the position before each. The oldest comes first. */
  private readonly recent = new Map<string, { item: FeedItem; bytes: number }>();
  private recentBytes = 0;
  /** Reads under way, by position, so that followers who lack the same entries share one. */
  private readonly reads = new Map<string, SharedRead>();
  private waiting = new Set<() => void>();
  private checks: "none" | "running" | "dueAgain" = "none";
  private notifications = 0;
  private isOpen = true;
  private readonly unsubscribe: () => void;

  constructor(
    private readonly topic: TopicRef,
    private readonly store: PatientStore,
  ) {
    this.unsubscribe = store.store.subscribe(topic, (entry) => (entry ? this.onEntry(entry) : this.check()));
  }

  /** The item after a position, if it is still in memory. */
  recentAfter(position: string): FeedItem | undefined {
    return this.recent.get(position)?.item;
  }

  /** What follows a position according to the store, beginning with a gap if the chain is broken there. */
  readAfter(position: string, isWanted: () => boolean): Promise<readonly FeedItem[]> {
    const shared = this.reads.get(position);
    shared?.readers.add(isWanted);
    if (shared) return shared.items;
    const readers = new Set([isWanted]);
    // A read is given up with its last reader. Otherwise, clients could pile up retries while the store is down.
    const hasReaders = (): boolean => {
      for (const isWaiting of readers) if (!isWaiting()) readers.delete(isWaiting);
      return readers.size > 0;
    };
    const items = this.read(position, hasReaders).finally(() => this.reads.delete(position));
    this.reads.set(position, { items, readers });
    return items;
  }

  /** Calls `wake` once, when the head has changed. */
  onChange(wake: () => void): void {
    this.waiting.add(wake);
  }

  offChange(wake: () => void): void {
    this.waiting.delete(wake);
  }

  /** Called every few seconds, since the last notification may be the one that was lost. */
  onTimer(): void {
    this.recent.clear();
    this.recentBytes = 0;
    this.check();
  }

  close(): void {
    this.isOpen = false;
    this.unsubscribe();
  }

  private onEntry(entry: StoredEntry): void {
    this.notifications++;
    try {
      const bytes = entry.value.length;
      this.forget(entry.previous);
      this.recent.set(entry.previous, { item: itemOf(entry), bytes });
      this.recentBytes += bytes;
    } catch {
      // Followers meet the unreadable entry when they read the store, and fail with its error there.
    }
    while (this.recent.size > Math.min(MAX_RECENT_ENTRIES, this.topic.keep) || this.recentBytes > MAX_RECENT_BYTES) {
      this.forget(this.recent.keys().next().value as string);
    }
    this.moveHead(entry.position);
  }

  private forget(previous: string): void {
    this.recentBytes -= this.recent.get(previous)?.bytes ?? 0;
    this.recent.delete(previous);
  }

  /** A wrong head costs a read and no more, since a follower that is not at it asks the store. */
  private moveHead(position: string): void {
    if (position === this.head) return;
    const { waiting } = this;
    this.head = position;
    this.waiting = new Set();
    if (waiting.size > CROWD) for (const wake of waiting) waking.admit(wake);
    else for (const wake of waiting) wake();
  }

  private async check(): Promise<void> {
    if (this.checks !== "none") {
      this.checks = "dueAgain";
      return;
    }
    do {
      this.checks = "running";
      await this.ask({ from: 0, maxEntries: 0 }, () => this.isOpen).catch((err: unknown) => {
        this.store.logger.error({ err, feed: this.topic.feed }, "A followed topic could not be checked.");
      });
    } while ((this.checks as string) === "dueAgain");
    this.checks = "none";
  }

  private async ask(
    range: Partial<EntryRange> & { from: number },
    isWanted: () => boolean,
  ): Promise<StoredPage | undefined> {
    const { notifications } = this;
    const whole = { direction: "forwards", newerThan: 0, ...PAGE_LIMITS, ...range } as const;
    const page = await this.store.ask((store) => store.read(this.topic, whole), isWanted);
    // A notification that came meanwhile may be newer than this answer. If it is older, more will follow it.
    if (page && this.notifications === notifications) this.moveHead(page.head);
    return page;
  }

  private async read(position: string, isWanted: () => boolean): Promise<readonly FeedItem[]> {
    const at = parsePosition(position);
    let page = await this.ask({ from: at?.number ?? 0 }, isWanted);
    if (!page || page.head === position) return [];
    const [first] = page.entries;
    if (first?.previous === position) return chainOf(page.entries);
    const isSameLife = at !== undefined && at.epoch === parsePosition(page.head)?.epoch;
    const wasTrimmed = isSameLife && first !== undefined && (parsePosition(first.previous)?.number ?? 0) > at.number;
    // The store has lost this position and may have used its number again. All that came later is new to the follower.
    if (!wasTrimmed) page = await this.ask({ from: 0, newerThan: isSameLife ? at.time : 0 }, isWanted);
    if (!page) return [];
    return [{ kind: "gap", position: page.entries[0]?.previous ?? page.head }, ...chainOf(page.entries)];
  }
}

/** The items up to the first broken link, which the next read then reports as a gap. */
function chainOf(entries: readonly StoredEntry[]): FeedItem[] {
  const broken = entries.findIndex((entry, index) => index > 0 && entry.previous !== entries[index - 1]?.position);
  return (broken < 0 ? entries : entries.slice(0, broken)).map(itemOf);
}
