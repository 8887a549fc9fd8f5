import { Buffer } from "node:buffer";
import * as field from "./fields.ts";
import { RECORD_SEPARATOR, RecordSplitter } from "./framing.ts";
import { parseJson } from "./json-parse.ts";
import { stringifyJson } from "./json-write.ts";
import { type HubMessage, MessageType, type StreamItemMessage } from "./messages.ts";
import { type HubProtocol, type MessageReader, ProtocolError, type ReadLimits } from "./protocol.ts";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** The JSON hub protocol, which every client speaks. On by default. */
export const jsonProtocol: HubProtocol = {
  name: "json",
  version: 2,
  transferFormat: "Text",
  encode: (message) => toJson(message) + RECORD_SEPARATOR,
  createReader: (limits) => new JsonReader(limits),
};

/** Ids and method names seldom need escapes, and calling JSON.stringify costs more than finding that out. */
function quoted(text: string): string {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code > 0x7e || code === QUOTE || code === BACKSLASH) return JSON.stringify(text);
  }
  return `"${text}"`;
}

/** An absent field is left out, never null: several clients throw on null. */
function optional(name: string, value: unknown): string {
  return value === undefined ? "" : `,"${name}":${stringifyJson(value)}`;
}

/** Text with its size in bytes. */
interface SizedText {
  readonly text: string;
  readonly size: number;
}

export const ITEM_TAIL: string = `}${RECORD_SEPARATOR}`;

let lastHead: (SizedText & { readonly id: string }) | undefined;

/** A stream's items come in long runs. `join` makes one flat string, which is quicker to copy than its parts. */
export function itemHead(id: string): SizedText {
  if (lastHead?.id === id) return lastHead;
  const text = ['{"type":2,"invocationId":', quoted(id), ',"item":'].join("");
  lastHead = { id, text, size: Buffer.byteLength(text) };
  return lastHead;
}

/** Encodes a stream item, and adds up the sizes of its parts. To measure the whole, V8 would first have to copy it. */
export function sizedJsonItem({ invocationId, item }: StreamItemMessage): SizedText {
  const head = itemHead(invocationId);
  const body = stringifyJson(item);
  return { text: head.text + body + ITEM_TAIL, size: head.size + Buffer.byteLength(body) + ITEM_TAIL.length };
}

function toJson(message: HubMessage): string {
  switch (message.type) {
    case MessageType.Invocation:
    case MessageType.StreamInvocation: {
      const { type, invocationId, target, streamIds } = message;
      const id = invocationId === undefined ? "" : `"invocationId":${quoted(invocationId)},`;
      const args = stringifyJson(message.arguments);
      return `{"type":${type},${id}"target":${quoted(target)},"arguments":${args}${optional("streamIds", streamIds)}}`;
    }
    case MessageType.StreamItem:
      return `${itemHead(message.invocationId).text}${stringifyJson(message.item)}}`;
    case MessageType.Completion: {
      const { invocationId, result, error } = message;
      if (result === undefined || error !== undefined) {
        return `{"type":3,"invocationId":${quoted(invocationId)}${optional("error", error)}}`;
      }
      return `{"type":3,"invocationId":${quoted(invocationId)},"result":${stringifyJson(result)}}`;
    }
    case MessageType.CancelInvocation:
      return `{"type":5,"invocationId":${quoted(message.invocationId)}}`;
    case MessageType.Ping:
      return '{"type":6}';
    case MessageType.Close:
      return `{"type":7${optional("error", message.error)}${optional("allowReconnect", message.allowReconnect || undefined)}}`;
    case MessageType.Ack:
    case MessageType.Sequence:
      return `{"type":${message.type},"sequenceId":${message.sequenceId}}`;
  }
}

class JsonReader extends RecordSplitter implements MessageReader {
  private readonly maxDepth: number;

  constructor(limits: ReadLimits) {
    super(limits.maxMessageBytes);
    this.maxDepth = limits.maxDepth;
  }

  next(): HubMessage | undefined {
    for (let record = this.nextRecord(); record !== undefined; record = this.nextRecord()) {
      const message = toMessage(parseJson(record, this.maxDepth, 2));
      if (message) return message;
    }
    return undefined;
  }
}

/** Gives `undefined` for a type from a later version of the protocol, which is skipped. */
function toMessage(json: unknown): HubMessage | undefined {
  if (!field.isRecord(json)) throw new ProtocolError("A message must be a JSON object.");
  const type = field.integer("type", json.type);
  switch (type) {
    case MessageType.Invocation:
    case MessageType.StreamInvocation:
      return field.call(type, json);
    case MessageType.StreamItem:
      return { type, invocationId: field.id("invocationId", json.invocationId), item: json.item ?? null };
    case MessageType.Completion:
      return field.completion(json.invocationId, json.result, json.error);
    case MessageType.CancelInvocation:
      return { type, invocationId: field.id("invocationId", json.invocationId) };
    case MessageType.Ping:
      return { type };
    case MessageType.Close:
      return field.close(json.error, json.allowReconnect);
    case MessageType.Ack:
    case MessageType.Sequence:
      return { type, sequenceId: field.integer("sequenceId", json.sequenceId) };
    default:
      return undefined;
  }
}
