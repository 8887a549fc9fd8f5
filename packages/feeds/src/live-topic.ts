import type { EntryRange, FeedOutcome, StoredEntry, StoredPage, TopicRef } from "@hubwire/mesh";
import { coalesced, nextTurn, Turnstile } from "@hubwire/support";
import type { CheckSchedule } from "./check-schedule.ts";
import type { EntriesByPrevious, EntryCache } from "./entry-cache.ts";
import { PAGE, type PatientStore } from "./patient-store.ts";
import { partsOf } from "./positions.ts";

/** How many followers get an entry in one turn of the event loop. With a large entry, each counts for more. */
const CROWD = 2000;
const weightOf = (bytes: number): number => 1 + bytes / 512;
const waking = new Turnstile(CROWD);

/** What all followed topics of a feed share. */
export interface Surroundings {
  readonly store: PatientStore;
  readonly cache: EntryCache;
  readonly schedule: CheckSchedule;
}

/** Where a follower goes on, if the entry after its own position is not to be had. */
export interface Jump {
  readonly position: string;
  /** False if all that it skips is hidden from it. */
  readonly isGap: boolean;
}

export interface Listener {
  onChange(): void;
  stop(): void;
}

interface SharedRead {
  readonly jump: Promise<Jump | undefined>;
  /** For each follower that has asked, whether it still waits. */
  readonly readers: Set<() => boolean>;
}

/** A topic that is followed on this node. It has one subscription, however many follow it. */
export class LiveTopic {
  readonly followers: Set<Listener> = new Set();
  readonly entries: EntriesByPrevious = new Map();
  /** The latest position, as far as this node knows. A follower that has reached it waits for a change. */
  head: string | undefined;
  end: { readonly position: string; readonly outcome: FeedOutcome } | undefined;
  private epoch: string | undefined;
  /** Reads under way, so that followers who lack the same entries share one. */
  private readonly reads = new Map<string, SharedRead>();
  /** The followers that wait for another's read, or for their turn after it. */
  private sharers = 0;
  private notifications = 0;
  private unannouncedBytes = 0;
  readonly announce: () => Promise<void> = coalesced(() => this.wakeFollowers());
  private readonly unsubscribe: () => void;

  constructor(
    private readonly topic: TopicRef,
    readonly feed: Surroundings,
  ) {
    const { schedule, store } = feed;
    this.unsubscribe = store.store.subscribe(topic, (entry) =>
      entry ? this.onEntry(entry) : schedule.checkSoon(this),
    );
    schedule.add(this);
  }

  /** Brings what the store has after a position into `entries`. */
  async readAfter(position: string, notBefore: number, isWanted: () => boolean): Promise<Jump | undefined> {
    const name = `${position} ${notBefore}`;
    const shared = this.reads.get(name);
    if (shared) {
      shared.readers.add(isWanted);
      this.sharers++;
      try {
        const jump = await shared.jump;
        await waking.pass(weightOf(this.entries.get(jump?.position ?? position)?.value.length ?? 0));
        return jump;
      } finally {
        this.sharers--;
      }
    }
    const readers = new Set([isWanted]);
    // A read is given up with its last reader. Otherwise, clients could pile up retries while the store is down.
    const hasReaders = (): boolean => {
      for (const isWaiting of readers) if (!isWaiting()) readers.delete(isWaiting);
      if (readers.size === 0) forget();
      return readers.size > 0;
    };
    const forget = (): unknown => this.reads.get(name)?.readers === readers && this.reads.delete(name);
    const jump = this.read(position, notBefore, hasReaders).finally(forget);
    this.reads.set(name, { jump, readers });
    return jump;
  }

  async check(): Promise<boolean> {
    const { store } = this.feed;
    try {
      const reading = store.askOnce((inner) => inner.read(this.topic, { ...PAGE, maxEntries: 0 }));
      return (await this.learnFrom(reading)) !== undefined;
    } catch (err) {
      store.logger.error({ err, feed: this.topic.feed }, "A followed topic could not be checked.");
      return true;
    }
  }

  /** Resolves when the followers that have room have had all that the store holds, notified or not. */
  async bringUpToDate(): Promise<void> {
    await this.check();
    await this.announce();
    for (await nextTurn(); this.reads.size > 0 || this.sharers > 0; await nextTurn()) {
      await Promise.allSettled([...this.reads.values()].map(({ jump }) => jump));
    }
  }

  close(): void {
    this.feed.schedule.delete(this);
    this.unsubscribe();
  }

  private onEntry(entry: StoredEntry): void {
    this.notifications++;
    this.unannouncedBytes += entry.value.length;
    this.feed.cache.add(this.entries, [entry]);
    this.feed.schedule.onEntry(this);
    // A wrong head costs a read and no more, since a follower that is not at it asks the store.
    this.head = entry.position;
    this.announce();
  }

  private async wakeFollowers(): Promise<void> {
    const weight = weightOf(this.unannouncedBytes);
    const perSlice = Math.min(this.followers.size, Math.ceil(CROWD / weight));
    this.unannouncedBytes = 0;
    let left = 0;
    for (const follower of this.followers) {
      if (left-- === 0) {
        await waking.pass(perSlice * weight);
        left = perSlice - 1;
      }
      follower.onChange();
    }
  }

  private async learnFrom(reading: Promise<StoredPage | undefined>): Promise<StoredPage | undefined> {
    const { notifications } = this;
    const page = await reading;
    if (!page) return undefined;
    const [{ head, outcome }, { epoch }] = [page, partsOf(page.head)];
    // Entries that come with no notification still make it a busy topic.
    if (this.head !== undefined && this.head !== head) this.feed.schedule.onEntry(this);
    const before = [this.head, this.end?.position].join();
    if (epoch !== this.epoch) this.entries.clear();
    this.epoch = epoch;
    this.end = outcome && { position: head, outcome };
    // A notification that came meanwhile may be newer than this answer. If it is older, more will follow it.
    if (outcome || this.notifications === notifications) this.head = head;
    this.feed.schedule.onLease(this, page.leaseMs);
    if (before !== [this.head, this.end?.position].join()) this.announce();
    return page;
  }

  private async read(position: string, notBefore: number, isWanted: () => boolean): Promise<Jump | undefined> {
    const ask = (range: Partial<EntryRange>) => this.learnFrom(this.feed.store.read(this.topic, range, isWanted));
    const [at, hiddenUpTo] = [partsOf(position), Math.max(0, notBefore - 1)];
    let page = await ask({ from: at.number, newerThan: hiddenUpTo });
    if (!page) return undefined;
    const next = partsOf(beginningOf(page));
    const isIntact = beginningOf(page) === position;
    const hasSkipped = at.epoch === next.epoch && at.number < next.number;
    if (!isIntact && !hasSkipped) {
      // The store has lost this position and may have used its number again. All that came later is new to the follower.
      page = await ask({ from: 0, newerThan: Math.max(hiddenUpTo, at.epoch === next.epoch ? at.time : 0) });
      if (!page) return undefined;
      // The lost entries would lead the follower straight back.
      if (at.epoch === next.epoch) this.entries.clear();
    }
    this.feed.cache.add(this.entries, page.entries);
    return isIntact ? undefined : { position: beginningOf(page), isGap: !hasSkipped || next.time >= notBefore };
  }
}

/** The position that a page's entries come after. */
export function beginningOf({ entries, head }: StoredPage): string {
  return entries[0]?.previous ?? head;
}
