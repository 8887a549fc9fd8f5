// A value that many clients get, such as a feed's entry, is encoded once for all of them.

/** Each is kept for as long as its value, and clients choose the variants, such as their streams' ids. */
const MAX_VARIANTS = 8;

type Encodings = Map<unknown, Map<string, unknown>>;

const encodings = new WeakMap<object, Encodings>();

/** Marks a value that will never change. */
export function share<Value extends object>(value: Value): Value {
  encodings.set(value, new Map());
  return value;
}

export function isShared(value: unknown): value is object {
  return typeof value === "object" && encodings.has(value as object);
}

/** Gives what `encode` does, which for a shared value runs once for each format and variant. */
export function encodeOnce<Encoded>(value: unknown, format: unknown, variant: string, encode: () => Encoded): Encoded {
  const formats = encodings.get(value as object);
  if (!formats) return encode();
  let variants = formats.get(format);
  const known = variants?.get(variant);
  if (known !== undefined) return known as Encoded;
  const encoded = encode();
  variants ??= new Map();
  if (variants.size < MAX_VARIANTS) formats.set(format, variants.set(variant, encoded));
  return encoded;
}
