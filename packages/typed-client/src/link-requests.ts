import type { HttpClient, HttpRequest, HttpResponse } from "@microsoft/signalr";
import { statusCodeOf } from "./errors.ts";
import type { Address } from "./sockets.ts";
import { unlessAborted } from "./timing.ts";

type Library = Pick<typeof import("@microsoft/signalr"), "DefaultHttpClient">;

/** What the server says of a connection. It is "down" when the server, or the node that holds it, is out of reach. */
export type Verdict = "kept" | "refused" | "down";

/** Loads Microsoft's package only on first use, because it is optional and a page may have it as a plain script. */
async function defaultHttpClient(): Promise<HttpClient> {
  const library = (globalThis as { signalR?: Library }).signalR ?? (await import("@microsoft/signalr"));
  // The connection logs its own failed requests, and a failed probe is no news.
  return new library.DefaultHttpClient({ log() {} });
}

/** One connection's HTTP requests, sent through the user's `httpClient` or Microsoft's. */
export class Requests {
  constructor(
    private client: HttpClient | undefined,
    private readonly withCredentials: boolean,
  ) {}

  getCookieString(url: string): string {
    return this.client?.getCookieString(url) ?? "";
  }

  async send(request: HttpRequest): Promise<HttpResponse> {
    this.client ??= await defaultHttpClient();
    return this.client.send(request);
  }

  async sendUnlessAborted(request: HttpRequest, signal: AbortSignal): Promise<HttpResponse> {
    const abortSignal: NonNullable<HttpRequest["abortSignal"]> = { aborted: signal.aborted, onabort: null };
    try {
      return await unlessAborted(signal, this.send({ ...request, abortSignal }));
    } finally {
      abortSignal.aborted = signal.aborted;
      if (signal.aborted) abortSignal.onabort?.();
    }
  }

  /**
   * Asks after a connection with an empty POST to its socket's address, which changes nothing. A server answers 405
   * while it keeps a WebSocket connection. A failed socket cannot tell this, since a browser hides its status.
   */
  async probe(address: Address, timeout: number, signal: AbortSignal): Promise<Verdict> {
    const url = new URL(address.url.replace(/^ws/, "http"));
    const headers = { ...address.headers };
    const token = address.headers ? undefined : url.searchParams.get("access_token");
    if (token) {
      headers.Authorization = `Bearer ${token}`;
      url.searchParams.delete("access_token");
    }
    const request = { method: "POST", url: url.href, headers, timeout, withCredentials: this.withCredentials };
    const status = await this.sendUnlessAborted(request, signal).then(
      (response) => response.statusCode,
      // Older clients reject with the status.
      statusCodeOf,
    );
    if (!status || status >= 500 || status === 408 || status === 429) return "down";
    return status === 405 ? "kept" : "refused";
  }
}
