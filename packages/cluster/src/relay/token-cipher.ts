import { createCipheriv, createDecipheriv, createHmac, randomBytes } from "node:crypto";

const IV_BYTES = 12;
const TAG_BYTES = 16;

/**
 * All that Redis sees of a connection's token is a hash, and relayed requests are encrypted under a key made
 * from it. So neither tokens nor cookies nor claims pass in the clear, and only a node that was shown the token
 * can speak for its client.
 */
export class TokenCipher {
  readonly name: string;
  private key: Buffer | undefined;

  constructor(
    private readonly token: string,
    private readonly namespace: string,
  ) {
    this.name = this.derive("name").toString("base64url");
  }

  /** `place` names the message's position in its exchange, so that a lost or repeated one fails to open. */
  encrypt(plain: Uint8Array, place: string): Uint8Array {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv("aes-256-gcm", this.cipherKey, iv).setAAD(Buffer.from(place));
    return Buffer.concat([iv, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
  }

  decrypt(sealed: Uint8Array, place: string): Buffer {
    const iv = sealed.subarray(0, IV_BYTES);
    const decipher = createDecipheriv("aes-256-gcm", this.cipherKey, iv, { authTagLength: TAG_BYTES });
    decipher.setAAD(Buffer.from(place)).setAuthTag(sealed.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]);
  }

  private get cipherKey(): Buffer {
    this.key ??= this.derive("key");
    return this.key;
  }

  private derive(purpose: "name" | "key"): Buffer {
    return createHmac("sha256", this.token).update(`${purpose}:${this.namespace}`).digest();
  }
}
