import { AsyncResource } from "node:async_hooks";
import type { ServerResponse } from "node:http";
import type { Http2ServerResponse } from "node:http2";
import { type Backplane, MESH_DEFAULTS } from "@hubwire/mesh";
import {
  checkOptions,
  consoleLogger,
  EVENT_STREAM_HEADERS,
  gapEvent,
  isGone,
  type Logger,
  OPTION_RULES,
  randomId,
  reply,
  SseEvent,
  suspendIdleTimeout,
  unknownOptionWarner,
} from "@hubwire/support";
import { yieldIfBusy } from "@hubwire/transports";
import * as z from "zod";
import { EventIds, plainId } from "./event-ids.ts";
import {
  DEFAULT_HEARTBEAT_MS,
  dropAfterFailure,
  formatItem,
  HEARTBEAT,
  lastEventIdFrom,
  onClientGone,
  textOf,
} from "./events.ts";
import { History } from "./history.ts";
import { Replicator } from "./replicator.ts";
import { Subscribers } from "./subscribers.ts";

/** How long a client whose id is unknown waits for a repair that may bring its event, before it gets `gap`. */
const RESUME_WAIT_MS = 3000;

/** The options of an `EventChannel`. */
export interface EventChannelOptions {
  /** Channels with the same name and backplane share their events. Required with `backplane`. */
  name?: string;
  /** How many events are kept for clients that resume. Default: 1000. */
  history?: number;
  /** Makes the channel span nodes. Closing the channel does not close the backplane. Default: none. */
  backplane?: Backplane;
  /** How many bytes of events may wait for the backplane. As much again is kept for repair. Default: 16 MiB. */
  maxBackplaneQueueBytes?: number;
  /** How long it keeps them, not counting time in which its own link is down. Default: 60 000. */
  backplaneRepairMs?: number;
  /** How often subscribers get a comment, which keeps proxies from closing the stream. Default: 15 000. */
  heartbeatMs?: number;
  /** A subscriber that has stopped reading is dropped once it is this far behind. It can resume. Default: 1 MiB. */
  maxSendBufferBytes?: number;
  /** The most subscribers on this node. Further requests get status 503. Default: 100 000. */
  maxSubscribers?: number;
  /** Default: warnings and errors go to the console. */
  logger?: Logger;
}

const { positive, backplane, logger } = OPTION_RULES;
const RULES = {
  name: z.string().min(1),
  history: z.int().min(0),
  backplane,
  maxBackplaneQueueBytes: positive,
  backplaneRepairMs: positive,
  heartbeatMs: positive,
  maxSendBufferBytes: positive,
  maxSubscribers: positive,
  logger,
};
const DEFAULTS = {
  history: 1000,
  ...MESH_DEFAULTS,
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
  readonly #ids = new EventIds();
  readonly #replicator: Replicator | undefined;
  /** The publisher's id in the ids of this channel's events, and how many it has published. */
  readonly #id = randomId();
  #published = 0;
  /** For each client that waits for a repair, the function that starts its stream. */
  readonly #waiting = new Set<() => void>();
  readonly #subscribers: Subscribers;
  readonly #warnOfUnknown: (options: object) => void;
  #isClosed = false;

  constructor(options: EventChannelOptions = {}) {
    const { name, backplane, ...given } = checkOptions(options, RULES);
    if (backplane && !name) throw new TypeError("An EventChannel with a backplane needs the name option.");
    // The default logger must not replace one that a hub server gave to the same backplane.
    if (given.logger) backplane?.setLogger?.(given.logger);
    this.#settings = { ...DEFAULTS, ...given };
    this.#history = new History(this.#settings.history);
    const { maxSendBufferBytes, heartbeatMs, logger } = this.#settings;
    this.#subscribers = new Subscribers(this.#history, maxSendBufferBytes, heartbeatMs, logger);
    this.#warnOfUnknown = unknownOptionWarner("EventChannel.publish", ["event"], logger);
    this.#replicator =
      backplane &&
      new Replicator(
        name as string,
        backplane,
        { ...this.#settings, id: this.#id },
        {
          onEvent: (publisher, number, text, isInSharedOrder) =>
            this.#onEvent(publisher, number, text, isInSharedOrder),
          onGap: () => this.#onGap(),
          onInSync: () => this.#onInSync(),
          room: () => this.#subscribers.room(),
        },
      );
  }

  /**
   * Sends a string as it is, and any other value as JSON. Throws if it cannot be encoded.
   * Await it in a loop, so that subscribers who keep reading can keep up. The promise never rejects.
   */
  publish(data: unknown, options: { event?: string } = {}): Promise<void> {
    this.#warnOfUnknown(options);
    // The number is taken afterwards, since a getter of the value may itself publish.
    const item = data instanceof SseEvent ? new SseEvent(textOf(data.data), data.fields) : textOf(data);
    const text = formatItem(item, options.event, plainId(this.#id, this.#published + 1));
    const number = ++this.#published;
    const sent = this.#replicator
      ? this.#replicator.publish(number, text)
      : this.#onEvent(this.#id, number, text, true);
    const nextTurn = yieldIfBusy(text.length, this.#subscribers.size);
    if (nextTurn || sent) return Promise.all([nextTurn, sent]).then(() => this.#subscribers.room());
    return this.#subscribers.room() ?? Promise.resolve();
  }

  /** Answers a request with the channel's events, from its `Last-Event-ID` on, until the client leaves. */
  subscribe(response: ServerResponse | Http2ServerResponse): void {
    const res = response as ServerResponse;
    if (isGone(res)) return;
    if (this.#isClosed) {
      // Any status but 200 stops an EventSource for good. An empty stream makes it try again, on a new socket.
      res.shouldKeepAlive = false;
      return void res.writeHead(200, EVENT_STREAM_HEADERS).end();
    }
    if (this.#subscribers.size + this.#waiting.size >= this.#settings.maxSubscribers) {
      return reply(res, 503, "The channel is full (maxSubscribers).");
    }
    res.writeHead(200, EVENT_STREAM_HEADERS);
    if (res.req.method === "HEAD") return void res.end();
    const lastEventId = lastEventIdFrom(res.req.headers["last-event-id"]);
    suspendIdleTimeout(res);
    res.write(HEARTBEAT);
    if (!lastEventId || this.#replicator?.isInSync !== false || this.#history.after(lastEventId))
      this.#start(res, lastEventId);
    else this.#startAfterRepair(res, lastEventId);
  }

  /** Ends all streams, whose clients then reconnect, and leaves the backplane. Later streams end at once. */
  close(): void;
  close(): Promise<void> {
    return this.#close(true);
  }

  /**
   * Closes the channel, and resolves once each node that it has heard has its events, or after five seconds with a warning.
   * Await it before you close the backplane. It never rejects.
   */
  drain(): Promise<void> {
    return this.#close(false);
  }

  async #close(isHasty: boolean): Promise<void> {
    this.#isClosed = true;
    const left = this.#replicator?.close(isHasty);
    for (const start of this.#waiting) start();
    this.#subscribers.end();
    await left;
  }

  #start(res: ServerResponse, lastEventId: string | undefined): void {
    const { latest } = this.#history;
    const resumed = lastEventId ? this.#history.after(lastEventId) : undefined;
    // A new client gets the latest id, so that it can resume even if it leaves before its first event.
    if (!resumed) res.write(lastEventId ? gapText(latest.id) : `id: ${latest.id}\n\n`);
    this.#subscribers.add(res, resumed ?? latest);
  }

  #startAfterRepair(res: ServerResponse, lastEventId: string): void {
    const stopWaiting = (): void => {
      this.#waiting.delete(start);
      clearTimeout(timeout);
      stopListening();
    };
    const start = AsyncResource.bind(() => {
      stopWaiting();
      try {
        if (this.#isClosed || res.writableEnded) res.end();
        else this.#start(res, lastEventId);
      } catch (error) {
        dropAfterFailure(res, error, this.#settings.logger);
      }
    });
    const timeout = setTimeout(start, RESUME_WAIT_MS).unref();
    const stopListening = onClientGone(res, stopWaiting);
    this.#waiting.add(start);
  }

  #onInSync(): void {
    this.#ids.onInSync();
    for (const start of this.#waiting) start();
  }

  #onEvent(publisher: string, number: number, text: string, isInSharedOrder: boolean): void {
    const { id, run } = this.#ids.next(publisher, number, isInSharedOrder);
    const event = isInSharedOrder ? text : text.replace(`id: ${plainId(publisher, number)}\n`, () => `id: ${id}\n`);
    this.#history.add(id, Buffer.from(event), run);
    this.#subscribers.catchUp();
  }

  #onGap(): void {
    const id = randomId();
    this.#ids.onGap();
    this.#history.add(id, Buffer.from(gapText(id)));
    this.#history.forgetEarlier();
    this.#subscribers.catchUp();
  }
}

function gapText(id: string): string {
  return formatItem(gapEvent(id), undefined);
}
