import { setTimeout as delay } from "node:timers/promises";
import { type FeedStore, StoreUnavailable } from "@hubwire/mesh";
import type { Logger } from "@hubwire/support";

const RETRY_MS = 250;

/** Asks a store again while it is unavailable, and tells the log once for each outage. */
export class PatientStore {
  /** Why the store was unavailable the last time, while it still is. */
  outage: Error | undefined;

  constructor(
    readonly store: FeedStore,
    private readonly feed: string,
    readonly logger: Logger,
  ) {}

  /** Resolves to `undefined` if `isWanted` turns false before the store has answered. */
  async ask<Result>(
    request: (store: FeedStore) => Promise<Result>,
    isWanted: () => boolean,
  ): Promise<Result | undefined> {
    while (isWanted()) {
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
      }
      await delay(RETRY_MS);
    }
    return undefined;
  }
}
