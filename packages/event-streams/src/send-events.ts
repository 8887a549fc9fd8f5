import { AsyncResource } from "node:async_hooks";
import { once } from "node:events";
import type { ServerResponse } from "node:http";
import type { Http2ServerResponse } from "node:http2";
import { consoleLogger, EVENT_STREAM_HEADERS, isGone, suspendIdleTimeout } from "@hubwire/support";
import { dropAfterFailure, HEARTBEAT, lastEventIdFrom, onClientGone } from "./events.ts";
import {
  checkStream,
  discard,
  failureEvent,
  guarded,
  hasSeenEnd,
  type ItemSource,
  pump,
  STREAM_RULES,
  type StreamOptions,
} from "./pump.ts";

/** The headers wait this long for the first item, so that an early failure can still get an error status. */
const OPEN_AFTER_MS = 1000;

/**
 * Answers a request with a source's items as server-sent events, and resolves when the stream has ended.
 * Rejects, with the response untouched, if the source fails before anything was sent.
 */
export async function sendEvents(
  response: ServerResponse | Http2ServerResponse,
  source: ItemSource,
  options: StreamOptions = {},
): Promise<void> {
  const res = response as ServerResponse;
  checkStream(source, options, STREAM_RULES);
  if (res.req.method === "HEAD") {
    if (!res.headersSent) res.writeHead(res.statusCode, EVENT_STREAM_HEADERS);
    res.end();
    return discard(source).catch(noop);
  }
  const lastEventId = lastEventIdFrom(res.req.headers["last-event-id"]);
  if (!res.headersSent && hasSeenEnd(source, lastEventId)) return void res.writeHead(204, EVENT_STREAM_HEADERS).end();
  const controller = new AbortController();
  const { signal } = controller;
  // Aborting runs the source's code, which must see this request's async context, whoever closes the response.
  const onClose = AsyncResource.bind(() => controller.abort());
  const stopListening = onClientGone(res, onClose);
  if (isGone(res)) onClose();
  suspendIdleTimeout(res);

  const write = (text: string | Buffer): Promise<void> | undefined => {
    if (signal.aborted || isGone(res) || res.writableEnded) return undefined;
    if (!res.headersSent) res.writeHead(res.statusCode, EVENT_STREAM_HEADERS);
    return res.write(text) ? undefined : once(res, "drain", { signal }).then(noop, noop);
  };
  const open = (): unknown => res.headersSent || write(HEARTBEAT);
  const sink = {
    write,
    drop: () => res.destroy(),
    fail: (error: unknown) => dropAfterFailure(res, error, options.logger ?? consoleLogger),
  };
  const opening = setTimeout(guarded(sink, open), OPEN_AFTER_MS);
  try {
    await pump(source, { signal, lastEventId }, sink, options);
    open();
  } catch (error) {
    if (signal.aborted) return;
    if (!res.headersSent) throw error;
    write(failureEvent(error, options));
  } finally {
    clearTimeout(opening);
    stopListening();
  }
  if (!isGone(res)) res.end();
}

function noop(): void {}
