// MessagePack for what nodes say to each other.

import { Unpacker } from "@hubwire/hub-protocol";
import { asBuffer } from "@hubwire/support";

const MAX_DEPTH = 8;

/** Binary values are views of the payload. */
export function unpackArray(payload: Uint8Array): unknown[] {
  const value = new Unpacker(asBuffer(payload), 0, payload.length, MAX_DEPTH, "view").read(0);
  if (!Array.isArray(value)) throw new TypeError("The payload is not a MessagePack array.");
  return value;
}
