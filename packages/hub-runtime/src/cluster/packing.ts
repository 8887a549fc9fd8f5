import { scanMessagePack } from "@hubwire/hub-protocol";
import { asBuffer } from "@hubwire/transports";
import { Decoder, Encoder } from "@msgpack/msgpack";

const MAX_DEPTH = 8;
const encoder = new Encoder({ ignoreUndefined: true });

/** MessagePack for what nodes say to each other. */
export function pack(value: unknown): Uint8Array {
  return Buffer.from(encoder.encodeSharedRef(value));
}

const decoder = new Decoder();

/** Anybody may publish on a channel, so the lengths are checked before the decoder believes them. */
export function unpackArray(payload: Uint8Array): unknown[] {
  scanMessagePack(asBuffer(payload), MAX_DEPTH, 0);
  const value = decoder.decode(payload);
  if (!Array.isArray(value)) throw new TypeError("The payload is not a MessagePack array.");
  return value;
}
