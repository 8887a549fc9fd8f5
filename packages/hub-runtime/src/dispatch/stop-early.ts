// zod reports every issue of a value, and an issue costs far more than the byte that can cause it.
// So Hubwire runs a copy of each schema, whose containers skip their remaining items after a few issues.
import type { SchemaIssue } from "../hub/schema.ts";
import { hasChildren, mapChildren, type Payload, parse, withParse, type ZodNode } from "./zod-internals.ts";

const MAX_ISSUES = 20;
const SKIPPED = "The items from here on were not checked";
const CONTAINERS = ["array", "tuple", "record", "set", "map", "object"];
const NUMERIC_KEY = /^-?\d+(\.\d+)?$/;

/** What one container has met in one value. */
interface Tally {
  issues: number;
  hasSkipped: boolean;
}

/** The tally of the container that is starting its items. zod starts them all in one synchronous loop. */
let current: Tally = { issues: 0, hasSkipped: false };

/** The issues that a container has found for certain, while it still awaits an async refinement. */
const foundSoFar = new WeakMap<Payload, number>();

/** Whether this issue only says that the value may have more issues than were listed. */
export function isSkipMark({ message }: SchemaIssue): boolean {
  return message === SKIPPED;
}

/** `copyOf` gives the copy of a child. `countsKeys` is false where a refused record key may yet be forgiven. */
export function stopEarly(node: ZodNode, copyOf: (child: ZodNode) => ZodNode, countsKeys: boolean): ZodNode {
  const { def } = node._zod;
  if (def.type === "catch" || def.type === "success") return forgiving(mapChildren(node, copyOf));
  if (!CONTAINERS.includes(def.type)) return mapChildren(node, copyOf);
  const container = mapChildren(node, (child, field) => {
    const copy = copyOf(child);
    if (field === "keyType" && def.type === "record") {
      return countsKeys && def.mode !== "loose" && !child._zod.values ? countedKey(copy) : copy;
    }
    // A plain property can add only a few issues, however large the value is.
    return (field === "shape" || field === "items") && !hasChildren(child) ? copy : countedItem(copy);
  });
  return withParse(container, (payload, context) => {
    const outer = current;
    current = { issues: 0, hasSkipped: false };
    try {
      const parsed = parse(container, payload, context);
      const found = parsed instanceof Promise ? Math.max(payload.issues.length, current.issues) : 0;
      if (found > 0) foundSoFar.set(payload, found);
      return parsed;
    } finally {
      current = outer;
    }
  });
}

function countedItem(item: ZodNode): ZodNode {
  return withParse(item, (payload, context) => {
    // zod ignores the issues of some absent properties, so these must neither count nor stand for skipped items.
    if (payload.value === undefined) return parse(item, payload, context);
    const tally = current;
    if (tally.issues >= MAX_ISSUES) return skip(payload, tally);
    const parsed = parse(item, payload, context);
    if (!(parsed instanceof Promise)) return count(parsed, tally);
    const found = foundSoFar.get(payload);
    if (!found) return parsed.then((settled) => count(settled, tally));
    tally.issues += found;
    return parsed;
  });
}

/** For a schema that passes whatever its child finds. */
function forgiving(node: ZodNode): ZodNode {
  return withParse(node, (payload, context) => {
    const parsed = parse(node, payload, context);
    foundSoFar.delete(payload);
    return parsed;
  });
}

function countedKey(key: ZodNode): ZodNode {
  return withParse(key, (payload, context) => {
    const tally = current;
    if (tally.issues >= MAX_ISSUES) return payload;
    const { value } = payload;
    const parsed = parse(key, payload, context);
    if (parsed instanceof Promise || parsed.issues.length === 0) return parsed;
    // zod tries a refused numeric key again as a number, and only that try counts.
    if (typeof value !== "string" || !NUMERIC_KEY.test(value)) tally.issues++;
    return parsed;
  });
}

function count(parsed: Payload, tally: Tally): Payload {
  if (parsed.issues.length === 0) return parsed;
  if (tally.issues >= MAX_ISSUES) return skip({ value: parsed.value, issues: [] }, tally);
  tally.issues += parsed.issues.length;
  return parsed;
}

/** The first skipped item gets a fatal issue, so that no refinement or transform sees unchecked items. */
function skip(payload: Payload, tally: Tally): Payload {
  if (!tally.hasSkipped) payload.issues.push({ code: "custom", message: SKIPPED, continue: false });
  tally.hasSkipped = true;
  return payload;
}
