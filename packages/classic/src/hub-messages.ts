import {
  type HubMessage,
  type InvocationMessage,
  isRecord,
  ProtocolError,
  parseJson,
  type ReadLimits,
  tooLarge,
} from "@hubwire/hub-protocol";
import { HubError, type HubSettings } from "@hubwire/hub-runtime";
import { type Encoder, errorDetail, factsOf, withTrailer } from "@hubwire/hub-runtime/dialect";
import { encodeOnce } from "@hubwire/support";
import { safeJson } from "./envelopes.ts";

const CALL_SHAPE = 'A call must look like {"H":"hub","M":"method","A":[1],"I":0}.';

/** A call as the client spelled it. */
export interface ClassicCall {
  readonly hub: string;
  readonly method: string;
  readonly args: unknown[];
  readonly id: string;
}

/** Incoming keys ignore case. */
function field(record: Record<string, unknown>, name: string): unknown {
  return Object.entries(record).find(([key]) => key.toLowerCase() === name)?.[1];
}

/** The caller's state, `S`, is accepted and not used. */
export function readCall(text: string, { maxMessageBytes, maxDepth }: ReadLimits): ClassicCall {
  if (Buffer.byteLength(text) > maxMessageBytes) throw tooLarge(maxMessageBytes);
  const json = parseJson(text, maxDepth, 2, CALL_SHAPE);
  const [hub, method, args, id] = ["h", "m", "a", "i"].map((name) => (isRecord(json) ? field(json, name) : undefined));
  if (
    typeof hub !== "string" ||
    typeof method !== "string" ||
    !Array.isArray(args ?? []) ||
    typeof (id ?? "") === "object"
  ) {
    throw new ProtocolError(CALL_SHAPE);
  }
  return { hub, method, args: (args ?? []) as unknown[], id: String(id ?? "") };
}

/** The hubs that `connectionData` lists, or `undefined` if it is malformed. */
export function readHubNames(connectionData: string): string[] | undefined {
  try {
    // The Java client encodes the value twice.
    const json = /^%5B/i.test(connectionData)
      ? decodeURIComponent(connectionData.replaceAll("+", " "))
      : connectionData;
    const names = (JSON.parse(json || "[]") as Record<string, unknown>[]).map((entry) => field(entry, "name"));
    return names.every((name) => typeof name === "string") ? names : undefined;
  } catch {
    return undefined;
  }
}

export function encoderFor(hub: string): Encoder {
  return {
    name: "classic",
    encode(message: HubMessage) {
      const { invocationId, target, arguments: args } = message as InvocationMessage;
      if (invocationId !== undefined) throw new Error("A classic SignalR client cannot return a result. Use send.");
      return safeJson({ H: hub, M: target, A: args });
    },
  };
}

export function writeResult({ id }: ClassicCall, result: unknown): string {
  return safeJson({ R: result ?? undefined, I: id });
}

export function writeProgress({ id }: ClassicCall, item: unknown): string {
  const value = encodeOnce(item, safeJson, "", () => safeJson(item));
  return `{"I":${safeJson(`P|${id}`)},"P":{"I":${safeJson(id)},"D":${value}}}`;
}

/** For a call that was refused before it ran. */
export function writeRefusal({ id, hub, method }: ClassicCall, why: string): string {
  return safeJson({ I: id, E: `There was an error invoking Hub method '${hub}.${method}'.${why && ` ${why}`}` });
}

export function writeThrown(call: ClassicCall, thrown: unknown, { detailedErrors, logger }: HubSettings): string {
  const worded = (text: string): string => withTrailer(text, factsOf(thrown), logger).trim();
  // Clients take an empty error for success.
  if (!(thrown instanceof HubError && thrown.message))
    return writeRefusal(call, worded(errorDetail(thrown, detailedErrors)));
  const answer = { I: call.id, H: true, E: withTrailer(thrown.message, factsOf(thrown), logger) };
  try {
    return safeJson({ ...answer, D: thrown.data ?? undefined });
  } catch (err) {
    logger.error({ err }, "A HubError's data cannot be sent, so the client got only its message.");
    return safeJson(answer);
  }
}
