import fc from "fast-check";
import { expect, test } from "vitest";
import { Outbox } from "../src/flow-control/outbox.ts";
import { Packet } from "../src/wire/batch.ts";
import { many, seeded } from "./seeded.ts";

const push = fc.record({ size: fc.oneof(fc.nat(50), fc.nat(40_000)), isText: fc.boolean(), alone: fc.nat(5) });
const take = fc.integer({ min: 1, max: 100_000 });

test("packets leave once and in order, in frames of one type that stay under 32 KiB", () => {
  fc.assert(
    fc.property(many(fc.oneof(push, push, push, take)), (events) => {
      const outbox = new Outbox();
      const waiting: Packet[] = [];
      for (const [index, event] of [...events, Number.POSITIVE_INFINITY].entries()) {
        if (typeof event === "number") {
          const sizeBefore = outbox.size;
          let taken = 0;
          for (const batch of outbox.take(event)) {
            expect(taken).toBeLessThan(event);
            taken += batch.size;
            const packets = waiting.splice(0, batch.count);
            expect(batch.payloads().every((payload, at) => payload === packets[at].payload)).toBe(true);
            if (batch.count === 1) continue;
            expect(batch.size).toBeLessThan(32 * 1024);
            expect(packets.some((packet) => packet.alone || packet.isText !== batch.isText)).toBe(false);
          }
          expect(taken).toBeGreaterThanOrEqual(Math.min(event, sizeBefore));
        } else {
          const text = `${index}é`.padEnd(event.size);
          const packet = new Packet(event.isText ? text : Buffer.from(text), event.alone === 0);
          waiting.push(packet);
          outbox.push(packet);
        }
        expect(outbox.size).toBe(waiting.reduce((sum, packet) => sum + packet.size, 0));
        expect(outbox.isEmpty).toBe(waiting.length === 0);
        expect(outbox.oldest).toBe(waiting[0]?.payload);
      }
    }),
    seeded,
  );
});
