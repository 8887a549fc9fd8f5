import type { Packet, Payload } from "./batch.ts";
import { Brake, PATIENCE_MS, type Waiter } from "./brake.ts";
import { Outbox } from "./outbox.ts";
import type { ConnectionSettings } from "./settings.ts";
import type { Transport } from "./transport.ts";
import { flushAfterTurn } from "./turn.ts";

/** A stream runs this far ahead of its client. */
const STREAM_LEAD_BYTES = 256 * 1024;

/** The outgoing half of a connection: batching, the backlog's limit, and the pacing of senders. */
export abstract class Sender {
  protected transport: Transport | undefined;
  protected readonly outbox: Outbox = new Outbox();
  /** How long the client has left waiting output untouched. */
  protected stalledMs = 0;
  /** How long nothing has been written. */
  protected quietMs = 0;
  protected isSending = true;
  private unackedBytes = 0;
  private isHeld = false;
  private isScheduled = false;
  private brake: Brake | undefined;

  constructor(readonly settings: ConnectionSettings) {}

  protected abstract wake(): void;
  protected abstract onOverflow(): void;
  protected abstract onWritten(messages: number, bytes: number): void;
  protected abstract onFlushed(): void;

  /** Queues a packet for this turn's write. Returns false when senders should `wait`. */
  send(packet: Packet): boolean {
    const limit = this.settings.maxSendBufferBytes;
    if (this.backlog > limit) {
      this.flush();
      if (this.backlog > limit) this.onOverflow();
    }
    if (!this.isSending) return true;
    this.outbox.push(packet);
    this.scheduleFlush();
    return this.backlog <= limit / 2;
  }

  /** Resolves when this client has caught up enough, or is no longer worth waiting for. `undefined` means go on. */
  wait(waiter: Waiter): Promise<void> | undefined {
    if (!this.isSending) return undefined;
    if (waiter === "stream" ? !this.holdsStreams : !this.isOverHalf || this.stalledMs >= PATIENCE_MS) return undefined;
    this.brake ??= new Brake(this.settings.sendTimeoutMs);
    return this.brake.wait(waiter);
  }

  /** Bytes that stateful reconnect keeps until the client confirms them. They count as backlog. */
  setUnacked(bytes: number): void {
    const confirmed = bytes < this.unackedBytes;
    this.unackedBytes = bytes;
    if (confirmed) this.onProgress();
  }

  get hasUnsent(): boolean {
    return !this.outbox.isEmpty;
  }

  /** Empties the outbox, and gives what was in it. */
  takeUnsent(): Payload[] {
    return this.outbox.take(Number.POSITIVE_INFINITY).flatMap((batch) => batch.payloads());
  }

  /** Replaces all unsent output, when a client resumes. */
  restart(packets: Iterable<Packet>): void {
    this.outbox.clear();
    for (const packet of packets) this.outbox.push(packet);
    this.scheduleFlush();
  }

  /** While held, output waits in the outbox. */
  setHeld(held: boolean): void {
    this.isHeld = held;
    if (!held) this.scheduleFlush();
  }

  flush(): void {
    this.isScheduled = false;
    const { outbox } = this;
    while (!outbox.isEmpty) {
      const capacity = this.isHeld ? 0 : (this.transport?.capacity ?? 0);
      if (capacity === 0) return;
      const before = outbox.size;
      const batches = outbox.take(capacity);
      let messages = 0;
      for (const batch of batches) messages += batch.count;
      this.onWritten(messages, before - outbox.size);
      this.transport?.write(batches);
      this.quietMs = 0;
      // A client that reads but never confirms is making no progress.
      if (this.unackedBytes <= this.settings.maxSendBufferBytes / 2) this.onProgress();
    }
    this.onFlushed();
  }

  protected onProgress(): void {
    this.stalledMs = 0;
    if (!this.brake) return;
    if (!this.isOverHalf) this.brake.releaseSenders();
    if (!this.holdsStreams) this.brake.release("stream");
  }

  protected tickBacklog(elapsedMs: number): void {
    this.brake?.tick(elapsedMs);
    if (!this.isOverHalf && !this.transport?.isCongested) this.stalledMs = 0;
    else this.stalledMs += elapsedMs;
    if (this.stalledMs >= PATIENCE_MS) this.brake?.releaseSenders();
  }

  /** False while no output is under way, and `tickBacklog` has nothing to count. */
  protected get hasBacklog(): boolean {
    return (
      this.isScheduled ||
      this.hasUnsent ||
      this.isOverHalf ||
      this.brake?.isIdle === false ||
      this.transport?.isCongested === true
    );
  }

  protected stopSending(): void {
    this.isSending = false;
    this.isHeld = false;
    this.brake?.releaseSenders();
    this.brake?.release("stream");
  }

  protected scheduleFlush(): void {
    if (this.isScheduled) return;
    this.wake();
    this.isScheduled = true;
    flushAfterTurn(this);
  }

  private get backlog(): number {
    return Math.max(this.outbox.size, this.unackedBytes);
  }

  private get isOverHalf(): boolean {
    return this.backlog > this.settings.maxSendBufferBytes / 2;
  }

  private get holdsStreams(): boolean {
    return this.outbox.size > STREAM_LEAD_BYTES || this.isOverHalf;
  }
}
