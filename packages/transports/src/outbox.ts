import type { Batch, Packet } from "./batch.ts";

/** The Go client reads at most this much at once. */
const MAX_BATCH_BYTES = 32 * 1024;

/** What one connection has yet to write, cut into frames. A message is never split. */
export class Outbox {
  size = 0;
  private open: Batch | undefined;
  private sealed: Batch[] | undefined;

  push(packet: Packet): void {
    if (this.open && (packet.alone || this.open.size + packet.size >= MAX_BATCH_BYTES)) this.seal(this.open);
    this.open = packet.after(this.open);
    this.size += packet.size;
    if (packet.alone) this.seal(this.open);
  }

  get isEmpty(): boolean {
    return this.open === undefined && this.sealed === undefined;
  }

  /** Removes the oldest batches, up to the first that reaches `maxBytes`. */
  take(maxBytes: number): Batch[] {
    const { open, sealed } = this;
    if (sealed === undefined) {
      this.clear();
      return open ? [open] : [];
    }
    if (open) this.seal(open);
    let count = 0;
    for (const rest = this.size - maxBytes; count < sealed.length && this.size > rest; count++) {
      this.size -= (sealed[count] as Batch).size;
    }
    if (count < sealed.length) return sealed.splice(0, count);
    this.sealed = undefined;
    return sealed;
  }

  clear(): void {
    this.open = undefined;
    this.sealed = undefined;
    this.size = 0;
  }

  private seal(batch: Batch): void {
    this.sealed ??= [];
    this.sealed.push(batch);
    this.open = undefined;
  }
}
