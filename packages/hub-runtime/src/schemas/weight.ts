/** How many values, nested ones included, zod gets to see at once. */
export const BATCH_WEIGHT = 128;
/** Under a recursive intersection, zod's issues double with each level. */
const BATCH_DEPTH = 8;
/** A transform may split text or bytes into a list. */
const LENGTH_PER_VALUE = 64;

/** Counts the values in `value`, and gives up once they exceed `limit`, or nest too deeply. */
export function weigh(value: unknown, limit: number, textPerValue: number = LENGTH_PER_VALUE, depth = 0): number {
  if (typeof value === "string") return 1 + Math.floor(value.length / textPerValue);
  if (typeof value !== "object" || value === null) return 1;
  if (depth === BATCH_DEPTH) return limit + 1;
  let weight = 1;
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    for (const item of value) {
      if (weight > limit) break;
      weight += weigh(item, limit - weight, textPerValue, depth + 1);
    }
  } else if (ArrayBuffer.isView(value)) weight += Math.floor(value.byteLength / LENGTH_PER_VALUE);
  else {
    for (const key in value) {
      if (weight > limit) break;
      weight += weigh((value as Record<string, unknown>)[key], limit - weight, textPerValue, depth + 1);
    }
  }
  return weight;
}

export function isLarge(value: unknown): boolean {
  return weigh(value, BATCH_WEIGHT) > BATCH_WEIGHT;
}

/** Like `isLarge`, for a schema that cannot split text. Bytes still count, since an object's schema may read each as a key. */
export function hasManyValues(value: unknown): boolean {
  return weigh(value, BATCH_WEIGHT, Number.POSITIVE_INFINITY) > BATCH_WEIGHT;
}
