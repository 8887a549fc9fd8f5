import type { Logger } from "@hubwire/support";
import { Unavailable } from "@hubwire/support";

/** One topic of one feed, with what the store should keep of it. */
export interface TopicRef {
  readonly feed: string;
  readonly topic: string;
  readonly keep: number;
  readonly keepMs: number;
}

/**
 * A position is `<epoch>.<number>.<time>.<tag>`. The epoch is random for each life of a topic, numbers count from 1,
 * the time is in milliseconds since 1970 and never goes back, and the tag is random for each entry. So no position is
 * ever issued twice, even by a store that has been restored to an earlier state.
 */
export interface StoredEntry {
  readonly position: string;
  /** The position before this one. Followers check the chain that these links make. */
  readonly previous: string;
  readonly value: string;
}

export interface NewEntry {
  /** An entry with the same key as an earlier one adds nothing, and gets that one's position. */
  readonly key: string;
  readonly tag: string;
  readonly value: string;
}

export interface EntryRange {
  /** The number to start beside, which is not itself included. Reading forwards, a negative one counts from the head. */
  readonly from: number;
  readonly direction: "forwards" | "backwards";
  /** Leaves out entries of this time or older. */
  readonly newerThan: number;
  readonly maxEntries: number;
  /** Reading stops at the entry that reaches this size. */
  readonly maxBytes: number;
}

export interface StoredPage {
  /** The topic's latest position. An empty topic has one too, with the number 0. */
  readonly head: string;
  /** In the order of reading. */
  readonly entries: readonly StoredEntry[];
}

/** The store cannot be reached now, and may or may not have done what was asked. Asking again is safe. */
export class StoreUnavailable extends Unavailable {}

/** A key is remembered while its entry is kept, and at least this long, which covers any retry. */
export const MIN_KEY_MS = 120_000;
/** A topic's head outlives its entries by this long, so that a quiet topic can still prove that nothing was missed. */
export const HEAD_GRACE_MS = 3_600_000;

/** Where a feed keeps its entries. Get one from `redisFeedStore` or `memoryFeedStore`; its other methods may change. */
export interface FeedStore {
  /** Adds the entries in order, and gives their positions. */
  append(topic: TopicRef, entries: readonly NewEntry[]): Promise<string[]>;
  /** Creates the topic's head if there is none, and keeps it from expiring. */
  read(topic: TopicRef, range: EntryRange): Promise<StoredPage>;
  /**
   * Reports new entries, though it may miss some. `listener` gets nothing when it should check for missed ones, which
   * includes the moment when the subscription begins to hold. Returns the way to stop.
   */
  subscribe(topic: TopicRef, listener: (entry?: StoredEntry) => void): () => void;
  /** Where the store reports trouble of its own. Of feeds that share a store, the last to give a logger decides. */
  setLogger?(logger: Logger): void;
  /** Safe to call twice. */
  close(): Promise<void>;
}
