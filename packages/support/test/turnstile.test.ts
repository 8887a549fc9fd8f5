import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { Turnstile } from "../src/turnstile.ts";

test("a crowd passes in order, so many in each turn, and a latecomer goes last", async () => {
  const turnstile = new Turnstile(2);
  const passed: number[] = [];
  const arrive = (n: number) => turnstile.admit(() => passed.push(n));
  [1, 2, 3, 4, 5].forEach(arrive);
  expect(passed).toEqual([1, 2]);
  await nextTurn();
  arrive(6);
  expect(passed).toEqual([1, 2, 3, 4]);
  await turnstile.pass();
  expect(passed).toEqual([1, 2, 3, 4, 5, 6]);
});
