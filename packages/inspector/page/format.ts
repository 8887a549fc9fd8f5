import { hasEndlessNumber, readJson, writeJson } from "./exact-json.ts";

const MAX_TEXT_LENGTH = 4000;

export const count = (value: number): string =>
  value.toLocaleString("en", { maximumFractionDigits: value < 10 ? 1 : 0 });

export const plural = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? "" : "s"}`;

export const clock = (at: number): string => new Date(at).toLocaleTimeString("en-GB");

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function bytes(value: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(value, 1)) / 10));
  return `${count(value / 1024 ** power)} ${["B", "KiB", "MiB", "GiB"][power]}`;
}

export function duration(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  if (seconds < 120) return `${seconds} s`;
  if (seconds < 2 * 3600) return `${Math.floor(seconds / 60)} min`;
  if (seconds < 48 * 3600) return `${Math.floor(seconds / 3600)} h`;
  return `${Math.floor(seconds / 86_400)} days`;
}

/** A value as JSON, cut to a length that a log can hold. */
export function json(value: unknown): string {
  // The spaces that remain let a long line wrap between its values.
  const text = writeJson(value, 1).replaceAll(/(,?)\n */g, (_, comma) => comma && ", ");
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}… (${count(text.length)} characters)` : text;
}

export function parseJson(text: string, name: string): unknown {
  if (hasEndlessNumber(text)) throw new Error(`${name} has a number that is too large.`);
  try {
    return readJson(text);
  } catch {
    throw new Error(`${name} must be JSON, such as "text" in quotes, 42 or {"key": true}.`);
  }
}

export function parseArguments(text: string): unknown[] {
  const args = parseJson(text, "The arguments");
  if (!Array.isArray(args)) throw new Error('The arguments must be a JSON array, such as ["text", 42].');
  return args;
}
