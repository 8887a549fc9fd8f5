import { EVENT_STREAM_HEADERS, formatEvent, NO_CACHE_HEADERS, type Response, reply, wasSent } from "@hubwire/support";
import type { Connection, HTTP_TRANSPORTS } from "@hubwire/transports";
import type { Batch, PollAnswers, ResponseStyle, Transport } from "@hubwire/transports/dialect";
import { envelope, isSignal, joinEnvelopes } from "./envelopes.ts";

/** Each classic transport, and the entry of the `transports` option that allows it. */
export const TRANSPORTS: ReadonlyMap<string, (typeof HTTP_TRANSPORTS)[number]> = new Map([
  ["websockets", "WebSockets"],
  ["serversentevents", "ServerSentEvents"],
  ["foreverframe", "ServerSentEvents"],
  ["longpolling", "LongPolling"],
]);

const NO_SNIFF = { "X-Content-Type-Options": "nosniff" };

function headersFor(type: "json" | "javascript"): Record<string, string> {
  return { "Content-Type": `application/${type}; charset=UTF-8`, ...NO_SNIFF, ...Object.fromEntries(NO_CACHE_HEADERS) };
}

export function replyAs(type: "json" | "javascript", response: Response, body: string): void {
  reply(response, 200, body, headersFor(type));
}

export const EVENT_STREAM: ResponseStyle = {
  name: "ServerSentEvents",
  headers: { ...EVENT_STREAM_HEADERS, ...NO_SNIFF },
  opening: formatEvent("initialized"),
  framing: (batch) => Buffer.from(formatEvent(batch.text())),
};

const scriptFraming = (batch: Batch): Buffer => Buffer.from(`<script>r(c, ${batch.text()});</script>\r\n`);

/** A page that never ends, whose scripts hand each envelope to the client in the parent window. */
export function foreverFrame(frameId: number): ResponseStyle {
  const script =
    "var ff = parent.jQuery.signalR.transports.foreverFrame;" +
    `var c = ff.getConnection('${frameId}'), r = ff.receive; ff.started(c);`;
  return {
    name: "ForeverFrame",
    headers: { ...EVENT_STREAM_HEADERS, ...NO_SNIFF, "Content-Type": "text/html; charset=UTF-8" },
    opening: `<!DOCTYPE html><html><head><title>SignalR</title><script>${script}</script></head><body>\r\n`,
    framing: scriptFraming,
  };
}

/** One long-polling request. If its answer omits or loses messages, the next poll's cursor has them sent again. */
export class Poll implements Transport {
  readonly name = "LongPolling";
  /** True while the answer is on its way out. */
  isCongested = false;
  private isWaiting = true;
  private waitedMs = 0;
  private carriedMessages = false;

  constructor(
    private readonly owner: Connection,
    private readonly response: Response,
    private readonly cursor: number,
    private readonly timeoutMs: number,
    private readonly answers: PollAnswers,
  ) {
    answers.onPoll();
    response.on("close", () => {
      this.isWaiting = false;
      this.isCongested = false;
      if (wasSent(response)) owner.onDrain(this);
    });
  }

  get isAttached(): boolean {
    return this.isWaiting || this.isCongested;
  }

  get capacity(): number {
    return this.isWaiting ? this.answers.capacity : 0;
  }

  write(batches: readonly Batch[]): void {
    const texts = batches.map((batch) => batch.text());
    const first = texts[0] as string;
    this.carriedMessages = !isSignal(first) || texts.length > 1;
    this.answer(isSignal(first) ? first : joinEnvelopes(texts.filter((text) => !isSignal(text))));
  }

  tick(elapsedMs: number): void {
    if (this.waitedMs >= this.timeoutMs) this.answerEmpty();
    this.waitedMs += elapsedMs;
  }

  /** If this poll carried messages, the connection stays until the client polls again and gets the stop signal. */
  end(): void {
    this.answerEmpty();
    if (!this.carriedMessages) this.owner.onTransportEnd(this, true);
  }

  abort(): void {
    if (this.isCongested && !this.response.writableEnded) this.response.destroy();
    this.answerEmpty();
  }

  private answerEmpty(): void {
    if (this.isWaiting) replyAs("json", this.response, envelope(this.cursor).payload as string);
    this.isWaiting = false;
  }

  private answer(body: string): void {
    this.isWaiting = false;
    if (this.response.headersSent) return;
    this.isCongested = true;
    this.answers.send(this.response, headersFor("json"), [Buffer.from(body)], () => this.owner.onDrain(this));
  }
}
