import fc from "fast-check";
import { expect, test } from "vitest";
import { Heartbeat } from "../src/connections/heartbeat.ts";
import { many, seeded } from "./seeded.ts";

const PERIOD_MS = 100;
const times = fc.record({
  keepAliveMs: fc.integer({ min: 100, max: 2000 }),
  clientTimeoutMs: fc.integer({ min: 400, max: 3000 }),
});
const expects = fc.constantFrom("nothing", "pongs", "pings");
/** Something happens, and then some ticks pass. */
const events = many(fc.tuple(fc.constantFrom("written", "heard", "pause", "resume"), fc.nat(15)), 20);

test("a client is pinged in time, and times out only after a full silence and a ping that it could answer", () => {
  fc.assert(
    fc.property(times, expects, events, (times, expects, events) => {
      const heartbeat = Object.assign(new Heartbeat(times), { expects });
      let [quietMs, silentMs, earlyPings, pings, isReading] = [0, 0, 0, 0, true];
      for (const [event, ticks] of events) {
        if (event === "written") {
          heartbeat.onWritten();
          quietMs = 0;
        } else if (event === "heard") {
          heartbeat.onHeard();
          [silentMs, earlyPings, pings] = [0, 0, 0];
        } else isReading = event === "resume";
        for (let tick = 0; tick < ticks; tick++) {
          const due = heartbeat.tick(PERIOD_MS, isReading);
          expect(due === "timeout").toBe(expects !== "nothing" && isReading && silentMs >= times.clientTimeoutMs);
          if (due === "timeout") return void expect(pings).toBeGreaterThan(0);
          quietMs += PERIOD_MS;
          if (isReading) silentMs += PERIOD_MS;
          if (due === "ping") {
            if (quietMs < times.keepAliveMs) earlyPings++;
            pings++;
            quietMs = 0;
          }
          expect(quietMs).toBeLessThan(times.keepAliveMs);
          expect(earlyPings).toBeLessThanOrEqual(expects === "nothing" ? 0 : 1);
        }
      }
    }),
    seeded,
  );
});

test("a heartbeat that rests for msUntilDue asks for the same as one that gets every tick", () => {
  fc.assert(
    fc.property(times, expects, events, (times, expects, events) => {
      const [ticked, resting] = [0, 1].map(() => Object.assign(new Heartbeat(times), { expects }));
      let isReading = true;
      for (const [event, ticks] of events) {
        if (event === "written") for (const heartbeat of [ticked, resting]) heartbeat.onWritten();
        else if (event === "heard") for (const heartbeat of [ticked, resting]) heartbeat.onHeard();
        else isReading = event === "resume";
        let [restedMs, dueMs] = [0, 0];
        for (let tick = 0; tick < ticks; tick++) {
          const due = ticked.tick(PERIOD_MS, isReading);
          if (restedMs + PERIOD_MS < dueMs) {
            restedMs += PERIOD_MS;
            expect(due).toBeUndefined();
            continue;
          }
          resting.advance(restedMs, isReading);
          expect(resting.tick(PERIOD_MS, isReading)).toBe(due);
          if (due === "timeout") return;
          [restedMs, dueMs] = [0, resting.msUntilDue];
        }
        resting.advance(restedMs, isReading);
      }
    }),
    seeded,
  );
});
