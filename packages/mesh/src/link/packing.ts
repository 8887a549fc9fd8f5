// What nodes say to each other is a MessagePack array. Every release, and ASP.NET Core, skips extra elements at its end.
import { Unpacker } from "@hubwire/hub-protocol";
import { asBuffer } from "@hubwire/support";
import type { Position } from "../contracts/parcel.ts";

const MAX_DEPTH = 8;

/** Binary values are views of the payload. */
export function unpackArray(payload: Uint8Array): unknown[] {
  const value = new Unpacker(asBuffer(payload), 0, payload.length, MAX_DEPTH, "view").read(0);
  if (!Array.isArray(value)) throw new TypeError("The payload is not a MessagePack array.");
  return value;
}

/** Reads the position of a command or answer, which is the element `[number, breaks, time]`. */
export function positionIn(elements: readonly unknown[], index: number, origin: string): Position | undefined {
  const [number, breaks, time] = Array.isArray(elements[index]) ? elements[index] : [];
  return [number, breaks, time].every(Number.isSafeInteger) ? { origin, number, breaks, time } : undefined;
}
