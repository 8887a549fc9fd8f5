import { outsideRequests } from "@hubwire/support";

/** A time in which a member is not ticked. */
export interface Rest {
  readonly sinceRound: number;
  /** All who are due in the same round. */
  readonly sleepers: Set<Swept>;
}

/** Whatever has timeouts. */
export interface Swept {
  /** Kept by the sweep. */
  rest: Rest | undefined;
  /** Returns how long no timeout can fire unless something happens, which is 0 for all but the idle. */
  tick(elapsedMs: number, now: number): number;
  /** Reports the time that passed without ticks. */
  onRested(elapsedMs: number): void;
  fail(error: unknown): void;
}

/**
 * One timer for all timeouts. It counts periods rather than reading the clock, so a blocked event loop does not
 * time everybody out. Idle members rest until their next deadline: merely visiting each of them twice a second
 * would add a third to what their pings cost.
 */
export class Sweep {
  private readonly awake = new Set<Swept>();
  private readonly sleepersByRound = new Map<number, Set<Swept>>();
  private round = 0;
  private lastRunAt = 0;
  /** How far the clock has run ahead of the rounds. */
  private lagMs = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly periodMs: number) {}

  add(member: Swept): void {
    this.awake.add(member);
    this.timer ??= outsideRequests(() => setInterval(() => this.run(), this.periodMs).unref());
  }

  delete(member: Swept): void {
    this.wake(member);
    this.awake.delete(member);
  }

  /** For when the last member has gone. */
  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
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
    const now = Date.now();
    // A token expires by the clock, so rests are reckoned anew once rounds have fallen behind it.
    this.lagMs += Math.max(0, now - this.lastRunAt - this.periodMs);
    this.lastRunAt = now;
    if (this.lagMs >= this.periodMs) {
      this.lagMs = 0;
      for (const round of this.sleepersByRound.keys()) this.wakeDueIn(round);
    }
    this.wakeDueIn(this.round + 1);
    this.round++;
    // A copy, because one who is woken during this round has had its time counted already.
    for (const member of [...this.awake]) {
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
