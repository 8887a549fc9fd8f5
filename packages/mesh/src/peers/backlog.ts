import { Queue } from "@hubwire/support";

/** A send or command that waits for its turn: it came live during a repair, or an outline named it, or both. */
export interface Entry {
  readonly number: number;
  channels: readonly string[];
  payload: Uint8Array | undefined;
  size: number;
  /** When it was made, at the latest. That orders it among other origins' entries. */
  madeAt: number;
  /** The same by its origin's clock, if it came live. */
  time?: number;
  isCommand: boolean | undefined;
  opens: string | undefined;
  mayBeRefused?: boolean;
  isAsked: boolean;
  /** True if its payload is not to be had. */
  isGone: boolean;
  /** How often a link broke while this payload was the next to come. */
  failures: number;
}

/** Stands for the memory that an entry takes, beyond its payload. */
const ENTRY_BYTES = 200;

/** One origin's waiting entries, by number. */
export class Backlog {
  bytes = 0;
  private readonly byNumber = new Map<number, Entry>();
  private readonly queue = new Queue<Entry>();
  private isSorted = true;

  get(number: number): Entry | undefined {
    return this.byNumber.get(number);
  }

  /** Counts from the lowest number, or with a negative index from the highest. */
  at(index: number): Entry | undefined {
    if (!this.isSorted)
      for (const entry of this.queue.takeAll().sort((a, b) => a.number - b.number)) this.queue.push(entry);
    this.isSorted = true;
    return this.queue.at(index);
  }

  /** Adds an entry, or adds to what is known of it. */
  note(number: number, channels: readonly string[], madeAt: number): Entry {
    const known = this.byNumber.get(number);
    if (known) {
      known.channels = [...new Set([...known.channels, ...channels])];
      known.madeAt = Math.min(known.madeAt, madeAt);
      return known;
    }
    // biome-ignore format: the rest is not known yet
    const entry: Entry = {
      number, channels, madeAt,
      payload: undefined, size: 0, isCommand: undefined, opens: undefined, isAsked: false, isGone: false, failures: 0,
    };
    this.isSorted &&= number > (this.queue.at(-1)?.number ?? 0);
    this.queue.push(entry);
    this.byNumber.set(number, entry);
    this.bytes += ENTRY_BYTES;
    return entry;
  }

  /** The first messages of a peer may all have been held up, which shows only once a quicker one comes. */
  redate(dateOf: (time: number) => number): void {
    for (const entry of this.byNumber.values())
      if (entry.time !== undefined) entry.madeAt = Math.min(entry.madeAt, dateOf(entry.time));
  }

  fill(entry: Entry, payload: Uint8Array): void {
    // A copy, lest it pin all that was read from the backplane together with it.
    entry.payload = Buffer.from(payload);
    this.bytes += payload.length;
  }

  shift(): Entry | undefined {
    const entry = this.at(0);
    if (!entry) return undefined;
    this.queue.shift();
    this.byNumber.delete(entry.number);
    this.bytes -= ENTRY_BYTES + (entry.payload?.length ?? 0);
    return entry;
  }
}
