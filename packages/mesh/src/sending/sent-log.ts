import { Buffer } from "node:buffer";
import { Queue } from "@hubwire/support";

const MAX_SLAB_BYTES = 64 * 1024;
/** A record begins with its time, the sizes of its channels and payload, and its flags. */
const HEAD = { time: 0, channelsSize: 8, payloadSize: 12, flags: 16, size: 17 } as const;
const HAS_LIST = 1;
const IS_COMMAND = 2;

export interface SentRecord {
  readonly number: number;
  readonly time: number;
  readonly channels: readonly string[];
  readonly payload: Uint8Array;
  readonly isCommand: boolean;
}

interface Slab {
  readonly bytes: Buffer;
  readonly view: DataView;
  /** Set once a reader may hold a part of it, which must then never be overwritten. */
  isLent: boolean;
}

/** Records with consecutive numbers that lie together in one slab. */
interface Run {
  readonly slab: Slab;
  first: number;
  last: number;
  start: number;
  end: number;
  lastTime: number;
}

/** This node's recent and queued sends and commands. They are kept as bytes, which spares the garbage collector. */
export class SentLog {
  bytes = 0;
  /** When the newest record that is not kept was made. */
  lastDroppedTime: number = Number.MIN_SAFE_INTEGER;
  private readonly runs = new Queue<Run>();
  private readonly slabBytes: number;
  /** A full log drops a slab for each one that it needs. Left to the garbage collector, those cost full collections. */
  private spare: Slab | undefined;

  constructor(maxBytes: number) {
    this.slabBytes = Math.min(MAX_SLAB_BYTES, Math.ceil(maxBytes / 8));
  }

  /** Numbers must rise. */
  add(number: number, time: number, channels: readonly string[], payload: Uint8Array, isCommand: boolean): void {
    const hasList = channels.length !== 1;
    const names = hasList ? JSON.stringify(channels) : (channels[0] as string);
    // No character takes more than three bytes.
    const run = this.runWithRoom(
      number,
      HEAD.size + (hasList ? Buffer.byteLength(names) : 3 * names.length) + payload.length,
    );
    const { end } = run;
    const { bytes, view } = run.slab;
    const namesSize = bytes.write(names, end + HEAD.size);
    view.setFloat64(end + HEAD.time, time);
    view.setUint32(end + HEAD.channelsSize, namesSize);
    view.setUint32(end + HEAD.payloadSize, payload.length);
    view.setUint8(end + HEAD.flags, (hasList ? HAS_LIST : 0) | (isCommand ? IS_COMMAND : 0));
    bytes.set(payload, end + HEAD.size + namesSize);
    run.end += HEAD.size + namesSize + payload.length;
    run.last = number;
    run.lastTime = time;
    this.bytes += run.end - end;
  }

  /** Drops the oldest records while there are too many bytes or they are too old, but none after number `through`. */
  trim(through: number, maxBytes: number, oldestTime: number = Number.NEGATIVE_INFINITY): void {
    for (let run = this.runs.at(0); run && run.first <= through; run = this.runs.at(0)) {
      const isWhole = this.bytes > maxBytes && run.last <= through;
      const time = isWhole ? run.lastTime : run.slab.view.getFloat64(run.start + HEAD.time);
      if (!isWhole && time >= oldestTime) return;
      const end = isWhole ? run.end : endOfRecord(run, run.start);
      this.bytes -= end - run.start;
      this.lastDroppedTime = Math.max(this.lastDroppedTime, time);
      run.start = end;
      run.first++;
      if (end === run.end) this.dropOldestRun();
    }
  }

  /** The records that are kept, from the first that has a higher number than `after` and is no older than `since`. */
  *read(after: number, since: number = Number.NEGATIVE_INFINITY): Generator<SentRecord> {
    for (const run of this.runs.slice()) {
      if (run.last <= after || run.lastTime < since) continue;
      const { bytes, view } = run.slab;
      run.slab.isLent = true;
      for (let number = run.first, at = run.start; at < run.end; number++, at = endOfRecord(run, at)) {
        const time = view.getFloat64(at + HEAD.time);
        if (number <= after || time < since) continue;
        const payloadStart = at + HEAD.size + view.getUint32(at + HEAD.channelsSize);
        const names = bytes.toString("utf8", at + HEAD.size, payloadStart);
        const flags = view.getUint8(at + HEAD.flags);
        const channels = flags & HAS_LIST ? (JSON.parse(names) as string[]) : [names];
        const payload = bytes.subarray(payloadStart, endOfRecord(run, at));
        yield { number, time, channels, payload, isCommand: (flags & IS_COMMAND) !== 0 };
      }
    }
  }

  private runWithRoom(number: number, size: number): Run {
    const last = this.runs.at(-1);
    const fits = last !== undefined && last.end + size <= last.slab.bytes.length;
    if (fits && last.last === number - 1) return last;
    // A record that would leave much of a slab unused gets one of its own size, so that `bytes` stays near the truth.
    const slabBytes = Math.min(this.slabBytes, Math.max(8 * size, this.bytes));
    const slab = fits ? last.slab : this.slabOf(size > slabBytes / 8 ? size : slabBytes);
    const start = fits ? last.end : 0;
    const run = { slab, first: number, last: number, start, end: start, lastTime: 0 };
    this.runs.push(run);
    return run;
  }

  private slabOf(size: number): Slab {
    const { spare } = this;
    this.spare = undefined;
    if (spare?.bytes.length === size && !spare.isLent) return spare;
    const bytes = Buffer.allocUnsafeSlow(size);
    return { bytes, view: new DataView(bytes.buffer), isLent: false };
  }

  private dropOldestRun(): void {
    const { slab } = this.runs.shift() as Run;
    const next = this.runs.at(0);
    this.spare = next && next.slab !== slab && slab.bytes.length === this.slabBytes ? slab : undefined;
  }
}

function endOfRecord({ slab: { view } }: Run, at: number): number {
  return at + HEAD.size + view.getUint32(at + HEAD.channelsSize) + view.getUint32(at + HEAD.payloadSize);
}
