import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { SentLog } from "../src/sending/sent-log.ts";

const MAX_BYTES = 4096;

const step = fc.oneof(
  { weight: 20, arbitrary: fc.record({ size: fc.nat(40), skips: fc.constantFrom(0, 0, 0, 0, 1) }) },
  { weight: 1, arbitrary: fc.record({ size: fc.nat(700), skips: fc.constant(0) }) },
  { weight: 1, arbitrary: fc.record({ readsLast: fc.nat(200) }) },
);

test("a record that has been read keeps its bytes, however often the log reuses its memory", () => {
  const play = (steps) => {
    const [log, sizes, handedOut] = [new SentLog(MAX_BYTES), new Map(), []];
    let latest = 0;
    for (const { size, skips, readsLast } of steps) {
      if (readsLast !== undefined) handedOut.push(...log.read(latest - readsLast));
      else {
        latest += 1 + skips;
        sizes.set(latest, size);
        log.add(latest, latest, [`c${latest}`], Buffer.alloc(size, latest), false);
        log.trim(latest, MAX_BYTES);
      }
    }
    const kept = [...log.read(0)];
    expect(kept.map(({ number }) => number)).toEqual([...sizes.keys()].filter((n) => n > log.lastDroppedTime));
    const isIntact = ({ number, channels, payload }) =>
      channels[0] === `c${number}` && Buffer.alloc(sizes.get(number), number).equals(payload);
    expect([...handedOut, ...kept].filter((record) => !isIntact(record))).toEqual([]);
  };
  fc.assert(fc.property(fc.array(step, { minLength: 400, maxLength: 800 }), play), { seed: 20261231, numRuns: 50 });
});

test("a full log writes into the memory that it has dropped", () => {
  const log = new SentLog(MAX_BYTES);
  const add = (number) => {
    log.add(number, number, ["c"], Buffer.alloc(20), false);
    log.trim(number, MAX_BYTES);
  };
  for (let number = 1; number <= 1000; number++) add(number);
  const allocate = vi.spyOn(Buffer, "allocUnsafeSlow");
  onTestFinished(() => allocate.mockRestore());
  for (let number = 1001; number <= 2000; number++) add(number);
  expect(allocate).not.toHaveBeenCalled();
});
