import { Queue } from "@hubwire/support";

/** Small enough for any Redis output buffer. A page ends with the event that passes this size. */
const PAGE_BYTES = 256 * 1024;
/** Stands for the memory that keeping an event takes, beyond its text. */
const BYTES_PER_EVENT = 64;
const EXPIRY_INTERVAL_MS = 1000;

interface Entry {
  readonly text: string;
  readonly publishedAt: number;
  /** On the clock of `uptime`. */
  readonly expiresAt: number;
  /** The bytes of all events up to and including this one. */
  readonly offset: number;
}

export function sizeOf(text: string): number {
  return Buffer.byteLength(text) + BYTES_PER_EVENT;
}

/** The events that this node published recently, kept for nodes that missed them. They are numbered from 1. */
export class RepairLog {
  /** The bytes of all events so far. */
  offset = 0;
  private readonly entries = new Queue<Entry>();
  /** The newest event that is no longer kept. */
  private dropped = { number: 0, offset: 0, publishedAt: -Infinity };
  private pausedAt: number | undefined;
  private pausedMs = 0;
  private expiry: NodeJS.Timeout | undefined;

  constructor(
    private readonly maxBytes: number,
    private readonly keepMs: number,
  ) {}

  private get latest(): number {
    return this.dropped.number + this.entries.length;
  }

  add(text: string): void {
    this.offset += sizeOf(text);
    const expiresAt = this.uptime() + this.keepMs;
    this.entries.push({ text, publishedAt: performance.now(), expiresAt, offset: this.offset });
    this.expiry ??= setInterval(() => this.trim(), EXPIRY_INTERVAL_MS).unref();
    this.trim();
  }

  /** Events do not age while paused. No node can fetch them while this node's link is down. */
  setPaused(isPaused: boolean): void {
    const now = performance.now();
    this.pausedMs += now - (this.pausedAt ?? now);
    this.pausedAt = isPaused ? now : undefined;
  }

  /** The events that follow number `after` or, without it, the time `since`. */
  page(after: number | undefined, since: number): { after: number; texts: string[] | null; latest: number } {
    this.trim();
    const { latest, dropped } = this;
    const start = after ?? this.lastBefore(since);
    if (start < dropped.number) return { after: start, texts: null, latest };
    const texts: string[] = [];
    const end = this.offsetAt(start) + PAGE_BYTES;
    for (let index = start - dropped.number; index < this.entries.length; index++) {
      const entry = this.entries.at(index) as Entry;
      texts.push(entry.text);
      if (entry.offset >= end) break;
    }
    return { after: start, texts, latest };
  }

  /** The bytes of all events up to `number`. For an event that is no longer kept, the result may be too high. */
  offsetAt(number: number): number {
    const index = number - this.dropped.number - 1;
    return index < 0 ? this.dropped.offset : (this.entries.at(index)?.offset ?? this.offset);
  }

  clear(): void {
    while (this.entries.length > 0) this.dropOldest();
    this.trim();
  }

  /** The number of the last event before `time`, or 0 if an event since then is no longer kept. */
  private lastBefore(time: number): number {
    if (this.dropped.publishedAt >= time) return 0;
    let earlier = 0;
    while ((this.entries.at(earlier)?.publishedAt ?? Infinity) < time) earlier++;
    return this.dropped.number + earlier;
  }

  private uptime(): number {
    return (this.pausedAt ?? performance.now()) - this.pausedMs;
  }

  private trim(): void {
    const now = this.uptime();
    while (this.offset - this.dropped.offset > this.maxBytes || (this.entries.at(0)?.expiresAt ?? Infinity) < now) {
      this.dropOldest();
    }
    if (this.entries.length > 0) return;
    clearInterval(this.expiry);
    this.expiry = undefined;
  }

  private dropOldest(): void {
    const { offset, publishedAt } = this.entries.shift() as Entry;
    this.dropped = { number: this.dropped.number + 1, offset, publishedAt };
  }
}
