import { isRecord } from "@hubwire/hub-protocol";
import type { Schema, SchemaIssue, SchemaResult } from "../hub/schema.ts";
import { mayNeedReviving, revive } from "./revive.ts";
import { andThen, type Outcome, type Run } from "./run-schema.ts";

/** The bigints that were made numbers, each with its place. */
type Narrowed = {
  readonly walked: Set<unknown>;
  readonly bigints: [parent: object, key: PropertyKey, value: bigint][];
};

/**
 * Runs a schema, synchronously if it can. The protocols cannot always say what the client meant. So a refused `null` or
 * bigint is tried as `undefined` or a number. If that does not help, the value's dates and the like are revived.
 */
export function runWithRetry(run: Run, schema: Schema, value: unknown): Outcome {
  const result = run(value);
  if (result instanceof Promise) return result.then((settled) => tryAgain(run, schema, value, settled));
  return tryAgain(run, schema, value, result);
}

function tryAgain(run: Run, schema: Schema, value: unknown, result: SchemaResult): Outcome {
  if (!result.issues) return result;
  const narrowed: Narrowed = { walked: new Set(), bigints: [] };
  return andThen(loosen(run, value, result, narrowed), (second) => {
    if (!second.issues || !mayNeedReviving(schema)) return second;
    for (const [parent, key, bigint] of narrowed.bigints) Reflect.set(parent, key, bigint);
    const revived = revive(schema, value);
    if (Object.is(revived, value)) return second;
    return andThen(run(revived), (third) => loosen(run, revived, third, { walked: new Set(), bigints: [] }));
  });
}

function loosen(run: Run, value: unknown, result: SchemaResult, narrowed: Narrowed): Outcome {
  if (!result.issues) return result;
  const holder = [value];
  let changed = false;
  for (const issue of result.issues) if (loosenAt(holder, keysOf(issue), narrowed)) changed = true;
  if (!changed) return result;
  const second = run(holder[0]);
  if (value !== null) return second;
  // The client sent null, so a complaint about undefined would only confuse it.
  const orFirst = (settled: SchemaResult): SchemaResult => (settled.issues ? result : settled);
  return second instanceof Promise ? second.then(orFirst) : orFirst(second);
}

export function keysOf({ path = [] }: SchemaIssue): PropertyKey[] {
  return path.map((step) => (typeof step === "object" ? step.key : step));
}

function isContainer(value: unknown): value is Record<PropertyKey, unknown> {
  return Array.isArray(value) || isRecord(value);
}

function loosenAt(holder: unknown[], path: PropertyKey[], narrowed: Narrowed): boolean {
  let parent: unknown = holder;
  let key: PropertyKey = 0;
  for (const next of path) {
    if (!isContainer(parent) || !Object.hasOwn(parent, key)) return false;
    parent = parent[key];
    key = next;
  }
  if (!isContainer(parent) || !Object.hasOwn(parent, key)) return false;
  if (parent[key] !== null) {
    // Many issues may name one container, which is walked only once.
    if (narrowed.walked.has(parent[key])) return false;
    if (isContainer(parent[key])) narrowed.walked.add(parent[key]);
    return narrowBigints(parent, key, narrowed);
  }
  // A readonly schema may have frozen the parent, and a plain assignment would then throw.
  return Reflect.set(parent, key, undefined);
}

/** Turns bigints into numbers at any depth, because a union's issue names the union and not the value inside it. */
function narrowBigints(parent: Record<PropertyKey, unknown>, key: PropertyKey, narrowed: Narrowed): boolean {
  const value = parent[key];
  // A small one was a number when it came, and was refused as such.
  if (typeof value === "bigint" && !Number.isSafeInteger(Number(value))) {
    narrowed.bigints.push([parent, key, value]);
    return Reflect.set(parent, key, Number(value));
  }
  if (!isContainer(value)) return false;
  let changed = false;
  for (const inner of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    if (narrowBigints(value, inner, narrowed)) changed = true;
  }
  return changed;
}
