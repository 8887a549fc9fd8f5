import { isUtf8 } from "node:buffer";
import type { Duplex } from "node:stream";
import { Queue } from "@hubwire/support";
import type { Batch } from "./batch.ts";
import { inflate, MAX_FINAL_BLOCKS } from "./permessage-deflate.ts";
import type { TransportOwner } from "./transport.ts";
import { CompressedBitReader, compressedFrames, cutFragments, framesOfParts } from "./web-socket-frames.ts";
import { CloseCode, type OwnedSocket, WebSocketTransport } from "./web-socket-transport.ts";

/** After inflating this much, a connection lets the event loop serve the others. */
const BYTES_PER_TURN = 1024 * 1024;
const DAMAGED = `A compressed frame is damaged, or has more than ${MAX_FINAL_BLOCKS} final blocks.`;
const LEFT_TOO_MUCH = "The client left with more unread input than maxFrameBytes, so its waiting calls were dropped.";

/**
 * A WebSocket with permessage-deflate. One read may inflate a thousandfold, so messages stay compressed until the
 * connection is ready for them.
 */
export class CompressedTransport extends WebSocketTransport {
  /** For each message that has begun and that ws has yet to deliver, whether it is compressed. */
  private readonly compressedBits = new Queue<boolean>();
  private readonly bitReader = new CompressedBitReader((bit) => this.compressedBits.push(bit));
  /** Messages, and the end of the socket behind them. */
  private readonly unread = new Queue<() => void>();
  private input: "open" | "ended" | "refused" = "open";
  private isWanted = true;
  private isWaitingForTurn = false;
  private bytesSinceTurn = 0;
  /** A client that has left cannot be made to wait, so all of its last messages count towards one limit. */
  private unwantedBytes = 0;

  constructor(
    owner: TransportOwner,
    socket: Duplex,
    webSocket: OwnedSocket,
    tooBigReason: string,
    private readonly maxFrameBytes: number,
  ) {
    super(owner, socket, webSocket, tooBigReason);
    socket.prependListener("data", (chunk: Buffer) => this.bitReader.read(chunk));
    // ws reads what a lost socket has buffered without a "data" event, which would leave the bits on those frames.
    socket.prependListener("close", () => {
      if (socket.readableLength > 0) socket.emit("data", socket.read(socket.readableLength));
    });
  }

  override onSocketEvent(event: string, value: unknown, isBinary: boolean): void {
    if (event === "message") {
      const isCompressed = this.compressedBits.shift() === true;
      if (this.input === "open") this.unread.push(() => this.receive(value as Buffer, isCompressed, isBinary));
    } else if (event === "close" || event === "error") {
      this.bitReader.stop();
      if (this.input === "open") this.input = "ended";
      this.unread.push(() => super.onSocketEvent(event, value, isBinary));
    } else return super.onSocketEvent(event, value, isBinary);
    this.readOn();
  }

  override write(batches: readonly Batch[]): void {
    this.writeFramed(batches, compressedFrames);
  }

  override setReading(reading: boolean): void {
    this.isWanted = reading;
    if (reading && this.unread.length > 0) this.waitForTurn();
    else this.readSocket(reading);
  }

  protected override cut(batch: Batch): Buffer[] {
    return batch.parts ? framesOfParts(batch, true) : cutFragments(batch.framed(compressedFrames));
  }

  private readOn(): void {
    while (!this.isWaitingForTurn && (this.isWanted || this.input !== "open")) {
      const step = this.unread.shift();
      if (!step) return;
      step();
    }
  }

  private waitForTurn(): void {
    if (this.isWaitingForTurn) return;
    this.isWaitingForTurn = true;
    this.readSocket(false);
    setImmediate(() => {
      this.isWaitingForTurn = false;
      this.bytesSinceTurn = 0;
      this.readOn();
      if (!this.isWaitingForTurn) this.readSocket(this.isWanted);
    });
  }

  /** After the last message the socket must be read, or its end would go unnoticed. */
  private readSocket(reading: boolean): void {
    super.setReading(reading || this.bitReader.isStopped);
  }

  private receive(message: Buffer, isCompressed: boolean, isBinary: boolean): void {
    if (this.input === "refused") return;
    let bytes: Buffer | undefined;
    try {
      bytes = isCompressed ? inflate(message, this.maxFrameBytes - this.unwantedBytes) : message;
    } catch {
      return this.refuse(CloseCode.BadData, DAMAGED);
    }
    if (!bytes) return this.refuse(CloseCode.TooBig, this.unwantedBytes > 0 ? LEFT_TOO_MUCH : this.tooBigReason);
    if (!isBinary && !isUtf8(bytes)) return this.refuse(CloseCode.BadData, "A text frame is not valid UTF-8.");
    if (!this.isWanted) this.unwantedBytes += bytes.length;
    this.bytesSinceTurn += bytes.length;
    if (this.bytesSinceTurn > BYTES_PER_TURN) this.waitForTurn();
    this.owner.onData(this, bytes);
  }

  private refuse(code: number, reason: string): void {
    this.input = "refused";
    this.setReading(true);
    this.webSocket.close(code, reason);
    this.owner.onTransportEnd(this, true, new Error(reason));
  }
}
