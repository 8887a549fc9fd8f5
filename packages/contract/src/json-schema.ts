// The part of JSON Schema draft 7 that a contract uses. A schema's metadata can hold anything, so all else is left out.
import * as z from "zod";

export interface JsonSchema {
  $ref?: string;
  definitions?: Record<string, JsonSchema>;
  type?: string | string[];
  title?: string;
  description?: string;
  format?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  not?: JsonSchema;
  items?: JsonSchema | JsonSchema[];
  additionalItems?: JsonSchema | false;
  minItems?: number;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  propertyNames?: JsonSchema;
  patternProperties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | false;
  /** What the value is in the hub, where JSON has no form of its own for that. MessagePack has one for the first two. */
  "x-hubwire-type"?: "date" | "bytes" | "bigint" | "undefined";
  /** For a Map whose keys are numbers, which .NET gets as such over MessagePack. */
  "x-hubwire-keys"?: "integer" | "number";
  [keyword: string]: unknown;
}

/** Tools take a property that is called `$ref` for a reference, so it is given as this pattern. */
export const NAMED_REF = "^\\$ref$";

const kind = z.enum(["string", "number", "integer", "boolean", "null", "array", "object"]);
const count = z.int().min(0);
const unique = <Item extends z.ZodType>(item: Item) =>
  z
    .array(item)
    .min(1)
    .transform((items) => [...new Map(items.map((each) => [JSON.stringify(each), each])).values()]);
/** Tools follow a `$ref` or an `$id` wherever they find one, even inside a value. */
const data = z.json().refine((value) => !/"\$(ref|id)":/.test(JSON.stringify(value)));
const pattern = z.string().refine(isPattern);

const PLAIN_KEYWORDS: Record<string, z.ZodType> = {
  type: z.union([kind, unique(kind)]),
  title: z.string(),
  description: z.string(),
  deprecated: z.boolean(),
  default: data,
  examples: z.array(data),
  const: data,
  enum: unique(data),
  format: z.string(),
  contentEncoding: z.string(),
  contentMediaType: z.string(),
  pattern,
  minLength: count,
  maxLength: count,
  minimum: z.number(),
  maximum: z.number(),
  exclusiveMinimum: z.number(),
  exclusiveMaximum: z.number(),
  multipleOf: z.number().positive(),
  minItems: count,
  maxItems: count,
  uniqueItems: z.boolean(),
  required: unique(z.string()),
  minProperties: count,
  maxProperties: count,
  "x-hubwire-type": z.enum(["date", "bytes", "bigint", "undefined"]),
  "x-hubwire-keys": z.enum(["integer", "number"]),
};

/** Validators read a pattern with the flag u, which refuses some that JavaScript otherwise takes. */
function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source, "u"));
  } catch {
    return false;
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A valid copy of a schema. `redirect` gives each reference's new target, or `undefined` for any value. */
export function cleanSchema(given: unknown, redirect: (ref: string) => string | undefined): JsonSchema {
  if (!isObject(given)) return given === false ? { not: {} } : {};
  const clean = (inner: unknown): JsonSchema => cleanSchema(inner, redirect);

  function cleanKeyword(keyword: string, value: unknown): unknown {
    switch (keyword) {
      case "anyOf":
      case "oneOf":
      case "allOf":
        return Array.isArray(value) && value.length > 0 ? value.map(clean) : undefined;
      case "items":
        return Array.isArray(value) ? cleanKeyword("allOf", value) : clean(value);
      case "additionalItems":
      case "additionalProperties":
        return value === false ? value : clean(value);
      case "not":
      case "propertyNames":
        return clean(value);
      case "properties":
      case "patternProperties": {
        const named = Object.entries(isObject(value) ? value : {});
        const usable = named.filter(([name]) => name !== "__proto__" && (keyword === "properties" || isPattern(name)));
        return Object.fromEntries(usable.map(([name, inner]) => [name, clean(inner)]));
      }
      default:
        return Object.hasOwn(PLAIN_KEYWORDS, keyword) ? PLAIN_KEYWORDS[keyword]?.safeParse(value).data : undefined;
    }
  }

  const kept = Object.entries(given).map(([keyword, value]) => [keyword, cleanKeyword(keyword, value)]);
  const schema: JsonSchema = Object.fromEntries(kept.filter(([, value]) => value !== undefined));
  if (Array.isArray(given.anyOf) && given.anyOf.length === 0) schema.not = {};
  if (schema.properties?.$ref) {
    const { $ref: inner, ...properties } = schema.properties;
    Object.assign(schema, { properties, patternProperties: { ...schema.patternProperties, [NAMED_REF]: inner } });
  }
  if (schema["x-hubwire-type"] === "bytes") delete schema.anyOf;
  const $ref = typeof given.$ref === "string" ? redirect(given.$ref) : undefined;
  if ($ref) schema.allOf = [{ $ref }, ...(schema.allOf ?? [])];
  // Draft 7 ignores all that stands beside a reference.
  return Object.keys(schema).length === 1 && schema.allOf?.length === 1 ? (schema.allOf[0] as JsonSchema) : schema;
}
