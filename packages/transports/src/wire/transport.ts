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
  /** Roughly how much `write` takes now. After 0, the transport calls `onDrain` when it takes more. */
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
  /** A sign of life from a peer that can be expected to give more. */
  onPong(from: Transport): void;
  /** `clean` means that the peer meant it, and will not resume. */
  onTransportEnd(from: Transport, clean: boolean, error?: Error): void;
}
