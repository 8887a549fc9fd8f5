import type { IncomingMessage, ServerResponse } from "node:http";
import { randomId } from "@hubwire/support";
import { Connection } from "../connections/connection.ts";
import { ConnectionTable, sweepPeriodMs } from "../connections/connection-table.ts";
import type { ConnectionListener, ConnectionObserver, Credentials, Watcher } from "../connections/contracts.ts";
import { logEvent } from "../connections/events.ts";
import { type Ticket, tokenAt } from "../connections/ticket.ts";
import {
  type AdmittedRequest,
  type Exchange,
  factsOf,
  failRequest,
  type RequestFacts,
  type RequestTarget,
} from "../http/exchange.ts";
import { admitOrigin, answerPreflight, isPreflight } from "../http/origins.ts";
import type { ConnectionSettings } from "../settings.ts";
import { type Identity, isSameUser } from "../users/identity.ts";
import type { Packet } from "../wire/batch.ts";
import type { Transport } from "../wire/transport.ts";
import { WebSocketAcceptor } from "../wire/web-sockets.ts";
import { type Admission, overtaken } from "./admission.ts";
import { type Arrival, Checks, type Entry } from "./checks.ts";
import type { Destination, Step } from "./destination.ts";
import { Farewells } from "./farewells.ts";
import { Knocks } from "./knocks.ts";
import { releasePoll, turnAway } from "./leaving.ts";
import { memoryMsOf } from "./orders.ts";
import { Refusal } from "./refusal.ts";
import type { Relay, RelayedExchange } from "./relay.ts";

const SHUTTING_DOWN = new Refusal(503, "The server is shutting down. Connect again.");
const UNREACHABLE = new Refusal(503, "Another node may hold this connection, but cannot be reached. Try again.");
/** These two are only logged. Each wire protocol has its own answer for them. */
const UNKNOWN_TOKEN = { status: 404, text: "No connection has this token." };
const OTHER_USER = { status: 403, text: "The request came from another user than its connection's." };

/** What all paths of one server share. */
export interface ServerState {
  readonly relay: Relay | undefined;
  readonly observer: ConnectionObserver | undefined;
  readonly watcher: Watcher | undefined;
  readonly isClosing: boolean;
}

/** How a connection begins, once the door has found room for it. */
export interface Opening {
  readonly facts: RequestFacts;
  /** Creates the transport. Returns `undefined` if the request was invalid or its client has left. */
  start(connection: Connection): Transport | undefined;
  listen(connection: Connection): ConnectionListener;
}

/** How a wire protocol, modern or classic, answers the requests that carry a connection token. */
export interface RequestServer {
  /**
   * Runs on the node that holds the connection. `admission` is `undefined` for a relayed request, which another node
   * has checked, and wherever `Checks.needsConnection` has left the policies to `Door.readmit`.
   */
  serve(connection: Connection, exchange: Exchange, admission: Admission | undefined): void | Promise<void>;
  /** With `lastWords`, the application has disconnected the connection, and its client may not know yet. */
  serveAbsent(exchange: Exchange, lastWords?: readonly Packet[]): void | Promise<void>;
  refuseOtherUser(exchange: Exchange): void;
  /** True if the request asks for the connection's output, as a poll or a socket does. */
  listens(request: AdmittedRequest): boolean;
  /**
   * True if the request opens a WebSocket or event stream. An unused connection then moves to the node that received
   * the request, so that its traffic need not be relayed.
   */
  isLasting(request: AdmittedRequest): boolean;
}

/**
 * The checks for one path: origin, user, token expiry, policies and connection limits. Every kind of entry passes them
 * (modern HTTP, classic, raw endpoints, `accept` and relayed requests), and only this class adds connections. From then
 * on, each connection watches its own expiry and heartbeat.
 */
export class Door {
  readonly table: ConnectionTable;
  readonly checks: Checks;
  readonly webSockets: WebSocketAcceptor;
  private readonly farewells: Farewells;
  private readonly knocks: Knocks;

  constructor(
    /** Keeps this path's connection tokens apart from those of other paths. It is the same on every node. */
    private readonly namespace: string,
    readonly settings: ConnectionSettings,
    /** A modern path has one destination. A classic path has one for each of its hubs. */
    private readonly destinations: readonly Destination[],
    private readonly server: ServerState,
    private readonly requests: RequestServer,
  ) {
    this.table = new ConnectionTable(namespace, settings, server, (...removal) => this.onRemoved(...removal));
    this.checks = new Checks(settings, destinations, (refusal, identity, request) =>
      this.refused(refusal, identity, undefined, request),
    );
    this.farewells = new Farewells(memoryMsOf(settings), (token) => server.relay?.release(token, namespace));
    this.knocks = new Knocks(sweepPeriodMs(settings), (token) => this.knock(token));
    this.webSockets = new WebSocketAcceptor(settings);
  }

  /**
   * Sets CORS headers on a resource that needs no sign-in, such as the classic proxy script. Returns true if the
   * request was a preflight, which it has then answered.
   */
  async share(req: IncomingMessage, res: ServerResponse): Promise<boolean> {
    if (!(await admitOrigin(req, res, this.settings)) || !isPreflight(req)) return false;
    answerPreflight(req, res);
    return true;
  }

  /** Why the user cannot negotiate or connect now, if there is a reason. */
  private lackOfRoom(step: Step, { identity, wanted }: Admission, connection?: Connection): Refusal | undefined {
    let refusal = this.server.isClosing ? SHUTTING_DOWN : undefined;
    for (const destination of wanted) refusal ??= destination.lackOfRoom(step);
    return refusal && this.refused(refusal, identity, connection);
  }

  /** Tells the debug log and the inspector of a refusal, and returns it. */
  refused<Noted extends { status: number; text: string }>(
    refusal: Noted,
    identity?: Identity,
    connection?: Connection,
    request?: Credentials,
  ): Noted {
    const { status: code, text: reason } = refusal;
    const event = {
      event: "refusal",
      hub: this.namespace,
      connectionId: connection?.id,
      userId: identity?.userId,
      code,
      reason,
    } as const;
    logEvent(this.settings.logger, event);
    this.server.watcher?.onEvent(event, connection, request);
    return refusal;
  }

  /** Registers a negotiated connection, or returns a refusal. Resolves once every node can find its token. */
  async negotiate(
    ticket: Ticket & { token: string },
    target: RequestTarget,
    admission: Admission,
  ): Promise<Refusal | undefined> {
    const held = { ...ticket, token: tokenAt(target, ticket.token) };
    const connection = this.lackOfRoom("negotiate", admission) ?? (await this.hold(held, admission));
    return connection instanceof Refusal ? connection : void connection.note("negotiate");
  }

  /** Gives a negotiated connection its first transport. */
  open(connection: Connection, admission: Admission, { facts, start, listen }: Opening): Refusal | undefined {
    const refusal = this.lackOfRoom("open", admission, connection);
    if (refusal) return refusal;
    this.table.countAgainst(connection, admission.wanted);
    const transport = start(connection);
    if (transport) connection.open(transport, factsOf(facts), listen);
    return undefined;
  }

  /** Opens a connection that has no negotiation: a bare WebSocket, or a stream. */
  openDirectly(admission: Admission, opening: Opening): Refusal | undefined {
    const connection = this.add({ id: randomId() }, admission);
    if (connection instanceof Refusal) return connection;
    const refusal = this.open(connection, admission, opening);
    if (connection.state === "negotiated") connection.remove();
    return refusal;
  }

  /**
   * Updates a connection's claims from a later request by the same user, and adds the connection to the lobby of each
   * hub that the new claims allow.
   */
  renew(connection: Connection, { identity, allowed }: Admission): void {
    if (identity === connection.identity) return;
    connection.renew(identity);
    if (this.destinations.length > 1) for (const { lobby } of allowed) lobby.add(connection);
  }

  /** Lets an open classic connection count against one more hub of its path. */
  extend(connection: Connection, destination: Destination): Refusal | undefined {
    if (connection.countsAgainst.includes(destination)) return undefined;
    const refusal = destination.lackOfRoom("open");
    if (!refusal) this.table.countAgainst(connection, [...connection.countsAgainst, destination]);
    return refusal;
  }

  /** Checks a request that names a connection by its token, and brings it there, on this node or another. */
  async route(
    req: IncomingMessage,
    res: ServerResponse,
    target: RequestTarget,
    sentToken: string,
    entry: Entry,
  ): Promise<void> {
    const { checks } = this;
    const { relay } = this.server;
    const token = tokenAt(target, sentToken);
    const knocking = this.knocks.begin(token, res);
    let arrival: Arrival | undefined;
    let given: Admission | Refusal | undefined;
    try {
      arrival = await checks.identify(req, res, target, entry);
      if (!arrival) return;
      // A holder of an earlier release would check nothing.
      const isLeftToHolder =
        checks.needsConnection(arrival.exchange.request) && (this.table.find(token) || !(await relay?.hasOlderPeers()));
      if (!isLeftToHolder) given = await checks.admit(arrival.applicant);
    } finally {
      knocking.end();
    }
    const { exchange, applicant } = arrival;
    if (given instanceof Refusal) return given.answer(res);

    const local = this.table.find(token);
    if (local) return this.serve(local, exchange, given);
    if (this.farewells.get(token)) return this.serveEnded(token, exchange);
    const outcome = (await relay?.forward(token, this.namespace, exchange)) ?? "absent";
    if (outcome === "answered") return;
    if (outcome === "leaving") return turnAway(exchange);
    if (outcome === "unreachable") return this.refused(UNREACHABLE, applicant.identity).answer(res);
    const admission = given ?? (await checks.admit(applicant));
    if (admission instanceof Refusal) return admission.answer(res);
    if (outcome === "absent") {
      this.refused(UNKNOWN_TOKEN, admission.identity);
      return this.requests.serveAbsent(exchange);
    }
    const { ageMs = 0, ...ticket } = outcome;
    const since = Math.min(admission.since, performance.now() - ageMs);
    const taken = await this.hold({ ...ticket, token }, { ...admission, since });
    await (taken instanceof Refusal ? taken.answer(res) : this.serve(taken, exchange, admission));
  }

  /** Checks a request against the connection that this node holds for it. */
  readmit(
    connection: Connection,
    { request, response }: Exchange,
    asked: readonly Destination[],
    given: Admission | undefined,
  ): Promise<Admission | Refusal> {
    const knocking = this.knocks.begin(connection.ticket.token as string, response);
    return this.checks.readmit(connection, request, asked, given).finally(() => knocking.end());
  }

  /** Answers a request for a connection that has been removed. Its own user hears its farewell, if it has one. */
  serveEnded(token: string | undefined, exchange: Exchange): void | Promise<void> {
    const farewell = token === undefined ? undefined : this.farewells.get(token);
    const isHeard =
      farewell && isSameUser(farewell.identity, exchange.request.identity) && this.requests.listens(exchange.request);
    if (!isHeard) return this.requests.serveAbsent(exchange);
    this.farewells.delete(token as string);
    return this.requests.serveAbsent(exchange, farewell.lastWords);
  }

  /** Closes all connections, as `ConnectionTable.drain` does. */
  async close(drainMs: number): Promise<void> {
    await this.table.drain(drainMs);
    this.farewells.clear();
    this.knocks.stop();
  }

  private knock(token: string): void {
    const local = this.table.find(token);
    if (local) local.timers.onKnock();
    else this.server.relay?.knock(token, this.namespace);
  }

  private async serve(connection: Connection, exchange: Exchange, admission: Admission | undefined): Promise<void> {
    try {
      if (connection.state === "gone") await this.serveEnded(connection.ticket.token, exchange);
      else if (isSameUser(connection.identity, exchange.request.identity))
        await this.requests.serve(connection, exchange, admission);
      else {
        this.refused(OTHER_USER, exchange.request.identity, connection);
        this.requests.refuseOtherUser(exchange);
      }
    } catch (error) {
      failRequest(exchange.response);
      connection.fail(error);
    }
  }

  private async serveRelayed(token: string, exchange: RelayedExchange): Promise<void> {
    const { request } = exchange;
    const connection = this.table.find(token);
    if (!connection) return this.serveEnded(token, exchange);
    if (request.method === "GET") exchange.onEdgeLeaving(() => releasePoll(connection, exchange));
    const canMove = connection.isUnused && isSameUser(connection.identity, request.identity);
    if (!canMove || !this.requests.isLasting(request)) {
      return connection.run(() => this.serve(connection, exchange, undefined));
    }
    const { id, negotiateVersion, stateful } = connection.ticket;
    connection.remove();
    exchange.handOver({ id, negotiateVersion, stateful, ageMs: performance.now() - connection.createdAt });
  }

  private add(ticket: Ticket, admission: Admission): Connection | Refusal {
    const { identity, allowed, wanted, since } = admission;
    const refusal = overtaken(admission, ticket.id);
    if (refusal) return this.refused(refusal, identity);
    const connection = this.table.add(ticket, identity, wanted, since);
    for (const { lobby } of allowed) lobby.add(connection);
    for (const { host } of this.destinations) host?.onAdded(connection, admission.request);
    return connection;
  }

  private async hold(ticket: Ticket & { token: string }, admission: Admission): Promise<Connection | Refusal> {
    const connection = this.add(ticket, admission);
    if (connection instanceof Connection) await this.awaitRelayed(ticket.token);
    return connection;
  }

  /** A method of its own, so that the closure holds the token alone: a farewell keeps it after the connection. */
  private awaitRelayed(token: string): Promise<void> | undefined {
    return this.server.relay?.hold(token, this.namespace, {
      onKnock: () => this.table.find(token)?.timers.onKnock(),
      serve: (exchange) =>
        this.serveRelayed(token, exchange).catch((err: unknown) => {
          failRequest(exchange.response);
          this.settings.logger.error({ err }, "A request failed.");
        }),
    });
  }

  private onRemoved(connection: Connection, lastWords: readonly Packet[] | undefined): void {
    const { token } = connection.ticket;
    for (const { lobby } of this.destinations) lobby.delete(connection);
    if (token && lastWords && !this.server.isClosing) this.farewells.add(token, connection.identity, lastWords);
    else if (token) this.server.relay?.release(token, this.namespace);
  }
}
