import type { OutgoingHttpHeaders } from "node:http";
import { EVENT_STREAM_HEADERS, formatEvent, type Response } from "@hubwire/support";
import type { TransportName } from "../settings.ts";
import type { Batch, Framing } from "./batch.ts";
import { StreamWriter } from "./stream-writer.ts";
import { enableTcpKeepAlive } from "./tcp-keep-alive.ts";
import type { Transport, TransportOwner } from "./transport.ts";

/** The format of a response that stays open: modern or classic server-sent events, or the forever frame. */
export interface ResponseStyle {
  readonly name: TransportName;
  readonly headers: OutgoingHttpHeaders;
  /** Sent at once, since some clients count the stream as open only after its first bytes. */
  readonly opening: string;
  /** What a probe writes, where the protocol on top has no keep-alive of its own. */
  readonly keepAlive?: string;
  readonly framing: Framing;
}

const SIGNALR_EVENTS: ResponseStyle = {
  name: "ServerSentEvents",
  headers: { ...EVENT_STREAM_HEADERS, "Content-Encoding": "identity" },
  opening: ":\r\n",
  keepAlive: ":\r\n",
  framing: (batch) => Buffer.from(formatEvent(batch.text(), {}, "\r\n")),
};

/** Sends text on one response that stays open. Input comes by POST. */
export class EventStreamTransport extends StreamWriter<Response> implements Transport {
  readonly name: TransportName;

  constructor(
    owner: TransportOwner,
    response: Response,
    private readonly style: ResponseStyle = SIGNALR_EVENTS,
  ) {
    super(owner, response);
    this.name = style.name;
    response.writeHead(200, style.headers);
    response.write(style.opening);
    response.on("close", () => owner.onTransportEnd(this, false));
    enableTcpKeepAlive(response.socket);
  }

  protected override get isWritable(): boolean {
    return !this.stream.writableEnded;
  }

  write(batches: readonly Batch[]): void {
    this.writeFramed(batches, this.style.framing);
  }

  /** Only JSON comes in parts, and that has no line breaks. */
  protected override cut(batch: Batch, framing: Framing): Buffer[] {
    const pieces = super.cut(batch, framing);
    return batch.parts ? [Buffer.from("data: "), ...pieces, Buffer.from("\r\n\r\n")] : pieces;
  }

  probe(): void {
    if (this.style.keepAlive && !this.isCongested && this.isWritable) this.stream.write(this.style.keepAlive);
  }

  end(): void {
    if (!this.stream.writableEnded) this.stream.end();
  }
}
