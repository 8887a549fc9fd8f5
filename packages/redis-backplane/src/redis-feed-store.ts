import type { Backplane, EntryRange, FeedStore, NewEntry, StoredEntry, StoredPage, TopicRef } from "@hubwire/cluster";
import { asBuffer, shortId } from "@hubwire/support";
import type { RedisAddress } from "./address.ts";
import { APPEND_SCRIPT, READ_SCRIPT } from "./feed-scripts.ts";
import { RedisBackplane } from "./redis-backplane.ts";
import { Script, ScriptConnection } from "./script-connection.ts";

const APPEND = new Script(APPEND_SCRIPT);
const READ = new Script(READ_SCRIPT);

type Listener = (entry?: StoredEntry) => void;

/** Feeds on Redis Streams. New entries are announced by pub/sub, which is only a short cut: the stream is the record. */
export class RedisFeedStore implements FeedStore {
  private readonly scripts: ScriptConnection;
  /** Made for the first follower, so that a worker that only publishes has one connection. */
  private notifications: Backplane | undefined;
  private readonly listeners = new Set<Listener>();
  private isClosed = false;

  constructor(
    private readonly address: RedisAddress,
    private readonly prefix: string,
  ) {
    this.scripts = new ScriptConnection(address);
  }

  async append(topic: TopicRef, entries: readonly NewEntry[]): Promise<string[]> {
    const fields = entries.flatMap(({ key, tag, value }) => [key, tag, value]);
    return (await this.run(APPEND, topic, [this.nameOf(topic), ...fields])) as string[];
  }

  async read(topic: TopicRef, { from, direction, newerThan, maxEntries, maxBytes }: EntryRange): Promise<StoredPage> {
    const found = (await this.run(READ, topic, [from, direction, newerThan, maxEntries, maxBytes])) as string[];
    const entries: StoredEntry[] = [];
    for (let at = 1; at < found.length; at += 3) {
      const [position, previous, value] = found.slice(at, at + 3) as [string, string, string];
      entries.push({ position, previous, value });
    }
    return { head: found[0] as string, entries };
  }

  subscribe(topic: TopicRef, listener: Listener): () => void {
    if (this.isClosed) return () => {};
    const channel = this.nameOf(topic);
    const notifications = this.notifications ?? this.startNotifications();
    const receive = (payload: Uint8Array): void => {
      const [, position, previous, value] = /^(\S+) (\S+) (.*)$/s.exec(asBuffer(payload).toString()) ?? [];
      listener(position && previous && value ? { position, previous, value } : undefined);
    };
    this.listeners.add(listener);
    notifications.subscribe(channel, receive).then(() => this.listeners.has(listener) && listener());
    return () => {
      this.listeners.delete(listener);
      notifications.unsubscribe(channel, receive);
    };
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.scripts.close();
    await this.notifications?.close();
  }

  private startNotifications(): Backplane {
    this.notifications = new RedisBackplane(this.address, "");
    this.notifications.watch((isUp) => {
      if (isUp) for (const listener of this.listeners) listener();
    });
    return this.notifications;
  }

  /** Escaping keeps names apart, and keeps braces in them from changing the Cluster slot that both keys share. */
  private nameOf({ feed, topic }: TopicRef): string {
    return `${this.prefix}hubwire:feed:{${encodeURIComponent(feed)}:${encodeURIComponent(topic)}}`;
  }

  private run(script: Script, topic: TopicRef, args: (string | number)[]): Promise<unknown> {
    const name = this.nameOf(topic);
    return this.scripts.run(script, [`${name}:head`, `${name}:log`], [topic.keep, topic.keepMs, shortId(), ...args]);
  }
}
