// How a client that was disconnected during an outage hears of it when it comes back.
import { isGone, queryValue } from "@hubwire/support";
import type { Destination } from "../door/destination.ts";
import type { AdmittedRequest, Exchange } from "../http/exchange.ts";
import type { Packet } from "../wire/batch.ts";
import type { TransportOwner } from "../wire/transport.ts";
import type { WebSocketAcceptor } from "../wire/web-sockets.ts";

const DEAF: TransportOwner = { onData() {}, onDrain() {}, onPong() {}, onTransportEnd() {} };

/** Answers a resume or a poll with the packets, and ends it. */
export function sayLastWords(exchange: Exchange, packets: readonly Packet[], webSockets: WebSocketAcceptor): void {
  const { request, response } = exchange;
  if (isGone(response) || response.headersSent) return;
  if (request.isWebSocket) {
    const transport = webSockets.accept(DEAF, exchange);
    transport?.write(packets.map((packet) => packet.after(undefined)));
    return transport?.end();
  }
  const body = Buffer.concat(packets.map(({ payload }) => Buffer.from(payload)));
  response.writeHead(200, { "Content-Type": "application/octet-stream", "Content-Length": body.length });
  response.end(body);
}

/**
 * When `stayConnected` makes a new connection, it names the one that it has lost, and how long ago that began. This
 * gives the answer to its negotiation if the application has disconnected it for good since then.
 */
export function dismissalOfFormer(
  { search, identity }: AdmittedRequest,
  { disconnects }: Destination,
): object | undefined {
  const id = queryValue(search, "formerId");
  const ageMs = id ? Number(queryValue(search, "formerAgeMs")) : 0;
  const reasons = ageMs > 0 ? disconnects.since(performance.now() - ageMs, identity.userId, id) : [];
  const reason = reasons.find(({ allowReconnect }) => !allowReconnect);
  return reason && { error: reason.message ?? "The application has disconnected this client.", isDisconnected: true };
}
