// Finds public keys in the forms in which files and environment variables carry them.
import { createPrivateKey, createPublicKey, type JsonWebKey, KeyObject, X509Certificate } from "node:crypto";
import type { JWK } from "jose";
import type { PublicKey } from "./options.ts";

const PEM_BLOCK = /-----BEGIN ([A-Z\d ]+)-----(.*?)-----END \1-----/gs;
const ESCAPED_SPACE = /\\+[nrt]/g;
/** The start of a PEM, SSH, JWK or .NET XML key, whether or not the rest can be read. */
const KEY_MARK = /-{4,} ?BEGIN |\b(ssh-(rsa|dss|ed25519)|ecdsa-sha2-\w+) AAAA|"kty\\*"\s*:|<RSAKeyValue>/;

/** The public keys in `given`, or `undefined` if it is secret, as a private key is. Throws for a damaged key. */
export function readPublicKeys(given: PublicKey): JWK[] | undefined {
  if (given instanceof KeyObject) return given.type === "public" ? [toJwk(given)] : undefined;
  if (typeof given !== "string" && !(given instanceof Uint8Array)) return fromJwks([given as JWK]);
  const bytes = Buffer.from(given);
  const text = textOf(bytes);
  return fromBytes(bytes) ?? fromBytes(Buffer.from(text, "base64")) ?? fromBytes(Buffer.from(text, "hex"));
}

function fromBytes(bytes: Buffer): JWK[] | undefined {
  const key = fromDer(bytes);
  if (key) return [toJwk(key)];
  const text = textOf(bytes);
  if (!KEY_MARK.test(text)) return undefined;
  if (text.startsWith("{")) {
    const json = parseJson(text);
    return fromJwks(json.keys ?? [json]);
  }
  if (text.includes("PRIVATE KEY-----")) return undefined;
  // In a chain of certificates, only the first is the issuer's own.
  const block = [...text.matchAll(PEM_BLOCK)].find(([, label]) => /KEY|CERTIFICATE/.test(label as string));
  if (!block) throw new Error("it is not a whole PEM block or JWK");
  const [, label, body = ""] = block;
  return [toJwk(createPublicKey(`-----BEGIN ${label}-----\n${body.replace(/\s/g, "")}\n-----END ${label}-----\n`))];
}

function textOf(bytes: Buffer): string {
  // Windows PowerShell writes files as UTF-16.
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  return bytes
    .toString(isUtf16 ? "utf16le" : "utf8")
    .replace(ESCAPED_SPACE, "\n")
    .trim();
}

function parseJson(text: string): JWK & { keys?: JWK[] } {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the key, which may be a private one.
    throw new Error("it is not valid JSON");
  }
}

function fromDer(der: Buffer): KeyObject | undefined {
  // Rule out a private key first, because `createPublicKey` would accept it and derive its public half.
  if (attempt(() => createPrivateKey({ key: der, format: "der", type: "pkcs1" }))) return undefined;
  return (
    attempt(() => createPublicKey({ key: der, format: "der", type: "spki" })) ??
    attempt(() => createPublicKey({ key: der, format: "der", type: "pkcs1" })) ??
    attempt(() => new X509Certificate(der).publicKey)
  );
}

function attempt(read: () => KeyObject): KeyObject | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function fromJwks(jwks: JWK[]): JWK[] | undefined {
  const isSecret = ({ kty, d }: JWK): boolean => kty === "oct" || d !== undefined;
  return jwks.some(isSecret) ? undefined : jwks.map(fromJwk);
}

function fromJwk(jwk: JWK): JWK {
  return { ...toJwk(createPublicKey({ key: jwk as JsonWebKey, format: "jwk" })), alg: jwk.alg, use: jwk.use };
}

function toJwk(key: KeyObject): JWK {
  return key.export({ format: "jwk" }) as JWK;
}
