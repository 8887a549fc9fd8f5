import { type Deferred, deferred, Queue, Unavailable } from "@hubwire/support";
import { BEAT_MS, type Link, type Published } from "../link/link.ts";
import { SentLog } from "./sent-log.ts";

/** The backplane gets no more than this without answering. The rest waits in the log. */
const MAX_IN_FLIGHT_BYTES = 1024 * 1024;
/** Counted for each publish on top of its payload, for what the backplane keeps about it. */
const BYTES_PER_PUBLISH = 256;
/** A burst outruns even a fast link, so for its first moments the queue of a living link may exceed its bound. */
const BURST_MS = 2000;
const BURST_FACTOR = 3;
/** After the queue has emptied, peers get this long to fetch what was in it before it counts against the bound. */
const GRACE_BEATS = 10;

/** The publishes that were made before any of them was answered. They share their callbacks. */
interface Flight {
  readonly first: number;
  readonly breaks: number;
  bytes: number;
  unanswered: number;
  onAnswer(): void;
  onFailure(error: unknown): void;
}

/** Numbers this node's sends and commands, keeps them, and publishes them in order. The queue is a cursor into the log. */
export class Outbox {
  readonly log: SentLog;
  /** The last number that was given out, and the last that did not fit into the queue. */
  latest = 0;
  lost = 0;
  /** False from a break until the peers have had their chance to hear of it. */
  isOpen = false;
  /** How many publishes the backplane has failed. */
  failures = 0;
  /** The numbers among which some were refused, since the last calm. */
  refused: [first: number, last: number] | undefined;
  private cursor = 0;
  private queuedBytes = 0;
  private queuedSince = 0;
  private inFlightBytes = 0;
  /** Room beyond the bound, so that what was queued does not push out what was lost just before it. */
  private extraBytes = 0;
  private calmBeats = 0;
  private reopenedAt: number = Number.NEGATIVE_INFINITY;
  private readonly flights = new Queue<Flight>();
  private boarding: Flight | undefined;
  private readonly tracked = new Map<number, Deferred<Published>>();
  private progress: Deferred<void> | undefined;

  constructor(private readonly link: Link) {
    this.log = new SentLog(link.settings.maxBackplaneQueueBytes);
    link.on("break", () => {
      this.isOpen = false;
      this.wake();
    });
    link.on("beat", () => {
      this.calmBeats = this.isOpen && this.queuedBytes === 0 ? this.calmBeats + 1 : 0;
      if (this.calmBeats > GRACE_BEATS) this.extraBytes = 0;
      if (this.log.bytes === 0 || this.calmBeats > GRACE_BEATS + link.settings.backplaneRepairMs / BEAT_MS)
        this.refused = undefined;
      this.expire();
    });
  }

  /** The last number that the backplane has been given. */
  get sent(): number {
    return this.queuedBytes > 0 ? this.cursor : this.latest;
  }

  /** The last number that it has answered for, with all before it. */
  get acked(): number {
    return (this.flights.at(0)?.first ?? this.sent + 1) - 1;
  }

  get hasRoom(): boolean {
    return this.queuedBytes < this.link.settings.maxBackplaneQueueBytes / 2;
  }

  /** Takes the next number. Returns a promise if the sender should slow down, and throws if the queue is full. */
  add(channels: readonly string[], payload: Uint8Array, isCommand: boolean): Promise<void> | undefined {
    const { clock, maxBackplaneQueueBytes } = this.link.settings;
    const isDirect = this.isOpen && this.queuedBytes === 0 && this.inFlightBytes < MAX_IN_FLIGHT_BYTES;
    const number = ++this.latest;
    const size = sizeOf(channels, payload);
    const now = clock.now();
    if (this.queuedBytes === 0) this.queuedSince = now;
    const isLiving = this.isOpen || this.link.breaks === 0;
    const factor = isLiving && now - this.queuedSince < BURST_MS ? BURST_FACTOR : 1;
    if (!isDirect && this.queuedBytes + size > factor * maxBackplaneQueueBytes) throw this.overflow();
    this.log.add(number, now, channels, payload, isCommand);
    if (isDirect) this.publish(number, channels, payload);
    else {
      if (this.queuedBytes === 0) this.cursor = number - 1;
      this.queuedBytes += size;
      this.extraBytes = Math.min(maxBackplaneQueueBytes, this.extraBytes + size);
      this.calmBeats = 0;
    }
    return this.isOpen && this.inFlightBytes >= MAX_IN_FLIGHT_BYTES ? this.untilRoom(number) : undefined;
  }

  /** Call it just before `add`. Resolves to the backplane's answer to that send. */
  track(): Promise<Published> {
    const answer = deferred<Published>();
    this.tracked.set(this.latest + 1, answer);
    return answer.promise;
  }

  open(): void {
    this.isOpen = true;
    this.reopenedAt = this.link.settings.clock.now();
    this.pump();
  }

  /** Time in which this node was cut off does not count, so the window starts again after each break. */
  expire(): void {
    const { clock, maxBackplaneQueueBytes, backplaneRepairMs } = this.link.settings;
    const oldest = clock.now() - backplaneRepairMs;
    const isAging = this.isOpen && this.reopenedAt < oldest;
    this.log.trim(this.acked, maxBackplaneQueueBytes + this.extraBytes, isAging ? oldest : undefined);
  }

  close(isOut: boolean): void {
    const bytes = isOut ? 0 : this.queuedBytes + this.inFlightBytes;
    if (bytes > 0)
      this.link.settings.logger.error({ bytes }, "Closed before the backplane took all messages, so some may be lost.");
    if (bytes > 0) this.lost = this.latest;
    this.isOpen = false;
    this.log.trim(this.latest, 0);
    for (const number of this.tracked.keys()) this.settle(number, "failed");
    this.wake();
  }

  private overflow(): Error {
    const { clock, maxBackplaneQueueBytes } = this.link.settings;
    this.lost = this.latest;
    this.log.lastDroppedTime = clock.now();
    this.settle(this.latest, "failed");
    const limit = `it does not fit into the ${maxBackplaneQueueBytes} bytes that may wait for the backplane (maxBackplaneQueueBytes)`;
    return new Unavailable(
      `The message reached ${this.link.isGuest ? "nobody" : "this node's clients only"}: ${limit}.`,
    );
  }

  private async untilRoom(number: number): Promise<void> {
    do {
      this.progress ??= deferred();
      await this.progress.promise;
    } while (this.isOpen && this.sent < number);
  }

  private pump(): void {
    for (const { number, channels, payload } of this.queuedBytes > 0 ? this.log.read(this.cursor) : []) {
      if (!this.isOpen || this.inFlightBytes >= MAX_IN_FLIGHT_BYTES) break;
      this.cursor = number;
      this.queuedBytes -= sizeOf(channels, payload);
      this.publish(number, channels, payload);
    }
    this.wake();
  }

  private publish(number: number, channels: readonly string[], payload: Uint8Array): void {
    const flight = this.boarding?.breaks === this.link.breaks ? this.boarding : this.newFlight(number);
    const bytes = channels.length * (payload.length + BYTES_PER_PUBLISH);
    flight.bytes += bytes;
    flight.unanswered += channels.length;
    this.inFlightBytes += bytes;
    // Room comes back a flight at a time.
    if (flight.bytes > MAX_IN_FLIGHT_BYTES / 4) this.boarding = undefined;
    const answers: Promise<number | undefined>[] | undefined = this.tracked.has(number) ? [] : undefined;
    for (const channel of channels) {
      const answer = this.link.backplane.publish(channel, payload);
      answer.then(flight.onAnswer, flight.onFailure);
      answers?.push(answer);
    }
    if (!answers) return;
    Promise.all(answers).then(
      ([receivers]) => this.settle(number, receivers),
      () => this.settle(number, "failed"),
    );
  }

  private newFlight(first: number): Flight {
    const flight: Flight = {
      first,
      breaks: this.link.breaks,
      bytes: 0,
      unanswered: 0,
      onAnswer: () => {
        if (this.boarding === flight) this.boarding = undefined;
        if (--flight.unanswered === 0) this.onLanded(flight);
      },
      onFailure: (error) => {
        this.failures++;
        // A link that breaks may fail its publishes just before it says so, and those are no refusals.
        this.link.settings.clock.soon(() => {
          if (this.link.state === "up") this.refused = [Math.min(first, this.refused?.[0] ?? first), this.sent];
        });
        this.calmBeats = 0;
        this.link.onFailure(error, flight.breaks, true);
        flight.onAnswer();
      },
    };
    this.flights.push(flight);
    this.boarding = flight;
    return flight;
  }

  private onLanded({ bytes }: Flight): void {
    this.inFlightBytes -= bytes;
    while (this.flights.at(0)?.unanswered === 0) this.flights.shift();
    this.log.trim(this.acked, this.link.settings.maxBackplaneQueueBytes + this.extraBytes);
    if (this.inFlightBytes < MAX_IN_FLIGHT_BYTES) this.pump();
    this.link.recheck();
  }

  private settle(number: number, receivers: Published): void {
    this.tracked.get(number)?.resolve(receivers);
    this.tracked.delete(number);
  }

  private wake(): void {
    this.progress?.resolve();
    this.progress = undefined;
  }
}

function sizeOf(channels: readonly string[], payload: Uint8Array): number {
  let size = payload.length;
  for (const channel of channels) size += channel.length;
  return size;
}
