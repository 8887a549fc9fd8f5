// Reads JSON schemas: as a type to show, and as the kind of field that takes a value.
import type { MethodContract } from "../answers.ts";
import { parseJson } from "../format.ts";

/** The keywords of draft 7 that the page reads. */
export interface Schema {
  type?: string | string[];
  title?: string;
  description?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  items?: Schema | Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
}

export function typeName(schema: Schema = {}): string {
  const choices = choicesOf(schema);
  const union = schema.anyOf ?? schema.oneOf;
  if (schema.type === "boolean" && !("const" in schema)) return "boolean";
  if (choices) return choices.join(" | ");
  if (union) return union.map(typeName).join(" | ");
  if (Array.isArray(schema.items)) return `[${schema.items.map(typeName).join(", ")}]`;
  if (schema.type === "array") return `${typeName(schema.items).replace(/^.* \| .*$/, "($&)")}[]`;
  const members = membersOf(schema).map(
    (member) => `${member.name}${member.isOptional ? "?" : ""}: ${typeName(member.schema)}`,
  );
  return members.length > 0 ? `{ ${members.join(", ")} }` : [schema.type ?? "any"].flat().join(" | ");
}

export function signature({ params, returns, streams }: MethodContract): string {
  const streamOf = (type: string, isStream: boolean) => (isStream ? `stream<${type}>` : type);
  const list = params.map(
    ({ schema, isUpload, isOptional }) => streamOf(typeName(schema), isUpload) + (isOptional ? "?" : ""),
  );
  return `(${list.join(", ")})${returns || streams ? `\n→ ${streamOf(typeName(returns), streams)}` : ""}`;
}

/** The JSON of each value that the schema allows, if it lists them. */
export function choicesOf(schema: Schema): string[] | undefined {
  const values = "const" in schema ? [schema.const] : (schema.enum ?? (schema.type === "boolean" && [false, true]));
  return values ? values.map((value) => JSON.stringify(value)) : undefined;
}

/** One value that a form asks for: an argument, or a property of one. */
export interface Slot {
  name: string;
  schema: Schema;
  isOptional: boolean;
}

export function membersOf({ properties = {}, required = [] }: Schema): Slot[] {
  return Object.entries(properties).map(([name, schema]) => ({ name, schema, isOptional: !required.includes(name) }));
}

/** What has been typed into a slot's field, or into the fields of its members. */
export interface Draft {
  text?: string;
  members?: Draft[];
}

export function textOf({ schema, isOptional }: Slot, draft: Draft = {}): string {
  return draft.text ?? (isOptional ? undefined : choicesOf(schema)?.[0]) ?? "";
}

const isBlank = (draft: Draft = {}): boolean => !draft.text && (draft.members ?? []).every(isBlank);

/** The value to send, or undefined for an optional slot left blank. The server, not the page, judges the value. */
export function draftedValue(slot: Slot, draft: Draft = {}): unknown {
  if (slot.isOptional && isBlank(draft)) return undefined;
  const members = membersOf(slot.schema);
  if (members.length > 0) {
    const entries = members.map((member, index) => [member.name, draftedValue(member, draft.members?.[index])]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  const text = textOf(slot, draft);
  return slot.schema.type === "string" && !choicesOf(slot.schema) ? text : parseJson(text, slot.name);
}
