import type { Connection } from "../connection.ts";
import type { ConnectionTable } from "../connection-table.ts";
import { type Identity, isSameUser } from "../identity.ts";
import type { Ticket } from "../ticket.ts";
import { type AdmittedRequest, type Exchange, reply } from "./exchange.ts";
import { releasePoll, turnAway } from "./leaving.ts";
import type { Relay, RelayedExchange } from "./relay.ts";

/** A wire protocol's answers to requests that carry a token. */
export interface RequestServer {
  /** Runs on the node that holds the connection. */
  serve(connection: Connection, exchange: Exchange): void;
  serveAbsent(exchange: Exchange): void;
  /** Whether the request opens a socket or stream, which is better served where it landed than relayed. */
  isLasting(request: AdmittedRequest): boolean;
}

/** Brings each request to its connection, on this node or another. */
export class Directory {
  constructor(
    private readonly table: ConnectionTable,
    private readonly relay: Relay | undefined,
    private readonly server: RequestServer,
  ) {}

  /** Adds a connection, and resolves once every node can find it. */
  async hold(ticket: Ticket & { token: string }, identity: Identity): Promise<Connection> {
    const connection = this.table.add(ticket, identity);
    await this.relay?.hold(ticket.token, this.table.scope, (exchange) => this.serveRelayed(connection, exchange));
    return connection;
  }

  async route(token: string, exchange: Exchange): Promise<void> {
    const local = this.table.find(token);
    if (local) return this.server.serve(local, exchange);
    const outcome = (await this.relay?.forward(token, this.table.scope, exchange)) ?? "absent";
    if (outcome === "answered") return;
    if (outcome === "absent") return this.server.serveAbsent(exchange);
    if (outcome === "leaving") return turnAway(exchange);
    if (outcome === "unreachable") {
      return reply(exchange.response, 503, "Another node may hold this connection, but cannot be reached. Try again.");
    }
    this.server.serve(await this.hold({ ...outcome, token }, exchange.request.identity), exchange);
  }

  private serveRelayed(connection: Connection, exchange: RelayedExchange): void {
    const { request } = exchange;
    if (request.method === "GET") exchange.onEdgeLeaving(() => releasePoll(connection, exchange));
    if (!this.server.isLasting(request) || !connection.isUnused || !isSameUser(connection.identity, request.identity)) {
      return this.server.serve(connection, exchange);
    }
    const { id, negotiateVersion, stateful } = connection.ticket;
    connection.remove();
    exchange.handOver({ id, negotiateVersion, stateful });
  }
}
