import type { Readable } from "node:stream";
import { reply } from "@hubwire/support";
import type { Exchange } from "./exchange.ts";

/** Clients send one POST at a time. A few more may wait their turn. */
const MAX_WAITING_POSTS = 16;
/** How much POST data is buffered while the connection has no transport yet. Beyond it, reading pauses. */
const MAX_EARLY_BYTES = 64 * 1024;

interface Receiver {
  readonly state: "negotiated" | "open" | "closing" | "gone";
  readonly isReading: boolean;
  receive(bytes: Uint8Array): void;
}

/** Joins the bodies of a connection's POSTs into one stream of bytes, as they arrive. */
export class Posts {
  private readonly waiting: Exchange[] = [];
  private current: Readable | undefined;
  private early: Buffer[] = [];
  private earlyBytes = 0;

  constructor(private readonly connection: Receiver) {}

  accept(exchange: Exchange): void {
    if (this.waiting.length >= MAX_WAITING_POSTS) {
      return reply(exchange.response, 429, "Too many POSTs are open on this connection. Send one at a time.");
    }
    this.waiting.push(exchange);
    this.startNext();
  }

  /** Called when the connection opens, reads again, or ends. */
  resume(): void {
    this.earlyBytes = 0;
    for (const chunk of this.early.splice(0)) this.connection.receive(chunk);
    if (!this.mustWait) this.current?.resume();
  }

  private get mustWait(): boolean {
    return this.earlyBytes > MAX_EARLY_BYTES || (this.connection.state === "open" && !this.connection.isReading);
  }

  private startNext(): void {
    if (this.current) return;
    const exchange = this.waiting.shift();
    if (!exchange) return;
    const body = exchange.body();
    // Node reads a cancelled HTTP/2 request to its end, rather than destroy it.
    if (body.destroyed || body.readableEnded) return this.startNext();
    this.current = body;
    const finish = (status: number): void => {
      if (this.current !== body) return;
      this.current = undefined;
      reply(exchange.response, status);
      this.startNext();
    };
    body.on("end", () => finish(200));
    body.on("close", () => finish(400));
    body.on("data", (chunk: Buffer) => {
      if (this.connection.state === "negotiated") {
        this.early.push(chunk);
        this.earlyBytes += chunk.length;
      } else this.connection.receive(chunk);
      if (this.mustWait) body.pause();
    });
    if (this.mustWait) body.pause();
  }
}
