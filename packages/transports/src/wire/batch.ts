import { Buffer } from "node:buffer";

/** Text travels in text frames and bytes in binary ones. */
export type Payload = string | Uint8Array;

/** Wraps a batch for one transport's wire. */
export type Framing = (batch: Batch) => Buffer;

/** A large message whose body it shares with others that differ only around that. */
export type Parts = readonly [head: Buffer, body: Buffer, tail: Buffer];

function sizeOf(payload: Payload, parts: Parts | undefined): number {
  if (parts) return parts[0].length + parts[1].length + parts[2].length;
  return typeof payload === "string" ? Buffer.byteLength(payload) : payload.length;
}

/** One encoded message, shared by all of its recipients. */
export class Packet {
  private lastBatch: Batch | undefined;

  /** A packet that is `alone` gets a frame of its own. With `parts`, the payload is empty and only shows the type. */
  constructor(
    readonly payload: Payload,
    readonly alone: boolean = false,
    readonly parts: Parts | undefined = undefined,
    readonly size: number = sizeOf(payload, parts),
  ) {}

  get isText(): boolean {
    return typeof this.payload === "string";
  }

  /**
   * Returns `previous` with this packet appended. The last result is cached, so recipients that had the same batch get
   * the same new one, and a broadcast is allocated and framed once for all of them.
   */
  after(previous: Batch | undefined): Batch {
    if (this.lastBatch === undefined || this.lastBatch.previous !== previous)
      this.lastBatch = new Batch(previous, this);
    return this.lastBatch;
  }
}

interface Framed {
  readonly framing: Framing;
  readonly bytes: Buffer;
  readonly other: Framed | undefined;
}

/** The packets of one frame, as an immutable list that ends with the newest. */
export class Batch {
  readonly payload: Payload;
  readonly size: number;
  readonly count: number;
  /** A packet that has parts is larger than any batch that others may join. */
  readonly parts: Parts | undefined;
  private cache: Framed | undefined;

  constructor(
    readonly previous: Batch | undefined,
    packet: Packet,
  ) {
    this.payload = packet.payload;
    this.parts = packet.parts;
    this.size = (previous?.size ?? 0) + packet.size;
    this.count = (previous?.count ?? 0) + 1;
  }

  get isText(): boolean {
    return typeof this.payload === "string";
  }

  /** Oldest first. */
  payloads(): Payload[] {
    if (this.parts) return [this.isText ? this.text() : this.toBuffer()];
    const payloads = new Array<Payload>(this.count);
    for (let batch: Batch | undefined = this; batch; batch = batch.previous) payloads[batch.count - 1] = batch.payload;
    return payloads;
  }

  /** The batch as text. Bytes are read as UTF-8, since a custom text protocol may encode to either. */
  text(): string {
    if (!this.isText || this.parts) return this.toBuffer().toString();
    let text = this.payload as string;
    for (let batch = this.previous; batch; batch = batch.previous) text = batch.payload + text;
    return text;
  }

  /** Returns the batch's bytes, preceded by `headroom` free bytes for the caller to fill, as with a frame header. */
  toBuffer(headroom = 0): Buffer {
    if (this.parts) return Buffer.concat([Buffer.alloc(headroom), ...this.parts]);
    const buffer = Buffer.allocUnsafe(headroom + this.size);
    if (this.isText) {
      const text = this.text();
      // As many bytes as characters means ASCII, which can be copied rather than encoded.
      buffer.write(text, headroom, text.length === this.size ? "latin1" : "utf8");
    } else {
      for (let batch: Batch | undefined = this; batch; batch = batch.previous) {
        buffer.set(batch.payload as Uint8Array, headroom + (batch.previous?.size ?? 0));
      }
    }
    return buffer;
  }

  framed(framing: Framing): Buffer {
    for (let entry = this.cache; entry; entry = entry.other) if (entry.framing === framing) return entry.bytes;
    this.cache = { framing, bytes: framing(this), other: this.cache };
    return this.cache.bytes;
  }
}
