// .NET writes property names as declared (PascalCase) over MessagePack, but in camelCase over JSON.

import { isRecord } from "@hubwire/hub-protocol";
import type { Schema } from "../hub/schema.ts";
import { type CaseAliases, isCapitalised } from "./case-aliases.ts";

/** The part of JSON Schema that tells which keys are properties, and which are a dictionary's data. */
interface Shape {
  type?: unknown;
  $ref?: string;
  $defs?: Record<string, Shape>;
  properties?: Record<string, Shape>;
  additionalProperties?: Shape;
  patternProperties?: unknown;
  items?: Shape;
  prefixItems?: Shape[];
  anyOf?: Shape[];
  oneOf?: Shape[];
  allOf?: Shape[];
}

const shapes = new WeakMap<Schema, Shape | undefined>();

function shapeOf(schema: Schema): Shape | undefined {
  if (!shapes.has(schema)) {
    try {
      const options = { target: "draft-2020-12", libraryOptions: { unrepresentable: "any" } };
      shapes.set(schema, schema["~standard"].jsonSchema?.input(options) as Shape | undefined);
    } catch {
      shapes.set(schema, undefined);
    }
  }
  return shapes.get(schema);
}

/**
 * Respells the keys that match one of the schema's properties but for case. A dictionary's keys stay as they are.
 * Where the schema's description cannot tell the two apart, the keys get `aliases` instead.
 */
export function matchCase(schema: Schema, value: unknown, aliases: CaseAliases): unknown {
  const root = shapeOf(schema) ?? {};
  return new Place([root], root).respell(value, aliases);
}

/** A quick check that lets values without capitalised keys skip `matchCase`, which is slower. */
export function hasCapitalisedKey(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(hasCapitalisedKey);
  if (!isRecord(value)) return false;
  for (const key in value) if (isCapitalised(key) || hasCapitalisedKey(value[key])) return true;
  return false;
}

/** All shapes that may apply to one value, with references and unions opened. */
function alternatives(given: (Shape | undefined)[], root: Shape): Shape[] {
  const found = new Set(given);
  for (const shape of found) {
    if (!shape) continue;
    if (shape.$ref) found.add(shape.$ref === "#" ? root : root.$defs?.[shape.$ref.replace("#/$defs/", "")]);
    for (const branch of [shape.anyOf, shape.oneOf, shape.allOf].flat()) found.add(branch);
  }
  return [...found].filter((shape) => shape !== undefined);
}

/** What a schema says of one place in a value. It is worked out once, however many items share that place. */
class Place {
  private readonly options: Shape[];
  private readonly declared: Set<string>;
  private readonly byLowerCase = new Map<string, string>();
  private readonly fixedItems: number;
  private readonly isUnclear: boolean;
  /** By index or declared name. `undefined` stands for all other keys, which share one place. */
  private readonly inside = new Map<string | number | undefined, Place>();

  constructor(
    given: (Shape | undefined)[],
    private readonly root: Shape,
  ) {
    this.options = alternatives(given, root);
    this.declared = new Set(this.options.flatMap((shape) => Object.keys(shape.properties ?? {})));
    for (const name of [...this.declared].reverse()) this.byLowerCase.set(name.toLowerCase(), name);
    this.fixedItems = Math.max(0, ...this.options.map((shape) => shape.prefixItems?.length ?? 0));
    this.isUnclear = this.options.some(isOpaque) || (this.declared.size > 0 && this.options.some(isDictionary));
  }

  respell(value: unknown, aliases: CaseAliases): unknown {
    if (typeof value !== "object" || this.options.length === 0) return value;
    if (this.isUnclear) {
      aliases.offer(value);
      return value;
    }
    if (Array.isArray(value))
      return value.map((item, index) => this.at(Math.min(index, this.fixedItems)).respell(item, aliases));
    if (!isRecord(value)) return value;
    let respelled: Record<string, unknown> | undefined;
    for (const key in value) {
      const twin = this.declared.has(key) ? key : this.byLowerCase.get(key.toLowerCase());
      respelled ??= {};
      const isFree = twin !== undefined && twin !== "__proto__" && !Object.hasOwn(value, twin);
      const name = isFree && !Object.hasOwn(respelled, twin) ? twin : key;
      respelled[name] = this.at(name === twin ? name : undefined).respell(value[key], aliases);
    }
    return respelled ?? value;
  }

  private at(step: string | number | undefined): Place {
    let place = this.inside.get(step);
    if (!place) {
      place = new Place(
        this.options.map((shape) => shapeAt(shape, step)),
        this.root,
      );
      this.inside.set(step, place);
    }
    return place;
  }
}

/** Whether the shape leaves open what an object holds, as it does for `any` before a pipe. */
function isOpaque(shape: Shape): boolean {
  return !!shape.patternProperties || !(shape.type || shape.$ref || shape.anyOf || shape.oneOf || shape.allOf);
}

function isDictionary(shape: Shape): boolean {
  return shape.type === "object" && !shape.properties;
}

function shapeAt(shape: Shape, step: string | number | undefined): Shape | undefined {
  if (typeof step === "number") return shape.prefixItems?.[step] ?? shape.items;
  return step === undefined ? shape.additionalProperties : shape.properties?.[step];
}
