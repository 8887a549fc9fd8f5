import type { ServerResponse } from "node:http";
import { type Deferred, deferred, type Logger } from "@hubwire/support";
import { flushAfterTurn, lineServed } from "@hubwire/transports";
import { onClientGone } from "./events.ts";
import type { History, Position } from "./history.ts";
import { type Audience, Subscriber } from "./subscriber.ts";

/** Waiting is counted in ticks, so that a pause of this process is not blamed on a client. */
const TICK_MS = 250;
/** Writing to more subscribers than this would stall the event loop, so they wait in line as connections do. */
const CROWD = 500;

/** A channel's subscribers on this node. Publishers wait while one of them is behind but still reading. */
export class Subscribers implements Audience {
  private readonly all = new Set<Subscriber>();
  /** The subscribers that publishers wait for. */
  private readonly holding = new Set<Subscriber>();
  private readonly inLine = new Set<Subscriber>();
  /** The history's offset when nobody was in line. */
  private servedOffset = 0;
  private released: Deferred<void> | undefined;
  private heartbeat: NodeJS.Timeout | undefined;
  private ticker: NodeJS.Timeout | undefined;

  constructor(
    readonly history: History,
    readonly maxSendBufferBytes: number,
    private readonly heartbeatMs: number,
    readonly logger: Logger,
  ) {}

  get size(): number {
    return this.all.size;
  }

  add(res: ServerResponse, position: Position): void {
    const subscriber = new Subscriber(res, position, this);
    this.all.add(subscriber);
    this.heartbeat ??= setInterval(() => {
      for (const each of this.all) flushAfterTurn({ flush: () => each.heartbeat() });
    }, this.heartbeatMs).unref();
    onClientGone(res, () => subscriber.leave());
    subscriber.catchUp();
  }

  catchUp(): void {
    const isCrowded = this.all.size > CROWD;
    for (const subscriber of this.all) {
      if (isCrowded) this.catchUpLater(subscriber);
      else subscriber.catchUp();
    }
    this.noteIfServed();
  }

  end(): void {
    for (const subscriber of this.all) subscriber.end();
  }

  /** Returns a promise while publishers should wait. */
  room(): Promise<void> | undefined {
    // A subscriber in line has had no chance to read, or to say that it is behind.
    const bytesInLine = this.inLine.size > 0 ? this.history.latest.offset - this.servedOffset : 0;
    return bytesInLine > this.maxSendBufferBytes / 2 ? lineServed().then(() => this.whileHeld()) : this.whileHeld();
  }

  setHolding(subscriber: Subscriber, isHolding: boolean): void {
    if (isHolding) {
      this.holding.add(subscriber);
      this.ticker ??= setInterval(() => this.tick(), TICK_MS).unref();
    } else if (this.holding.delete(subscriber) && this.holding.size === 0) {
      this.released?.resolve();
      this.released = undefined;
    }
  }

  forget(subscriber: Subscriber): void {
    this.all.delete(subscriber);
    this.setHolding(subscriber, false);
    if (this.all.size > 0) return;
    clearInterval(this.heartbeat);
    this.heartbeat = undefined;
    this.stopTicking();
  }

  /** Returns a promise while any subscriber holds publishers up. */
  private whileHeld(): Promise<void> | undefined {
    if (this.holding.size === 0) return undefined;
    this.released ??= deferred();
    return this.released.promise;
  }

  private noteIfServed(): void {
    if (this.inLine.size === 0) this.servedOffset = this.history.latest.offset;
  }

  private catchUpLater(subscriber: Subscriber): void {
    if (this.inLine.has(subscriber)) return;
    this.inLine.add(subscriber);
    flushAfterTurn({
      flush: () => {
        this.inLine.delete(subscriber);
        this.noteIfServed();
        subscriber.catchUp();
      },
    });
  }

  private tick(): void {
    if (this.holding.size === 0) return this.stopTicking();
    const areOthersWaiting = this.holding.size < this.all.size;
    for (const subscriber of this.holding) subscriber.charge(TICK_MS, areOthersWaiting);
  }

  private stopTicking(): void {
    clearInterval(this.ticker);
    this.ticker = undefined;
  }
}
