import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { CallRate } from "../src/dispatch/call-rate.ts";

afterEach(() => void vi.useRealTimers());

test("no span of time admits more than its share and one burst, and a caller within the rate is never refused", () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  const gaps = fc.array(fc.oneof(fc.nat(5), fc.nat(5), fc.nat(3000)), { maxLength: 60, size: "max" });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }), gaps, (perSecond, gaps) => {
      const rate = new CallRate(perSecond);
      const admitted: number[] = [];
      for (const gapMs of gaps) {
        vi.advanceTimersByTime(gapMs);
        const now = performance.now();
        if (rate.allows()) admitted.push(now);
        else expect(admitted.length >= perSecond && gapMs <= 1000 / perSecond).toBe(true);
        const excess = admitted.map((at, index) => admitted.length - index - ((now - at) * perSecond) / 1000);
        expect(Math.max(...excess)).toBeLessThanOrEqual(perSecond + 1e-6);
      }
    }),
    { seed: 20261221, numRuns: 200 },
  );
});
