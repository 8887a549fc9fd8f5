import type { Writable } from "node:stream";
import { Queue } from "@hubwire/support";
import type { Batch, Framing } from "./batch.ts";
import type { Transport, TransportOwner } from "./transport.ts";

/** The most that one write holds. Node reports only whole writes, so larger ones would hide a slow reader's progress. */
export const WRITE_BYTES: number = 128 * 1024;

/** Splits `bytes` into views of `size` bytes, without copying. The last may be shorter. */
export function slices(bytes: Buffer, size: number = WRITE_BYTES): Buffer[] {
  const count = Math.ceil(bytes.length / size);
  return Array.from({ length: count }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
}

function takesSeveralWrites({ size, parts }: Batch): boolean {
  return size > WRITE_BYTES || parts !== undefined;
}

/** The writing half of every transport that has a stream of its own. */
export abstract class StreamWriter<Stream extends Writable> {
  isCongested = false;
  /** The unwritten pieces of a message that takes several writes, and of the batches that were passed with it. */
  private pieces: Queue<Buffer> | undefined;

  constructor(
    protected readonly owner: TransportOwner,
    protected readonly stream: Stream,
  ) {}

  get isAttached(): boolean {
    return true;
  }

  get capacity(): number {
    return this.isCongested ? 0 : WRITE_BYTES;
  }

  abort(): void {
    this.stream.destroy();
  }

  protected get isWritable(): boolean {
    return this.stream.writable;
  }

  protected writeFramed(batches: readonly Batch[], framing: Framing): void {
    const { stream } = this;
    if (!this.isWritable) return;
    if (batches.some(takesSeveralWrites)) return this.writeInPieces(batches, framing);
    if (batches.length === 1) return this.afterWrite(stream.write((batches[0] as Batch).framed(framing)));
    let hasRoom = true;
    stream.cork();
    for (const batch of batches) hasRoom = stream.write(batch.framed(framing));
    stream.uncork();
    this.afterWrite(hasRoom);
  }

  /** Cuts a large batch into writes. */
  protected cut(batch: Batch, framing: Framing): Buffer[] {
    return (batch.parts ?? [batch.framed(framing)]).flatMap((part) => slices(part));
  }

  private writeInPieces(batches: readonly Batch[], framing: Framing): void {
    this.pieces = new Queue();
    for (const batch of batches) {
      const pieces = takesSeveralWrites(batch) ? this.cut(batch, framing) : [batch.framed(framing)];
      for (const piece of pieces) this.pieces.push(piece);
    }
    this.writePieces();
  }

  private writePieces(): void {
    while (this.pieces && !this.isCongested) {
      const piece = this.isWritable ? this.pieces.shift() : undefined;
      if (piece) this.afterWrite(this.stream.write(piece));
      else this.pieces = undefined;
    }
  }

  private afterWrite(hasRoom: boolean): void {
    // `write` also says false for a large chunk that the kernel took whole.
    if (hasRoom || this.stream.writableLength === 0) return;
    this.isCongested = true;
    this.stream.once("drain", () => {
      this.isCongested = false;
      this.writePieces();
      this.owner.onDrain(this as unknown as Transport);
    });
  }
}
