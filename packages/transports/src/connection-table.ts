import { setTimeout as delay } from "node:timers/promises";
import { closeReason } from "./close-reason.ts";
import { Connection, type ConnectionObserver, type ConnectionOwner } from "./connection.ts";
import { type Deferred, deferred } from "./deferred.ts";
import type { Relay } from "./http/relay.ts";
import type { Identity } from "./identity.ts";
import type { ConnectionSettings } from "./settings.ts";
import { Sweep } from "./sweep.ts";
import type { Ticket } from "./ticket.ts";
import { within } from "./within.ts";

/** What all endpoints of one server share. */
export interface Surroundings {
  readonly relay: Relay | undefined;
  readonly observer: ConnectionObserver | undefined;
  readonly isClosing: boolean;
}

const FAREWELL_MS = 1000;

/** One endpoint's connections and their limits. */
export class ConnectionTable implements ConnectionOwner {
  readonly connections: Set<Connection> = new Set();
  readonly sweep: Sweep;
  private readonly byToken = new Map<string, Connection>();
  private emptied: Deferred<void> | undefined;
  private unclaimed = 0;
  private isRefusing = false;

  constructor(
    /** Tells this endpoint's tokens from all others, the same on every node. */
    readonly scope: string,
    readonly settings: ConnectionSettings,
    private readonly surroundings: Surroundings,
  ) {
    const timeouts = Object.entries(settings).flatMap(([name, value]) => (name.endsWith("Ms") ? [value / 4] : []));
    this.sweep = new Sweep(Math.ceil(Math.max(5, Math.min(500, ...timeouts))));
  }

  get observer(): ConnectionObserver | undefined {
    return this.surroundings.observer;
  }

  get isClosing(): boolean {
    return this.surroundings.isClosing;
  }

  get negotiations(): number {
    return this.unclaimed;
  }

  /** Connections that have a transport, or had one and are not yet forgotten. */
  get opened(): number {
    return this.connections.size - this.unclaimed;
  }

  find(token: string): Connection | undefined {
    return this.byToken.get(token);
  }

  /** Why no further connection may be negotiated or opened now, if there is a reason. */
  refusal(step: "negotiate" | "open"): string | undefined {
    if (this.isClosing) return "The server is shutting down. Connect again.";
    const { maxConnections, maxNegotiations, logger } = this.settings;
    let refusal: string | undefined;
    if (this.opened >= maxConnections) refusal = `The server holds ${maxConnections} connections (maxConnections).`;
    else if (step === "negotiate" && this.unclaimed >= maxNegotiations) {
      refusal = `${maxNegotiations} negotiations are waiting for a transport (maxNegotiations).`;
    }
    if (refusal && !this.isRefusing) logger.warn({ reason: refusal }, "Refusing new connections.");
    this.isRefusing = refusal !== undefined;
    return refusal && `${refusal} Try again later.`;
  }

  add(ticket: Ticket, identity: Identity): Connection {
    const connection = new Connection(this, ticket, identity);
    this.connections.add(connection);
    this.unclaimed++;
    if (ticket.token) this.byToken.set(ticket.token, connection);
    this.sweep.add(connection);
    return connection;
  }

  onOpened(connection: Connection): void {
    this.unclaimed--;
    this.observer?.opened(connection);
  }

  onRemoved(connection: Connection): void {
    const { token } = connection.ticket;
    this.connections.delete(connection);
    this.sweep.delete(connection);
    if (connection.transportName === undefined) this.unclaimed--;
    if (token) {
      this.byToken.delete(token);
      this.surroundings.relay?.release(token, this.scope);
    }
    if (this.connections.size > 0) return;
    this.sweep.stop();
    this.emptied?.resolve();
  }

  /**
   * Closes all connections, spread over `drainMs` because clients retry without jitter.
   * Each gets `shutdownTimeoutMs` for its running work, and a moment to collect its last bytes.
   * Negotiations last through that moment, so that a socket or event stream can take one to another node.
   */
  async drain(drainMs: number): Promise<void> {
    const reason = closeReason("shutdown");
    const open = [...this.connections].filter((connection) => connection.state === "open");
    await Promise.all(
      open.map(async (connection, index) => {
        if (drainMs > 0) await delay((drainMs * index) / open.length);
        await within(this.settings.shutdownTimeoutMs, connection.listener?.finishWork?.());
        connection.close(reason);
      }),
    );
    for (const connection of this.connections) if (connection.state === "open") connection.close(reason);
    if (this.connections.size === 0) return;
    this.emptied = deferred();
    await within(FAREWELL_MS, this.emptied.promise);
    for (const connection of this.connections) connection.remove();
  }
}
