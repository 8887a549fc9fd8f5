import { MARKER } from "./json-parse.ts";
import { nameOfKey } from "./map-keys.ts";
import { catchPromisesIn, fitsIn64Bits, isOmitted, isPlain, recordOf, standIn, unsendable } from "./values.ts";

const MARKED_INTEGER = new RegExp(`"${MARKER}(-?\\d+)"`, "g");

let markedIntegers = 0;

/** JSON text for any value that a hub may send. */
export function stringifyJson(value: unknown): string {
  const before = markedIntegers;
  try {
    const text = JSON.stringify(reduce(value, 0));
    return markedIntegers === before ? text : text.replace(MARKED_INTEGER, "$1");
  } catch (error) {
    catchPromisesIn(value);
    throw error;
  }
}

/** Reduces a value to what JSON.stringify writes correctly. Plain data is returned as it is, without a copy. */
function reduce(value: unknown, depth: number): unknown {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
  if (value == null) return null;
  if (typeof value === "object") return reduceObject(value, depth);
  if (typeof value !== "bigint" || !fitsIn64Bits(value)) throw unsendable(value);
  markedIntegers++;
  return MARKER + value;
}

function reduceObject(value: object, depth: number): unknown {
  const replacement = standIn(value, depth);
  if (replacement !== value) return reduce(replacement, depth + 1);
  if (Array.isArray(value)) return reduceArray(value, depth + 1);
  if (!isPlain(value)) {
    if (value instanceof Date) return value.toISOString();
    if (value instanceof Uint8Array)
      return Buffer.from(value.buffer, value.byteOffset, value.length).toString("base64");
    if (value instanceof Map) return reduceRecord(recordOf(value, nameOfKey), depth + 1);
  }
  return reduceRecord(value as Record<string, unknown>, depth + 1);
}

function reduceArray(items: readonly unknown[], depth: number): readonly unknown[] {
  let copy: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const reduced = reduce(item, depth);
    if (reduced === item) continue;
    copy ??= [...items];
    copy[index] = reduced;
  }
  return copy ?? items;
}

function reduceRecord(record: Record<string, unknown>, depth: number): object {
  let copy: Record<string, unknown> | undefined;
  // Unlike Object.keys, this loop makes no list, and V8 reads each property without looking it up.
  for (const key in record) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in this form, and in this loop, V8 skips the call
    if (!Object.prototype.hasOwnProperty.call(record, key)) continue;
    const property = record[key];
    if (typeof property === "string" || typeof property === "number") continue;
    const reduced = isOmitted(property) ? undefined : reduce(property, depth);
    if (reduced === property) continue;
    copy ??= { ...record };
    copy[key] = reduced;
  }
  return copy ?? record;
}
