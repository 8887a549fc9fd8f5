import { Decoder, Encoder } from "@msgpack/msgpack";
import { isRecord } from "./fields.ts";
import { withLengthPrefix } from "./framing.ts";
import { scanMessagePack } from "./message-pack-scan.ts";
import { ProtocolError } from "./protocol.ts";
import { MAX_OUTGOING_DEPTH, toWire, type WireFormat } from "./values.ts";

export const messagePackFormat: WireFormat = {
  // With bigints switched on, the library writes wide numbers as floats, which .NET refuses for a `long`.
  wideInteger: (value) => (value >= 0 && value < 2 ** 32 ? Number(value) : BigInt(value)),
  bytes: (value) => value,
  date: (value) => value,
};

const encoder = new Encoder({ useBigInt64: true, ignoreUndefined: true, maxDepth: MAX_OUTGOING_DEPTH + 1 });

/** One value behind its length prefix. */
export function packFrame(value: unknown, format: WireFormat): Uint8Array {
  return withLengthPrefix(encoder.encodeSharedRef(toWire(value, format)));
}

function mapKeyConverter(key: unknown): string {
  if (typeof key === "object") throw new TypeError("a map key must be a string or a number");
  return String(key);
}

const decoder = new Decoder({ useBigInt64: true, mapKeyConverter });

// The library throws on a `__proto__` key, where JSON input merely loses it. This slower decoder renames the key.
const DROPPED_KEY = crypto.randomUUID();
const renamingDecoder = new Decoder({
  useBigInt64: true,
  mapKeyConverter,
  keyDecoder: {
    canBeCached: (byteLength) => byteLength === "__proto__".length,
    decode(bytes, offset, byteLength) {
      const key = Buffer.from(bytes.subarray(offset, offset + byteLength)).toString();
      return key === "__proto__" ? DROPPED_KEY : key;
    },
  },
});

/** Decodes a peer's MessagePack. `wrapping` is the number of levels that the message puts around its values. */
export function unpack(frame: Buffer, maxDepth: number, wrapping: number): unknown {
  const end = scanMessagePack(frame, maxDepth, wrapping);
  const bytes = end === frame.length ? frame : frame.subarray(0, end);
  try {
    return settle(decoder.decode(bytes));
  } catch {
    try {
      return settle(renamingDecoder.decode(bytes));
    } catch (error) {
      throw new ProtocolError(`The message is not valid MessagePack: ${(error as Error).message}.`);
    }
  }
}

/** Makes numbers of the bigints that fit, and detaches binary values from the frame that they came in. */
function settle(value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) value[index] = settle(value[index]);
  } else if (isRecord(value)) {
    for (const key in value) {
      if (key === DROPPED_KEY) delete value[key];
      else value[key] = settle(value[key]);
    }
  }
  return value instanceof Uint8Array ? new Uint8Array(value) : value;
}
