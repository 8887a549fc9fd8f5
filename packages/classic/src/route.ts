import type { ServerResponse } from "node:http";
import { queryValue, randomId, reply, splitUrl } from "@hubwire/support";
import type { AdmittedRequest, Connection, Exchange, Packet, ServerState } from "@hubwire/transports";
import {
  type Admission,
  Door,
  type HostRequest,
  type RequestServer,
  type RequestTarget,
  type Route,
} from "@hubwire/transports/dialect";
import { COLLECTING_ACTIONS, Connections, transportOf } from "./connections.ts";
import { safeJson } from "./envelopes.ts";
import { diversion, negotiation } from "./negotiate.ts";
import { proxyScript } from "./proxy-script.ts";
import type { Service } from "./service.ts";
import { replyAs, TRANSPORTS } from "./transports.ts";

const ACTIONS = ["negotiate", "connect", "start", "reconnect", "poll", "send", "abort", "ping", "hubs", "js"];
const OTHER_USER = "Unrecognized user identity.  The user identity cannot change during an active SignalR connection.";
const BAD_TOKEN = "The ConnectionId is in the incorrect format.";

/** The HTTP side of classic SignalR for one path: all that can be answered without the connection. */
export class ClassicRoute implements Route, RequestServer {
  readonly actions: ReadonlySet<string> = new Set(ACTIONS);
  readonly allowsDetours = true;
  readonly door: Door;
  private readonly connections: Connections;

  constructor(
    namespace: string,
    private readonly service: Service,
    server: ServerState,
    private readonly publicPath: string | undefined,
  ) {
    this.door = new Door(namespace, service.settings, service.destinations, server, this);
    this.connections = new Connections(service, this.door);
  }

  async handle(req: HostRequest, res: ServerResponse, target: RequestTarget): Promise<void> {
    const { action } = target;
    const { hubs } = this.service;
    const { search } = splitUrl(req.url);
    if (action === "hubs" || action === "js") {
      if (hubs.length === 0) return reply(res, 404, "A PersistentConnection has no proxy script.");
      if (await this.door.share(req, res)) return;
      return replyAs("javascript", res, proxyScript(this.baseUrl(req), hubs));
    }
    // JSONP would let any page read the answers, whatever `origins` says.
    if (queryValue(search, "callback")) return reply(res, 403, "Forbidden: JSONP is disabled.");
    const entry = { body: "form", asked: this.connections.listedIn(search) } as const;
    const token = queryValue(search, "connectionToken") ?? "";
    const fault = this.faultIn(search, token);
    if (!fault && action !== "ping" && action !== "negotiate") return this.door.route(req, res, target, token, entry);
    const received = await this.door.checks.receive(req, res, target, entry);
    if (!received) return;
    if (action === "ping") replyAs("json", res, '{ "Response": "pong" }');
    else if (action === "negotiate") await this.negotiate(req, target, received.exchange, received.admission);
    else reply(res, 400, fault);
  }

  listens({ action }: AdmittedRequest): boolean {
    return COLLECTING_ACTIONS.includes(action);
  }

  isLasting(request: AdmittedRequest): boolean {
    return request.action === "connect" && transportOf(request) !== "longpolling";
  }

  refuseOtherUser({ response }: Exchange): void {
    reply(response, 403, OTHER_USER);
  }

  async serve(connection: Connection, exchange: Exchange, admission: Admission | undefined): Promise<void> {
    if ((await this.connections.serve(connection, exchange, admission)) === "gone")
      await this.door.serveEnded(connection.ticket.token, exchange);
  }

  async serveAbsent(exchange: Exchange, lastWords?: readonly Packet[]): Promise<void> {
    const { action } = exchange.request;
    if (action === "abort") reply(exchange.response, 200);
    else if (["connect", "start", "send"].includes(action)) reply(exchange.response, 400, BAD_TOKEN);
    else await this.connections.turnAway(exchange, lastWords?.[0]);
  }

  /** What keeps a request from naming a connection, if anything does. */
  private faultIn(search: string, token: string): string | undefined {
    const transport = TRANSPORTS.get(transportOf({ search }));
    if (!transport || !this.service.settings.transports.includes(transport))
      return "Protocol error: Unknown transport.";
    if (!token) return "Protocol error: Missing connection token.";
    return /^[\w-]{22}$/.test(token) ? undefined : BAD_TOKEN;
  }

  /** Where the path is mounted, as the client sees it. */
  private baseUrl(req: HostRequest): string {
    return this.publicPath ?? splitUrl(req.originalUrl ?? req.url).path.replace(/\/[^/]+\/?$/, "");
  }

  private async negotiate(
    req: HostRequest,
    target: RequestTarget,
    { request, response }: Exchange,
    admission: Admission,
  ): Promise<void> {
    const { settings } = this.service;
    const decided = await settings.negotiate?.(req);
    if (decided) return replyAs("json", response, safeJson(diversion(decided)));
    const ticket = { id: randomId(), token: randomId() };
    const refusal = await this.door.negotiate(ticket, target, admission);
    if (refusal) return refusal.answer(response);
    const asked = queryValue(request.search, "clientProtocol");
    replyAs("json", response, safeJson(negotiation(this.baseUrl(req), asked, ticket, settings)));
  }
}
