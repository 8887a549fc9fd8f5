import type { Backplane } from "@hubwire/cluster";
import type { RedisAddress } from "./address.ts";
import { Link, pickServer } from "./link.ts";

const MIN_RETRY_MS = 50;
/** Short, because the other nodes hold their queued sends only briefly for a node that is not back yet. */
const MAX_RETRY_MS = 500;
const CHANNELS_PER_COMMAND = 1000;

type Listener = (payload: Uint8Array) => void;
type Watcher = (isUp: boolean, cause?: Error) => void;

export class RedisBackplane implements Backplane {
  /** By full channel name. This, not ioredis, is the record of what to restore after a break. */
  private readonly wanted = new Map<string, { listeners: Set<Listener>; ready: Promise<void> }>();
  private readonly watchers = new Set<Watcher>();
  private state: { isUp: boolean; cause?: Error } | undefined;
  private link: Link | undefined;
  /** True from when the link can take subscriptions, a little before it counts as up. */
  private canSubscribe = false;
  private retry: NodeJS.Timeout | undefined;
  private retryMs = MIN_RETRY_MS;
  private isClosed = false;

  constructor(
    private readonly address: RedisAddress,
    private readonly prefix: string,
  ) {
    this.connect();
  }

  watch(listener: Watcher): () => void {
    this.watchers.add(listener);
    const { state } = this;
    if (state) queueMicrotask(() => state === this.state && listener(state.isUp, state.cause));
    return () => void this.watchers.delete(listener);
  }

  publish(channel: string, payload: Uint8Array): Promise<number | undefined> {
    const { link } = this;
    if (!link || !this.state?.isUp) return Promise.reject(new Error("Redis is down."));
    const receivers = link.publish(this.prefix + channel, payload);
    // A Cluster node counts only the subscribers that are connected to it.
    return this.address.pattern.isCluster ? receivers.then(() => undefined) : receivers;
  }

  subscribe(channel: string, listener: Listener): Promise<void> {
    const name = this.prefix + channel;
    const entry = this.wanted.get(name) ?? { listeners: new Set(), ready: this.command("subscribe", [name]) };
    this.wanted.set(name, entry);
    entry.listeners.add(listener);
    return entry.ready;
  }

  unsubscribe(channel: string, listener: Listener): void {
    const name = this.prefix + channel;
    const listeners = this.wanted.get(name)?.listeners;
    if (!listeners?.delete(listener) || listeners.size > 0) return;
    this.wanted.delete(name);
    this.command("unsubscribe", [name]);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.retry);
    this.link?.break(new Error("The backplane was closed."));
  }

  private async command(name: "subscribe" | "unsubscribe", channels: string[]): Promise<void> {
    const { link } = this;
    if (link && this.canSubscribe) await link.subscriber[name](...channels).catch((error) => link.break(error));
  }

  private async connect(): Promise<void> {
    const server = await pickServer(this.address.pattern).catch((error) => this.onBreak(error));
    if (!server || this.isClosed) return;
    const link = new Link(server, (cause) => this.onBreak(cause));
    this.link = link;
    link.subscriber.on("messageBuffer", (channel: Buffer, payload: Buffer) => {
      for (const listener of this.wanted.get(channel.toString())?.listeners ?? []) listener(payload);
    });
    if (!(await link.connect())) return;

    this.canSubscribe = true;
    const channels = [...this.wanted.keys()];
    const restored: Promise<void>[] = [];
    while (channels.length > 0) restored.push(this.command("subscribe", channels.splice(-CHANNELS_PER_COMMAND)));
    await Promise.all(restored);
    if (this.link !== link) return;
    this.retryMs = MIN_RETRY_MS;
    this.report(true);
  }

  private onBreak(cause: Error): undefined {
    this.link = undefined;
    this.canSubscribe = false;
    if (this.isClosed) return;
    this.report(false, this.address.redact(cause));
    this.retry = setTimeout(() => this.connect(), this.retryMs * (1 + Math.random() / 2));
    this.retryMs = Math.min(2 * this.retryMs, MAX_RETRY_MS);
  }

  private report(isUp: boolean, cause?: Error): void {
    if (this.state?.isUp === isUp) return;
    this.state = { isUp, cause };
    for (const watcher of [...this.watchers]) watcher(isUp, cause);
  }
}
