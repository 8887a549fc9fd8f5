import timers from "node:timers";
import type { Address, Envelope, Reply, Request } from "./messages.ts";

/** A batch of this size leaves at once, since the other side must parse it in one go. */
const FULL_BATCH_BYTES = 256 * 1024;
/** Counted for each item on top of its text, so that tiny items add up too. */
const BYTES_PER_ITEM = 64;

/** Taken at start-up, since a test's fake timers might never run the flush. */
const { setImmediate } = timers;

/** The IPC channel between one worker and the primary, from either end. All of that worker's links share it. */
export class Pipe {
  /** What is in an outbox, or is sent but not yet taken by the operating system. */
  waitingBytes = 0;

  /** Given a callback, Node's `send` neither throws nor emits an error when the other process is gone. */
  constructor(readonly send: (message: Envelope<unknown>, onSent: () => void) => unknown) {}
}

/** Collects one link's items, and sends those of one turn of the event loop as one message. */
export class Outbox<Item extends Request | Reply> {
  private items: Item[] = [];
  private bytes = 0;

  constructor(
    private readonly pipe: Pipe,
    readonly address: Address,
  ) {}

  add(item: Item): void {
    let bytes = BYTES_PER_ITEM;
    for (const field of item) if (typeof field === "string") bytes += field.length;
    this.bytes += bytes;
    this.pipe.waitingBytes += bytes;
    const isFirst = this.items.push(item) === 1;
    if (this.bytes >= FULL_BATCH_BYTES) this.flush();
    else if (isFirst) setImmediate(() => this.flush());
  }

  /** Sends `item` behind all that waits. Resolves once the operating system has it, or the other process is gone. */
  sendNow(item: Item): Promise<void> {
    this.items.push(item);
    return new Promise((resolve) => this.flush(resolve));
  }

  flush(onSent?: () => void): void {
    const { items, bytes, pipe } = this;
    if (items.length === 0) return;
    this.items = [];
    this.bytes = 0;
    pipe.send({ hubwire: { ...this.address, items } }, () => {
      pipe.waitingBytes -= bytes;
      onSent?.();
    });
  }
}
