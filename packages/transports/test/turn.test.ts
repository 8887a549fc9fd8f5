import { setImmediate as nextTurn } from "node:timers/promises";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { flushAfterTurn, lineServed, passLine, yieldIfBusy } from "../src/flow-control/turn.ts";

beforeEach(() => void vi.useFakeTimers({ toFake: ["performance"] }));
afterEach(() => void vi.useRealTimers());

/** Connections in line, whose writes each take a millisecond of the fake clock. */
function lineOf(count: number) {
  const written: number[] = [];
  const connections = Array.from({ length: count }, (_, index) => ({
    flush() {
      written.push(index);
      vi.advanceTimersByTime(1);
    },
  }));
  for (const connection of connections) flushAfterTurn(connection);
  return { written, connections };
}

test("a long line is served over many turns, each connection once and in order", async () => {
  const { written, connections } = lineOf(1000);
  await nextTurn();
  expect(written).toHaveLength(8);
  await lineServed();
  expect(written).toEqual([...connections.keys()]);
});

test("a connection that passes the line writes in this turn, and holds nobody up", async () => {
  const { written, connections } = lineOf(1000);
  await nextTurn();
  passLine(connections[900]);
  await nextTurn();
  expect(written.slice(8, 10)).toEqual([900, 8]);
  await lineServed();
  expect(new Set(written).size).toBe(1000);
});

test("small sends to many recipients yield too", async () => {
  let sends = 1;
  while (!yieldIfBusy(10, 20_000)) sends++;
  expect(sends).toBe(14);
  await lineServed();
});
