// Hubs to describe and to generate clients for.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { bytes, Hub, method, stream } from "hubwire";
import { Feed } from "hubwire/feeds";
import { asyncApi } from "hubwire/inspector";
import { Roster } from "hubwire/presence";
import { onTestFinished } from "vitest";
import { z } from "zod";
import { StoreHub } from "../types/store-hub.ts";
import { ROOT, run } from "./processes.js";
import { createHubs } from "./server.js";

export function storeHubs(options) {
  const hubs = createHubs(options);
  const [online, basket] = [new Roster(hubs, { name: "online" }), new Feed({ name: "basket" })];
  onTestFinished(() => basket.close());
  hubs.map("/store", StoreHub, { create: () => new StoreHub(online, basket) });
  return hubs;
}

/** Runs the command in a folder. Gives its exit code and output. */
export async function hubwire(cwd, ...args) {
  const child = run(process.execPath, [join(ROOT, "dist/cli.js"), ...args], { cwd });
  return { code: await child.exited, output: child.output };
}

export function generate(hubs, folder, ...args) {
  writeFileSync(join(folder, "hubs.json"), JSON.stringify(asyncApi(hubs)));
  return hubwire(folder, "generate", "hubs.json", ...args);
}

export const ODD_TEXTS = [
  ...["class", "default", "new", "event", "string", "await", "this", "Date", "Task", "Equals", "Connection", "System"],
  ...["cancellationToken", "args", "handler", "constructor", "toString", "$ref", "$id", "properties", "type", "id"],
  ...["a b", "a-b", "A_b", "1st", "", "注文", "ünï", "😀", "a/b~c%d#e?", "{x}", "\ud800", "a\u200db", "\u0301"],
  ...[
    '"; evil(); "',
    "*/ evil(); /*",
    "</summary> & <",
    "\\",
    "a\nevil();",
    "a\u2028evil();\u0085evil();",
    "@ts-expect-error",
    "\0",
  ],
];
const text = fc.constantFrom(...ODD_TEXTS);

const LEAVES = [
  ...[z.string(), z.number(), z.int(), z.int32(), z.boolean(), z.null(), z.undefined(), z.void(), z.any(), z.never()],
  ...[
    z.date(),
    z.coerce.date(),
    z.bigint(),
    z.uint64(),
    bytes(),
    z.uuid(),
    z.email(),
    z.iso.datetime(),
    z.base64(),
    z.nan(),
  ],
  ...[
    z.literal(5n),
    z.literal([1, "a", null]),
    z.literal(-0.5),
    z.enum([]),
    z.union([]),
    z.tuple([]),
    z.object({}),
    z.json(),
  ],
  ...[
    z.string().regex(/[\w-.]-/),
    z.string().min(-1).max(0.5),
    z.number().multipleOf(0).max(Infinity),
    z.symbol(),
    z.file(),
  ],
  ...[
    z.custom(),
    z.string().transform(Number),
    z.bigint().default(1n),
    z.int().default("wrong"),
    z.templateLiteral(["a", z.int()]),
  ],
];

const BAD_META = [
  { $ref: "#/nowhere" },
  { $ref: "#" },
  { $id: "same", $schema: 5, definitions: { a: 1 } },
  { type: "money", required: true, items: 3, enum: [], discriminator: {}, deprecated: "yes", externalDocs: 1 },
  { examples: [{ $ref: "#/nowhere" }, 5], default: { $ref: "#/nowhere" }, title: 1, description: {} },
  { examples: ["no number"], default: [], allOf: [], properties: { a: null }, "x-hubwire-type": "money" },
];

function recursive(wrap) {
  const schema = z.lazy(() => body);
  const body = wrap(schema);
  return schema;
}

const { schema } = fc.letrec((tie) => {
  const inner = tie("schema");
  const shape = fc.array(fc.tuple(text, inner), { maxLength: 3 }).map(Object.fromEntries);
  const wraps = [
    z.array,
    z.set,
    z.optional,
    z.nullable,
    z.readonly,
    (one) => z.map(z.string(), one),
    (one) => z.map(z.int(), one),
    (one) => z.record(z.string(), one),
    (one) => z.record(z.enum(["a", "class"]), one),
    (one) => z.object({ next: one.optional() }),
    (one) => z.union([z.string(), one]),
    (one) => z.object({ a: z.int() }).catchall(one),
  ];
  return {
    schema: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom(...LEAVES),
      fc.tuple(fc.constantFrom(...wraps), inner).map(([wrap, one]) => wrap(one)),
      fc.tuple(fc.constantFrom(z.object, z.strictObject, z.looseObject), shape).map(([make, fields]) => make(fields)),
      fc
        .tuple(inner, inner)
        .chain(([a, b]) =>
          fc.constantFrom(
            z.union([a, b]),
            z.intersection(a, b),
            z.tuple([a, b.optional()]),
            z.tuple([a], b),
            a.pipe(b),
          ),
        ),
      fc.tuple(inner, text, text).map(([one, id, description]) => one.meta({ id, description })),
      fc.tuple(inner, fc.constantFrom(...BAD_META)).map(([one, meta]) => one.meta(meta)),
      fc
        .tuple(fc.constantFrom(...wraps), fc.constantFrom(...wraps), inner)
        .map(([a, b, one]) => recursive((self) => z.union([a(b(self)), one]))),
      fc.array(text, { maxLength: 3 }).map((values) => z.enum(values)),
    ),
  };
});

/** Maps a hub whose methods have odd names and generated schemas. The seed decides them. */
export function mapOddHub(hubs, seed, count, options) {
  class OddHub extends Hub {
    static methods = {};
    static clientMethods = {};
  }
  for (const [n, [one, other, first, second]] of fc
    .sample(fc.tuple(schema, schema, text, text), { seed, numRuns: count })
    .entries()) {
    const plain = ODD_TEXTS[n];
    const name = plain && !(plain in Hub.prototype) ? plain : `${first}${n}`;
    const described = (entry) =>
      entry
        .named(first || "a", `${second}-`)
        .returns(other)
        .describe(second);
    OddHub.methods[name] = n % 3 ? described(method(one, other)) : described(method(stream(one), other)).streams();
    OddHub.clientMethods[name] = n % 2 ? described(method(other, one)) : method(one);
    OddHub.prototype[name] = () => {};
  }
  hubs.map(`/odd${seed}`, OddHub, { name: `1-odd.${seed}`, ...options });
  return hubs;
}
