import type { ServerResponse } from "node:http";
import type { Backplane } from "@hubwire/cluster";
import {
  checkOptions,
  consoleLogger,
  EVENT_STREAM_HEADERS,
  formatEvent,
  type Logger,
  OPTION_RULES,
  randomId,
  reply,
} from "@hubwire/support";
import { yieldIfBusy } from "@hubwire/transports";
import * as z from "zod";
import { DEFAULT_HEARTBEAT_MS, formatItem, HEARTBEAT, lastEventIdFrom } from "./events.ts";
import { History } from "./history.ts";
import { SharedFeed } from "./shared-feed.ts";
import { Subscribers } from "./subscribers.ts";

/** What a channel keeps, and where it reaches. */
export interface EventChannelOptions {
  /** Channels of one name on one backplane are one channel. Needed with `backplane`. */
  name?: string;
  /** How many events are kept for clients that resume. Default: 1000. */
  history?: number;
  /** Makes the channel span nodes. It stays yours to close. Default: none. */
  backplane?: Backplane;
  /** Default: 15 000. */
  heartbeatMs?: number;
  /** The backlog at which a subscriber that has stalled is dropped. It can resume. Default: 1 MiB. */
  maxSendBufferBytes?: number;
  /** On this node. Further ones get 503. Default: 100 000. */
  maxSubscribers?: number;
  /** Default: warnings and errors go to the console. */
  logger?: Logger;
}

const { positive, backplane, logger } = OPTION_RULES;
const RULES = {
  name: z.string().min(1),
  history: z.int().min(0),
  backplane,
  heartbeatMs: positive,
  maxSendBufferBytes: positive,
  maxSubscribers: positive,
  logger,
};
const DEFAULTS = {
  history: 1000,
  heartbeatMs: DEFAULT_HEARTBEAT_MS,
  maxSendBufferBytes: 1024 * 1024,
  maxSubscribers: 100_000,
  logger: consoleLogger,
};

/**
 * Sends the same events to many subscribers, encoding each once. A client that reconnects gets what it missed,
 * or an event of type `gap` if that is no longer known.
 */
export class EventChannel {
  readonly #settings: typeof DEFAULTS;
  readonly #history: History;
  readonly #feed: SharedFeed;
  readonly #subscribers: Subscribers;
  #isClosed = false;

  constructor(options: EventChannelOptions = {}) {
    const { name, backplane, ...given } = checkOptions(options, RULES);
    if (backplane && !name) throw new TypeError("An EventChannel with a backplane needs the name option.");
    this.#settings = { ...DEFAULTS, ...given };
    this.#history = new History(this.#settings.history);
    const { maxSendBufferBytes, heartbeatMs, logger } = this.#settings;
    this.#subscribers = new Subscribers(this.#history, maxSendBufferBytes, heartbeatMs, logger);
    const listener = { onEvent: (id: string, text: string) => this.#onEvent(id, text), onGap: () => this.#onGap() };
    this.#feed = new SharedFeed(name ?? "", backplane, listener, logger);
  }

  /**
   * Sends a string as it is, and any other value as JSON. Throws if it cannot be encoded.
   * Await it in a loop, so that subscribers who keep reading can keep up. The promise never rejects.
   */
  publish(data: unknown, options: { event?: string } = {}): Promise<void> {
    let size = 0;
    const sent = this.#feed.publish((id) => {
      const text = formatItem(data, options.event, id);
      size = text.length;
      return text;
    });
    const nextTurn = yieldIfBusy(size);
    if (nextTurn) return Promise.all([nextTurn, sent]).then(() => this.#subscribers.room());
    return this.#subscribers.room() ?? Promise.resolve();
  }

  /** Answers a request with the channel's events, from its `Last-Event-ID` on, until the client leaves. */
  subscribe(res: ServerResponse): void {
    if (res.destroyed) return;
    if (this.#isClosed) {
      // Any status but 200 stops an EventSource for good. An empty stream makes it try again, on a new socket.
      res.shouldKeepAlive = false;
      return void res.writeHead(200, EVENT_STREAM_HEADERS).end();
    }
    if (this.#subscribers.size >= this.#settings.maxSubscribers) {
      return reply(res, 503, "The channel is full (maxSubscribers).");
    }
    res.writeHead(200, EVENT_STREAM_HEADERS);
    if (res.req.method === "HEAD") return void res.end();
    const { latest } = this.#history;
    const lastEventId = lastEventIdFrom(res.req.headers["last-event-id"]);
    const resumed = lastEventId ? this.#history.after(lastEventId) : undefined;
    res.write(HEARTBEAT);
    // A newcomer is told where it stands, so that it can resume even if it leaves before the first event.
    if (!resumed) res.write(lastEventId ? gapEvent(latest.id) : `id: ${latest.id}\n\n`);
    this.#subscribers.add(res, resumed ?? latest);
  }

  /** Ends all streams, whose clients then reconnect, and leaves the backplane. Later streams end at once. */
  close(): void {
    this.#isClosed = true;
    this.#feed.close();
    this.#subscribers.end();
  }

  #onEvent(id: string, text: string): void {
    this.#history.add(id, Buffer.from(text));
    this.#subscribers.catchUp();
  }

  #onGap(): void {
    const id = randomId();
    this.#history.add(id, Buffer.from(gapEvent(id)));
    this.#history.forgetEarlier();
    this.#subscribers.catchUp();
  }
}

function gapEvent(id: string): string {
  return formatEvent("Events were missed.", { event: "gap", id });
}
