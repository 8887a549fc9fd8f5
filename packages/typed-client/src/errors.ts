// The protocol's errors are plain text, so this file knows the server's wording, which is that of ASP.NET Core.

export const CLOSED_BY_SERVER = "Server returned an error on close: ";
const TRAILER_MARK = " [hubwire:";

/** Application code threw: a method, a stream or a hook. */
const THROWN = new RegExp(
  "^(?:An unexpected error occurred invoking '[^']*' on the server" +
    "|An error occurred on the server while streaming results" +
    `|${CLOSED_BY_SERVER}Connection closed with an error)\\.`,
);
const NOT_INVOKED = /^Failed to invoke '[^']*' due to an error on the server\./;
const REFUSED = /^(?:Failed to invoke '|The client attempted to invoke |The value returned by the streaming method )/;
/** The limits of release 0.2, which sends no trailer. */
const OLD_LIMIT = /^(?:The server is shutting down\.|[^.]*\(max(?:CallsPerSecond|Queued\w+|Streams)\)\.)/;
const TOO_MUCH = /^ (?:The maximum message size|A value nests deeper)/;
const FRAME_TOO_LARGE = "WebSocket closed with status code: 1009";
/** What the MessagePack encoder throws. */
const UNENCODABLE = /^(?:Unrecognized object|Too deep objects)/;

/** What a hub's `HubError` said. */
export interface HubErrorDetails {
  readonly message: string;
  readonly code: string | number | undefined;
  readonly data: unknown;
  /** Set if the failure is temporary. */
  readonly retryAfterMs: number | undefined;
}

type Trailer = Partial<Omit<HubErrorDetails, "message">>;

/** Splits an error's text from the trailer at its very end. */
function readError(error: unknown): { text: string; trailer: Trailer } {
  const text = String((error as { message?: unknown } | undefined)?.message ?? error);
  const start = text.endsWith("}]") ? text.lastIndexOf(TRAILER_MARK) : -1;
  try {
    if (start >= 0)
      return { text: text.slice(0, start), trailer: JSON.parse(text.slice(start + TRAILER_MARK.length, -1)) };
  } catch {
    // Another kind of server may have echoed something that only looks like a trailer.
  }
  return { text, trailer: {} };
}

/** Reads a `HubError` from what a call, a stream or `onclose` has failed with. Any other error gives `undefined`. */
export function hubErrorOf(error: unknown): HubErrorDetails | undefined {
  const { text, trailer } = readError(error);
  const wrapping = (THROWN.exec(text) ?? NOT_INVOKED.exec(text))?.[0];
  const start = `${wrapping} HubException: `;
  if (!wrapping || !text.startsWith(start)) return undefined;
  const { code, data, retryAfterMs } = trailer;
  return { message: text.slice(start.length), code, data, retryAfterMs };
}

export interface Failure {
  /** A temporary failure is worth any number of tries, an unexpected one a few, and a final one none. */
  readonly kind: "temporary" | "unexpected" | "final";
  readonly retryAfterMs?: number;
}

/** Judges the error of a call or a stream. What does not come from the hub is a lost connection or request. */
export function judge(error: unknown): Failure {
  const { text, trailer } = readError(error);
  if (typeof trailer.retryAfterMs === "number") return { kind: "temporary", retryAfterMs: trailer.retryAfterMs };
  if (text.startsWith(CLOSED_BY_SERVER)) {
    // This call may be the message for which the server closes each new connection.
    return { kind: TOO_MUCH.test(text.replace(THROWN, "")) ? "unexpected" : "temporary" };
  }
  const message = hubErrorOf(error)?.message;
  if (message !== undefined) return { kind: NOT_INVOKED.test(text) && OLD_LIMIT.test(message) ? "temporary" : "final" };
  if (THROWN.test(text) || text.startsWith(FRAME_TOO_LARGE)) return { kind: "unexpected" };
  if (REFUSED.test(text) || UNENCODABLE.test(text)) return { kind: "final" };
  return { kind: [400, 403, 413].includes(statusCodeOf(error) as number) ? "unexpected" : "temporary" };
}

export function statusCodeOf(error: unknown): number | undefined {
  return (error as { statusCode?: number } | undefined)?.statusCode;
}

/** True if the server has closed the connection because a hook failed, and not because it turned the user away. */
export function isHookFailure(error: unknown): boolean {
  const hubError = hubErrorOf(error);
  return hubError ? hubError.retryAfterMs !== undefined : THROWN.test(readError(error).text);
}

export function isClosedByServer(error: unknown): boolean {
  return readError(error).text.startsWith(CLOSED_BY_SERVER);
}

/** True if a start failed because `onConnected` has turned the user away. */
export function isTurnedAway(error: unknown): boolean {
  // This is how the client reports a close that has no reason, and allows no reconnect.
  if (readError(error).text.startsWith("The connection was stopped before the hub handshake")) return true;
  return hubErrorOf(error) !== undefined && !isHookFailure(error);
}

/** Microsoft's client sometimes rejects with a string. */
export function asError(thrown: unknown): Error {
  return typeof thrown === "object" && thrown !== null ? (thrown as Error) : new Error(String(thrown));
}
