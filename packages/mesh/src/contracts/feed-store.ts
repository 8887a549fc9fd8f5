import type { Logger } from "@hubwire/support";
import { Unavailable } from "@hubwire/support";

/** One topic of one feed, with what the store should keep of it. */
export interface TopicRef {
  readonly feed: string;
  readonly topic: string;
  readonly keep: number;
  readonly keepMs: number;
  /** The limits that are only defaults. They yield to a larger one that another process has chosen for the topic. */
  readonly defaults?: readonly ("keep" | "keepMs")[];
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

/** An entry on its way to a store. Like the other types of a store's methods, it may change. */
export interface NewEntry {
  /** An entry with the same key as an earlier one adds nothing, and gets that one's position. */
  readonly key: string;
  readonly tag: string;
  readonly value: string;
}

/** The entries that a store is asked for. */
export interface EntryRange {
  /** The number to start beside, which is not itself included. Reading forwards, a negative one counts from the head. */
  readonly from: number;
  readonly direction: "forwards" | "backwards";
  /** Leaves out entries of this time or older. */
  readonly newerThan: number;
  readonly maxEntries: number;
  /** Reading stops at the entry that reaches this size. */
  readonly maxBytes: number;
  /** For a reader that wants only positions. */
  readonly omitsValues?: boolean;
}

/** How a topic has ended. */
export type FeedOutcome = "done" | "cancelled" | "failed";

/** A store's answer to a read. */
export interface StoredPage {
  /** The topic's latest position. An empty topic has one too, with the number 0. */
  readonly head: string;
  /** In the order of reading. */
  readonly entries: readonly StoredEntry[];
  /** By the store's clock. */
  readonly now?: number;
  readonly outcome?: FeedOutcome | undefined;
  /** While the topic has a run: when to read again, which is how a run whose node has died comes to its end. */
  readonly leaseMs?: number | undefined;
}

/**
 * Shows that a request comes from a topic's run, and renews its lease. If the store has lost the run's claim or its
 * entries, it ends the topic as failed, since the rest would follow a hole.
 */
export interface RunProof {
  readonly token: string;
  /** The position of the run's last entry that the store has confirmed. */
  readonly after: string | undefined;
}

/** Each is safe to repeat. */
export type TopicChange =
  | { readonly kind: "claim" | "renew"; readonly run: RunProof }
  | { readonly kind: "end"; readonly outcome: FeedOutcome; readonly run?: RunProof }
  | { readonly kind: "delete"; readonly nextEpoch: string; readonly run?: undefined };

/** The store cannot be reached now, and may or may not have done what was asked. Asking again is safe. */
export class StoreUnavailable extends Unavailable {}

/** A key is remembered while its entry is kept, and at least this long, which covers any retry. */
export const MIN_KEY_MS = 120_000;
/** A topic's head outlives its entries by this long, so that a quiet topic can still prove that nothing was missed. */
export const HEAD_GRACE_MS = 3_600_000;
export const LEASE_MS = 7000;
/**
 * The first request that finds a lease lapsed gives its run this much more, since the store itself may have been down.
 * It is longer than a node takes to give up a silent connection and try again.
 */
export const LEASE_GRACE_MS = 5000;
/** A topic that has had a run keeps at least this many entries. */
export const MAX_RUN_ENTRIES = 100_000;

/** Where a feed keeps its entries. Get one from `redisFeedStore` or `memoryFeedStore`; its other methods may change. */
export interface FeedStore {
  /** Adds the entries in order, and gives their positions, or "" for each that comes after the end of its topic or run. */
  append(topic: TopicRef, entries: readonly NewEntry[], run?: RunProof): Promise<string[]>;
  /** Gives false if the change names a run that does not hold the topic. Listeners hear of each that has an effect. */
  change?(topic: TopicRef, change: TopicChange): Promise<boolean>;
  /** Creates the topic's head if there is none, and keeps it from expiring. */
  read(topic: TopicRef, range: EntryRange): Promise<StoredPage>;
  /**
   * Reports new entries, though it may miss some. `listener` gets nothing when it should check for missed ones, which
   * includes the moment when the subscription begins to hold. Returns the way to stop.
   */
  subscribe(topic: TopicRef, listener: (entry?: StoredEntry) => void): () => void;
  /** Resolves if the store would take a write now, and leaves nothing behind. A store that is always up needs none. */
  ping?(): Promise<void>;
  /** Where the store reports trouble of its own. Of feeds that share a store, the last to give a logger decides. */
  setLogger?(logger: Logger): void;
  /** Safe to call twice. */
  close(): Promise<void>;
}
