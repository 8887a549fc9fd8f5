import type { IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { Duplex, Readable, Writable } from "node:stream";
import type { Identity } from "../identity.ts";
import { BODY_LOST, bodyOf } from "./bodies.ts";
import { isWebSocketUpgrade, takeSocket } from "./upgrades.ts";

/** What a connection remembers of the request that opened it. */
export interface RequestFacts {
  readonly headers: IncomingHttpHeaders;
  /** The query string, without its question mark. */
  readonly search: string;
  readonly remoteAddress: string | undefined;
}

/** A request that passed the origin and user checks, as plain data. */
export interface AdmittedRequest extends RequestFacts {
  readonly method: string;
  /** The last part of the path, such as `negotiate`; empty for the endpoint itself. */
  readonly action: string;
  readonly isWebSocket: boolean;
  readonly identity: Identity;
}

/** The part of `ServerResponse` that a relayed request can offer too. */
export interface Response extends Writable {
  readonly headersSent: boolean;
  /** Absent from a relayed response. */
  readonly socket?: Socket | null;
  shouldKeepAlive?: boolean;
  writeHead(status: number, headers: OutgoingHttpHeaders): void;
}

/** One request and the means to answer it, whether it came to this node or was relayed from another. */
export interface Exchange {
  readonly request: AdmittedRequest;
  readonly response: Response;
  body(): Readable;
  /** Takes over the socket of a WebSocket request. `headers` are lines that middleware wants in the 101. */
  upgrade(): { socket: Duplex; headers: string[] };
}

/** Express's additions, where it is the host. */
export type HostRequest = IncomingMessage & { ip?: string; originalUrl?: string; user?: object };

/** `need` says what the request's body is wanted for. Gives `undefined` once it has refused a body that is lost. */
export function localExchange(
  req: HostRequest,
  res: ServerResponse,
  action: string,
  identity: Identity,
  need: "bytes" | "form" | "nothing",
): Exchange | undefined {
  const body = need === "nothing" || req.method !== "POST" ? req : bodyOf(req, need);
  if (!body) return void reply(res, 415, BODY_LOST);
  return {
    request: {
      method: req.method ?? "GET",
      action,
      isWebSocket: isWebSocketUpgrade(req),
      identity,
      headers: req.headers,
      search: splitUrl(req.url).search,
      remoteAddress: req.ip ?? req.socket.remoteAddress,
    },
    response: res,
    body: () => body,
    upgrade: () => takeSocket(req, res),
  };
}

export function factsOf({ headers, search, remoteAddress }: RequestFacts): RequestFacts {
  return { headers, search, remoteAddress };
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

/** Does nothing if the request has its answer already, as after a timeout in the application's middleware. */
export function reply(response: Response, status: number, body = "", headers?: OutgoingHttpHeaders): void {
  if (response.headersSent) return;
  response.writeHead(status, {
    "Content-Type": "text/plain",
    ...(status === 204 ? undefined : { "Content-Length": Buffer.byteLength(body) }),
    ...headers,
  });
  response.end(body);
}

export function replyJson(response: Response, status: number, body: object): void {
  reply(response, status, JSON.stringify(body), { "Content-Type": "application/json" });
}
