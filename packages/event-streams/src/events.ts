import type { ServerResponse } from "node:http";
import { stringifyJson } from "@hubwire/hub-protocol";
import { checkEventFields, type EventFields, formatEvent, type Logger, SseEvent } from "@hubwire/support";

export const HEARTBEAT = ":\n\n";
export const DEFAULT_HEARTBEAT_MS = 15_000;

/** Gives one item of a source its own event type, id or retry time. Throws on a line break in the type or id. */
export function sseEvent(data: unknown, fields: EventFields = {}): SseEvent {
  checkEventFields(fields);
  return new SseEvent(data, fields);
}

/** Strings go as they are, and other values as JSON. */
export function textOf(data: unknown): string {
  return typeof data === "string" ? data : stringifyJson(data);
}

export function formatItem(item: unknown, event: string | undefined, id?: string): string {
  const { data, fields } = item instanceof SseEvent ? item : { data: item, fields: {} as EventFields };
  return formatEvent(textOf(data), { event: fields.event ?? event, id: id ?? fields.id, retryMs: fields.retryMs });
}

/** Browsers send the id as UTF-8, and servers hand headers over as Latin-1. */
export function lastEventIdFrom(header: string | string[] | null | undefined): string | undefined {
  return header ? Buffer.from(String(header), "latin1").toString() : undefined;
}

/** Drops a client whose response threw, which middleware can cause. Timers call this, so it never throws. */
export function dropAfterFailure(res: ServerResponse, err: unknown, logger: Logger): void {
  try {
    res.destroy();
    logger.error({ err }, "Writing to an event stream failed, so its client was dropped.");
  } catch {
    // The response or the logger threw, so there is no way left to report the failure.
  }
}

/**
 * Calls `listener` when the client disconnects, and returns a function that stops listening.
 * A pipelined response that is still queued never emits `close`, so its socket is watched too.
 */
export function onClientGone(res: ServerResponse, listener: () => void): () => void {
  const socket = res.socket === null ? res.req.socket : undefined;
  const stop = (): void => {
    res.off("close", onClose);
    socket?.off("close", onClose);
  };
  const onClose = (): void => {
    stop();
    listener();
  };
  res.on("close", onClose);
  socket?.on("close", onClose);
  return stop;
}
