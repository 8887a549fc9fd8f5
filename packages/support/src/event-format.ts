// The text/event-stream format, for the SignalR transports and for plain event streams alike.

/** `no-transform` keeps compression middleware from holding events back, and `X-Accel-Buffering` does so for nginx. */
export const EVENT_STREAM_HEADERS = {
  "Content-Type": "text/event-stream",
  "Cache-Control": "no-cache,no-store,no-transform",
  Pragma: "no-cache",
  "X-Accel-Buffering": "no",
} as const;

/** The type, id and retry time of a server-sent event. */
export interface EventFields {
  /** The event's type. Default: `message`. */
  readonly event?: string;
  /** What the browser sends as `Last-Event-ID` when it reconnects. Default: none. */
  readonly id?: string;
  /** How long the browser waits before it reconnects. Default: its own choice. */
  readonly retryMs?: number;
}

/** Throws on a field that would end its line early, and so forge another field or event. */
export function checkEventFields({ event, id, retryMs }: EventFields): void {
  if (event !== undefined && (typeof event !== "string" || /[\r\n]/.test(event))) {
    throw new TypeError("An event's name must be a string without line breaks.");
  }
  if (id !== undefined && (typeof id !== "string" || /[\r\n\0]/.test(id))) {
    throw new TypeError("An event's id must be a string without line breaks or NUL.");
  }
  if (retryMs !== undefined && !(Number.isSafeInteger(retryMs) && retryMs >= 0)) {
    throw new TypeError("An event's retryMs must be a whole number from 0 up.");
  }
}

/** Every kind of line break in `data` arrives as LF: the format has no way to carry a CR. */
export function formatEvent(data: string, fields: EventFields = {}, newline: "\n" | "\r\n" = "\n"): string {
  checkEventFields(fields);
  const { event, id, retryMs } = fields;
  let text = event && event !== "message" ? `event: ${event}${newline}` : "";
  if (id !== undefined) text += `id: ${id}${newline}`;
  if (retryMs !== undefined) text += `retry: ${retryMs}${newline}`;
  return `${text}data: ${data.replace(/\r\n?|\n/g, `${newline}data: `)}${newline}${newline}`;
}

/** An item with fields of its own. Made by `sseEvent`. */
export class SseEvent<Data = unknown> {
  constructor(
    readonly data: Data,
    readonly fields: EventFields,
  ) {}
}

/** For the sources that have an end: whether the client that comes back with this id has seen it. */
export const endingSources: WeakMap<object, (lastEventId: string) => boolean> = new WeakMap();

/** Tells a client that it has missed events, and where it stands now. */
export function gapEvent(id: string | undefined): SseEvent<string> {
  return new SseEvent("Events were missed.", { event: "gap", id });
}
