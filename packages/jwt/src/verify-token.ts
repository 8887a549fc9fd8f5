import type { User } from "@hubwire/transports";
import { errors, type JWTVerifyGetKey, jwtVerify } from "jose";

/** If the issuer's clock is ahead of ours, a new token's `nbf` is in the future. Allow five minutes, as .NET does. */
const NOT_BEFORE_TOLERANCE_MS = 5 * 60_000;

export interface Expectations {
  readonly issuer: string | string[] | undefined;
  readonly audience: string | string[] | undefined;
  readonly clockToleranceMs: number;
}

/** The claims of a token that is signed by one of the keys and meets the expectations. Throws for any other. */
export async function verifyToken(token: string, keys: JWTVerifyGetKey, expected: Expectations): Promise<User> {
  const { issuer, audience, clockToleranceMs } = expected;
  // jose has one tolerance for both `nbf` and `exp`, so it gets the wider one, and `exp` is checked again here.
  const clockTolerance = Math.ceil(Math.max(NOT_BEFORE_TOLERANCE_MS, clockToleranceMs) / 1000);
  try {
    const { payload } = await jwtVerify(token, keys, { issuer, audience, clockTolerance });
    if (payload.exp === undefined || payload.exp * 1000 + clockToleranceMs > Date.now()) return payload;
    throw new errors.JWTExpired('"exp" claim timestamp check failed', payload, "exp", "check_failed");
  } catch (error) {
    if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error;
    // A token without `kid` matches both the old key and the new one during a rotation.
    for await (const candidate of error) {
      const user = await verifyToken(token, () => candidate, expected).catch(() => undefined);
      if (user) return user;
    }
    throw error;
  }
}
