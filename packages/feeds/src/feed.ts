import { decodeValue } from "@hubwire/hub-protocol";
import type { FeedOutcome, TopicChange, TopicRef } from "@hubwire/mesh";
import { checkOptions, consoleLogger, endingSources, HubError, shortId, Unavailable, within } from "@hubwire/support";
import { asEvents, isIdOfEnd, positionIn } from "./events.ts";
import { Follower } from "./follower.ts";
import type { FeedEntry, FeedItem, FeedMarker } from "./items.ts";
import { LiveTopics } from "./live-topics.ts";
import { memoryFeedStore } from "./memory-store.ts";
import { entryOf } from "./new-entry.ts";
import {
  type AllFollowOptions,
  FEED_RULES,
  type FeedOptions,
  FOLLOW_RULES,
  type FollowOptions,
  MAX_NAME_LENGTH,
  name,
  READ_RULES,
  type ReadOptions,
} from "./options.ts";
import { PatientStore } from "./patient-store.ts";
import { parsePosition } from "./positions.ts";
import { Publisher } from "./publisher.ts";
import type { RunSource } from "./run.ts";
import { Runs } from "./runs.ts";

const MAX_PAGE_BYTES = 1024 * 1024;
/** How long `close` waits for the followers on this node to hear how its runs have ended. */
const LAST_CHECK_MS = 1000;
const OUTCOMES: readonly unknown[] = ["done", "cancelled", "failed"];

/** A set of topics, each an ordered log. A follower gets every entry once and in order, or is told of the gap. */
export class Feed<Value = unknown> {
  readonly #retention: Omit<TopicRef, "topic">;
  readonly #closeTimeoutMs: number;
  readonly #store: PatientStore;
  readonly #publisher: Publisher;
  readonly #followed: LiveTopics;
  readonly #runs: Runs;
  #isClosed = false;

  constructor(options: FeedOptions) {
    const given = checkOptions(options ?? {}, FEED_RULES);
    const { name, keep = 1000, keepMs = 86_400_000, publishTimeoutMs = 10_000, closeTimeoutMs = 10_000 } = given;
    if (name === undefined) throw new TypeError("A Feed needs the name option.");
    const defaults = (["keep", "keepMs"] as const).filter((limit) => given[limit] === undefined);
    this.#retention = { feed: name, keep, keepMs, defaults };
    this.#closeTimeoutMs = closeTimeoutMs;
    this.#store = new PatientStore(given.store ?? memoryFeedStore(), name, given.logger ?? consoleLogger);
    if (given.logger) given.store?.setLogger?.(given.logger);
    this.#publisher = new Publisher(this.#store, publishTimeoutMs);
    this.#runs = new Runs(this.#store, this.#publisher);
    this.#followed = new LiveTopics(this.#store);
  }

  /** The option `name`. */
  get name(): string {
    return this.#retention.feed;
  }

  /**
   * Adds an entry, and resolves to its position once the store has it. Entries of one topic keep the order of these
   * calls. A repeat with the same `key` adds nothing, and gives the first one's position.
   */
  publish(topic: string, value: Value, options: { key?: string } = {}): Promise<string> {
    return this.#write("publish", topic, (ref) => {
      const { key } = checkOptions(options, { key: name });
      return this.#publisher.publish(ref, entryOf(value, key));
    });
  }

  /** Gives "start", then each entry after the starting position, then the live ones. Return it from a streaming method. */
  follow(topic: string, options?: FollowOptions & { markers?: false }): AsyncIterableIterator<FeedItem<Value>>;
  follow(topic: string, options: AllFollowOptions): AsyncIterableIterator<FeedItem<Value> | FeedMarker>;
  follow(topic: string, options?: FollowOptions): AsyncIterableIterator<FeedItem<Value>>;
  follow(topic: string, options: AllFollowOptions = {}): AsyncIterableIterator<FeedItem | FeedMarker> {
    return new Follower(this.#followed, this.#refer(topic), checkOptions(options, FOLLOW_RULES));
  }

  /** A page of history, oldest first. It is empty when nothing older is kept. Rejects while the store is down. */
  async read(topic: string, options: ReadOptions = {}): Promise<FeedEntry<Value>[]> {
    const ref = this.#refer(topic);
    const { before, limit = 50, notBefore } = checkOptions(options, READ_RULES);
    const at = before ? parsePosition(before) : undefined;
    if (before && !at) return [];
    const { head, entries } = await this.#store.store.read(ref, {
      from: at?.number ?? Number.MAX_SAFE_INTEGER,
      direction: "backwards",
      newerThan: notBefore ? notBefore.getTime() - 1 : 0,
      maxEntries: limit,
      maxBytes: MAX_PAGE_BYTES,
    });
    if (at && at.epoch !== parsePosition(head)?.epoch) return [];
    return entries.map(({ position, value }) => ({ position, value: decodeValue(value) as Value })).reverse();
  }

  /** The topic as a source for `sendEvents`. Positions are the events' ids, so `EventSource` resumes by itself. */
  events(
    topic: string,
    options: AllFollowOptions = {},
  ): (request: { signal: AbortSignal; lastEventId: string | undefined }) => AsyncIterable<unknown> {
    this.#refer(topic);
    const given = checkOptions(options, FOLLOW_RULES);
    const source: ReturnType<Feed["events"]> = ({ signal, lastEventId }) => {
      const after = positionIn(lastEventId ?? given.after ?? "");
      const either = given.signal ? AbortSignal.any([signal, given.signal]) : signal;
      return asEvents(this.follow(topic, { ...given, after, signal: either }));
    };
    if (given.markers) endingSources.set(source, isIdOfEnd);
    return source;
  }

  /**
   * Publishes what `source` yields, in the background, and then ends the topic. Resolves once that has begun, or to
   * false if the topic has had a run or has ended. `signal` aborts when any node ends or deletes the topic.
   */
  run(topic: string, source: RunSource<Value>): Promise<boolean> {
    return this.#write("run", topic, (ref) => {
      if (typeof source !== "function") throw new TypeError("run needs a function that gives an async iterable.");
      return this.#runs.begin(ref, source);
    });
  }

  /** Ends a topic, after the entries that this feed was given before. The first outcome stays. */
  end(topic: string, outcome: FeedOutcome = "done"): Promise<void> {
    return this.#write("end", topic, (ref) => {
      if (!OUTCOMES.includes(outcome)) throw new TypeError('An outcome must be "done", "cancelled" or "failed".');
      return this.#change(ref, { kind: "end", outcome });
    });
  }

  /** Removes a topic's entries and its end, and aborts its run. Its followers get a gap. */
  delete(topic: string): Promise<void> {
    return this.#write("delete", topic, (ref) => this.#change(ref, { kind: "delete", nextEpoch: shortId() }));
  }

  /** Asks the store whether it can be written to. It never rejects: a store that is silent for 750 ms is down. */
  async storeState(): Promise<"up" | "down"> {
    return (await this.#store.isUp()) ? "up" : "down";
  }

  /** Lets runs go on for `closeTimeoutMs`, ends all followers, and waits for the entries on their way to the store. */
  async close(): Promise<void> {
    this.#isClosed = true;
    const { topics } = this.#runs;
    if (topics.length > 0) {
      await this.#runs.finish(this.#closeTimeoutMs);
      await within(LAST_CHECK_MS, this.#followed.bringUpToDate(topics));
    }
    this.#followed.close();
    await this.#publisher.finish();
  }

  async #change(ref: TopicRef, change: TopicChange): Promise<void> {
    await this.#publisher.change(ref, change);
  }

  #write<Result>(call: string, topic: string, write: (ref: TopicRef) => Promise<Result>): Promise<Result> {
    const written = (async () => {
      const ref = this.#refer(topic);
      if (this.#isClosed) throw new Unavailable("The feed is closed.");
      return write(ref);
    })();
    // Logging also keeps a call that nobody awaits from ending the process.
    written.catch((err: unknown) => {
      this.#store.logger[err instanceof HubError ? "debug" : "error"](
        { err, feed: this.#retention.feed },
        `${call} failed.`,
      );
    });
    return written;
  }

  #refer(topic: string): TopicRef {
    if (name.safeParse(topic).success) return { ...this.#retention, topic };
    throw new TypeError(`A topic must be well-formed text of 1 to ${MAX_NAME_LENGTH} characters.`);
  }
}
