import { setImmediate as nextTurn } from "node:timers/promises";
import { type HubMessage, MessageType } from "@hubwire/hub-protocol";
import { type Deferred, deferred } from "@hubwire/support";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import type { Caller } from "../src/dispatch/caller.ts";
import { Dispatcher } from "../src/dispatch/dispatcher.ts";
import { Signals } from "../src/dispatch/signals.ts";
import { Hub } from "../src/hub/hub.ts";
import { method } from "../src/hub/method.ts";
import { MethodTable } from "../src/hub/method-table.ts";

const seeded = { seed: 20261221, numRuns: 200 };
const upTo = (max: number) => fc.integer({ min: 1, max });
const limits = fc.record({
  maxParallelCalls: upTo(3),
  maxQueuedCalls: upTo(6),
  maxQueuedBytes: upTo(400),
  maxStreams: upTo(3),
});
const call = fc.record({
  target: fc.constantFrom("quick", "slow", "slow", "slow", "throws", "stream", "missing"),
  bytes: upTo(100),
});
const other = fc.tuple(fc.constantFrom("finish", "fail", "cancel", "turn", "admit", "congest", "drain"), fc.nat(60));
const events = fc.array(fc.oneof(call, other), { maxLength: 60, size: "max" });

type ValueOf<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;

/** Plays events against a dispatcher whose methods end when an event says so, and lets all of them end at last. */
async function play(settings: ValueOf<typeof limits>, script: ValueOf<typeof events>, isHeld: boolean, stops = false) {
  const replies: HubMessage[] = [];
  const started: number[] = [];
  const gates: Deferred<Error | undefined>[] = [];
  const running = { calls: 0, streams: 0 };
  const peak = { calls: 0, streams: 0, startedWhileHeld: 0 };
  let congestion: Deferred<void> | undefined;

  const enter = (kind: keyof typeof running, id: number) => {
    peak[kind] = Math.max(peak[kind], ++running[kind]);
    if (dispatcher.isHeld) peak.startedWhileHeld++;
    if (kind === "calls") started.push(id);
  };
  const wait = async (kind: keyof typeof running) => {
    gates.push(deferred());
    const error = await gates[gates.length - 1].promise;
    running[kind]--;
    if (error) throw error;
  };
  const takesId = method(z.number());
  class TestHub extends Hub {
    static methods = { quick: takesId, slow: takesId, throws: takesId, stream: takesId };
    quick(id: number) {
      enter("calls", id);
      running.calls--;
      return id;
    }
    throws(id: number) {
      throw new Error(`Call ${this.quick(id)} failed.`);
    }
    async slow(id: number) {
      enter("calls", id);
      await wait("calls");
      return id;
    }
    async *stream(id: number) {
      enter("streams", id);
      await wait("streams");
      yield id;
    }
  }

  const dispatcher: Dispatcher = new Dispatcher({
    hub: {
      methods: new MethodTable(TestHub),
      create: () => new TestHub(),
      delivery: { registry: { holds: { end() {} } } },
      settings: { ...settings, filters: [], logger: { debug() {}, warn() {}, error() {} } },
    },
    connection: {
      id: "c",
      note() {},
      noteCall() {},
      noteFailure() {},
      output: { waitForRoom: () => congestion?.promise, waitToStream: () => congestion?.promise, hurry() {} },
    },
    protocolName: "json",
    signals: new Signals(),
    reply: (message: HubMessage) => replies.push(message),
    readMore() {},
  } as unknown as Caller);
  dispatcher.isHeld = isHeld;

  const admit = () => {
    dispatcher.isHeld = false;
    dispatcher.advance();
  };
  const drain = () => {
    congestion?.resolve();
    congestion = undefined;
  };
  const calls: (ValueOf<typeof call> & { isRefused: boolean })[] = [];
  const queues: number[][] = [];
  for (const event of script) {
    if (Array.isArray(event)) {
      const [kind, pick] = event;
      if (kind === "finish") gates.splice(pick % gates.length, 1)[0]?.resolve(undefined);
      else if (kind === "fail") gates.splice(pick % gates.length, 1)[0]?.resolve(new Error("Failed."));
      else if (kind === "cancel") {
        const id = pick % calls.length;
        if (calls[id]?.target === "stream") dispatcher.cancel(`${id}`);
      } else if (kind === "turn") await nextTurn();
      else if (kind === "admit") admit();
      else if (kind === "congest") congestion ??= deferred();
      else drain();
      continue;
    }
    const id = calls.length;
    const type = event.target === "stream" ? MessageType.StreamInvocation : MessageType.Invocation;
    const before = replies.length;
    dispatcher.accept({ type, invocationId: `${id}`, target: event.target, arguments: [id] }, event.bytes);
    calls.push({ ...event, isRefused: replies.length > before && !started.includes(id) });
    const queued = calls.filter(
      ({ isRefused, target }, at) => !isRefused && target !== "stream" && !started.includes(at),
    );
    queues.push(queued.map(({ bytes }) => bytes));
  }
  if (stops) dispatcher.stop();
  const startedBeforeEnd = started.length;
  admit();
  drain();
  do {
    for (const gate of gates.splice(0)) gate.resolve(undefined);
    await nextTurn();
  } while (gates.length > 0);
  return { dispatcher, calls, replies, started, startedBeforeEnd, peak, queues };
}

test("each call gets exactly one Completion, which is the last that is said about it", async () => {
  await fc.assert(
    fc.asyncProperty(limits, events, fc.boolean(), async (limits, events, isHeld) => {
      const { dispatcher, calls, replies } = await play(limits, events, isHeld);
      for (const [id, { target, isRefused }] of calls.entries()) {
        const own = replies.filter((reply) => "invocationId" in reply && reply.invocationId === `${id}`);
        expect(own.filter(({ type }) => type === MessageType.Completion)).toEqual([own.at(-1)]);
        if (target === "quick" && !isRefused) expect(own).toMatchObject([{ result: id }]);
        if (target === "throws" || isRefused) expect(own).toMatchObject([{ error: expect.any(String) }]);
      }
      expect([dispatcher.isWorking, dispatcher.hasQueue, dispatcher.isFull]).toEqual([false, false, false]);
    }),
    seeded,
  );
});

test("calls start in the order of their arrival, and what runs or waits stays within its limits", async () => {
  await fc.assert(
    fc.asyncProperty(limits, events, fc.boolean(), async (limits, events, isHeld) => {
      const { calls, started, peak, queues } = await play(limits, events, isHeld);
      expect(started).toEqual(
        calls.flatMap(({ target, isRefused }, id) => (target === "stream" || isRefused ? [] : id)),
      );
      expect(peak.calls).toBeLessThanOrEqual(limits.maxParallelCalls);
      expect(peak.streams).toBeLessThanOrEqual(limits.maxStreams);
      expect(peak.startedWhileHeld).toBe(0);
      for (const sizes of queues) {
        expect(sizes.length).toBeLessThanOrEqual(limits.maxQueuedCalls);
        // The call that crosses the limit is still taken.
        expect(sizes.slice(0, -1).reduce((sum, size) => sum + size, 0)).toBeLessThan(limits.maxQueuedBytes);
      }
    }),
    seeded,
  );
});

test("no waiting call starts after stop", async () => {
  await fc.assert(
    fc.asyncProperty(limits, events, fc.boolean(), async (limits, events, isHeld) => {
      const { dispatcher, started, startedBeforeEnd } = await play(limits, events, isHeld, true);
      expect([started.length, dispatcher.isWorking]).toEqual([startedBeforeEnd, false]);
    }),
    seeded,
  );
});
