// A schema as JSON Schema, for values as the JSON protocol sends them.
import type { Schema } from "@hubwire/hub-runtime";
import * as z from "zod";
import { cleanSchema, type JsonSchema } from "./json-schema.ts";

/** What a client sends is a schema's input, and what the hub sends is its output. */
export type Side = "input" | "output";
type ZodSchema = z.core.$ZodType;

export const DEFINITIONS = "#/definitions/";
/** Begins the name of a definition that exists only because it refers to itself. zod's begin the same. */
export const UNNAMED = "__schema";
const UNDEFINED: JsonSchema = { type: "null", "x-hubwire-type": "undefined" };

const definitionOf = (schema: unknown) =>
  (schema as z.core.$ZodTypes)._zod?.def as z.core.$ZodTypes["_zod"]["def"] | undefined;

/** Gives a schema with its own `definitions`. One that cannot describe itself gives `{}`, which means any value. */
export function describe(schema: Schema, side: Side): JsonSchema {
  const description = new Description(side);
  const root = description.of(schema);
  const definitions = Object.fromEntries(description.definitions);
  return description.definitions.size > 0 ? { ...root, definitions } : root;
}

/** An argument, an item or a result that is `undefined` travels as `null`. */
export function orUndefined(schema: JsonSchema): JsonSchema {
  return Object.keys(schema).length === 0 || schema.type === "null" ? schema : { anyOf: [schema, { ...UNDEFINED }] };
}

export function mayBeUndefined(schema: Schema | ZodSchema, side: Side, seen: Set<unknown> = new Set()): boolean {
  const def = definitionOf(schema);
  if (!def) return acceptsUndefined(schema as Schema);
  if (seen.has(schema)) return false;
  const through = (inner: ZodSchema): boolean => mayBeUndefined(inner, side, seen.add(schema));
  if (["optional", "undefined", "void", "any", "unknown"].includes(def.type)) return true;
  if (["default", "prefault", "catch"].includes(def.type) && side === "input") return true;
  if (def.type === "union") return def.options.some(through);
  if (def.type === "lazy") return through(def.getter());
  if (def.type === "pipe")
    return through(side === "input" && definitionOf(def.in)?.type !== "transform" ? def.in : def.out);
  return def.type !== "nonoptional" && def.type !== "default" && "innerType" in def && through(def.innerType);
}

function acceptsUndefined(schema: Schema): boolean {
  try {
    const result = schema["~standard"].validate(undefined);
    if (!(result instanceof Promise)) return !result.issues;
    result.catch(() => {});
    return false;
  } catch {
    return false;
  }
}

class Description {
  readonly definitions = new Map<string, JsonSchema>();
  /** The Maps' and Sets' members that are being described, each with its name once it has met itself. */
  private readonly open = new Map<object, string | undefined>();
  /** References that are final, and that the schema around them must keep. */
  private readonly settled = new Set<string>();
  private unnamed = 0;

  constructor(private readonly side: Side) {}

  of(schema: Schema | ZodSchema): JsonSchema {
    if (this.open.has(schema)) return { $ref: this.referTo(this.ownNameOf(schema)) };
    this.open.set(schema, undefined);
    const converted = this.convert(schema as Schema);
    const given = Object(converted.definitions);
    const names = new Map<string, string>();
    const redirect = (ref: string): string | undefined => {
      if (ref === "#") return this.referTo(this.ownNameOf(schema));
      const key = ref.slice(DEFINITIONS.length).replaceAll("~1", "/").replaceAll("~0", "~");
      if (!ref.startsWith(DEFINITIONS) || !Object.hasOwn(given, key)) return this.settled.has(ref) ? ref : undefined;
      if (!names.has(key)) names.set(key, key.startsWith(UNNAMED) ? this.newName() : key);
      return this.referTo(names.get(key) as string);
    };
    const root = cleanSchema(converted, redirect);
    for (const [key, name] of names) this.definitions.set(name, cleanSchema(given[key], redirect));
    const ownName = this.open.get(schema);
    this.open.delete(schema);
    if (ownName === undefined) return root;
    if (root.$ref !== this.referTo(ownName)) this.definitions.set(ownName, root);
    return { $ref: this.referTo(ownName) };
  }

  private ownNameOf(schema: object): string {
    const id = definitionOf(schema) && z.globalRegistry.get(schema as ZodSchema)?.id;
    const name = this.open.get(schema) ?? (typeof id === "string" && id ? id : this.newName());
    this.open.set(schema, name);
    return name;
  }

  private newName(): string {
    return `${UNNAMED}-${this.unnamed++}`;
  }

  private referTo(name: string): string {
    return DEFINITIONS + name.replaceAll("~", "~0").replaceAll("/", "~1");
  }

  private convert(schema: Schema): JsonSchema {
    const override = (place: { zodSchema: unknown; jsonSchema: object }) =>
      this.amend(place.zodSchema, place.jsonSchema as JsonSchema);
    const libraryOptions = { unrepresentable: "any", override } as const;
    const options = { target: "draft-07", libraryOptions } as const;
    const ways = [
      () => schema["~standard"].jsonSchema?.[this.side]?.(options),
      // zod/mini and the first releases of zod 4 have no method of their own for it.
      () =>
        definitionOf(schema) &&
        z.toJSONSchema(schema as never, { target: "draft-07", io: this.side, ...libraryOptions }),
    ];
    for (const way of ways) {
      try {
        const converted = way();
        if (converted) return JSON.parse(JSON.stringify(converted));
      } catch {}
    }
    return {};
  }

  /** Fills in what zod leaves open, since JSON has no form of its own for it. */
  private amend(schema: unknown, json: JsonSchema): void {
    const def = definitionOf(schema);
    // It is a variant of a named schema, which gets its own turn.
    if (json.$ref) return;
    const loosen = (inner: ZodSchema | undefined, part: JsonSchema): JsonSchema =>
      inner && mayBeUndefined(inner, this.side) ? orUndefined(part) : part;
    switch (def?.type) {
      case "date":
        return void Object.assign(json, { type: "string", format: "date-time", "x-hubwire-type": "date" });
      case "bigint": {
        const format = "format" in def && def.format === "uint64" ? "uint64" : "int64";
        return void Object.assign(json, { type: "integer", format, "x-hubwire-type": "bigint" });
      }
      case "undefined":
      case "void":
        return void Object.assign(json, UNDEFINED);
      case "set":
        return void Object.assign(json, { type: "array", items: loosen(def.valueType, this.member(def.valueType)) });
      case "map": {
        const { type } = this.member(def.keyType);
        const keys = type === "integer" || type === "number" ? { "x-hubwire-keys": type } : undefined;
        return void Object.assign(json, { type: "object", additionalProperties: this.member(def.valueType), ...keys });
      }
      case "array":
        if (json.items && !Array.isArray(json.items)) json.items = loosen(def.element, json.items);
        return;
      case "tuple":
        if (Array.isArray(json.items)) json.items = json.items.map((item, index) => loosen(def.items[index], item));
        return;
      case "default":
      case "prefault": {
        // One that is made anew each time, such as an id or the time, would be untrue.
        const [first, second] = [
          JSON.stringify(json.default),
          JSON.stringify(def.defaultValue, (_key, part) => (typeof part === "bigint" ? null : part)),
        ];
        if (first !== second || /\d-\d\dT\d\d:/.test(first ?? "")) delete json.default;
        return;
      }
      case "object":
        // Nothing checks or strips a result, so it may have further properties.
        if (!def.catchall) delete json.additionalProperties;
    }
  }

  private member(schema: ZodSchema): JsonSchema {
    return cleanSchema(this.of(schema), (ref) => this.settled.add(ref) && ref);
  }
}
