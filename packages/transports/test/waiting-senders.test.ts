import fc from "fast-check";
import { expect, test } from "vitest";
import { WaitingSenders } from "../src/flow-control/waiting-senders.ts";
import { many, seeded } from "./seeded.ts";

const add = fc.record({ kind: fc.constantFrom("direct", "shared"), bytes: fc.integer({ min: 1, max: 20_000 }) });

test("senders wake in the order of their messages, never early, and only waiting ones are excused", async () => {
  await fc.assert(
    fc.asyncProperty(many(fc.oneof(add, add, fc.nat(60_000))), async (events) => {
      const senders = new WaitingSenders(1000);
      const sent: { position: number; bytes: number }[] = [];
      const woken: typeof sent = [];
      let position = 0;
      let drained = 0;
      for (const event of [...events, Number.POSITIVE_INFINITY]) {
        if (typeof event === "number") {
          drained = Math.min(position, drained + event);
          senders.wakeThrough(drained);
        } else {
          position += event.bytes;
          const message = { position, bytes: event.bytes };
          sent.push(message);
          senders.add(event.kind, position, event.bytes)?.then(() => woken.push(message));
        }
        await Promise.resolve();
        const waiting = sent.slice(woken.length);
        expect(woken).toEqual(sent.slice(0, woken.length));
        expect(woken.at(-1)?.position ?? 0).toBeLessThanOrEqual(drained);
        expect(senders.excusedBytes).toBe(waiting.reduce((sum, { bytes }) => sum + bytes, 0));
        expect(senders.isIdle).toBe(waiting.length === 0);
        // Neighbours wake together, so a sender may be late by 32 KiB and one message.
        if (waiting[0]) expect(drained - waiting[0].position).toBeLessThan(32 * 1024 + 20_000);
      }
      expect(woken).toHaveLength(sent.length);
    }),
    seeded,
  );
});

test("a client holds shared sends up for its budget in each minute, and direct ones without end", async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 59 }), async (budgetSeconds) => {
      const senders = new WaitingSenders(budgetSeconds * 1000);
      const waiting = { direct: 1, shared: 0 };
      const heldSeconds = [0, 0, 0];
      senders.add("direct", 1, 1)?.then(() => waiting.direct--);
      for (let second = 0; second < 180; second++) {
        if (senders.add("shared", second + 2, 1)?.then(() => waiting.shared--)) waiting.shared++;
        if (waiting.shared > 0) heldSeconds[Math.floor(second / 60)]++;
        senders.tick(1000);
        await Promise.resolve();
      }
      expect(heldSeconds).toEqual([budgetSeconds, budgetSeconds, budgetSeconds]);
      expect(waiting).toEqual({ direct: 1, shared: 0 });
    }),
    { ...seeded, numRuns: 30 },
  );
});

test("at most 32,768 sends are excused, and those beyond share their promises", () => {
  const senders = new WaitingSenders(1000);
  const waits = Array.from({ length: 40_000 }, (_, index) =>
    senders.add(index % 2 ? "direct" : "shared", index + 1, 1),
  );
  expect(senders.excusedBytes).toBe(32_768);
  expect(new Set(waits.slice(32_768)).size).toBe(2);
  senders.wakeAll();
  senders.add("direct", 40_001, 1);
  expect(senders.excusedBytes).toBe(1);
});
