import type { Logger } from "@hubwire/support";
import { createLocalJWKSet, errors, type JWK, type JWTVerifyGetKey } from "jose";
import { readPublicKeys } from "./key-formats.ts";
import type { PublicKey } from "./options.ts";

const MIN_SECRET_BYTES = 32;
const MIN_RSA_BYTES = 256;
const HMAC_ALGORITHMS = ["HS256", "HS384", "HS512"];
const KEY_CURE = "Give an RSA, EC or Ed25519 public key as PEM, a JWK or a KeyObject.";

/** A public key never serves as an HMAC secret, since anybody who knows it could then sign tokens. */
export function secretKeys(secret: string | Uint8Array, logger: Logger): JWTVerifyGetKey {
  const keys = readOption("secret", secret);
  if (keys) return keySet(keys);
  const bytes = Buffer.from(secret);
  if (bytes.length < MIN_SECRET_BYTES) {
    logger.warn({}, `jwtBearer's secret is short enough to guess. Use ${MIN_SECRET_BYTES} random bytes or more.`);
  }
  return ({ alg }) => {
    if (HMAC_ALGORITHMS.includes(alg)) return bytes;
    throw new errors.JOSEAlgNotAllowed(`its "alg" must be one of ${HMAC_ALGORITHMS.join(", ")}`);
  };
}

export function publicKeys(publicKey: PublicKey): JWTVerifyGetKey {
  const keys = readOption("publicKey", publicKey);
  if (!keys) throw new TypeError(`Invalid option "publicKey": it holds no public key. ${KEY_CURE}`);
  return keySet(keys);
}

function readOption(name: string, given: PublicKey): JWK[] | undefined {
  try {
    const keys = readPublicKeys(given);
    if (keys?.some(({ n }) => n && Buffer.byteLength(n, "base64url") < MIN_RSA_BYTES)) {
      throw new Error(`RSA needs ${8 * MIN_RSA_BYTES} bits or more`);
    }
    return keys;
  } catch (cause) {
    const why = (cause as Error).message;
    throw new TypeError(`Invalid option "${name}": it is a key that cannot be used (${why}). ${KEY_CURE}`, { cause });
  }
}

/** jose picks the algorithms that fit each key. A token's `kid` is left out, since a PEM key has none to match. */
function keySet(keys: JWK[]): JWTVerifyGetKey {
  const find = createLocalJWKSet({ keys });
  return ({ alg }) => find({ alg });
}
