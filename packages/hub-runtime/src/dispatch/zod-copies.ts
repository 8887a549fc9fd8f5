// The two copies of a zod 4 schema that Hubwire runs in its place. Both stop early.

import { isRecord } from "@hubwire/hub-protocol";
import { stopEarly } from "./stop-early.ts";
import {
  hasChildren,
  type Parsed,
  type Payload,
  parse,
  resolveProperties,
  withParse,
  type ZodNode,
} from "./zod-internals.ts";

type Copier = (node: ZodNode, countsKeys?: boolean) => ZodNode;

/** Gives each node one copy, so that a recursive schema's copy is finite. */
function remembered(copy: (node: ZodNode, countsKeys: boolean) => ZodNode): Copier {
  const withKeys = new WeakMap<ZodNode, ZodNode>();
  const withoutKeys = new WeakMap<ZodNode, ZodNode>();
  return (node, countsKeys = true) => {
    const copies = countsKeys ? withKeys : withoutKeys;
    const known = copies.get(node);
    if (known) return known;
    const made = copy(node, countsKeys);
    copies.set(node, made);
    resolveProperties(made);
    return made;
  };
}

function copyWith(copier: Copier, node: ZodNode, countsKeys: boolean): ZodNode {
  // An intersection forgives a key that only one of its sides refuses.
  return stopEarly(node, (child) => copier(child, countsKeys && node._zod.def.type !== "intersection"), countsKeys);
}

/** Accepts and gives exactly what the schema does. */
export const strictCopy: Copier = remembered((node, countsKeys) =>
  hasChildren(node) ? copyWith(strictCopy, node, countsKeys) : node,
);

/** Tries each refused `null` as `undefined`, and each refused bigint as a number, on the spot and so in one pass. */
export const lenientCopy: Copier = remembered((node, countsKeys) => {
  const { type, discriminator } = node._zod.def;
  const strict = strictCopy(node, countsKeys);
  // Leniency inside these would change which option or fallback an accepted value gets.
  const isWhole = !hasChildren(node) || type === "catch" || type === "success" || (type === "union" && !discriminator);
  const inner = isWhole ? strict : copyWith(lenientCopy, node, countsKeys);
  const hasNullTag = (value: unknown): value is object =>
    typeof discriminator === "string" && isRecord(value) && value[discriminator] === null;

  function retry(first: Payload, value: unknown, context: unknown): Parsed {
    if (first.issues.length === 0) return first;
    if (hasNullTag(value)) {
      return parse(inner, { value: { ...value, [discriminator as string]: undefined }, issues: [] }, context);
    }
    const other = value === null ? undefined : withNumbers(value);
    return other === value ? first : parse(strict, { value: other, issues: [] }, context);
  }

  return withParse(inner, (payload, context) => {
    const { value, issues } = payload;
    const isTriedTwice = isWhole || value === null || typeof value === "bigint" || hasNullTag(value);
    // A pipe hands on the issues of its first half, which a second try would lose.
    if (!isTriedTwice || issues.length > 0) return parse(inner, payload, context);
    const first = parse(strict, payload, context);
    return first instanceof Promise
      ? first.then((settled) => retry(settled, value, context))
      : retry(first, value, context);
  });
});

/** Whether `test` holds for the value or for anything inside it. */
export function holdsAny(value: unknown, test: (value: unknown) => boolean): boolean {
  if (Array.isArray(value)) return value.some((item) => holdsAny(item, test));
  if (!isRecord(value)) return test(value);
  for (const key in value) if (holdsAny(value[key], test)) return true;
  return false;
}

function withNumbers(value: unknown): unknown {
  return holdsAny(value, (inner) => typeof inner === "bigint") ? copyWithNumbers(value) : value;
}

function copyWithNumbers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyWithNumbers);
  if (!isRecord(value)) return typeof value === "bigint" ? Number(value) : value;
  const copy = { ...value };
  for (const key in copy) copy[key] = copyWithNumbers(copy[key]);
  return copy;
}
