import { DEFINITIONS, type Side, UNNAMED } from "./describe.ts";
import { cleanSchema, type JsonSchema } from "./json-schema.ts";

/** A key that is fit for a `$ref` and not yet in `section`. */
export function freeKey(section: object, name: string): string {
  const base = name.replace(/[^\w.-]/g, "_") || "_";
  let key = base;
  for (let count = 2; key in section; count++) key = `${base}-${count}`;
  return key;
}

const nameIn = (ref: string): string => ref.slice(DEFINITIONS.length).replaceAll("~1", "/").replaceAll("~0", "~");

/** A document's named and recursive schemas. Each stands there once, however many methods use it. */
export class Catalog {
  readonly schemas: Record<string, JsonSchema> = {};
  private readonly keys = new Map<string, string>();

  private readonly outputNames = new Set<string>();

  /**
   * Moves a schema's definitions here. One without a name is called after the `place` of its first use. Add all outputs
   * first, so that they get the plain names.
   */
  add({ definitions = {}, ...root }: JsonSchema, place: string, side: Side): JsonSchema {
    const redirect = (ref: string): string | undefined => {
      const name = nameIn(ref);
      if (isOnlyItself(name, definitions)) return undefined;
      const fingerprint = fingerprintOf(name, definitions);
      let key = this.keys.get(fingerprint);
      if (key === undefined) {
        const isNamed = !name.startsWith(UNNAMED);
        const ownName = side === "input" && this.outputNames.has(name) ? `${name}Input` : name;
        if (side === "output") this.outputNames.add(name);
        key = freeKey(this.schemas, isNamed ? ownName : place);
        this.keys.set(fingerprint, key);
        this.schemas[key] = {};
        this.schemas[key] = {
          ...cleanSchema(definitions[name], redirect),
          "x-hubwire-name": isNamed ? ownName : undefined,
        };
      }
      return `#/components/schemas/${key}`;
    };
    return cleanSchema(root, redirect);
  }
}

/** Two definitions are the same if they, and all that they refer to, read the same. */
function fingerprintOf(first: string, definitions: Record<string, JsonSchema>): string {
  const names = [first];
  const numberOf = (ref: string): string => {
    if (!names.includes(nameIn(ref))) names.push(nameIn(ref));
    return `${names.indexOf(nameIn(ref))}`;
  };
  const parts: unknown[] = [];
  for (const name of names) parts.push(name.startsWith(UNNAMED) || name, cleanSchema(definitions[name], numberOf));
  return JSON.stringify(parts);
}

/** True for a chain of references that never reaches a schema. */
function isOnlyItself(first: string, definitions: Record<string, JsonSchema>): boolean {
  const seen = new Set<string>();
  for (let name = first; !seen.has(name); name = nameIn(definitions[name]?.$ref as string)) {
    if (!definitions[name]?.$ref) return false;
    seen.add(name);
  }
  return true;
}
