import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { breakOffRefusal, isGone, NO_CACHE_HEADERS, queryValue, reply, replyJson, splitUrl } from "@hubwire/support";
import { closeReason } from "../connections/close-reason.ts";
import type { Connection } from "../connections/connection.ts";
import type { Admission } from "../door/admission.ts";
import type { Entry } from "../door/checks.ts";
import type { Destination } from "../door/destination.ts";
import { Door, type Opening, type RequestServer, type ServerState } from "../door/door.ts";
import { refuseNextPoll } from "../door/leaving.ts";
import { NOT_SIGNED_IN, Refusal } from "../door/refusal.ts";
import type { AdmittedRequest, Exchange, RequestTarget } from "../http/exchange.ts";
import { isWebSocketUpgrade } from "../http/upgrades.ts";
import type { ConnectionSettings, HttpTransportName } from "../settings.ts";
import type { Identity } from "../users/identity.ts";
import type { Packet } from "../wire/batch.ts";
import { DuplexTransport } from "../wire/duplex.ts";
import { LongPollingTransport } from "../wire/long-polling.ts";
import { EventStreamTransport } from "../wire/server-sent-events.ts";
import type { Transport } from "../wire/transport.ts";
import { dismissalOfFormer, sayLastWords } from "./last-words.ts";
import { negotiate } from "./negotiate.ts";
import { closeIfOutdated, refresh, refreshToken, refuseRefresh } from "./refresh.ts";
import type { Route } from "./router.ts";

const OTHER_USER = new Refusal(403, "The user associated with this connection changed.");

/** What a request and its negotiation would have settled, for a stream that has neither. */
interface StreamOptions {
  search?: string;
  params?: RequestTarget["params"];
  onOpen?(connectionId: string): void;
}

function transportOf({ headers, isWebSocket }: Pick<AdmittedRequest, "headers" | "isWebSocket">): HttpTransportName {
  if (isWebSocket) return "WebSockets";
  return headers.accept?.toLowerCase().includes("text/event-stream") ? "ServerSentEvents" : "LongPolling";
}

/**
 * Version 11 of the JavaScript client throws an uncaught error if its first poll is refused, but survives one that breaks.
 * Only the connection's own node could tell a first poll from a later one.
 */
function crashesAtRefusedPoll({ headers }: IncomingMessage): boolean {
  const agent = String(headers["x-signalr-user-agent"] ?? headers["user-agent"]);
  return Number(/^Microsoft SignalR\/(\d+)\..*; (?:NodeJS|Browser);/.exec(agent)?.[1]) >= 11;
}

/** The HTTP side of ASP.NET Core SignalR for one path: negotiate, refresh and the three transports. */
export class Endpoint implements Route, RequestServer {
  readonly actions: ReadonlySet<string> = new Set(["negotiate", "refresh"]);
  readonly door: Door;
  private readonly settings: ConnectionSettings;
  private readonly destinations: readonly Destination[];

  constructor(
    namespace: string,
    destination: Destination,
    server: ServerState,
    private readonly listen: Opening["listen"],
  ) {
    this.settings = destination.settings;
    this.destinations = [destination];
    this.door = new Door(namespace, this.settings, this.destinations, server, this);
  }

  async handle(req: IncomingMessage, res: ServerResponse, target: RequestTarget): Promise<void> {
    const { action } = target;
    const entry: Entry = { body: action === "" ? "bytes" : "nothing" };
    const methods = action === "" ? ["GET", "POST", "DELETE"] : ["POST"];
    const { search } = splitUrl(req.url);
    const token = action === "refresh" ? refreshToken(req.headers, search) : queryValue(search, "id");
    if (
      req.method === "GET" &&
      action === "" &&
      transportOf({ headers: req.headers, isWebSocket: isWebSocketUpgrade(req) }) === "LongPolling"
    ) {
      for (const [name, value] of NO_CACHE_HEADERS) res.setHeader(name, value);
      // A client with a token must be able to read a 401, which it answers with a fresh one.
      if (crashesAtRefusedPoll(req)) breakOffRefusal(res, req.headers.authorization ? [401] : []);
    }
    if (token && action !== "negotiate" && methods.includes(req.method as string)) {
      return this.door.route(req, res, target, token, entry);
    }
    const received = await this.door.checks.receive(req, res, target, entry);
    if (!received) return;
    const { exchange, admission } = received;
    const { request } = exchange;
    if (!token && action === "" && request.isWebSocket && this.acceptsBareSockets) {
      return this.door.openDirectly(admission, this.opening("WebSockets", exchange))?.answer(res);
    }
    if (!methods.includes(request.method)) return reply(res, 405, "", { Allow: methods.join(", ") });
    if (action === "negotiate") return this.negotiate(req, target, exchange, admission);
    if (action === "refresh") return refuseRefresh(res, "missing_connection_token");
    if (!request.isWebSocket) return reply(res, 400, "Connection ID required");
    if (this.settings.negotiate)
      return this.refuse(exchange, 400, "This hub needs negotiation. Turn skipNegotiation off.");
    this.refuseTransport("WebSockets", exchange);
  }

  private refuse({ request, response }: Exchange, status: number, text: string): void {
    this.door.refused({ status, text }, request.identity);
    reply(response, status, text);
  }

  private refuseTransport(name: HttpTransportName, exchange: Exchange): void {
    this.refuse(exchange, 404, `${name} transport not supported by this end point type`);
  }

  /** Runs a connection over any stream. Returns the reason if it may not. */
  async acceptStream(stream: Duplex, identity: Identity, options: StreamOptions = {}): Promise<string | undefined> {
    const { search = "", params, onOpen } = options;
    const facts = { headers: {}, search, params, remoteAddress: (stream as { remoteAddress?: string }).remoteAddress };
    const admission = await this.door.checks.admit(
      { identity, request: facts, since: performance.now(), asked: [] },
      true,
    );
    if (admission instanceof Refusal) return admission.text;
    const refusal = this.door.openDirectly(admission, {
      facts,
      start: (connection) => (stream.destroyed ? undefined : new DuplexTransport(connection, stream)),
      listen: (connection) => {
        onOpen?.(connection.id);
        return this.listen(connection);
      },
    });
    return refusal?.text;
  }

  private get acceptsBareSockets(): boolean {
    return !this.settings.negotiate && this.settings.transports.includes("WebSockets");
  }

  private async negotiate(
    req: IncomingMessage,
    target: RequestTarget,
    { request, response }: Exchange,
    admission: Admission,
  ): Promise<void> {
    const dismissal = dismissalOfFormer(admission, this.destinations[0] as Destination);
    if (dismissal) return replyJson(response, 200, dismissal);
    const decided = await this.settings.negotiate?.(req);
    if (decided) return replyJson(response, 200, decided);
    const outcome = negotiate(request, this.settings);
    if ("error" in outcome) return replyJson(response, 200, outcome);
    const refusal = await this.door.negotiate(outcome.ticket, target, admission);
    if (refusal) refusal.answer(response);
    else replyJson(response, 200, outcome.answer);
  }

  listens(request: AdmittedRequest): boolean {
    return request.method === "GET" && transportOf(request) !== "ServerSentEvents";
  }

  isLasting(request: AdmittedRequest): boolean {
    return request.method === "GET" && transportOf(request) !== "LongPolling";
  }

  refuseOtherUser({ request, response }: Exchange): void {
    const isSignedIn = request.identity.user !== undefined;
    if (request.action === "refresh") refuseRefresh(response, isSignedIn ? "user_changed" : "invalid_token");
    else (isSignedIn ? OTHER_USER : NOT_SIGNED_IN).answer(response);
  }

  async serve(connection: Connection, exchange: Exchange, given: Admission | undefined): Promise<void> {
    const { request, response } = exchange;
    if (this.door.checks.needsConnection(request)) {
      const admission = await this.door.readmit(connection, exchange, [], given);
      if (admission instanceof Refusal && request.action === "refresh") closeIfOutdated(connection, request, admission);
      if (admission instanceof Refusal) return admission.answer(response);
      if (connection.state === "gone") return this.door.serveEnded(connection.ticket.token, exchange);
    }
    if (request.action === "refresh") return refresh(connection, exchange);
    if (request.method === "GET") return this.attach(connection, exchange);
    const transport = connection.transport;
    if (request.method === "DELETE") {
      if (!(transport instanceof LongPollingTransport)) {
        return reply(response, 400, "Cannot terminate this connection using the DELETE endpoint.");
      }
      connection.close(closeReason("clientLeft"));
      connection.remove(true);
      return reply(response, 202);
    }
    if (connection.transportName === "WebSockets") {
      return reply(response, 405, "POST requests are not allowed for WebSocket connections.");
    }
    if (connection.state === "closing") return reply(response, 404);
    connection.posts.accept(exchange);
  }

  private attach(connection: Connection, exchange: Exchange): void | Promise<void> {
    const { request, response } = exchange;
    const name = transportOf(request);
    if (isGone(response) || response.headersSent) return;
    if (!this.settings.transports.includes(name)) return this.refuseTransport(name, exchange);
    const identity = connection.identityAfter(request);
    if (connection.state === "negotiated") {
      if (name === "LongPolling" && this.door.table.isClosing) return refuseNextPoll(connection, exchange);
      connection.renew(identity);
      // Both identities have passed the policy already, on this node or on the one that relayed the request.
      const admission = {
        identity,
        request,
        allowed: this.destinations,
        wanted: this.destinations,
        since: connection.createdAt,
        asked: [],
      };
      return this.door.open(connection, admission, this.opening(name, exchange))?.answer(response);
    }
    if (name !== connection.transportName) return reply(response, 400, "Cannot change transports mid-connection");
    connection.renew(identity);
    if (connection.transport instanceof LongPollingTransport) return connection.transport.poll(response);
    if (connection.state === "closing") {
      // Its client has lost the socket that the farewell went to.
      if (connection.dismissal && connection.resumes !== "never") connection.remove();
      return this.door.serveEnded(connection.ticket.token, exchange);
    }
    if (connection.resumes === "never") return reply(response, 409);
    const transport = this.door.webSockets.accept(connection, exchange);
    if (transport) connection.resume(transport);
  }

  private opening(name: HttpTransportName, exchange: Exchange): Opening {
    const start = (connection: Connection): Transport | undefined => this.startTransport(name, connection, exchange);
    return { facts: exchange.request, start, listen: this.listen };
  }

  private startTransport(name: HttpTransportName, connection: Connection, exchange: Exchange): Transport | undefined {
    if (isGone(exchange.response) || exchange.response.headersSent) return undefined;
    if (name === "WebSockets") return this.door.webSockets.accept(connection, exchange);
    if (name === "ServerSentEvents") return new EventStreamTransport(connection, exchange.response);
    reply(exchange.response, 200, "", { "Content-Type": "application/octet-stream" });
    return new LongPollingTransport(connection, this.settings.pollTimeoutMs);
  }

  serveAbsent(exchange: Exchange, lastWords?: readonly Packet[]): void {
    const { request, response } = exchange;
    if (lastWords) sayLastWords(exchange, lastWords, this.door.webSockets);
    else if (request.action === "refresh") refuseRefresh(response, "connection_not_found");
    else reply(response, 404, "No Connection with that ID");
  }
}
