import type { HubProtocol, InvocationMessage } from "@hubwire/hub-protocol";
import { Packet } from "@hubwire/transports";

/** The writing half of a protocol, which is all that a recipient needs. */
export interface Encoder extends Pick<HubProtocol, "name" | "encode"> {
  /** For messages that have no framing of their own, and so cannot share a frame. */
  readonly framesEachMessage?: boolean;
}

interface Encoded {
  readonly encoder: Encoder;
  readonly packet: Packet | undefined;
  readonly earlier: Encoded | undefined;
}

/** One call to clients, encoded at most once for each protocol. */
export class Broadcast {
  /** The first error met while encoding. Recipients of other protocols are served all the same. */
  failure: unknown;
  /** The size of the last encoding. */
  size = 0;
  /** How many connections on this node it was delivered to. */
  recipients = 0;
  private latest: Encoded | undefined;

  constructor(private readonly encode: (encoder: Encoder) => string | Uint8Array) {}

  static of(message: InvocationMessage): Broadcast {
    return new Broadcast((encoder) => encoder.encode(message));
  }

  packetFor(encoder: Encoder): Packet | undefined {
    for (let entry = this.latest; entry; entry = entry.earlier) if (entry.encoder === encoder) return entry.packet;
    let packet: Packet | undefined;
    try {
      packet = new Packet(this.encode(encoder), encoder.framesEachMessage);
      this.size = packet.size;
    } catch (error) {
      this.failure ??= error;
    }
    this.latest = { encoder, packet, earlier: this.latest };
    return packet;
  }
}
