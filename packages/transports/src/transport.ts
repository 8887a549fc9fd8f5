import type { Writable } from "node:stream";
import type { Batch, Framing } from "./batch.ts";
import type { TransportName } from "./settings.ts";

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
  /** Ends after what was written. `onTransportEnd` follows, though perhaps never if the peer is gone. */
  end(): void;
  /** Ends at once. */
  abort(): void;
}

/** The connection, as its transport sees it. Calls from a transport that was replaced are ignored. */
export interface TransportOwner {
  onData(from: Transport, bytes: Uint8Array): void;
  onDrain(from: Transport): void;
  /** A sign of life from a peer that can be expected to give more. */
  onHeartbeat(from: Transport): void;
  /** `clean` means that the peer meant it, and will not resume. */
  onTransportEnd(from: Transport, clean: boolean, error?: Error): void;
}

/** Small enough that a slow reader's progress shows, and that the backlog stays in the outbox. */
const STREAM_WRITE_BYTES = 128 * 1024;

/** The writing half of every transport that has a stream of its own. */
export abstract class StreamWriter<Stream extends Writable> {
  isCongested = false;

  constructor(
    protected readonly owner: TransportOwner,
    protected readonly stream: Stream,
  ) {}

  get isAttached(): boolean {
    return true;
  }

  get capacity(): number {
    return this.isCongested ? 0 : STREAM_WRITE_BYTES;
  }

  protected writeFramed(this: StreamWriter<Stream> & Transport, batches: readonly Batch[], framing: Framing): void {
    const { stream } = this;
    let hasRoom = true;
    if (batches.length === 1) hasRoom = this.writeFrame((batches[0] as Batch).framed(framing));
    else {
      stream.cork();
      for (const batch of batches) hasRoom = stream.write(batch.framed(framing));
      stream.uncork();
    }
    // `write` also says false for a large chunk that the kernel took whole.
    if (hasRoom || stream.writableLength === 0) return;
    this.isCongested = true;
    stream.once("drain", () => {
      this.isCongested = false;
      this.owner.onDrain(this);
    });
  }

  protected writeFrame(frame: Buffer): boolean {
    return this.stream.write(frame);
  }

  abort(): void {
    this.stream.destroy();
  }
}
