// What nodes say to each other is a MessagePack array. Every release, and ASP.NET Core, skips extra elements at its end.
import { pack, Unpacker } from "@hubwire/hub-protocol";
import { asBuffer } from "@hubwire/support";
import type { Position } from "../contracts/parcel.ts";

const MAX_DEPTH = 8;

/** Binary values are views of the payload. */
export function unpackArray(payload: Uint8Array): unknown[] {
  const value = new Unpacker(asBuffer(payload), 0, payload.length, MAX_DEPTH, "view").read(0);
  if (!Array.isArray(value)) throw new TypeError("The payload is not a MessagePack array.");
  return value;
}

/** Adds a last element that says how long the payload has waited. A short array has its length in its first byte. */
export function withAge(payload: Uint8Array, ageMs: number): Uint8Array {
  const aged = Buffer.concat([payload, pack(["age", Math.floor(ageMs)])]);
  aged[0] = (payload[0] as number) + 1;
  return aged;
}

export function ageOf(elements: readonly unknown[]): number | undefined {
  const last = elements[elements.length - 1];
  return Array.isArray(last) && last[0] === "age" && last[1] >= 0 ? Number(last[1]) : undefined;
}

/** Reads the position of a command or answer, which is the element `[number, breaks]`. */
export function positionIn(elements: readonly unknown[], index: number, origin: string): Position | undefined {
  const [number, breaks] = Array.isArray(elements[index]) ? elements[index] : [];
  if (!Number.isSafeInteger(number) || !Number.isSafeInteger(breaks)) return undefined;
  return { origin, number, breaks, ageMs: ageOf(elements) };
}
