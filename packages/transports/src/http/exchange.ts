import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import type { Duplex, Readable } from "node:stream";
import { type Response, reply, splitUrl, suspendIdleTimeout } from "@hubwire/support";
import type { Identity } from "../users/identity.ts";
import { BODY_LOST, bodyOf } from "./bodies.ts";
import { isWebSocketUpgrade, socketTakenFrom, takeSocket, upgradeHeaders } from "./upgrades.ts";

/** What a connection remembers of the request that opened it. */
export interface RequestFacts {
  readonly headers: IncomingHttpHeaders;
  /** The query string, without its question mark. */
  readonly search: string;
  readonly remoteAddress: string | undefined;
  /** The parameters of the mapped path and of the path that Express has mounted it under, if there are any. */
  readonly params?: RequestTarget["params"];
}

/** What a request's path names, within its route. */
export interface RequestTarget {
  readonly action: string;
  readonly params: Readonly<Record<string, string>>;
}

/** A request that passed the origin and user checks, as plain data. */
export interface AdmittedRequest extends RequestFacts {
  readonly method: string;
  /** The last part of the path, such as `negotiate`; empty for the endpoint itself. */
  readonly action: string;
  readonly isWebSocket: boolean;
  /** Header lines that middleware wants in the 101 of a WebSocket. */
  readonly upgradeHeaders?: readonly string[];
  readonly identity: Identity;
}

/** One request and the means to answer it, whether it came to this node or was relayed from another. */
export interface Exchange {
  readonly request: AdmittedRequest;
  readonly response: Response;
  body(): Readable;
  /** Takes over the socket of a WebSocket request. */
  upgrade(): Duplex;
}

/** A request, with the fields that it has when the application uses Express. */
export type HostRequest = IncomingMessage & { ip?: string; params?: object; originalUrl?: string; user?: object };

/**
 * What the caller needs from a body: its exact bytes, its form fields, or nothing. This decides whether a body that
 * middleware has already parsed is still usable.
 */
export type BodyNeed = "bytes" | "form" | "nothing";

/**
 * Wraps a request that this node received. If a body parser has made the body unusable, answers 415 and returns
 * `undefined`.
 */
export function localExchange(
  req: HostRequest,
  res: ServerResponse,
  { action, params }: RequestTarget,
  identity: Identity,
  need: BodyNeed,
): Exchange | undefined {
  const body = need === "nothing" || req.method !== "POST" ? req : bodyOf(req, need);
  if (!body) return void reply(res, 415, BODY_LOST);
  const isWebSocket = isWebSocketUpgrade(req);
  // The host's timeout goes on guarding against a body that never arrives. Classic clients poll with POST.
  if (req.method === "POST" && !req.readableEnded) req.once("end", () => suspendIdleTimeout(res));
  else if (!isWebSocket) suspendIdleTimeout(res);
  return {
    request: {
      method: req.method ?? "GET",
      action,
      isWebSocket,
      upgradeHeaders: isWebSocket ? upgradeHeaders(req, res) : undefined,
      identity,
      params: allParams(req, params),
      headers: req.headers,
      search: splitUrl(req.url).search,
      remoteAddress: req.ip ?? req.socket.remoteAddress,
    },
    response: res,
    body: () => body,
    upgrade: () => takeSocket(req, res),
  };
}

function allParams(req: HostRequest, own: RequestTarget["params"]): RequestFacts["params"] {
  if (!req.params && Object.keys(own).length === 0) return undefined;
  const entries = Object.entries({ ...req.params, ...own }).filter(([, value]) => typeof value === "string");
  return entries.length > 0 ? (Object.fromEntries(entries) as RequestFacts["params"]) : undefined;
}

/** Leaves out the keys that hold the connection's secret token, because applications often log the query. */
export function queryOf({ search }: RequestFacts): URLSearchParams {
  return new URLSearchParams([...new URLSearchParams(search)].filter(([key]) => !/^(id|connectionToken)$/i.test(key)));
}

export function factsOf({ headers, search, remoteAddress, params }: RequestFacts): RequestFacts {
  return { headers, search, remoteAddress, params };
}

/** Ends a request that failed inside Hubwire, whether or not its answer has begun. */
export function failRequest(response: Response): void {
  const socket = socketTakenFrom(response);
  if (socket || response.headersSent) return void (socket ?? response).destroy();
  try {
    reply(response, 500, "The request failed on the server, whose log has the cause.");
  } catch {
    // Middleware that wraps the response has thrown, which may be what failed the request.
    response.destroy();
  }
}
