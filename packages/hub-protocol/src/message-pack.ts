import { camelCaseKeys, pascalCase } from "./dotnet-names.ts";
import * as field from "./fields.ts";
import { VarintSplitter } from "./framing.ts";
import { Unpacker } from "./message-pack-parse.ts";
import { pack } from "./message-pack-write.ts";
import { type HubMessage, MessageType } from "./messages.ts";
import { type HubProtocol, type MessageReader, ProtocolError, type ReadLimits } from "./protocol.ts";

const ResultKind = { Error: 1, Void: 2, Value: 3 } as const;
const NO_HEADERS = {};

/** The MessagePack hub protocol: binary, so not for server-sent events. On by default. */
export const messagePackProtocol: HubProtocol = {
  name: "messagepack",
  version: 2,
  transferFormat: "Binary",
  encode: (message) => pack(toArray(message), true),
  createReader: (limits) => new MessagePackReader(limits),
};

/**
 * MessagePack for .NET clients, which match property names case-sensitively. No client asks for this protocol by name:
 * the name only tells this encoding from plain MessagePack on the backplane.
 */
export const pascalCaseMessagePack: HubProtocol = {
  ...messagePackProtocol,
  name: "messagepack+pascal",
  encode: (message) => pack(toArray(message), true, pascalCase),
  createReader: (limits) => new CamelCaseResultReader(limits),
};

function toArray(message: HubMessage): unknown[] {
  const { type } = message;
  switch (type) {
    case MessageType.Invocation:
    case MessageType.StreamInvocation:
      return [
        type,
        NO_HEADERS,
        message.invocationId ?? null,
        message.target,
        message.arguments,
        message.streamIds ?? [],
      ];
    case MessageType.StreamItem:
      return [type, NO_HEADERS, message.invocationId, message.item];
    case MessageType.Completion:
      if (message.error !== undefined) return [type, NO_HEADERS, message.invocationId, ResultKind.Error, message.error];
      if (message.result === undefined) return [type, NO_HEADERS, message.invocationId, ResultKind.Void];
      return [type, NO_HEADERS, message.invocationId, ResultKind.Value, message.result];
    case MessageType.CancelInvocation:
      return [type, NO_HEADERS, message.invocationId];
    case MessageType.Ping:
      return [type];
    case MessageType.Close:
      return [type, message.error, message.allowReconnect === true];
    case MessageType.Ack:
    case MessageType.Sequence:
      return [type, message.sequenceId];
  }
}

class MessagePackReader extends VarintSplitter implements MessageReader {
  private readonly maxDepth: number;

  constructor(limits: ReadLimits) {
    super(limits.maxMessageBytes);
    this.maxDepth = limits.maxDepth;
  }

  next(): HubMessage | undefined {
    for (let frame = this.nextFrame(); frame !== undefined; frame = this.nextFrame()) {
      const message = toMessage(frame);
      if (message) return message;
    }
    return undefined;
  }

  protected parse(bytes: Buffer, start: number, end: number): unknown {
    return new Unpacker(bytes, start, end, this.maxDepth, "copy").read(-2);
  }
}

/**
 * Converts the keys of client results to camelCase. Arguments and upload items are matched to their schemas' spelling
 * later, but a client result has no schema.
 */
class CamelCaseResultReader extends MessagePackReader {
  override next(): HubMessage | undefined {
    const message = super.next();
    return message?.type === MessageType.Completion ? { ...message, result: camelCaseKeys(message.result) } : message;
  }
}

/** Gives `undefined` for a type from a later version of the protocol, which is skipped. */
function toMessage(array: unknown): HubMessage | undefined {
  if (!Array.isArray(array)) throw new ProtocolError("A message must be a MessagePack array.");
  const type = field.integer("type", array[0]);
  switch (type) {
    case MessageType.Invocation:
    case MessageType.StreamInvocation: {
      const [, headers, invocationId, target, args, streamIds] = array;
      return field.call(type, { headers, invocationId, target, arguments: args, streamIds });
    }
    case MessageType.StreamItem:
      return { type, invocationId: field.id("invocationId", array[2]), item: array[3] ?? null };
    case MessageType.Completion:
      return toCompletion(array[2], array[3], array[4]);
    case MessageType.CancelInvocation:
      return { type, invocationId: field.id("invocationId", array[2]) };
    case MessageType.Ping:
      return { type };
    case MessageType.Close:
      return field.close(array[1], array[2]);
    case MessageType.Ack:
    case MessageType.Sequence:
      return { type, sequenceId: field.integer("sequenceId", array[1]) };
    default:
      return undefined;
  }
}

function toCompletion(id: unknown, kind: unknown, value: unknown): HubMessage {
  if (kind === ResultKind.Error) return field.completion(id, undefined, value);
  if (kind === ResultKind.Void) return field.completion(id, undefined, undefined);
  if (kind === ResultKind.Value) return field.completion(id, value, undefined);
  throw new ProtocolError("A Completion's result kind must be 1 (error), 2 (none) or 3 (value).");
}
