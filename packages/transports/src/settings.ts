import type { IncomingMessage } from "node:http";
import type { Logger } from "@hubwire/support";

export const HTTP_TRANSPORTS = ["WebSockets", "ServerSentEvents", "LongPolling"] as const;
/** A transport that a client can negotiate. */
export type HttpTransportName = (typeof HTTP_TRANSPORTS)[number];
/** What carries a connection. */
export type TransportName = HttpTransportName | "Stream" | "ForeverFrame";

/** A signed-in user's claims. Add your own by declaration merging, or narrow them where you read them. */
export interface User {
  readonly [claim: string]: unknown;
}

/** Sends the client to another address, or turns it away with a message. */
export type NegotiateResult = { url: string; accessToken?: string } | { error: string };

/** The options that concern connections, whatever runs on them. */
export interface ConnectionSettings {
  /** Default: all three. */
  transports: readonly HttpTransportName[];
  /**
   * Finds the user on every HTTP request. Return `undefined` for an anonymous client, or throw to answer 401. Default:
   * `req.user`.
   */
  authenticate(req: IncomingMessage): object | null | undefined | Promise<object | null | undefined>;
  /** The id that `clients.user` addresses. Default: `sub`, else `id`, else .NET's name-identifier claim. */
  userId(user: User): string | undefined;
  /** Closes a connection when its user's `exp` passes. Default: `true`. */
  closeOnTokenExpiry: boolean;
  /** Other origins whose pages may connect. Default: any port of the request's own host name. */
  origins: readonly string[] | ((origin: string) => boolean | Promise<boolean>) | undefined;
  /** May redirect or refuse a negotiation. When set, clients cannot skip negotiation. Default: none. */
  negotiate: ((req: IncomingMessage) => NegotiateResult | undefined | Promise<NegotiateResult | undefined>) | undefined;
  /** Default: warnings and errors go to the console. */
  logger: Logger;
  /** Lets clients that ask for it resume after a lost socket. Default: `true`. */
  statefulReconnect: boolean;
  /** Compresses WebSocket messages for clients that offer it. Not for secrets beside others' text. Default: `false`. */
  compression: boolean;
  /** How long a connection may go without a write before it is pinged. Default: 15 000. */
  keepAliveMs: number;
  /** How long a client that is known to ping may stay silent. Default: 30 000. */
  clientTimeoutMs: number;
  /** How long a connection lives with no request attached: after negotiate, or between polls. Default: 15 000. */
  disconnectTimeoutMs: number;
  /**
   * How long a stateful connection that has lost its socket is kept for a resume. When set, one that falls silent is
   * kept as long too, rather than closed. Default: `disconnectTimeoutMs`.
   */
  resumeTimeoutMs: number | undefined;
  /** How long a poll waits for data; less than a proxy's usual minute. Default: 50 000. */
  pollTimeoutMs: number;
  /** How long a client may go without reading any of the output that waits for it. Default: 10 000. */
  sendTimeoutMs: number;
  /** How long `close` waits for a connection's running calls, and then for the hooks. Default: 5000. */
  shutdownTimeoutMs: number;
  /** The backlog at which a client is closed as too slow. Default: 4 MiB. */
  maxSendBufferBytes: number;
  /** The largest incoming WebSocket frame, which may hold many messages. Default: 16 MiB. */
  maxFrameBytes: number;
  /** Open connections for each hub on this node. Default: 100 000. */
  maxConnections: number;
  /** Negotiations for each hub that no transport has claimed yet. Default: 20 000. */
  maxNegotiations: number;
}
