import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { closeReason } from "../close-reason.ts";
import type { Connection, ConnectionListener } from "../connection.ts";
import { ConnectionTable, type Surroundings } from "../connection-table.ts";
import { type Identity, isSameUser, newerOf } from "../identity.ts";
import { DuplexTransport } from "../kinds/duplex.ts";
import { LongPollingTransport, POLL_HEADERS } from "../kinds/long-polling.ts";
import { EventStreamTransport } from "../kinds/server-sent-events.ts";
import { WebSocketAcceptor } from "../kinds/web-sockets.ts";
import { randomId } from "../random-id.ts";
import type { ConnectionSettings, HttpTransportName } from "../settings.ts";
import type { Transport } from "../transport.ts";
import { Directory, type RequestServer } from "./directory.ts";
import {
  type AdmittedRequest,
  type Exchange,
  factsOf,
  localExchange,
  queryValue,
  reply,
  replyJson,
} from "./exchange.ts";
import { identifyRequest, type Policy, passes, refuse } from "./gate.ts";
import { refuseNextPoll } from "./leaving.ts";
import { negotiate } from "./negotiate.ts";
import { refresh, refreshToken, refuseRefresh } from "./refresh.ts";
import type { Route } from "./router.ts";

interface EndpointOptions {
  readonly scope: string;
  readonly settings: ConnectionSettings;
  readonly policy: Policy | undefined;
  listen(connection: Connection): ConnectionListener;
}

function transportOf({ headers, isWebSocket }: AdmittedRequest): HttpTransportName {
  if (isWebSocket) return "WebSockets";
  return headers.accept?.toLowerCase().includes("text/event-stream") ? "ServerSentEvents" : "LongPolling";
}

/** The HTTP side of ASP.NET Core SignalR for one path: negotiate, refresh and the three transports. */
export class Endpoint implements Route, RequestServer {
  readonly actions: ReadonlySet<string> = new Set(["negotiate", "refresh"]);
  readonly table: ConnectionTable;
  private readonly settings: ConnectionSettings;
  private readonly directory: Directory;
  private readonly webSockets: WebSocketAcceptor;

  constructor(
    private readonly options: EndpointOptions,
    surroundings: Surroundings,
  ) {
    this.settings = options.settings;
    this.table = new ConnectionTable(options.scope, options.settings, surroundings);
    this.directory = new Directory(this.table, surroundings.relay, this);
    this.webSockets = new WebSocketAcceptor(options.settings);
  }

  async handle(req: IncomingMessage, res: ServerResponse, action: string): Promise<void> {
    const identity = await identifyRequest(req, res, this.settings);
    if (!identity) return;
    if (!(await passes(this.options.policy, identity.user, this.settings))) return refuse(res, identity.user);
    const exchange = localExchange(req, res, action, identity, action === "" ? "bytes" : "nothing");
    if (!exchange) return;
    const { request } = exchange;
    const methods = action === "" ? ["GET", "POST", "DELETE"] : ["POST"];
    if (!methods.includes(request.method)) return reply(res, 405, "", { Allow: methods.join(", ") });
    if (action === "negotiate") return this.negotiate(req, exchange);
    if (request.method === "GET" && transportOf(request) === "LongPolling") res.setHeaders(POLL_HEADERS);

    const token = action === "refresh" ? refreshToken(request) : queryValue(request.search, "id");
    if (token) return this.directory.route(token, exchange);
    if (action === "refresh") return refuseRefresh(res, "missing_connection_token");
    if (!request.isWebSocket) return reply(res, 400, "Connection ID required");
    if (this.settings.negotiate) return reply(res, 400, "This hub needs negotiation. Turn skipNegotiation off.");
    const connection = this.table.add({ id: randomId() }, identity);
    this.attach(connection, exchange);
    if (connection.state === "negotiated") connection.remove();
  }

  /** Runs a connection over any stream. Returns the reason if it may not. */
  async acceptStream(stream: Duplex, identity: Identity): Promise<string | undefined> {
    if (!(await passes(this.options.policy, identity.user, this.settings))) {
      return identity.user ? "This user is not allowed here." : "This hub needs a signed-in user.";
    }
    const refusal = this.table.refusal("open");
    if (refusal || stream.destroyed) return refusal;
    const connection = this.table.add({ id: randomId() }, identity);
    const facts = { headers: {}, search: "", remoteAddress: (stream as { remoteAddress?: string }).remoteAddress };
    connection.open(new DuplexTransport(connection, stream), facts, this.options.listen);
    return undefined;
  }

  private async negotiate(req: IncomingMessage, { request, response }: Exchange): Promise<void> {
    const decided = await this.settings.negotiate?.(req);
    if (decided) return replyJson(response, 200, decided);
    const refusal = this.table.refusal("negotiate");
    if (refusal) return reply(response, 503, refusal);
    const outcome = negotiate(request, this.settings);
    if ("error" in outcome) return replyJson(response, 200, outcome);
    await this.directory.hold(outcome.ticket, request.identity);
    replyJson(response, 200, outcome.answer);
  }

  isLasting(request: AdmittedRequest): boolean {
    return request.method === "GET" && transportOf(request) !== "LongPolling";
  }

  serve(connection: Connection, exchange: Exchange): void {
    const { request, response } = exchange;
    if (connection.state === "gone") return this.serveAbsent(exchange);
    if (request.action === "refresh") return refresh(connection, exchange);
    if (!isSameUser(connection.identity, request.identity)) {
      return refuse(response, request.identity.user, "The user associated with this connection changed.");
    }
    if (request.method === "GET") return this.attach(connection, exchange);
    const transport = connection.transport;
    if (request.method === "DELETE") {
      if (!(transport instanceof LongPollingTransport)) {
        return reply(response, 400, "Cannot terminate this connection using the DELETE endpoint.");
      }
      connection.close(closeReason("clientLeft"));
      connection.remove();
      return reply(response, 202);
    }
    if (connection.transportName === "WebSockets") {
      return reply(response, 405, "POST requests are not allowed for WebSocket connections.");
    }
    if (connection.state === "closing") return reply(response, 404);
    connection.posts.accept(exchange);
  }

  private attach(connection: Connection, exchange: Exchange): void {
    const { request, response } = exchange;
    const name = transportOf(request);
    if (response.destroyed || response.headersSent) return;
    if (!this.settings.transports.includes(name)) {
      return reply(response, 404, `${name} transport not supported by this end point type`);
    }
    if (connection.state === "negotiated") {
      if (name === "LongPolling" && this.table.isClosing) return refuseNextPoll(connection, exchange);
      const refusal = this.table.refusal("open");
      if (refusal) return reply(response, 503, refusal);
      connection.identity = newerOf(connection.identity, request.identity);
      const transport = this.startTransport(name, connection, exchange);
      if (transport) connection.open(transport, factsOf(request), this.options.listen);
      return;
    }
    if (name !== connection.transportName) return reply(response, 400, "Cannot change transports mid-connection");
    connection.identity = newerOf(connection.identity, request.identity);
    if (connection.transport instanceof LongPollingTransport) return connection.transport.poll(response);
    if (connection.state === "closing") return this.serveAbsent(exchange);
    if (connection.resumes === "never") return reply(response, 409);
    const transport = this.webSockets.accept(connection, exchange);
    if (transport) connection.resume(transport);
  }

  private startTransport(name: HttpTransportName, connection: Connection, exchange: Exchange): Transport | undefined {
    if (name === "WebSockets") return this.webSockets.accept(connection, exchange);
    if (name === "ServerSentEvents") return new EventStreamTransport(connection, exchange.response);
    reply(exchange.response, 200, "", { "Content-Type": "application/octet-stream" });
    return new LongPollingTransport(connection, this.settings.pollTimeoutMs);
  }

  serveAbsent({ request, response }: Exchange): void {
    if (request.action === "refresh") refuseRefresh(response, "connection_not_found");
    else reply(response, 404, "No Connection with that ID");
  }
}
