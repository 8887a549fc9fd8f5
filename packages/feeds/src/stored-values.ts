// Values are stored as JSON. What JSON cannot say becomes {"$": kind, "v": …}, so that each protocol can later send it
// in its own way, as it would for a direct send. This format is stored data: docs/feeds.md describes it.

import { catchPromisesIn, fitsIn64Bits, isOmitted, nameOfKey, standIn, unsendable } from "@hubwire/hub-protocol";
import { asBuffer } from "@hubwire/support";

/** A value is sent inside an item inside a message. One too deep for that would stop every follower that reached it. */
const ENVELOPE_DEPTH = 2;

const REVIVERS: Record<string, (stored: never) => unknown> = {
  date: (time: number) => new Date(time),
  bytes: (base64: string) => new Uint8Array(Buffer.from(base64, "base64")),
  bigint: BigInt,
  number: Number,
  map: (entries: [unknown, unknown][]) => new Map(entries),
  object: Object.fromEntries,
};

/** Throws if the value could not be sent to a client. */
export function encodeValue(value: unknown): string {
  try {
    return JSON.stringify(toStored(value, ENVELOPE_DEPTH));
  } catch (error) {
    catchPromisesIn(value);
    throw error;
  }
}

/** The result is frozen, since all followers on a node share it. */
export function decodeValue(text: string): unknown {
  return revive(JSON.parse(text));
}

function toStored(value: unknown, depth: number): unknown {
  if (value == null) return null;
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : { $: "number", v: String(value) };
  if (typeof value === "bigint" && fitsIn64Bits(value)) return { $: "bigint", v: String(value) };
  if (typeof value !== "object") throw unsendable(value);
  const replacement = standIn(value, depth);
  if (replacement !== value) return toStored(replacement, depth + 1);
  if (Array.isArray(value)) return Array.from(value, (item) => toStored(item, depth + 1));
  if (value instanceof Date) return { $: "date", v: value.getTime() };
  if (value instanceof Uint8Array) return { $: "bytes", v: asBuffer(value).toString("base64") };
  const entries = [...(value instanceof Map ? value : Object.entries(value))]
    .filter(([, inner]) => !isOmitted(inner))
    .map(([key, inner]) => [toStoredKey(key, depth + 1), toStored(inner, depth + 1)]);
  if (value instanceof Map) return { $: "map", v: entries };
  return Object.hasOwn(value, "$") ? { $: "object", v: entries } : Object.fromEntries(entries);
}

function toStoredKey(key: unknown, depth: number): unknown {
  const name = nameOfKey(key);
  const keepsItsType =
    ["number", "boolean", "bigint"].includes(typeof key) || key instanceof Date || Array.isArray(key);
  return keepsItsType ? toStored(key, depth) : name;
}

function revive(stored: unknown): unknown {
  if (typeof stored !== "object" || stored === null) return stored;
  const record = stored as Record<string, unknown>;
  for (const key of Object.keys(record)) {
    if (typeof record[key] === "object") record[key] = revive(record[key]);
  }
  if (!Object.hasOwn(record, "$")) return Object.freeze(record);
  const reviver = Object.hasOwn(REVIVERS, String(record.$)) ? REVIVERS[String(record.$)] : undefined;
  if (!reviver) throw new TypeError(`A stored value is of the unknown kind "${record.$}". Update Hubwire.`);
  const value = reviver(record.v as never);
  return record.$ === "object" ? Object.freeze(value) : value;
}
