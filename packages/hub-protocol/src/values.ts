// What both codecs agree on about the values that a hub sends.
import { isBoxedPrimitive } from "node:util/types";

/** Far deeper than real data, and shallow enough to find a cycle before the stack ends. */
const MAX_OUTGOING_DEPTH = 200;

export function fitsIn64Bits(value: bigint): boolean {
  return value >= -(2n ** 63n) && value < 2n ** 64n;
}

/** The error for a function, a symbol, or a bigint that does not fit. */
export function unsendable(value: unknown): TypeError {
  if (typeof value === "bigint") return new TypeError("Cannot send a bigint of over 64 bits. Send it as a string.");
  return new TypeError(`Cannot send a ${typeof value}. Send data only.`);
}

/** As in JSON, a property that holds no data is left out. */
export function isOmitted(property: unknown): boolean {
  return property === undefined || typeof property === "function" || typeof property === "symbol";
}

/**
 * Returns the value to encode in place of an object, such as the result of its `toJSON`. Arrays, records, Maps, valid
 * Dates and bytes are returned unchanged. Any other result may need replacing again, at `depth + 1`.
 */
export function standIn(value: object, depth: number): unknown {
  if (depth >= MAX_OUTGOING_DEPTH) {
    throw new TypeError(`Cannot send a value that is circular, or nests deeper than ${MAX_OUTGOING_DEPTH} levels.`);
  }
  if (!isPlain(value)) {
    if (value instanceof Uint8Array) return value;
    if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : value;
    if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    if (value instanceof ArrayBuffer) return new Uint8Array(value);
    if (value instanceof Promise) throw new TypeError("Cannot send a promise. Await it first.");
    if (isBoxedPrimitive(value)) return value.valueOf();
    if (value instanceof Set && !hasToJson(value)) return [...value];
  }
  return hasToJson(value) ? value.toJSON() : value;
}

/**
 * Handles the rejection of each promise in a value that will not be sent. Nobody else holds such a promise, as in
 * `return ids.map(load)`, so its rejection would end the process.
 */
export function catchPromisesIn(value: unknown, onRejected: (error: unknown) => void = () => {}): void {
  if (typeof value !== "object") return;
  const found = new Set<unknown>([value]);
  for (const holder of found) {
    if (holder instanceof Promise) holder.catch(onRejected);
    else for (const part of partsOf(holder)) if (typeof part === "object") found.add(part);
  }
}

/** Calls no getter, and goes no deeper than the arrays of a class's instance, which may lead to the whole application. */
function partsOf(value: unknown): Iterable<unknown> {
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) return value.values();
  if (!value || ArrayBuffer.isView(value)) return [];
  const parts = Object.keys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)?.value);
  return isPlain(value as object) ? parts : parts.flat().filter((part) => part instanceof Promise);
}

/** True for plain objects and arrays, which can skip the slower `instanceof` checks. */
export function isPlain({ constructor: type }: object): boolean {
  return type === Object || type === Array;
}

function hasToJson(value: object): value is { toJSON(): unknown } {
  return typeof (value as { toJSON?: unknown }).toJSON === "function";
}

/** Of keys that get the same name, the last one counts. */
export function recordOf<Key>(entries: Iterable<[Key, unknown]>, name: (key: Key) => string): Record<string, unknown> {
  return Object.fromEntries(Array.from(entries, ([key, entry]) => [name(key), entry]));
}
