import { type JsonWebKey, KeyObject } from "node:crypto";
import { type Logger, OPTION_RULES } from "@hubwire/support";
import type { JWK } from "jose";
import * as z from "zod";

/** A key that verifies tokens. */
export type PublicKey = string | Uint8Array | JWK | JsonWebKey | KeyObject;

/** Where the keys come from, and what a token must say. */
export type JwtBearerOptions = (
  | {
      /** For HS256, HS384 and HS512. Use 32 random bytes or more. A public key given here counts as `publicKey`. */
      secret: string | Uint8Array;
      publicKey?: never;
      jwksUrl?: never;
    }
  | {
      /** The issuer's RSA, EC or Ed25519 key: PEM, a JWK or a KeyObject. */
      publicKey: PublicKey;
      secret?: never;
      jwksUrl?: never;
    }
  | {
      /** Where your identity provider publishes its keys. They are cached, and fetched again when they rotate. */
      jwksUrl: string | URL;
      secret?: never;
      publicKey?: never;
    }
) & {
  /** Default: any. */
  issuer?: string | string[];
  /** Default: any. */
  audience?: string | string[];
  /** How long a token, and its connection, last after `exp`. Default: 0. */
  clockToleranceMs?: number;
  /** Gets the warnings about a short secret and a failing key server. Default: the console. */
  logger?: Logger;
};

const names = z.union([z.string().min(1), z.array(z.string()).min(1)]);
const textOrBytes = z.union([z.string(), z.instanceof(Uint8Array)]);

export const RULES: Record<keyof JwtBearerOptions, z.ZodType> = {
  secret: textOrBytes.refine((secret) => secret.length > 0, "is empty"),
  publicKey: z.union(
    [textOrBytes, z.custom((key) => key instanceof KeyObject), z.looseObject({ kty: z.string() })],
    "expected PEM, a JWK or a KeyObject",
  ),
  jwksUrl: z.union([z.url(), z.instanceof(URL)]),
  issuer: names,
  audience: names,
  clockToleranceMs: z.number().min(0),
  logger: OPTION_RULES.logger,
};
