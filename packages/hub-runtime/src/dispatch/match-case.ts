// .NET writes property names as declared (PascalCase) over MessagePack, but in camelCase over JSON.

import { camelCaseKeys, isRecord } from "@hubwire/hub-protocol";
import type { Schema } from "../hub/schema.ts";

/** The part of JSON Schema that tells which keys are properties, and which are a dictionary's data. */
interface Shape {
  $ref?: string;
  $defs?: Record<string, Shape>;
  properties?: Record<string, Shape>;
  additionalProperties?: Shape;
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

/** Where keys are capitalised, respells those that match one of the schema's properties but for case. A dictionary's keys stay as they are. */
export function matchCase(schema: Schema, value: unknown): unknown {
  if (!hasCapitalisedKey(value)) return value;
  const root = shapeOf(schema);
  return root ? new Place([root], root).respell(value) : value;
}

/** Spares all other clients the slower walk. */
function hasCapitalisedKey(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(hasCapitalisedKey);
  if (!isRecord(value)) return false;
  for (const key in value) if (isCapitalised(key) || hasCapitalisedKey(value[key])) return true;
  return false;
}

function isCapitalised(key: string): boolean {
  const first = key.charCodeAt(0);
  return first < 0x80 ? first >= 0x41 && first <= 0x5a : /^\p{Lu}/u.test(key);
}

/** For a schema that cannot describe itself, all that is left is to try again with every key in camelCase. */
export function guessCase(schema: Schema, value: unknown): unknown {
  return shapeOf(schema) || !hasCapitalisedKey(value) ? value : camelCaseKeys(value);
}

/** All shapes that may apply to one value, with references and unions opened. */
function alternatives(given: (Shape | undefined)[], root: Shape): Shape[] {
  const found = new Set(given);
  for (const shape of found) {
    if (!shape) continue;
    if (shape.$ref) found.add(shape.$ref === "#" ? root : root.$defs?.[shape.$ref.replace("#/$defs/", "")]);
    for (const branch of shape.anyOf ?? shape.oneOf ?? shape.allOf ?? []) found.add(branch);
  }
  return [...found].filter((shape) => shape !== undefined);
}

/** What a schema says of one place in a value. It is worked out once, however many items share that place. */
class Place {
  private readonly options: Shape[];
  private readonly declared: Set<string>;
  private readonly byLowerCase = new Map<string, string>();
  private readonly fixedItems: number;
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
  }

  respell(value: unknown): unknown {
    if (typeof value !== "object" || this.options.length === 0) return value;
    if (Array.isArray(value))
      return value.map((item, index) => this.at(Math.min(index, this.fixedItems)).respell(item));
    if (!isRecord(value)) return value;
    let respelled: Record<string, unknown> | undefined;
    for (const key in value) {
      const twin = this.declared.has(key) ? key : this.byLowerCase.get(key.toLowerCase());
      const name = twin === undefined || twin === "__proto__" || Object.hasOwn(value, twin) ? key : twin;
      respelled ??= {};
      respelled[name] = this.at(name === twin ? name : undefined).respell(value[key]);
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

function shapeAt(shape: Shape, step: string | number | undefined): Shape | undefined {
  if (typeof step === "number") return shape.prefixItems?.[step] ?? shape.items;
  return step === undefined ? shape.additionalProperties : shape.properties?.[step];
}
