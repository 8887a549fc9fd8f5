// The codec's own reader and writer, held against @msgpack/msgpack.
import { decode, ExtData, encode } from "@msgpack/msgpack";
import fc from "fast-check";
import { expect, test } from "vitest";
import { messagePackProtocol, ProtocolError, pack, pascalCaseMessagePack, Unpacker } from "../src/index.ts";
import { readAll } from "./read-all.ts";

const seeded = { seed: 20261221, numRuns: 500 };
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const unpack = (bytes, end = bytes.length) => new Unpacker(Buffer.from(bytes), 0, end, 64, "copy").read(0);
const around = (...edges) => edges.flatMap((edge) => [edge - 1, edge, edge + 1]);

const text = fc.oneof(fc.string({ size: "medium" }), fc.string({ unit: "grapheme", size: "medium" }));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.constantFrom(null, true, false),
      fc.maxSafeInteger(),
      fc.integer({ min: -70_000, max: 70_000 }),
      fc.double().filter((number) => !Object.is(number, -0)),
      text,
      fc.uint8Array(),
      fc.date({ noInvalidDate: true }),
    ),
    fc.array(tie("value"), { maxLength: 20 }),
    fc.dictionary(
      text.filter((key) => key !== "__proto__"),
      tie("value"),
      { maxKeys: 20, noNullPrototype: true },
    ),
  ),
}));

function expectAgreement(sent) {
  const theirs = encode(sent);
  expect(hex(pack(sent))).toBe(hex(theirs));
  expect(unpack(theirs)).toEqual(sent);
}

test("any value is written and read as the library does it", () => {
  fc.assert(fc.property(value, expectAgreement), seeded);
});

test("so are the values on both sides of every change of width", () => {
  for (const number of around(0, 2 ** 5, 2 ** 7, 2 ** 8, 2 ** 15, 2 ** 16, 2 ** 31, 2 ** 32)) {
    expectAgreement([number, 0 - number]);
  }
  for (const size of around(1, 12, 16, 24, 32, 64, 85, 2 ** 7, 2 ** 8, 2 ** 13, 2 ** 16)) {
    const entries = Array.from({ length: size }, (_, index) => [`k${index}`, 1]);
    expectAgreement(["x".repeat(size), "é".repeat(size), `${"x".repeat(size)}é`, new Uint8Array(size)]);
    expectAgreement(["€".repeat(size), "😀".repeat(size)]);
    expectAgreement([Array(size).fill(1), Object.fromEntries(entries)]);
  }
  for (const seconds of around(0, 2 ** 32, 2 ** 34)) expectAgreement([0, 1].map((ms) => new Date(1000 * seconds + ms)));
});

test("forms that other writers choose are read too", () => {
  const cases = {
    ca3fc00000: 1.5,
    cf0000000000000001: 1,
    d3ffffffffffffffff: -1,
    d00f: 15,
    db0000000161: "a",
    dd0000000101: [1],
    df000000010102: { 1: 2 },
    c60000000107: Uint8Array.of(7),
    c704ff00000001: new Date(1000),
  };
  for (const [bytes, read] of Object.entries(cases)) expect(unpack(Buffer.from(bytes, "hex"))).toEqual(read);
  for (const size of [0, 1, 2, 3, 4, 8, 16, 256, 65_536]) {
    const extension = new ExtData(9, new Uint8Array(size).fill(3));
    expect(unpack(encode([extension, "next"]))).toEqual([extension, "next"]);
  }
});

test.each([
  ["c1", "no value starts with the byte 0xc1"],
  ["819001", "a map key must be a string, a number, a boolean or a time"],
  ["d5ff0000", "a timestamp has 4, 8 or 12 bytes, not 2"],
])("%s is refused", (bytes, cause) => {
  expect(() => unpack(Buffer.from(bytes, "hex"))).toThrow(cause);
});

test("a value that is cut short is refused, even when more bytes lie behind it", () => {
  fc.assert(
    fc.property(value, fc.nat(), (sent, cut) => {
      const bytes = pack(sent);
      expect(() => unpack(bytes, cut % bytes.length)).toThrow(ProtocolError);
    }),
    seeded,
  );
});

test("short strings are never taken for one another", () => {
  const names = Array.from({ length: 20_000 }, (_, index) => index.toString(36).replaceAll("e", "é"));
  expect(unpack(encode([names, names]))).toEqual([names, names]);
  // The second is not UTF-8, but its byte is the first one's character code.
  expect(unpack(Buffer.from("92a2c3a9a1e9", "hex"))).toEqual(["é", "\ufffd"]);
});

test.each([3, 16, 17, 65_536])("a map of %i keys counts only the properties that hold data", (size) => {
  const kept = Object.fromEntries(
    Array.from({ length: size - 2 }, (_, index) => [`k${index}`, "x".repeat(index % 999)]),
  );
  expect(decode(pack([{ first: undefined, ...kept, last() {} }, "next"]))).toEqual([kept, "next"]);
});

test("messages keep their bytes while later ones are written, fail, or are written from inside them", () => {
  const encodeItem = (item) => messagePackProtocol.encode({ type: 2, invocationId: "1", item });
  const items = Array.from({ length: 300 }, (_, index) => "x".repeat((index * index) % 20_000));
  const inner = [];
  const outer = items.map((item, index) => {
    if (index % 50 === 49) expect(() => encodeItem([item, Symbol()])).toThrow("Cannot send");
    return encodeItem([item, { toJSON: () => inner.push(encodeItem(item)) }]);
  });
  const read = (frames) => readAll(messagePackProtocol, ...frames).map(({ item }) => item);
  expect(read(outer)).toEqual(items.map((item, index) => [item, index + 1]));
  expect(read(inner)).toEqual(items);
});

test("names that PascalCase makes the same are written once", () => {
  const encodeItem = (item) => hex(pascalCaseMessagePack.encode({ type: 2, invocationId: "1", item }));
  expect(encodeItem({ id: 1, Id: 2 })).toBe(encodeItem({ Id: 2 }));
});

test("transferring one message's memory leaves the others whole", () => {
  const [first, second] = [pack("first"), pack("second")];
  try {
    structuredClone(first, { transfer: [first.buffer] });
  } catch {
    // Node 20 copies, and later versions refuse.
  }
  expect([first, second, pack("third")].map((bytes) => decode(bytes))).toEqual(["first", "second", "third"]);
});

test("times that are a tick apart stay two keys, and a time is cut to its millisecond", () => {
  const lastTicks = ["d7ffee6b267000000000", "d7ffee6b24e000000000"];
  expect(unpack(Buffer.from(lastTicks[0], "hex"))).toEqual(new Date(999));
  expect(unpack(Buffer.from(`82${lastTicks[0]}01${lastTicks[1]}02`, "hex"))).toEqual({
    "1970-01-01T00:00:00.9999999Z": 1,
    "1970-01-01T00:00:00.9999998Z": 2,
  });
});
