// What has been typed into a form, and the values that it stands for.
import { wideInteger, writeJson } from "../exact-json.ts";
import { parseJson } from "../format.ts";
import { choicesOf, type FieldKind, kindOf, membersOf, type Slot } from "./schema.ts";

export type Presence = "value" | "null" | "omitted";

/** What has been typed into a slot's field, or into the fields of its members. */
export interface Draft {
  presence?: Presence;
  text?: string;
  members?: Draft[];
  /** True for a value from raw JSON that the slot's own field cannot hold. */
  isJson?: boolean;
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const TIME = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d{1,3})?)?(Z|[+-]\d\d:\d\d))?$/;
export const TIME_EXAMPLE = "2026-01-02T03:04:05Z";

export function fieldKindOf(slot: Slot, draft: Draft = {}): FieldKind {
  return draft.isJson ? "json" : kindOf(slot);
}

/** An object that may be `null` begins as that, since it may hold itself. */
export function presenceOf(slot: Slot, draft: Draft = {}): Presence {
  return (
    draft.presence ?? (slot.isOptional ? "omitted" : slot.isNullable && kindOf(slot) === "object" ? "null" : "value")
  );
}

export function textOf({ schema }: Slot, draft: Draft = {}): string {
  return draft.text ?? choicesOf(schema)?.[0] ?? "";
}

/**
 * The value that the form shows, or `undefined` for one that is left out. The server, not the page, judges it. With
 * `isLenient`, text that is no value of its kind stays text.
 */
export function draftedValue(slot: Slot, draft: Draft = {}, isLenient = false): unknown {
  const [presence, kind] = [presenceOf(slot, draft), fieldKindOf(slot, draft)];
  if (presence !== "value") return presence === "null" ? null : undefined;
  if (kind === "object") {
    const entries = membersOf(slot).map((member, index) => [
      member.name,
      draftedValue(member, draft.members?.[index], isLenient),
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  const text = textOf(slot, draft);
  try {
    return kind === "string" ? text : valueOfText(kind, text.trim(), slot.name);
  } catch (error) {
    if (isLenient) return text;
    throw error;
  }
}

function valueOfText(kind: FieldKind, text: string, name: string): unknown {
  if (kind === "number" || kind === "integer") {
    const value = wideInteger(text) ?? (NUMBER.test(text) ? Number(text) : Number.NaN);
    if (typeof value === "bigint") return value;
    if (!Number.isFinite(value))
      throw new Error(`${name} must be a number, such as ${kind === "number" ? "0.5" : "42"}.`);
    if (kind === "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
    throw new Error(`${name} must fit into 64 bits, and be written out in digits.`);
  }
  if (kind === "date") {
    const [date, day] = [new Date(text), TIME.exec(text)?.[1]];
    if (day && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day)) return date;
    throw new Error(`${name} must be a day, or a time with its zone, such as ${TIME_EXAMPLE}.`);
  }
  if (kind !== "bytes") return parseJson(text, name);
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    throw new Error(`${name} must be base64, such as AQID.`);
  }
}

/** The draft that stands for a value from raw JSON. */
export function draftOf(slot: Slot, value: unknown): Draft {
  if (value === undefined) return slot.isOptional ? { presence: "omitted" } : {};
  if (value === null && slot.isNullable) return { presence: "null" };
  const [kind, json] = [kindOf(slot), writeJson(value)];
  if (kind === "object" && Object(value) === value && !Array.isArray(value)) {
    const [members, given] = [membersOf(slot), new Map(Object.entries(value as object))];
    const isWhole = members.every(({ name, isOptional }) => isOptional || given.has(name));
    if (isWhole && [...given.keys()].every((key) => members.some(({ name }) => name === key))) {
      return { presence: "value", members: members.map((member) => draftOf(member, given.get(member.name))) };
    }
  }
  const isText = typeof value === "string" && !value.includes("\r");
  if (isText && ["string", "date", "bytes"].includes(kind)) return { presence: "value", text: value };
  const isNumber = typeof value === "number" || typeof value === "bigint";
  const fits =
    kind === "json" || choicesOf(slot.schema)?.includes(json) || (isNumber && ["number", "integer"].includes(kind));
  return { presence: "value", text: json, isJson: !fits };
}
