import { generateKeyPairSync, X509Certificate } from "node:crypto";
import { createServer } from "node:http";
import cors from "cors";
import express from "express";
import { jwtBearer } from "hubwire/jwt";
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from "jose";
import passport from "passport";
import { Strategy as BearerStrategy } from "passport-http-bearer";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { connect, TRANSPORTS } from "../support/clients.js";
import { createHubs, listen, recordingLogger, serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { openHub, openSocket } from "../support/wire.js";

class Private extends TestHub {
  static authorize = true;
}

const secret = "a secret of at least thirty-two bytes";
const valid = { sub: "ann", iss: "us", aud: "hub", exp: Math.floor(Date.now() / 1000) + 3600 };
const sign = (claims, key = Buffer.from(secret), alg = "HS256") =>
  new SignJWT(claims).setProtectedHeader({ alg }).sign(key);
const bearing = (token) => ({ headers: { authorization: `Bearer ${token}` } });
const rsa = generateKeyPairSync("rsa", { modulusLength: 2048 });
const pem = rsa.publicKey.export({ type: "spki", format: "pem" });
const userIdOf = async (client) => (await (await client).invoke("whoAmI"))[1];

describe("jwtBearer", () => {
  test.each(TRANSPORTS)("admits a valid token over $transport, and logs no token", async (pair) => {
    const app = await serve(Private, { authenticate: jwtBearer({ secret, issuer: "us", audience: "hub" }) });
    const token = await sign(valid);
    expect(await userIdOf(app.connect({ ...pair, token }))).toBe("ann");
    expect(app.logger.loud()).toEqual([]);
    expect(JSON.stringify(app.logger.entries)).not.toContain(token);
  });

  test("refuses a token with any fault", async () => {
    const app = await serve(Private, { authenticate: jwtBearer({ secret, issuer: "us", audience: "hub" }) });
    const faulty = await Promise.all([
      "garbage",
      new UnsecuredJWT(valid).encode(),
      sign(valid, Buffer.from("another secret of thirty-two bytes")),
      ...[{ iss: "them" }, { aud: "api" }, { exp: 1 }, { nbf: valid.exp }].map((fault) => sign({ ...valid, ...fault })),
    ]);
    for (const token of faulty)
      await expect(app.connect({ token })).rejects.toThrow(/The access token was refused: .*401/);
    await expect(app.connect({ token: faulty[4] })).rejects.toThrow('"aud"');
    expect(app.logger.loud()).toEqual([]);
  });

  test("takes keys from a JWKS address, and tells the operator when it cannot", async () => {
    const { publicKey, privateKey } = await generateKeyPair("ES256");
    const retired = await generateKeyPair("ES256");
    const keys = JSON.stringify({ keys: [await exportJWK(retired.publicKey), await exportJWK(publicKey)] });
    const provider = await listen(createServer((req, res) => res.writeHead(req.url === "/keys" ? 200 : 500).end(keys)));
    const token = await sign(valid, privateKey, "ES256");
    const app = await serve(Private, { authenticate: jwtBearer({ jwksUrl: `${provider}/keys` }) });
    expect(await userIdOf(app.connect({ token }))).toBe("ann");
    await expect(app.connect({ token: await sign(valid) })).rejects.toThrow("401");

    const broken = await serve(Private, { authenticate: jwtBearer({ jwksUrl: `${provider}/broken` }) });
    await expect(broken.connect({ token })).rejects.toThrow("401");
    expect(broken.logger.loud()[0].reason).toContain("jwksUrl");
  });

  test("needs exactly one source of keys", () => {
    expect(() => jwtBearer({ secret: undefined })).toThrow("either secret or jwksUrl");
    expect(() => jwtBearer({ secret, publicKey: pem })).toThrow("one source");
    expect(() => jwtBearer({ secret: "" })).toThrow('"secret"');
  });

  test("warns once of a short secret, which still works", async () => {
    const logger = recordingLogger();
    jwtBearer({ secret: "é".repeat(16), logger });
    expect(logger.entries).toEqual([]);
    const short = "s".repeat(31);
    const authenticate = jwtBearer({ secret: short, logger });
    expect(await authenticate(bearing(await sign(valid, Buffer.from(short))))).toEqual(valid);
    expect(logger.entries).toEqual([{ level: "warn", message: expect.stringContaining("32 random bytes") }]);
  });
});

describe("a public key", () => {
  const der = rsa.publicKey.export({ type: "spki", format: "der" });
  const jwk = rsa.publicKey.export({ format: "jwk" });

  test.each(
    Object.entries({
      PEM: pem,
      "PEM bytes": new TextEncoder().encode(pem),
      "PEM in UTF-16": Buffer.from(`\ufeff${pem}`, "utf16le"),
      "indented PEM": `\n${pem}`.replaceAll("\n", "\r\n  "),
      "quoted PEM with escaped newlines": JSON.stringify(pem),
      "PEM on one line": pem.replaceAll("\n", " "),
      "PEM in base64": btoa(pem),
      "PKCS#1": rsa.publicKey.export({ type: "pkcs1", format: "pem" }),
      "PKCS#1 DER": rsa.publicKey.export({ type: "pkcs1", format: "der" }),
      DER: der,
      "DER in base64": der.toString("base64"),
      "DER in hex": der.toString("hex"),
      "JWK text": ` ${JSON.stringify(jwk, null, 2)}`,
      "JWKS text": JSON.stringify({ keys: [jwk] }),
    }),
  )("as %s verifies its owner's tokens, and is never an HMAC secret", async (_form, key) => {
    for (const authenticate of [jwtBearer({ secret: key }), jwtBearer({ publicKey: key })]) {
      expect(await authenticate(bearing(await sign(valid, rsa.privateKey, "RS256")))).toEqual(valid);
      expect(await authenticate(bearing(await sign(valid, Buffer.from(key))))).toBeUndefined();
    }
  });

  test.each([
    ["PS384", rsa],
    ["ES256", generateKeyPairSync("ec", { namedCurve: "P-256" })],
    ["EdDSA", generateKeyPairSync("ed25519")],
  ])("for %s may be a KeyObject or a JWK, whatever kid the token names", async (alg, pair) => {
    const token = await new SignJWT(valid).setProtectedHeader({ alg, kid: "7" }).sign(pair.privateKey);
    const foreign = await sign(valid, (await generateKeyPair("ES384")).privateKey, "ES384");
    for (const publicKey of [pair.publicKey, pair.publicKey.export({ format: "jwk" })]) {
      const app = await serve(Private, { authenticate: jwtBearer({ publicKey }) });
      expect(await userIdOf(app.connect({ token }))).toBe("ann");
      await expect(app.connect({ token: foreign })).rejects.toThrow("401");
      expect(app.logger.loud()).toEqual([]);
    }
  });

  test("in a certificate counts too", async () => {
    // Node cannot make a certificate, so this one comes with a token that its key signed.
    const certificate = `-----BEGIN CERTIFICATE-----
MIIBejCCAR+gAwIBAgIUcZRLFh4vIbdqbCJOAr7Me3lM8hswCgYIKoZIzj0EAwIw
ETEPMA0GA1UEAwwGaXNzdWVyMCAXDTI2MTIyMTE3MTI1MloYDzIxMjYxMTI3MTcx
MjUyWjARMQ8wDQYDVQQDDAZpc3N1ZXIwWTATBgcqhkjOPQIBBggqhkjOPQMBBwNC
AASsXrcTnfs+KhpQDygCvmdetwHe4SGd9O/iLBlMDBuCJlnBakNOviyG36YBWhQ1
gqM0xMr/ovZr+AzTUZXEWOpao1MwUTAdBgNVHQ4EFgQUZxxfBELRFAjLtUrEC+Qg
s9sEwnkwHwYDVR0jBBgwFoAUZxxfBELRFAjLtUrEC+Qgs9sEwnkwDwYDVR0TAQH/
BAUwAwEB/zAKBggqhkjOPQQDAgNJADBGAiEA3E9Cb+gdR0aHnjiXu8xUe7mD/zet
VcAEKKqoGLJrspkCIQDiaav7X7aF8gkoKkjxEKJDwmW9Y8VRoLX5/05VVX/8JA==
-----END CERTIFICATE-----`;
    const token =
      "eyJhbGciOiJFUzI1NiJ9.eyJzdWIiOiJhbm4ifQ.a7XhgnWNUybf0qHbgw2DEZRnlJYtfwOlv29mcvmcIcP_y2PnNy3p12ePJoBqxE92Kret-iq_CFeE36PF2Pt4eg";
    for (const key of [`subject=CN=issuer\n${certificate}`, new X509Certificate(certificate).raw]) {
      const authenticate = jwtBearer({ secret: key });
      expect(await authenticate(bearing(token))).toEqual({ sub: "ann" });
      expect(await authenticate(bearing(await sign(valid, Buffer.from(key))))).toBeUndefined();
    }
  });

  test("that cannot be used is refused at once", () => {
    const weak = generateKeyPairSync("rsa", { modulusLength: 1024 }).publicKey.export({ type: "spki", format: "pem" });
    for (const key of [pem.slice(0, 200), pem.replace("MII", "AAA"), "ssh-ed25519 AAAAC3Nza", '{"kty":"RSA"}', weak])
      expect(() => jwtBearer({ secret: key })).toThrow(/"secret": it is a key that cannot be used/);
    for (const publicKey of [secret, rsa.privateKey, rsa.privateKey.export({ format: "jwk" })])
      expect(() => jwtBearer({ publicKey })).toThrow("holds no public key");
  });

  test("differs from a private key, which remains a good secret", async () => {
    const forms = ["pkcs1", "pkcs8"].flatMap((type) => ["pem", "der"].map((format) => ({ type, format })));
    for (const key of forms.map((form) => rsa.privateKey.export(form)))
      expect(await jwtBearer({ secret: key })(bearing(await sign(valid, Buffer.from(key))))).toEqual(valid);
  });
});

/** Stops `Date`, and gives a function that moves it on. */
function stopClock() {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  return (ms) => vi.setSystemTime(Date.now() + ms);
}

describe("clocks that differ", () => {
  const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;

  test.each([
    ["nbf", 300, undefined, true],
    ["nbf", 301, undefined, false],
    ["nbf", 300, 1000, true],
    ["nbf", 600, 600_000, true],
    ["exp", 1, undefined, true],
    ["exp", 0, undefined, false],
    ["exp", -9, 10_000, true],
    ["exp", -10, 10_000, false],
    ["exp", -599, 600_000, true],
  ])("%s in %i s with a tolerance of %s passes: %s", async (claim, seconds, clockToleranceMs, passes) => {
    stopClock();
    const claims = { [claim]: inSeconds(seconds) };
    const user = await jwtBearer({ secret, clockToleranceMs })(bearing(await sign(claims)));
    expect(user).toEqual(passes ? claims : undefined);
  });
});

describe("while the key server is down", () => {
  const MINUTE = 60_000;

  async function setUp() {
    const provider = { keys: [{ ...rsa.publicKey.export({ format: "jwk" }), kid: "1" }], isUp: true, fetches: 0 };
    const server = createServer((_req, res) => {
      provider.fetches++;
      res.writeHead(provider.isUp ? 200 : 503).end(JSON.stringify({ keys: provider.keys }));
    });
    const logger = recordingLogger();
    const authenticate = jwtBearer({ jwksUrl: await listen(server), logger });
    const ask = async (kid) =>
      authenticate(bearing(await new SignJWT({ kid }).setProtectedHeader({ alg: "RS256", kid }).sign(rsa.privateKey)));
    const pass = stopClock();
    expect(await ask("1")).toEqual({ kid: "1" });
    provider.isUp = false;
    return { provider, logger, ask, pass };
  }

  test("the last good keys serve for 24 hours", async () => {
    const { provider, logger, ask, pass } = await setUp();
    pass(24 * 60 * MINUTE - 1);
    expect(await ask("1")).toEqual({ kid: "1" });
    expect(logger.loud()).toMatchObject([{ message: expect.stringContaining("last good") }]);
    pass(1);
    await expect(ask("1")).rejects.toThrow("jwksUrl");
    provider.isUp = true;
    pass(1000);
    expect(await ask("1")).toEqual({ kid: "1" });
  });

  test("fetches back off, even for unknown keys, and a withdrawn key ends with the outage", async () => {
    const { provider, ask, pass } = await setUp();
    pass(10 * MINUTE);
    const fetchedAt = [];
    for (let second = 0; second < 125; second++, pass(1000)) {
      const before = provider.fetches;
      expect(await Promise.all([ask("1"), ask("unknown")])).toEqual([{ kid: "1" }, undefined]);
      for (let count = before; count < provider.fetches; count++) fetchedAt.push(second);
    }
    expect(fetchedAt).toEqual([0, 1, 3, 7, 15, 31, 63, 123]);

    Object.assign(provider, { isUp: true, keys: [{ ...provider.keys[0], kid: "2" }] });
    pass(MINUTE);
    expect(await ask("2")).toEqual({ kid: "2" });
    expect(await ask("1")).toBeUndefined();
  });
});

test.each(TRANSPORTS)("passport's user and the cors middleware's origin count over $transport", async (pair) => {
  const hubs = createHubs({ authenticate: undefined });
  hubs.map("/hub", Private);
  const auth = new passport.Authenticator().use(
    new BearerStrategy((token, done) => done(null, token === "ok" && { id: 7 })),
  );
  const app = express().use(cors({ origin: ["https://app.example"], credentials: true }));
  app.use(auth.authenticate("bearer", { session: false }), hubs.handler);
  const url = `${await listen(hubs.attach(createServer(app)))}/hub`;
  expect(await userIdOf(connect(url, { ...pair, token: "ok" }))).toBe("7");
  await expect(openSocket(`${url}?access_token=wrong`)).rejects.toThrow("401");
  await openHub(`${url}?access_token=ok`, { origin: "https://app.example" });
  await expect(openSocket(`${url}?access_token=ok`, { origin: "https://other.example" })).rejects.toThrow("403");
});
