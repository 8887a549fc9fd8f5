import { Queue } from "@hubwire/support";
import type { Batch, Packet, Payload } from "../wire/batch.ts";

/** The Go client reads at most this much at once. */
export const MAX_BATCH_BYTES: number = 32 * 1024;

/** What one connection has yet to write, cut into frames. A message is never split. */
export class Outbox {
  size = 0;
  private open: Batch | undefined;
  private sealed: Queue<Batch> | undefined;

  push(packet: Packet, isAlone: boolean = packet.alone): void {
    const { open } = this;
    const joinsOpen = !open || (open.isText === packet.isText && open.size + packet.size < MAX_BATCH_BYTES);
    if (open && (isAlone || !joinsOpen)) this.seal(open);
    this.open = packet.after(this.open);
    this.size += packet.size;
    if (isAlone) this.seal(this.open);
  }

  get isEmpty(): boolean {
    return this.open === undefined && this.sealed === undefined;
  }

  get oldest(): Payload | undefined {
    return (this.sealed?.at(0) ?? this.open)?.payloads()[0];
  }

  /** Removes and returns the oldest batches, until they add up to `maxBytes` or more, or none is left. */
  take(maxBytes: number): Batch[] {
    const { open, sealed } = this;
    if (sealed === undefined) {
      this.clear();
      return open ? [open] : [];
    }
    if (open) this.seal(open);
    const taken: Batch[] = [];
    for (const rest = this.size - maxBytes; sealed.length > 0 && this.size > rest; ) {
      const batch = sealed.shift() as Batch;
      this.size -= batch.size;
      taken.push(batch);
    }
    if (sealed.length === 0) this.sealed = undefined;
    return taken;
  }

  clear(): void {
    this.open = undefined;
    this.sealed = undefined;
    this.size = 0;
  }

  private seal(batch: Batch): void {
    this.sealed ??= new Queue();
    this.sealed.push(batch);
    this.open = undefined;
  }
}
