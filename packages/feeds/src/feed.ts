import { type FeedStore, MIN_KEY_MS, type TopicRef } from "@hubwire/mesh";
import {
  checkOptions,
  consoleLogger,
  gapEvent,
  hasMethods,
  type Logger,
  OPTION_RULES,
  outsideRequests,
  randomId,
  SseEvent,
  shortId,
  Unavailable,
} from "@hubwire/support";
import * as z from "zod";
import { type FollowedTopic, Follower } from "./follower.ts";
import { type FeedEntry, type FeedItem, PAGE_LIMITS } from "./items.ts";
import { LiveTopic } from "./live-topic.ts";
import { memoryFeedStore } from "./memory-store.ts";
import { PatientStore } from "./patient-store.ts";
import { parsePosition } from "./positions.ts";
import { Publisher } from "./publisher.ts";
import { decodeValue, encodeValue } from "./stored-values.ts";

const MAX_NAME_LENGTH = 1024;
const MAX_VALUE_BYTES = 1024 * 1024;
const MAX_PAGE_ENTRIES = 1000;
/** How often each followed topic's head is compared with the store's. */
const CHECK_MS = 3000;

/** What a feed keeps, and where. */
export interface FeedOptions {
  /** Feeds of one name in one store are one feed. */
  name: string;
  /** How many entries each topic keeps. Default: 1000. */
  keep?: number;
  /** How long an entry is kept. Default: one day. */
  keepMs?: number;
  /** Such as `redisFeedStore(...)`. It stays yours to close. Default: this process's memory. */
  store?: FeedStore;
  /** How long `publish` waits for a store that is down, at most a minute. Default: 10 000. */
  publishTimeoutMs?: number;
  /** Default: warnings and errors go to the console. */
  logger?: Logger;
}

/** Where a follower begins, and when it ends. */
export interface FollowOptions {
  /** The last position that the client has. Any text is safe here: one that the topic never had gives a gap. */
  after?: string | null;
  /** Without `after`, how many of the latest entries come first. Default: 0. */
  last?: number;
  /** Ends the iteration. */
  signal?: AbortSignal;
}

/** Which page of history to read. */
export interface ReadOptions {
  /** The page ends just before this position. Default: it ends with the latest entry. */
  before?: string | null;
  /** At most 1000. A page also ends at 1 MiB. Default: 50. */
  limit?: number;
}

const name = z
  .string()
  .refine(
    (text) => text !== "" && text.length <= MAX_NAME_LENGTH && text.isWellFormed(),
    `expected well-formed text of 1 to ${MAX_NAME_LENGTH} characters`,
  );
const RULES = {
  name,
  keep: OPTION_RULES.positive,
  keepMs: z.int().min(1),
  store: hasMethods("append", "read", "subscribe"),
  publishTimeoutMs: z
    .int()
    .min(1)
    .max(MIN_KEY_MS / 2),
  logger: OPTION_RULES.logger,
};
const FOLLOW_RULES = { after: z.string().nullable(), last: z.int().min(0), signal: hasMethods("addEventListener") };
const READ_RULES = { before: z.string().nullable(), limit: z.int().min(1).max(MAX_PAGE_ENTRIES) };

/** A set of topics, each an ordered log. A follower gets every entry once and in order, or is told of the gap. */
export class Feed<Value = unknown> {
  readonly #retention: Omit<TopicRef, "topic">;
  readonly #store: PatientStore;
  readonly #publisher: Publisher;
  readonly #live = new Map<string, LiveTopic>();
  readonly #followers = new Set<Follower>();
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(options: FeedOptions) {
    const {
      name,
      keep = 1000,
      keepMs = 86_400_000,
      publishTimeoutMs = 10_000,
      ...given
    } = checkOptions(options ?? {}, RULES);
    if (name === undefined) throw new TypeError("A Feed needs the name option.");
    this.#retention = { feed: name, keep, keepMs };
    this.#store = new PatientStore(given.store ?? memoryFeedStore(), name, given.logger ?? consoleLogger);
    if (given.logger) given.store?.setLogger?.(given.logger);
    this.#publisher = new Publisher(this.#store, publishTimeoutMs);
  }

  /**
   * Adds an entry, and resolves to its position once the store has it. Entries of one topic keep the order of these
   * calls. A repeat with the same `key` adds nothing, and gives the first one's position.
   */
  publish(topic: string, value: Value, options: { key?: string } = {}): Promise<string> {
    const published = this.#publish(topic, value, options);
    // Logging also keeps a publish that nobody awaits from ending the process.
    published.catch((err: unknown) => this.#store.logger.error({ err, feed: this.#retention.feed }, "publish failed."));
    return published;
  }

  /** Gives "start", then each entry after the starting position, then the live ones. Return it from a streaming method. */
  follow(topic: string, options: FollowOptions = {}): AsyncIterableIterator<FeedItem<Value>> {
    const ref = this.#refer(topic);
    const { after, last = 0, signal } = checkOptions(options, FOLLOW_RULES);
    const followed: FollowedTopic = {
      findStart: after ? async () => shownAs(after) : this.#startFinder(ref, last),
      join: (follower) => this.#join(ref, follower),
      leave: (follower, live) => this.#leave(ref, follower, live),
    };
    return new Follower(followed, signal) as AsyncIterableIterator<FeedItem<Value>>;
  }

  /** A page of history, oldest first. It is empty when nothing older is kept. Rejects while the store is down. */
  async read(topic: string, options: ReadOptions = {}): Promise<FeedEntry<Value>[]> {
    const ref = this.#refer(topic);
    const { before, limit = 50 } = checkOptions(options, READ_RULES);
    const at = before ? parsePosition(before) : undefined;
    if (before && !at) return [];
    const from = at?.number ?? Number.MAX_SAFE_INTEGER;
    const range = { ...PAGE_LIMITS, from, direction: "backwards", newerThan: 0, maxEntries: limit } as const;
    const { head, entries } = await this.#store.store.read(ref, range);
    if (at && at.epoch !== parsePosition(head)?.epoch) return [];
    return entries.map(({ position, value }) => ({ position, value: decodeValue(value) as Value })).reverse();
  }

  /** The topic as a source for `sendEvents`. Positions are the events' ids, so `EventSource` resumes by itself. */
  events(
    topic: string,
    options: FollowOptions = {},
  ): (request: { signal: AbortSignal; lastEventId: string | undefined }) => AsyncIterable<unknown> {
    this.#refer(topic);
    const { after, last, signal: given } = checkOptions(options, FOLLOW_RULES);
    return ({ signal, lastEventId }) => {
      const either = given ? AbortSignal.any([signal, given]) : signal;
      return asEvents(this.follow(topic, { after: lastEventId ?? after, last, signal: either }));
    };
  }

  /** Ends all followers, and waits for the entries that are on their way to the store. */
  async close(): Promise<void> {
    this.#isClosed = true;
    for (const follower of this.#followers) follower.stop();
    await this.#publisher.finish();
  }

  async #publish(topic: string, value: Value, options: { key?: string }): Promise<string> {
    const ref = this.#refer(topic);
    const { key } = checkOptions(options, { key: name });
    if (this.#isClosed) throw new Unavailable("The feed is closed.");
    const text = encodeValue(value);
    if (Buffer.byteLength(text) > MAX_VALUE_BYTES) {
      throw new RangeError(`A feed's value may take ${MAX_VALUE_BYTES} bytes. Store it elsewhere, and publish a link.`);
    }
    // The first character keeps the application's keys apart from those made here for retries.
    return this.#publisher.publish(ref, {
      key: key === undefined ? `r${randomId()}` : `k${key}`,
      tag: shortId(),
      value: text,
    });
  }

  #refer(topic: string): TopicRef {
    if (name.safeParse(topic).success) return { ...this.#retention, topic };
    throw new TypeError(`A topic must be well-formed text of 1 to ${MAX_NAME_LENGTH} characters.`);
  }

  /** The first try is made at once, so that an entry published after `follow` returns comes after the start. */
  #startFinder(ref: TopicRef, last: number): FollowedTopic["findStart"] {
    const range = {
      ...PAGE_LIMITS,
      from: -last,
      direction: "forwards",
      newerThan: 0,
      maxEntries: last > 0 ? 1 : 0,
    } as const;
    const firstTry = this.#isClosed ? undefined : this.#store.store.read(ref, range).catch(() => undefined);
    return async (isWanted) => {
      const page = (await firstTry) ?? (await this.#store.ask((store) => store.read(ref, range), isWanted));
      return page?.entries[0]?.previous ?? page?.head;
    };
  }

  #join(ref: TopicRef, follower: Follower): LiveTopic | undefined {
    if (this.#isClosed) return undefined;
    const live = this.#live.get(ref.topic) ?? new LiveTopic(ref, this.#store);
    this.#live.set(ref.topic, live);
    this.#followers.add(follower);
    live.followers++;
    const checkAll = (): void => {
      for (const topic of this.#live.values()) topic.onTimer();
    };
    this.#timer ??= outsideRequests(() => setInterval(checkAll, CHECK_MS).unref());
    return live;
  }

  #leave(ref: TopicRef, follower: Follower, live: LiveTopic): void {
    this.#followers.delete(follower);
    if (--live.followers > 0) return;
    live.close();
    this.#live.delete(ref.topic);
    if (this.#live.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}

/** A client's position goes back to it in "start", and may become an event's id, so odd text is replaced. */
function shownAs(after: string): string {
  return /^[!-~]{1,100}$/.test(after) ? after : "unknown";
}

async function* asEvents(items: AsyncIterable<FeedItem>): AsyncGenerator<SseEvent> {
  for await (const { kind, position: id, value } of items) {
    if (kind === "item") yield new SseEvent(value, { id });
    else yield kind === "gap" ? gapEvent(id) : new SseEvent("", { event: "start", id });
  }
}
