import {
  type HubProtocol,
  ITEM_PARTS,
  type ItemParts,
  jsonProtocol,
  type StreamItemMessage,
  sizedJsonItem,
} from "@hubwire/hub-protocol";
import { encodeOnce, isShared, share } from "@hubwire/support";
import { MAX_BATCH_BYTES, Packet } from "@hubwire/transports";

const NO_BYTES = Buffer.alloc(0);

export function itemPacket(protocol: HubProtocol, message: StreamItemMessage): Packet {
  if (isShared(message.item)) return sharedItemPacket(protocol, message);
  if (protocol !== jsonProtocol) return new Packet(protocol.encode(message));
  const { text, size } = sizedJsonItem(message);
  return new Packet(text, false, undefined, size);
}

/** For a stream item that many clients get. Streams of one id share a small item's packet, and all a large one's body. */
function sharedItemPacket(protocol: HubProtocol, message: StreamItemMessage): Packet {
  const small = encodeOnce(message.item, protocol, message.invocationId, () => packetIfSmall(protocol, message));
  if (small) return small;
  const codec = ITEM_PARTS.get(protocol) as ItemParts;
  const body = bodyOf(message.item, codec) as Buffer;
  const head = codec.head(message.invocationId, body);
  return new Packet(typeof head === "string" ? "" : NO_BYTES, false, [
    Buffer.from(head),
    body,
    Buffer.from(codec.tail),
  ]);
}

function packetIfSmall(protocol: HubProtocol, message: StreamItemMessage): Packet | undefined {
  const codec = ITEM_PARTS.get(protocol);
  if (!codec) return new Packet(protocol.encode(message));
  const body = bodyOf(message.item, codec);
  if (body.length >= MAX_BATCH_BYTES) return undefined;
  const head = codec.head(message.invocationId, body);
  return new Packet(typeof body === "string" ? head + body + codec.tail : Buffer.concat([head as Buffer, body]));
}

/** Large text is given as bytes. */
function bodyOf(item: unknown, codec: ItemParts): string | Buffer {
  return encodeOnce(item, codec, "", () => {
    const body = codec.body(item);
    if (Buffer.byteLength(body) < MAX_BATCH_BYTES) return body;
    return share(typeof body === "string" ? Buffer.from(body) : body);
  });
}
