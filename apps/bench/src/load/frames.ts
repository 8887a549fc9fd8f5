import { constants, deflateRawSync } from "node:zlib";

const COMPRESSED_BIT = 0x40;

/** What all clients have read from their WebSockets. */
export const received = { frames: 0, bytes: 0 };

/** One WebSocket frame. A client must mask, and a mask of zeros leaves the payload as it is. */
export function frame(payload: string | Uint8Array, isMasked: boolean): Buffer {
  const isText = typeof payload === "string";
  const size = isText ? Buffer.byteLength(payload) : payload.length;
  const lengthEnd = size < 126 ? 2 : size < 65_536 ? 4 : 10;
  const start = lengthEnd + (isMasked ? 4 : 0);
  const bytes = Buffer.allocUnsafe(start + size);
  bytes[0] = isText ? 0x81 : 0x82;
  bytes[1] = (isMasked ? 0x80 : 0) | (size < 126 ? size : size < 65_536 ? 126 : 127);
  if (lengthEnd === 4) bytes.writeUInt16BE(size, 2);
  if (lengthEnd === 10) bytes.writeBigUInt64BE(BigInt(size), 2);
  if (isMasked) bytes.writeUInt32BE(0, lengthEnd);
  if (isText) bytes.write(payload, start);
  else bytes.set(payload, start);
  return bytes;
}

/** A client's text frame with permessage-deflate. */
export function compressedFrame(text: string): Buffer {
  const bytes = frame(deflateRawSync(text, { finishFlush: constants.Z_SYNC_FLUSH }).subarray(0, -4), true);
  bytes[0] = 0x81 | COMPRESSED_BIT;
  return bytes;
}

/**
 * Hands on the payload of a server's data frames as it arrives, without joining fragments or copying. A compressed
 * message is only reported, since inflating it would make the load generator the bottleneck.
 */
export function payloadReader(
  onPayload: (bytes: Buffer, endsMessage: boolean) => void,
  onCompressed: () => void,
): (chunk: Buffer) => void {
  let isCompressed = false;
  let partialHeader: Buffer | undefined;
  let left = 0;
  let isData = true;
  let isFinal = true;
  return (input) => {
    const chunk = partialHeader ? Buffer.concat([partialHeader, input]) : input;
    partialHeader = undefined;
    received.bytes += input.length;
    for (let at = 0; at < chunk.length; ) {
      if (left === 0) {
        const short = chunk[at + 1] ?? 0;
        const headerSize = short < 126 ? 2 : short === 126 ? 4 : 10;
        if (at + headerSize > chunk.length) {
          partialHeader = Buffer.from(chunk.subarray(at));
          return;
        }
        isData = ((chunk[at] as number) & 0x08) === 0;
        received.frames++;
        const beginsMessage = isData && ((chunk[at] as number) & 0x0f) !== 0;
        if (beginsMessage) isCompressed = ((chunk[at] as number) & COMPRESSED_BIT) !== 0;
        isFinal = ((chunk[at] as number) & 0x80) !== 0;
        left = short < 126 ? short : short === 126 ? chunk.readUInt16BE(at + 2) : chunk.readUInt32BE(at + 6);
        at += headerSize;
      }
      const size = Math.min(left, chunk.length - at);
      left -= size;
      const endsMessage = isFinal && left === 0;
      if (isData && isCompressed && endsMessage) onCompressed();
      else if (isData && !isCompressed && size > 0) onPayload(chunk.subarray(at, at + size), endsMessage);
      at += size;
    }
  };
}
