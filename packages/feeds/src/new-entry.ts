import { encodeValue } from "@hubwire/hub-protocol";
import type { NewEntry } from "@hubwire/mesh";
import { randomId, shortId } from "@hubwire/support";

const MAX_VALUE_BYTES = 1024 * 1024;
/** A value is sent inside an item inside a message. */
const ENVELOPE_DEPTH = 2;

/** Throws if the value is too large, or could not be sent to a client. Without a key, it gets one for retries. */
export function entryOf(value: unknown, key?: string): NewEntry {
  const text = encodeValue(value, ENVELOPE_DEPTH);
  if (Buffer.byteLength(text) > MAX_VALUE_BYTES) {
    throw new RangeError(`A feed's value may take ${MAX_VALUE_BYTES} bytes. Store it elsewhere, and publish a link.`);
  }
  return { key: key === undefined ? `r${randomId()}` : `k${key}`, tag: shortId(), value: text };
}
