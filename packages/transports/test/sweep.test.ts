import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { sweepPeriodMs } from "../src/connections/connection-table.ts";
import { type Rest, Sweep, type Swept } from "../src/connections/sweep.ts";
import { CONNECTION_DEFAULTS } from "../src/routes/defaults.ts";
import { many, seeded } from "./seeded.ts";

const PERIOD_MS = 100;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

class Member implements Swept {
  rest: Rest | undefined;
  countedMs = 0;
  ticks = 0;
  readonly errors: unknown[] = [];

  constructor(readonly onTick: (now: number) => number) {}

  tick(elapsedMs: number, now: number): number {
    this.countedMs += elapsedMs;
    this.ticks++;
    return this.onTick(now);
  }

  onRested(elapsedMs: number): void {
    this.countedMs += elapsedMs;
  }

  fail(error: unknown): void {
    this.errors.push(error);
  }
}

test("each member is told of all time once and misses no deadline, whoever wakes it or throws", () => {
  const habit = fc.record({ restMs: fc.nat(900), wakes: fc.option(fc.nat(4), { freq: 2 }), throws: fc.nat(5) });
  const event = fc.tuple(fc.constantFrom("round", "round", "round", "round", "round", "wake", "block"), fc.nat(4));
  fc.assert(
    fc.property(fc.array(habit, { minLength: 5, maxLength: 5 }), many(event), (habits, events) => {
      const sweep = new Sweep(PERIOD_MS);
      let elapsedMs = 0;
      const deadlines = habits.map(() => 0);
      const members: Member[] = habits.map(
        ({ restMs, wakes, throws }, index) =>
          new Member(() => {
            expect(members[index].countedMs).toBe(elapsedMs);
            deadlines[index] = elapsedMs + Math.max(restMs, 1);
            if (wakes !== null) sweep.wake(members[wakes]);
            if (throws === 0) throw "failure";
            return restMs;
          }),
      );
      for (const member of members) sweep.add(member);
      for (const [kind, index] of events) {
        if (kind === "wake") sweep.wake(members[index]);
        else if (kind === "block") vi.setSystemTime(Date.now() + index * 70);
        else {
          elapsedMs += PERIOD_MS;
          vi.advanceTimersByTime(PERIOD_MS);
          expect(Math.min(...deadlines)).toBeGreaterThan(elapsedMs);
        }
      }
      for (const member of members) sweep.delete(member);
      vi.advanceTimersByTime(20 * PERIOD_MS);
      sweep.stop();
      for (const [index, { countedMs, errors, ticks }] of members.entries()) {
        expect(countedMs).toBe(elapsedMs);
        expect(errors).toEqual(habits[index].throws === 0 ? Array(ticks).fill("failure") : []);
      }
      expect(vi.getTimerCount()).toBe(0);
    }),
    seeded,
  );
});

test("a deadline by the clock is seen within two periods, though a blocked event loop delays the rounds", () => {
  fc.assert(
    fc.property(fc.nat(5000), many(fc.oneof(fc.constant(0), fc.nat(300))), (afterMs, delays) => {
      const sweep = new Sweep(PERIOD_MS);
      const deadline = Date.now() + afterMs;
      let isSeen = false;
      sweep.add(
        new Member((now) => {
          isSeen = now >= deadline;
          return deadline - now;
        }),
      );
      for (const delayMs of delays) {
        vi.setSystemTime(Date.now() + delayMs);
        vi.advanceTimersByTime(PERIOD_MS);
        if (Date.now() >= deadline + 2 * PERIOD_MS) expect(isSeen).toBe(true);
      }
      sweep.stop();
    }),
    seeded,
  );
});

test("an idle member is visited only at its deadlines", () => {
  const sweep = new Sweep(PERIOD_MS);
  const member = new Member(() => 10 * PERIOD_MS);
  sweep.add(member);
  vi.advanceTimersByTime(100 * PERIOD_MS);
  expect(member.ticks).toBe(10);
});

test("a crowd is ticked in steps within the period, and a member that leaves meanwhile is not ticked", () => {
  const sweep = new Sweep(PERIOD_MS);
  const members = Array.from({ length: 10_000 }, () => new Member(() => 0));
  const ticked = () => members.filter(({ ticks }) => ticks > 0).length;
  for (const member of members) sweep.add(member);
  vi.advanceTimersByTime(PERIOD_MS);
  expect(ticked()).toBe(250);
  const leaver = members.pop() as Member;
  sweep.delete(leaver);
  vi.advanceTimersByTime(PERIOD_MS - 1);
  expect(new Set(members.map(({ countedMs }) => countedMs))).toEqual(new Set([PERIOD_MS]));
  expect(leaver.ticks).toBe(0);
  vi.advanceTimersByTime(1);
  sweep.stop();
  expect(vi.getTimerCount()).toBe(0);
});

test("a round that overruns its period still ends in steps, and the next one follows", async () => {
  vi.useRealTimers();
  const sweep = new Sweep(5);
  const count = { all: 0, inTurn: 0, mostInTurn: 0 };
  const clock = vi.spyOn(performance, "now").mockImplementation(() => count.all * 0.025);
  await new Promise((twoRoundsDone) => {
    function tick() {
      if (count.inTurn++ === 0) queueMicrotask(() => (count.inTurn = 0));
      count.mostInTurn = Math.max(count.mostInTurn, count.inTurn);
      if (++count.all === 50_000) twoRoundsDone(undefined);
      return 0;
    }
    for (let n = 0; n < 25_000; n++) sweep.add(new Member(tick));
  });
  sweep.stop();
  clock.mockRestore();
  expect(count.mostInTurn).toBe(500);
});

test("the period follows the timeouts that the sweep checks, and no other option", () => {
  const periodWith = (options) => sweepPeriodMs({ ...CONNECTION_DEFAULTS, ...options });
  expect(periodWith({})).toBe(500);
  for (const name of ["keepAlive", "clientTimeout", "disconnectTimeout", "resumeTimeout", "pollTimeout", "sendTimeout"])
    expect(periodWith({ [`${name}Ms`]: 400 })).toBe(100);
  expect(periodWith({ handshakeTimeoutMs: 1 })).toBe(5);
  expect(periodWith({ shutdownTimeoutMs: 1, clientResultTimeoutMs: 1, backplaneRepairMs: 1 })).toBe(500);
});
