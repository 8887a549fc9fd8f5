import { ProtocolError, tooDeep } from "./protocol.ts";
import { fitsIn64Bits } from "./values.ts";

// Node 20's JSON can neither read nor write a bigint, so a bigint passes through it as a string that starts with this
// marker. The marker is random and never leaves the process, so no peer can forge it.
export const MARKER: string = crypto.randomUUID();
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const LONG_INTEGER = /^-?\d{16,20}$/;

const RECORD_HINT = "Each message is one object followed by the byte 0x1E.";

/**
 * Parses a peer's JSON. Integers beyond 2^53 become bigints, and `__proto__` keys are dropped.
 * `wrapping` is the number of levels that the message itself puts around its values.
 */
export function parseJson(text: string, maxDepth: number, wrapping: number, hint: string = RECORD_HINT): unknown {
  const json = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    // The parser's own message quotes the input, which may hold credentials.
    throw new ProtocolError(`The message is not valid JSON. ${hint}`);
  }
  return inspect(value, maxDepth + wrapping, maxDepth) ? parseWithBigints(json) : value;
}

/** Checks depth, drops `__proto__`, and tells whether a number may have lost digits. */
function inspect(value: unknown, levelsLeft: number, maxDepth: number): boolean {
  if (typeof value === "number") return Math.abs(value) > Number.MAX_SAFE_INTEGER;
  if (typeof value !== "object" || value === null) return false;
  if (levelsLeft === 0) throw tooDeep(maxDepth);
  let rounded = false;
  if (Array.isArray(value)) {
    for (const item of value) if (inspect(item, levelsLeft - 1, maxDepth)) rounded = true;
    return rounded;
  }
  const record = value as Record<string, unknown>;
  for (const key in record) {
    const property = record[key];
    if (typeof property !== "string" && inspect(property, levelsLeft - 1, maxDepth)) rounded = true;
    if (key === "__proto__") delete record[key];
  }
  return rounded;
}

function parseWithBigints(json: string): unknown {
  const marked = json.replace(STRING_OR_NUMBER, (token) => {
    const isWide = LONG_INTEGER.test(token) && !Number.isSafeInteger(Number(token)) && fitsIn64Bits(BigInt(token));
    return isWide ? `"${MARKER}${token}"` : token;
  });
  return JSON.parse(marked, (key, value: unknown) => {
    if (key === "__proto__") return undefined;
    return typeof value === "string" && value.startsWith(MARKER) ? BigInt(value.slice(MARKER.length)) : value;
  });
}
