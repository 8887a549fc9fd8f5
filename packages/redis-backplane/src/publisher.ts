import { Buffer } from "node:buffer";
import type { Duplex } from "node:stream";

const SLAB_BYTES = 64 * 1024;
const PING = "*1\r\n$4\r\nPING\r\n";
const CRLF = 0x0d0a;

interface Waiting {
  resolve(count: number): void;
  reject(error: Error): void;
}

/**
 * Speaks PUBLISH and PING, whose replies are one line each, on a socket that ioredis has opened and signed in.
 * ioredis's bookkeeping for each command would add a tenth to a send across nodes.
 */
export class Publisher {
  private readonly waiting: Waiting[] = [];
  private partialReply = "";
  private slab = Buffer.allocUnsafe(0);
  /** The part of the slab that this tick has filled, and that goes out in one write. */
  private start = 0;
  private end = 0;

  /** ioredis must be waiting for no reply on `socket`, and must send nothing more. */
  constructor(
    private readonly socket: Duplex,
    private readonly onGarbage: (cause: Error) => void,
  ) {
    socket.removeAllListeners("data").on("data", (chunk: Buffer) => this.read(chunk));
  }

  /** Resolves to the number of receivers. */
  publish(channel: string, payload: Uint8Array): Promise<number> {
    const channelBytes = Buffer.byteLength(channel);
    const head = `*3\r\n$7\r\nPUBLISH\r\n$${channelBytes}\r\n${channel}\r\n$${payload.length}\r\n`;
    this.reserve(head.length - channel.length + channelBytes + payload.length + 2);
    this.end += this.slab.write(head, this.end);
    this.slab.set(payload, this.end);
    this.end = this.slab.writeUInt16BE(CRLF, this.end + payload.length);
    return this.nextReply();
  }

  ping(): Promise<unknown> {
    this.reserve(PING.length);
    this.end += this.slab.write(PING, this.end);
    return this.nextReply();
  }

  /** What is written may still arrive, but no reply is waited for. */
  close(cause: Error): void {
    this.flush();
    for (const { reject } of this.waiting.splice(0)) reject(cause);
  }

  private nextReply(): Promise<number> {
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  private reserve(size: number): void {
    if (this.start === this.end) process.nextTick(() => this.flush());
    if (this.end + size <= this.slab.length) return;
    this.flush();
    this.slab = Buffer.allocUnsafe(Math.max(size, SLAB_BYTES));
    this.start = this.end = 0;
  }

  private flush(): void {
    if (this.start < this.end && this.socket.writable) this.socket.write(this.slab.subarray(this.start, this.end));
    this.start = this.end;
  }

  private read(chunk: Buffer): void {
    const replies = (this.partialReply + chunk.toString()).split("\r\n");
    this.partialReply = replies.pop() as string;
    if (replies.length > this.waiting.length || replies.some((reply) => !/^[-+:]/.test(reply))) {
      return this.onGarbage(new Error("Redis sent a reply that fits neither PUBLISH nor PING."));
    }
    for (const [index, { resolve, reject }] of this.waiting.splice(0, replies.length).entries()) {
      const reply = replies[index] as string;
      if (reply.startsWith("-")) reject(new Error(reply.slice(1)));
      else resolve(Number(reply.slice(1)));
    }
  }
}
