// Values are stored as JSON. What JSON cannot say becomes {"$": kind, "v": …}, so that each protocol can later send it
// in its own way, as it would for a direct send. This format is stored data: docs/internals/feed-format.md describes it.

import { nameOfKey } from "./map-keys.ts";
import { catchPromisesIn, fitsIn64Bits, isOmitted, standIn, unsendable } from "./values.ts";

/**
 * Release 0.2 knows no kind for a Set, and must read it as an array. So it is an array that begins with a tab, which JSON
 * allows and `JSON.stringify` never writes. While it is written or read, `SET` stands in for the tab.
 */
const SET = { $: "set" };
const SET_IN_JSON = /\[\{"\$":"set"\},?/g;
const SET_AS_STORED = /\[\t(\]?)/g;

const REVIVERS: Record<string, (stored: never) => unknown> = {
  date: (time: number) => new Date(time),
  bytes: (base64: string) => new Uint8Array(Buffer.from(base64, "base64")),
  bigint: BigInt,
  number: Number,
  map: (entries: [unknown, unknown][]) => new Map(entries),
  object: Object.fromEntries,
};

/**
 * Throws if the value could not be sent to a client. `envelopeDepth` says how deep it will lie in a message, since one that
 * is too deep for that would stop every stream that reached it.
 */
export function encodeValue(value: unknown, envelopeDepth: number): string {
  try {
    return JSON.stringify(toStored(value, envelopeDepth)).replace(SET_IN_JSON, "[\t");
  } catch (error) {
    catchPromisesIn(value);
    throw error;
  }
}

/** The result is frozen, since all readers on a node share it. */
export function decodeValue(text: string): unknown {
  const hasSet = text.includes("\t");
  const json = hasSet ? text.replace(SET_AS_STORED, (_, end) => `[${JSON.stringify(SET)}${end || ","}`) : text;
  return revive(JSON.parse(json));
}

function toStored(value: unknown, depth: number): unknown {
  if (value == null) return null;
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : { $: "number", v: String(value) };
  if (typeof value === "bigint" && fitsIn64Bits(value)) return { $: "bigint", v: String(value) };
  if (typeof value !== "object") throw unsendable(value);
  const replacement = standIn(value, depth);
  if (value instanceof Set && [undefined, itemsOfSet].includes(Object(value).toJSON))
    return toStoredSet([...value], depth + 1);
  if (replacement !== value) return toStored(replacement, depth + 1);
  if (Array.isArray(value)) return Array.from(value, (item) => toStored(item, depth + 1));
  if (value instanceof Date) return { $: "date", v: value.getTime() };
  if (value instanceof Uint8Array)
    return { $: "bytes", v: Buffer.from(value.buffer, value.byteOffset, value.length).toString("base64") };
  const entries = [...(value instanceof Map ? value : Object.entries(value))]
    .filter(([, inner]) => !isOmitted(inner))
    .map(([key, inner]) => [toStoredKey(key, depth + 1), toStored(inner, depth + 1)]);
  if (value instanceof Map) return { $: "map", v: entries };
  return Object.hasOwn(value, "$") ? { $: "object", v: entries } : Object.fromEntries(entries);
}

/** Items that have become equal, as two URLs may, would be lost in a Set. */
function toStoredSet(items: unknown[], depth: number): unknown[] {
  const stored = toStored(items, depth) as unknown[];
  return new Set(stored).size === stored.length ? [SET, ...stored] : stored;
}

function toStoredKey(key: unknown, depth: number): unknown {
  const name = nameOfKey(key);
  const keepsItsType =
    ["number", "boolean", "bigint"].includes(typeof key) || key instanceof Date || Array.isArray(key);
  return keepsItsType ? toStored(key, depth) : name;
}

/** Programs pass what they have read to `JSON.stringify`, which would write a Set as `{}`. */
function itemsOfSet(this: Set<unknown>): unknown[] {
  return [...this];
}

function revive(stored: unknown): unknown {
  if (typeof stored !== "object" || stored === null) return stored;
  if (Array.isArray(stored) && stored[0]?.$ === SET.$) {
    return Object.defineProperty(new Set(stored.slice(1).map(revive)), "toJSON", { value: itemsOfSet });
  }
  if (Array.isArray(stored)) return Object.freeze(stored.map(revive));
  const record = stored as Record<string, unknown>;
  // Every entry that is read passes here, and this loop makes no list.
  for (const key in record) {
    const inner = record[key];
    if (typeof inner === "object" && Object.hasOwn(record, key)) record[key] = revive(inner);
  }
  if (record.$ === undefined || !Object.hasOwn(record, "$")) return Object.freeze(record);
  const reviver = Object.hasOwn(REVIVERS, String(record.$)) ? REVIVERS[String(record.$)] : undefined;
  if (!reviver) throw new TypeError(`A stored value is of the unknown kind "${record.$}". Update Hubwire.`);
  const value = reviver(record.v as never);
  return record.$ === "object" ? Object.freeze(value) : value;
}
