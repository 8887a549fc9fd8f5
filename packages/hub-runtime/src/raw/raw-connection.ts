import { type Connection, closeReason } from "@hubwire/transports";
import { type ConnectionFacts, FactsView } from "../hub/context.ts";

/** One client of a raw endpoint. */
export interface RawConnection extends ConnectionFacts {
  /** Safe to show to other clients. */
  readonly id: string;
  /** Text goes in a text frame and bytes in a binary one. Rejects for bytes over server-sent events. */
  send(data: string | Uint8Array): Promise<void>;
  /** Closes after what was sent. */
  close(): void;
}

/** What a raw endpoint does. Each callback is awaited before the next, and one that throws closes its connection. */
export interface RawHandlers {
  onConnected?(connection: RawConnection): unknown;
  /** A byte stream: clients join and split their sends, so the chunks are not messages. */
  onData?(connection: RawConnection, bytes: Buffer): unknown;
  /** Runs once, unless `onConnected` threw. */
  onDisconnected?(connection: RawConnection, error?: Error): unknown;
}

/**
 * Sends to a raw endpoint's clients on all nodes. Await both methods: like a hub's `send`, they wait for slow clients.
 */
export interface RawHandle {
  send(connectionId: string, data: string | Uint8Array): Promise<void>;
  broadcast(data: string | Uint8Array): Promise<void>;
}

export class RawConnectionView extends FactsView implements RawConnection {
  readonly id: string;
  readonly #connection: Connection;
  readonly #handle: RawHandle;

  constructor(connection: Connection, handle: RawHandle) {
    super(connection);
    this.id = connection.id;
    this.#connection = connection;
    this.#handle = handle;
  }

  send(data: string | Uint8Array): Promise<void> {
    return this.#handle.send(this.id, data);
  }

  close(): void {
    this.#connection.close(closeReason("disconnected"));
  }
}
