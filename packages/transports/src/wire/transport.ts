import type { TransportName } from "../settings.ts";
import type { Batch } from "./batch.ts";

/** How long a closed connection waits for its client to collect the last bytes. */
export const LINGER_MS = 5000;

/** What carries a connection's bytes for now. A resumed connection gets a new one. */
export interface Transport {
  readonly name: TransportName;
  /** False between two polls. */
  readonly isAttached: boolean;
  /** True while earlier output has not left yet. */
  readonly isCongested: boolean;
  /** Roughly how many bytes `write` accepts now. When it is 0, the transport calls `onDrain` once it has room again. */
  readonly capacity: number;
  /** Keeps order. Each batch is one frame. */
  write(batches: readonly Batch[]): void;
  /** Keeps an idle transport alive by its own means, if it has any. */
  probe?(): void;
  /** Stops and starts reading, where the transport itself reads. */
  setReading?(reading: boolean): void;
  tick?(elapsedMs: number): void;
  /** Ends after what was written, and is not called while congested. `onTransportEnd` follows, though perhaps never if the peer is gone. */
  end(): void;
  /** Ends at once. */
  abort(): void;
}

/** The connection, as its transport sees it. Calls from a transport that was replaced are ignored. */
export interface TransportOwner {
  onData(from: Transport, bytes: Uint8Array): void;
  /** The peer has taken some output. The transport may still be congested. */
  onDrain(from: Transport): void;
  /** The client answered a WebSocket ping, so it can be expected to answer later ones too. */
  onPong(from: Transport): void;
  /** The transport has ended. `clean` means that the client closed it on purpose, rather than losing it. */
  onTransportEnd(from: Transport, clean: boolean, error?: Error): void;
}
