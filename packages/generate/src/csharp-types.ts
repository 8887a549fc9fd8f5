// The C# types of a contract's values. They need no converter, so they work alike over JSON and MessagePack.
import type { Contract } from "./document.ts";
import { type Property as Declared, type Scalar, type Shape, unionOf } from "./shapes.ts";
import { commentLines, indented, Names, pascalCase, quoted } from "./text.ts";

/** With `needsNull`, a variant requires it and allows `null`, so a null is sent although other variants lack it. */
type Property = Declared & { readonly needsNull?: boolean };

const ANY = "object?";
const SCALARS: Record<Scalar, string> = {
  unknown: ANY,
  null: ANY,
  undefined: ANY,
  boolean: "bool",
  string: "string",
  uuid: "Guid",
  date: "DateTime",
  bytes: "byte[]",
  number: "double",
  int32: "int",
  integer: "long",
  bigint: "long",
  ubigint: "ulong",
};
const KEYS = { string: "string", integer: "long", number: "double" };
/** Of two such types, the later holds the other's values too. */
const WIDENINGS = [
  ["int", "long", "double"],
  ["Guid", "string"],
];

/** What every record has already, and what its attributes name. */
export const OBJECT_MEMBERS: readonly string[] =
  "Equals GetHashCode GetType ToString Finalize MemberwiseClone ReferenceEquals Clone EqualityContract PrintMembers Deconstruct JsonIgnoreCondition".split(
    " ",
  );

export function xmlDoc(tag: string, text: string | undefined, attributes = ""): string[] {
  const lines = commentLines(text?.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;"));
  const whole =
    lines.length > 1
      ? [`<${tag}${attributes}>`, ...lines, `</${tag}>`]
      : lines.map((line) => `<${tag}${attributes}>${line}</${tag}>`);
  return whole.map((line) => `/// ${line}`.trimEnd());
}

/** C# has no unions, so a description lists the values that a string or number may have. */
export function withChoices(description: string | undefined, shape: Shape): string | undefined {
  const parts = (shape.kind === "union" ? shape.parts : [shape]).filter((part) => !isNothing(part));
  const values = parts.map((part) => part.kind === "literal" && JSON.stringify(part.value));
  if (values.length === 0 || values.includes(false)) return description;
  return `${description ?? ""} ${values.length > 1 ? "One of" : "Always"} ${values.join(", ")}.`;
}

export const isNothing = ({ kind }: Shape): boolean => kind === "null" || kind === "undefined";
const nullable = (type: string): string => (type.endsWith("?") ? type : `${type}?`);

/** Gives each shape a type, and writes the records that those need. */
export class CSharpTypes {
  readonly records: string[][] = [];
  private readonly recordNames = new Map<string, string>();
  /** The named shapes whose types are being worked out. One that holds itself, and is no record, can be anything. */
  private open = new Set<string>();

  constructor(
    private readonly named: Contract["named"],
    private readonly names: Names,
    private readonly isPascalCase: boolean,
  ) {}

  /** `hint` names a record whose schema has no name. */
  typeOf(shape: Shape, hint: string): string {
    const options = this.optionsOf(shape);
    const values = options.filter((option) => !isNothing(option));
    const type = this.commonTypeOf(values, hint, this.nameOf(shape));
    return values.length < options.length ? nullable(type) : type;
  }

  /** The plain shapes that a value may have, with names and unions opened. */
  optionsOf(first: Shape): Shape[] {
    const shapes = new Set([first]);
    for (const shape of shapes) {
      if (shape.kind === "named") shapes.add(this.named.get(shape.key)?.shape as Shape);
      if (shape.kind === "union") for (const part of shape.parts) shapes.add(part);
    }
    return [...shapes].filter(({ kind }) => kind !== "named" && kind !== "union");
  }

  /** The key of the named shape that this one is, apart from `null`. */
  private nameOf(shape: Shape): string | undefined {
    const [only, ...others] = shape.kind === "union" ? shape.parts.filter((part) => !isNothing(part)) : [shape];
    return only?.kind === "named" && others.length === 0 ? only.key : undefined;
  }

  private commonTypeOf(options: Shape[], hint: string, key: string | undefined): string {
    const variants = options.map((option) => this.propertiesOf(option));
    const { name, description } = this.named.get(key as string) ?? {};
    const wanted = name === undefined ? hint : pascalCase(name, "Type");
    if (variants.some((properties) => properties?.length) && !variants.includes(undefined)) {
      const properties = merged(variants as Property[][]);
      // .NET's JSON cannot tell two properties apart by their case alone.
      const isDistinct = new Set(properties.map(({ name }) => name.toUpperCase())).size === properties.length;
      return isDistinct ? this.recordOf(properties, wanted, key, description) : `IReadOnlyDictionary<string, ${ANY}>`;
    }
    const identity = JSON.stringify(options);
    if (this.open.has(identity)) return ANY;
    this.open.add(identity);
    const isMixed = options.length > 1 && variants.some(Boolean);
    const types = isMixed ? [] : [...new Set(options.map((option) => this.plainTypeOf(option, wanted)))];
    this.open.delete(identity);
    const widening = WIDENINGS.find((chain) => types.every((type) => chain.includes(type)));
    return (types.length === 1 ? types[0] : widening?.findLast((type) => types.includes(type))) ?? ANY;
  }

  /** Gives `undefined` unless the value is an object that a record can hold. */
  private propertiesOf(shape: Shape, outer: readonly Shape[] = []): Property[] | undefined {
    if (shape.kind === "object") {
      const hasOthers = shape.rest && (shape.properties.length === 0 || shape.rest.kind !== "unknown");
      return hasOthers ? undefined : [...shape.properties];
    }
    if (shape.kind !== "intersection" || outer.includes(shape)) return undefined;
    const sides = shape.parts.map((part) =>
      this.optionsOf(part).map((option) => this.propertiesOf(option, [...outer, shape])),
    );
    if (sides.flat().includes(undefined)) return undefined;
    return [
      ...new Map((sides as Property[][][]).flatMap(merged).map((property) => [property.name, property])).values(),
    ];
  }

  private plainTypeOf(shape: Shape, hint: string): string {
    switch (shape.kind) {
      case "literal":
        if (typeof shape.value !== "number") return typeof shape.value === "string" ? "string" : "bool";
        return Number.isSafeInteger(shape.value) ? "long" : "double";
      case "array":
        return `IReadOnlyList<${this.typeOf(shape.item, singular(hint))}>`;
      case "tuple":
        return `IReadOnlyList<${this.typeOf(unionOf([...shape.items, ...(shape.rest ? [shape.rest] : [])]), singular(hint))}>`;
      case "dictionary":
        return `IReadOnlyDictionary<${KEYS[shape.keys]}, ${this.typeOf(shape.value, singular(hint))}>`;
      case "object":
        return `IReadOnlyDictionary<string, ${shape.rest && shape.properties.length === 0 ? this.typeOf(shape.rest, singular(hint)) : ANY}>`;
      default:
        return SCALARS[shape.kind as Scalar] ?? ANY;
    }
  }

  private recordOf(
    properties: Property[],
    wanted: string,
    key: string | undefined,
    description: string | undefined,
  ): string {
    const identity = JSON.stringify([key, properties]);
    const known = this.recordNames.get(identity);
    if (known) return known;
    const name = this.names.claim(wanted);
    const lines = [...xmlDoc("summary", description), "[DataContract]", `public sealed record ${name}`, "{"];
    this.recordNames.set(identity, name);
    this.records.push(lines);
    // A record may hold itself, so what was open around it does not count inside.
    const outer = this.open;
    this.open = new Set();
    const members = new Names([name, ...OBJECT_MEMBERS]);
    const bodies = properties.map((property) => this.memberOf(property, name, members).join("\n"));
    lines.push(...indented([bodies.join("\n\n")], "    "), "}");
    this.open = outer;
    return name;
  }

  private memberOf(
    { name, shape, isOptional, needsNull, description }: Property,
    record: string,
    members: Names,
  ): string[] {
    const member = members.claim(pascalCase(name, "Value"));
    const type = this.typeOf(shape, record + member);
    // MessagePack goes by DataMember.
    const packed = this.isPascalCase ? name.charAt(0).toUpperCase() + name.slice(1) : name;
    const ignore = isOptional && !needsNull ? ", JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)" : "";
    return [
      ...xmlDoc("summary", withChoices(description, shape)),
      `[JsonPropertyName(${quoted(name)}), DataMember(Name = ${quoted(packed)})${ignore}]`,
      `public ${isOptional ? nullable(type) : `required ${type}`} ${member} { get; init; }`,
    ];
  }
}

/** One record holds all variants of a union. A property that only some of them have is optional. */
function merged(variants: Property[][]): Property[] {
  const all = variants.flat();
  return [...new Set(all.map(({ name }) => name))].map((name) => {
    const same = all.filter((property) => property.name === name);
    const shape = unionOf(same.map((property) => property.shape));
    const isOptional =
      same.length < variants.length ||
      same.some(
        (property) => property.isOptional || mayBe("undefined", property.shape) || property.shape.kind === "unknown",
      );
    const needsNull = same.some((property) => !property.isOptional && mayBe("null", property.shape));
    return {
      name,
      shape,
      isOptional,
      needsNull,
      description: same.find(({ description }) => description)?.description,
    };
  });
}

function mayBe(kind: "null" | "undefined", shape: Shape): boolean {
  return shape.kind === kind || (shape.kind === "union" && shape.parts.some((part) => mayBe(kind, part)));
}

/** A guess at the name of one of many. */
function singular(name: string): string {
  if (/[^aeiou]ies$/.test(name)) return `${name.slice(0, -3)}y`;
  return /[^sui]s$/.test(name) && !/(s|x|ch|sh)es$/.test(name) ? name.slice(0, -1) : `${name}Item`;
}
