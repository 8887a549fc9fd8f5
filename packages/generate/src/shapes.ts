// What a JSON Schema says of a value's type. Both languages are written from this.
import { type JsonSchema, NAMED_REF } from "@hubwire/contract/schemas";

export type Scalar =
  | "unknown"
  | "null"
  | "undefined"
  | "boolean"
  | "string"
  | "uuid"
  | "date"
  | "bytes"
  | "number"
  | "int32"
  | "integer"
  | "bigint"
  | "ubigint";

export interface Property {
  readonly name: string;
  readonly shape: Shape;
  readonly isOptional: boolean;
  readonly description: string | undefined;
}

export type Shape =
  | { readonly kind: Scalar }
  | { readonly kind: "literal"; readonly value: string | number | boolean }
  | { readonly kind: "named"; readonly key: string }
  | { readonly kind: "array"; readonly item: Shape }
  | {
      readonly kind: "tuple";
      readonly items: readonly Shape[];
      readonly required: number;
      readonly rest: Shape | undefined;
    }
  | { readonly kind: "object"; readonly properties: readonly Property[]; readonly rest: Shape | undefined }
  | { readonly kind: "dictionary"; readonly value: Shape; readonly keys: "string" | "integer" | "number" }
  /** With no parts, a union is a value that cannot be. */
  | { readonly kind: "union" | "intersection"; readonly parts: readonly Shape[] };

const UNKNOWN: Shape = { kind: "unknown" };

export function shapeOf(schema: JsonSchema): Shape {
  if (schema.$ref) return { kind: "named", key: schema.$ref };
  if (schema.not && Object.keys(schema.not).length === 0) return unionOf([]);
  const values = "const" in schema ? [schema.const] : schema.enum;
  const own = values?.map(literalOf) ?? (schema.type && [schema.type].flat().map((type) => shapeOfType(type, schema)));
  const unions = [own || undefined, schema.anyOf?.map(shapeOf), schema.oneOf?.map(shapeOf)];
  const parts = distinct([
    ...unions.flatMap((options) => (options ? unionOf(options) : [])),
    ...(schema.allOf ?? []).map(shapeOf),
  ]);
  const known = parts.filter(({ kind }) => kind !== "unknown");
  return known.length > 1 ? { kind: "intersection", parts: known } : (known[0] ?? UNKNOWN);
}

export function unionOf(options: readonly Shape[]): Shape {
  const parts = distinct(options.flatMap((option) => (option.kind === "union" ? option.parts : option)));
  if (parts.some(({ kind }) => kind === "unknown")) return UNKNOWN;
  return parts.length === 1 ? (parts[0] as Shape) : { kind: "union", parts };
}

/** A value that may be missing has its description on the first option. */
export function descriptionOf(schema: JsonSchema): string | undefined {
  const [first] = schema.anyOf?.at(-1)?.type === "null" ? schema.anyOf : (schema.allOf ?? []);
  return schema.description ?? (first && descriptionOf(first));
}

function distinct(shapes: readonly Shape[]): Shape[] {
  return [...new Map(shapes.map((shape) => [JSON.stringify(shape), shape])).values()];
}

function literalOf(value: unknown): Shape {
  if (typeof value === "object") return value === null ? { kind: "null" } : UNKNOWN;
  return { kind: "literal", value: value as string | number | boolean };
}

function shapeOfType(type: string, schema: JsonSchema): Shape {
  const { format, minimum = -Infinity, maximum = Infinity, "x-hubwire-type": inHub } = schema;
  if (inHub) return { kind: inHub === "bigint" && format === "uint64" ? "ubigint" : inHub };
  if (type === "array") return listOf(schema);
  if (type === "object") return objectOf(schema);
  if (type === "integer" && minimum >= -(2 ** 31) && maximum < 2 ** 31) return { kind: "int32" };
  return { kind: type === "string" && format === "uuid" ? "uuid" : (type as Scalar) };
}

function listOf({ items, additionalItems, minItems = 0, maxItems }: JsonSchema): Shape {
  if (additionalItems === undefined && !Array.isArray(items) && maxItems !== 0)
    return { kind: "array", item: shapeOf(items ?? {}) };
  const fixed = Array.isArray(items) ? items.map(shapeOf) : [];
  return {
    kind: "tuple",
    items: fixed,
    required: minItems,
    rest: additionalItems ? shapeOf(additionalItems) : undefined,
  };
}

function objectOf(schema: JsonSchema): Shape {
  const { properties, required = [], additionalProperties: others, propertyNames } = schema;
  const rest = others ? shapeOf(others) : undefined;
  // A record whose keys are listed is an object with those properties.
  const listed = propertyNames?.enum?.map((name): [string, JsonSchema] => [String(name), others || {}]);
  const $ref = schema.patternProperties?.[NAMED_REF];
  const entries = properties ? Object.entries({ ...properties, ...($ref && { $ref }) }) : listed;
  if (!entries) return { kind: "dictionary", value: rest ?? UNKNOWN, keys: schema["x-hubwire-keys"] ?? "string" };
  return {
    kind: "object",
    properties: entries.map(([name, inner]) => ({
      name,
      shape: shapeOf(inner),
      isOptional: !required.includes(name),
      description: descriptionOf(inner),
    })),
    rest: properties && rest,
  };
}
