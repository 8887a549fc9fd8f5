// Framing by hand (RFC 6455, 5.2), so that all recipients of a batch share one buffer and each costs one write.
import { encodeOnce } from "@hubwire/support";
import type { Batch, Parts } from "./batch.ts";
import { deflate, deflatePart } from "./permessage-deflate.ts";
import { slices, WRITE_BYTES } from "./stream-writer.ts";

const Opcode = { Continuation: 0, Text: 1, Binary: 2, Close: 8 } as const;
const FINAL = 0x80;
const COMPRESSED = 0x40;
const MAX_HEADER_BYTES = 10;

function headerSize(size: number): number {
  return size < 126 ? 2 : size < 65_536 ? 4 : MAX_HEADER_BYTES;
}

function writeHeader(frame: Buffer, firstByte: number, size: number): void {
  frame[0] = firstByte;
  if (size < 126) frame[1] = size;
  else if (size < 65_536) {
    frame[1] = 126;
    frame.writeUInt16BE(size, 2);
  } else {
    frame[1] = 127;
    frame.writeBigUInt64BE(BigInt(size), 2);
  }
}

function opcodeOf(batch: Batch): number {
  return batch.isText ? Opcode.Text : Opcode.Binary;
}

/** One message in as many frames as it takes writes, so that ws can put its pongs between our writes. */
function fragments(message: Buffer, firstBits: number, lastBits: number = FINAL): Buffer {
  const parts = (message.length > 0 ? slices(message) : [message]).flatMap((payload, index, all) => {
    const header = Buffer.allocUnsafe(headerSize(payload.length));
    const bits = index > 0 ? Opcode.Continuation : firstBits;
    writeHeader(header, (index === all.length - 1 ? lastBits : 0) | bits, payload.length);
    return [header, payload];
  });
  return Buffer.concat(parts);
}

/** The frames of a message in parts. Those of its body are the same for all recipients. */
export function framesOfParts(batch: Batch, compresses: boolean): Buffer[] {
  const [head, body, tail] = batch.parts as Parts;
  const frames = (part: Buffer, firstBits: number, lastBits: number): Buffer =>
    fragments(compresses ? deflatePart(part, lastBits === FINAL) : part, firstBits, lastBits);
  return [
    frames(head, (compresses ? COMPRESSED : 0) | opcodeOf(batch), 0),
    encodeOnce(body, framesOfParts, String(compresses), () => frames(body, Opcode.Continuation, 0)),
    frames(tail, Opcode.Continuation, FINAL),
  ].flatMap(cutFragments);
}

export function plainFrame(batch: Batch): Buffer {
  const frame = batch.toBuffer(headerSize(batch.size));
  writeHeader(frame, FINAL | opcodeOf(batch), batch.size);
  return frame;
}

export function plainFragments(batch: Batch): Buffer {
  return fragments(batch.toBuffer(), opcodeOf(batch));
}

/** Compresses the batch if that is worth it. */
export function compressedFrames(batch: Batch): Buffer {
  const compressed = deflate(batch);
  if (compressed) return fragments(compressed, COMPRESSED | opcodeOf(batch));
  return batch.framed(batch.size > WRITE_BYTES ? plainFragments : plainFrame);
}

/** Cuts a fragmented message between its frames. */
export function cutFragments(frames: Buffer): Buffer[] {
  return slices(frames, MAX_HEADER_BYTES + WRITE_BYTES);
}

/**
 * Follows the frames that a client sends, and takes the "compressed" bit off each message before ws reads it. ws would
 * otherwise inflate the message itself, and keep that zlib stream for as long as the socket lives.
 */
export class CompressedBitReader {
  private expects: "firstByte" | "length" | "longLength" = "firstByte";
  private lengthBytesLeft = 0;
  private length = 0;
  private maskBytes = 0;
  private bytesToSkip = 0;

  constructor(private readonly onMessageStart: (isCompressed: boolean) => void) {}

  read(chunk: Buffer): void {
    let at = this.bytesToSkip;
    while (at < chunk.length) {
      const byte = chunk[at] as number;
      if (this.expects === "firstByte") {
        const opcode = byte & 0x0f;
        if (opcode === Opcode.Close) return this.stop();
        if (opcode === Opcode.Text || opcode === Opcode.Binary) {
          chunk[at] = byte & ~COMPRESSED;
          this.onMessageStart((byte & COMPRESSED) !== 0);
        }
        this.expects = "length";
      } else at += this.readLength(byte);
      at++;
    }
    this.bytesToSkip = at - chunk.length;
  }

  /** True once no more messages can come. */
  get isStopped(): boolean {
    return this.bytesToSkip === Number.POSITIVE_INFINITY;
  }

  stop(): void {
    this.bytesToSkip = Number.POSITIVE_INFINITY;
  }

  /** Once the length is whole, returns how many bytes lie between it and the next frame. */
  private readLength(byte: number): number {
    if (this.expects === "length") {
      const short = byte & 0x7f;
      this.maskBytes = byte & 0x80 ? 4 : 0;
      this.lengthBytesLeft = short < 126 ? 0 : short === 126 ? 2 : 8;
      this.length = short < 126 ? short : 0;
    } else {
      this.length = this.length * 256 + byte;
      this.lengthBytesLeft--;
    }
    this.expects = this.lengthBytesLeft > 0 ? "longLength" : "firstByte";
    return this.lengthBytesLeft > 0 ? 0 : this.maskBytes + this.length;
  }
}
