// The protocols have no form of their own for some values. A date is text in JSON, a small bigint is a number, a Map is
// an object and a Set is an array. Only the schema can tell which was meant.
import { isRecord } from "@hubwire/hub-protocol";
import * as z from "zod/v4/core";
import type { Schema } from "../hub/schema.ts";
import { hasCallbacks } from "./run-schema.ts";
import { isLarge } from "./weight.ts";

const ISO_TIME = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

type Definition = z.$ZodTypes["_zod"]["def"];

function definitionOf(schema: unknown): Definition | undefined {
  return (schema as z.$ZodTypes | undefined)?._zod?.def;
}

/** Several branches may lead to the same part, at each level of a tree. Counting keeps that from taking exponential time. */
const MAX_VISITS = 8;
const visits = new Map<object, number>();
const needs = new WeakMap<Schema, boolean>();

const inners = new WeakMap<object, unknown>();

/** A getter may make a new schema each time. */
function innerOf(lazy: { getter(): unknown }): unknown {
  if (!inners.has(lazy)) inners.set(lazy, lazy.getter());
  return inners.get(lazy);
}

/** Spares a refused value the walk, unless its schema has a kind that needs it. */
export function mayNeedReviving(schema: Schema): boolean {
  if (!needs.has(schema)) needs.set(schema, definitionOf(schema) !== undefined && holdsRevived(schema, new Set()));
  return needs.get(schema) === true;
}

function holdsRevived(node: unknown, seen: Set<unknown>): boolean {
  if (typeof node !== "object" || node === null || seen.has(node)) return false;
  const def = definitionOf(node);
  // A lazy schema may make new ones without end, so it is not looked into.
  seen.add(node);
  return (
    /^(date|bigint|map|set|lazy)$/.test(def?.type ?? "") ||
    Object.values(def ?? node).some((part) => holdsRevived(part, seen))
  );
}

/** Makes the dates, bigints, Maps and Sets that a zod 4 schema asks for. A part that its schema takes as it is stays so. */
export function revive(schema: unknown, value: unknown): unknown {
  try {
    return walk(schema, value);
  } finally {
    visits.clear();
  }
}

function walk(schema: unknown, value: unknown): unknown {
  const def = definitionOf(schema);
  if (typeof value === "object" && value !== null && (def?.type === "intersection" || def?.type === "union")) {
    visits.set(value, (visits.get(value) ?? 0) + 1);
    if ((visits.get(value) as number) > MAX_VISITS) return value;
  }
  switch (def?.type) {
    case "date":
      return typeof value === "string" ? (dateOf(value) ?? value) : value;
    case "bigint":
      return Number.isSafeInteger(value) ? BigInt(value as number) : value;
    case "map":
      if (!isRecord(value)) return value;
      return new Map(
        Object.entries(value).map(([key, entry]) => [keyOf(def.keyType, key), walk(def.valueType, entry)]),
      );
    case "set":
      return Array.isArray(value) ? new Set(value.map((item) => walk(def.valueType, item))) : value;
    case "array":
      return Array.isArray(value) ? reviveParts(value, () => def.element) : value;
    case "tuple":
      return Array.isArray(value) ? reviveParts(value, (index) => def.items[Number(index)] ?? def.rest) : value;
    case "object":
      return isRecord(value) ? reviveParts(value, (key) => def.shape[key] ?? def.catchall) : value;
    case "record":
      return isRecord(value) ? reviveParts(value, () => def.valueType) : value;
    case "union":
      return reviveOption(
        schema as Schema,
        def.options.filter((option) => mayFit(option, value)),
        value,
      );
    case "intersection":
      return walk(def.right, walk(def.left, value));
    case "lazy":
      return walk(innerOf(def), value);
    case "pipe":
      return walk(def.in, value);
    case "catch":
      return value;
    case "nullable":
      return value === null ? value : walk(def.innerType, value);
    // The later retry for a refused `null` cannot reach into a Map or a Set.
    case "optional":
    case "default":
      return value === null && refusesNull(def.innerType) ? undefined : walk(def.innerType, value);
    default:
      return def && "innerType" in def ? walk(def.innerType, value) : value;
  }
}

/** Tries the options that may fit, unless that could run the application's code or hold up the event loop. */
function reviveOption(union: Schema, options: readonly z.$ZodType[], value: unknown): unknown {
  if (options.length > 1 && !isLarge(value) && !hasCallbacks(union)) {
    if (options.some((option) => z.safeParse(option, value).success)) return value;
    for (const option of options) {
      const revived = walk(option, value);
      if (z.safeParse(option, revived).success) return revived;
    }
    return value;
  }
  const isTakenAsItIs = typeof value !== "object" && options.some((option) => walk(option, value) === value);
  return isTakenAsItIs ? value : walk(options[0], value);
}

/** Takes only a time with its zone, on a day that exists. `new Date` alone would guess at the rest. */
function dateOf(text: string): Date | undefined {
  const [date, day] = [new Date(text), ISO_TIME.exec(text)?.[1]];
  return day && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day) ? date : undefined;
}

function keyOf(schema: unknown, key: string): unknown {
  const type = definitionOf(schema)?.type;
  if (type === "bigint" && /^-?\d{1,20}$/.test(key)) return BigInt(key);
  if (type === "boolean" && /^(true|false)$/i.test(key)) return key.toLowerCase() === "true";
  return type === "number" && key.trim() !== "" ? Number(key) : walk(schema, key);
}

function reviveParts(whole: object, schemaAt: (key: string) => unknown): object {
  let copy: Record<string, unknown> | undefined;
  for (const key in whole) {
    const part = (whole as Record<string, unknown>)[key];
    const revived = walk(schemaAt(key), part);
    if (Object.is(revived, part)) continue;
    copy ??= Object.assign(Array.isArray(whole) ? [] : {}, whole) as Record<string, unknown>;
    copy[key] = revived;
  }
  return copy ?? whole;
}

/** False if the kind of value, or one of its tags, rules out an option of a union. */
function mayFit(option: unknown, value: unknown): boolean {
  const def = definitionOf(option);
  switch (def?.type) {
    case "date":
    case "bigint":
      return typeof value === (def.type === "date" ? "string" : "number") && walk(option, value) !== value;
    case "string":
    case "number":
      return typeof value === def.type;
    case "array":
    case "tuple":
    case "set":
      return Array.isArray(value);
    case "map":
    case "record":
    case "intersection":
      return isRecord(value);
    case "object":
      return isRecord(value) && Object.entries(def.shape).every(([key, field]) => mayHold(field, value[key]));
    case "union":
      return def.options.some((inner) => mayFit(inner, value));
    case "lazy":
      return mayFit(innerOf(def), value);
    case "pipe":
      return mayFit(def.in, value);
    default:
      return def !== undefined && "innerType" in def && mayFit(def.innerType, value);
  }
}

function mayHold(field: unknown, value: unknown): boolean {
  const def = definitionOf(field);
  if (def?.type === "literal") return (def.values as unknown[]).includes(value);
  if (def?.type === "enum") return Object.values<unknown>(def.entries).includes(value);
  if (def && "innerType" in def && def.type !== "catch" && value != null) return mayHold(def.innerType, value);
  return value !== undefined || !refusesNull(field);
}

/** True for the plain kinds, which take neither `null` nor `undefined`. */
function refusesNull(schema: unknown): boolean {
  const def = definitionOf(schema);
  if (def?.type === "union") return def.options.every(refusesNull);
  if (def?.type === "literal") return def.values.every((allowed) => allowed != null);
  const isPlain = /^(string|number|boolean|enum|date|bigint|array|tuple|object|record|map|set)$/.test(def?.type ?? "");
  return isPlain && !(def as { coerce?: boolean }).coerce;
}
