import { Subject } from "@microsoft/signalr";
import { Hub, method, stream } from "hubwire";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { PAIRS } from "../support/clients.js";
import { serve } from "../support/server.js";
import { openHub } from "../support/wire.js";

const TEXT = "2026-01-02T03:04:05.678Z";
const AT = new Date(TEXT);
const MANY = Array.from({ length: 3000 }, (_, n) => n);
const tree = z.object({ at: z.date(), kids: z.lazy(() => z.map(z.string(), tree)) });
const treeOf = (leaf) => z.object({ leaf, note: z.string().optional(), kids: z.array(z.lazy(() => treeOf(leaf))) });
const siblings = z.object({
  at: z.date().optional(),
  note: z.string().optional(),
  limit: z.int().default(5).nullable(),
  size: z.union([z.bigint(), z.number()]),
  when: z.union([z.date(), z.string()]),
});
const RIGHT = { limit: null, size: 5, when: TEXT };
const tagged = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("when"), value: z.date() }),
  z.object({ kind: z.literal("note"), value: z.string(), count: z.bigint() }),
]);

/** Calls a method that has this parameter, and gives what the hub got. */
async function received(pair, schema, sent) {
  let got;
  class Taker extends Hub {
    static methods = { take: method(schema) };
    async take(value) {
      got = value;
      if (value?.[Symbol.asyncIterator]) for await (got of value) break;
    }
  }
  const call = (await (await serve(Taker)).connect(pair)).invoke("take", sent);
  if (sent instanceof Subject) sent.next(TEXT);
  await call;
  return got;
}

describe.each(PAIRS.filter(({ transport }) => transport === "WebSockets"))("over $protocol", (pair) => {
  test.each([
    ["a date", z.date(), AT, AT],
    ["a date with an offset", z.date().nullable(), "2026-01-02T05:04:05.678+02:00", AT],
    ["an uploaded date", stream(z.date()), new Subject(), AT],
    ["a small bigint", z.int64(), 5, 5n],
    ["a Map", z.map(z.int(), z.tuple([z.bigint()])), { 7: [1] }, new Map([[7, [1n]]])],
    [
      "a Set",
      z.set(z.object({ at: z.date(), note: z.string().optional() })),
      [{ at: AT, note: null }],
      new Set([{ at: AT }]),
    ],
    [
      "a recursive Map",
      tree,
      { at: AT, kids: { a: { at: AT, kids: {} } } },
      { at: AT, kids: new Map([["a", { at: AT, kids: new Map() }]]) },
    ],
    [
      "a union's own option",
      z.array(tagged),
      [
        { kind: "when", value: TEXT },
        { kind: "note", value: TEXT, count: 1 },
      ],
      [
        { kind: "when", value: AT },
        { kind: "note", value: TEXT, count: 1n },
      ],
    ],
    ["many dates", z.array(z.date()), MANY.map(() => TEXT), MANY.map(() => AT)],
    ["a large Set", z.set(z.bigint()), MANY, new Set(MANY.map(BigInt))],
    ["the parts that are right as they came, beside a null", siblings, { ...RIGHT, note: null }, RIGHT],
    ["the parts that are right as they came, beside a date", siblings, { ...RIGHT, at: TEXT }, { ...RIGHT, at: AT }],
    [
      "a tree that makes its schemas as it goes",
      treeOf(z.date()),
      { leaf: TEXT, note: null, kids: [] },
      { leaf: AT, kids: [] },
    ],
    [
      "the option that fits",
      z.union([z.uuid(), z.array(z.int()), z.array(z.date()), z.date()]).array(),
      [TEXT, [TEXT]],
      [AT, [AT]],
    ],
    [
      "an option behind one with a default tag",
      z.discriminatedUnion("is", [
        z.object({ is: z.literal("a").default("a") }),
        z.object({ is: z.literal("b"), at: z.date().refine(Boolean) }),
      ]),
      { is: "b", at: TEXT },
      { is: "b", at: AT },
    ],
    ["text, where that is allowed as it is", z.union([z.date(), z.string()]), TEXT, TEXT],
  ])("the hub gets %s", async (_what, schema, sent, expected) => {
    expect(await received(pair, schema, sent)).toEqual(expected);
  });

  test.each([
    ["a time with no zone", z.date(), "2026-01-02T03:04:05", "expected date"],
    ["a day that does not exist", z.date(), "2026-02-30T00:00:00Z", "expected date"],
    ["a fraction", z.bigint(), 1.5, "expected bigint"],
    ["a bigint that is too small", z.bigint().min(9n), 5, "Too small"],
    ["a key that is no number", z.map(z.number(), z.string()), { seven: "" }, "expected number"],
  ])("%s is refused", async (_what, schema, sent, cause) => {
    await expect(received(pair, schema, sent)).rejects.toThrow(cause);
  });
});

test("a 64-bit integer in a Map keeps its digits", async () => {
  class Echo extends Hub {
    static methods = { echo: method(z.map(z.string(), z.object({ id: z.int64() }))) };
    echo(value) {
      return `${value.get("a").id}`;
    }
  }
  const peer = await openHub((await serve(Echo)).url);
  peer.socket.send('{"type":1,"invocationId":"1","target":"echo","arguments":[{"a":{"id":9007199254740993}}]}\x1e');
  expect(await peer.messages.next()).toMatchObject({ result: "9007199254740993" });
});
