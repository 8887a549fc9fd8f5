// RFC 7692, without context takeover: each message stands alone, so recipients can share it and nobody keeps zlib state.
import { constants, deflateRawSync, type InflateRaw, inflateRawSync } from "node:zlib";
import type { Batch } from "./batch.ts";

/** A smaller batch fits in one network packet anyway. */
export const MIN_COMPRESSED_BYTES = 1024;
/** A flush ends in four fixed bytes, which the protocol leaves out. */
const FLUSH_MARKER_BYTES = 4;
/** Each final block in a message costs a fresh start of zlib, and takes its sender only two bytes. */
export const MAX_FINAL_BLOCKS = 64;
const WINDOW_BYTES = 32 * 1024;
const NO_BYTES = Buffer.alloc(0);
const ANSWER = "permessage-deflate; server_no_context_takeover; client_no_context_takeover";
const FULL_WINDOW = "server_max_window_bits=15";
const HARMLESS_PARAMETER = /^((server|client)_no_context_takeover|client_max_window_bits(=([89]|1[0-5]))?)$/;

/**
 * The answer to a client's `Sec-WebSocket-Extensions`, if it has an offer that suits. One that asks the server for a
 * smaller window does not, since that client could not read what is compressed for all others.
 */
export function acceptOffer(header: string): string | undefined {
  for (const offer of header.split(",")) {
    const [name, ...parameters] = offer.replace(/[\s"]/g, "").split(";");
    const suits = parameters.every((parameter) => parameter === FULL_WINDOW || HARMLESS_PARAMETER.test(parameter));
    const hasRepeats = new Set(parameters.map((parameter) => parameter.split("=")[0])).size < parameters.length;
    // The .NET client takes a window that the answer leaves out for the full one, and then fails the socket.
    const windows = parameters.filter((parameter) => parameter.includes("_max_window_bits="));
    if (name === "permessage-deflate" && suits && !hasRepeats) return [ANSWER, ...windows].join("; ");
  }
  return undefined;
}

/** Gives `undefined` for a batch that is small, or does not shrink. It runs on the event loop, so speed comes first. */
export function deflate(batch: Batch): Buffer | undefined {
  if (batch.size < MIN_COMPRESSED_BYTES) return undefined;
  const compressed = deflatePart(batch.toBuffer(), true);
  return compressed.length < batch.size ? compressed : undefined;
}

/** Each part ends on a whole byte and refers to no other, so parts that were compressed apart make one message. */
export function deflatePart(bytes: Buffer, isLast: boolean): Buffer {
  const compressed = deflateRawSync(bytes, { level: constants.Z_BEST_SPEED, finishFlush: constants.Z_SYNC_FLUSH });
  return isLast ? compressed.subarray(0, -FLUSH_MARKER_BYTES) : compressed;
}

/** Gives `undefined` as soon as the result passes `maxBytes`. Throws if the data is damaged. */
export function inflate(message: Buffer, maxBytes: number): Buffer | undefined {
  const parts: Buffer[] = [];
  let [rest, room, window] = [message, maxBytes, undefined as Buffer | undefined];
  // zlib stops at a final block, but a message may go on behind one, and refer back to what came before it.
  while (parts.length <= MAX_FINAL_BLOCKS) {
    const part = inflateToFinalBlock(rest, room, window);
    if (!part || part.bytes.length > room) return undefined;
    parts.push(part.bytes);
    [rest, room] = [rest.subarray(part.bytesRead), room - part.bytes.length];
    if (rest.length === 0) return parts.length === 1 ? part.bytes : Buffer.concat(parts);
    window = Buffer.concat([window ?? NO_BYTES, part.bytes.subarray(-WINDOW_BYTES)]).subarray(-WINDOW_BYTES);
  }
  throw new Error("There are too many final blocks.");
}

function inflateToFinalBlock(
  input: Buffer,
  maxBytes: number,
  dictionary: Buffer | undefined,
): { bytes: Buffer; bytesRead: number } | undefined {
  // The result may be a view of a chunk, so a short message must not get a large one.
  const chunkSize = Math.min(256 + 4 * input.length, 256 * 1024);
  const maxOutputLength = Math.max(1, Math.floor(maxBytes));
  const options = { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength, chunkSize, dictionary, info: true };
  try {
    const { buffer, engine } = inflateRawSync(input, options) as unknown as { buffer: Buffer; engine: InflateRaw };
    return { bytes: buffer, bytesRead: engine.bytesWritten };
  } catch (error) {
    if ((error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE") return undefined;
    throw error;
  }
}
