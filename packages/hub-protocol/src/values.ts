/** Far deeper than real data, and shallow enough to find a cycle before the stack ends. */
export const MAX_OUTGOING_DEPTH = 200;

/** How one codec writes the values on which JSON and MessagePack differ. */
export interface WireFormat {
  /** Called for whole numbers that need more than 32 bits, and for every bigint. */
  wideInteger(value: number | bigint): unknown;
  bytes(value: Buffer): unknown;
  date(value: Date): unknown;
  /** Renames the properties of objects; the keys of a Map are data, and stay. */
  propertyName?(name: string): string;
}

export function fitsIn64Bits(value: bigint): boolean {
  return value >= -(2n ** 63n) && value < 2n ** 64n;
}

/** Reduces a value to what the codec's library writes correctly. Plain data is returned as it is, without a copy. */
export function toWire(value: unknown, format: WireFormat, depth = 0): unknown {
  switch (typeof value) {
    case "string":
    case "boolean":
      return value;
    case "number":
      return value !== (value | 0) && Number.isSafeInteger(value) ? format.wideInteger(value) : value;
    case "undefined":
      return null;
    case "bigint":
      if (!fitsIn64Bits(value)) throw new TypeError("Cannot send a bigint of over 64 bits. Send it as a string.");
      return format.wideInteger(value);
    case "object":
      return value === null ? null : objectToWire(value, format, depth + 1);
    default:
      throw new TypeError(`Cannot send a ${typeof value}. Send data only.`);
  }
}

function objectToWire(value: object, format: WireFormat, depth: number): unknown {
  if (depth > MAX_OUTGOING_DEPTH) {
    throw new TypeError(`Cannot send a value that is circular, or nests deeper than ${MAX_OUTGOING_DEPTH} levels.`);
  }
  if (Array.isArray(value)) return arrayToWire(value, format, depth);
  if (value.constructor !== Object) {
    if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : format.date(value);
    if (ArrayBuffer.isView(value)) return format.bytes(Buffer.from(value.buffer, value.byteOffset, value.byteLength));
    if (value instanceof ArrayBuffer) return format.bytes(Buffer.from(value));
    if (value instanceof Promise) throw new TypeError("Cannot send a promise. Await it first.");
  }
  if ("toJSON" in value && typeof value.toJSON === "function") return toWire(value.toJSON(), format, depth);
  if (value instanceof Set) return arrayToWire([...value], format, depth);
  if (value instanceof Map) return entriesToWire([...value], format, depth, String);
  if (format.propertyName) return entriesToWire(Object.entries(value), format, depth, format.propertyName);
  return recordToWire(value as Record<string, unknown>, format, depth);
}

function arrayToWire(items: readonly unknown[], format: WireFormat, depth: number): readonly unknown[] {
  let copy: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const converted = toWire(item, format, depth);
    if (converted === item) continue;
    copy ??= [...items];
    copy[index] = converted;
  }
  return copy ?? items;
}

function recordToWire(record: Record<string, unknown>, format: WireFormat, depth: number): object {
  let copy: Record<string, unknown> | undefined;
  for (const key of Object.keys(record)) {
    const property = record[key];
    const converted = propertyToWire(property, format, depth);
    if (converted === property) continue;
    copy ??= { ...record };
    copy[key] = converted;
  }
  return copy ?? record;
}

function entriesToWire<Key>(
  entries: [Key, unknown][],
  format: WireFormat,
  depth: number,
  name: (key: Key) => string,
): object {
  return Object.fromEntries(entries.map(([key, entry]) => [name(key), propertyToWire(entry, format, depth)]));
}

/** As in JSON, a property that holds no data is left out. */
function propertyToWire(value: unknown, format: WireFormat, depth: number): unknown {
  const omitted = value === undefined || typeof value === "function" || typeof value === "symbol";
  return omitted ? undefined : toWire(value, format, depth);
}
