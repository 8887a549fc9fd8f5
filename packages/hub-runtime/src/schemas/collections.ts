// Checks a large array, set, map, tuple, object or record part by part, and stops at the first fault.
import * as z from "zod";
import type { SchemaIssue } from "../hub/schema.ts";
import {
  ANY,
  type Checker,
  copyWith,
  type Definition,
  derived,
  faultAt,
  isPlain,
  type Steps,
  settled,
} from "./steps.ts";
import { BATCH_WEIGHT, isLarge, weigh } from "./weight.ts";

type Fields = Record<PropertyKey, unknown>;

const NOT_BYTES: SchemaIssue = { message: "Invalid input: expected object, received bytes" };

/** Checks items in batches. One that is large by itself is taken apart in its turn. */
function* list(
  checker: Checker,
  type: z.ZodType,
  items: unknown[],
  keyOf: (index: number) => PropertyKey = Number,
): Steps {
  const ofBatch = derived(type, "list", () => z.array(type));
  const output: unknown[] = [];
  for (let start = 0; start < items.length; start = output.length) {
    let end = start;
    for (let room = BATCH_WEIGHT; end < items.length; end++) {
      room -= weigh(items[end], room);
      if (room < 0) break;
    }
    if (end > start) {
      const batch = yield* checker.run(ofBatch, items.slice(start, end));
      if (batch.issues) return faultAt(batch, ([index, ...rest]) => [keyOf(start + (index as number)), ...rest]);
      output.push(...(batch.value as unknown[]));
    } else {
      const item = yield checker.check(type, items[start]);
      if (item.issues) return faultAt(item, (path) => [keyOf(start), ...path]);
      output.push(item.value);
    }
  }
  return { value: output };
}

function* set(checker: Checker, { valueType }: Definition, value: Set<unknown>): Steps {
  const items = yield* list(checker, valueType as z.ZodType, [...value]);
  return items.issues ? items : { value: new Set(items.value as unknown[]) };
}

function* map(checker: Checker, { keyType, valueType }: Definition, value: Map<unknown, unknown>): Steps {
  const given = [...value.keys()];
  const keyOf = (index: number): string => String(given[index]);
  const keys = yield* list(checker, keyType as z.ZodType, given, keyOf);
  if (keys.issues) return keys;
  const items = yield* list(checker, valueType as z.ZodType, [...value.values()], keyOf);
  if (items.issues) return items;
  return { value: new Map((keys.value as unknown[]).map((key, at) => [key, (items.value as unknown[])[at]])) };
}

function* tuple(checker: Checker, schema: z.ZodType, value: unknown[]): Steps {
  const { items, rest } = schema.def as Definition & { items: z.ZodType[]; rest?: z.ZodType };
  const given = Math.min(items.length, value.length);
  let output: unknown[] = [];
  for (const [index, type] of items.slice(0, given).entries()) {
    const item = yield* list(checker, type, [value[index]], () => index);
    if (item.issues) return item;
    output.push((item.value as unknown[])[0]);
  }
  const others = yield* list(checker, rest ?? ANY, value.slice(given), (index) => given + index);
  if (others.issues) return others;
  output = output.concat(others.value);
  // zod judges the length, and what is missing.
  const frame = derived(schema, given, () =>
    copyWith(schema, { items: items.map((type, index) => (index < given ? ANY : type)), rest: rest && ANY }),
  );
  return yield* checker.run(frame, output);
}

function* object(checker: Checker, schema: z.ZodType, value: Fields, isSide: boolean): Steps {
  const { shape, catchall } = schema.def as Definition & {
    shape: Record<PropertyKey, z.ZodType>;
    catchall?: z.ZodType;
  };
  const output: Fields = {};
  for (const key of Reflect.ownKeys(shape)) {
    const type = shape[key] as z.ZodType;
    if (key === "__proto__") continue;
    if (isLarge(value[key])) {
      const field = yield checker.check(type, value[key]);
      if (field.issues) return faultAt(field, (path) => [key, ...path]);
      output[key] = field.value;
      continue;
    }
    // In an object of its own, so that zod decides what a missing key means.
    const alone = derived(type, typeof key === "string" ? `.${key}` : key, () => z.object({ [key]: type }));
    const field = yield* checker.run(alone, key in value ? { [key]: value[key] } : {});
    if (field.issues) return field;
    Object.assign(output, field.value);
  }
  if (!catchall) return { value: output };
  const keys = Object.keys(value).filter((key) => !Object.hasOwn(shape, key));
  if (catchall.def.type !== "never")
    return yield* fill(
      checker,
      catchall,
      output,
      keys,
      keys.map((key) => value[key]),
    );
  if (keys.length === 0) return { value: output };
  if (isSide)
    return { value: output, unknownKeys: new Map(keys.map((key) => [key, { message: `Unrecognized key: "${key}"` }])) };
  const strict = derived(schema, "strict", () => copyWith(schema, { shape: {} }));
  return yield* checker.run(strict, Object.fromEntries(keys.slice(0, BATCH_WEIGHT).map((key) => [key, undefined])));
}

/** Checks `items`, and puts them into `output` under their keys. */
function* fill(checker: Checker, type: z.ZodType, output: Fields, keys: string[], items: unknown[]): Steps {
  const checked = yield* list(checker, type, items, (index) => keys[index] as string);
  if (checked.issues) return checked;
  for (const [at, key] of keys.entries()) if (key !== "__proto__") output[key] = (checked.value as unknown[])[at];
  return { value: output };
}

/** Stands in for a record's value while zod judges the keys. */
class Slot {
  key = "";
  constructor(readonly value: unknown) {}
}

const slots: Slot[] = [];
const INTO_SLOT = z.transform((value) => slots[slots.push(new Slot(value)) - 1]);

/** zod's reading of some of a record's keys. Two keys may become one, so `found` may have more than `data`. */
function readKeys(
  schema: z.ZodType,
  value: Fields,
  keys: string[],
): { data: Fields; found: Slot[]; issues?: z.core.$ZodIssue[] | undefined } {
  const ofKeys = derived(schema, "keys", () => copyWith(schema, { valueType: INTO_SLOT }));
  try {
    const { data = {}, error } = ofKeys.safeParse(Object.fromEntries(keys.map((key) => [key, value[key]])));
    return { data: data as Fields, found: [...slots], issues: error?.issues };
  } finally {
    slots.length = 0;
  }
}

function* record(checker: Checker, schema: z.ZodType, value: Fields, isSide: boolean): Steps {
  const all = Object.keys(value);
  // A record of an enum demands all of its keys at once, and has one issue for all others.
  const isExhaustive = derived(schema, "isExhaustive", () => readKeys(schema, {}, []).found.length > 0);
  const step = isExhaustive ? Math.max(1, all.length) : BATCH_WEIGHT;
  const unknownKeys = new Map<string, SchemaIssue>();
  const output: Fields = {};
  for (let start = 0; start < Math.max(1, all.length); start += step) {
    const keys = all.slice(start, start + step);
    let { data, found, issues } = readKeys(schema, value, keys);
    if (issues && isSide) {
      for (const { message, path, ...issue } of issues) {
        const refused = issue.code === "unrecognized_keys" ? issue.keys : path.map(String);
        for (const key of refused) unknownKeys.set(key, { message, path });
      }
      ({ data, found, issues } = readKeys(
        schema,
        value,
        keys.filter((key) => !unknownKeys.has(key)),
      ));
    }
    const [issue] = issues ?? [];
    // The key's own issue says more, unless it only says that a key is text.
    const cause = issue?.code === "invalid_key" ? issue.issues.find(({ code }) => code !== "invalid_type") : undefined;
    if (issue) return { issues: [{ message: (cause ?? issue).message, path: issue.path }] };
    for (const key in data) if (data[key] instanceof Slot) data[key].key = key;
    const items = found.map((slot) => slot.value);
    const checked = yield* list(
      checker,
      (schema.def as Definition).valueType as z.ZodType,
      items,
      (at) => found[at]?.key ?? "",
    );
    if (checked.issues) return checked;
    const results = new Map(found.map((slot, at) => [slot as unknown, (checked.value as unknown[])[at]]));
    for (const [key, item] of Object.entries(data)) output[key] = results.has(item) ? results.get(item) : item;
  }
  return { value: output, unknownKeys };
}

/** Gives `undefined` unless the schema is a collection's and the value is of that kind. It runs no checks of the whole. */
export function collection(checker: Checker, schema: z.ZodType, value: unknown, isSide: boolean): Steps | undefined {
  const def = schema.def as Definition;
  if (Array.isArray(value)) {
    if (def.type === "array") return list(checker, def.element as z.ZodType, value);
    return def.type === "tuple" ? tuple(checker, schema, value) : undefined;
  }
  if (def.type === "set" && value instanceof Set) return set(checker, def, value);
  if (def.type === "map" && value instanceof Map) return map(checker, def, value);
  // zod would make a property of each byte.
  if (def.type === "object" && def.catchall && ArrayBuffer.isView(value)) return settled({ issues: [NOT_BYTES] });
  if (def.type === "object" && typeof value === "object") return object(checker, schema, value as Fields, isSide);
  return def.type === "record" && isPlain(value) ? record(checker, schema, value, isSide) : undefined;
}
