import { type Deferred, deferred } from "@hubwire/support";
import type { ConnectionSettings } from "../settings.ts";
import type { Batch, Packet, Payload } from "../wire/batch.ts";
import { MIN_COMPRESSED_BYTES } from "../wire/permessage-deflate.ts";
import type { Transport } from "../wire/transport.ts";
import { Outbox } from "./outbox.ts";
import { flushAfterTurn, passLine } from "./turn.ts";
import { type SendKind, WaitingSenders } from "./waiting-senders.ts";

/** Senders stop waiting for a client that has taken nothing for this long. */
export const PATIENCE_MS = 2000;
/** Messages whose senders are still waiting may take a backlog over its limit, but only up to this multiple of it. */
const CAP_FACTOR = 8;
/** A streaming method pauses when more than this much output is unsent. */
const STREAM_LEAD_BYTES = 256 * 1024;

/** The connection, as its send buffer sees it. */
export interface SendBufferOwner {
  readonly transport: Transport | undefined;
  /** Output is waiting, so `tick` must be called again. */
  wake(): void;
  onWritten(messages: number, bytes: number, batches: readonly Batch[]): void;
  /** All output has been handed to the transport. */
  onFlushed(): void;
  /** The client is too slow to keep. `cause` names the limit. */
  onTooSlow(cause: string): void;
  /** The client has taken nothing for `sendTimeoutMs`. It is either too slow or cut off. */
  onStalled(cause: string): void;
  fail(error: unknown): void;
}

/** One connection's outgoing messages: it batches them, bounds the backlog, and makes senders wait. */
export class SendBuffer {
  private readonly outbox = new Outbox();
  private isOpen = true;
  private isHeld = false;
  private isScheduled = false;
  private unackedBytes = 0;
  /** All bytes ever queued, which gives each message a position. */
  private queuedBytes = 0;
  private lastPacketBytes = 0;
  /** The position of the last message whose sender was made to wait. */
  private lastWaitPosition = 0;
  /** How long the client has left waiting output untouched. */
  private stalledMs = 0;
  private senders: WaitingSenders | undefined;
  private streams: Deferred<void> | undefined;

  constructor(
    private readonly owner: SendBufferOwner,
    private readonly settings: Pick<ConnectionSettings, "maxSendBufferBytes" | "sendTimeoutMs" | "compression">,
  ) {}

  get unsentBytes(): number {
    return this.outbox.size;
  }

  get oldestUnsent(): Payload | undefined {
    return this.outbox.oldest;
  }

  /** True while no output is under way, so that `tick` has nothing to count. */
  get isIdle(): boolean {
    const hasBacklog = this.isScheduled || !this.outbox.isEmpty || this.isOverHalf;
    return !hasBacklog && this.senders?.isIdle !== false && this.owner.transport?.isCongested !== true;
  }

  /** Queues a packet for this turn's write. Returns false when its sender should call `waitForRoom`. */
  send(packet: Packet): boolean {
    const limit = this.settings.maxSendBufferBytes;
    if (this.backlog > limit && this.isOverLimit) {
      this.flush();
      if (this.isOverLimit) this.overflow();
    }
    if (!this.isOpen) return true;
    // In a frame with each recipient's other messages, a broadcast would be compressed again for each of them.
    this.outbox.push(packet, packet.alone || (packet.size >= MIN_COMPRESSED_BYTES && this.settings.compression));
    this.queuedBytes += packet.size;
    this.lastPacketBytes = packet.size;
    this.scheduleFlush();
    return this.backlog <= limit / 2;
  }

  /**
   * For the sender of the latest packet. Resolves when the backlog up to that packet is down to half the limit, or
   * the client is no longer worth waiting for. `undefined` means that there is no need to wait.
   */
  waitForRoom(kind: SendKind): Promise<void> | undefined {
    if (!this.isOpen || !this.isOverHalf || this.stalledMs >= PATIENCE_MS) return undefined;
    const bytes = this.lastWaitPosition === this.queuedBytes ? 0 : this.lastPacketBytes;
    this.lastWaitPosition = this.queuedBytes;
    this.senders ??= new WaitingSenders(this.settings.sendTimeoutMs);
    return this.senders.add(kind, this.queuedBytes, bytes);
  }

  /** Makes room for a packet whose sender cannot wait. At most `maxBytes` are lent, until the client has read them. */
  lend(bytes: number, maxBytes: number): void {
    if (!this.isOverHalf) return;
    this.senders ??= new WaitingSenders(this.settings.sendTimeoutMs);
    this.senders.lentBytes = Math.min(this.senders.lentBytes + bytes, maxBytes);
  }

  /** For output that the client is waiting for: it does not queue behind a broadcast to thousands of others. */
  hurry(): void {
    passLine(this);
  }

  /** For a stream, before it sends an item. A stream waits for as long as the connection lives. */
  waitToStream(): Promise<void> | undefined {
    if (!this.isOpen || !this.holdsStreams) return undefined;
    this.streams ??= deferred();
    return this.streams.promise;
  }

  /** Bytes that stateful reconnect keeps until the client acknowledges them. They count as backlog. */
  setUnacked(bytes: number): void {
    const isAcknowledgement = bytes < this.unackedBytes;
    this.unackedBytes = bytes;
    if (isAcknowledgement) this.onProgress();
  }

  /** Empties the outbox, and gives what was in it. */
  takeUnsent(): Payload[] {
    return this.outbox.take(Number.POSITIVE_INFINITY).flatMap((batch) => batch.payloads());
  }

  /** Replaces all unsent output. It works after `close` too, for a connection's last message. */
  replace(packets: Iterable<Packet>): void {
    this.outbox.clear();
    this.append(packets);
  }

  /** Adds output without regard to the limit. It works after `close` too. */
  append(packets: Iterable<Packet>): void {
    for (const packet of packets) this.outbox.push(packet);
    this.scheduleFlush();
  }

  /** While held, output waits in the outbox. */
  setHeld(held: boolean): void {
    this.isHeld = held;
    if (!held) this.scheduleFlush();
  }

  /** The client has taken something, or has come with a new transport. */
  onDrain(): void {
    this.onProgress();
    this.scheduleFlush();
  }

  /** Writes as much as the transport takes. Never throws, since one loop flushes all connections. */
  flush(): void {
    this.isScheduled = false;
    try {
      while (!this.outbox.isEmpty) if (!this.writeSome()) return;
      this.owner.onFlushed();
    } catch (error) {
      this.owner.fail(error);
    }
  }

  tick(elapsedMs: number): void {
    const { maxSendBufferBytes, sendTimeoutMs } = this.settings;
    // Time spent in a long line of connections is no fault of the client's.
    if (this.isScheduled && this.isOverHalf) this.flush();
    const { transport } = this.owner;
    if (transport?.isAttached && this.stalledMs > sendTimeoutMs) {
      return this.owner.onStalled(`The client took nothing for ${sendTimeoutMs} ms (sendTimeoutMs).`);
    }
    this.senders?.tick(elapsedMs);
    this.stalledMs = this.isOverHalf || transport?.isCongested ? this.stalledMs + elapsedMs : 0;
    if (this.stalledMs < PATIENCE_MS) return;
    // The client has stalled, so the messages of waiting senders now count towards the limit too. As in `send`, the
    // latest message does not.
    if (this.backlog - this.lastPacketBytes > maxSendBufferBytes) this.overflow();
    this.senders?.wakeAll();
  }

  /** Takes no more messages, and lets all senders go. What is queued is still written. */
  close(): void {
    this.isOpen = false;
    this.isHeld = false;
    this.senders?.wakeAll();
    this.wakeStreams();
  }

  discard(): void {
    this.outbox.clear();
  }

  private writeSome(): boolean {
    const { outbox, owner } = this;
    const { transport } = owner;
    const capacity = this.isHeld ? 0 : (transport?.capacity ?? 0);
    if (capacity === 0) return false;
    const before = outbox.size;
    const batches = outbox.take(capacity);
    let messages = 0;
    for (const batch of batches) messages += batch.count;
    owner.onWritten(messages, before - outbox.size, batches);
    transport?.write(batches);
    // A client that reads but never acknowledges is making no progress.
    if (this.unackedBytes <= this.settings.maxSendBufferBytes / 2) this.onProgress();
    return true;
  }

  private onProgress(): void {
    this.stalledMs = 0;
    if (this.senders) this.senders.lentBytes = Math.min(this.senders.lentBytes, this.backlog);
    this.senders?.wakeThrough(this.queuedBytes - this.backlog + this.settings.maxSendBufferBytes / 2);
    if (this.streams && !this.holdsStreams) this.wakeStreams();
  }

  private wakeStreams(): void {
    this.streams?.resolve();
    this.streams = undefined;
  }

  private overflow(): void {
    const limit = this.settings.maxSendBufferBytes;
    this.owner.onTooSlow(`The client fell more than ${limit} bytes behind (maxSendBufferBytes).`);
  }

  private scheduleFlush(): void {
    if (this.isScheduled) return;
    this.owner.wake();
    this.isScheduled = true;
    flushAfterTurn(this);
  }

  get backlog(): number {
    return Math.max(this.outbox.size, this.unackedBytes);
  }

  private get isOverLimit(): boolean {
    const limit = this.settings.maxSendBufferBytes;
    const { excusedBytes = 0, lentBytes = 0 } = this.senders ?? {};
    return this.backlog > Math.min(limit + excusedBytes, CAP_FACTOR * limit) + lentBytes;
  }

  private get isOverHalf(): boolean {
    return this.backlog > this.settings.maxSendBufferBytes / 2;
  }

  private get holdsStreams(): boolean {
    return this.outbox.size > STREAM_LEAD_BYTES || this.isOverHalf;
  }
}
