// What a connection asks of the parts around it.
import type { Packet } from "./batch.ts";
import type { CloseReason } from "./close-reason.ts";
import type { Connection } from "./connection.ts";
import type { ConnectionSettings } from "./settings.ts";
import type { Sweep } from "./sweep.ts";

/** What runs on a connection: a hub protocol, or an application's raw handlers. */
export interface ConnectionListener {
  /** One byte stream: frames and requests split it anywhere. */
  onData(bytes: Uint8Array): void;
  /** Nothing has been written for `keepAliveMs`. */
  onIdle(): void;
  /** A new transport has taken the place of a lost one. */
  onResume?(): void;
  onTick?(elapsedMs: number): void;
  /** True while `onTick` has nothing to do before the next traffic, and so may be skipped. */
  readonly canRest?: boolean;
  /** The server is shutting down: take no new work, and resolve when what is running has ended. */
  finishWork?(): Promise<void>;
  /** Called once. May return the last packet for the client. */
  onClose(reason: CloseReason): Packet | undefined;
}

/** Watches connections for telemetry. */
export interface ConnectionObserver {
  opened(connection: Connection): void;
  closed(connection: Connection, reason: CloseReason): void;
  received(bytes: number): void;
  sent(messages: number, bytes: number): void;
}

/** The table that a connection lives in. */
export interface ConnectionHome {
  readonly settings: ConnectionSettings;
  readonly observer: ConnectionObserver | undefined;
  readonly sweep: Sweep;
  onOpened(connection: Connection): void;
  onRemoved(connection: Connection): void;
}

/** What negotiation settled. It is all that moves when another node claims the connection. */
export interface Ticket {
  readonly id: string;
  /** The secret that later requests carry. A connection that skipped negotiation has none. */
  readonly token?: string;
  readonly negotiateVersion?: number;
  readonly stateful?: boolean;
}
