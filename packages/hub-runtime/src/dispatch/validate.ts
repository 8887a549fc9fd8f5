import { isRecord, messagePackProtocol } from "@hubwire/hub-protocol";
import type { Schema, SchemaIssue, SchemaResult } from "../hub/schema.ts";
import { guessCase, matchCase } from "./match-case.ts";
import { lenientRunnerOf, runnerOf } from "./run-schema.ts";
import { isSkipMark } from "./stop-early.ts";
import { holdsAny } from "./zod-copies.ts";

const MAX_ISSUE_LENGTH = 300;

/**
 * Runs a schema, without a promise if it needs none. The wire cannot tell `undefined` from `null`,
 * nor say whether a wide integer is meant as a bigint, so what is refused in one form is tried in the other.
 */
function validate(schema: Schema, value: unknown): SchemaResult | Promise<SchemaResult> {
  const result = runnerOf(schema)(value);
  if (result instanceof Promise) return result.then((settled) => retryIfRefused(schema, value, settled));
  return retryIfRefused(schema, value, result);
}

/** `validate`, for a protocol whose clients may spell property names in another case. */
function validateAnyCase(schema: Schema, value: unknown): SchemaResult | Promise<SchemaResult> {
  const retry = (result: SchemaResult): SchemaResult | Promise<SchemaResult> => {
    const guess = result.issues ? guessCase(schema, value) : value;
    return guess === value ? result : validate(schema, guess);
  };
  const result = validate(schema, matchCase(schema, value));
  return result instanceof Promise ? result.then(retry) : retry(result);
}

export type Validator = typeof validate;

export function validatorFor(protocolName: string): Validator {
  return protocolName === messagePackProtocol.name ? validateAnyCase : validate;
}

function retryIfRefused(schema: Schema, value: unknown, result: SchemaResult): SchemaResult | Promise<SchemaResult> {
  if (!result.issues) return result;
  if (result.issues.some(isSkipMark)) {
    const hasOtherForm = holdsAny(value, (inner) => inner === null || typeof inner === "bigint");
    return hasOtherForm ? lenientRunnerOf(schema)(value) : result;
  }
  const holder = [value];
  const narrowed = new Set<unknown>();
  let changed = false;
  for (const issue of result.issues) if (loosenAt(holder, keysOf(issue), narrowed)) changed = true;
  if (!changed) return result;
  const second = runnerOf(schema)(holder[0]);
  if (value !== null) return second;
  // The client sent null, so a complaint about undefined would only confuse it.
  const orFirst = (settled: SchemaResult): SchemaResult => (settled.issues ? result : settled);
  return second instanceof Promise ? second.then(orFirst) : orFirst(second);
}

function keysOf({ path = [] }: SchemaIssue): PropertyKey[] {
  return path.map((step) => (typeof step === "object" ? step.key : step));
}

function isContainer(value: unknown): value is Record<PropertyKey, unknown> {
  return Array.isArray(value) || isRecord(value);
}

function loosenAt(holder: unknown[], path: PropertyKey[], narrowed: Set<unknown>): boolean {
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
    if (narrowed.has(parent[key])) return false;
    if (isContainer(parent[key])) narrowed.add(parent[key]);
    return narrowBigints(parent, key);
  }
  // A readonly schema may have frozen the parent, and a plain assignment would then throw.
  return Reflect.set(parent, key, undefined);
}

/** Goes all the way down, because a union reports its failure at its own level. */
function narrowBigints(parent: Record<PropertyKey, unknown>, key: PropertyKey): boolean {
  const value = parent[key];
  if (typeof value === "bigint") return Reflect.set(parent, key, Number(value));
  if (!isContainer(value)) return false;
  let changed = false;
  for (const inner of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    if (narrowBigints(value, inner)) changed = true;
  }
  return changed;
}

/** The first issue, for the client: " at name.0: expected string". */
export function describeIssues(issues: readonly SchemaIssue[]): string {
  const issue = issues.find((found) => !isSkipMark(found));
  const path = issue ? keysOf(issue).map(String).join(".") : "";
  return `${path && ` at ${path}`}: ${issue?.message ?? "refused"}`.slice(0, MAX_ISSUE_LENGTH);
}
