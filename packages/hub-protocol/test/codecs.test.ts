import { JsonHubProtocol, NullLogger } from "@microsoft/signalr";
import { MessagePackHubProtocol } from "@microsoft/signalr-protocol-msgpack";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { jsonProtocol, messagePackProtocol, ProtocolError, sizedJsonItem } from "../src/index.ts";
import { limits, readAll } from "./read-all.ts";

const seeded = { seed: 20261221, numRuns: 300 };
const text = fc.string({ unit: "grapheme", minLength: 1 });
const key = text.filter((name) => name !== "__proto__");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.constant(null), fc.boolean(), fc.maxSafeInteger(), text, fc.constantFrom(0.5, -1e-9, 1e300, "\x1e\n")),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(key, tie("value"), { maxKeys: 4, noNullPrototype: true }),
  ),
}));
const shape = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const call = { target: text, arguments: fc.array(value, { maxLength: 3 }) };
const bothWays = [
  shape(1, call),
  shape(1, { invocationId: text, ...call }),
  shape(2, { invocationId: text, item: value }),
  shape(3, { invocationId: text }),
  shape(3, { invocationId: text, result: value }),
  shape(3, { invocationId: text, error: text }),
  shape(6),
  shape(8, { sequenceId: fc.maxSafeNat() }),
  shape(9, { sequenceId: fc.maxSafeNat() }),
];
const toServer = [
  shape(4, { invocationId: text, ...call, streamIds: fc.array(text, { minLength: 1 }) }),
  shape(5, { invocationId: text }),
];
const close = shape(7, { error: text, allowReconnect: fc.constant(true) });
const anyMessage = fc.oneof(...bothWays, ...toServer, close);

describe.each([
  { protocol: jsonProtocol, official: new JsonHubProtocol() },
  { protocol: messagePackProtocol, official: new MessagePackHubProtocol() },
])("$protocol.name", ({ protocol, official }) => {
  const encode = (message) => Buffer.from(protocol.encode(message));

  test("reads back what it wrote, wherever the chunks split", () => {
    fc.assert(
      fc.property(fc.array(anyMessage, { minLength: 1 }), fc.array(fc.nat()), (messages, cuts) => {
        const bytes = Buffer.concat(messages.map(encode));
        const edges = [0, ...cuts.map((cut) => cut % bytes.length).sort((a, b) => a - b), bytes.length];
        const chunks = edges.slice(1).map((end, index) => bytes.subarray(edges[index], end));
        expect(readAll(protocol, ...chunks)).toEqual(messages);
      }),
      seeded,
    );
  });

  test("reads a megabyte that comes one byte at a time", () => {
    // Quadratic work would take minutes here, and fail by the test's timeout.
    const message = { type: 2, invocationId: "1", item: "é".repeat(500_000) };
    const bytes = encode(message);
    const reader = protocol.createReader(limits);
    let read;
    for (let index = 0; index < bytes.length; index++) {
      reader.push(bytes.subarray(index, index + 1));
      read = reader.next();
    }
    expect(read).toEqual(message);
    expect(reader.bufferedBytes).toBe(0);
  });

  test("reads what the official client writes", () => {
    fc.assert(
      fc.property(fc.oneof(...bothWays, ...toServer), (message) => {
        expect(readAll(protocol, Buffer.from(official.writeMessage(message)))).toEqual([message]);
      }),
      seeded,
    );
  });

  test("writes what the official client reads", () => {
    fc.assert(
      fc.property(fc.oneof(...bothWays, close), (message) => {
        const encoded = protocol.encode(message);
        const input = typeof encoded === "string" ? encoded : new Uint8Array(encoded).buffer;
        const [{ headers: _headers, streamIds: _streamIds, ...read }] = official.parseMessages(
          input,
          NullLogger.instance,
        );
        expect(read).toEqual(message);
      }),
      seeded,
    );
  });

  test("answers arbitrary bytes with messages or a protocol error, nothing else", () => {
    const damaged = fc.tuple(anyMessage, fc.nat(), fc.nat(255)).map(([message, at, byte]) => {
      const bytes = encode(message);
      bytes[at % bytes.length] = byte;
      return bytes;
    });
    const prefixed = fc.uint8Array({ maxLength: 127 }).map((body) => Buffer.of(body.length, ...body));
    let refused = 0;
    fc.assert(
      fc.property(fc.oneof(fc.uint8Array({ maxLength: 200 }), prefixed, damaged), (bytes) => {
        try {
          readAll(protocol, bytes, Buffer.of(0x1e));
        } catch (error) {
          expect(error).toBeInstanceOf(ProtocolError);
          refused++;
        }
      }),
      { ...seeded, numRuns: 5000 },
    );
    expect(refused).toBeGreaterThan(1000);
  });

  test("takes a message of exactly the size limit, and refuses one byte more before it has all arrived", () => {
    const bytes = encode({ type: 2, invocationId: "1", item: "x".repeat(300) });
    const exact = protocol.createReader({ ...limits, maxMessageBytes: bytes.length });
    exact.push(bytes);
    expect(exact.next()).toMatchObject({ type: 2 });
    const smaller = protocol.createReader({ ...limits, maxMessageBytes: bytes.length - 1 });
    smaller.push(bytes.subarray(0, -1));
    expect(() => smaller.next()).toThrow(/maxMessageBytes/);
  });

  test("limits nesting", () => {
    const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)]);
    const withDepth = (depth) => encode({ type: 1, target: "m", arguments: [nested(depth)] });
    expect(readAll(protocol, withDepth(64))).toHaveLength(1);
    expect(() => readAll(protocol, withDepth(65))).toThrow(/maxDepth/);
  });
});

test("a JSON stream item that is measured in parts has the text and size of one that is encoded whole", () => {
  const anyText = fc.oneof(text, fc.constantFrom("\ud800", '"', "1"));
  const items = shape(2, { invocationId: anyText, item: fc.oneof(value, anyText, fc.bigInt(0n, 2n ** 63n)) });
  const agrees = (message) => {
    const whole = jsonProtocol.encode(message);
    expect(sizedJsonItem(message)).toEqual({ text: whole, size: Buffer.byteLength(whole) });
  };
  fc.assert(fc.property(items, agrees), seeded);
  // The value sends to another stream while it is being encoded.
  const toJSON = () => sizedJsonItem({ type: 2, invocationId: "a longer id", item: 1 }).size;
  agrees({ type: 2, invocationId: "1", item: { toJSON } });
});
