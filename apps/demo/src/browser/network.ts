// The network behind the "Go offline" switch. An application needs none of this: the client sees a real outage here.
import { DefaultHttpClient, type HttpRequest, type HttpResponse, NullLogger } from "@microsoft/signalr";

/** For each open socket, event stream and request, the way to break it. */
const cutters = new Set<() => void>();
let isCut = false;

export function setOffline(offline: boolean): void {
  isCut = offline;
  if (!offline) return void dispatchEvent(new Event("online"));
  for (const cut of [...cutters]) cut();
  cutters.clear();
}

/** Runs `cut` when the page goes offline, or very soon if it is. Returns the way to call that off. */
function whenOffline(cut: () => void): () => void {
  if (isCut) queueMicrotask(cut);
  else cutters.add(cut);
  return () => void cutters.delete(cut);
}

/**
 * A browser's `close()` tells the server goodbye, which a lost network never does. So a cut socket is left open, but
 * loses everything in both directions for good, and reports that it has broken.
 */
export class SwitchedSocket extends WebSocket {
  private isBroken = false;

  constructor(url: string) {
    super(url);
    const forget = whenOffline(() => {
      this.isBroken = true;
      if (this.readyState === WebSocket.CONNECTING) this.close();
      else this.dispatchEvent(new CloseEvent("close", { code: 1006 }));
    });
    this.addEventListener("close", forget);
    this.addEventListener("message", (event) => this.isBroken && event.stopImmediatePropagation());
  }

  override send(data: Parameters<WebSocket["send"]>[0]): void {
    if (!this.isBroken) super.send(data);
  }
}

export class SwitchedHttpClient extends DefaultHttpClient {
  constructor() {
    super(NullLogger.instance);
  }

  override async send(request: HttpRequest): Promise<HttpResponse> {
    if (isCut) throw new Error("The page is offline.");
    const abortSignal: HttpRequest["abortSignal"] = { aborted: request.abortSignal?.aborted ?? false, onabort: null };
    const abort = (): void => abortSignal.onabort?.();
    if (request.abortSignal) request.abortSignal.onabort = abort;
    return super.send({ ...request, abortSignal }).finally(whenOffline(abort));
  }
}

// The client has no public option for this class, and takes the page's.
globalThis.EventSource = class extends EventSource {
  private readonly forget = whenOffline(() => {
    this.dispatchEvent(new Event("error"));
    this.close();
  });

  override close(): void {
    this.forget();
    super.close();
  }
};
