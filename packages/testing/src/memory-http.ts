import { Duplex } from "node:stream";
import { DONE } from "@hubwire/support";
import { HttpClient, type HttpRequest, HttpResponse } from "@microsoft/signalr";

/** Hands a stream to the server. Resolves to the connection's id, or rejects with the reason for a refusal. */
export type Accept = (stream: Duplex) => Promise<string>;

/**
 * Answers the client's long polls from a stream in memory. Long polling is the one transport on which the client
 * sets no timers, so a test can move a fake clock as far as it likes.
 */
export class MemoryHttpClient extends HttpClient {
  /** Why the server refused the latest start. The client reports that only inside a longer text. */
  refusal: unknown;
  private readonly links = new Map<string | null, Link>();

  constructor(private readonly accept: Accept) {
    super();
  }

  async send(request: HttpRequest): Promise<HttpResponse> {
    const link = this.links.get(new URL(String(request.url)).searchParams.get("id"));
    if (!link) return this.negotiate();
    if (request.method === "GET") return link.poll(request);
    const { content = "" } = request;
    if (request.method === "DELETE") link.stream.push(null);
    else link.stream.push(typeof content === "string" ? Buffer.from(content) : Buffer.from(content));
    return new HttpResponse(200);
  }

  private async negotiate(): Promise<HttpResponse> {
    const link = new Link();
    try {
      const connectionId = await this.accept(link.stream);
      this.links.set(connectionId, link);
      const availableTransports = [{ transport: "LongPolling", transferFormats: ["Text", "Binary"] }];
      return new HttpResponse(200, "OK", JSON.stringify({ connectionId, availableTransports }));
    } catch (error) {
      this.refusal = error;
      throw error;
    }
  }
}

/** The server's stream for one connection, and what the server has written to it since the last poll. */
class Link {
  readonly stream: Duplex;
  private readonly unread: Buffer[] = [];
  private hasBeenPolled = false;
  private wake: (() => void) | undefined;

  constructor() {
    this.stream = new Duplex({
      read() {},
      write: (chunk: Buffer, _encoding, done) => {
        this.unread.push(chunk);
        // The client needs whole messages. The server writes all pieces of a large one before any promise continues.
        DONE.then(() => this.wake?.());
        done();
      },
    });
    this.stream.on("finish", () => this.wake?.()).on("close", () => this.wake?.());
  }

  async poll({ abortSignal, responseType }: HttpRequest): Promise<HttpResponse> {
    // The client counts as connected once its first poll has returned.
    if (!this.hasBeenPolled) {
      this.hasBeenPolled = true;
      return new HttpResponse(200);
    }
    while (this.unread.length === 0) {
      if (!this.stream.writable || abortSignal?.aborted) return new HttpResponse(204);
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        if (abortSignal) abortSignal.onabort = resolve;
      });
    }
    const bytes = Buffer.concat(this.unread.splice(0));
    return new HttpResponse(200, "OK", responseType === "arraybuffer" ? new Uint8Array(bytes).buffer : String(bytes));
  }
}
