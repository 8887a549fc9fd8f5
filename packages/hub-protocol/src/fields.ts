// Both codecs turn `unknown` fields into messages here. A null field counts as absent: Dart, Go and Python send them.
import type { CallMessage, CloseMessage, CompletionMessage } from "./messages.ts";
import { ProtocolError } from "./protocol.ts";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

export function wrongField(name: string, expected: string, value: unknown): ProtocolError {
  if (value === undefined) return new ProtocolError(`The message has no '${name}'; it needs ${expected} there.`);
  const found = value === null ? "null" : value === "" ? "empty" : Array.isArray(value) ? "an array" : typeof value;
  return new ProtocolError(`The message's '${name}' must be ${expected}, but is ${found}.`);
}

export function integer(name: string, value: unknown): number {
  if (Number.isSafeInteger(value)) return value as number;
  throw wrongField(name, "a whole number", value);
}

/** Reads an id. A number is accepted too, because people who type messages by hand leave the quotes off. */
export function id(name: string, value: unknown): string {
  if (typeof value === "string" && value !== "") return value;
  if (Number.isSafeInteger(value)) return String(value);
  throw wrongField(name, "a string", value);
}

function optionalText(name: string, value: unknown): string | undefined {
  if (value == null || value === "") return undefined;
  if (typeof value === "string") return value;
  throw wrongField(name, "a string", value);
}

function streamIdList(value: unknown): string[] | undefined {
  if (value == null) return undefined;
  if (!Array.isArray(value)) throw wrongField("streamIds", "an array", value);
  return value.length === 0 ? undefined : value.map((entry) => id("streamIds", entry));
}

function headerMap(value: unknown): CallMessage["headers"] {
  if (value == null) return undefined;
  if (!isRecord(value)) throw wrongField("headers", "a map of strings", value);
  let isEmpty = true;
  // Unlike Object.values, this loop makes no list for the empty map that every MessagePack call has.
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    if (typeof value[key] !== "string") throw wrongField("headers", "a map of strings", value[key]);
    isEmpty = false;
  }
  return isEmpty ? undefined : (value as CallMessage["headers"]);
}

export function call(type: 1 | 4, fields: Record<string, unknown>): CallMessage {
  const { invocationId, target, arguments: args } = fields;
  if (typeof target !== "string") throw wrongField("target", "a method's name", target);
  if (args !== null && !Array.isArray(args)) throw wrongField("arguments", "an array", args);
  const wantsNoAnswer = type === 1 && (invocationId == null || invocationId === "");
  return {
    type,
    invocationId: wantsNoAnswer ? undefined : id("invocationId", invocationId),
    target,
    arguments: args ?? [],
    streamIds: streamIdList(fields.streamIds),
    headers: headerMap(fields.headers),
  } as CallMessage;
}

export function completion(rawId: unknown, result: unknown, rawError: unknown): CompletionMessage {
  const invocationId = id("invocationId", rawId);
  const error = optionalText("error", rawError);
  if (error === undefined) return { type: 3, invocationId, result };
  if (result != null) throw new ProtocolError("A Completion has both a 'result' and an 'error'; send one of them.");
  return { type: 3, invocationId, error };
}

export function close(error: unknown, allowReconnect: unknown): CloseMessage {
  if (allowReconnect != null && typeof allowReconnect !== "boolean") {
    throw wrongField("allowReconnect", "true or false", allowReconnect);
  }
  return { type: 7, error: optionalText("error", error), allowReconnect: allowReconnect === true };
}
