// Node converts text in C++. For a short ASCII string, that call costs more than converting it in JavaScript.

const MAX_REMEMBERED_BYTES = 24;
const SLOTS = 1024;
/** A cache of short strings. Property and method names recur, and V8 is faster with a key that it has seen before. */
const remembered = new Array<string>(SLOTS).fill("");

export function readText(bytes: Buffer, start: number, end: number): string {
  if (end - start > MAX_REMEMBERED_BYTES) return bytes.toString(undefined, start, end);
  let slot = 0;
  for (let position = start; position < end; position++) slot = (31 * slot + (bytes[position] as number)) & (SLOTS - 1);
  const known = remembered[slot] as string;
  if (spells(known, bytes, start, end)) return known;
  const text = bytes.toString(undefined, start, end);
  remembered[slot] = text;
  return text;
}

function spells(text: string, bytes: Buffer, start: number, end: number): boolean {
  if (text.length !== end - start) return false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code !== bytes[start + index] || code >= 0x80) return false;
  }
  return true;
}

/** Copies text to `start`. Returns false, and leaves a part written, if it is not ASCII. */
export function copyAscii(text: string, bytes: Buffer, start: number): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x80) return false;
    bytes[start + index] = code;
  }
  return true;
}
