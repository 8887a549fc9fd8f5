import { once } from "node:events";
import type { ServerResponse } from "node:http";
import { EVENT_STREAM_HEADERS } from "@hubwire/transports";
import { HEARTBEAT, lastEventIdFrom, onClientGone } from "./events.ts";
import { checkStream, failureEvent, type ItemSource, pump, STREAM_RULES, type StreamOptions } from "./pump.ts";

/** A source gets this long to fail with an ordinary error response. Then the client is told that the stream is open. */
const OPEN_AFTER_MS = 1000;

/**
 * Answers a request with a source's items as server-sent events, and resolves when the stream has ended.
 * Rejects, with the response untouched, if the source fails before anything was sent.
 */
export async function sendEvents(res: ServerResponse, source: ItemSource, options: StreamOptions = {}): Promise<void> {
  checkStream(source, options, STREAM_RULES);
  const controller = new AbortController();
  const { signal } = controller;
  const onClose = (): void => controller.abort();
  const stopListening = onClientGone(res, onClose);
  if (res.destroyed) onClose();

  const write = (text: string): Promise<void> | undefined => {
    if (signal.aborted || res.writableEnded) return undefined;
    if (!res.headersSent) res.writeHead(res.statusCode, EVENT_STREAM_HEADERS);
    return res.write(text) ? undefined : once(res, "drain", { signal }).then(noop, noop);
  };
  const open = (): unknown => res.headersSent || write(HEARTBEAT);
  const opening = setTimeout(open, OPEN_AFTER_MS);
  try {
    await pump(
      source,
      { signal, lastEventId: lastEventIdFrom(res.req.headers["last-event-id"]) },
      { write, drop: () => res.destroy() },
      options,
    );
    open();
  } catch (error) {
    if (signal.aborted) return;
    if (!res.headersSent) throw error;
    write(failureEvent(error, options));
  } finally {
    clearTimeout(opening);
    stopListening();
  }
  res.end();
}

function noop(): void {}
