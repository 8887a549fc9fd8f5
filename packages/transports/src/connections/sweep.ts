import { outsideRequests } from "@hubwire/support";

/** A round with more members than this is made in steps, which spreads their pings over the period. */
const MEMBERS_PER_STEP = 250;
const MAX_STEPS = 100;
/** A round that has overrun its period takes further steps in the same turn, for about this long. */
const CATCH_UP_MS = 10;

/** A period in which the sweep skips an idle member. A round is one run of the sweep's timer. */
export interface Rest {
  readonly sinceRound: number;
  /** The members that wake in the same round as this one. */
  readonly sleepers: Set<Swept>;
}

/** A member of the sweep: an object with timeouts to check, such as a connection. */
export interface Swept {
  /** Set by the sweep while it skips this member. */
  rest: Rest | undefined;
  /** Checks the timeouts. An idle member returns for how many milliseconds it may be skipped; a busy one returns 0. */
  tick(elapsedMs: number, now: number): number;
  /** Reports the time that passed without ticks. */
  onRested(elapsedMs: number): void;
  fail(error: unknown): void;
}

/**
 * One timer that checks the timeouts of all its members. It counts its own runs instead of reading the clock, so a
 * blocked event loop does not make every connection time out. It skips an idle member until that member's next
 * deadline, because visiting each one twice a second would add a third to the cost of their pings.
 */
export class Sweep {
  private readonly awake = new Set<Swept>();
  private readonly sleepersByRound = new Map<number, Set<Swept>>();
  private round = 0;
  private lastRunAt = 0;
  /** How far the timer has fallen behind real time, by firing late. */
  private lagMs = 0;
  private timer: NodeJS.Timeout | undefined;
  /** The members that this round has yet to tick, in steps. */
  private steps: Swept[][] = [];
  private stepTimer: NodeJS.Timeout | undefined;
  /** True if the next round is due, and waits for this one's last step. */
  private isOverdue = false;

  constructor(private readonly periodMs: number) {}

  add(member: Swept): void {
    this.awake.add(member);
    this.timer ??= outsideRequests(() => setInterval(() => this.run(), this.periodMs).unref());
  }

  delete(member: Swept): void {
    this.wake(member);
    this.awake.delete(member);
  }

  /** Stops the timer. Call it when the last member has been deleted. */
  stop(): void {
    clearInterval(this.timer);
    clearTimeout(this.stepTimer);
    this.timer = undefined;
    this.steps = [];
    this.isOverdue = false;
  }

  wake(member: Swept): void {
    const { rest } = member;
    if (!rest) return;
    member.rest = undefined;
    rest.sleepers.delete(member);
    this.awake.add(member);
    member.onRested((this.round - rest.sinceRound) * this.periodMs);
  }

  private run(): void {
    clearTimeout(this.stepTimer);
    this.isOverdue = this.steps.length > 0;
    if (this.isOverdue) return this.takeSteps();
    const now = Date.now();
    // Tokens expire in real time. So once the timer is a whole period behind, wake all members to let them recompute
    // their deadlines.
    this.lagMs += Math.max(0, now - this.lastRunAt - this.periodMs);
    this.lastRunAt = now;
    if (this.lagMs >= this.periodMs) {
      this.lagMs = 0;
      for (const round of this.sleepersByRound.keys()) this.wakeDueIn(round);
    }
    this.wakeDueIn(this.round + 1);
    this.round++;
    // Work on a copy: a member that is woken during this round has already had the round's time counted.
    const due = [...this.awake];
    const stepSize = Math.max(MEMBERS_PER_STEP, Math.ceil(due.length / MAX_STEPS));
    for (let from = 0; from < due.length; from += stepSize) this.steps.push(due.slice(from, from + stepSize));
    this.takeSteps();
  }

  private takeSteps(): void {
    const deadline = performance.now() + CATCH_UP_MS;
    do this.step();
    while (this.isOverdue && this.steps.length > 0 && performance.now() < deadline);
    // Half of the period is kept in reserve for the steps' own work.
    const pauseMs = this.isOverdue ? 0 : this.periodMs / MAX_STEPS / 2;
    if (this.steps.length > 0) this.stepTimer = setTimeout(() => this.takeSteps(), pauseMs).unref();
    else if (this.isOverdue) this.stepTimer = setTimeout(() => this.run(), 0).unref();
  }

  private step(): void {
    const now = Date.now();
    for (const member of this.steps.shift() ?? []) {
      if (!this.awake.has(member)) continue;
      try {
        const rounds = Math.ceil(member.tick(this.periodMs, now) / this.periodMs);
        if (rounds > 1) this.restUntil(member, this.round + rounds);
      } catch (error) {
        member.fail(error);
      }
    }
  }

  private wakeDueIn(round: number): void {
    for (const member of this.sleepersByRound.get(round) ?? []) this.wake(member);
    this.sleepersByRound.delete(round);
  }

  private restUntil(member: Swept, round: number): void {
    const sleepers = this.sleepersByRound.get(round) ?? new Set();
    this.sleepersByRound.set(round, sleepers.add(member));
    this.awake.delete(member);
    member.rest = { sinceRound: this.round, sleepers };
  }
}
