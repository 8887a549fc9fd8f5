import { setImmediate as nextTurn } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Outbox } from "../src/flow-control/outbox.ts";
import { Packet } from "../src/wire/batch.ts";
import { DuplexTransport } from "../src/wire/duplex.ts";
import { many, seeded } from "./seeded.ts";
import { SlowReader } from "./slow-reader.ts";

const PART = 128 * 1024;
const size = fc.oneof(fc.nat(40_000), fc.nat(4 * PART), fc.constantFrom(PART, PART + 1, 2 * PART));
const event = fc.oneof(size, fc.constantFrom("write", "write", "take", "turn"));

test("bytes arrive in order and in parts of 128 KiB, however the stream takes them", async () => {
  await fc.assert(
    fc.asyncProperty(many(event, 25), fc.infiniteStream(fc.boolean()), async (events, atOnce) => {
      const reader = new SlowReader(() => atOnce.next().value);
      const outbox = new Outbox();
      const sent: Buffer[] = [];
      const write = () => {
        while (!outbox.isEmpty && writer.capacity > 0) writer.write(outbox.take(writer.capacity));
      };
      const writer = new DuplexTransport({ onDrain: write, onData() {}, onPong() {}, onTransportEnd() {} }, reader);
      for (const event of events) {
        if (event === "write") write();
        else if (event === "take") reader.take();
        else if (event === "turn") await nextTurn();
        else {
          sent.push(Buffer.alloc(event, `message ${sent.length};`));
          outbox.push(new Packet(sent[sent.length - 1]));
        }
        expect(reader.writableLength).toBeLessThan(2 * PART + reader.writableHighWaterMark);
      }
      write();
      do await nextTurn();
      while (reader.take());
      expect(Buffer.concat(reader.chunks).equals(Buffer.concat(sent))).toBe(true);
      expect(Math.max(...reader.chunks.map((chunk) => chunk.length))).toBeLessThanOrEqual(PART);
      expect(writer.isCongested).toBe(false);
    }),
    seeded,
  );
});
