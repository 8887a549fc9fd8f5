import fc from "fast-check";
import { expect, test } from "vitest";
import { Queue } from "../src/queue.ts";

const steps = fc.array(fc.constantFrom("push", "push", "push", "push", "shift", "shift", "shift", "takeAll"), {
  maxLength: 80,
  size: "max",
});

test("a queue agrees with an array after any order of operations", () => {
  fc.assert(
    fc.property(steps, fc.nat(8), (steps, index) => {
      const queue = new Queue<number>();
      const array: number[] = [];
      for (const [item, step] of steps.entries()) {
        if (step === "shift") expect(queue.shift()).toBe(array.shift());
        else if (step === "takeAll") expect(queue.takeAll()).toEqual(array.splice(0));
        else for (const list of [queue, array]) list.push(item);
        const view = (list: typeof queue | typeof array) => [
          list.length,
          list.at(index),
          list.at(-index),
          list.slice(index),
        ];
        expect(view(queue)).toEqual(view(array));
      }
    }),
    { seed: 20261221, numRuns: 200 },
  );
});
