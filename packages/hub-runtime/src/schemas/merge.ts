import { isPlain } from "./steps.ts";

export const CLASH: unique symbol = Symbol("The two sides of an intersection disagree.");

/** Joins what the two sides of an intersection gave. zod's own way takes quadratic time for objects with many keys. */
export function merge(left: unknown, right: unknown): unknown {
  if (left === right || (left instanceof Date && right instanceof Date && +left === +right)) return left;
  // One side may have taken a `null` for `undefined`.
  if (left == null && right == null) return undefined;
  if (Array.isArray(left) && Array.isArray(right) && left.length === right.length) {
    const items = left.map((item, index) => merge(item, right[index]));
    return items.includes(CLASH) ? CLASH : items;
  }
  if (!isPlain(left) || !isPlain(right)) return CLASH;
  const merged = { ...left, ...right };
  for (const key of Object.keys(left)) {
    if (Object.hasOwn(right, key)) merged[key] = merge(left[key], right[key]);
    if (merged[key] === CLASH) return CLASH;
  }
  return merged;
}
