// RFC 7692, without context takeover: each message stands alone, so recipients can share it and nobody keeps zlib state.
import { constants, deflateRawSync, type InflateRaw, inflateRawSync } from "node:zlib";
import type { Batch } from "./batch.ts";

/** A smaller batch fits in one network packet anyway. */
export const MIN_COMPRESSED_BYTES = 1024;
/** A flush ends in four fixed bytes, which the protocol leaves out. */
const FLUSH_MARKER_BYTES = 4;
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
  // The result may be a view of a chunk, so a short message must not get a large one.
  const chunkSize = Math.min(256 + 4 * message.length, 256 * 1024);
  try {
    const maxOutputLength = Math.max(1, Math.floor(maxBytes));
    const options = { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength, chunkSize, info: true };
    const { buffer, engine } = inflateRawSync(message, options) as unknown as { buffer: Buffer; engine: InflateRaw };
    // zlib stops at a final block. One byte of padding may follow it, and anything more would be lost unnoticed.
    if (message.length - engine.bytesWritten > 1) throw new Error("There is data behind the final block.");
    return buffer;
  } catch (error) {
    if ((error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE") return undefined;
    throw error;
  }
}
