import { describe, expect, test } from "vitest";
import { jsonProtocol, messagePackProtocol } from "../src/index.ts";
import { readAll } from "./read-all.ts";

const item = (value) => ({ type: 2, invocationId: "1", item: value });
const through = (protocol, value) => readAll(protocol, protocol.encode(item(value)))[0].item;
const date = new Date("2026-01-02T03:04:05.678Z");

describe.each([jsonProtocol, messagePackProtocol])("over $name", (protocol) => {
  test.each([
    ["undefined", undefined, null],
    ["undefined in a list", [undefined], [null]],
    ["a property without data", { a: undefined, b() {}, c: 1 }, { c: 1 }],
    ["a Map", new Map([[1, new Set(["x"])]]), { 1: ["x"] }],
    ["toJSON", { inner: { toJSON: () => new Set([1]) } }, { inner: [1] }],
    ["a list's toJSON", Object.assign([1], { toJSON: () => ({ a: 1n }) }), { a: 1 }],
    ["boxed primitives", [Object(1), Object("a"), Object(false), Object(2n)], [1, "a", false, 2]],
    [
      "inherited properties",
      Object.assign(
        Object.create({
          a: 1n,
          get b() {
            throw new Error("read");
          },
        }),
        { c: 3n },
      ),
      { c: 3 },
    ],
    ["a small bigint", 5n, 5],
    ["64-bit integers", [2n ** 63n - 1n, -(2n ** 63n), 2n ** 64n - 1n], [2n ** 63n - 1n, -(2n ** 63n), 2n ** 64n - 1n]],
    ["digits in a string", ["9007199254740993", '\\"', 2n ** 53n + 1n], ["9007199254740993", '\\"', 2n ** 53n + 1n]],
    ["an invalid Date", new Date(Number.NaN), null],
    ["a __proto__ key", JSON.parse('{"__proto__":{"admin":true},"constructor":1}'), { constructor: 1 }],
  ])("%s", (_name, sent, received) => {
    expect(JSON.stringify(Object.keys(through(protocol, sent) ?? {}))).toBe(
      JSON.stringify(Object.keys(received ?? {})),
    );
    expect(through(protocol, sent)).toEqual(received);
  });

  test("what cannot be encoded is an error", () => {
    const circular = { list: [] };
    circular.list.push(circular, circular);
    for (const value of [circular, () => {}, Symbol("s"), 2n ** 64n, Promise.resolve()]) {
      expect(() => protocol.encode(item(value))).toThrow(/Cannot send/);
    }
  });

  test("encoding leaves the sender's value alone", () => {
    const value = { list: [undefined, 1n], date };
    protocol.encode(item(value));
    expect(value).toStrictEqual({ list: [undefined, 1n], date });
  });
});

test("JSON writes dates, bytes and wide integers as .NET does", () => {
  expect(jsonProtocol.encode(item([date, Buffer.of(1, 2), Uint8Array.of(255), 2n ** 53n + 1n]))).toBe(
    '{"type":2,"invocationId":"1","item":["2026-01-02T03:04:05.678Z","AQI=","/w==",9007199254740993]}\x1e',
  );
});

test("MessagePack keeps dates and bytes, and writes wide numbers as integers", () => {
  expect(through(messagePackProtocol, [date, Buffer.of(1, 2)])).toStrictEqual([date, Uint8Array.of(1, 2)]);
  expect(Buffer.from(messagePackProtocol.encode(item(2 ** 40))).toString("hex")).toMatch(/cf0000010000000000$/);
});

test("MessagePack lengths cannot claim more than the message holds", () => {
  for (const lie of ["ddffffffff", "dfffffffff", "dbffffffff", "c6ffffffff", "dcffffdcffffdcffff"]) {
    const body = Buffer.from(`940280a131${lie}`, "hex");
    expect(() => readAll(messagePackProtocol, [body.length], body)).toThrow(/claims more/);
  }
});
