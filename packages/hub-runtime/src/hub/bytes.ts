import * as z from "zod";
import type { Schema } from "./schema.ts";

/** A schema for binary data: base64 over JSON, bin over MessagePack, a `Uint8Array` in the hub. Nests in zod 4 schemas. */
export function bytes(): z.ZodType<Uint8Array, Uint8Array | string> {
  return z
    .union([z.instanceof(Uint8Array), z.base64()], { error: "Invalid input: expected bytes, or base64 text" })
    .transform((value) => (typeof value === "string" ? new Uint8Array(Buffer.from(value, "base64")) : value))
    .meta({ type: "string", format: "byte", contentEncoding: "base64", "x-hubwire-type": "bytes" });
}

/**
 * Throws if a zod 3 or Valibot schema contains a zod 4 schema, such as `bytes()`. Those libraries can run only their
 * own schemas, so the mix would otherwise throw later, during a call.
 */
export function refuseMixedLibraries(schema: Schema): void {
  const { vendor } = schema["~standard"] as { vendor?: string };
  if ((vendor !== "zod" && vendor !== "valibot") || schema instanceof z.core.$ZodType) return;
  const parts = new Set<object>([schema]);
  for (const part of parts) {
    if (part instanceof z.core.$ZodType) {
      throw new TypeError(
        `A ${vendor === "zod" ? "zod 3" : "Valibot"} schema cannot hold bytes(), or any other schema of zod 4. ` +
          "Make it a parameter of its own, or write the whole schema in zod 4.",
      );
    }
    // Getters are not called, because those of a recursive schema may name what is not defined yet.
    const fields: unknown[] = Object.values(Object.getOwnPropertyDescriptors(part)).map(({ value }) => value);
    if ("~standard" in part && "shape" in part) fields.push(part.shape);
    for (const field of fields) if (typeof field === "object" && field !== null) parts.add(field);
  }
}
