// A call crosses the backplane already encoded, once for each protocol, and is passed on to clients as it came.
import { Buffer } from "node:buffer";
import {
  type HubMessage,
  type HubProtocol,
  jsonProtocol,
  MessageType,
  messagePackProtocol,
  pascalCaseMessagePack,
} from "@hubwire/hub-protocol";
import type { HubSettings } from "@hubwire/hub-runtime";
import { Broadcast } from "@hubwire/hub-runtime/delivery";
import { asBuffer } from "@hubwire/support";
import type { Encoded, Invocation } from "./aspnet-format.ts";

/** The sending node has applied its own limits. */
const ANY_SIZE = { maxMessageBytes: Number.POSITIVE_INFINITY, maxDepth: 256 };

export class Encodings {
  private readonly served: readonly HubProtocol[];
  private readonly readable: HubProtocol[];

  constructor({ protocols, pascalCaseForDotNet }: HubSettings) {
    this.served = pascalCaseForDotNet ? [...protocols, pascalCaseMessagePack] : protocols;
    this.readable = [...new Set([jsonProtocol, messagePackProtocol, ...this.served])];
  }

  /** Throws if the call cannot be encoded. */
  write(call: Broadcast): Encoded[] {
    return this.served.map((protocol) => {
      const packet = call.packetFor(protocol);
      if (!packet) throw call.failure;
      return { protocol: protocol.name, payload: packet.payload, size: packet.size };
    });
  }

  /** For a recipient whose protocol the sender did not write, the call is translated from one that it did. */
  read({ encodings, stamp }: Invocation): Broadcast {
    // Without a stamp it could be from anybody, and garbage would make every recipient drop its connection.
    if (!stamp) for (const protocol of this.writtenIn(encodings)) this.decodeCall(protocol, encodings);
    return new Broadcast((encoder) => {
      // What an ASP.NET Core node wrote is in PascalCase already.
      const wanted = (!stamp && encoder === pascalCaseMessagePack ? messagePackProtocol : encoder) as HubProtocol;
      if (!this.readable.includes(wanted) || !Object.hasOwn(encodings, wanted.name)) {
        return encoder.encode(this.decodeCall(this.writtenIn(encodings)[0] as HubProtocol, encodings));
      }
      const bytes = asBuffer(encodings[wanted.name] as Uint8Array);
      // A copy, lest a slow recipient pin all that was read from Redis together with it.
      return wanted.transferFormat === "Text" ? bytes.toString() : Buffer.from(bytes);
    });
  }

  private writtenIn(encodings: Invocation["encodings"]): HubProtocol[] {
    const written = this.readable.filter(({ name }) => Object.hasOwn(encodings, name));
    if (written.length === 0) throw new TypeError("The call is in no protocol that this hub knows.");
    return written;
  }

  private decodeCall({ name }: HubProtocol, encodings: Invocation["encodings"]): HubMessage {
    return this.decode(name, encodings[name] as Uint8Array, MessageType.Invocation);
  }

  decode<Type extends HubMessage["type"]>(name: string, bytes: Uint8Array, type: Type): HubMessage & { type: Type } {
    const reader = this.readable.find((protocol) => protocol.name === name)?.createReader(ANY_SIZE);
    reader?.push(bytes);
    const message = reader?.next();
    if (message?.type !== type || reader?.bufferedBytes !== 0)
      throw new TypeError(`Expected one hub message of type ${type}.`);
    return message as HubMessage & { type: Type };
  }

  /** The protocol in which a recipient's result loses least on its way back, and that the origin can read. */
  forResultOf(encoder: unknown, { stamp }: Invocation): HubProtocol {
    if (encoder === pascalCaseMessagePack) {
      return stamp ? messagePackProtocol : { ...pascalCaseMessagePack, name: messagePackProtocol.name };
    }
    return this.readable.find((protocol) => protocol === encoder) ?? jsonProtocol;
  }
}
