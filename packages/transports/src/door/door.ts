import type { IncomingMessage, ServerResponse } from "node:http";
import { randomId } from "@hubwire/support";
import type { Connection } from "../connections/connection.ts";
import { ConnectionTable } from "../connections/connection-table.ts";
import type { ConnectionListener, ConnectionObserver, Watcher } from "../connections/contracts.ts";
import { logEvent } from "../connections/events.ts";
import { type Ticket, tokenAt } from "../connections/ticket.ts";
import {
  type AdmittedRequest,
  type BodyNeed,
  type Exchange,
  factsOf,
  failRequest,
  localExchange,
  type RequestFacts,
  type RequestTarget,
} from "../http/exchange.ts";
import { admitOrigin, answerPreflight, isPreflight } from "../http/origins.ts";
import type { ConnectionSettings } from "../settings.ts";
import { expiryOf, type Identity, isSameUser } from "../users/identity.ts";
import { passes } from "../users/policy.ts";
import type { Transport } from "../wire/transport.ts";
import { WebSocketAcceptor } from "../wire/web-sockets.ts";
import { authenticate } from "./authenticate.ts";
import type { Destination, Step } from "./destination.ts";
import { releasePoll, turnAway } from "./leaving.ts";
import { EXPIRED, NOT_ALLOWED, NOT_SIGNED_IN, Refusal } from "./refusal.ts";
import type { Relay, RelayedExchange } from "./relay.ts";

const SHUTTING_DOWN = new Refusal(503, "The server is shutting down. Connect again.");
const DISCONNECTED = new Refusal(403, "The application has disconnected this user.");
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

/** Proof that a user has passed the door. Nothing can be negotiated or opened without it. */
export interface Admission {
  readonly identity: Identity;
  /** The destinations whose policies admit the user. */
  readonly allowed: readonly Destination[];
  /** The allowed destinations that the client asked for. The connection counts towards their limits. */
  readonly wanted: readonly Destination[];
  /** When the policies began to run, by `performance.now()`. A late `disconnect` from after that applies. */
  readonly since: number;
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
   * Runs on the node that holds the connection. `admission` is `undefined` for a relayed request, because the node that
   * received the request has already checked it.
   */
  serve(connection: Connection, exchange: Exchange, admission: Admission | undefined): void | Promise<void>;
  serveAbsent(exchange: Exchange): void | Promise<void>;
  refuseOtherUser(exchange: Exchange): void;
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
  readonly webSockets: WebSocketAcceptor;

  constructor(
    /** Keeps this path's connection tokens apart from those of other paths. It is the same on every node. */
    private readonly namespace: string,
    readonly settings: ConnectionSettings,
    /** A modern path has one destination. A classic path has one for each of its hubs. */
    private readonly destinations: readonly Destination[],
    private readonly server: ServerState,
    private readonly requests: RequestServer,
  ) {
    this.table = new ConnectionTable(namespace, settings, server, (connection) => this.onRemoved(connection));
    this.webSockets = new WebSocketAcceptor(settings);
  }

  /** Checks the origin and finds the user. Returns `undefined` if it has answered the request itself. */
  async receive(
    req: IncomingMessage,
    res: ServerResponse,
    target: RequestTarget,
    body: BodyNeed,
  ): Promise<Exchange | undefined> {
    const identity = await authenticate(req, res, this.settings);
    if (identity instanceof Refusal) return void this.refused(identity).answer(res);
    return identity && localExchange(req, res, target, identity, body);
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

  /**
   * Checks the user's expiry and the policies. `asked` lists the destinations that the client named, of which at least
   * one must admit the user. If it is empty, any destination of the path will do.
   */
  async admit(identity: Identity, asked: readonly Destination[] = []): Promise<Admission | Refusal> {
    const { user } = identity;
    const since = performance.now();
    if (this.settings.closeOnTokenExpiry && expiryOf(identity) <= Date.now()) return this.refused(EXPIRED, identity);
    let allowed = this.destinations;
    for (const destination of this.destinations) {
      if (!destination.policy || (await passes(destination.policy, user, this.settings))) continue;
      allowed = allowed.filter((other) => other !== destination);
    }
    let wanted = allowed.length > 1 ? allowed.slice(0, 1) : allowed;
    if (asked.length > 0) wanted = allowed.filter((destination) => asked.includes(destination));
    if (wanted.length > 0) return { identity, allowed, wanted, since };
    return this.refused(user ? NOT_ALLOWED : NOT_SIGNED_IN, identity);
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
    this.server.watcher?.onEvent(event, connection);
    return refusal;
  }

  /** Registers a negotiated connection, or returns a refusal. Resolves once every node can find its token. */
  async negotiate(
    ticket: Ticket & { token: string },
    target: RequestTarget,
    admission: Admission,
  ): Promise<Refusal | undefined> {
    const held = { ...ticket, token: tokenAt(target, ticket.token) };
    return this.lackOfRoom("negotiate", admission) ?? void (await this.hold(held, admission)).note("negotiate");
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

  /** Admits and opens a connection that has no negotiation: a bare WebSocket, or a stream. */
  async openDirectly(
    identity: Identity,
    opening: Opening,
    asked?: readonly Destination[],
  ): Promise<Refusal | undefined> {
    const admission = await this.unlessDisconnected(identity, this.admit(identity, asked));
    if (admission instanceof Refusal) return admission;
    const connection = this.add({ id: randomId() }, admission);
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

  /** Brings a request to the connection that its token names, on this node or another. */
  async route(sentToken: string, target: RequestTarget, exchange: Exchange, admission: Admission): Promise<void> {
    const token = tokenAt(target, sentToken);
    const local = this.table.find(token);
    if (local) return this.serve(local, exchange, admission);
    const forwarded = this.server.relay?.forward(token, this.namespace, exchange);
    const watched = forwarded && this.requests.isLasting(exchange.request);
    const outcome = await (watched ? this.unlessDisconnected(admission.identity, forwarded) : forwarded);
    if (outcome === "answered") return;
    if (outcome === undefined || outcome === "absent") {
      this.refused(UNKNOWN_TOKEN, admission.identity);
      return this.requests.serveAbsent(exchange);
    }
    if (outcome === "leaving") return turnAway(exchange);
    if (outcome === "unreachable") {
      return this.refused(UNREACHABLE, admission.identity).answer(exchange.response);
    }
    if (outcome instanceof Refusal) return this.refused(outcome, admission.identity).answer(exchange.response);
    const { ageMs = 0, ...ticket } = outcome;
    const since = Math.min(admission.since, performance.now() - ageMs);
    await this.serve(await this.hold({ ...ticket, token }, { ...admission, since }), exchange, admission);
  }

  private async serve(connection: Connection, exchange: Exchange, admission: Admission | undefined): Promise<void> {
    try {
      if (connection.state === "gone") await this.requests.serveAbsent(exchange);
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

  private serveRelayed(connection: Connection, exchange: RelayedExchange): void {
    const { request } = exchange;
    if (request.method === "GET") exchange.onEdgeLeaving(() => releasePoll(connection, exchange));
    const canMove = connection.isUnused && isSameUser(connection.identity, request.identity);
    if (!canMove || !this.requests.isLasting(request)) {
      return connection.run(() => this.serve(connection, exchange, undefined));
    }
    const { id, negotiateVersion, stateful } = connection.ticket;
    connection.remove();
    exchange.handOver({ id, negotiateVersion, stateful, ageMs: performance.now() - connection.createdAt });
  }

  private add(ticket: Ticket, { identity, allowed, wanted, since }: Admission): Connection {
    const connection = this.table.add(ticket, identity, wanted, since);
    for (const { lobby } of allowed) lobby.add(connection);
    return connection;
  }

  private async hold(ticket: Ticket & { token: string }, admission: Admission): Promise<Connection> {
    const connection = this.add(ticket, admission);
    await this.server.relay?.hold(ticket.token, this.namespace, (exchange) => this.serveRelayed(connection, exchange));
    return connection;
  }

  private onRemoved(connection: Connection): void {
    const { token } = connection.ticket;
    for (const { lobby } of this.destinations) lobby.delete(connection);
    if (token) this.server.relay?.release(token, this.namespace);
  }

  /**
   * Awaits `work`, but returns a refusal if the application disconnects the user in the meantime. While a request waits
   * for a policy or for another node it has no connection here, so a placeholder in the lobbies lets `disconnect` find
   * it.
   */
  private async unlessDisconnected<Result>(identity: Identity, work: Promise<Result>): Promise<Result | Refusal> {
    if (identity.userId === undefined) return work;
    let isDisconnected = false;
    const close = (): void => {
      isDisconnected = true;
    };
    const visitor = { id: randomId(), identity, createdAt: performance.now(), hasJoined: false, close };
    for (const { lobby } of this.destinations) lobby.add(visitor);
    try {
      const result = await work;
      return isDisconnected && typeof result === "object" ? DISCONNECTED : result;
    } finally {
      for (const { lobby } of this.destinations) lobby.delete(visitor);
    }
  }
}
