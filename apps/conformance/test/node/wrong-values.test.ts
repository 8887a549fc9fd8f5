import { Subject } from "@microsoft/signalr";
import { Hub, method, stream } from "hubwire";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { upload } from "../support/clients.js";
import { range } from "../support/inbox.js";
import { serve } from "../support/server.js";

const COUNT = 5000;
/** A batch holds 128 values, and one with nulls is checked up to four times. */
const FEW = 600;
const many = (item, count = COUNT) => range(count).map(() => item);
const keyed = (item, prefix = "k") => Object.fromEntries(range(COUNT).map((index) => [prefix + index, item]));

/** A hub that takes one value of the schema, as an argument or as the items of an upload. */
async function taking(schema, protocol) {
  const taken = [];
  class Taker extends Hub {
    static methods = { take: method(schema), takeAll: method(stream(schema)), nothing: method() };
    take(value) {
      taken.push(value);
    }
    async takeAll(items) {
      for await (const item of items) taken.push(item);
    }
    nothing() {}
  }
  const client = await (await serve(Taker)).connect({ protocol });
  return { client, take: (value) => client.invoke("take", value).then(() => taken.pop()) };
}

describe.each(["json", "messagepack"])("over %s", (protocol) => {
  // zod asks for the message of each issue that it builds, so this counts the costly part of a refusal.
  let issues = 0;
  const error = () => `wrong (${++issues})`;
  const text = z.string({ error });
  const tree = z.object({
    name: text,
    get children() {
      return z.array(tree);
    },
  });
  const grow = (depth) => ({ children: depth === 0 ? [] : [grow(depth - 1), grow(depth - 1)] });
  const list = z.array(z.unknown());
  const lists = z.lazy(() => z.array(lists, { error }));

  const pairs = z.object({
    name: text,
    get left() {
      return pairs.optional();
    },
    get right() {
      return pairs.optional();
    },
  });
  const fork = (depth) => (depth === 0 ? {} : { name: "", left: fork(depth - 1), right: fork(depth - 1) });
  const both = z.lazy(() =>
    z.object({ next: both.optional() }, { error }).and(z.object({ next: both.optional() }, { error })),
  );
  const choice = z.lazy(() =>
    z.union(
      [1, 2].map((tag) => z.object({ next: choice, tag: z.literal(tag) })),
      { error },
    ),
  );
  const chain = (depth) => (depth === 0 ? 0 : { tag: 2, next: chain(depth - 1) });
  const split = (value) => [...value].map(Number);

  test.each([
    ["a recursive object", pairs, fork(12)],
    ["a recursive intersection", both, chain(50)],
    ["a recursive union", choice, chain(50)],
    ["a tuple's rest", z.tuple([z.number()], text), many(0)],
    ["a catchall", z.object({}).catchall(text), keyed(0)],
    ["a loose record", z.looseRecord(z.string(), text), keyed(0)],
    ["a record with other keys", z.record(z.templateLiteral(["k", z.number()]), text), keyed(0)],
    ["a record in an intersection", z.record(z.string(), text).and(z.object({})), keyed(0)],
    [
      "a tagged union",
      z.discriminatedUnion("tag", [z.object({ tag: z.literal(1), list: z.array(text) })]),
      { tag: 1, list: many(0) },
    ],
    [
      "a list that is made from text",
      z.object({ list: z.string().transform(split).pipe(z.array(text)) }),
      { list: "0".repeat(20_000) },
    ],
    ["a codec", z.codec(z.string(), z.array(text), { decode: split, encode: String }), "0".repeat(20_000)],
    ["an array", z.array(text), many(0)],
    ["rows", z.array(z.object({ id: text, name: text })), many({})],
    ["capitalised rows", z.array(z.object({ id: text })), many({ Id: 0 })],
    ["nulls", z.array(text), many(null)],
    ["nested arrays", z.array(z.array(text)), many(many(0, 10), 1000)],
    ["an array in a tuple", z.tuple([z.array(text)]), [many(0)]],
    ["an array in an object", z.object({ list: z.array(text).optional() }), { list: many(0) }],
    ["a record's values", z.record(z.string(), text), keyed(0)],
    ["a record's keys", z.record(z.string().max(1, { error }), z.number()), keyed(0)],
    ["a record's numeric keys", z.record(z.number().max(-1, { error }), z.number(), { error }), keyed(0, "")],
    ["strict rows", z.array(z.strictObject({}, { error })), many({ extra: 0 })],
    ["a set", list.transform((items) => new Set(items)).pipe(z.set(text)), range(COUNT)],
    ["a map", z.preprocess((value) => new Map(Object.entries(value)), z.map(z.string(), text)), keyed(0)],
    ["unions", z.array(z.union([text, z.boolean()], { error })), many(0)],
    ["a union of arrays", z.union([z.array(text), z.array(z.boolean({ error }))], { error }), many(0)],
    ["an intersection", z.array(text).and(z.array(text)), many(0)],
    ["checks", z.array(z.number().min(1, { error })), many(0)],
    ["refinements", z.array(z.number().refine(Boolean, { error })), many(0)],
    ["async refinements", z.array(z.number().refine(async () => false, { error })), many(0)],
    ["a tree", tree, grow(11)],
    ["a lazy schema", lists, many(0)],
    ["zod/mini", mini.array(mini.string({ error })), many(0)],
  ])("few issues are built for %s", async (_kind, schema, value) => {
    const { take } = await taking(schema, protocol);
    issues = 0;
    await expect(take(value)).rejects.toThrow(/Argument 1.*: wrong/);
    expect(issues).toBeLessThan(FEW);
  });

  test("few issues are built for an upload's item", async () => {
    const { client } = await taking(z.array(text), protocol);
    issues = 0;
    const subject = new Subject();
    const call = client.invoke("takeAll", subject);
    upload(client, subject, [many(0)]);
    await expect(call).rejects.toThrow("Item 1 at 0: wrong");
    expect(issues).toBeLessThan(FEW);
  });

  test("a deep value that is valid builds no issues for the options of another kind", async () => {
    const json = z.lazy(() => z.union([text, z.number({ error }), z.record(text, json, { error }), z.array(json)]));
    const deep = (depth) => (depth === 0 ? "" : [deep(depth - 1)]);
    const { take } = await taking(json, protocol);
    issues = 0;
    expect([await take(many(deep(40), 100)), issues]).toEqual([many(deep(40), 100), 0]);
  });

  test("a null that one side of an intersection takes for undefined is no disagreement", async () => {
    const { take } = await taking(z.object({ note: z.string().optional() }).and(z.looseObject({ list })), protocol);
    expect(await take({ note: null, list: many(0) })).toEqual({ list: many(0) });
  });

  test("a value that a readonly schema froze is refused like any other", async () => {
    const { take } = await taking(z.unknown().readonly().pipe(z.array(z.string())), protocol);
    await expect(take([null])).rejects.toThrow("Argument 1 at 0");
  });

  test("every refused null becomes undefined, in two passes at most", async () => {
    let checks = 0;
    const row = z.object({
      id: z.number().refine(async () => ++checks),
      note: z.string().optional(),
      size: z.number().default(3),
      kept: z.string().nullable(),
      either: z.union([z.object({ a: z.string().optional() }), z.object({ a: z.null() })]),
      tagged: z.discriminatedUnion("tag", [
        z.object({ tag: z.literal("a").optional() }),
        z.object({ tag: z.literal("b") }),
      ]),
      caught: z.string().optional().catch("fallback"),
    });
    const { take } = await taking(z.array(row), protocol);
    const sent = {
      id: 1,
      note: null,
      size: null,
      kept: null,
      either: { a: null },
      tagged: { tag: null },
      caught: null,
    };
    const bound = { ...sent, note: undefined, size: 3, tagged: { tag: undefined }, caught: "fallback" };
    for (const count of [1, 1000]) {
      checks = 0;
      expect(await take(many(sent, count))).toStrictEqual(many(bound, count));
      expect(checks).toBeLessThanOrEqual(2 * count);
    }
    await expect(take([...many(sent, 1000), { ...sent, kept: 0 }])).rejects.toThrow("at 1000.kept");
  });
});

describe("stopping early", () => {
  test("shows no unchecked item to a refinement", async () => {
    const seen = [];
    const { take } = await taking(z.array(z.number().min(1)).refine((items) => seen.push(items)));
    await expect(take([...many(0), "unchecked"])).rejects.toThrow("at 0: Too small");
    expect(seen).toEqual([]);
  });

  test.each([
    ["a later option", z.union([z.array(z.string()), z.array(z.number())]), many(0)],
    ["a fallback", z.object({ a: z.array(z.string()).catch([]), b: z.array(z.number()) }), { a: many(0), b: many(0) }],
    ["numeric keys", z.record(z.number(), z.string().trim()), keyed(" a ", "")],
    ["a loose record", z.looseRecord(z.string().regex(/0$/), z.string().trim()), keyed(" a ")],
    [
      "keys of an intersection",
      z.record(z.string().regex(/^k/), z.number()).and(z.record(z.string().regex(/^x/), z.number())),
      { ...keyed(0), x: 0 },
    ],
  ])("gives what zod gives for %s", async (_kind, schema, value) => {
    const { take } = await taking(schema);
    expect(await take(value)).toEqual(schema.parse(value));
  });

  test("starts few async refinements of rows that have failed already, unless they have a fallback", async () => {
    let started = 0;
    const row = z.object({
      inner: z.object({ id: z.number().refine(async () => ++started), name: z.string() }).optional(),
    });
    const rows = many({ inner: { id: 1 } });
    await expect((await taking(z.array(row))).take(rows)).rejects.toThrow("at 0.inner.name");
    expect(started).toBeLessThan(FEW);
    expect(await (await taking(z.array(row.catch({})))).take(rows)).toEqual(many({}));
  });

  test("runs a collection's own checks, and names the place of a fault", async () => {
    const list = z
      .array(z.string().trim())
      .max(COUNT)
      .refine((items) => items[0] === "a", "starts badly");
    const { take } = await taking(z.object({ list, byName: z.record(z.string(), z.array(z.int())).optional() }));
    expect(await take({ list: many(" a "), byName: null })).toEqual({ list: many("a") });
    await expect(take({ list: many(0, COUNT + 1) })).rejects.toThrow("at list: Too big");
    await expect(take({ list: many("b") })).rejects.toThrow("at list: starts badly");
    await expect(take({ byName: keyed([]) })).rejects.toThrow("at list: Invalid input: expected array");
    const byName = { ...keyed([]), last: [...many(0), "x"] };
    await expect(take({ list: ["a"], byName })).rejects.toThrow(`at byName.last.${COUNT}:`);
  });

  test("does not take many bytes for an object's properties", async () => {
    const { take } = await taking(z.looseObject({}), "messagepack");
    await expect(take(new Uint8Array(100_000))).rejects.toThrow("expected object, received bytes");
  });

  test("keeps the nulls that a later option accepts", async () => {
    const { take } = await taking(z.union([z.array(z.string().optional()), z.array(z.null())]));
    expect(await take(many(null))).toEqual(many(null));
  });

  test("makes a default anew for each value", async () => {
    let next = 0;
    const { take } = await taking(z.array(z.object({ id: z.number().default(() => next++) })));
    const [first, second] = await take(many({}));
    expect(second.id).toBe(first.id + 1);
  });

  test("leaves the application's schema as it was", async () => {
    const schema = z.array(z.string());
    await expect((await taking(schema)).take(many(0))).rejects.toThrow("at 0");
    expect(schema.safeParse(many(0)).error.issues).toHaveLength(COUNT);
  });

  test("is up to other libraries, whose reported nulls are tried again", async () => {
    const schema = v.array(v.optional(v.string()));
    expect(await (await taking(schema)).take(many(null))).toEqual(many(undefined));
    const { take } = await taking(v.config(schema, { abortEarly: true }));
    await expect(take([null, null])).rejects.toThrow("at 1");
  });
});
