// Makes identifiers, strings and comments of text that may hold anything.

/** C# has no identifiers beyond the basic plane, and TypeScript none with a letter that counts as syntax. */
const UNFIT = /[\u{10000}-\u{10ffff}\p{Pattern_Syntax}]/gu;
const LETTERS_AND_DIGITS = /[\p{L}\p{Nd}\p{Mn}\p{Mc}]+/gu;

export function pascalCase(text: string, fallback: string): string {
  const words = text.normalize().replace(UNFIT, " ").match(LETTERS_AND_DIGITS) ?? [];
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return /^\p{L}/u.test(name) ? name : fallback + name;
}

export function camelCase(text: string, fallback: string): string {
  const name = pascalCase(text, fallback);
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** The names in one scope. */
export class Names {
  private readonly taken: Set<string>;

  constructor(reserved: Iterable<string>) {
    this.taken = new Set(reserved);
  }

  claim(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.taken.has(name); count++) name = `${wanted}${count}`;
    this.taken.add(name);
    return name;
  }
}

/** A string literal that means the same in TypeScript and in C#. */
export function quoted(text: string): string {
  const escapeUnits = (found: string): string =>
    found
      .split("")
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
      .join("");
  return `"${text.replace(/["\\]/g, "\\$&").replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, escapeUnits)}"`;
}

/** Splits at all that either language takes for a line's end, and drops what could hide or reorder text. */
export function commentLines(text: string | undefined): string[] {
  const lines = text?.trim().split(/\r\n|[\r\n\u0085\u2028\u2029]/) ?? [];
  return text?.trim() ? lines.map((line) => line.replace(/[\p{Cc}\p{Cf}\p{Cs}\ufffe\uffff]/gu, " ").trimEnd()) : [];
}

export function indented(lines: readonly string[], indent: string): string[] {
  return lines.flatMap((line) => line.split("\n")).map((line) => line && indent + line);
}
