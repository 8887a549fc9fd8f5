import { Buffer } from "node:buffer";
import { Queue } from "@hubwire/support";

const MAX_SLAB_BYTES = 64 * 1024;
/** A record begins with its time, the sizes of its channels and payload, and whether it has several channels. */
const HEAD = { time: 0, channelsSize: 8, payloadSize: 12, isList: 16, size: 17 } as const;

export interface SentRecord {
  readonly number: number;
  /** By `performance.now()`. */
  readonly time: number;
  readonly channels: readonly string[];
  readonly payload: Uint8Array;
}

/** Consecutive records that lie together in one slab, and are dropped together. */
interface Run {
  readonly firstNumber: number;
  readonly slab: Buffer;
  readonly start: number;
  /** The log's age when the run began. */
  readonly bornMs: number;
  end: number;
  count: number;
  lastTime: number;
}

/** This node's recent sends, bounded in size and age. They are kept as bytes, which spares the garbage collector. */
export class SentLog {
  /** When the newest record that is no longer kept was added. */
  lastDroppedTime: number = Number.NEGATIVE_INFINITY;
  /** Room beyond `maxBytes`, for what was sent during a break and must not push out what was lost just before it. */
  extraBytes = 0;
  private readonly runs = new Queue<Run>();
  private readonly slabBytes: number;
  private bytes = 0;
  private ageMs = 0;

  constructor(
    private readonly maxBytes: number,
    private readonly maxAgeMs: number,
  ) {
    this.slabBytes = Math.min(MAX_SLAB_BYTES, Math.ceil(maxBytes / 8));
  }

  get isEmpty(): boolean {
    return this.runs.length === 0;
  }

  /** Numbers must be consecutive. `isExtra` lets the log grow by this record, up to twice its bound. */
  add(number: number, time: number, channels: readonly string[], payload: Uint8Array, isExtra: boolean): void {
    const isList = channels.length !== 1;
    const names = isList ? JSON.stringify(channels) : (channels[0] as string);
    const namesSize = Buffer.byteLength(names);
    const size = HEAD.size + namesSize + payload.length;
    const run = this.runWithRoom(number, size);
    const { slab, end } = run;
    slab.writeDoubleLE(time, end + HEAD.time);
    slab.writeUInt32LE(namesSize, end + HEAD.channelsSize);
    slab.writeUInt32LE(payload.length, end + HEAD.payloadSize);
    slab[end + HEAD.isList] = Number(isList);
    slab.write(names, end + HEAD.size);
    slab.set(payload, end + HEAD.size + namesSize);
    run.end += size;
    run.count++;
    run.lastTime = time;
    this.bytes += size;
    if (isExtra) this.extraBytes = Math.min(this.maxBytes, this.extraBytes + size);
    while (this.bytes > this.maxBytes + this.extraBytes) this.dropOldest();
  }

  /** Lets time pass. Only time in which others could have asked for a repair should count. */
  age(elapsedMs: number): void {
    this.ageMs += elapsedMs;
    while (this.ageMs - (this.runs.at(0)?.bornMs ?? this.ageMs) > this.maxAgeMs) this.dropOldest();
  }

  /** The records that are kept, from the first that has a higher number than `number` and is no older than `time`. */
  *after(number: number, time: number): Generator<SentRecord> {
    for (const { firstNumber, count, lastTime, slab, start } of this.runs.slice()) {
      if (firstNumber + count - 1 <= number || lastTime < time) continue;
      for (let index = 0, at = start; index < count; index++) {
        const head = at;
        const payloadStart = head + HEAD.size + slab.readUInt32LE(head + HEAD.channelsSize);
        at = payloadStart + slab.readUInt32LE(head + HEAD.payloadSize);
        const recordTime = slab.readDoubleLE(head + HEAD.time);
        if (firstNumber + index <= number || recordTime < time) continue;
        const names = slab.toString("utf8", head + HEAD.size, payloadStart);
        const channels = slab[head + HEAD.isList] ? (JSON.parse(names) as string[]) : [names];
        yield { number: firstNumber + index, time: recordTime, channels, payload: slab.subarray(payloadStart, at) };
      }
    }
  }

  private runWithRoom(firstNumber: number, size: number): Run {
    const last = this.runs.at(-1);
    const fits = last !== undefined && last.end + size <= last.slab.length;
    if (fits && last.bornMs === this.ageMs) return last;
    // A record that would leave much of a slab unused gets one of its own size, so that `bytes` stays near the truth.
    const slab = fits ? last.slab : Buffer.allocUnsafeSlow(size > this.slabBytes / 8 ? size : this.slabBytes);
    const start = fits ? last.end : 0;
    const run = { firstNumber, slab, start, bornMs: this.ageMs, end: start, count: 0, lastTime: 0 };
    this.runs.push(run);
    return run;
  }

  private dropOldest(): void {
    const { start, end, lastTime } = this.runs.shift() as Run;
    this.bytes -= end - start;
    this.lastDroppedTime = lastTime;
  }
}
