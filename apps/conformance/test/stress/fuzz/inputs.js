// What the ways in have in common: hub messages, and damage to bytes.
import { JsonHubProtocol, NullLogger } from "@microsoft/signalr";
import { MessagePackHubProtocol } from "@microsoft/signalr-protocol-msgpack";
import fc from "fast-check";
import { jsonProtocol, messagePackProtocol } from "hubwire";
import { TestHub } from "../../support/test-hub.js";

export const OWN_ID = "the connection's own id";
const id = fc.constantFrom("1", "2", "3", "__proto__");
export const junk = fc.oneof(fc.nat(5), fc.jsonValue({ maxDepth: 2 }), fc.bigInt(-(2n ** 63n), 2n ** 63n));
const sensible = fc.constantFrom(
  ["add", [1, 2]],
  ["count", [50]],
  ["forever", []],
  ["sum", [], 1],
  ["first", [], 1],
  ["double", [], 1],
  ["concat", ["+"], 2],
  ["ask", [OWN_ID, "?"]],
  ["join", [OWN_ID, "g"]],
  ["tell", ["group", ["g"], "x".repeat(900)]],
  ["tell", ["groups", ["g", "h"], "</script>\u2028\r\n"]],
  ["tell", ["user", ["ann"], "hello"]],
);
const senseless = fc.tuple(
  fc.constantFrom(...Object.keys(TestHub.methods).filter((name) => name !== "count")),
  fc.array(junk, { maxLength: 3 }),
  fc.nat(2),
);
export const call = fc
  .tuple(
    fc.constantFrom(1, 4),
    id,
    fc.oneof(sensible, sensible, senseless),
    fc.array(id, { minLength: 2, maxLength: 2 }),
  )
  .map(([type, invocationId, [target, args, uploads = 0], ids]) => ({
    type,
    invocationId,
    target,
    arguments: args,
    streamIds: ids.slice(0, uploads),
  }));
export const message = fc.oneof(
  { weight: 8, arbitrary: call },
  {
    weight: 6,
    arbitrary: fc.record({ type: fc.constantFrom(2, 2, 3, 5), invocationId: id, item: junk, result: junk }),
  },
  { weight: 1, arbitrary: fc.record({ type: fc.constantFrom(6, 6, 7, 8, 9), sequenceId: fc.nat(3) }) },
);

export const damage = fc.record({
  at: fc.nat(),
  bytes: fc.uint8Array({ maxLength: 4 }),
  how: fc.constantFrom("overwrite", "overwrite", "insert", "cut", "repeat"),
});

/** Mostly `undefined`, since a conversation seldom outlives its first fault. */
export const rarely = (arbitrary, oneIn = 25) =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });

export const stepsOf = (...kinds) => fc.array(fc.oneof(...kinds), { maxLength: 30, size: "max" });

export function damaged(data, edit) {
  const whole = Buffer.from(data);
  if (!edit) return whole;
  const at = edit.at % (whole.length || 1);
  const [head, tail] = [whole.subarray(0, at), whole.subarray(at)];
  if (edit.how === "cut") return head;
  if (edit.how === "repeat") return Buffer.concat([head, Buffer.alloc(5000, tail[0] ?? 0), tail]);
  return Buffer.concat([head, edit.bytes, tail.subarray(edit.how === "insert" ? 0 : edit.bytes.length)]);
}

export const withOwnId = (args, connectionId) => args?.map((value) => (value === OWN_ID ? connectionId : value));

export const messageStep = { weight: 12, arbitrary: fc.record({ message, edit: rarely(damage) }) };

export function hubProtocol(isBinary) {
  const [ours, official] = isBinary
    ? [messagePackProtocol, new MessagePackHubProtocol()]
    : [jsonProtocol, new JsonHubProtocol()];
  return {
    handshake: `{"protocol":"${ours.name}","version":2}\x1e`,
    encode: ({ message, edit }, connectionId) =>
      damaged(ours.encode({ ...message, arguments: withOwnId(message.arguments, connectionId) }), edit),
    /** Reads whole messages, which may follow the handshake's answer, as the official client does. May throw. */
    check(data) {
      const hasAnswer = /^\{(\}|"error":)/.test(data.toString("latin1", 0, 9));
      const bytes = data.subarray(hasAnswer ? data.indexOf(0x1e) + 1 : 0);
      if (bytes.length === 0) return [];
      return official.parseMessages(isBinary ? new Uint8Array(bytes).buffer : bytes.toString(), NullLogger.instance);
    },
  };
}
