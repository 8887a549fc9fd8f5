import { createServer } from "node:http";
import cors from "cors";
import express from "express";
import { jwtBearer } from "hubwire/jwt";
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from "jose";
import passport from "passport";
import { Strategy as BearerStrategy } from "passport-http-bearer";
import { describe, expect, test } from "vitest";
import { connect, TRANSPORTS } from "../support/clients.js";
import { createHubs, listen, serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { openHub, openSocket } from "../support/wire.js";

class Private extends TestHub {
  static authorize = true;
}

const secret = "a secret of at least thirty-two bytes";
const valid = { sub: "ann", iss: "us", aud: "hub", exp: Math.floor(Date.now() / 1000) + 3600 };
const sign = (claims, key = Buffer.from(secret), alg = "HS256") =>
  new SignJWT(claims).setProtectedHeader({ alg }).sign(key);
const userIdOf = async (client) => (await (await client).invoke("whoAmI"))[1];

describe("jwtBearer", () => {
  test.each(TRANSPORTS)("admits a valid token over $transport, and logs no token", async (pair) => {
    const app = await serve(Private, { authenticate: jwtBearer({ secret, issuer: "us", audience: "hub" }) });
    const token = await sign(valid);
    expect(await userIdOf(app.connect({ ...pair, token }))).toBe("ann");
    expect(app.logger.entries).toEqual([]);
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
    expect(() => jwtBearer({ secret: "" })).toThrow('"secret"');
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
