import { setTimeout as delay } from "node:timers/promises";
import {
  type EntryRange,
  type FeedStore,
  type StoredPage,
  StoreUnavailable,
  type TopicChange,
  type TopicRef,
} from "@hubwire/mesh";
import { type Logger, Queue, within } from "@hubwire/support";

const RETRY_MS = 250;
/** All followers of a feed together have this many pages on their way from the store. */
const MAX_READS = 8;
/** A client may open and cancel streams faster than a store answers. */
const MAX_PEEKS = 10_000;
/** A health check must get its answer before its own timeout, which is a second in Kubernetes. */
const PING_MS = 750;
/** A follower's page. It ends with the entry that reaches `maxBytes`. */
export const PAGE: EntryRange = { from: 0, direction: "forwards", newerThan: 0, maxEntries: 200, maxBytes: 256 * 1024 };

/** Asks a store again while it is unavailable, and tells the log once for each outage. */
export class PatientStore {
  /** Why the store was unavailable the last time, while it still is. */
  outage: Error | undefined;
  /** One timer serves all who wait to try again. */
  private pause: Promise<unknown> | undefined;
  private ping: Promise<boolean | undefined> | undefined;
  private reads = 0;
  private peeks = 0;
  private readonly waitingReads = new Queue<() => void>();

  constructor(
    readonly store: FeedStore,
    private readonly feed: string,
    readonly logger: Logger,
  ) {}

  /** Resolves to `undefined` if the store is unavailable. */
  async askOnce<Result>(request: (store: FeedStore) => Promise<Result>): Promise<Result | undefined> {
    try {
      const result = await request(this.store);
      if (this.outage) this.logger.warn({ feed: this.feed }, "The feed's store is available again.");
      this.outage = undefined;
      return result;
    } catch (error) {
      if (!(error instanceof StoreUnavailable)) throw error;
      const fields = { feed: this.feed, reason: error.message };
      if (!this.outage) this.logger.warn(fields, "The feed's store is unavailable. Publishers and followers wait.");
      this.outage = error;
      return undefined;
    }
  }

  /** Resolves to `undefined` if `isWanted` turns false before the store has answered. */
  ask<Result>(request: (store: FeedStore) => Promise<Result>, isWanted: () => boolean): Promise<Result | undefined> {
    return this.persist(() => this.askOnce(request), isWanted);
  }

  /** Callers share one request, so that a silent store collects no more of them. */
  async isUp(): Promise<boolean> {
    this.ping ??= this.askOnce((store) => Promise.resolve(store.ping?.()).then(() => true))
      .catch(() => false)
      .finally(() => (this.ping = undefined));
    return (await within(PING_MS, this.ping)) === true;
  }

  change(topic: TopicRef, change: TopicChange, isWanted: () => boolean): Promise<boolean | undefined> {
    return this.ask((store) => {
      if (store.change) return store.change(topic, change);
      throw new TypeError("This store cannot end topics. Use redisFeedStore or memoryFeedStore.");
    }, isWanted);
  }

  /** Asks for the head now, or not at all. It never rejects. */
  async peek(topic: TopicRef): Promise<StoredPage | undefined> {
    if (this.peeks >= MAX_PEEKS) return undefined;
    this.peeks++;
    const page = await this.store.read(topic, { ...PAGE, maxEntries: 0 }).catch(() => undefined);
    this.peeks--;
    return page;
  }

  /** As `ask`, when its turn has come among the followers' reads. */
  read(topic: TopicRef, range: Partial<EntryRange>, isWanted: () => boolean): Promise<StoredPage | undefined> {
    return this.persist(async () => {
      if (this.reads++ >= MAX_READS) await new Promise<void>((resolve) => this.waitingReads.push(resolve));
      try {
        return isWanted() ? await this.askOnce((store) => store.read(topic, { ...PAGE, ...range })) : undefined;
      } finally {
        this.reads--;
        this.waitingReads.shift()?.();
      }
    }, isWanted);
  }

  private async persist<Result>(
    attempt: () => Promise<Result | undefined>,
    isWanted: () => boolean,
  ): Promise<Result | undefined> {
    while (isWanted()) {
      const result = await attempt();
      if (result !== undefined || !isWanted()) return result;
      this.pause ??= delay(RETRY_MS).then(() => (this.pause = undefined));
      await this.pause;
    }
    return undefined;
  }
}
