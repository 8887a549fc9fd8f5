import type { ServerResponse } from "node:http";
import { type Backplane, checkOptions, OPTION_RULES } from "@hubwire/hub-runtime";
import { consoleLogger, EVENT_STREAM_HEADERS, formatEvent, type Logger, reply, yieldIfBusy } from "@hubwire/transports";
import * as z from "zod";
import { DEFAULT_HEARTBEAT_MS, formatItem, HEARTBEAT, lastEventIdFrom, onClientGone } from "./events.ts";
import { History } from "./history.ts";
import { SharedFeed } from "./shared-feed.ts";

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
  /** The backlog at which a subscriber is dropped. It can resume. Default: 1 MiB. */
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
  /** Each subscriber, with the backlog at which it is dropped. */
  readonly #subscribers = new Map<ServerResponse, number>();
  #heartbeat: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(options: EventChannelOptions = {}) {
    const { name, backplane, ...given } = checkOptions(options, RULES);
    if (backplane && !name) throw new TypeError("An EventChannel with a backplane needs the name option.");
    this.#settings = { ...DEFAULTS, ...given };
    this.#history = new History(this.#settings.history);
    const listener = { onEvent: (id: string, text: string) => this.#onEvent(id, text), onGap: () => this.#onGap() };
    this.#feed = new SharedFeed(name ?? "", backplane, listener, this.#settings.logger);
  }

  /**
   * Sends a string as it is, and any other value as JSON. Throws if it cannot be encoded.
   * Await it in a loop, so that sockets are served between events. The promise never rejects.
   */
  publish(data: unknown, options: { event?: string } = {}): Promise<void> {
    let size = 0;
    const sent = this.#feed.publish((id) => {
      const text = formatItem(data, options.event, id);
      size = text.length;
      return text;
    });
    const nextTurn = yieldIfBusy(size);
    return nextTurn ? Promise.all([nextTurn, sent]).then(() => {}) : Promise.resolve();
  }

  /** Answers a request with the channel's events, from its `Last-Event-ID` on, until the client leaves. */
  subscribe(res: ServerResponse): void {
    const { maxSubscribers, maxSendBufferBytes, heartbeatMs } = this.#settings;
    if (res.destroyed) return;
    if (this.#isClosed) return reply(res, 503, "The channel is closed.");
    if (this.#subscribers.size >= maxSubscribers) return reply(res, 503, "The channel is full (maxSubscribers).");
    const lastEventId = lastEventIdFrom(res.req.headers["last-event-id"]);
    // A newcomer is told where it stands, so that it can resume even if it leaves before the first event.
    const missed = lastEventId
      ? (this.#history.after(lastEventId) ?? [this.#gapEvent()])
      : [Buffer.from(`id: ${this.#history.latestId}\n\n`)];
    res.writeHead(200, EVENT_STREAM_HEADERS).write(HEARTBEAT);
    for (const event of missed) res.write(event);
    // What it missed is shared with the history, and does not count against it until it has caught up.
    this.#subscribers.set(res, maxSendBufferBytes + res.writableLength);
    res.once("drain", () => this.#subscribers.has(res) && this.#subscribers.set(res, maxSendBufferBytes));
    this.#heartbeat ??= setInterval(() => this.#sendToAll(Buffer.from(HEARTBEAT)), heartbeatMs).unref();
    onClientGone(res, () => this.#forget(res));
  }

  /** Ends all streams, whose clients then reconnect, and leaves the backplane. */
  close(): void {
    this.#isClosed = true;
    this.#feed.close();
    for (const res of this.#subscribers.keys()) this.#forget(res.end());
  }

  #onEvent(id: string, text: string): void {
    const event = Buffer.from(text);
    this.#history.add(id, event);
    this.#sendToAll(event);
  }

  #onGap(): void {
    this.#history.restart();
    this.#sendToAll(this.#gapEvent());
  }

  #gapEvent(): Buffer {
    return Buffer.from(formatEvent("Events were missed.", { event: "gap", id: this.#history.latestId }));
  }

  #sendToAll(bytes: Buffer): void {
    for (const [res, limit] of this.#subscribers) {
      if (res.writableEnded) this.#forget(res);
      else if (res.writableLength > limit) this.#forget(res.destroy());
      else res.write(bytes);
    }
  }

  #forget(res: ServerResponse): void {
    this.#subscribers.delete(res);
    if (this.#subscribers.size > 0) return;
    clearInterval(this.#heartbeat);
    this.#heartbeat = undefined;
  }
}
