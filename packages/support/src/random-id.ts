import { randomFillSync } from "node:crypto";

const ID_BYTES = 16;
/** Filled for many ids at once, since each call for random bytes has a high fixed cost. */
const pool = Buffer.alloc(128 * ID_BYTES);
let used = pool.length;

/** 128 random bits in 22 characters. */
export function randomId(): string {
  if (used === pool.length) {
    randomFillSync(pool);
    used = 0;
  }
  used += ID_BYTES;
  return pool.toString("base64url", used - ID_BYTES, used);
}

/** 48 random bits in 8 characters, for a tag that only has to differ from a few others. */
export function shortId(): string {
  return randomId().slice(0, 8);
}
