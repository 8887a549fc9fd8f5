import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { WebSocket, WebSocketServer } from "ws";
import type { Exchange } from "../http/exchange.ts";
import type { ConnectionSettings } from "../settings.ts";
import type { Batch } from "./batch.ts";
import { StreamWriter, slices, WRITE_BYTES } from "./stream-writer.ts";
import { enableTcpKeepAlive, TCP_IDLE_MS } from "./tcp-keep-alive.ts";
import { LINGER_MS, type Transport, type TransportOwner } from "./transport.ts";

const CloseCode = { Normal: 1000, NoCloseFrame: 1006, TooBig: 1009 } as const;
const Opcode = { Continuation: 0, Text: 1, Binary: 2 } as const;
const FINAL = 0x80;
const MAX_HEADER_BYTES = 10;
const NO_BYTES = Buffer.alloc(0);

function headerSize(size: number): number {
  return size < 126 ? 2 : size < 65_536 ? 4 : MAX_HEADER_BYTES;
}

/** RFC 6455, 5.2. */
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

/** Frames by hand, so that all recipients of a batch share one buffer and each costs one write. */
function webSocketFrame(batch: Batch): Buffer {
  const frame = batch.toBuffer(headerSize(batch.size));
  writeHeader(frame, FINAL | (batch.isText ? Opcode.Text : Opcode.Binary), batch.size);
  return frame;
}

/** A large batch as one message of several frames, so that ws can put its pongs between our writes. */
function webSocketFragments(batch: Batch): Buffer {
  const parts = slices(batch.toBuffer()).flatMap((payload, index, all) => {
    const header = Buffer.allocUnsafe(headerSize(payload.length));
    const opcode = index > 0 ? Opcode.Continuation : batch.isText ? Opcode.Text : Opcode.Binary;
    writeHeader(header, (index === all.length - 1 ? FINAL : 0) | opcode, payload.length);
    return [header, payload];
  });
  return Buffer.concat(parts);
}

/** Hands its events straight to the transport, which spares each connection four listeners and their closures. */
class OwnedSocket extends WebSocket {
  transport: WebSocketTransport | undefined;

  override emit(event: string, ...args: unknown[]): boolean {
    this.transport?.onSocketEvent(event, args[0]);
    return true;
  }

  /** ws closes an oversized frame with a bare code; the reason tells the client which limit it met. */
  override close(code: number = CloseCode.Normal, reason?: string | Buffer): void {
    if (this.transport) this.transport.hasSentClose = true;
    super.close(code, reason ?? (code === CloseCode.TooBig ? this.transport?.tooBigReason : undefined));
  }
}

class WebSocketTransport extends StreamWriter<Duplex> implements Transport {
  /**
   * True once ws has been told to close, the only case in which ws stops while the socket is still writable. Reading
   * ws's `readyState` instead would cost each write a CPU cache miss.
   */
  hasSentClose = false;

  constructor(
    owner: TransportOwner,
    socket: Duplex,
    private readonly webSocket: OwnedSocket,
    readonly tooBigReason: string,
  ) {
    super(owner, socket);
    webSocket.transport = this;
  }

  get name(): "WebSockets" {
    return "WebSockets";
  }

  onSocketEvent(event: string, value: unknown): void {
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
    this.writeFramed(batches, webSocketFrame);
  }

  protected override get isWritable(): boolean {
    return !this.hasSentClose && this.stream.writable;
  }

  protected override cut(batch: Batch): Buffer[] {
    return slices(batch.framed(webSocketFragments), MAX_HEADER_BYTES + WRITE_BYTES);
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

/** Completes upgrades. ws does the handshake, the reading and the closing. */
export class WebSocketAcceptor {
  private readonly server: WebSocketServer;
  private readonly tooBigReason: string;
  /** TCP keep-alive starts after `TCP_IDLE_MS` of silence, so it is useless when pings are more frequent than that. */
  private readonly needsTcpKeepAlive: boolean;
  private extraHeaders: readonly string[] = [];

  constructor({ maxFrameBytes, keepAliveMs }: ConnectionSettings) {
    this.needsTcpKeepAlive = keepAliveMs > TCP_IDLE_MS;
    this.tooBigReason = `A frame is larger than ${maxFrameBytes} bytes (maxFrameBytes).`;
    const options = { noServer: true, clientTracking: false, maxPayload: maxFrameBytes, closeTimeout: LINGER_MS };
    this.server = new WebSocketServer({ ...options, WebSocket: OwnedSocket, handleProtocols: () => false });
    this.server.on("headers", (headers) => headers.push(...this.extraHeaders));
  }

  /** Gives `undefined` when ws has refused the request or its client has left. */
  accept(owner: TransportOwner, exchange: Exchange): Transport | undefined {
    const { method, headers, upgradeHeaders = [] } = exchange.request;
    const socket = exchange.upgrade();
    let transport: WebSocketTransport | undefined;
    this.extraHeaders = upgradeHeaders;
    // Without `verifyClient`, ws calls back before it returns, and reads only these parts of the request.
    this.server.handleUpgrade({ method, headers } as IncomingMessage, socket, NO_BYTES, (webSocket) => {
      transport = new WebSocketTransport(owner, socket, webSocket as OwnedSocket, this.tooBigReason);
      if (this.needsTcpKeepAlive) enableTcpKeepAlive(socket);
    });
    return transport;
  }
}
