import type { OutgoingHttpHeaders } from "node:http";
import { Duplex } from "node:stream";
import { pack } from "@hubwire/hub-protocol";
import { unpackArray } from "@hubwire/mesh";
import type { Response } from "@hubwire/support";
import type { Handover } from "@hubwire/transports";
import type { TokenCipher } from "./token-cipher.ts";

/** What may be on its way through Redis for one tunnel, so that a slow client cannot fill Redis's buffers. */
const WINDOW_BYTES = 512 * 1024;
const CREDIT_BYTES = 128 * 1024;

/** How the holder of a connection begins its answer. */
export type Reply = ["head", status: number, headers: OutgoingHttpHeaders] | ["upgrade"] | ["handover", Handover];

type Frame = Reply | ["accept"] | ["data", Uint8Array] | ["credit", bytes: number] | ["end"] | ["done"] | ["leaving"];

/**
 * One relayed request, as a stream between the node that received it (the edge) and the node that holds its
 * connection. It delivers everything in order or breaks: a missing message resets it.
 * Emits `reply` on the edge, and `leaving` on the holder when the edge shuts down.
 * Its writing side finishes only when the other side has said `done`.
 */
export class Tunnel extends Duplex implements Response {
  headersSent = false;
  private outgoing: Frame[] = [];
  private sentMessages = 0;
  private receivedMessages = 0;
  private window = WINDOW_BYTES;
  private uncreditedBytes = 0;
  private resumeWriting: (() => void) | undefined;
  private finish: (() => void) | undefined;
  private isSettled = false;

  /** `transmit` without a message resets the other end. */
  constructor(
    readonly id: string,
    private readonly side: "edge" | "holder",
    private readonly cipher: TokenCipher,
    private readonly transmit: (sealed?: Uint8Array) => void,
  ) {
    super();
  }

  send(frame: Frame): void {
    if (this.outgoing.push(frame) === 1) setImmediate(() => this.flushFrames());
  }

  writeHead(status: number, headers: OutgoingHttpHeaders): void {
    this.headersSent = true;
    this.send(["head", status, headers]);
  }

  /** Ends this side without resetting the other: the exchange is over, or the other side is gone already. */
  settle(): void {
    this.isSettled = true;
    this.destroy();
  }

  receive(sealed: Uint8Array): void {
    const other = this.side === "edge" ? "holder" : "edge";
    let frames: Frame[];
    try {
      frames = unpackArray(this.cipher.decrypt(sealed, `${this.id}:${other}:${this.receivedMessages++}`)) as Frame[];
    } catch {
      return void this.destroy();
    }
    for (const frame of frames) this.onFrame(frame);
  }

  override _write(chunk: Buffer, encoding: BufferEncoding, callback: () => void): void {
    const part = chunk.subarray(0, this.window);
    this.window -= part.length;
    if (part.length > 0) this.send(["data", part]);
    if (part.length === chunk.length) callback();
    else this.resumeWriting = () => this._write(chunk.subarray(part.length), encoding, callback);
  }

  override _final(callback: () => void): void {
    this.finish = callback;
    this.send(["end"]);
  }

  override _read(): void {
    if (this.uncreditedBytes < CREDIT_BYTES) return;
    this.send(["credit", this.uncreditedBytes]);
    this.uncreditedBytes = 0;
  }

  override _destroy(_error: Error | null, callback: () => void): void {
    this.flushFrames();
    if (!this.isSettled) this.transmit();
    callback();
  }

  private onFrame(frame: Frame): void {
    switch (frame[0]) {
      case "data":
        this.uncreditedBytes += frame[1].length;
        return void this.push(frame[1]);
      case "end":
        return void this.push(null);
      case "credit": {
        const resume = this.resumeWriting;
        this.resumeWriting = undefined;
        this.window += frame[1];
        return resume?.();
      }
      case "done":
        this.isSettled = true;
        return this.finish?.();
      case "leaving":
        return void this.emit("leaving");
      case "head":
      case "upgrade":
      case "handover":
        return void this.emit("reply", frame);
    }
  }

  private flushFrames(): void {
    if (this.outgoing.length === 0) return;
    this.transmit(this.cipher.encrypt(pack(this.outgoing), `${this.id}:${this.side}:${this.sentMessages++}`));
    this.outgoing = [];
  }
}
