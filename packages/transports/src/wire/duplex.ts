import { Socket } from "node:net";
import type { Duplex } from "node:stream";
import type { Batch } from "./batch.ts";
import { unframed } from "./long-polling.ts";
import { StreamWriter } from "./stream-writer.ts";
import { enableTcpKeepAlive } from "./tcp-keep-alive.ts";
import type { Transport, TransportOwner } from "./transport.ts";

/** Any stream of bytes: TCP, a Unix socket, memory. */
export class DuplexTransport extends StreamWriter<Duplex> implements Transport {
  readonly name = "Stream";

  constructor(owner: TransportOwner, stream: Duplex) {
    super(owner, stream);
    if (stream instanceof Socket) stream.setNoDelay();
    enableTcpKeepAlive(stream);
    stream.on("data", (chunk: Uint8Array | string) => {
      owner.onData(this, typeof chunk === "string" ? Buffer.from(chunk) : chunk);
    });
    stream.on("end", () => {
      this.end();
      owner.onTransportEnd(this, true);
    });
    stream.on("close", () => owner.onTransportEnd(this, false));
    stream.resume();
  }

  write(batches: readonly Batch[]): void {
    this.writeFramed(batches, unframed);
  }

  setReading(reading: boolean): void {
    if (reading) this.stream.resume();
    else this.stream.pause();
  }

  end(): void {
    if (this.stream.writable) this.stream.end();
  }
}
