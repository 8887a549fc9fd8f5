// What the checks of a large value are made of. They are generators that yield promises, so that one text serves
// schemas that are async and schemas that are not.
import * as z from "zod";
import type { Schema, SchemaIssue, SchemaResult } from "../hub/schema.ts";
import { keysOf } from "./retry.ts";
import { hasCallbacks, type Outcome, type Run } from "./run-schema.ts";

export type Checked = SchemaResult & {
  /** The keys that one side of an intersection does not know. They are a fault only if neither side does. */
  readonly unknownKeys?: ReadonlyMap<string, SchemaIssue> | undefined;
};

/** Yields a promise, or the steps of a part. With `yield*`, each wait would pass through all levels of a deep value. */
export interface Steps extends Generator<Promise<SchemaResult> | Steps, Checked, SchemaResult> {}

/** Takes the steps, synchronously until one has to wait. */
export function take(steps: Steps): Outcome {
  const open = [steps];
  const advance = (given?: SchemaResult): Outcome => {
    for (let result = given; ; ) {
      const { done, value } = (open.at(-1) as Steps).next(result as SchemaResult);
      if (value instanceof Promise) return value;
      if (!done) open.push(value);
      else if (open.pop() === steps) return value;
      else result = value;
    }
  };
  const finish = async (waiting: Outcome): Promise<SchemaResult> => {
    while (waiting instanceof Promise) waiting = advance(await waiting);
    return waiting;
  };
  const outcome = advance();
  return outcome instanceof Promise ? finish(outcome) : outcome;
}

export function* settled(outcome: Outcome): Steps {
  return outcome instanceof Promise ? yield outcome : outcome;
}

/** How a collection has its parts checked. */
export interface Checker {
  /** Takes a large value apart. With `isSide`, the schema is one side of an intersection. */
  check(schema: Schema, value: unknown, isSide?: boolean): Steps;
  /** Gives the library the whole value. */
  run(schema: Schema, value: unknown): Steps;
}

/** A part's first issue, at the path that it has in the collection. */
export function faultAt({ issues = [] }: SchemaResult, place: (path: PropertyKey[]) => PropertyKey[]): Checked {
  return { issues: issues.slice(0, 1).map((issue) => ({ message: issue.message, path: place(keysOf(issue)) })) };
}

export type Definition = z.ZodType["def"] & Record<string, unknown>;

export const ANY: z.ZodType = z.any();

export function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

export function isZod(value: unknown): value is z.ZodType {
  return value instanceof z.core.$ZodType && "def" in value && "clone" in value;
}

/** A copy of the schema without its checks. Getters stay getters, so that a default is still made anew for each value. */
export function copyWith(schema: z.ZodType, changes: object): z.ZodType {
  const fields = Object.getOwnPropertyDescriptors({ checks: [], ...changes });
  return schema.clone(
    Object.defineProperties({}, { ...Object.getOwnPropertyDescriptors(schema.def), ...fields }) as Definition,
  );
}

const derivatives = new WeakMap<Schema, Map<PropertyKey, unknown>>();

/** Makes something from a schema once, since making a schema costs far more than running it. */
export function derived<Result>(schema: Schema, name: PropertyKey, make: () => Result): Result {
  const known = derivatives.get(schema) ?? new Map<PropertyKey, unknown>();
  if (!known.has(name)) derivatives.set(schema, known.set(name, make()));
  return known.get(name) as Result;
}

/** Runs a zod schema, and lets what its callbacks throw through. */
export function parserOf(schema: z.ZodType): Run {
  return derived(schema, "parser", () => {
    const resultOf = ({ data, error }: z.ZodSafeParseResult<unknown>): SchemaResult =>
      error ? { issues: error.issues } : { value: data };
    if (hasCallbacks(schema)) return (value) => schema.safeParseAsync(value).then(resultOf);
    return (value) => resultOf(schema.safeParse(value));
  });
}
