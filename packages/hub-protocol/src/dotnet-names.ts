import { isRecord } from "./fields.ts";

export function pascalCase(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** As .NET's JSON does it: `URLValue` becomes `urlValue`, and `ID` becomes `id`. */
function camelCase(name: string): string {
  return name.replace(/^\p{Lu}(\p{Lu}+(?!\p{Ll}))?/u, (capitals) => capitals.toLowerCase());
}

export function camelCaseKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(camelCaseKeys);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [camelCase(key), camelCaseKeys(inner)]));
}
