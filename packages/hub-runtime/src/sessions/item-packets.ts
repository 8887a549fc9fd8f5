import { type HubProtocol, ITEM_PARTS, type StreamItemMessage } from "@hubwire/hub-protocol";
import { encodeOnce, share } from "@hubwire/support";
import { Packet, WRITE_BYTES } from "@hubwire/transports";

/** For a stream item that many clients get. Streams of one id share its packet, and all others the bytes of its value. */
export function sharedItemPacket(protocol: HubProtocol, message: StreamItemMessage): Packet {
  const { item, invocationId } = message;
  return encodeOnce(item, protocol, invocationId, () => {
    const codec = ITEM_PARTS.get(protocol);
    if (!codec) return new Packet(protocol.encode(message));
    const body = encodeOnce(item, codec, "", () => bytesIfLarge(codec.body(item)));
    const head = codec.head(invocationId, body);
    if (typeof body === "string") return new Packet(head + body + codec.tail);
    const parts = [Buffer.from(head), body, Buffer.from(codec.tail)] as const;
    if (body.length <= WRITE_BYTES) return new Packet(Buffer.concat(parts));
    return new Packet(typeof head === "string" ? "" : Buffer.alloc(0), false, parts);
  });
}

function bytesIfLarge(body: string | Buffer): string | Buffer {
  if (body.length <= WRITE_BYTES) return body;
  return share(typeof body === "string" ? Buffer.from(body) : body);
}
