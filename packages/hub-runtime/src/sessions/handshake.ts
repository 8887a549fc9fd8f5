import {
  HandshakeReader,
  type HandshakeRequest,
  HandshakeTooLong,
  type HubProtocol,
  handshakeResponse,
  messagePackProtocol,
  pascalCaseMessagePack,
} from "@hubwire/hub-protocol";
import {
  type CloseReason,
  type Connection,
  type ConnectionListener,
  closeReason,
  isByClient,
  Packet,
} from "@hubwire/transports";
import { withTrailer } from "../hub/error-trailer.ts";
import { HubLink } from "./hub-link.ts";
import type { ServedHub } from "./session.ts";

/** After a complete JSON object and this much silence, assume that somebody typed it and forgot the separator. */
const SEPARATOR_WAIT_MS = 1000;
const CANCELED = "Handshake was canceled.";
const MISSING_SEPARATOR = "The handshake must end with the record separator, the byte 0x1E, and so must every message.";

const SUCCESS = {
  Text: new Packet(handshakeResponse(), true),
  Binary: new Packet(Buffer.from(handshakeResponse()), true),
};

/** Listens to a new connection until it has chosen a protocol, then hands it to a `HubLink`. */
export class Handshake implements ConnectionListener {
  private readonly reader = new HandshakeReader();
  private waitedMs = 0;
  private silentMs = 0;

  constructor(
    private readonly hub: ServedHub,
    private readonly connection: Connection,
  ) {}

  onData(bytes: Uint8Array): void {
    this.silentMs = 0;
    this.reader.push(bytes);
    let request: HandshakeRequest | undefined;
    try {
      request = this.reader.next();
    } catch (error) {
      const start =
        error instanceof HandshakeTooLong ? CANCELED : "An unexpected error occurred during connection handshake.";
      return this.fail(`${start} ${(error as Error).message}`);
    }
    if (!request) return;
    const protocol = this.choose(request);
    if (typeof protocol === "string") return this.fail(protocol);
    const isStateful = this.connection.ticket.stateful === true && request.version >= 2;
    const link = new HubLink(this.hub, this.connection, this.dialectOf(protocol), protocol.name, isStateful);
    this.connection.handOver(link);
    link.start(SUCCESS[protocol.transferFormat], this.reader.takeRest());
  }

  onPingDue(): void {}

  onKnock(): void {
    this.waitedMs = 0;
    this.silentMs = 0;
  }

  onTick(elapsedMs: number): void {
    const { handshakeTimeoutMs } = this.hub.settings;
    if (this.waitedMs >= handshakeTimeoutMs || (this.silentMs >= SEPARATOR_WAIT_MS && this.reader.lacksSeparator)) {
      const cause = this.reader.bufferedBytes > 0 ? MISSING_SEPARATOR : "None came in time (handshakeTimeoutMs).";
      return this.fail(`${CANCELED} ${cause}`);
    }
    this.waitedMs += elapsedMs;
    this.silentMs += elapsedMs;
  }

  onClose(reason: CloseReason): Packet | undefined {
    // Send no handshake error on shutdown. If one reaches the JavaScript client before its handshake POST returns, it
    // becomes an unhandled rejection, which ends a Node process.
    if (isByClient(reason) || reason.code === "shutdown") return undefined;
    return new Packet(handshakeResponse(withTrailer(reason.message ?? CANCELED, undefined, this.hub.settings.logger)));
  }

  /** The protocol, or why there is none. */
  private choose({ protocol: name, version }: HandshakeRequest): HubProtocol | string {
    const protocol = this.hub.settings.protocols.find((known) => known.name.toLowerCase() === name.toLowerCase());
    if (!protocol) return `The protocol '${name}' is not supported.`;
    if (version > protocol.version) return `The server does not support version ${version} of the '${name}' protocol.`;
    if (protocol.transferFormat === "Binary" && this.connection.transportName === "ServerSentEvents") {
      return `Cannot use the '${protocol.name}' protocol on the current transport. The transport does not support 'Binary' transfer format.`;
    }
    return protocol;
  }

  private dialectOf(protocol: HubProtocol): HubProtocol {
    if (protocol !== messagePackProtocol || !this.hub.settings.pascalCaseForDotNet) return protocol;
    const { headers } = this.connection.facts;
    // In a browser, Blazor's client cannot set User-Agent.
    const agent = `${headers["x-signalr-user-agent"] ?? headers["user-agent"]}`;
    return /^Microsoft SignalR.*; \.NET/.test(agent) ? pascalCaseMessagePack : protocol;
  }

  private fail(message: string): void {
    this.connection.close(closeReason("handshakeFailed", { message }));
  }
}
