import { once } from "node:events";
import { Agent, type IncomingMessage, request } from "node:http";
import { connect } from "node:net";
import { buffer, text } from "node:stream/consumers";
import { connect as connectSecurely } from "node:tls";
import type { Dialect, Payload, Splitter } from "./dialects.ts";
import { compressedFrame, frame, payloadReader } from "./frames.ts";

export type TransportName = "WebSockets" | "ServerSentEvents" | "LongPolling";

/** Every message that carries the benchmark's note is longer than this, and every other one is shorter. */
const NOTE_BYTES = 80;
const readBuffer = Buffer.allocUnsafe(256 * 1024);

/** A lean client: it counts messages without decoding them, so that the server is what is measured. */
export class Client {
  /** Hears how many notes one read brought. */
  onNotes: (count: number) => void = () => {};
  write: (bytes: Buffer) => void = () => {};
  close: () => void = () => {};
  private readonly split: Splitter;
  private notes = 0;
  private isOpen = false;
  private onReply: (() => void) | undefined;
  private isWebSocket = true;

  constructor(
    readonly dialect: Dialect,
    noteBytes = NOTE_BYTES,
  ) {
    this.split = dialect.splitter((size) => {
      if (this.isOpen && size >= noteBytes) this.notes++;
      else if (this.isOpen && size === dialect.pingSize) this.onPing();
      else this.onReply?.();
    });
  }

  /** The bytes that `write` takes for these payloads. */
  prepare(...payloads: Payload[]): Buffer {
    const wrap = (payload: Payload): Buffer => {
      if (!this.isWebSocket) return Buffer.from(payload);
      return this.dialect.isCompressed ? compressedFrame(payload as string) : frame(payload, true);
    };
    return Buffer.concat(payloads.map(wrap));
  }

  async open(port: number, transport: TransportName = "WebSockets"): Promise<this> {
    this.isWebSocket = transport === "WebSockets";
    await (this.isWebSocket ? this.openSocket(port) : this.openHttp(port, transport));
    await this.exchange(this.dialect.hello);
    this.isOpen = true;
    return this;
  }

  /** Sends, and waits for the next message that is not a note. */
  exchange(payload: Payload): Promise<void> {
    this.write(this.prepare(payload));
    return this.nextReply();
  }

  private nextReply(): Promise<void> {
    return new Promise((resolve) => {
      this.onReply = resolve;
    });
  }

  private onPing(): void {
    if (this.dialect.pong) this.write(this.prepare(this.dialect.pong));
  }

  private report(): void {
    const { notes } = this;
    this.notes = 0;
    if (notes > 0) this.onNotes(notes);
  }

  private async openSocket(port: number): Promise<void> {
    const read = payloadReader(this.split, () => this.notes++);
    let isUpgraded = false;
    const callback = (size: number): boolean => {
      const chunk = readBuffer.subarray(0, size);
      read(isUpgraded ? chunk : chunk.subarray(chunk.indexOf("\r\n\r\n") + 4));
      // Socket.IO speaks first. SignalR waits for the client.
      if (!isUpgraded && !this.dialect.isSocketIo) this.onReply?.();
      isUpgraded = true;
      this.report();
      return true;
    };
    const { trust: secureContext, isCompressed } = this.dialect;
    const options = { port, host: "127.0.0.1", onread: { buffer: readBuffer, callback } };
    const socket = (secureContext ? connectSecurely({ ...options, secureContext }) : connect(options)).setNoDelay();
    this.write = (bytes) => socket.write(bytes);
    // A reset leaves no port waiting, but TLS sockets cannot send one.
    this.close = () => (secureContext ? socket.destroy() : socket.resetAndDestroy());
    const path = this.dialect.isSocketIo ? "/socket.io/?EIO=4&transport=websocket" : "/hub";
    const key = "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\nSec-WebSocket-Version: 13";
    const offer = isCompressed ? "Sec-WebSocket-Extensions: permessage-deflate; client_max_window_bits\r\n" : "";
    socket.write(
      `GET ${path} HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n${key}\r\n${offer}\r\n`,
    );
    await this.nextReply();
  }

  private async openHttp(port: number, transport: TransportName): Promise<void> {
    const agent = new Agent({ keepAlive: true });
    const send = async (path: string, method: string, body?: Buffer, headers = {}): Promise<IncomingMessage> =>
      (await once(request({ agent, port, host: "127.0.0.1", path, method, headers }).end(body), "response"))[0];
    let path = "/socket.io/?EIO=4&transport=polling";
    if (this.dialect.isSocketIo) path += `&sid=${JSON.parse((await text(await send(path, "GET"))).slice(1)).sid}`;
    else path = `/hub?id=${JSON.parse(await text(await send("/hub/negotiate", "POST"))).connectionId}`;
    // A failed request shows as a short count. After `close`, failures are expected.
    this.write = (bytes) =>
      void send(path, "POST", bytes).then(
        (response) => response.resume(),
        () => {},
      );
    this.close = () => agent.destroy();
    const take = (bytes: Buffer): void => {
      if (bytes.length > 0) this.split(bytes, true);
      this.report();
    };
    if (transport === "ServerSentEvents") {
      return void (await send(path, "GET", undefined, { Accept: "text/event-stream" }))
        .on("data", take)
        .on("error", () => {});
    }
    if (!this.dialect.isSocketIo) await buffer(await send(path, "GET"));
    const poll = async (): Promise<void> => {
      for (let response = await send(path, "GET"); response.statusCode === 200; response = await send(path, "GET")) {
        take(await buffer(response));
      }
    };
    poll().catch(() => {});
  }
}

/** Opens clients a hundred at a time, which stays within the listen backlog. */
export async function openMany(count: number, open: (index: number) => Promise<Client>): Promise<Client[]> {
  const clients: Client[] = [];
  while (clients.length < count) {
    const wave = Array.from({ length: Math.min(100, count - clients.length) }, (_, index) =>
      open(clients.length + index),
    );
    clients.push(...(await Promise.all(wave)));
  }
  return clients;
}
