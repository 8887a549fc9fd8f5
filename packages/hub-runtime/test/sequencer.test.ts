import { type HubMessage, MessageType, ProtocolError } from "@hubwire/hub-protocol";
import { Packet } from "@hubwire/transports";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Sequencer } from "../src/sessions/sequencer.ts";

const seeded = { seed: 20261221, numRuns: 200 };
const steps = <Kind extends string>(...kinds: Kind[]) =>
  fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(100)), { maxLength: 80, size: "max" });
const numbered = (item: number): HubMessage => ({ type: MessageType.StreamItem, invocationId: "1", item });

test("a resume sends again exactly what the client has not acknowledged", () => {
  fc.assert(
    fc.property(steps("send", "send", "ack", "badAck"), (steps) => {
      const sequencer = new Sequencer();
      const sent: Packet[] = [];
      let acked = 0;
      for (const [kind, amount] of steps) {
        if (kind === "send") {
          sent.push(new Packet(`${sent.length}`.padEnd(amount)));
          sequencer.record(sent[sent.length - 1]);
        } else if (kind === "ack") {
          const id = amount % (sent.length + 1);
          sequencer.onAck(id);
          acked = Math.max(acked, id);
        } else expect(() => sequencer.onAck(sent.length + 1 + (amount % 3))).toThrow(ProtocolError);
        const packets = sent.slice(acked);
        expect(sequencer.resume()).toEqual({ sequenceId: acked + 1, packets });
        expect(sequencer.unackedBytes).toBe(packets.reduce((sum, packet) => sum + packet.size, 0));
      }
    }),
    seeded,
  );
});

test("each incoming message is handled once and in order, whenever the socket breaks", () => {
  fc.assert(
    fc.property(steps("arrive", "arrive", "arrive", "handle", "handle", "ack", "lostAck", "break"), (steps) => {
      const sequencer = new Sequencer();
      const handled: number[] = [];
      const client = { next: 1, acked: 0, highest: 0 };
      const arrive = () => {
        client.highest = Math.max(client.highest, client.next);
        sequencer.park(numbered(client.next++), 10);
      };
      const handle = () => {
        const parked = sequencer.unpark();
        if (parked && sequencer.isNew(parked.bytes)) handled.push((parked.message as { item: number }).item);
        return parked;
      };
      for (const [kind] of steps) {
        if (kind === "arrive") arrive();
        else if (kind === "handle") handle();
        else if (kind === "break") {
          sequencer.resume();
          expect(() => sequencer.onSequence(handled.length + 2)).toThrow(ProtocolError);
          client.next = client.acked + 1;
          sequencer.onSequence(client.next);
        } else {
          const id = sequencer.takeAck();
          if (id !== undefined) expect(id).toBe(handled.length);
          if (kind === "ack") client.acked = id ?? client.acked;
          expect(sequencer.takeAck()).toBeUndefined();
        }
      }
      while (client.next <= client.highest) arrive();
      while (handle());
      expect(handled).toEqual(Array.from({ length: client.highest }, (_, index) => index + 1));
      expect(sequencer.parkedBytes).toBe(0);
    }),
    seeded,
  );
});

/** How many items `work` makes the array methods move, copy or visit. */
function countArrayWork(work: () => void): number {
  const names = [
    "shift",
    "unshift",
    "splice",
    "slice",
    "concat",
    "filter",
    "map",
    "reduce",
    "forEach",
    Symbol.iterator,
  ];
  const prototype = Array.prototype as unknown as Record<PropertyKey, (...args: unknown[]) => unknown>;
  const originals = new Map(names.map((name) => [name, prototype[name]]));
  let count = 0;
  originals.forEach((original, name) => {
    prototype[name] = function (this: unknown[], ...args) {
      count += this.length;
      return original.apply(this, args);
    };
  });
  try {
    work();
  } finally {
    originals.forEach((original, name) => {
      prototype[name] = original;
    });
  }
  return count;
}

test.each([1000, 16_000])("%d parked messages cost linear work", (count) => {
  const sequencer = new Sequencer();
  const work = countArrayWork(() => {
    for (let id = 1; id <= count; id++) sequencer.park(numbered(id), 1);
    for (let id = 1; id <= count; id++) sequencer.unpark();
  });
  expect(sequencer.parkedBytes).toBe(0);
  expect(work).toBeLessThanOrEqual(4 * count);
});

test.each([1000, 16_000])("%d acknowledgements of one message each cost linear work", (count) => {
  const sequencer = new Sequencer();
  let reads = 0;
  const packet = Object.defineProperty(new Packet("x"), "size", {
    get() {
      reads++;
      return 1;
    },
  });
  const work = countArrayWork(() => {
    for (let id = 1; id <= count; id++) sequencer.record(packet);
    for (let id = 1; id <= count; id++) sequencer.onAck(id);
  });
  expect(sequencer.unackedBytes).toBe(0);
  expect(work + reads).toBeLessThanOrEqual(6 * count);
});
