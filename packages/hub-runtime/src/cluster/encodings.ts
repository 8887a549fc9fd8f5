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
import { asBuffer } from "@hubwire/transports";
import type { HubSettings } from "../server/settings.ts";
import { Broadcast } from "../targets/broadcast.ts";
import type { Invocation } from "./aspnet-format.ts";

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
  write(call: Broadcast): Invocation["encodings"] {
    const encodings: Record<string, Uint8Array> = {};
    for (const protocol of this.served) {
      const payload = call.packetFor(protocol)?.payload;
      if (payload === undefined) throw call.failure;
      encodings[protocol.name] = typeof payload === "string" ? Buffer.from(payload) : payload;
    }
    return encodings;
  }

  /** For a recipient whose protocol the sender did not write, the call is translated from one that it did. */
  read({ encodings, stamp }: Invocation): Broadcast {
    const written = this.readable.filter(({ name }) => Object.hasOwn(encodings, name));
    const decode = ({ name }: HubProtocol): HubMessage =>
      this.decode(name, encodings[name] as Uint8Array, MessageType.Invocation);
    if (written.length === 0) throw new TypeError("The call is in no protocol that this hub knows.");
    // Without a stamp it could be from anybody, and garbage would make every recipient drop its connection.
    if (!stamp) written.forEach(decode);
    return new Broadcast((encoder) => {
      // What an ASP.NET Core node wrote is in PascalCase already.
      const wanted = !stamp && encoder === pascalCaseMessagePack ? messagePackProtocol : encoder;
      const protocol = written.find((candidate) => candidate === wanted);
      if (!protocol) return encoder.encode(decode(written[0] as HubProtocol));
      const bytes = asBuffer(encodings[protocol.name] as Uint8Array);
      // A copy, lest a slow recipient pin all that was read from Redis together with it.
      return protocol.transferFormat === "Text" ? bytes.toString() : Buffer.from(bytes);
    });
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
