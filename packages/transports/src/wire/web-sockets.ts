import type { IncomingMessage } from "node:http";
import { WebSocketServer } from "ws";
import type { Exchange } from "../http/exchange.ts";
import type { ConnectionSettings } from "../settings.ts";
import { CompressedTransport } from "./compressed-transport.ts";
import { acceptOffer } from "./permessage-deflate.ts";
import { enableTcpKeepAlive, TCP_IDLE_MS } from "./tcp-keep-alive.ts";
import { LINGER_MS, type Transport, type TransportOwner } from "./transport.ts";
import { OwnedSocket, WebSocketTransport } from "./web-socket-transport.ts";

const NO_BYTES = Buffer.alloc(0);

/** Completes upgrades. ws does the handshake, the reading and the closing. */
export class WebSocketAcceptor {
  private readonly plainServer: WebSocketServer;
  /** It hands on messages that are still compressed, and so cannot check their text. */
  private readonly compressedServer: WebSocketServer | undefined;
  private readonly tooBigReason: string;
  private extraHeaders: readonly string[] = [];

  constructor(private readonly settings: ConnectionSettings) {
    this.tooBigReason = `A frame is larger than ${settings.maxFrameBytes} bytes (maxFrameBytes).`;
    this.plainServer = this.createServer(false);
    this.compressedServer = settings.compression ? this.createServer(true) : undefined;
  }

  /** Gives `undefined` when ws has refused the request or its client has left. */
  accept(owner: TransportOwner, exchange: Exchange): Transport | undefined {
    const { method, headers, upgradeHeaders = [] } = exchange.request;
    const { maxFrameBytes, keepAliveMs } = this.settings;
    const extension = this.compressedServer && acceptOffer(headers["sec-websocket-extensions"] ?? "");
    const server = (extension && this.compressedServer) || this.plainServer;
    const socket = exchange.upgrade();
    let transport: Transport | undefined;
    this.extraHeaders = extension ? [...upgradeHeaders, `Sec-WebSocket-Extensions: ${extension}`] : upgradeHeaders;
    // Without `verifyClient`, ws calls back before it returns, and reads only these parts of the request.
    server.handleUpgrade({ method, headers } as IncomingMessage, socket, NO_BYTES, (webSocket) => {
      const parts = [owner, socket, webSocket as OwnedSocket, this.tooBigReason] as const;
      transport = extension ? new CompressedTransport(...parts, maxFrameBytes) : new WebSocketTransport(...parts);
      // TCP keep-alive starts after `TCP_IDLE_MS` of silence, so it is useless when pings are more frequent than that.
      if (keepAliveMs > TCP_IDLE_MS) enableTcpKeepAlive(socket);
    });
    return transport;
  }

  private createServer(skipUTF8Validation: boolean): WebSocketServer {
    const limits = { maxPayload: this.settings.maxFrameBytes, closeTimeout: LINGER_MS, skipUTF8Validation };
    const options = { ...limits, noServer: true, clientTracking: false, WebSocket: OwnedSocket };
    return new WebSocketServer({ ...options, handleProtocols: () => false }).on("headers", (headers) =>
      headers.push(...this.extraHeaders),
    );
  }
}
