// Taking a large value apart must not change what its schema accepts, or what it gives.
import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { checkLargeValue } from "../src/schemas/large-values.ts";
import { isLarge } from "../src/schemas/weight.ts";

const LONG = ` ${"x".repeat(60)}`.repeat(140);
const oneOf = (...choices) => fc.constantFrom(...choices);

/** A case is a schema, and a function that makes a value which mostly fits it. `luck(n)` gives 0 to n - 1. */
const LEAVES = [
  { schema: z.string(), make: (luck) => (luck(2) ? LONG : "a") },
  { schema: z.string().trim(), make: (luck) => (luck(2) ? LONG : " a") },
  { schema: z.number().min(1), make: (luck) => 1 + luck(9) },
  { schema: z.number().refine(async (n) => n > 0), make: () => 2, isAsync: true },
  { schema: z.unknown(), make: (luck) => (luck(2) ? [LONG] : 0) },
  {
    schema: z
      .string()
      .transform((text) => text.split(" "))
      .pipe(z.array(z.string().max(60))),
    make: () => LONG,
  },
];
const leaf = fc.nat(LEAVES.length - 1).map((at) => ({ ...LEAVES[at], [fc.toStringMethod]: () => `LEAVES[${at}]` }));

const some = (luck, make) => Array.from({ length: [0, 1, 3, 140][luck(4)] }, (_, at) => make(at));
const keyed = (luck, prefix, { make }) => Object.fromEntries(some(luck, (at) => [prefix + at, make(luck)]));
const pair = (a, b) => (luck) => ({ a: a.make(luck), ...(luck(3) && { b: b.make(luck) }) });
const either = (a, b) => (luck) => (luck(2) ? a : b).make(luck);
const same = (wrap) => (a) => [wrap(a.schema), a.make];
const K = z.string().regex(/^k/);

const COMPOUNDS = {
  array: (a) => [z.array(a.schema), (luck) => some(luck, () => a.make(luck))],
  limitedArray: (a) => [
    z
      .array(a.schema)
      .max(3)
      .refine((items) => items.length !== 1)
      .min(1),
    (luck) => some(luck, () => a.make(luck)),
  ],
  set: (a) => [z.set(a.schema).min(1), (luck) => new Set(some(luck, () => a.make(luck)))],
  map: (a) => [z.map(K, a.schema), (luck) => new Map(Object.entries(keyed(luck, "k", a)))],
  tuple: (a, b) => [z.tuple([a.schema, b.schema.optional()]), (luck) => Object.values(pair(a, b)(luck))],
  defaultedTuple: (a) => [z.tuple([a.schema, z.number().default(7)]), (luck) => [a.make(luck)]],
  rest: (a, b) => [z.tuple([a.schema], b.schema), (luck) => [a.make(luck), ...some(luck, () => b.make(luck))]],
  object: (a, b) => [z.object({ a: a.schema, b: b.schema }), pair(a, b)],
  strictObject: (a, b) => [
    z.strictObject({ a: a.schema, b: b.schema.optional(), c: z.number().default(3) }),
    pair(a, b),
  ],
  catchall: (a, b) => [
    z.object({ a: a.schema }).catchall(b.schema),
    (luck) => ({ ...keyed(luck, "k", b), a: a.make(luck) }),
  ],
  record: (a) => [z.record(K, a.schema), (luck) => keyed(luck, "k", a)],
  numberRecord: (a) => [z.record(z.number(), a.schema), (luck) => keyed(luck, "", a)],
  foldingRecord: (a) => [
    z.record(
      z.string().overwrite((key) => key.slice(0, 2)),
      a.schema,
    ),
    (luck) => keyed(luck, "k", a),
  ],
  looseRecord: (a, b) => [z.looseRecord(K, a.schema), (luck) => ({ ...keyed(luck, "x", b), ...keyed(luck, "k", a) })],
  enumRecord: (a) => [z.record(z.enum(["a", "b"]), a.schema), pair(a, a)],
  partialRecord: (a) => [z.partialRecord(z.enum(["a", "b"]), a.schema), pair(a, a)],
  union: (a, b) => [z.union([a.schema, b.schema]), either(a, b)],
  xor: (a, b) => [z.xor([a.schema, b.schema]), either(a, b)],
  tagged: (a, b) => [
    z.discriminatedUnion("tag", [
      z.object({ tag: z.literal(0), a: a.schema }),
      z.object({ tag: z.literal(1), b: b.schema }),
    ]),
    (luck) => ({ tag: luck(2), ...pair(a, b)(luck) }),
  ],
  twice: (a) => [a.schema.and(a.schema), a.make],
  strictSides: (a, b) => [
    z
      .strictObject({ a: a.schema })
      .readonly()
      .and(z.strictObject({ b: b.schema })),
    pair(a, b),
  ],
  recordSides: (a, b) => [
    z
      .record(K, a.schema)
      .and(z.record(z.string().regex(/^x/), b.schema))
      .and(z.strictObject({ a: a.schema })),
    (luck) => ({ ...keyed(luck, "k", a), ...keyed(luck, "x", b), a: a.make(luck) }),
  ],
  optional: same((schema) => schema.optional()),
  nonoptional: same((schema) => schema.nullish().nonoptional()),
  default: same((schema) => schema.default("default")),
  catch: same((schema) => schema.catch("caught")),
  lazy: same((schema) => z.lazy(() => schema)),
  refine: same((schema) => schema.refine((value) => typeof value === "object")),
  transform: same((schema) => schema.transform((value) => [value])),
  preprocess: same((schema) => z.preprocess((value) => [value], z.array(schema))),
  codec: same((schema) =>
    z.codec(schema, z.array(z.unknown()), { decode: (value) => [value], encode: ([value]) => value }),
  ),
};

/** With async parts, what zod gives for these depends on which part answers first. */
const RACING = ["rest", "foldingRecord", "union"];

const compound = (part) =>
  fc
    .tuple(oneOf(...Object.keys(COMPOUNDS)), part, part)
    .filter(([name, a, b]) => !(RACING.includes(name) && (a.isAsync || b.isAsync)))
    .map(([name, a, b]) => {
      const [schema, make] = COMPOUNDS[name](a, b);
      const describe = () => `${name}(${fc.stringify(a)}, ${fc.stringify(b)})`;
      return { schema, make, isAsync: a.isAsync || b.isAsync, [fc.toStringMethod]: describe };
    });
const nested = (depth) => (depth === 0 ? leaf : fc.oneof(leaf, { arbitrary: compound(nested(depth - 1)), weight: 3 }));

/** Puts one wrong value somewhere, in place of another or beside it. */
function damage(value, luck) {
  if (typeof value !== "object" || luck(6) === 0) return [0, true, {}, []][luck(4)];
  const keys = Object.keys(value);
  const key = keys.length > 0 && luck(4) ? keys[luck(keys.length)] : Array.isArray(value) ? keys.length : "extra";
  if (value instanceof Set) return value.add(true);
  if (value instanceof Map) return value.set(luck(2) ? "k0" : "x", true);
  value[key] = damage(value[key], luck);
  return value;
}

function luckFrom(seed) {
  let state = seed;
  // Long lists grow rarer as the value grows, which bounds it.
  let draws = 0;
  return (n) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 16) % (n === 4 && ++draws > 6 ? 3 : n);
  };
}

/** zod throws if the sides of an intersection give different values, and then has no answer to compare with. */
function unmergable(error) {
  expect(error.message).toContain("Unmergable");
}

test("accepts and gives what zod does", { timeout: 120_000 }, async () => {
  const seen = { accepted: 0, refused: 0 };
  const property = fc.asyncProperty(
    compound(nested(2)),
    fc.nat(),
    fc.boolean(),
    async ({ schema, make }, seed, isDamaged) => {
      const sample = (luck) => (isDamaged ? damage(make(luck), luck) : make(luck));
      fc.pre(isLarge(sample(luckFrom(seed))));
      const plain = await schema.safeParseAsync(sample(luckFrom(seed))).catch(unmergable);
      fc.pre(plain !== undefined);
      const { issues, value } = await checkLargeValue(schema, sample(luckFrom(seed)));
      expect(issues === undefined).toBe(plain.success);
      deepStrictEqual(value, plain.data);
      seen[plain.success ? "accepted" : "refused"]++;
    },
  );
  await fc.assert(property, {
    numRuns: Number(process.env.RUNS ?? 1500),
    seed: Number(process.env.SEED ?? 1),
    endOnFailure: true,
  });
  expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(300);
});
