import { setImmediate as nextTurn } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SendBuffer } from "../src/flow-control/send-buffer.ts";
import { Packet } from "../src/wire/batch.ts";
import { DuplexTransport } from "../src/wire/duplex.ts";
import { many, seeded } from "./seeded.ts";
import { SlowReader } from "./slow-reader.ts";

const LIMIT = 64 * 1024;
const MAX_MESSAGE = 40_000;
const size = fc.integer({ min: 1, max: MAX_MESSAGE });

/** A send buffer on a real transport, with as much of a connection as it needs. */
function connect(isStateful = false) {
  const reader = new SlowReader();
  const sent: Buffer[] = [];
  const state = { closedFor: undefined as string | undefined, waiting: 0, queued: 0, written: 0, acked: 0 };
  const ignore = () => {};
  const transport = new DuplexTransport(
    { onDrain: () => buffer.onDrain(), onData: ignore, onPong: ignore, onTransportEnd: ignore },
    reader,
  );
  const buffer = new SendBuffer(
    {
      transport,
      wake: ignore,
      onFlushed: ignore,
      onWritten(_messages, bytes) {
        state.written += bytes;
      },
      onStalled(cause) {
        this.onTooSlow(cause);
      },
      onTooSlow(cause) {
        state.closedFor ??= cause;
        buffer.close();
        buffer.discard();
      },
      fail(error) {
        throw error;
      },
    },
    { maxSendBufferBytes: LIMIT, sendTimeoutMs: 10_000 },
  );
  const watch = (wait: Promise<void> | undefined) => {
    if (wait) state.waiting++;
    return wait?.then(() => void state.waiting--);
  };
  const send = (size: number, awaits: boolean) => {
    const payload = Buffer.alloc(size, sent.length);
    const hasRoom = buffer.send(new Packet(payload));
    if (state.closedFor) return undefined;
    sent.push(payload);
    state.queued += size;
    if (isStateful) buffer.setUnacked(state.queued - state.acked);
    return hasRoom || !awaits ? undefined : watch(buffer.waitForRoom("direct"));
  };
  const ack = () => {
    state.acked = state.written - reader.writableLength;
    if (isStateful) buffer.setUnacked(state.queued - state.acked);
  };
  const catchUp = async () => {
    do {
      ack();
      await nextTurn();
    } while (reader.take() || state.acked < state.written);
  };
  const received = () => Buffer.concat(reader.chunks);
  return { buffer, reader, state, sent, send, watch, ack, catchUp, received };
}

test("any order of events keeps the output in order and bounded, and leaves nobody waiting", async () => {
  const send = fc.record({ size, awaits: fc.boolean() });
  const other = fc.constantFrom("turn", "turn", "take", "take", "ack", "tick", "hold", "release", "stream");
  await fc.assert(
    fc.asyncProperty(many(fc.oneof(send, other, other)), fc.boolean(), async (events, isStateful) => {
      const { buffer, state, ...client } = connect(isStateful);
      for (const event of events) {
        if (typeof event === "object") client.send(event.size, event.awaits);
        else if (event === "turn") await nextTurn();
        else if (event === "take") client.reader.take();
        else if (event === "ack") client.ack();
        else if (event === "tick") buffer.tick(1000);
        else if (event === "stream") client.watch(buffer.waitToStream());
        else buffer.setHeld(event === "hold");
        expect(buffer.unsentBytes).toBeLessThanOrEqual(8 * LIMIT + MAX_MESSAGE);
      }
      buffer.setHeld(false);
      await client.catchUp();
      const received = client.received();
      const sent = Buffer.concat(client.sent);
      expect(received.equals(state.closedFor ? sent.subarray(0, received.length) : sent)).toBe(true);
      expect(state.waiting).toBe(0);
      if (!state.closedFor) expect(buffer.isIdle).toBe(true);
    }),
    seeded,
  );
});

test("loops that await never get a reading client dropped", async () => {
  const loops = fc.array(many(size, 12), { minLength: 1, maxLength: 10, size: "max" });
  await fc.assert(
    fc.asyncProperty(loops, fc.nat(3), fc.boolean(), async (loops, ticksPerRead, isStateful) => {
      const { buffer, state, ...client } = connect(isStateful);
      let running = loops.length;
      for (const sizes of loops) {
        void (async () => {
          for (const size of sizes) await client.send(size, true);
          running--;
        })();
      }
      for (let round = 0; running > 0 && round < 500; round++) {
        await nextTurn();
        for (let tick = 0; tick < ticksPerRead; tick++) buffer.tick(500);
        while (client.reader.take());
        client.ack();
      }
      await client.catchUp();
      expect([running, state.closedFor]).toEqual([0, undefined]);
      expect(client.received().equals(Buffer.concat(client.sent))).toBe(true);
    }),
    seeded,
  );
});

test.each([
  { awaits: false, bound: LIMIT },
  { awaits: true, bound: 8 * LIMIT },
])("a flood is cut off once the backlog passes $bound bytes (senders wait: $awaits)", ({ awaits, bound }) => {
  fc.assert(
    fc.property(fc.integer({ min: 1000, max: MAX_MESSAGE }), (size) => {
      const { buffer, state, send } = connect();
      buffer.setHeld(true);
      for (let count = 0; count < 1000 && !state.closedFor; count++) send(size, awaits);
      expect(state.closedFor).toContain("maxSendBufferBytes");
      expect(state.queued).toBeGreaterThan(bound);
      expect(state.queued).toBeLessThanOrEqual(bound + size);
    }),
    { ...seeded, numRuns: 30 },
  );
});

test("a stalled client holds senders for 2 s, and streams until sendTimeoutMs closes it", async () => {
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(100, 250, 500), fc.boolean(), async (periodMs, isStateful) => {
      const { buffer, state, send, watch } = connect(isStateful);
      send(20_000, true);
      await nextTurn();
      send(MAX_MESSAGE, true);
      watch(buffer.waitToStream());
      for (let ms = 0; ms <= 10_000; ms += periodMs) {
        await nextTurn();
        expect([state.waiting, state.closedFor]).toEqual([ms < 2000 ? 2 : 1, undefined]);
        if (ms >= 2000) expect(buffer.waitForRoom("direct")).toBeUndefined();
        buffer.tick(periodMs);
      }
      buffer.tick(periodMs);
      await nextTurn();
      expect([state.waiting, state.closedFor]).toEqual([0, expect.stringContaining("sendTimeoutMs")]);
    }),
    { ...seeded, numRuns: 15 },
  );
});
