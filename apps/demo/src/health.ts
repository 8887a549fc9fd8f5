import { setTimeout as delay } from "node:timers/promises";
import type { HubServer } from "hubwire";
import type { Feed } from "hubwire/feeds";

const CHECK_MS = 500;

export interface NodeHealth {
  node: string;
  isRedisDown: boolean;
}

/** Checks this node twice a second, however many pages and probes ask. */
export class Health {
  private isRedisDown = false;
  private hasReachedRedis = false;

  constructor(
    readonly node: string,
    private readonly hubs: HubServer,
    private readonly feed: Pick<Feed, "storeState">,
  ) {
    setInterval(() => this.check(), CHECK_MS).unref();
    this.check();
  }

  /** An outage of Redis does not count, or it would take all nodes out together. */
  get isReady(): boolean {
    return this.hasReachedRedis && !this.hubs.stats().draining;
  }

  /** Gives the state now, and then each change. */
  async *changes(signal: AbortSignal): AsyncGenerator<NodeHealth> {
    for (;;) {
      const { node, isRedisDown } = this;
      yield { node, isRedisDown };
      while (this.isRedisDown === isRedisDown) await delay(CHECK_MS, undefined, { signal });
    }
  }

  private async check(): Promise<void> {
    if (this.hubs.stats().draining) return;
    this.isRedisDown = (await this.feed.storeState()) === "down" || this.hubs.stats().backplane === "down";
    this.hasReachedRedis ||= !this.isRedisDown;
  }
}
