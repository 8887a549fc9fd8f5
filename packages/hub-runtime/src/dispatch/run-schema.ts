import type { Schema, SchemaIssue, SchemaResult } from "../hub/schema.ts";
import { lenientCopy, strictCopy } from "./zod-copies.ts";
import { isZodNode, withMethods, type ZodNode } from "./zod-internals.ts";

type Run = (value: unknown) => SchemaResult | Promise<SchemaResult>;

interface ZodSchema extends Schema {
  readonly _zod?: { readonly def: object };
  safeParseAsync?(value: unknown): Promise<{ data?: unknown; error?: { issues: SchemaIssue[] } }>;
}

const runs = new WeakMap<Schema, Run>();
const lenientRuns = new WeakMap<Schema, Run>();

export function runnerOf(schema: Schema): Run {
  return runs.get(schema) ?? addRunner(runs, schema, strictCopy);
}

/** For a value with more refused nulls or bigints than the first run has listed. */
export function lenientRunnerOf(schema: Schema): Run {
  return lenientRuns.get(schema) ?? addRunner(lenientRuns, schema, lenientCopy);
}

/**
 * zod's standard entry tries a synchronous pass first and abandons any promise that it meets, so an async
 * refinement would run twice, and end the process if it rejected. Such schemas take zod's async entry.
 */
function addRunner(known: WeakMap<Schema, Run>, schema: ZodSchema, copyOf: (node: ZodNode) => ZodNode): Run {
  const copy = isZodNode(schema) ? (withMethods(copyOf(schema), schema) as ZodNode & ZodSchema) : schema;
  const isAsync = schema.safeParseAsync && (!schema._zod || hasCallbacks(schema, new Set()));
  const run = isAsync ? asyncRunner(copy) : standardRunner(copy);
  known.set(schema, run);
  return run;
}

function asyncRunner(schema: ZodSchema): Run {
  return async (value) => {
    const { data, error } = (await schema.safeParseAsync?.(value)) ?? {};
    return error ? { issues: error.issues } : { value: data };
  };
}

function standardRunner(schema: Schema): Run {
  const standard = schema["~standard"];
  return (value) => standard.validate(value);
}

/** Whether a zod 4 schema holds any of the application's own functions, which may return promises. */
function hasCallbacks(node: unknown, seen: Set<unknown>): boolean {
  if (typeof node !== "object" || node === null || seen.has(node)) return false;
  seen.add(node);
  const def = (node as ZodSchema)._zod?.def as { type?: string; check?: string; transform?: unknown } | undefined;
  if (def && (def.transform || [def.type, def.check].includes("custom") || def.type === "lazy")) return true;
  return Object.values(def ?? node).some((child) => hasCallbacks(child, seen));
}
