// The two protocols, for Microsoft's client. Its own would round a 64-bit integer, in both directions.
import { type HubMessage, type IHubProtocol, MessageType, TransferFormat } from "@microsoft/signalr";
import { decode, encode } from "@msgpack/msgpack";
import { readJson, writeJson } from "../exact-json.ts";

const SEPARATOR = "\x1e";
const OPTIONS = { useBigInt64: true, ignoreUndefined: true };
const Completion = { Error: 1, Void: 2, Result: 3 };

export const jsonProtocol: IHubProtocol = {
  name: "json",
  version: 1,
  transferFormat: TransferFormat.Text,
  writeMessage: (message) => writeJson(message) + SEPARATOR,
  parseMessages: (input) => `${input}`.split(SEPARATOR).flatMap((text) => (text ? (readJson(text) as HubMessage) : [])),
};

export const messagePackProtocol: IHubProtocol = {
  name: "messagepack",
  version: 1,
  transferFormat: TransferFormat.Binary,
  writeMessage(message) {
    const body = encode(fieldsOf(message), OPTIONS);
    const prefix: number[] = [];
    let rest = body.length;
    for (; rest >= 128; rest >>>= 7) prefix.push((rest & 127) | 128);
    return new Uint8Array([...prefix, rest, ...body]).buffer;
  },
  parseMessages(input) {
    const bytes = new Uint8Array(input as ArrayBuffer);
    const messages: HubMessage[] = [];
    for (let at = 0; at < bytes.length; ) {
      let length = 0;
      for (let shift = 0, byte = 128; byte >= 128; shift += 7) {
        byte = bytes[at++] ?? 0;
        length += (byte & 127) * 2 ** shift;
      }
      messages.push(messageOf(decode(bytes.subarray(at, at + length), OPTIONS) as unknown[]) as HubMessage);
      at += length;
    }
    return messages;
  },
};

function fieldsOf(message: HubMessage): unknown[] {
  const { type } = message;
  switch (type) {
    case MessageType.Invocation:
    case MessageType.StreamInvocation:
      return [type, {}, message.invocationId ?? null, message.target, message.arguments, message.streamIds ?? []];
    case MessageType.StreamItem:
      return [type, {}, message.invocationId, message.item];
    case MessageType.Completion: {
      const { invocationId, error, result } = message;
      if (error) return [type, {}, invocationId, Completion.Error, error];
      return result === undefined
        ? [type, {}, invocationId, Completion.Void]
        : [type, {}, invocationId, Completion.Result, result];
    }
    case MessageType.CancelInvocation:
      return [type, {}, message.invocationId];
    default:
      return type === MessageType.Close ? [type, null] : [type];
  }
}

function messageOf([type, second, third, fourth, fifth]: unknown[]): object {
  const invocationId = third ?? undefined;
  switch (type) {
    case MessageType.Invocation:
      return { type, invocationId, target: fourth, arguments: fifth };
    case MessageType.StreamItem:
      return { type, invocationId, item: fourth };
    case MessageType.Completion:
      return { type, invocationId, [fourth === Completion.Error ? "error" : "result"]: fifth };
    case MessageType.Close:
      return { type, error: second ?? undefined, allowReconnect: third };
    default:
      return { type };
  }
}
