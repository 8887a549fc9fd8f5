import * as z from "zod";

/** A schema for binary data: base64 over JSON, bin over MessagePack, a `Uint8Array` in the hub. Nests in zod schemas. */
export function bytes(): z.ZodType<Uint8Array, Uint8Array | string> {
  return z
    .union([z.instanceof(Uint8Array), z.base64()], { error: "Invalid input: expected bytes, or base64 text" })
    .transform((value) => (typeof value === "string" ? new Uint8Array(Buffer.from(value, "base64")) : value));
}
