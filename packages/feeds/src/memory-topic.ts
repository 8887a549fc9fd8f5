import {
  type EntryRange,
  type FeedOutcome,
  LEASE_GRACE_MS,
  LEASE_MS,
  MAX_RUN_ENTRIES,
  type NewEntry,
  type RunProof,
  type StoredEntry,
  type StoredPage,
  type TopicChange,
  type TopicRef,
} from "@hubwire/mesh";
import { Queue, shortId } from "@hubwire/support";
import { firstPosition, partsOf } from "./positions.ts";

/** Counted for each entry on top of its text, for the objects that hold it. */
const ENTRY_BYTES = 400;

interface Kept extends StoredEntry {
  readonly key: string;
  readonly time: number;
}

/** One topic of the store in memory. It keeps the same rules as the scripts of the store in Redis. */
export class MemoryTopic {
  /** What its listeners have yet to hear: an entry, or `undefined` for any other change. */
  readonly news: (StoredEntry | undefined)[] = [];
  private readonly entries = new Queue<Kept>();
  private readonly positionsByKey = new Map<string, string>();
  private readonly chosen = { keep: 0, keepMs: 0 };
  /** What the topic is trimmed to: the limits of its last publisher, or larger ones of a reader. */
  private readonly limits = { keep: 0, keepMs: 0 };
  private epoch = shortId();
  private number = 0;
  private time = 0;
  private head = firstPosition(this.epoch);
  private run: { token: string; leaseEndsAt: number; hasLapsed: boolean } | undefined;
  private wasDeleted = false;
  private outcome: FeedOutcome | undefined;

  constructor(public bytes: number) {}

  append(entries: readonly NewEntry[], run: RunProof | undefined): string[] {
    const isOpen = this.judgeRun(run) && !this.outcome;
    return entries.map((entry) => this.positionsByKey.get(entry.key) ?? (isOpen ? this.add(entry) : ""));
  }

  change(change: TopicChange): boolean {
    if (change.kind === "claim") {
      if (this.outcome || (this.run && this.run.token !== change.run.token)) return false;
      this.lease(change.run.token, LEASE_MS);
      this.news.push(undefined);
    } else if (change.kind === "delete") this.beginAnew(change.nextEpoch);
    else if (!this.judgeRun(change.run)) return false;
    if (change.kind === "end") this.finish(change.outcome);
    return true;
  }

  read(topic: TopicRef, { from, direction, newerThan, maxEntries, maxBytes }: EntryRange): StoredPage {
    this.judgeRun(undefined);
    const { entries, head, outcome, run } = this;
    const step = direction === "forwards" ? 1 : -1;
    const beside = this.indexOf(from < 0 ? this.number + from : from);
    const oldest = this.countUpTo(Math.max(newerThan, Date.now() - this.limitOf(topic, "keepMs")));
    const found: Kept[] = [];
    let index = step === 1 ? Math.max(oldest, beside + 1) : Math.min(entries.length, beside) - 1;
    for (let bytes = 0; index >= oldest && index < entries.length; index += step) {
      if (found.length >= maxEntries || bytes >= maxBytes) break;
      const entry = entries.at(index) as Kept;
      found.push(entry);
      bytes += Buffer.byteLength(entry.value);
    }
    const now = Date.now();
    return { head, entries: found, now, outcome, leaseMs: run && !outcome ? run.leaseEndsAt - now : undefined };
  }

  /** Only a publisher may lower a limit. */
  trim(topic: TopicRef, mayLower: boolean): void {
    for (const name of ["keep", "keepMs"] as const) {
      const limit = this.limitOf(topic, name);
      if (!topic.defaults?.includes(name) && (mayLower || limit > this.chosen[name])) this.chosen[name] = limit;
      if (mayLower || limit > this.limits[name]) this.limits[name] = limit;
    }
    const { keep, keepMs } = this.limits;
    const { entries } = this;
    const [most, expiredAt] = [Math.max(keep, this.run ? MAX_RUN_ENTRIES : 0), Date.now() - keepMs];
    while (entries.length > most || (entries.at(0)?.time ?? Number.POSITIVE_INFINITY) <= expiredAt) this.dropOldest();
  }

  shrinkTo(bytes: number): void {
    while (this.bytes > bytes && this.entries.length > 0) this.dropOldest();
  }

  private limitOf(topic: TopicRef, name: "keep" | "keepMs"): number {
    return topic.defaults?.includes(name) ? Math.max(topic[name], this.chosen[name]) : topic[name];
  }

  private add({ key, tag, value }: NewEntry): string {
    this.time = Math.max(this.time, Date.now());
    const position = `${this.epoch}.${++this.number}.${this.time}.${tag}`;
    const entry = { position, previous: this.head, value, key, time: this.time };
    this.head = position;
    this.entries.push(entry);
    this.positionsByKey.set(key, position);
    this.bytes += sizeOf(entry);
    this.news.push(entry);
    return position;
  }

  private dropOldest(): void {
    const entry = this.entries.shift() as Kept;
    this.positionsByKey.delete(entry.key);
    this.bytes -= sizeOf(entry);
  }

  private indexOf(number: number): number {
    return number - (this.number - this.entries.length + 1);
  }

  /** How many entries are of this time or older. */
  private countUpTo(time: number): number {
    let [low, high] = [0, this.entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.entries.at(middle) as Kept).time > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private beginAnew(epoch: string): void {
    if (epoch === this.epoch) return;
    this.shrinkTo(0);
    [this.epoch, this.number, this.head] = [epoch, 0, firstPosition(epoch)];
    this.wasDeleted = true;
    this.run = this.outcome = undefined;
    this.news.push(undefined);
  }

  private finish(outcome: FeedOutcome): void {
    if (!this.outcome) this.news.push(undefined);
    this.outcome ??= outcome;
  }

  private lease(token: string, ms: number, hasLapsed = false): void {
    this.run = { token, leaseEndsAt: Date.now() + ms, hasLapsed };
  }

  /** Gives false if the request comes from a run that may not go on. */
  private judgeRun(proof: RunProof | undefined): boolean {
    const { run } = this;
    if (!proof) {
      if (!run || run.leaseEndsAt > Date.now()) return true;
      if (run.hasLapsed) this.finish("failed");
      else this.lease(run.token, LEASE_GRACE_MS, true);
      return true;
    }
    const after = partsOf(proof.after ?? "");
    if (!run && (!this.wasDeleted || after.epoch === this.epoch)) this.finish("failed");
    if (run?.token !== proof.token) return false;
    const index = this.indexOf(after.number);
    if (index >= 0 && this.entries.at(index)?.position !== proof.after) this.finish("failed");
    this.lease(run.token, LEASE_MS);
    return !this.outcome;
  }
}

/** A character takes up to two bytes of heap. */
function sizeOf({ key, value }: Kept): number {
  return ENTRY_BYTES + 2 * (key.length + value.length);
}
