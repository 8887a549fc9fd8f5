import { AsyncResource } from "node:async_hooks";
import type { ServerResponse } from "node:http";
import type { Logger } from "@hubwire/support";
import { dropAfterFailure, HEARTBEAT } from "./events.ts";
import type { History, Position } from "./history.ts";

/** A large event is written in parts, so that a slow reader's progress shows. */
const PART_BYTES = 64 * 1024;
/** Publishers stop waiting for a subscriber that has taken nothing for this long. */
const PATIENCE_MS = 3000;
/** A subscriber that reads at this rate may hold publishers up for as long as it needs. */
const FAIR_BYTES_PER_MS = 256;
/** How far a subscriber may fall behind that rate while other subscribers wait. */
const MAX_DEBT_MS = 10_000;
/** Each publisher adds an event before it waits, so a reader's backlog may pass its limit by this factor. */
const OVERDRAFT = 64;

/** What the subscribers of one channel share. */
export interface Audience {
  readonly history: History;
  readonly maxSendBufferBytes: number;
  readonly logger: Logger;
  /** Hears whether publishers should wait for this subscriber. */
  setHolding(subscriber: Subscriber, isHolding: boolean): void;
  forget(subscriber: Subscriber): void;
}

/** One client of a channel. It follows the history as fast as its response drains. No method throws. */
export class Subscriber {
  /** Middleware may wrap the response's methods, and must run in its own request's context. */
  private readonly context = new AsyncResource("hubwire.Subscriber");
  /** What the client missed before it came does not count against it. */
  private readonly joinedAt: number;
  /** How much of the next event is written. */
  private written = 0;
  private isFull = false;
  private isGone = false;
  private idleMs = 0;
  private debtMs = 0;

  constructor(
    private readonly res: ServerResponse,
    private position: Position,
    private readonly audience: Audience,
  ) {
    this.joinedAt = audience.history.latest.offset;
    res.on("drain", () => {
      this.isFull = false;
      this.idleMs = 0;
      this.catchUp();
    });
  }

  catchUp(): void {
    if (!this.isFull || this.res.writableEnded) this.attempt(this.writeUntilFull);
    this.judge();
  }

  heartbeat(): void {
    if (!this.isFull) this.attempt(() => (this.isFull = !this.res.write(HEARTBEAT)));
  }

  /** Counts time for which publishers have waited for this subscriber. */
  charge(elapsedMs: number, areOthersWaiting: boolean): void {
    this.idleMs += elapsedMs;
    if (areOthersWaiting) this.debtMs += elapsedMs;
    this.judge();
  }

  /** Ends the stream after all that has been published. */
  end(): void {
    this.attempt(() => {
      while (this.position.next) this.writePart(this.position.next);
      this.res.end();
    });
    this.leave();
  }

  leave(): void {
    this.isGone = true;
    // The application may keep the response, which must not keep every later event.
    this.position = { ...this.position, next: undefined };
    this.audience.forget(this);
  }

  private writeUntilFull(): void {
    while (!this.isFull && this.position.next) this.writePart(this.position.next);
  }

  private writePart({ event, position }: NonNullable<Position["next"]>): void {
    const part = event.length > PART_BYTES ? event.subarray(this.written, this.written + PART_BYTES) : event;
    this.written += part.length;
    if (this.written === event.length) {
      this.position = position;
      this.written = 0;
    }
    this.debtMs = Math.max(0, this.debtMs - part.length / FAIR_BYTES_PER_MS);
    this.isFull = !this.res.write(part);
  }

  private judge(): void {
    if (this.isGone) return;
    const { history, maxSendBufferBytes } = this.audience;
    const backlog = history.latest.offset - Math.max(this.joinedAt, this.position.offset + this.written);
    const isReading = this.idleMs < PATIENCE_MS && this.debtMs < MAX_DEBT_MS;
    // One event may be of any size, so the next does not count while the client reads.
    const nextEnd = Math.max(this.joinedAt, this.position.next?.position.offset ?? history.latest.offset);
    const isTooFarBehind = isReading
      ? history.latest.offset - nextEnd > OVERDRAFT * maxSendBufferBytes
      : backlog > maxSendBufferBytes;
    if (isTooFarBehind) {
      this.attempt(() => this.res.destroy());
      this.leave();
    } else this.audience.setHolding(this, isReading && backlog > maxSendBufferBytes / 2);
  }

  private attempt(useResponse: (this: Subscriber) => unknown): void {
    if (this.isGone || this.res.writableEnded) return this.leave();
    try {
      this.context.runInAsyncScope(useResponse, this);
    } catch (error) {
      this.leave();
      this.context.runInAsyncScope(dropAfterFailure, undefined, this.res, error, this.audience.logger);
    }
  }
}
