import { HubError } from "@hubwire/hub-runtime";
import {
  checkEventFields,
  checkOptions,
  consoleLogger,
  encodeOnce,
  endingSources,
  forEachItem,
  isShared,
  type Logger,
  OPTION_RULES,
} from "@hubwire/support";
import { yieldIfBusy } from "@hubwire/transports";
import * as z from "zod";
import { DEFAULT_HEARTBEAT_MS, formatItem, HEARTBEAT } from "./events.ts";

const DEFAULT_SEND_TIMEOUT_MS = 60_000;

/** What a source is told of its client. */
export interface SourceContext {
  /** Aborts when the client leaves. */
  readonly signal: AbortSignal;
  /** The id of the last event that a reconnecting client got. */
  readonly lastEventId: string | undefined;
}

/** The items of a stream: an async iterable, or a function that gives one. */
export type ItemSource =
  AsyncIterable<unknown> | ((context: SourceContext) => AsyncIterable<unknown> | Promise<AsyncIterable<unknown>>);

/** How a source's items are sent. */
export interface StreamOptions {
  /** The event type for items that have none of their own. Default: `message`. */
  event?: string;
  /** A comment is sent after this long without an event, so that proxies keep the stream open. Default: 15 000. */
  heartbeatMs?: number;
  /** A client that takes nothing for this long is dropped. Default: 60 000. */
  sendTimeoutMs?: number;
  /** Logs the error of a source that fails after the stream has begun. Default: the console. */
  logger?: Logger;
}

export const STREAM_RULES: Record<string, z.ZodType> = {
  event: z.string(),
  heartbeatMs: OPTION_RULES.positive,
  sendTimeoutMs: OPTION_RULES.positive,
  logger: OPTION_RULES.logger,
};

export function checkStream(source: unknown, options: StreamOptions, rules: Record<string, z.ZodType>): void {
  if (typeof source !== "function" && !(Symbol.asyncIterator in Object(source))) {
    throw new TypeError("The source must be an async iterable, or a function that returns one.");
  }
  checkEventFields({ event: checkOptions(options, rules).event });
}

/** Such a client gets 204, which tells `EventSource` not to come back. */
export function hasSeenEnd(source: ItemSource, lastEventId: string | undefined): boolean {
  return lastEventId !== undefined && endingSources.get(source)?.(lastEventId) === true;
}

/** Where the text of a stream goes. */
interface Sink {
  /** Returns a promise while the client is behind. */
  write(text: string | Buffer): Promise<void> | undefined;
  /** Gives up on the client, which aborts the signal. */
  drop(): void;
  /** Gives up on the client because a timer's `write` or `drop` threw. */
  fail(error: unknown): void;
}

/** Wraps a timer's callback so that an exception drops the client instead of ending the process. */
export function guarded(sink: Sink, action: () => unknown): () => void {
  return () => {
    try {
      action();
    } catch (error) {
      sink.fail(error);
    }
  };
}

/** Stops a source that nobody will read. A function needs no stopping, but an iterable may hold a file or socket. */
export async function discard(source: ItemSource): Promise<void> {
  if (typeof source !== "function") await forEachItem(source, AbortSignal.abort(), () => undefined);
}

/** Sends a source's items as fast as the client reads them, with heartbeats between. Rejects if the source does. */
export async function pump(
  source: ItemSource,
  context: SourceContext,
  sink: Sink,
  options: StreamOptions,
): Promise<void> {
  const { event, heartbeatMs = DEFAULT_HEARTBEAT_MS, sendTimeoutMs = DEFAULT_SEND_TIMEOUT_MS } = options;
  let behind: Promise<void> | undefined;
  const write = (text: string | Buffer): Promise<void> | undefined => {
    const caughtUp = sink.write(text);
    const deadline = caughtUp && setTimeout(guarded(sink, sink.drop), sendTimeoutMs).unref();
    behind = caughtUp?.then(() => {
      clearTimeout(deadline);
      behind = undefined;
    });
    return behind;
  };
  const heartbeat = setInterval(
    guarded(sink, () => behind || write(HEARTBEAT)),
    heartbeatMs,
  ).unref();
  // A source that ignores its signal may never return, and must not leave a timer behind.
  const stopHeartbeat = (): void => clearInterval(heartbeat);
  context.signal.addEventListener("abort", stopHeartbeat);
  try {
    const items = typeof source === "function" ? await source(context) : source;
    await forEachItem(items, context.signal, (item) => {
      const text = isShared(item)
        ? encodeOnce(item, formatItem, event ?? "", () => Buffer.from(formatItem(item, event)))
        : formatItem(item, event);
      heartbeat.refresh();
      // A reader that is always ready would otherwise keep the event loop from turning.
      const nextTurn = yieldIfBusy(text.length);
      return write(text)?.then(() => nextTurn) ?? nextTurn;
    });
  } finally {
    stopHeartbeat();
  }
}

/** Logs a failure, and returns the `error` event that tells the client that the stream did not end normally. */
export function failureEvent(err: unknown, { logger = consoleLogger }: StreamOptions): string {
  if (!(err instanceof HubError)) logger.error({ err }, "An event stream's source failed.");
  return formatItem({ error: err instanceof HubError ? err.message : "The stream failed on the server." }, "error");
}
