import type { IncomingMessage } from "node:http";
import { checkOptions } from "@hubwire/hub-runtime";
import { accessToken, noteTokenFault, type User } from "@hubwire/transports";
import { createRemoteJWKSet, errors, type JWTVerifyGetKey, jwtVerify } from "jose";
import * as z from "zod";

/** Where the keys come from, and what a token must say. */
export type JwtBearerOptions = (
  | {
      /** For HS256, HS384 and HS512. Use 32 random bytes or more. */
      secret: string | Uint8Array;
      jwksUrl?: never;
    }
  | {
      /** Where your identity provider publishes its keys. They are cached, and fetched again when they rotate. */
      jwksUrl: string | URL;
      secret?: never;
    }
) & {
  /** Default: any. */
  issuer?: string | string[];
  /** Default: any. */
  audience?: string | string[];
};

const names = z.union([z.string().min(1), z.array(z.string()).min(1)]);
const RULES = {
  secret: z.union([z.string(), z.instanceof(Uint8Array)]).refine((secret) => secret.length > 0, "is empty"),
  jwksUrl: z.union([z.url(), z.instanceof(URL)]),
  issuer: names,
  audience: names,
};

/** Failures to get the keys, as opposed to faults of a token. They are thrown, so that the operator sees them. */
const KEY_FAILURES = [errors.JOSEError.code, errors.JWKSInvalid.code, errors.JWKSTimeout.code];

/** An `authenticate` that takes the user from a JWT's claims. A missing, forged or expired token is nobody. */
export function jwtBearer(options: JwtBearerOptions): (req: IncomingMessage) => Promise<User | undefined> {
  const { secret, jwksUrl, issuer, audience } = checkOptions(options, RULES);
  if ((secret === undefined) === (jwksUrl === undefined))
    throw new TypeError("jwtBearer needs either secret or jwksUrl.");
  const key = typeof secret === "string" ? Buffer.from(secret) : secret;
  const getKey: JWTVerifyGetKey = key ? () => key : createRemoteJWKSet(new URL(jwksUrl as string | URL));
  const algorithms = key && ["HS256", "HS384", "HS512"];

  const verify = async (token: string, keys: JWTVerifyGetKey): Promise<User> => {
    try {
      return (await jwtVerify(token, keys, { issuer, audience, algorithms })).payload;
    } catch (error) {
      if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error;
      // A token without `kid` matches both the old key and the new one during a rotation.
      for await (const candidate of error) {
        const user = await verify(token, () => candidate).catch(() => undefined);
        if (user) return user;
      }
      throw error;
    }
  };

  return async (req) => {
    const token = accessToken(req);
    if (!token) return undefined;
    try {
      return await verify(token, getKey);
    } catch (error) {
      if (error instanceof errors.JOSEError && !KEY_FAILURES.includes(error.code)) {
        return void noteTokenFault(req, error.message);
      }
      throw new Error(`The signing keys could not be loaded. Check jwksUrl. ${error}`);
    }
  };
}
