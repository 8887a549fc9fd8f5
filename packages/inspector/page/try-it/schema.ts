// Reads JSON schemas: as a type to show, and as the kind of field that takes a value.
import type { JsonSchema, MethodContract } from "../answers.ts";
import { writeJson } from "../exact-json.ts";

const DEFINITIONS = "#/definitions/";
/** Objects that lie deeper are typed as JSON. A schema may hold itself. */
const MAX_DEPTH = 8;
const HUB_TYPES = { date: "date", bytes: "bytes", bigint: "bigint", undefined: "null" };

/** One value that a form asks for: an argument, or a property of one. */
export interface Slot {
  name: string;
  /** With references followed, and without its option `null`. */
  schema: JsonSchema;
  isOptional: boolean;
  isNullable: boolean;
  definitions: Record<string, JsonSchema>;
  depth: number;
}

export type FieldKind = "choice" | "object" | "string" | "number" | "integer" | "date" | "bytes" | "json";

const nameIn = (ref: string): string => ref.slice(DEFINITIONS.length).replaceAll("~1", "/").replaceAll("~0", "~");
const isNull = ({ type }: JsonSchema): boolean => type === "null";

export function slotOf(name: string, given: JsonSchema, isOptional: boolean, parent?: Slot): Slot {
  const definitions = parent?.definitions ?? given.definitions ?? {};
  let [schema, isNullable] = [given, false];
  for (let steps = 0; steps < 20; steps++) {
    const { $ref, allOf, anyOf, ...rest } = schema;
    const values = anyOf?.filter((option) => !isNull(option));
    const [only, ...others] = $ref ? [definitions[nameIn($ref)] ?? {}] : [...(allOf ?? []), ...(values ?? [])];
    if (values && values.length < (anyOf?.length ?? 0)) isNullable = true;
    if (values && others.length > 0) schema = { ...schema, anyOf: values };
    if (!only || others.length > 0) break;
    schema = { ...only, ...rest };
  }
  if (Array.isArray(schema.type) && schema.type.includes("null")) {
    const types = schema.type.filter((type) => type !== "null");
    [schema, isNullable] = [{ ...schema, type: types.length === 1 ? types[0] : types }, true];
  }
  return { name, schema, isOptional, isNullable, definitions, depth: parent ? parent.depth + 1 : 0 };
}

export function membersOf(slot: Slot): Slot[] {
  const { properties = {}, required = [] } = slot.schema;
  return Object.entries(properties).map(([name, schema]) => slotOf(name, schema, !required.includes(name), slot));
}

/** The JSON of each value that the schema allows, if it lists them. */
export function choicesOf(schema: JsonSchema): string[] | undefined {
  const options = (schema.anyOf ?? schema.oneOf)?.map(choicesOf);
  if (options) return options.includes(undefined) ? undefined : (options as string[][]).flat();
  const values = "const" in schema ? [schema.const] : (schema.enum ?? (schema.type === "boolean" && [false, true]));
  return values ? values.map((value) => writeJson(value)) : undefined;
}

export function kindOf({ schema, depth }: Slot): FieldKind {
  const { type, properties = {}, "x-hubwire-type": inHub } = schema;
  if (choicesOf(schema)) return "choice";
  if (inHub === "date" || inHub === "bytes") return inHub;
  if (type === "string" || type === "number" || type === "integer") return type;
  return Object.keys(properties).length > 0 && depth < MAX_DEPTH ? "object" : "json";
}

/** A named schema shows as its name, and its fields in the form. */
export function typeName(schema: JsonSchema = {}, definitions = schema.definitions ?? {}, isInside = false): string {
  const nameOf = (inner: JsonSchema | undefined): string => typeName(inner, definitions, isInside);
  const {
    $ref,
    type,
    items,
    allOf,
    properties = {},
    required = [],
    additionalProperties: others,
    "x-hubwire-type": inHub,
  } = schema;
  if ($ref) {
    const name = nameIn($ref);
    return !name.startsWith("__schema") ? name : isInside ? "…" : typeName(definitions[name], definitions, true);
  }
  if (inHub) return HUB_TYPES[inHub];
  if (type === "boolean" && !("const" in schema)) return "boolean";
  const options = (schema.anyOf ?? schema.oneOf)?.map(nameOf) ?? choicesOf(schema);
  if (options) return options.join(" | ");
  if (allOf && !type) return allOf.map(nameOf).join(" & ");
  if (Array.isArray(items)) return `[${items.map(nameOf).join(", ")}]`;
  if (type === "array") return `${nameOf(items).replace(/^.* \| .*$/, "($&)")}[]`;
  const members = Object.entries(properties).map(
    ([name, inner]) => `${name}${required.includes(name) ? "" : "?"}: ${nameOf(inner)}`,
  );
  if (others && members.length === 0) members.push(`[key]: ${nameOf(others)}`);
  return members.length > 0 ? `{ ${members.join(", ")} }` : [type ?? (schema.not ? "never" : "any")].flat().join(" | ");
}

export function signature({ params, returns, streams }: MethodContract): string {
  const streamOf = (type: string, isStream: boolean) => (isStream ? `stream<${type}>` : type);
  const list = params.map(
    ({ name, schema, isUpload, isOptional }) =>
      `${name}${isOptional ? "?" : ""}: ${streamOf(typeName(schema), isUpload)}`,
  );
  return `(${list.join(", ")})${returns || streams ? `\n→ ${streamOf(typeName(returns), streams)}` : ""}`;
}
