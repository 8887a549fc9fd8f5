// A value that many clients get, such as a feed's entry, is encoded once for all of them.

/** Clients choose the variants, such as their streams' ids. */
const MAX_VARIANTS = 16;
/** When this much has been kept, all of it is forgotten. A crowd gets a value within moments, so little is lost. */
const MAX_BYTES = 12 * 1024 * 1024;
const RECORD_BYTES = 400;

/** One with a `size` is a packet, which also keeps its frames. */
type Encoding = string | Uint8Array | { readonly size?: number };

const shared = new WeakSet<object>();
let encodings = new WeakMap<object, Map<unknown, Map<string, Encoding>>>();
let keptBytes = 0;

/** Marks a value that will never change. */
export function share<Value extends object>(value: Value): Value {
  shared.add(value);
  return value;
}

export function isShared(value: unknown): value is object {
  return typeof value === "object" && shared.has(value as object);
}

/** Gives what `encode` does, which for a shared value runs once for each format and variant, unless it gives nothing. */
export function encodeOnce<Encoded extends Encoding | object | undefined>(
  value: unknown,
  format: unknown,
  variant: string,
  encode: () => Encoded,
): Encoded {
  const known = encodings
    .get(value as object)
    ?.get(format)
    ?.get(variant);
  if (known !== undefined) return known as Encoded;
  const encoded = encode();
  if (encoded !== undefined && isShared(value)) keep(value, format, variant, encoded);
  return encoded;
}

function keep(value: object, format: unknown, variant: string, encoded: Encoding): void {
  if (keptBytes > MAX_BYTES) [encodings, keptBytes] = [new WeakMap(), 0];
  const formats = encodings.get(value) ?? new Map<unknown, Map<string, Encoding>>();
  const variants = formats.get(format) ?? new Map<string, Encoding>();
  if (variants.size >= MAX_VARIANTS) return;
  encodings.set(value, formats.set(format, variants.set(variant, encoded)));
  keptBytes += RECORD_BYTES + bytesOf(variant) + bytesOf(encoded);
}

function bytesOf(encoded: Encoding): number {
  if (typeof encoded === "string") return 2 * encoded.length;
  return encoded instanceof Uint8Array ? encoded.length : 3 * (encoded.size ?? 0);
}
