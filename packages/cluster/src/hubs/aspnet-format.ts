// The channels and payloads of ASP.NET Core's Redis backplane, so that both kinds of node can serve one hub.

import { isRecord, pack, packParts } from "@hubwire/hub-protocol";
import type { Audience, AudienceKind } from "@hubwire/hub-runtime/delivery";
import { FORMAT_VERSION, isGuestId, type Position, positionIn, unpackArray } from "@hubwire/mesh";
import * as z from "zod";

/** ASP.NET Core ignores a protocol that it does not know, which leaves this key of the map to us. */
const STAMP = "hubwire:stamp";

export function audienceChannel(hub: string, kind: AudienceKind, name: string): string {
  return kind === "all" ? `${hub}:all` : `${hub}:${kind}:${name}`;
}

/** Reads an `audienceChannel`. A hub's name has no colon. */
export function audienceOf(channel: string): Audience | undefined {
  const [, kind, name] = /^[^:]*:(all$|connection|group|user):?(.*)$/s.exec(channel) ?? [];
  return kind ? { kind: kind as AudienceKind, names: [name as string], except: [] } : undefined;
}

export function internalChannel(hub: string, ...parts: ["groups"] | ["ack" | "return", nodeId: string]): string {
  return `${hub}:internal:${parts.join(":")}`;
}

/** What a Hubwire node adds to a call. */
interface Stamp {
  readonly origin: string;
  /** Shared by the copies of one send to several groups. */
  readonly copyOf?: number;
  /** How long the origin waits for a client result. */
  readonly timeoutMs?: number;
  /** Absent from the stamps of version 0.1. */
  readonly position?: Position;
}

export interface Invocation {
  readonly except: readonly string[];
  /** The framed hub message, by protocol name. */
  readonly encodings: Record<string, Uint8Array>;
  readonly stamp: Stamp | undefined;
  readonly result?: { readonly invocationId: string; readonly returnChannel: string };
}

/** A call in one protocol. `size` is in bytes. */
export interface Encoded {
  readonly protocol: string;
  readonly payload: string | Uint8Array;
  readonly size: number;
}

type StampOptions = Pick<Stamp, "copyOf" | "timeoutMs">;

/** A guest's breaks stand apart. So 0.2 finds no position, and does not take the guest's silence for a loss. */
function stampOf(
  { origin, number, breaks, hasCopies, time }: Position,
  { copyOf, timeoutMs }: StampOptions,
): unknown[] {
  if (isGuestId(origin)) return [FORMAT_VERSION, origin, copyOf, timeoutMs, number, null, hasCopies, time, breaks];
  return [FORMAT_VERSION, origin, copyOf, timeoutMs, number, breaks, hasCopies, time];
}

/** Written in one pass into one buffer, since every send to another node passes here. */
export function writeInvocation(
  except: readonly string[],
  encoded: readonly Encoded[],
  position: Position,
  options: StampOptions & Pick<Invocation, "result">,
): Uint8Array {
  const { result } = options;
  return packParts((parts) => {
    parts.arrayOf(result ? 4 : 2);
    parts.write(except, 0);
    parts.mapOf(encoded.length + 1);
    for (const { protocol, payload, size } of encoded) {
      parts.write(protocol, 0);
      parts.binary(payload, size);
    }
    parts.write(STAMP, 0);
    parts.nested(stampOf(position, options));
    if (!result) return;
    parts.write(result.invocationId, 0);
    parts.write(result.returnChannel, 0);
  });
}

/** Checked by hand, since every message between nodes passes here. */
export function readInvocation(payload: Uint8Array): Invocation {
  const [except, encodings, invocationId, returnChannel] = unpackArray(payload);
  if (!Array.isArray(except) || !holdsBytes(encodings)) throw new TypeError("The payload is not an invocation.");
  const wantsResult = typeof invocationId === "string" && typeof returnChannel === "string";
  return {
    except,
    encodings,
    stamp: readStamp(encodings[STAMP]),
    result: wantsResult ? { invocationId, returnChannel } : undefined,
  };
}

function holdsBytes(map: unknown): map is Record<string, Uint8Array> {
  if (!isRecord(map)) return false;
  for (const key in map) if (!(map[key] instanceof Uint8Array)) return false;
  return true;
}

function ifNumber(value: unknown): number | undefined {
  return typeof value === "number" ? value : undefined;
}

/** A stamp of another version is passed over, and the call treated as one from ASP.NET Core. */
function readStamp(bytes: Uint8Array | undefined): Stamp | undefined {
  const [version, origin, copyOf, timeoutMs, number, nodeBreaks, hasCopies, time, guestBreaks] = bytes
    ? unpackArray(bytes)
    : [];
  const breaks = nodeBreaks ?? guestBreaks;
  if (version !== FORMAT_VERSION || typeof origin !== "string") return undefined;
  const isNumbered = typeof number === "number" && typeof breaks === "number";
  return {
    origin,
    copyOf: ifNumber(copyOf),
    timeoutMs: ifNumber(timeoutMs),
    position: isNumbered ? { origin, number, breaks, hasCopies: hasCopies === true, time: ifNumber(time) } : undefined,
  };
}

/** The holder of a connection also confirms an action that it does not know, so 0 asks whether anybody holds it. */
export const GROUP_ACTIONS = { locate: 0, add: 1, remove: 2 } as const;

export interface GroupCommand {
  readonly id: number;
  readonly origin: string;
  readonly action: number;
  readonly group: string;
  readonly connectionId: string;
  /** Marked by an extra element, which ASP.NET Core ignores. */
  readonly isFromHubwire: boolean;
  /** The next element. Releases up to 0.2 have none, and in a repeat that is meant for them it is nil. */
  readonly position: Position | undefined;
  readonly isRepeat: boolean;
}

const GroupCommandArray = z.tuple([z.int(), z.string(), z.int(), z.string(), z.string()], z.unknown());
const AckArray = z.tuple([z.int()], z.unknown());
const ResultArray = z.tuple([z.string(), z.instanceof(Uint8Array)], z.unknown());

export function writeGroupCommand(
  { id, origin, action, group, connectionId }: Omit<GroupCommand, "isFromHubwire" | "position" | "isRepeat">,
  position?: Position,
): Uint8Array {
  return pack([
    id,
    origin,
    action,
    group,
    connectionId,
    FORMAT_VERSION,
    position && [position.number, position.breaks, position.time],
  ]);
}

export function readGroupCommand(payload: Uint8Array): GroupCommand {
  const elements = GroupCommandArray.parse(unpackArray(payload));
  const [id, origin, action, group, connectionId, version, numbers] = elements;
  const marks = { isFromHubwire: version === FORMAT_VERSION, isRepeat: numbers === null };
  return { id, origin, action, group, connectionId, position: positionIn(elements, 6, origin), ...marks };
}

export function writeAck(id: number): Uint8Array {
  return pack([id]);
}

export function readAck(payload: Uint8Array): number {
  return AckArray.parse(unpackArray(payload))[0];
}

/** The stamp is an extra element, which ASP.NET Core ignores. */
export function writeResult(protocol: string, completion: Uint8Array, position: Position): Uint8Array {
  return pack([protocol, completion, pack(stampOf(position, {}))]);
}

export function readResult(payload: Uint8Array): { protocol: string; completion: Uint8Array; position?: Position } {
  const [protocol, completion, stamp] = ResultArray.parse(unpackArray(payload));
  return { protocol, completion, position: stamp instanceof Uint8Array ? readStamp(stamp)?.position : undefined };
}
