import type { ServerResponse } from "node:http";
import {
  type AdmittedRequest,
  type Connection,
  ConnectionTable,
  Directory,
  type Exchange,
  type HostRequest,
  identifyRequest,
  localExchange,
  queryValue,
  type RequestServer,
  type Route,
  randomId,
  reply,
  SERVER_FAILURE,
  type Surroundings,
  splitUrl,
} from "@hubwire/transports";
import { Connections, transportOf } from "./connections.ts";
import { safeJson } from "./envelopes.ts";
import { diversion, negotiation } from "./negotiate.ts";
import { proxyScript } from "./proxy-script.ts";
import type { Service } from "./service.ts";
import { replyAs, TRANSPORTS } from "./transports.ts";

const ACTIONS = ["negotiate", "connect", "start", "reconnect", "poll", "send", "abort", "ping", "hubs", "js"];
const BAD_TOKEN = "The ConnectionId is in the incorrect format.";

/** Where the path is mounted, as the client sees it. */
function baseUrl(req: HostRequest): string {
  return splitUrl(req.originalUrl ?? req.url).path.replace(/\/[^/]+\/?$/, "");
}

/** The HTTP side of classic SignalR for one path: all that can be answered without the connection. */
export class ClassicRoute implements Route, RequestServer {
  readonly actions: ReadonlySet<string> = new Set(ACTIONS);
  readonly table: ConnectionTable;
  private readonly directory: Directory;
  private readonly connections: Connections;

  constructor(
    scope: string,
    private readonly service: Service,
    surroundings: Surroundings,
  ) {
    this.table = new ConnectionTable(scope, service.settings, surroundings);
    this.directory = new Directory(this.table, surroundings.relay, this);
    this.connections = new Connections(service, this.table);
  }

  async handle(req: HostRequest, res: ServerResponse, action: string): Promise<void> {
    const { settings, hubs } = this.service;
    const { search } = splitUrl(req.url);
    if (action === "hubs" || action === "js") {
      if (hubs.length === 0) return reply(res, 404, "A PersistentConnection has no proxy script.");
      return replyAs("javascript", res, proxyScript(baseUrl(req), hubs));
    }
    // JSONP would let any page read the answers, whatever `origins` says.
    if (queryValue(search, "callback")) return reply(res, 403, "Forbidden: JSONP is disabled.");
    const identity = await identifyRequest(req, res, settings);
    if (!identity) return;
    const exchange = localExchange(req, res, action, identity, "form");
    if (!exchange) return;
    if (action === "negotiate" || action === "ping") {
      if (!(await this.connections.admit(exchange, identity))) return;
      return action === "ping" ? replyAs("json", res, '{ "Response": "pong" }') : this.negotiate(req, exchange);
    }

    const transport = TRANSPORTS.get(transportOf(exchange.request));
    if (!transport || !settings.transports.includes(transport))
      return reply(res, 400, "Protocol error: Unknown transport.");
    const token = queryValue(search, "connectionToken");
    if (!token) return reply(res, 400, "Protocol error: Missing connection token.");
    if (!/^[\w-]{22}$/.test(token)) return reply(res, 400, BAD_TOKEN);
    await this.directory.route(token, exchange);
  }

  isLasting(request: AdmittedRequest): boolean {
    return request.action === "connect" && transportOf(request) !== "longpolling";
  }

  serve(connection: Connection, exchange: Exchange): void {
    this.connections.serve(connection, exchange).then(
      (outcome) => outcome === "gone" && this.serveAbsent(exchange),
      (error: unknown) => {
        reply(exchange.response, 500, SERVER_FAILURE);
        connection.fail(error);
      },
    );
  }

  serveAbsent(exchange: Exchange): void {
    const { action } = exchange.request;
    if (action === "abort") reply(exchange.response, 200);
    else if (["connect", "start", "send"].includes(action)) reply(exchange.response, 400, BAD_TOKEN);
    else this.connections.turnAway(exchange);
  }

  private async negotiate(req: HostRequest, { request, response }: Exchange): Promise<void> {
    const { settings } = this.service;
    const decided = await settings.negotiate?.(req);
    if (decided) return replyAs("json", response, safeJson(diversion(decided)));
    const refusal = this.table.refusal("negotiate");
    if (refusal) return reply(response, 503, refusal);
    const ticket = { id: randomId(), token: randomId() };
    await this.directory.hold(ticket, request.identity);
    const asked = queryValue(request.search, "clientProtocol");
    replyAs("json", response, safeJson(negotiation(baseUrl(req), asked, ticket, settings)));
  }
}
