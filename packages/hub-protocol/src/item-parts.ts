// A stream item in parts, so that streams with different ids can share the encoding of its value.
import { pascalCase } from "./dotnet-names.ts";
import { MAX_PREFIX_BYTES, writeLengthPrefix } from "./framing.ts";
import { ITEM_TAIL, itemHead, jsonProtocol } from "./json.ts";
import { stringifyJson } from "./json-write.ts";
import { messagePackProtocol, pascalCaseMessagePack } from "./message-pack.ts";
import { pack, type Rename } from "./message-pack-write.ts";
import { MessageType } from "./messages.ts";
import type { HubProtocol } from "./protocol.ts";

export interface ItemParts {
  body(item: unknown): string | Buffer;
  head(invocationId: string, body: string | Buffer): string | Buffer;
  readonly tail: string;
}

function inMessagePack(rename?: Rename): ItemParts {
  return {
    body: (item) => pack(item, false, rename),
    head(invocationId, body) {
      // The last byte is the `null` that stands in for the item.
      const fields = pack([MessageType.StreamItem, {}, invocationId, null]).subarray(0, -1);
      const head = Buffer.concat([Buffer.alloc(MAX_PREFIX_BYTES), fields]);
      return head.subarray(writeLengthPrefix(head, MAX_PREFIX_BYTES, head.length + body.length));
    },
    tail: "",
  };
}

const IN_JSON: ItemParts = { body: stringifyJson, head: (id) => itemHead(id).text, tail: ITEM_TAIL };

/** A custom protocol has none. */
export const ITEM_PARTS: ReadonlyMap<HubProtocol, ItemParts> = new Map([
  [jsonProtocol, IN_JSON],
  [messagePackProtocol, inMessagePack()],
  [pascalCaseMessagePack, inMessagePack(pascalCase)],
]);
