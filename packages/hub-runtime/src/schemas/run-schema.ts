import type { Schema, SchemaIssue, SchemaResult } from "../hub/schema.ts";

export type Outcome = SchemaResult | Promise<SchemaResult>;
export type Run = (value: unknown) => Outcome;

/** Like `Promise.then`, but calls `next` synchronously if `outcome` is not a promise. */
export function andThen<Next>(
  outcome: Outcome,
  next: (result: SchemaResult) => Next | Promise<Next>,
): Next | Promise<Next> {
  return outcome instanceof Promise ? outcome.then(next) : next(outcome);
}

interface ZodSchema extends Schema {
  readonly _zod?: { readonly def: object };
  safeParseAsync?(value: unknown): Promise<{ data?: unknown; error?: { issues: SchemaIssue[] } }>;
}

const runs = new WeakMap<Schema, Run>();

/**
 * Returns a function that runs the schema. zod's Standard Schema `validate` tries a synchronous pass first and abandons
 * any promise that it meets, so an async refinement would run twice, and end the process if it rejected. A zod schema
 * that may be async therefore runs through `safeParseAsync`.
 */
export function runnerOf(schema: ZodSchema): Run {
  let run = runs.get(schema);
  if (run) return run;
  if (schema.safeParseAsync && mayTransform(schema)) {
    run = async (value) => {
      const { data, error } = (await schema.safeParseAsync?.(value)) ?? {};
      return error ? { issues: error.issues } : { value: data };
    };
  } else {
    const standard = schema["~standard"];
    run = (value) => standard.validate(value);
  }
  runs.set(schema, run);
  return run;
}

const transforming = new WeakMap<Schema, boolean>();

/** `hasCallbacks` for a whole schema, worked out once. Of any schema that is not zod 4's, it must be assumed. */
export function mayTransform(schema: ZodSchema): boolean {
  if (!transforming.has(schema)) transforming.set(schema, !schema._zod || hasCallbacks(schema));
  return transforming.get(schema) as boolean;
}

/** Whether a zod 4 schema holds any of the application's own functions, which may return promises. */
export function hasCallbacks(node: unknown, seen: Set<unknown> = new Set()): boolean {
  if (typeof node !== "object" || node === null || seen.has(node)) return false;
  seen.add(node);
  const def = (node as ZodSchema)._zod?.def as { type?: string; check?: string; transform?: unknown } | undefined;
  if (
    def &&
    (def.transform || [def.type, def.check].includes("custom") || def.type === "lazy" || def.type === "promise")
  )
    return true;
  return Object.values(def ?? node).some((child) => hasCallbacks(child, seen));
}
