import { AsyncResource } from "node:async_hooks";
import type { ServerResponse } from "node:http";
import type { Logger } from "@hubwire/support";
import { dropAfterFailure, HEARTBEAT } from "./events.ts";
import type { History, Position } from "./history.ts";

/** A large event is written in parts, so that `drain` events show that a slow client is still reading. */
const PART_BYTES = 64 * 1024;
/** Publishers stop waiting for a subscriber that has taken nothing for this long. */
const PATIENCE_MS = 3000;
/** A subscriber that reads at this rate may hold publishers up for as long as it needs. */
const FAIR_BYTES_PER_MS = 256;
/** How much longer than that rate allows a subscriber may keep the other subscribers waiting. */
const MAX_DEBT_MS = 10_000;
/** A reading client's backlog may pass its limit by this factor, since each `publish` adds its event before it waits. */
const OVERDRAFT = 64;

/** What the subscribers of one channel share. */
export interface Audience {
  readonly history: History;
  readonly maxSendBufferBytes: number;
  readonly logger: Logger;
  /** Records whether publishers should wait for this subscriber. */
  setHolding(subscriber: Subscriber, isHolding: boolean): void;
  forget(subscriber: Subscriber): void;
}

/** One client of a channel. It follows the history as fast as its response drains. No method throws. */
export class Subscriber {
  /** Middleware may wrap the response's methods, and must run in its own request's context. */
  private readonly context = new AsyncResource("hubwire.Subscriber");
  /** The history's offset when the client subscribed. Earlier events do not count towards its backlog. */
  private readonly joinedAt: number;
  /** How many bytes of the next event have been written. */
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
    this.checkBacklog();
  }

  heartbeat(): void {
    if (!this.isFull) this.attempt(() => (this.isFull = !this.res.write(HEARTBEAT)));
  }

  /** Counts time for which publishers have waited for this subscriber. */
  charge(elapsedMs: number, areOthersWaiting: boolean): void {
    this.idleMs += elapsedMs;
    if (areOthersWaiting) this.debtMs += elapsedMs;
    this.checkBacklog();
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
    // If the application keeps the response, its link into the history would keep every later event in memory.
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

  /** Drops the client if it is too far behind, and otherwise decides whether publishers wait for it. */
  private checkBacklog(): void {
    if (this.isGone) return;
    const { history, maxSendBufferBytes } = this.audience;
    const backlog = history.latest.offset - Math.max(this.joinedAt, this.position.offset + this.written);
    const isReading = this.idleMs < PATIENCE_MS && this.debtMs < MAX_DEBT_MS;
    // A single event may be larger than the limit, so the one being written does not count while the client reads.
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
