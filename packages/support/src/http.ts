import type { OutgoingHttpHeaders } from "node:http";
import type { ServerHttp2Stream } from "node:http2";
import type { Socket } from "node:net";
import type { Writable } from "node:stream";

/** The part of `ServerResponse` that also works for a request relayed from another node. */
export interface Response extends Writable {
  readonly headersSent: boolean;
  /** Absent from a relayed response. */
  readonly socket?: Socket | null;
  /** Only an HTTP/2 response has one. */
  readonly stream?: ServerHttp2Stream;
  shouldKeepAlive?: boolean;
  writeHead(status: number, headers: OutgoingHttpHeaders): void;
}

/** True once nothing can reach the client. An HTTP/2 response has no `destroyed` of its own. */
export function isGone({ destroyed, stream }: Response): boolean {
  return stream ? stream.destroyed || stream.closed : destroyed;
}

/** Tells whether a response that has closed was written whole. HTTP/2 emits `finish` for a cancelled one too. */
export function wasSent({ writableFinished, writableEnded, stream }: Response): boolean {
  return stream ? writableEnded && !stream.aborted && !stream.rstCode : writableFinished;
}

export function splitUrl(url = "/"): { path: string; search: string } {
  const mark = url.indexOf("?");
  return mark < 0 ? { path: url, search: "" } : { path: url.slice(0, mark), search: url.slice(mark + 1) };
}

/** Query keys ignore case, as in ASP.NET. */
export function queryValue(search: string, name: string): string | undefined {
  if (search === "") return undefined;
  const wanted = name.toLowerCase();
  for (const [key, value] of new URLSearchParams(search)) if (key.toLowerCase() === wanted) return value;
  return undefined;
}

const wholeStatusesOf = new WeakMap<Response, readonly number[]>();

/**
 * If this request is refused, the answer keeps its status, but ends one byte short, so that the client sees a network
 * error. An answer with one of `wholeStatuses` stays as it is.
 */
export function breakOffRefusal(response: Response, wholeStatuses: readonly number[]): void {
  wholeStatusesOf.set(response, wholeStatuses);
}

/** Writes the head of an answer that may be a refusal. */
export function writeHead(response: Response, status: number, headers: OutgoingHttpHeaders): void {
  const length = headers["Content-Length"];
  const isWhole = status < 400 || (wholeStatusesOf.get(response)?.includes(status) ?? true);
  if (isWhole || length === undefined) return void response.writeHead(status, headers);
  response.shouldKeepAlive = false;
  response.writeHead(status, { ...headers, "Content-Length": Number(length) + 1 });
}

/** Does nothing if the request has its answer already, as after a timeout in the application's middleware. */
export function reply(response: Response, status: number, body = "", headers?: OutgoingHttpHeaders): void {
  if (response.headersSent) return;
  writeHead(response, status, {
    "Content-Type": "text/plain",
    ...(status === 204 ? undefined : { "Content-Length": Buffer.byteLength(body) }),
    ...headers,
  });
  response.end(body);
}

export function replyJson(response: Response, status: number, body: object): void {
  reply(response, status, JSON.stringify(body), { "Content-Type": "application/json" });
}

export const NO_CACHE_HEADERS: Map<string, string> = new Map([
  ["Cache-Control", "no-cache, no-store"],
  ["Pragma", "no-cache"],
  ["Expires", "Thu, 01 Jan 1970 00:00:00 GMT"],
]);
