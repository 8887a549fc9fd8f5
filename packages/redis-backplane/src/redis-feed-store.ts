import type {
  EntryRange,
  FeedOutcome,
  FeedStore,
  NewEntry,
  RunProof,
  StoredEntry,
  StoredPage,
  TopicChange,
  TopicRef,
} from "@hubwire/mesh";
import { asBuffer, consoleLogger, type Logger, outsideRequests, shortId } from "@hubwire/support";
import type { RedisAddress } from "./address.ts";
import { APPEND_SCRIPT, CHANGE_SCRIPT, READ_SCRIPT } from "./feed-scripts.ts";
import { RedisBackplane } from "./redis-backplane.ts";
import { Script, ScriptConnection } from "./script-connection.ts";

const APPEND = new Script(APPEND_SCRIPT);
const CHANGE = new Script(CHANGE_SCRIPT);
const READ = new Script(READ_SCRIPT);
/** A replica and a full Redis both answer a PING, but refuse this. */
const PING = new Script(`redis.call("HSET", KEYS[1], "ping", 1) return redis.call("DEL", KEYS[1])`);

/** How often a topic is checked while its notifications cannot arrive. */
const POLL_MS = 3000;

type Listener = (entry?: StoredEntry) => void;

/** Escaping keeps names apart, and keeps braces in them from changing the Cluster slot that both keys share. */
function nameOf({ feed, topic }: TopicRef): string {
  return `hubwire:feed:{${encodeURIComponent(feed)}:${encodeURIComponent(topic)}}`;
}

/** Feeds on Redis Streams. New entries are announced by pub/sub, which is only a short cut: the stream is the record. */
export class RedisFeedStore implements FeedStore {
  private readonly scripts: ScriptConnection;
  /** Made for the first follower, so that a worker that only publishes has one connection. */
  private notifications: RedisBackplane | undefined;
  /** Each with its channel. */
  private readonly listeners = new Map<Listener, string>();
  private polling: NodeJS.Timeout | undefined;
  private logger: Logger = consoleLogger;
  private isClosed = false;

  constructor(
    private readonly address: RedisAddress,
    private readonly prefix: string,
  ) {
    this.scripts = new ScriptConnection(address);
  }

  async append(topic: TopicRef, entries: readonly NewEntry[], run?: RunProof): Promise<string[]> {
    const fields = entries.flatMap(({ key, tag, value }) => [key, tag, value]);
    return (await this.run(APPEND, topic, fields, run)) as string[];
  }

  async change(topic: TopicRef, change: TopicChange): Promise<boolean> {
    const args = [change.kind, change.kind === "end" ? change.outcome : ""];
    const epoch = change.kind === "delete" ? change.nextEpoch : undefined;
    return (await this.run(CHANGE, topic, args, change.run, epoch)) === 1;
  }

  async read(topic: TopicRef, range: EntryRange): Promise<StoredPage> {
    const { from, direction, newerThan, maxEntries, maxBytes, omitsValues } = range;
    const args = [from, direction, newerThan, maxEntries, maxBytes, String(omitsValues)];
    const [head = "", now, outcome, leaseMs, ...fields] = (await this.run(READ, topic, args)) as string[];
    const entries: StoredEntry[] = [];
    for (let at = 0; at < fields.length; at += 3) {
      const [position, previous, value] = fields.slice(at, at + 3) as [string, string, string];
      entries.push({ position, previous, value });
    }
    return {
      head,
      entries,
      now: Number(now),
      outcome: (outcome || undefined) as FeedOutcome | undefined,
      leaseMs: leaseMs ? Number(leaseMs) : undefined,
    };
  }

  async ping(): Promise<void> {
    await this.scripts.run(PING, [`${this.prefix}hubwire:feed:ping`], []);
  }

  subscribe(topic: TopicRef, listener: Listener): () => void {
    if (this.isClosed) return () => {};
    const channel = nameOf(topic);
    const notifications = this.notifications ?? this.startNotifications();
    const receive = (payload: Uint8Array): void => {
      const [, position, previous, value] = /^(\S+) (\S+) (.*)$/s.exec(asBuffer(payload).toString()) ?? [];
      listener(position && previous && value ? { position, previous, value } : undefined);
    };
    this.listeners.set(listener, channel);
    this.polling ??= outsideRequests(() => setInterval(() => this.pollUnheard(), POLL_MS).unref());
    notifications.subscribe(channel, receive).then(() => this.listeners.has(listener) && listener());
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size === 0) this.stopPolling();
      notifications.unsubscribe(channel, receive);
    };
  }

  setLogger(logger: Logger): void {
    this.logger = logger;
    this.notifications?.setLogger(logger);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.stopPolling();
    this.scripts.close();
    await this.notifications?.close();
  }

  private pollUnheard(): void {
    for (const [listener, channel] of this.listeners) if (!this.notifications?.hears(channel)) listener();
  }

  private stopPolling(): void {
    clearInterval(this.polling);
    this.polling = undefined;
  }

  /** Applications in other databases may be heard too. That does no harm, since their entries fit no chain here. */
  private startNotifications(): RedisBackplane {
    this.notifications = new RedisBackplane(this.address, this.prefix, { warnsOfDatabase: false });
    this.notifications.setLogger(this.logger);
    this.notifications.watch((isUp) => {
      if (isUp) for (const listener of this.listeners.keys()) listener();
    });
    return this.notifications;
  }

  private run(
    script: Script,
    topic: TopicRef,
    args: (string | number)[],
    run?: RunProof,
    epoch: string = shortId(),
  ): Promise<unknown> {
    const name = this.prefix + nameOf(topic);
    const defaults = `${topic.defaults ?? ""},`;
    const common = [topic.keep, topic.keepMs, defaults, epoch, name, run?.token ?? "", run?.after ?? ""];
    return this.scripts.run(script, [`${name}:head`, `${name}:log`], [...common, ...args]);
  }
}
