// A notification can be lost, so each followed topic's head is compared with the store's from time to time.

export const TICK_MS = 500;
/** The pauses between a quiet topic's checks. The last one repeats, and keeps its head from expiring in the store. */
const PAUSES_MS = [3000, 10_000, 60_000, 900_000];
/** After each kind of pause, a tick begins this many checks, and as many more as would reach all topics in `ROUND_MS`. */
const CHECKS_PER_TICK = 5;
const ROUND_MS = 600_000;
const MAX_CHECKS_AT_ONCE = 32;

export interface Checked {
  /** Gives false if the store was unavailable. It never rejects. */
  check(): Promise<boolean>;
}

/** Decides when each of a feed's followed topics is checked. */
export class CheckSchedule {
  /** For each pause, when its topics are due. All wait equally long, so the first is due first. */
  private readonly lines = PAUSES_MS.map(() => new Map<Checked, number>());
  private readonly leaseEnds = new Map<Checked, number>();
  private readonly due = new Set<Checked>();
  private readonly topics = new Set<Checked>();
  private running = 0;

  add(topic: Checked): void {
    this.topics.add(topic);
    this.lineUp(topic, 1);
  }

  delete(topic: Checked): void {
    for (const holder of [this.topics, this.due, this.leaseEnds, ...this.lines]) holder.delete(topic);
  }

  onEntry(topic: Checked): void {
    if (this.topics.has(topic)) this.lineUp(topic, 0);
  }

  onLease(topic: Checked, leaseMs: number | undefined): void {
    if (leaseMs !== undefined && this.topics.has(topic)) this.leaseEnds.set(topic, performance.now() + leaseMs);
    else this.leaseEnds.delete(topic);
  }

  checkSoon(topic: Checked): void {
    if (this.topics.has(topic)) this.due.add(topic);
    this.checkDue();
  }

  tick(): void {
    const now = performance.now();
    for (const [topic, endsAt] of this.leaseEnds)
      if (endsAt <= now && this.leaseEnds.delete(topic)) this.due.add(topic);
    for (const [index, line] of this.lines.entries()) {
      let allowance = CHECKS_PER_TICK + (this.topics.size * TICK_MS) / ROUND_MS;
      for (const [topic, dueAt] of line) {
        if (dueAt > now || allowance-- <= 0) break;
        this.due.add(topic);
        this.lineUp(topic, Math.min(index + 1, PAUSES_MS.length - 1));
      }
    }
    for (let left = MAX_CHECKS_AT_ONCE; left > 0 && this.due.size > 0; left--) this.checkDue();
  }

  private lineUp(topic: Checked, index: number): void {
    for (const line of this.lines) line.delete(topic);
    this.lines[index]?.set(topic, performance.now() + (PAUSES_MS[index] as number));
  }

  /** After a failure, the rest wait for the next tick. */
  private async checkDue(): Promise<void> {
    if (this.running >= MAX_CHECKS_AT_ONCE) return;
    this.running++;
    for (const topic of this.due) {
      this.due.delete(topic);
      if (await topic.check()) continue;
      if (this.topics.has(topic)) this.due.add(topic);
      break;
    }
    this.running--;
  }
}
