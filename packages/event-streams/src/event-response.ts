import { AsyncResource } from "node:async_hooks";
import { EVENT_STREAM_HEADERS, hasMethods } from "@hubwire/support";
import * as z from "zod";
import { HEARTBEAT, lastEventIdFrom } from "./events.ts";
import {
  checkStream,
  discard,
  failureEvent,
  hasSeenEnd,
  type ItemSource,
  pump,
  STREAM_RULES,
  type StreamOptions,
} from "./pump.ts";

/** How a source's items become a web `Response`. */
export interface EventResponseOptions extends StreamOptions {
  /** Supplies `lastEventId`, and stops the source when it aborts. For HEAD, the source is not read. Default: none. */
  request?: Request;
}

const RULES = {
  ...STREAM_RULES,
  request: z.object({ signal: hasMethods("addEventListener"), headers: hasMethods("get") }, "expected a web Request"),
};

/**
 * A source's items as server-sent events, for frameworks whose handlers return a web `Response`.
 * The status is fixed before the source starts, so any failure reaches the client as an `error` event.
 */
export function eventResponse(source: ItemSource, options: EventResponseOptions = {}): Response {
  checkStream(source, options, RULES);
  const { request } = options;
  if (request?.method === "HEAD") {
    discard(source).catch(() => {});
    return new Response(null, { headers: EVENT_STREAM_HEADERS });
  }
  const lastEventId = lastEventIdFrom(request?.headers.get("last-event-id"));
  if (hasSeenEnd(source, lastEventId)) return new Response(null, { status: 204, headers: EVENT_STREAM_HEADERS });
  // Reading, cancelling and aborting all run the source's code, which must see this request's async context.
  const context = new AsyncResource("hubwire.EventResponse");
  const leaving = new AbortController();
  const { signal } = leaving;
  const leave = (): void => context.runInAsyncScope(() => leaving.abort());
  let isStarted = false;
  let isCancelled = false;
  let onPull = (): void => {};
  signal.addEventListener("abort", () => onPull());

  async function start(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const write = (text: string | Buffer): Promise<void> | undefined => {
      if (signal.aborted) return undefined;
      const earlier = onPull;
      const pulled = new Promise<void>((resolve) => {
        onPull = () => {
          onPull = () => {};
          earlier();
          resolve();
        };
      });
      controller.enqueue(typeof text === "string" ? Buffer.from(text) : text);
      return pulled;
    };
    const fail = (error: unknown): void => {
      isCancelled = true;
      controller.error(error);
      leave();
    };
    const drop = (): void => fail(new Error("The client took nothing for sendTimeoutMs."));
    request?.signal.addEventListener("abort", leave);
    if (request?.signal.aborted) leave();
    write(HEARTBEAT);
    try {
      await pump(source, { signal, lastEventId }, { write, drop, fail }, options);
    } catch (error) {
      if (!signal.aborted) write(failureEvent(error, options));
    }
    request?.signal.removeEventListener("abort", leave);
    if (!isCancelled) controller.close();
  }

  // Nothing runs until somebody reads, so a response that is never sent leaves no timer behind.
  const body = new ReadableStream<Uint8Array>(
    {
      pull(controller) {
        if (isStarted) return onPull();
        isStarted = true;
        context.runInAsyncScope(start, undefined, controller).catch((error: unknown) => controller.error(error));
      },
      cancel() {
        isCancelled = true;
        leave();
        return isStarted ? undefined : context.runInAsyncScope(discard, undefined, source);
      },
    },
    { highWaterMark: 0 },
  );
  return new Response(body, { headers: EVENT_STREAM_HEADERS });
}
