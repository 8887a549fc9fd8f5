import { Buffer, isAscii, isUtf8 } from "node:buffer";
import { ProtocolError, tooLarge } from "./protocol.ts";

export const RECORD_SEPARATOR = "\x1e";
export const MAX_PREFIX_BYTES = 5;

const NOTHING = Buffer.alloc(0);
const MAX_ASCII_BYTES = 64 * 1024;

/** Unread input. A chunk is copied only when it continues a partial message, and then in amortised linear time. */
class Input {
  protected bytes: Buffer = NOTHING;
  protected start = 0;
  protected end = 0;

  constructor(protected readonly maxMessageBytes: number) {}

  get bufferedBytes(): number {
    return this.end - this.start;
  }

  push(chunk: Uint8Array): void {
    // Even an empty view would pin its buffer, as the one behind a handshake does.
    if (chunk.length === 0) return;
    const unread = this.bufferedBytes;
    if (unread === 0) {
      this.bytes = Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
      this.start = 0;
      this.end = chunk.length;
      return;
    }
    if (chunk.buffer === this.bytes.buffer && chunk.byteOffset === this.bytes.byteOffset + this.end) {
      // The next slice of one large frame is in place already.
      this.end += chunk.length;
      this.bytes = Buffer.from(chunk.buffer, this.bytes.byteOffset, this.end);
      return;
    }
    if (this.end + chunk.length > this.bytes.length) {
      const grown = Buffer.allocUnsafe(2 * unread + chunk.length);
      this.bytes.copy(grown, 0, this.start, this.end);
      this.bytes = grown;
      this.start = 0;
      this.end = unread;
    }
    this.bytes.set(chunk, this.end);
    this.end += chunk.length;
  }

  /** Hands over all that is unread. */
  takeRest(): Buffer {
    const rest = this.bytes.subarray(this.start, this.end);
    this.consumeTo(this.end);
    return rest;
  }

  protected consumeTo(position: number): void {
    this.start = position;
    // An idle connection must not pin the last chunk that it read.
    if (position === this.end) this.bytes = NOTHING;
  }
}

/** Splits text at 0x1E, a byte that never occurs inside a UTF-8 character. */
export class RecordSplitter extends Input {
  /** How much of the unread input is known to hold no separator. */
  private searched = 0;
  /**
   * The whole input as text, while it is one small ASCII chunk, so that offsets in both agree.
   * That is the usual case, and it spares each message two calls into C++.
   */
  private ascii: string | undefined;

  override push(chunk: Uint8Array): void {
    const isAlone = this.bufferedBytes === 0;
    super.push(chunk);
    this.ascii =
      isAlone && chunk.length <= MAX_ASCII_BYTES && isAscii(chunk) ? this.bytes.toString("latin1") : undefined;
  }

  nextRecord(): string | undefined {
    const { start, end, ascii } = this;
    if (start === end) return undefined;
    const from = start + this.searched;
    const separator = ascii ? ascii.indexOf(RECORD_SEPARATOR, from) : this.bytes.subarray(0, end).indexOf(0x1e, from);
    if ((separator < 0 ? end : separator) - start >= this.maxMessageBytes) throw tooLarge(this.maxMessageBytes);
    if (separator < 0) {
      this.searched = end - start;
      return undefined;
    }
    const record = ascii ? ascii.slice(start, separator) : decodeUtf8(this.bytes.subarray(start, separator));
    this.searched = 0;
    this.consumeTo(separator + 1);
    if (this.start === end) this.ascii = undefined;
    return record;
  }
}

function decodeUtf8(bytes: Buffer): string {
  if (!isUtf8(bytes)) throw new ProtocolError("The message is not valid UTF-8. Send text in that encoding.");
  return bytes.toString();
}

/** Splits bytes by varint length prefixes. A length over the limit is refused before its body arrives. */
export abstract class VarintSplitter extends Input {
  /** Parses one frame's body. It gets offsets into the input, because making a Buffer view for each costs more. */
  protected abstract parse(bytes: Buffer, start: number, end: number): unknown;

  /** What `parse` makes of the next whole frame. */
  nextFrame(): unknown {
    let length = 0;
    let position = this.start;
    for (let weight = 1; ; weight *= 128) {
      if (position - this.start === MAX_PREFIX_BYTES)
        throw new ProtocolError("A length prefix is longer than five bytes.");
      if (position === this.end) return undefined;
      const byte = this.bytes[position++] as number;
      length += (byte & 0x7f) * weight;
      if (byte < 0x80) break;
    }
    if (position - this.start + length > this.maxMessageBytes) throw tooLarge(this.maxMessageBytes);
    if (position + length > this.end) return undefined;
    const { bytes } = this;
    this.consumeTo(position + length);
    return this.parse(bytes, position, position + length);
  }
}

/** Writes the varint length of a body into the room before it, and returns where the frame begins. */
export function writeLengthPrefix(bytes: Buffer, start: number, end: number): number {
  const length = end - start;
  let from = start - 1;
  for (let rest = length >>> 7; rest > 0; rest >>>= 7) from--;
  for (let position = from, rest = length; position < start; position++, rest >>>= 7) {
    bytes[position] = (rest & 0x7f) | (position < start - 1 ? 0x80 : 0);
  }
  return from;
}
