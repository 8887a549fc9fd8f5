import type { Backplane } from "@hubwire/mesh";
import type { Logger } from "@hubwire/support";
import type { RedisAddress } from "./address.ts";
import { isChannelRefusal, Link, pickServer } from "./link.ts";
import { RoleGuard } from "./role-guard.ts";
import { Warnings } from "./warnings.ts";

const MIN_RETRY_MS = 50;
/** Short, because the other nodes hold their queued sends only briefly for a node that is not back yet. */
const MAX_RETRY_MS = 500;
const CHANNELS_PER_COMMAND = 1000;
/** An ACL may be put right, so this many of the channels that it has refused are tried again this often. */
const REFUSED_PER_RETRY = 100;
const REFUSED_RETRY_MS = 2000;

type Listener = (payload: Uint8Array) => void;
type Watcher = (isUp: boolean, cause?: Error) => void;

export class RedisBackplane implements Backplane {
  /** By full channel name. This, not ioredis, is the record of what to restore after a break. */
  private readonly wanted = new Map<string, { listeners: Set<Listener>; ready: Promise<void> }>();
  private readonly refused = new Set<string>();
  private refusedRetry: NodeJS.Timeout | undefined;
  private readonly watchers = new Set<Watcher>();
  private readonly refusalWatchers = new Set<(channel: string) => void>();
  private readonly warnings: Warnings;
  private readonly roleGuard: RoleGuard;
  private state: { isUp: boolean; cause?: Error } | undefined;
  private link: Link | undefined;
  /** True from when the link can take subscriptions, a little before it counts as up. */
  private canSubscribe = false;
  private canCount = false;
  private retry: NodeJS.Timeout | undefined;
  /** Attempts to connect since the link was last up. */
  private attempts = 0;
  private retryMs = MIN_RETRY_MS;
  isClosedForGood = false;

  constructor(
    private readonly address: RedisAddress,
    private readonly prefix: string,
    { warnsOfDatabase = true }: { warnsOfDatabase?: boolean } = {},
  ) {
    this.warnings = new Warnings(warnsOfDatabase && address.database !== 0 && prefix === "");
    const warn = (message: string): void => this.warnings.logger.warn({}, message);
    this.roleGuard = new RoleGuard(address.isSentinelPrimary, prefix, warn);
    this.connect();
  }

  setLogger(logger: Logger): void {
    this.warnings.logger = logger;
  }

  watch(listener: Watcher): () => void {
    this.watchers.add(listener);
    const { state } = this;
    if (state) queueMicrotask(() => state === this.state && listener(state.isUp, state.cause));
    return () => void this.watchers.delete(listener);
  }

  watchRefusals(listener: (channel: string) => void): () => void {
    this.refusalWatchers.add(listener);
    return () => void this.refusalWatchers.delete(listener);
  }

  /** False while the link is down, or an ACL refuses the channel. */
  hears(channel: string): boolean {
    return this.state?.isUp === true && !this.refused.has(this.prefix + channel);
  }

  publish(channel: string, payload: Uint8Array): Promise<number | undefined> {
    const { link } = this;
    if (!link || !this.state?.isUp) return Promise.reject(new Error("Redis is down."));
    const receivers = link.publish(this.prefix + channel, payload);
    return this.canCount ? receivers : receivers.then(() => undefined);
  }

  subscribe(channel: string, listener: Listener): Promise<void> {
    const name = this.prefix + channel;
    const entry = this.wanted.get(name) ?? { listeners: new Set(), ready: this.subscribeNow(name) };
    this.wanted.set(name, entry);
    entry.listeners.add(listener);
    return entry.ready;
  }

  unsubscribe(channel: string, listener: Listener): void {
    const name = this.prefix + channel;
    const listeners = this.wanted.get(name)?.listeners;
    if (!listeners?.delete(listener) || listeners.size > 0) return;
    this.wanted.delete(name);
    this.refused.delete(name);
    const { link } = this;
    if (link && this.canSubscribe) link.subscriber.unsubscribe(name).catch((error) => link.break(error));
  }

  async close(): Promise<void> {
    this.isClosedForGood = true;
    clearTimeout(this.retry);
    clearTimeout(this.refusedRetry);
    this.link?.break(new Error("The backplane was closed."));
  }

  private async connect(): Promise<void> {
    let link: Link;
    try {
      const server = await pickServer(this.address.pattern, this.attempts++);
      if (this.isClosedForGood) return;
      link = new Link(server, (cause) => this.onBreak(cause));
    } catch (error) {
      return this.onBreak(error);
    }
    this.link = link;
    link.subscriber.on("messageBuffer", (channel: Buffer, payload: Buffer) => {
      for (const listener of this.wanted.get(channel.toString())?.listeners ?? []) listener(payload);
    });
    if (!(await link.connect())) return;
    try {
      const role = await this.roleGuard.admit(link);
      link.signal.throwIfAborted();
      // A Cluster node counts only the subscribers that are connected to it, and an unknown server may be one.
      this.canCount = role === "primary" || role === "replica";
      this.canSubscribe = true;
      await this.restore(link);
      link.signal.throwIfAborted();
    } catch (error) {
      return link.break(error as Error);
    }
    this.retryMs = MIN_RETRY_MS;
    this.attempts = 0;
    this.warnings.onUp();
    this.report(true);
  }

  /** One batch at a time, so that other work goes on, and Redis never has many replies waiting. */
  private async restore(link: Link): Promise<void> {
    const names = [...this.wanted.keys()];
    const refused: string[] = [];
    for (let start = 0; start < names.length; start += CHANNELS_PER_COMMAND) {
      refused.push(...(await this.subscribeAll(link, names.slice(start, start + CHANNELS_PER_COMMAND))));
    }
    if (refused.length > 0 && refused.length === this.wanted.size) {
      throw new Error(
        `NOPERM Redis's ACL refuses every channel. Allow "&${this.prefix}hubwire:*" and those of your hubs.`,
      );
    }
    for (const name of refused) this.onRefused(name);
  }

  /** Subscribes to those channels that are still wanted, and gives the ones that an ACL refuses. */
  private async subscribeAll(link: Link, channels: string[]): Promise<string[]> {
    const names = channels.filter((name) => this.wanted.has(name));
    try {
      if (names.length > 0) await link.subscriber.subscribe(...names);
      return [];
    } catch (error) {
      if (!isChannelRefusal(error)) throw error;
      if (names.length === 1) return names;
      // Redis refuses the whole command for the sake of one channel, and may not say which.
      return (await Promise.all(names.map((name) => this.subscribeAll(link, [name])))).flat();
    }
  }

  private async subscribeNow(name: string): Promise<void> {
    const { link } = this;
    if (!link || !this.canSubscribe) return;
    await link.subscriber.subscribe(name).catch((error) => {
      if (isChannelRefusal(error)) this.onRefused(name);
      else link.break(error);
    });
  }

  private onRefused(name: string): void {
    this.warnings.onRefusedChannel(name);
    this.refused.add(name);
    this.reportMissed(name);
    this.retryRefusedIn(REFUSED_RETRY_MS);
  }

  private retryRefusedIn(ms: number): void {
    if (this.refused.size > 0 && !this.isClosedForGood)
      this.refusedRetry ??= setTimeout(() => this.retryRefused(), ms).unref();
  }

  private async retryRefused(): Promise<void> {
    const { link } = this;
    const names = [...this.refused].slice(0, REFUSED_PER_RETRY);
    const answer =
      link && this.canSubscribe ? await this.subscribeAll(link, names).catch((error) => link.break(error)) : undefined;
    const stillRefused = answer ?? names;
    for (const name of names) {
      this.refused.delete(name);
      // It goes to the end of the line, or else its watchers hear of what was missed since the refusal.
      if (stillRefused.includes(name)) this.refused.add(name);
      else this.reportMissed(name);
    }
    this.refusedRetry = undefined;
    this.retryRefusedIn(stillRefused.length < names.length ? 0 : REFUSED_RETRY_MS);
  }

  private reportMissed(name: string): void {
    for (const watcher of this.refusalWatchers) watcher(name.slice(this.prefix.length));
  }

  private onBreak(error: unknown): void {
    this.link = undefined;
    this.canSubscribe = false;
    if (this.isClosedForGood) return;
    const cause = this.address.redact(error);
    this.retry = setTimeout(() => this.connect(), this.retryMs * (1 + Math.random() / 2));
    this.retryMs = Math.min(2 * this.retryMs, MAX_RETRY_MS);
    this.warnings.onFailure(cause);
    this.report(false, cause);
  }

  private report(isUp: boolean, cause?: Error): void {
    if (this.state?.isUp === isUp) return;
    this.state = { isUp, cause };
    for (const watcher of [...this.watchers]) watcher(isUp, cause);
  }
}
