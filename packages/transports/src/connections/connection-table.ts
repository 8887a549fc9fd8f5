import { setTimeout as delay } from "node:timers/promises";
import { type Deferred, deferred, within } from "@hubwire/support";
import { lineServed } from "../flow-control/turn.ts";
import type { ConnectionSettings } from "../settings.ts";
import type { Identity } from "../users/identity.ts";
import type { Packet } from "../wire/batch.ts";
import { closeReason } from "./close-reason.ts";
import { Connection } from "./connection.ts";
import type { ConnectionObserver, ConnectionOwner, Occupancy, Watcher } from "./contracts.ts";
import { Sweep } from "./sweep.ts";
import type { Ticket } from "./ticket.ts";

const FAREWELL_MS = 1000;

/** A quarter of the shortest timeout that the sweep checks. A hub's settings have the handshake's too. */
export function sweepPeriodMs(settings: ConnectionSettings & { handshakeTimeoutMs?: number }): number {
  const { keepAliveMs, clientTimeoutMs, disconnectTimeoutMs, pollTimeoutMs, sendTimeoutMs } = settings;
  const { resumeTimeoutMs = Infinity, handshakeTimeoutMs = Infinity } = settings;
  const ofTransports = Math.min(keepAliveMs, clientTimeoutMs, disconnectTimeoutMs, pollTimeoutMs, sendTimeoutMs);
  return Math.ceil(Math.max(5, Math.min(500, Math.min(ofTransports, resumeTimeoutMs, handshakeTimeoutMs) / 4)));
}

/** One path's connections, with the timer that they share. */
export class ConnectionTable implements ConnectionOwner {
  readonly connections: Set<Connection> = new Set();
  readonly sweep: Sweep;
  private readonly byToken = new Map<string, Connection>();
  private emptied: Deferred<void> | undefined;
  private unclaimed = 0;

  constructor(
    readonly name: string,
    readonly settings: ConnectionSettings,
    private readonly server: {
      readonly observer: ConnectionObserver | undefined;
      readonly watcher: Watcher | undefined;
      readonly isClosing: boolean;
    },
    private readonly afterRemoval: ConnectionOwner["onRemoved"],
  ) {
    this.sweep = new Sweep(sweepPeriodMs(settings));
  }

  get observer(): ConnectionObserver | undefined {
    return this.server.observer;
  }

  get watcher(): Watcher | undefined {
    return this.server.watcher;
  }

  get isClosing(): boolean {
    return this.server.isClosing;
  }

  get negotiations(): number {
    return this.unclaimed;
  }

  /** The number of connections that have a transport, or had one and have not been removed yet. */
  get opened(): number {
    return this.connections.size - this.unclaimed;
  }

  find(token: string): Connection | undefined {
    return this.byToken.get(token);
  }

  add(ticket: Ticket, identity: Identity, countsAgainst: readonly Occupancy[], since: number): Connection {
    const connection = new Connection(this, ticket, identity, Math.floor(since));
    this.connections.add(connection);
    this.unclaimed++;
    this.countAgainst(connection, countsAgainst);
    if (ticket.token) this.byToken.set(ticket.token, connection);
    this.sweep.add(connection.timers);
    return connection;
  }

  /** Stops counting a connection towards its previous hubs' limits, and counts it in `occupancies` instead. */
  countAgainst(connection: Connection, occupancies: readonly Occupancy[]): void {
    const count = connection.transportName === undefined ? "negotiations" : "connections";
    for (const occupancy of connection.countsAgainst) occupancy[count]--;
    connection.countsAgainst = occupancies;
    for (const occupancy of occupancies) occupancy[count]++;
  }

  onOpened(connection: Connection): void {
    this.unclaimed--;
    for (const occupancy of connection.countsAgainst) {
      occupancy.negotiations--;
      occupancy.connections++;
    }
    this.observer?.opened(connection);
  }

  onRemoved(connection: Connection, lastWords: readonly Packet[] | undefined): void {
    const { token } = connection.ticket;
    this.connections.delete(connection);
    this.sweep.delete(connection.timers);
    this.countAgainst(connection, []);
    if (connection.transportName === undefined) this.unclaimed--;
    if (token) this.byToken.delete(token);
    this.afterRemoval(connection, lastWords);
    if (this.connections.size > 0) return;
    this.sweep.stop();
    this.emptied?.resolve();
  }

  /**
   * Closes all connections, spread over `drainMs` so that the clients do not all reconnect at once. Each connection
   * gets `shutdownTimeoutMs` to finish its running work, and then clients get `FAREWELL_MS` to read their last bytes.
   * Negotiations are kept until that wait ends, so that another node can still take one over.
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
    await lineServed();
    if (this.connections.size === 0) return;
    this.emptied = deferred();
    await within(FAREWELL_MS, this.emptied.promise);
    for (const connection of this.connections) connection.remove();
  }
}
