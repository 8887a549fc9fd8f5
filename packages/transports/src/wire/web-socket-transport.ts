import { isUtf8 } from "node:buffer";
import type { Duplex } from "node:stream";
import { WebSocket } from "ws";
import type { Batch } from "./batch.ts";
import { StreamWriter } from "./stream-writer.ts";
import type { Transport, TransportOwner } from "./transport.ts";
import { cutFragments, framesOfParts, plainFragments, plainFrame } from "./web-socket-frames.ts";

export const CloseCode = { Normal: 1000, NoCloseFrame: 1006, BadData: 1007, TooBig: 1009 } as const;

/** Hands its events straight to the transport, which spares each connection four listeners and their closures. */
export class OwnedSocket extends WebSocket {
  transport: WebSocketTransport | undefined;

  override emit(event: string, ...args: unknown[]): boolean {
    this.transport?.onSocketEvent(event, args[0], args[1] === true);
    return true;
  }

  /** ws closes an oversized frame with a bare code; the reason tells the client which limit it met. */
  override close(code: number = CloseCode.Normal, reason?: string | Buffer): void {
    if (this.transport) this.transport.hasSentClose = true;
    // ws echoes a client's reason, and on a compressed socket it has not checked that text.
    if (Buffer.isBuffer(reason) && !isUtf8(reason)) return super.close(CloseCode.BadData);
    super.close(code, reason ?? (code === CloseCode.TooBig ? this.transport?.tooBigReason : undefined));
  }
}

export class WebSocketTransport extends StreamWriter<Duplex> implements Transport {
  /**
   * True once ws has been told to close, the only case in which ws stops while the socket is still writable. Reading
   * ws's `readyState` instead would cost each write a CPU cache miss.
   */
  hasSentClose = false;

  constructor(
    owner: TransportOwner,
    socket: Duplex,
    protected readonly webSocket: OwnedSocket,
    readonly tooBigReason: string,
  ) {
    super(owner, socket);
    webSocket.transport = this;
  }

  get name(): "WebSockets" {
    return "WebSockets";
  }

  onSocketEvent(event: string, value: unknown, _isBinary: boolean): void {
    if (event === "message") this.owner.onData(this, value as Buffer);
    else if (event === "pong") this.owner.onPong(this);
    else if (event === "close") this.owner.onTransportEnd(this, value !== CloseCode.NoCloseFrame);
    else if (event === "error") {
      const error = value as Error & { code?: string };
      const isTooBig = error.code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH";
      if (error.code?.startsWith("WS_ERR"))
        this.owner.onTransportEnd(this, true, isTooBig ? new Error(this.tooBigReason) : error);
    }
  }

  write(batches: readonly Batch[]): void {
    this.writeFramed(batches, plainFrame);
  }

  protected override get isWritable(): boolean {
    return !this.hasSentClose && this.stream.writable;
  }

  protected override cut(batch: Batch): Buffer[] {
    return batch.parts ? framesOfParts(batch, false) : cutFragments(batch.framed(plainFragments));
  }

  /** The ping is empty because one Python client parses the payload. */
  probe(): void {
    if (this.webSocket.readyState === WebSocket.OPEN) this.webSocket.ping();
  }

  setReading(reading: boolean): void {
    if (reading) this.webSocket.resume();
    else this.webSocket.pause();
  }

  end(): void {
    this.webSocket.close(CloseCode.Normal);
  }
}
