// Writes types only. `typed` turns them into what each protocol sends, as it does for a hub's class.
import type { Contract, Hub, Method } from "./document.ts";
import type { Scalar, Shape } from "./shapes.ts";
import { camelCase, commentLines, indented, Names, pascalCase, quoted } from "./text.ts";

const HEADER = `// Written by \`hubwire generate\`. Do not edit it.
// Give a hub to \`typed\` from hubwire/client. The other types are as the hub has them, and \`Received\` gives them as they arrive.`;

const SCALARS: Record<Scalar, string> = {
  unknown: "unknown",
  null: "null",
  undefined: "undefined",
  boolean: "boolean",
  string: "string",
  uuid: "string",
  date: "Date",
  bytes: "Uint8Array",
  number: "number",
  int32: "number",
  integer: "number",
  bigint: "bigint",
  ubigint: "bigint",
};

const GLOBALS = ["Date", "Uint8Array", "AsyncIterable", "Record", "Array", "Object", "Promise"];
const KEYWORDS = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

function comment(...texts: (string | undefined)[]): string[] {
  const lines = texts.flatMap(commentLines).map((line) => line.replaceAll("*/", "*\\/"));
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

/** The compiler reads a tag such as `@ts-ignore` or `@jsx` in a comment as an order. */
const untagged = (text: string | undefined): string | undefined => text?.replaceAll("@", "\\@");
const keyOf = (name: string): string => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : quoted(name));
const block = (members: string[]): string => ["{", ...indented(members, "  "), "}"].join("\n");

export function typeScriptFile({ hubs, named }: Contract): string {
  const names = new Names(GLOBALS);
  const hubNames = hubs.map(({ name }) => names.claim(pascalCase(name, "Hub")));
  const typeNames = new Map([...named].map(([key, { name }]) => [key, names.claim(pascalCase(name, "Type"))]));

  /** `alias` is the key of the named type that this one is a direct part of, and so may not name again. */
  function typeOf(shape: Shape, alias?: string): string {
    const inner = (part: Shape): string => typeOf(part);
    const grouped = (part: Shape, text = inner(part)): string =>
      "parts" in part && part.parts.length > 0 ? `(${text})` : text;
    switch (shape.kind) {
      case "literal":
        return typeof shape.value === "string" ? quoted(shape.value) : String(shape.value);
      case "named":
        return alias !== undefined && leadsTo(alias, shape) ? "unknown" : (typeNames.get(shape.key) as string);
      case "array":
        return `${grouped(shape.item)}[]`;
      case "tuple": {
        const items = shape.items.map((item, index) => (index < shape.required ? inner(item) : `${grouped(item)}?`));
        return `[${[...items, ...(shape.rest ? [`...${grouped(shape.rest)}[]`] : [])].join(", ")}]`;
      }
      case "dictionary":
        return `{ [key: string]: ${inner(shape.value)} }`;
      case "object": {
        const members = shape.properties.flatMap(({ name, shape, isOptional, description }) => [
          ...comment(untagged(description)),
          `${keyOf(name)}${isOptional ? "?" : ""}: ${inner(shape)}${isOptional ? " | undefined" : ""};`,
        ]);
        // An index signature must cover the properties too.
        if (shape.rest) members.push(`[key: string]: ${members.length > 0 ? "unknown" : inner(shape.rest)};`);
        return members.length > 0 ? block(members) : "{ [key: string]: unknown }";
      }
      case "union":
        return shape.parts.map((part) => typeOf(part, alias)).join(" | ") || "never";
      case "intersection":
        return shape.parts.map((part) => grouped(part, typeOf(part, alias))).join(" & ");
      default:
        return SCALARS[shape.kind];
    }
  }

  function leadsTo(alias: string, first: Shape): boolean {
    const shapes = new Set([first]);
    for (const shape of shapes) {
      if (shape.kind === "named" && shape.key === alias) return true;
      if (shape.kind === "named") shapes.add(named.get(shape.key)?.shape as Shape);
      else if ("parts" in shape) for (const part of shape.parts) shapes.add(part);
    }
    return false;
  }

  function signature({ name, description, parameters, result }: Method): string[] {
    const scope = new Names(KEYWORDS);
    const list = parameters.map((parameter) => ({ ...parameter, name: scope.claim(camelCase(parameter.name, "Arg")) }));
    const declared = list.map(
      ({ name, shape, isUpload }) => `${name}: ${isUpload ? `AsyncIterable<${typeOf(shape)}>` : typeOf(shape)}`,
    );
    const notes = list.map(({ name, description }) => description && `@param ${name} ${untagged(description)}`);
    return [
      ...comment(untagged(description), ...notes),
      `${keyOf(name)}: (${declared.join(", ")}) => ${result ? typeOf(result) : "void"};`,
    ];
  }

  function hubOf({ address, methods, clientMethods }: Hub, name: string): string[] {
    const section = (some: Method[]): string =>
      some.length > 0 ? block(some.flatMap(signature)) : "Record<never, never>";
    // A hub with no `clientMethods` may call anything, with any arguments.
    const anyClient = "Record<string, (...args: unknown[]) => unknown>";
    const members = [
      `calls: ${section(methods.filter(({ streams }) => !streams))};`,
      `streams: ${section(methods.filter(({ streams }) => streams))};`,
      `clientMethods: ${clientMethods.length > 0 ? section(clientMethods) : anyClient};`,
    ];
    return [
      ...comment(`The hub at ${untagged(address)}.`),
      `export interface ${name} ${block(members)}`,
      `/** Lets \`typeof ${name}\` mean the same, as it does for the class. Import it with \`import type\`. */`,
      `export declare const ${name}: ${name};`,
    ];
  }

  const declarations = [...named].map(([key, { description, shape }]) => {
    const [name, type] = [typeNames.get(key), typeOf(shape, key)];
    return [
      ...comment(untagged(description)),
      shape.kind === "object" ? `export interface ${name} ${type}` : `export type ${name} = ${type};`,
    ];
  });
  const parts = [[HEADER], ...hubs.map((hub, index) => hubOf(hub, hubNames[index] as string)), ...declarations];
  return `${parts.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
