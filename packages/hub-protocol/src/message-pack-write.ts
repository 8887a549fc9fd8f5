// The encoder of @msgpack/msgpack needs an extra pass for Maps, Sets and 64-bit integers, and a copy of its output.
// This encoder writes each message once, straight into the buffer that it returns.
import { Buffer } from "node:buffer";
import { markAsUntransferable } from "node:worker_threads";
import { EXT_TIMESTAMP, encodeTimestampExtension } from "@msgpack/msgpack";
import { MAX_PREFIX_BYTES, writeLengthPrefix } from "./framing.ts";
import { dotNetKey, portableKey } from "./map-keys.ts";
import { Type } from "./message-pack-types.ts";
import { copyAscii } from "./utf8.ts";
import { catchPromisesIn, fitsIn64Bits, isOmitted, isPlain, recordOf, standIn, unsendable } from "./values.ts";

/** Small messages share a slab, as they would in Node's own pool. */
const SLAB_BYTES = 8 * 1024;
const MAX_HEAD_BYTES = 9;
const MAX_FIX_STRING_BYTES = 31;
/** At three bytes a character, text up to this length fits a one-byte size, so it can be written before it is measured. */
const MAX_UNMEASURED_LENGTH = 85;

/** Renames the properties of objects for a .NET client. The keys of a Map are data, and keep their case and type. */
export type Rename = (name: string) => string;

function allocate(size: number): Buffer {
  const bytes = Buffer.allocUnsafeSlow(size);
  // Messages share this buffer, so a backplane must not transfer it to a worker thread along with one of them.
  markAsUntransferable(bytes.buffer);
  return bytes;
}

/** Writes a value whose shape the caller knows, piece by piece, so that the pieces need no objects or buffers. */
export interface Parts {
  /** Each begins an array or a map, whose entries the caller then writes. */
  arrayOf(length: number): void;
  mapOf(size: number): void;
  write(value: unknown, depth: 0): void;
  /** Text is written as its UTF-8, which takes `size` bytes. */
  binary(content: string | Uint8Array, size: number): void;
  /** Writes a binary that holds `value` as MessagePack, in at most 255 bytes. */
  nested(value: unknown[]): void;
}

class Packer implements Parts {
  private bytes = allocate(SLAB_BYTES);
  /** Where the value that is being written begins. Bytes before it have been handed out. */
  private start = 0;
  private position = 0;
  private rename: Rename | undefined;

  begin(headroom: number, rename?: Rename): void {
    this.rename = rename;
    this.start = this.position;
    this.reserve(headroom);
    this.position += headroom;
  }

  /** With `headroom`, a length prefix goes there. */
  end(headroom: number): Buffer {
    const { bytes, start, position } = this;
    const from = headroom > 0 ? writeLengthPrefix(bytes, start + headroom, position) : start;
    if (bytes.length === SLAB_BYTES) return bytes.subarray(from, position);
    // Copy the message out of a buffer that has grown. Otherwise it would keep the unused part in memory too, which the
    // limits on backlogs do not count.
    this.bytes = allocate(SLAB_BYTES);
    this.position = 0;
    return Buffer.from(bytes.subarray(from, position));
  }

  arrayOf(length: number): void {
    this.reserve(MAX_HEAD_BYTES);
    this.count(Type.FixArray, Type.Array16, length, length);
  }

  mapOf(size: number): void {
    this.reserve(MAX_HEAD_BYTES);
    this.count(Type.FixMap, Type.Map16, size, size);
  }

  binary(content: string | Uint8Array, size: number): void {
    this.reserve(MAX_HEAD_BYTES + size);
    this.unsigned(Type.Bin8, size);
    if (typeof content === "string") this.bytes.write(content, this.position, size);
    else this.bytes.set(content, this.position);
    this.position += size;
  }

  nested(value: unknown[]): void {
    this.reserve(2 * MAX_HEAD_BYTES);
    this.unsigned(Type.Bin8, 0);
    const offset = this.position - this.start;
    this.array(value, 1);
    this.bytes[this.start + offset - 1] = this.position - this.start - offset;
  }

  write(value: unknown, depth: number): void {
    this.reserve(MAX_HEAD_BYTES);
    if (typeof value === "string") this.text(value);
    else if (typeof value === "number") this.number(value);
    else if (value == null) this.byte(Type.Nil);
    else if (typeof value === "object") this.object(value, depth);
    else if (typeof value === "boolean") this.byte(value ? Type.True : Type.False);
    else if (typeof value === "bigint" && fitsIn64Bits(value)) this.bigint(value);
    else throw unsendable(value);
  }

  private object(value: object, depth: number): void {
    const replacement = standIn(value, depth);
    if (replacement !== value) return this.write(replacement, depth + 1);
    if (Array.isArray(value)) return this.array(value, depth + 1);
    if (!isPlain(value)) {
      if (value instanceof Uint8Array) return this.binary(value, value.length);
      if (value instanceof Date) return this.date(value);
      if (value instanceof Map) return this.dictionary(value, depth + 1);
    }
    const record = this.rename ? recordOf(Object.entries(value), this.rename) : (value as Record<string, unknown>);
    this.map(record, depth + 1);
  }

  private array(items: readonly unknown[], depth: number): void {
    const { length } = items;
    this.count(Type.FixArray, Type.Array16, length, length);
    for (let index = 0; index < length; index++) this.write(items[index], depth);
  }

  private map(record: Record<string, unknown>, depth: number): void {
    const keys = Object.keys(record);
    const headOffset = this.position - this.start;
    let size = 0;
    this.count(Type.FixMap, Type.Map16, keys.length, keys.length);
    for (const key of keys) {
      const property = record[key];
      if (isOmitted(property)) continue;
      this.write(key, depth);
      this.write(property, depth);
      size++;
    }
    if (size === keys.length) return;
    const end = this.position;
    this.position = this.start + headOffset;
    this.count(Type.FixMap, Type.Map16, size, keys.length);
    this.position = end;
  }

  private dictionary(map: Map<unknown, unknown>, depth: number): void {
    const keyOf = this.rename ? dotNetKey : portableKey;
    const entries = [...map].filter(([, item]) => !isOmitted(item));
    this.count(Type.FixMap, Type.Map16, entries.length, entries.length);
    for (const [key, item] of entries) {
      this.write(keyOf(key), depth);
      this.write(item, depth);
    }
  }

  private text(text: string): void {
    const { length } = text;
    if (length > MAX_UNMEASURED_LENGTH) return this.measuredText(text);
    this.reserve(MAX_HEAD_BYTES + 3 * length);
    if (length > MAX_FIX_STRING_BYTES) {
      const size = this.bytes.write(text, this.position + 2);
      this.unsigned(Type.String8, size);
      this.position += size;
    } else if (copyAscii(text, this.bytes, this.position + 1)) {
      this.byte(Type.FixString + length);
      this.position += length;
    } else this.measuredText(text);
  }

  private measuredText(text: string): void {
    const size = Buffer.byteLength(text);
    if (size <= MAX_FIX_STRING_BYTES) this.byte(Type.FixString + size);
    else this.unsigned(Type.String8, size);
    this.reserve(size);
    this.position += this.bytes.write(text, this.position, size);
  }

  private number(value: number): void {
    if (!Number.isSafeInteger(value)) {
      this.byte(Type.Float64);
      this.position = this.bytes.writeDoubleBE(value, this.position);
    } else if (value >= -32 && value < 128) this.byte(value & 0xff);
    // As a float, .NET would refuse it for a `long`.
    else if (value >= 2 ** 32 || value < -(2 ** 31)) this.bigint(BigInt(value));
    else if (value > 0) this.unsigned(Type.Uint8, value);
    else this.head(Type.Int8, value >= -(2 ** 7) ? 0 : value >= -(2 ** 15) ? 1 : 2, value);
  }

  private bigint(value: bigint): void {
    if (value >= -(2n ** 31n) && value < 2n ** 32n) return this.number(Number(value));
    this.byte(value < 0 ? Type.Int64 : Type.Uint64);
    this.position = this.bytes.writeBigUInt64BE(BigInt.asUintN(64, value), this.position);
  }

  private date(date: Date): void {
    const data = encodeTimestampExtension(date) as Uint8Array;
    if (data.length === 12) this.unsigned(Type.Ext8, data.length);
    else this.byte(data.length === 4 ? Type.FixExt4 : Type.FixExt8);
    this.byte(EXT_TIMESTAMP & 0xff);
    this.append(data);
  }

  /**
   * Writes the header of an array or map of `count` entries, in a type wide enough for `upTo` entries. Arrays and maps
   * have no 8-bit type, so `step` is never 0.
   */
  private count(fixType: number, type16: number, count: number, upTo: number): void {
    if (upTo < 16) this.byte(fixType + count);
    else this.head(type16 - 1, upTo < 2 ** 16 ? 1 : 2, count);
  }

  private unsigned(type8: number, value: number): void {
    this.head(type8, value < 2 ** 8 ? 0 : value < 2 ** 16 ? 1 : 2, value);
  }

  /** The types for 8, 16 and 32 bits follow each other, and `step` picks one. */
  private head(type8: number, step: 0 | 1 | 2, value: number): void {
    this.byte(type8 + step);
    for (let shift = (8 << step) - 8; shift >= 0; shift -= 8) this.byte((value >>> shift) & 0xff);
  }

  private byte(value: number): void {
    this.bytes[this.position++] = value;
  }

  private append(data: Uint8Array): void {
    this.reserve(data.length);
    this.bytes.set(data, this.position);
    this.position += data.length;
  }

  private reserve(size: number): void {
    if (this.position + size <= this.bytes.length) return;
    const written = this.bytes.subarray(this.start, this.position);
    const needed = written.length + size;
    this.bytes = allocate(needed <= SLAB_BYTES ? SLAB_BYTES : needed + Math.max(written.length, SLAB_BYTES));
    this.bytes.set(written);
    this.start = 0;
    this.position = written.length;
  }
}

let spare: Packer | undefined;

/** Encodes any value that a hub may send as MessagePack. With `isFramed`, a length prefix comes first. */
export function pack(value: unknown, isFramed = false, rename?: Rename): Buffer {
  // A getter or `toJSON` may itself send, and must not find this packer in the middle of a value.
  const packer = spare ?? new Packer();
  spare = undefined;
  const headroom = isFramed ? MAX_PREFIX_BYTES : 0;
  packer.begin(headroom, rename);
  try {
    packer.write(value, 0);
  } catch (error) {
    catchPromisesIn(value);
    throw error;
  }
  spare = packer;
  return packer.end(headroom);
}

export function packParts(write: (parts: Parts) => void): Buffer {
  const packer = spare ?? new Packer();
  spare = undefined;
  packer.begin(0);
  write(packer);
  spare = packer;
  return packer.end(0);
}
