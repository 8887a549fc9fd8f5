import type { IncomingMessage } from "node:http";
import { checkOptions, consoleLogger } from "@hubwire/support";
import { accessToken, noteClockTolerance, noteTokenFault, type User } from "@hubwire/transports";
import { errors, type JWTVerifyGetKey } from "jose";
import { publicKeys, secretKeys } from "./local-keys.ts";
import { type JwtBearerOptions, RULES } from "./options.ts";
import { RemoteKeys } from "./remote-keys.ts";
import { verifyToken } from "./verify-token.ts";

/** Failures to get the keys, as opposed to faults of a token. They are thrown, so that the operator sees them. */
const KEY_FAILURES = [errors.JOSEError.code, errors.JWKSInvalid.code, errors.JWKSTimeout.code];

/** An `authenticate` that takes the user from a JWT's claims. A missing, forged or expired token gives no user. */
export function jwtBearer(options: JwtBearerOptions): (req: IncomingMessage) => Promise<User | undefined> {
  const { issuer, audience, clockToleranceMs = 0 } = checkOptions(options, RULES);
  const keys = keysOf(options);

  return async (req) => {
    const token = accessToken(req);
    if (!token) return undefined;
    try {
      const user = await verifyToken(token, keys, { issuer, audience, clockToleranceMs });
      if (clockToleranceMs > 0) noteClockTolerance(req, clockToleranceMs);
      return user;
    } catch (error) {
      if (error instanceof errors.JOSEError && !KEY_FAILURES.includes(error.code)) {
        return void noteTokenFault(req, error.message);
      }
      throw new Error(`The signing keys could not be loaded. Check jwksUrl. ${error}`);
    }
  };
}

function keysOf({ secret, publicKey, jwksUrl, logger = consoleLogger }: JwtBearerOptions): JWTVerifyGetKey {
  if ([secret, publicKey, jwksUrl].filter((source) => source !== undefined).length !== 1) {
    throw new TypeError("jwtBearer needs one source of keys: either secret or jwksUrl or publicKey.");
  }
  if (secret !== undefined) return secretKeys(secret, logger);
  if (publicKey !== undefined) return publicKeys(publicKey);
  return new RemoteKeys(new URL(jwksUrl as string | URL), logger).find;
}
