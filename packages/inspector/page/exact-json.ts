// JSON that keeps every digit of a 64-bit integer. The browser's own would round it, so it passes as marked text.
const MARK = `integer-${Math.random()}:`;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Gives a bigint if these digits need one and fit into 64 bits, and else `undefined`. */
export function wideInteger(digits: string): bigint | undefined {
  if (!/^[+-]?\d+$/.test(digits) || Number.isSafeInteger(Number(digits))) return undefined;
  const value = BigInt(digits);
  return value >= -(2n ** 63n) && value < 2n ** 64n ? value : undefined;
}

export function readJson(text: string): unknown {
  const marked = text.replace(STRING_OR_NUMBER, (token) => (wideInteger(token) ? `"${MARK}${token}"` : token));
  return JSON.parse(marked, (_key, value) =>
    typeof value === "string" && value.startsWith(MARK) ? BigInt(value.slice(MARK.length)) : value,
  );
}

/** For text that a person has typed. JSON would read 1e400 as Infinity, and then write that as null. */
export function hasEndlessNumber(text: string): boolean {
  return (text.match(STRING_OR_NUMBER) ?? []).some((token) => Math.abs(Number(token)) === Infinity);
}

export const base64Of = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

/** Writes bytes as base64, as the server does. NaN and Infinity, which only MessagePack brings, show by name. */
export function writeJson(value: unknown, indent?: number): string {
  const replace = (_key: string, part: unknown): unknown =>
    typeof part === "bigint" || (typeof part === "number" && !Number.isFinite(part))
      ? MARK + part
      : part instanceof Uint8Array
        ? base64Of(part)
        : part;
  return (JSON.stringify(value, replace, indent) ?? "").replace(new RegExp(`"${MARK}(-?\\w+)"`, "g"), "$1");
}
