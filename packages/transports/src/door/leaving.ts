// How a node that is shutting down answers requests, so that their clients move to another node.

import { reply } from "@hubwire/support";
import type { Connection } from "../connections/connection.ts";
import type { Exchange } from "../http/exchange.ts";
import { LongPollingTransport } from "../wire/long-polling.ts";

const LEAVING = "This node is shutting down. Send the request again.";
/** Each redirect appends this to the query. After ten, the load balancer evidently has no other node to offer. */
const REDIRECT_MARK = "&again";
const TOO_MANY_REDIRECTS = REDIRECT_MARK.repeat(10);

/** Has the client repeat a request, which its load balancer then sends to the next node. */
function redirectToSelf({ request, response }: Exchange): void {
  if (request.search.endsWith(TOO_MANY_REDIRECTS)) reply(response, 503, LEAVING);
  else reply(response, 307, LEAVING, { Location: `?${request.search}${REDIRECT_MARK}` });
}

/**
 * Sends a request to another node. A POST is redirected, because proxies do not retry it. Other requests get 503 for
 * the proxy to retry, because the .NET client drops its credentials at a redirect.
 */
export function turnAway(exchange: Exchange): void {
  if (exchange.request.method === "POST") redirectToSelf(exchange);
  else reply(exchange.response, 503, LEAVING);
}

/**
 * Ends a waiting poll with an empty answer, so that the client polls again. If the connection has sent nothing yet, the
 * poll is redirected instead: the JavaScript client would mistake the empty answer for the handshake response.
 */
export function releasePoll({ transport }: Connection, exchange: Exchange): void {
  if (transport instanceof LongPollingTransport && !transport.hasWritten) redirectToSelf(exchange);
  else reply(exchange.response, 200);
}

/**
 * Removes the connection but answers its first poll with 200, so that the second poll is the one to fail. Version 11 of
 * the JavaScript client hangs forever if its first poll fails, but recovers if a later one does.
 */
export function refuseNextPoll(connection: Connection, { response }: Exchange): void {
  connection.remove();
  reply(response, 200);
}
