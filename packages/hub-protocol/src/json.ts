import * as field from "./fields.ts";
import { RECORD_SEPARATOR, RecordSplitter } from "./framing.ts";
import { parseJson, stringifyJson } from "./json-values.ts";
import { type HubMessage, MessageType } from "./messages.ts";
import { type HubProtocol, type MessageReader, ProtocolError, type ReadLimits } from "./protocol.ts";

/** The JSON hub protocol, which every client speaks. On by default. */
export const jsonProtocol: HubProtocol = {
  name: "json",
  version: 2,
  transferFormat: "Text",
  encode: (message) => `{"type":${message.type}${fieldsAfterType(message)}}${RECORD_SEPARATOR}`,
  createReader: (limits) => new JsonReader(limits),
};

/** An absent field is left out, never null: several clients throw on null. */
function optional(name: string, value: unknown): string {
  return value === undefined ? "" : `,"${name}":${stringifyJson(value)}`;
}

function fieldsAfterType(message: HubMessage): string {
  switch (message.type) {
    case MessageType.Invocation:
    case MessageType.StreamInvocation:
      return (
        optional("invocationId", message.invocationId) +
        optional("target", message.target) +
        optional("arguments", message.arguments) +
        optional("streamIds", message.streamIds)
      );
    case MessageType.StreamItem:
      return optional("invocationId", message.invocationId) + optional("item", message.item ?? null);
    case MessageType.Completion:
      return (
        optional("invocationId", message.invocationId) +
        (message.error === undefined ? optional("result", message.result) : optional("error", message.error))
      );
    case MessageType.CancelInvocation:
      return optional("invocationId", message.invocationId);
    case MessageType.Ping:
      return "";
    case MessageType.Close:
      return optional("error", message.error) + optional("allowReconnect", message.allowReconnect || undefined);
    case MessageType.Ack:
    case MessageType.Sequence:
      return optional("sequenceId", message.sequenceId);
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
