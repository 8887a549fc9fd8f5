// What a connection expects of those around it.
import type { RequestFacts } from "../http/exchange.ts";
import type { ConnectionSettings } from "../settings.ts";
import type { Batch, Packet } from "../wire/batch.ts";
import type { CloseReason } from "./close-reason.ts";
import type { Connection } from "./connection.ts";
import type { ConnectionEvent } from "./events.ts";
import type { Sweep } from "./sweep.ts";

/** What runs on a connection: a hub protocol, or an application's raw handlers. */
export interface ConnectionListener {
  /** The next chunk of input. A chunk may begin or end in the middle of a message. */
  onData(bytes: Uint8Array): void;
  /** It is time to ping the client: nothing has been written for `keepAliveMs`, or the client is overdue. */
  onPingDue(): void;
  /** A new transport has taken the place of a lost one. */
  onResume?(): void;
  /** A request for this connection is waiting for the application's checks. */
  onKnock?(): void;
  /** The connection has taken a new token. Resolves once that has had its effects, and never rejects. */
  onRenewed?(hasNewClaims: boolean): Promise<unknown>;
  onTick?(elapsedMs: number): void;
  /** True while `onTick` has nothing to do before the next traffic, and so may be skipped. */
  readonly canRest?: boolean;
  /** The server is shutting down: take no new work, and resolve when what is running has ended. */
  finishWork?(): Promise<void>;
  /** Called once. May return the last packet for the client. */
  onClose(reason: CloseReason): Packet | undefined;
  /** What tells a client that comes back with this connection's token that it has ended. */
  lastWords?(reason: CloseReason): Packet[] | undefined;
}

/** Watches connections for telemetry. */
export interface ConnectionObserver {
  opened(connection: Connection): void;
  closed(hub: string, connection: Connection, reason: CloseReason): void;
  received(hub: string, bytes: number): void;
  sent(hub: string, messages: number, bytes: number): void;
}

/** The counts that a hub's `maxConnections` and `maxNegotiations` apply to. */
export interface Occupancy {
  connections: number;
  negotiations: number;
}

/** The parts of a request that may hold secrets. */
export type Credentials = Pick<RequestFacts, "headers" | "search">;

/** Where the inspector plugs in. */
export interface Watcher {
  /** `request` is one that was refused before it had a connection. */
  onEvent(event: ConnectionEvent, connection: Connection | undefined, request?: Credentials): void;
  /** The application's code has thrown, in a method, a hook or a policy. */
  onFailure(connection: Connection, hub: string, method: string | undefined, error: unknown): void;
  /** Set only while somebody is looking, so that messages cost nothing more at other times. */
  readonly traffic: TrafficWatcher | undefined;
  /** Called when the server closes. */
  stopWatching(): void;
}

export interface TrafficWatcher {
  /** `message` is a hub message, or the bytes of a raw connection. */
  onReceived(connection: Connection, message: object, bytes: number): void;
  onWritten(connection: Connection, batches: readonly Batch[]): void;
}

/** What a connection needs from the table that holds it. */
export interface ConnectionOwner {
  readonly settings: ConnectionSettings;
  readonly observer: ConnectionObserver | undefined;
  /** The name that this connection's events carry as their `hub`. */
  readonly name: string;
  readonly watcher: Watcher | undefined;
  readonly sweep: Sweep;
  onOpened(connection: Connection): void;
  /** With `lastWords`, the client was disconnected for good, may not know it, and can come back. */
  onRemoved(connection: Connection, lastWords: readonly Packet[] | undefined): void;
}

/** Something that lasts only as long as a connection, such as a seat in a roster. Its methods must not throw. */
export interface Companion {
  /** It may be told the same twice. */
  onLink(isAway: boolean): void;
  onClose(reason: CloseReason): void;
}
