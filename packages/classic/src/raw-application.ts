import { tooLarge } from "@hubwire/hub-protocol";
import type { RawEndpoint } from "@hubwire/hub-runtime";
import { type Encoder, RawSession, rawTextOf } from "@hubwire/hub-runtime/dialect";
import { type Response, reply } from "@hubwire/support";
import type { CloseReason } from "@hubwire/transports";
import type { Application, Channel } from "./channel.ts";
import { safeJson } from "./envelopes.ts";
import { refuse } from "./refuse.ts";

/** Added to the size of each waiting request, so that empty requests cannot pile up without limit. */
const BYTES_PER_REQUEST = 1024;
const AS_JSON_STRING: Encoder = { name: "classic", encode: (message) => safeJson(rawTextOf(message)) };

/** A raw endpoint as a PersistentConnection. */
export class RawApplication implements Application {
  private readonly session: RawSession;
  private waitingBytes = 0;

  constructor(
    channel: Channel,
    private readonly endpoint: RawEndpoint,
  ) {
    this.session = new RawSession(endpoint, channel.connection, AS_JSON_STRING, (packet) =>
      channel.post(packet.payload as string),
    );
  }

  receive(text: string, response?: Response): void {
    const bytes = Buffer.from(text);
    const { maxMessageBytes, maxQueuedBytes } = this.endpoint.settings;
    if (bytes.length > maxMessageBytes) {
      const error = tooLarge(maxMessageBytes);
      return response
        ? refuse(this.session.connection, response, 413, error.message)
        : this.session.connection.closeWithWarning("protocolError", error);
    }
    if (!response) return this.session.onData(bytes);
    // Requests cannot be paused as a socket can, so those that wait for their turn are bounded.
    if (this.waitingBytes >= maxQueuedBytes) {
      return refuse(this.session.connection, response, 429, "Too much is waiting its turn (maxQueuedBytes).");
    }
    this.waitingBytes += bytes.length + BYTES_PER_REQUEST;
    this.session.onData(bytes);
    this.session.finishWork().then(() => {
      this.waitingBytes -= bytes.length + BYTES_PER_REQUEST;
      reply(response, 200);
    });
  }

  whenStarted(): Promise<void> {
    return this.session.finishWork();
  }

  finishWork(): Promise<void> {
    return this.session.finishWork();
  }

  onClose(reason: CloseReason): void {
    this.session.onClose(reason);
  }
}
