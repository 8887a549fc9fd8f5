import fc from "fast-check";
import { expect, test } from "vitest";
import { Replay } from "../src/replay.ts";

const step = fc.tuple(fc.constantFrom("add", "add", "add", "confirm", "trim"), fc.nat(40));

test("a cursor gets exactly the messages after it, or nothing if one of them was dropped", () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: "max" }), (steps) => {
      const replay = new Replay();
      const all: string[] = [];
      let dropped = 0;
      for (const [kind, amount] of steps) {
        if (kind === "add") {
          const message = `${all.length}`.padEnd(amount % 12, ".");
          expect(replay.add(message)).toBe(all.push(message));
        } else if (kind === "confirm") {
          const cursor = amount % (all.length + 1);
          replay.dropThrough(cursor);
          dropped = Math.max(dropped, cursor);
        } else {
          replay.dropBeyond(amount);
          while (all.slice(dropped).join("").length > amount) dropped++;
        }
        const cursors = Array.from({ length: all.length + 3 }, (_, index) => index - 1);
        expect(cursors.map((cursor) => replay.after(cursor))).toEqual(
          cursors.map((cursor) => (cursor >= dropped && cursor <= all.length ? all.slice(cursor) : undefined)),
        );
      }
    }),
    { seed: 20261221, numRuns: 200 },
  );
});

test.each([0.5, Number.NaN, Number.POSITIVE_INFINITY])("%d is no cursor", (cursor) => {
  const replay = new Replay();
  replay.add("a");
  expect(replay.after(cursor)).toBeUndefined();
});
