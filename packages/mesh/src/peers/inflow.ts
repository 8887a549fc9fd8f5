import { Backlog, type Entry } from "./backlog.ts";

/** On a host that shards its channels, a heartbeat may overtake a send. It is believed after this many beats. */
const LOOKBACK_BEATS = 3;
/** Delivered numbers are remembered this long, which covers a repair's lookback and any late live copy. */
const MEMORY_BEATS = 10;

/** How far this node has got with one origin's sends and commands. */
export class Inflow {
  readonly backlog: Backlog = new Backlog();
  /** False until the origin has shown that it numbers what it sends. */
  isMet = false;
  /** The outline that is still needed: of all channels after a break, or of those that a command has opened. */
  needs: "all" | "opened" | undefined;
  /** All up to this number has been delivered, is in the backlog, or was for other channels. A repair starts here. */
  sure: number | undefined;
  /** The same, if the host keeps order across channels. */
  heard = 0;
  /** An outline of all channels has accounted for all up to this number, so a live copy of those is a repeat. */
  listed = 0;
  /** How far the outline of opened channels has got. */
  scanned = 0;
  /** The date of the newest send that an outline could no longer name. */
  droppedAt: number = Number.NEGATIVE_INFINITY;
  /** The highest number that has been delivered, and the highest that is no longer remembered. */
  highest = 0;
  forgotten = 0;
  /** When its latest late or live command was made. Nothing after it may get an earlier date. */
  commandAt: number = Number.NEGATIVE_INFINITY;
  /** True while the application is waiting to hear how this origin's repair ends. */
  isAwaited = false;
  /** True once that repair's outline has reached the origin's latest number. */
  isOutlined = false;
  /** True once the application has been told that this origin's last messages may be lost. */
  isWrittenOff = false;
  /** True if a repair was left out or given up while the origin was silent. Its next number shows if one is needed. */
  isSuspect = false;
  /** True while the backlog is delivered without what it lacks. */
  isGivenUp = false;
  hasLost = false;
  /** An earlier release's commands have no numbers, so they wait here for the end of the repair. */
  readonly olderCommands: (() => void)[] = [];
  /** The origin's last mark, and how far this node has confirmed its sends. */
  marked: number | undefined;
  confirmed = 0;
  /** Names the current request for an outline, and says when it left. */
  round = 0;
  askedAt: number | undefined;
  /** When the oldest request left that may still be answered. */
  askedFirstAt: number | undefined;
  /** True if a live message has been dropped since the request. */
  isOverrun = false;
  /** The subscriptions that must be confirmed before a request, since only then does all that follows come live. */
  gates = 0;
  stalledBeats = 0;
  /** How often either link has broken in this repair, with a page on its way. */
  failures = 0;
  /** The size of the entries whose payloads have been asked for. */
  askedBytes = 0;
  mayFetchMore = false;
  private acked = 0;
  /** What `acked` was at each of the last beats, the latest first. */
  private readonly ackedByBeat: { acked: number; at: number }[] = [];
  /** For each channel, the numbers that were delivered lately, in order. */
  private readonly delivered = new Map<string, number[]>();

  /** The next entry, if no outline can still put another before it. */
  get next(): Entry | undefined {
    const entry = this.backlog.at(0);
    return entry && entry.number <= this.knownThrough ? entry : undefined;
  }

  get knownThrough(): number {
    if (!this.needs) return Number.POSITIVE_INFINITY;
    return this.needs === "all" ? (this.sure ?? 0) : this.scanned;
  }

  /** Nothing up to this number is waiting, or can still be added by an outline. */
  get doneThrough(): number {
    return Math.min(this.knownThrough, (this.backlog.at(0)?.number ?? Infinity) - 1);
  }

  /** A number that the origin had reached before `time`. */
  reachedBefore(time: number): number {
    return this.ackedByBeat.find(({ at }) => at < time)?.acked ?? 0;
  }

  /** Two dates may be off by different amounts, so this keeps a message after the commands that came before it. */
  dateInOrder(number: number, madeAt: number): number {
    return number < this.highest ? madeAt : Math.max(madeAt, this.commandAt);
  }

  lastOn(channel: string): number {
    return this.delivered.get(channel)?.at(-1) ?? 0;
  }

  wasDelivered(channel: string, number: number): boolean {
    const numbers = this.delivered.get(channel) ?? [];
    return numbers[countUpTo(numbers, number) - 1] === number;
  }

  onDelivered(channel: string, number: number): void {
    const numbers = this.delivered.get(channel);
    if (numbers) numbers.push(number);
    else this.delivered.set(channel, [number]);
    if (number > this.highest) this.highest = number;
  }

  onAcked(acked: number): void {
    if (this.needs === "all") return;
    this.acked = Math.max(this.acked, acked);
    this.heard = Math.max(this.heard, acked);
  }

  listThrough(number: number): void {
    this.listed = Math.max(this.listed, number);
    this.sure = Math.max(this.sure ?? 0, number);
    this.heard = Math.max(this.heard, number);
    this.scanned = Math.max(this.scanned, number);
  }

  needAll(): void {
    if (this.needs === "opened") {
      this.sure = Math.min(this.sure ?? 0, this.scanned);
      this.heard = Math.min(this.heard, this.scanned);
    }
    this.needs = "all";
    this.acked = Math.min(this.acked, this.sure ?? 0);
    this.ackedByBeat.length = 0;
  }

  onBeat(now: number): void {
    if (this.needs === "all" || this.sure === undefined) return;
    if (this.ackedByBeat.unshift({ acked: this.acked, at: now }) > MEMORY_BEATS + 1) this.ackedByBeat.pop();
    this.sure = Math.max(this.sure, this.ackedByBeat[LOOKBACK_BEATS]?.acked ?? 0);
    const old = Math.min(this.ackedByBeat[MEMORY_BEATS]?.acked ?? 0, this.doneThrough);
    if (old > this.forgotten) this.forget(old);
  }

  private forget(through: number): void {
    this.forgotten = through;
    for (const [channel, numbers] of this.delivered) {
      numbers.splice(0, countUpTo(numbers, through));
      if (numbers.length === 0) this.delivered.delete(channel);
    }
  }
}

/** How many of the sorted `numbers` are at most `limit`. */
function countUpTo(numbers: readonly number[], limit: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((numbers[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
