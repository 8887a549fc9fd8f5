// Answers that move a client on, from a node that is shutting down.

import { reply } from "@hubwire/support";
import type { Connection } from "../connections/connection.ts";
import type { Exchange } from "../http/exchange.ts";
import { LongPollingTransport } from "../wire/long-polling.ts";

const LEAVING = "This node is shutting down. Send the request again.";
/** Each redirect adds one. A balancer that comes back here ten times has no other node to offer. */
const REDIRECT_MARK = "&again";
const TOO_MANY_REDIRECTS = REDIRECT_MARK.repeat(10);

/** Has the client repeat a request, which its load balancer then sends to the next node. */
function redirectToSelf({ request, response }: Exchange): void {
  if (request.search.endsWith(TOO_MANY_REDIRECTS)) reply(response, 503, LEAVING);
  else reply(response, 307, LEAVING, { Location: `?${request.search}${REDIRECT_MARK}` });
}

/** No proxy repeats a POST. Other requests are left to it, since .NET drops its credentials at a redirect. */
export function turnAway(exchange: Exchange): void {
  if (exchange.request.method === "POST") redirectToSelf(exchange);
  else reply(exchange.response, 503, LEAVING);
}

/** The JavaScript client takes the first binary answer for the handshake, even an empty one. */
export function releasePoll({ transport }: Connection, exchange: Exchange): void {
  if (transport instanceof LongPollingTransport && !transport.hasWritten) redirectToSelf(exchange);
  else reply(exchange.response, 200);
}

/** Version 11 of the JavaScript client hangs for good if its first poll fails, but recovers from any later one. */
export function refuseNextPoll(connection: Connection, { response }: Exchange): void {
  connection.remove();
  reply(response, 200);
}
