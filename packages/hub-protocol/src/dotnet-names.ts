import { isRecord } from "./fields.ts";

export function pascalCase(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** As .NET's JSON does it: `URLValue` becomes `urlValue`, and `ID` becomes `id`. */
export function camelCase(name: string): string {
  return name.replace(/^\p{Lu}(\p{Lu}+(?!\p{Ll}))?/u, (capitals) => capitals.toLowerCase());
}

/** A key whose camelCase name is taken stays as it is, so that no entry is lost. */
export function camelCaseKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(camelCaseKeys);
  if (!isRecord(value)) return value;
  const entries = new Map<string, unknown>();
  for (const [key, inner] of Object.entries(value)) {
    const name = camelCase(key);
    entries.set(Object.hasOwn(value, name) || entries.has(name) ? key : name, camelCaseKeys(inner));
  }
  return Object.fromEntries(entries);
}
