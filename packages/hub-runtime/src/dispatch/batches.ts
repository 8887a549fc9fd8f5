// zod builds an issue for every fault, and an issue costs far more than the byte that can cause it. So a large value
// is given to a copy of its schema, whose collections check their items in batches and stop at the first wrong batch.
import * as z from "zod";
import type { Schema, SchemaResult } from "../hub/schema.ts";
import { keysOf, runWithRetry } from "./retry.ts";
import { andThen, hasCallbacks, type Outcome, type Run, runnerOf } from "./run-schema.ts";

/** How many values, nested ones included, zod gets to see at once. */
const BATCH_WEIGHT = 128;
const CHILD_FIELDS = ["valueType", "rest", "catchall", "innerType", "in", "out", "left", "right"];
const NUMERIC_KEY = /^-?\d+(\.\d+)?$/;

type Definition = z.ZodType["def"] & Record<string, unknown>;

/** Counts the values in `value`, and gives up once they exceed `limit`. */
function weigh(value: unknown, limit: number): number {
  if (typeof value !== "object" || value === null) return 1;
  let weight = 1;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length && weight <= limit; at++) weight += weigh(value[at], limit - weight);
  } else if (!ArrayBuffer.isView(value)) {
    for (const key in value) {
      if (weight > limit) break;
      weight += weigh((value as Record<string, unknown>)[key], limit - weight);
    }
  }
  return weight;
}

export function isLarge(value: unknown): boolean {
  return weigh(value, BATCH_WEIGHT) > BATCH_WEIGHT;
}

const runs = new WeakMap<Schema, Run>();

/** Accepts and gives what the schema does. A schema that is not zod 4's runs as it is. */
export function batchedRunnerOf(schema: Schema): Run {
  let run = runs.get(schema);
  if (!run) {
    run = isZod(schema) ? parserOf(copyOf(schema, true), hasCallbacks(schema)) : runnerOf(schema);
    runs.set(schema, run);
  }
  return run;
}

function isZod(value: unknown): value is z.ZodType {
  return value instanceof z.core.$ZodType && "def" in value && "clone" in value;
}

function parserOf(schema: z.ZodType, isAsync: boolean): Run {
  const resultOf = ({ data, error }: z.ZodSafeParseResult<unknown>): SchemaResult =>
    error ? { issues: error.issues } : { value: data };
  return (value) => (isAsync ? schema.safeParseAsync(value).then(resultOf) : resultOf(schema.safeParse(value)));
}

const retryingCopies = new WeakMap<z.ZodType, z.ZodType>();
const exactCopies = new WeakMap<z.ZodType, z.ZodType>();

/**
 * Copies a schema so that its collections are checked in batches. With `retries`, each batch goes through
 * `runWithRetry` by itself: the copy reports only one issue, too few for a retry of the whole value.
 */
function copyOf(schema: z.ZodType, retries: boolean): z.ZodType {
  const copies = retries ? retryingCopies : exactCopies;
  const copy = copies.get(schema) ?? inBatches(schema, retries) ?? withCopiedChildren(schema, retries);
  copies.set(schema, copy);
  return copy;
}

function withCopiedChildren(schema: z.ZodType, mayRetry: boolean): z.ZodType {
  const def = schema.def as Definition;
  // Do not retry inside a plain union, `catch` or `success`: that could change the result for a valid value.
  const retries = mayRetry && !["catch", "success"].includes(def.type) && (def.type !== "union" || !!def.discriminator);
  const copy = (child: unknown): unknown => {
    if (!isZod(child)) return child;
    // An intersection accepts a key that only one of its two records refuses. To tell, it needs all issues from both,
    // so records are not batched here.
    const staysWhole = def.type === "intersection" && !["object", "array", "intersection"].includes(child.def.type);
    return staysWhole ? child : copyOf(child, retries);
  };
  if (def.type === "lazy") {
    const getter = (): unknown => copy((def.getter as () => unknown)());
    return schema.clone({ type: def.type, checks: def.checks, error: def.error, getter } as Definition);
  }
  const changes: Record<string, unknown> = {};
  for (const field of CHILD_FIELDS) if (def[field]) changes[field] = copy(def[field]);
  for (const field of ["items", "options"]) if (Array.isArray(def[field])) changes[field] = def[field].map(copy);
  if (def.type === "object") {
    const shape = def.shape as Record<PropertyKey, unknown>;
    changes.shape = {};
    // Properties are copied on first use, because a schema may refer to itself.
    for (const key of Reflect.ownKeys(shape)) {
      Object.defineProperty(changes.shape, key, { enumerable: true, get: () => copy(shape[key]) });
    }
  }
  if (Object.keys(changes).length === 0) return schema;
  // Getters stay getters, so that a default is still made anew for each value.
  const fields = { ...Object.getOwnPropertyDescriptors(def), ...Object.getOwnPropertyDescriptors(changes) };
  return schema.clone(Object.defineProperties({}, fields) as Definition);
}

/** How to take one kind of collection apart, and put its checked keys and items together again. */
interface Kind {
  split(value: unknown): { keys?: unknown[]; items: unknown[] } | undefined;
  join(items: unknown[], keys: unknown[]): unknown;
}

const KINDS: Record<string, Kind | undefined> = {
  array: { split: (value) => (Array.isArray(value) ? { items: value } : undefined), join: (items) => items },
  set: {
    split: (value) => (value instanceof Set ? { items: [...value] } : undefined),
    join: (items) => new Set(items),
  },
  map: {
    split: (value) => (value instanceof Map ? { keys: [...value.keys()], items: [...value.values()] } : undefined),
    join: (items, keys) => new Map(keys.map((key, at) => [key, items[at]])),
  },
  record: {
    split(value) {
      if (!value || Object.getPrototypeOf(value) !== Object.prototype) return undefined;
      const keys = Object.keys(value).filter((key) => key !== "__proto__");
      return { keys, items: keys.map((key) => (value as Record<string, unknown>)[key]) };
    },
    join(items, keys) {
      const record: Record<string, unknown> = {};
      for (const [at, key] of keys.entries()) if (key !== "__proto__") record[key as string] = items[at];
      return record;
    },
  },
};

/** Returns a schema that checks this collection in batches, or `undefined` if the schema cannot be batched. */
function inBatches(schema: z.ZodType, retries: boolean): z.ZodType | undefined {
  const def = schema.def as Definition;
  const kind = KINDS[def.type];
  const keyType = def.keyType as z.ZodType | undefined;
  const itemType = def.element ?? def.valueType;
  if (!kind || !isZod(itemType)) return undefined;
  const recordKeys = def.type === "record" ? keyType?.def?.type : undefined;
  if (def.type === "record" && (def.mode === "loose" || (recordKeys !== "string" && recordKeys !== "number"))) {
    return undefined;
  }
  const checkKeys = keyType && listChecker(keyType, retries);
  const checkItems = listChecker(itemType, retries);
  const checkWhole = parserOf(schema, hasCallbacks(schema));
  const asNumber = (key: unknown): unknown => (NUMERIC_KEY.test(key as string) ? Number(key) : key);

  const batched = z.unknown().transform((value, context) => {
    const parts = kind.split(value);
    const refuse = ({ issues: [issue] = [] }: SchemaResult): never => {
      const path = issue ? keysOf(issue) : [];
      if (parts?.keys) path[0] = String(parts.keys[path[0] as number]);
      context.issues.push({ code: "custom", message: issue?.message, path, input: value });
      return z.NEVER;
    };
    if (!parts) return andThen(checkWhole(value), (whole) => (whole.issues ? refuse(whole) : whole.value));
    const { keys = [], items } = parts;
    return andThen(checkKeys?.(recordKeys === "number" ? keys.map(asNumber) : keys) ?? { value: keys }, (newKeys) => {
      if (newKeys.issues) return refuse(newKeys);
      return andThen(checkItems(items), (newItems) =>
        newItems.issues ? refuse(newItems) : kind.join(newItems.value as unknown[], newKeys.value as unknown[]),
      );
    });
  });

  // The collection's own checks run around its items: leading length limits before them, and the others after.
  const checks = def.checks ?? [];
  const firstOther = checks.findIndex((check) => !isLengthLimit(check));
  const limits = firstOther < 0 ? checks : checks.slice(0, firstOther);
  const shell = (own: typeof checks): z.ZodType =>
    schema.clone({ ...def, element: z.any(), keyType: z.any(), valueType: z.any(), checks: own } as Definition);
  const limited = limits.length > 0 ? z.pipe(shell(limits), batched) : batched;
  return firstOther < 0 ? limited : z.pipe(limited, shell(checks.slice(firstOther)));
}

function isLengthLimit(check: unknown): boolean {
  const { $ZodCheckMinLength, $ZodCheckMaxLength, $ZodCheckLengthEquals } = z.core;
  return [$ZodCheckMinLength, $ZodCheckMaxLength, $ZodCheckLengthEquals].some((type) => check instanceof type);
}

/** Checks a list batch by batch. An item that is large by itself is a batch of its own, and goes to the copy. */
function listChecker(itemType: z.ZodType, retries: boolean): (items: unknown[]) => Outcome {
  const isAsync = hasCallbacks(itemType);
  const runSmall = parserOf(z.array(itemType), isAsync);
  const runLarge = parserOf(z.array(copyOf(itemType, retries)), isAsync);

  return (items) => {
    const output = new Array<unknown>(items.length);
    let start = 0;
    const take = (result: SchemaResult): SchemaResult | undefined => {
      if (!result.issues) {
        for (const item of result.value as unknown[]) output[start++] = item;
        return undefined;
      }
      const issues = result.issues.slice(0, 1).map((issue) => {
        const [index, ...rest] = keysOf(issue);
        return { message: issue.message, path: [start + (index as number), ...rest] };
      });
      return { issues };
    };
    const proceed = (): Outcome => {
      while (start < items.length) {
        let end = start;
        for (let room = BATCH_WEIGHT; end < items.length; end++) {
          room -= weigh(items[end], room);
          if (room < 0) break;
        }
        const run = end > start ? runSmall : runLarge;
        const batch = items.slice(start, Math.max(end, start + 1));
        const result = retries ? runWithRetry(run, batch) : run(batch);
        if (result instanceof Promise) return result.then((settled) => take(settled) ?? proceed());
        const refusal = take(result);
        if (refusal) return refusal;
      }
      return { value: output };
    };
    return proceed();
  };
}
