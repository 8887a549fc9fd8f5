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
  return root ? respell(value, [root], root) : value;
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
  return shapeOf(schema) ? value : camelCaseKeys(value);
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

function respell(value: unknown, given: (Shape | undefined)[], root: Shape): unknown {
  if (typeof value !== "object") return value;
  const options = alternatives(given, root);
  if (options.length === 0) return value;
  if (Array.isArray(value)) {
    return value.map((item, index) =>
      respell(
        item,
        options.map((shape) => shape.prefixItems?.[index] ?? shape.items),
        root,
      ),
    );
  }
  if (!isRecord(value)) return value;
  const declared = options.flatMap((shape) => Object.keys(shape.properties ?? {}));
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => {
      const lowerKey = key.toLowerCase();
      const twin = declared.includes(key) ? key : declared.find((name) => name.toLowerCase() === lowerKey);
      const name = twin === undefined || Object.hasOwn(value, twin) ? key : twin;
      const inside = options.map((shape) => (name === twin ? shape.properties?.[name] : shape.additionalProperties));
      return [name, respell(inner, inside, root)];
    }),
  );
}
