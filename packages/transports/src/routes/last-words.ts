// How a client that was disconnected during an outage hears of it when it comes back.
import { isGone, queryValue } from "@hubwire/support";
import type { Applicant } from "../door/admission.ts";
import type { Destination } from "../door/destination.ts";
import type { Exchange } from "../http/exchange.ts";
import type { Batch, Packet } from "../wire/batch.ts";
import type { WebSocketAcceptor } from "../wire/web-sockets.ts";

const GREETING_MS = 1000;

/** Answers a resume or a poll with the packets, and ends it. */
export function sayLastWords(exchange: Exchange, packets: readonly Packet[], webSockets: WebSocketAcceptor): void {
  const { request, response } = exchange;
  if (isGone(response) || response.headersSent) return;
  if (request.isWebSocket) return sayOnSocket(exchange, packets, webSockets);
  const body = Buffer.concat(packets.map(({ payload }) => Buffer.from(payload)));
  response.writeHead(200, { "Content-Type": "application/octet-stream", "Content-Length": body.length });
  response.end(body);
}

/** Lets the client speak first. If the JavaScript client is closed in the middle of its resume, it stops twice. */
function sayOnSocket(exchange: Exchange, packets: readonly Packet[], webSockets: WebSocketAcceptor): void {
  let waiting: NodeJS.Timeout | undefined;
  const stopWaiting = (): void => {
    clearTimeout(waiting);
    waiting = undefined;
  };
  const say = (): void => {
    if (!waiting) return;
    stopWaiting();
    // In one frame, so that the client never takes itself for resumed.
    transport?.write([packets.reduce<Batch | undefined>((batch, packet) => packet.after(batch), undefined) as Batch]);
    transport?.end();
  };
  const transport = webSockets.accept(
    { onData: say, onDrain() {}, onPong() {}, onTransportEnd: stopWaiting },
    exchange,
  );
  if (transport) waiting = setTimeout(say, GREETING_MS);
}

/**
 * When `stayConnected` makes a new connection, it names the one that it has lost, and how long ago that began. This
 * gives the answer to its negotiation if the application has disconnected it for good since then.
 */
export function dismissalOfFormer(
  { request: { search }, identity, since }: Applicant,
  { disconnects }: Destination,
): object | undefined {
  const id = queryValue(search, "formerId");
  const ageMs = id ? Number(queryValue(search, "formerAgeMs")) : 0;
  const reasons = ageMs > 0 ? disconnects.since(since - ageMs, identity.userId, id) : [];
  const reason = reasons.find(({ allowReconnect }) => !allowReconnect);
  return reason && { error: reason.message ?? "The application has disconnected this client.", isDisconnected: true };
}
