// The decoder of @msgpack/msgpack trusts declared lengths, has no depth limit and throws on `__proto__`. Using it
// safely needs one pass before it and one after, which takes three times as long as this decoder.
import { decodeTimestampToTimeSpec, EXT_TIMESTAMP, ExtData } from "@msgpack/msgpack";
import { dotNetOffset, dotNetTime } from "./map-keys.ts";
import { Type } from "./message-pack-types.ts";
import { ProtocolError, tooDeep } from "./protocol.ts";
import { readText } from "./utf8.ts";

/**
 * Makes empty objects that use less memory than `{}`, for which V8 reserves four properties. That matters because a
 * client can send an empty map in one byte.
 */
function EmptyRecord(): void {}
EmptyRecord.prototype = Object.prototype;

function invalid(cause: string): ProtocolError {
  return new ProtocolError(`The message is not valid MessagePack: ${cause}.`);
}

function narrowed(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

function isTime(value: unknown): value is Date {
  return value instanceof Date && !Number.isNaN(value.getTime());
}

/** Reads a peer's MessagePack. Integers beyond 2^53 become bigints, and `__proto__` keys are dropped. */
export class Unpacker {
  /**
   * The sum of the array lengths declared so far. An item takes at least one byte, so once this sum exceeds the size of
   * the input, arrays are no longer preallocated.
   */
  private claimedItems = 0;
  private readonly start: number;
  /** The fraction of the last timestamp, which a `Date` holds only to the millisecond. */
  private nanoseconds = 0;

  constructor(
    private readonly bytes: Buffer,
    private position: number,
    private readonly end: number,
    private readonly maxDepth: number,
    /** How to return binary values. A view keeps all of `bytes` in memory, so use it only for short-lived values. */
    private readonly binaries: "copy" | "view",
  ) {
    this.start = position;
  }

  /** `depth` is how deep this value is nested: negative for the levels that a message puts around its values. */
  read(depth: number): unknown {
    const type = this.bytes[this.skip(1)] as number;
    if (type < Type.FixMap) return type;
    if (type < Type.FixArray) return this.map(type - Type.FixMap, depth);
    if (type < Type.FixString) return this.array(type - Type.FixArray, depth);
    if (type < Type.Nil) return this.text(type - Type.FixString);
    return type >= Type.FixNegative ? type - 256 : this.sized(type, depth);
  }

  private sized(type: number, depth: number): unknown {
    switch (type) {
      case Type.Nil:
        return null;
      case Type.False:
      case Type.True:
        return type === Type.True;
      case Type.String8:
      case Type.String16:
      case Type.String32:
        return this.text(this.unsigned(1 << (type - Type.String8)));
      case Type.Uint8:
      case Type.Uint16:
      case Type.Uint32:
        return this.unsigned(1 << (type - Type.Uint8));
      case Type.Int8:
      case Type.Int16:
      case Type.Int32: {
        const width = 1 << (type - Type.Int8);
        return this.bytes.readIntBE(this.skip(width), width);
      }
      case Type.Uint64:
        return narrowed(this.bytes.readBigUInt64BE(this.skip(8)));
      case Type.Int64:
        return narrowed(this.bytes.readBigInt64BE(this.skip(8)));
      case Type.Float32:
        return this.bytes.readFloatBE(this.skip(4));
      case Type.Float64:
        return this.bytes.readDoubleBE(this.skip(8));
      case Type.Bin8:
      case Type.Bin16:
      case Type.Bin32:
        return this.binary(this.unsigned(1 << (type - Type.Bin8)));
      case Type.Array16:
      case Type.Array32:
        return this.array(this.unsigned(2 << (type - Type.Array16)), depth);
      case Type.Map16:
      case Type.Map32:
        return this.map(this.unsigned(2 << (type - Type.Map16)), depth);
      case Type.Ext8:
      case Type.Ext16:
      case Type.Ext32:
        return this.extension(this.unsigned(1 << (type - Type.Ext8)));
      case Type.FixExt1:
      case Type.FixExt2:
      case Type.FixExt4:
      case Type.FixExt8:
      case Type.FixExt16:
        return this.extension(1 << (type - Type.FixExt1));
      default:
        throw invalid(`no value starts with the byte 0x${type.toString(16)}`);
    }
  }

  /** Moves past `size` bytes, and returns where they begin. Every read goes through here. */
  private skip(size: number): number {
    const start = this.position;
    if (size > this.end - start) throw new ProtocolError("A MessagePack length claims more than the message holds.");
    this.position += size;
    return start;
  }

  private unsigned(width: number): number {
    let value = 0;
    for (let at = this.skip(width); at < this.position; at++) value = 256 * value + (this.bytes[at] as number);
    return value;
  }

  private text(size: number): string {
    return readText(this.bytes, this.skip(size), this.position);
  }

  private binary(size: number): Uint8Array {
    const view = this.bytes.subarray(this.skip(size), this.position);
    return this.binaries === "view" ? view : new Uint8Array(view);
  }

  private array(length: number, depth: number): unknown[] {
    if (depth >= this.maxDepth) throw tooDeep(this.maxDepth);
    const isPlausible = this.claimedItems + length <= this.end - this.start;
    this.claimedItems += length;
    const items = isPlausible ? new Array<unknown>(length) : [];
    for (let index = 0; index < length; index++) items[index] = this.read(depth + 1);
    return items;
  }

  private map(size: number, depth: number): Record<string, unknown> {
    if (depth >= this.maxDepth) throw tooDeep(this.maxDepth);
    if (size === 0) return new (EmptyRecord as unknown as new () => Record<string, unknown>)();
    const record: Record<string, unknown> = {};
    for (let index = 0; index < size; index++) {
      const key = this.key(depth + 1);
      const value = this.read(depth + 1);
      if (key !== "__proto__") record[key] = value;
    }
    return record;
  }

  /** Keys that are neither strings nor numbers get the names that .NET gives them in JSON. */
  private key(depth: number): string | number {
    const key = this.read(depth);
    if (typeof key === "string" || typeof key === "number") return key;
    if (typeof key === "bigint") return String(key);
    if (typeof key === "boolean") return key ? "True" : "False";
    if (isTime(key)) return `${dotNetTime(key, this.nanoseconds)}Z`;
    if (Array.isArray(key) && key.length === 2 && isTime(key[0]) && Number.isInteger(key[1])) {
      return dotNetTime(key[0], this.nanoseconds) + dotNetOffset(key[1]);
    }
    throw invalid("a map key must be a string, a number, a boolean or a time");
  }

  private extension(size: number): Date | ExtData {
    const kind = this.bytes.readInt8(this.skip(1));
    const data = this.binary(size);
    if (kind !== EXT_TIMESTAMP) return new ExtData(kind, data);
    if (size !== 4 && size !== 8 && size !== 12) throw invalid(`a timestamp has 4, 8 or 12 bytes, not ${size}`);
    const { sec, nsec } = decodeTimestampToTimeSpec(data);
    this.nanoseconds = nsec;
    // Rounding up would turn the last tick of a day into the next day.
    return new Date(sec * 1000 + Math.floor(nsec / 1e6));
  }
}
