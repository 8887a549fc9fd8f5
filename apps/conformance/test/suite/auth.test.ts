import { accessToken, Hub, method } from "hubwire";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { connect, TRANSPORTS } from "../support/clients.js";
import { serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { bearer, call, negotiate, openHub, openPolling, openSocket, record } from "../support/wire.js";

/** Tokens are claims as JSON here, so that a test can choose `exp`. */
const tokenFor = (claims) => Buffer.from(JSON.stringify(claims)).toString("base64url");
const authenticate = async (req) =>
  accessToken(req) && JSON.parse(Buffer.from(accessToken(req), "base64url").toString());
const inSeconds = (seconds) => Date.now() / 1000 + seconds;

describe.each(TRANSPORTS)("$transport", (pair) => {
  test("401 for nobody and 403 for the wrong person, before any hub code runs", async () => {
    let instances = 0;
    class Staff extends Hub {
      static authorize = async (user) => {
        if (user.sub === "bug") throw new Error("broken policy");
        return user.sub === "truthy" ? "yes" : user.role === "staff";
      };
      number = ++instances;
    }
    const app = await serve(Staff);
    await expect(app.connect(pair)).rejects.toThrow("401");
    await expect(openSocket(app.url)).rejects.toThrow("401");
    for (const token of ["ann", "bug", "truthy"]) {
      await expect(app.connect({ ...pair, token })).rejects.toThrow("403");
      await expect(openSocket(`${app.url}?access_token=${token}`)).rejects.toThrow("403");
    }
    expect(instances).toBe(0);
    await app.connect({ ...pair, token: "ann:staff" });
  });

  test("a connection closes when its token expires, and the client may come back", async () => {
    const app = await serve(TestHub, { authenticate, keepAliveMs: 200 });
    let lifetime = 1;
    const token = () => tokenFor({ sub: "ann", exp: inSeconds(lifetime) });
    const client = await app.connect({ ...pair, token, configure: (builder) => builder.withAutomaticReconnect([0]) });
    const before = client.connectionId;
    client.onreconnecting(() => {
      lifetime = 3600;
    });
    expect(await new Promise((resolve) => client.onreconnected(resolve))).not.toBe(before);
  });

  test("a refresh leaves the newer token in force, by iat or else by exp", async () => {
    const app = await serve(TestHub, { authenticate });
    const [soon, late] = [inSeconds(600), inSeconds(3600)];
    for (const [first, second, isTaken] of [
      [{ exp: late }, { exp: soon }, false],
      [{ exp: soon, iat: 2 }, { exp: late, iat: 1 }, false],
      [{ exp: late, iat: 1 }, { exp: soon, iat: 2 }, true],
      [{ exp: late, iat: 1 }, { exp: late, iat: 1 }, true],
      [{}, { exp: soon }, true],
      [{}, {}, true],
    ]) {
      let claims = first;
      const client = await app.connect({ ...pair, token: () => tokenFor({ sub: "ann", ...claims }) });
      claims = { ...second, role: "admin" };
      const seconds = await client.refreshAuthentication();
      expect(seconds > 3000).toBe((isTaken ? second : first).exp === late);
      // The first answer ends a poll, so that the second follows one that has shown the client's token again.
      for (const _ of [1, 2])
        expect(await client.invoke("adminOnly").catch(() => "refused")).toBe(isTaken ? "welcome" : "refused");
    }
  });

  test("a refresh renews claims and expiry in place, but not as another user", async () => {
    const app = await serve(TestHub, { authenticate, keepAliveMs: 200 });
    const exp = inSeconds(1.5);
    let claims = { sub: "ann", exp };
    const client = await app.connect({ ...pair, token: () => tokenFor(claims) });
    claims = { sub: "ann", role: "admin", exp: inSeconds(3600.9) };
    expect(await client.refreshAuthentication()).toBeGreaterThan(3590);
    const witness = await app.connect({ token: tokenFor({ sub: "witness", exp }) });
    claims = { sub: "bob", exp: inSeconds(3600) };
    await expect(client.refreshAuthentication()).rejects.toThrow("403");
    await witness.closed;
    expect(await client.invoke("adminOnly")).toBe("welcome");
    expect((await client.invoke("whoAmI"))[1]).toBe("ann");
  });
});

test("negotiate tells the token's lifetime, and an expired token is refused", async () => {
  const { url } = await serve(TestHub, { authenticate });
  const headers = (seconds) => bearer(tokenFor({ sub: "ann", exp: inSeconds(seconds) }));
  expect((await negotiate(url, undefined, headers(100.9))).tokenLifetimeSeconds).toBeGreaterThan(90);
  await expect(openSocket(url, { headers: headers(-1) })).rejects.toThrow("401");
});

test("a token's lifetime fits a client's timer, whatever its exp", async () => {
  const { url } = await serve(TestHub, { authenticate, closeOnTokenExpiry: false });
  const far = [9_999_999_999, Date.now(), 1e300];
  for (const exp of [...far, Number.MAX_VALUE, 1, -1e300]) {
    const headers = bearer(tokenFor({ sub: "ann", exp }));
    const { connectionToken, tokenLifetimeSeconds } = await negotiate(url, undefined, headers);
    const refreshed = await fetch(`${url}/refresh?id=${connectionToken}`, { method: "POST", headers });
    expect(tokenLifetimeSeconds).toBe(far.includes(exp) ? 2_147_483 : undefined);
    expect(await refreshed.json()).toEqual({ tokenLifetimeSeconds });
  }
});

test("a refresh is checked against the hub's policy, and says what is wrong", async () => {
  class Staff extends TestHub {
    static authorize = (user) => user.role === "staff";
  }
  const { url } = await serve(Staff);
  const { connectionToken } = await openPolling(url, bearer("ann:staff"));
  const refresh = (token, id) => fetch(`${url}/refresh?id=${id}`, { method: "POST", headers: bearer(token) });
  expect((await refresh("ann", connectionToken)).status).toBe(403);
  expect(await (await refresh("ann:staff", connectionToken)).json()).toEqual({});
  expect(await (await refresh("bob:staff", connectionToken)).json()).toMatchObject({ error: "user_changed" });
  expect(await (await refresh("ann:staff", "")).json()).toMatchObject({ error: "missing_connection_token" });
  expect(await (await refresh("ann:staff", "stale")).json()).toMatchObject({ error: "connection_not_found" });
});

test("another user cannot claim, poll, post to, delete or resume a connection, which stays unharmed", async () => {
  const { url } = await serve();
  const polling = await (await openPolling(url, bearer("ann"))).shakeHands();
  for (const [headers, status] of [
    [bearer("eve"), 403],
    [{}, 401],
  ]) {
    for (const method of ["GET", "POST", "DELETE"]) {
      expect((await polling.request(method, { headers })).status).toBe(status);
    }
  }
  await polling.post(record(call("1", "add", 1, 2)));
  expect(await (await polling.poll()).text()).toContain('"result":3');

  const { connectionToken } = await negotiate(url, "negotiateVersion=1&useStatefulReconnect=true", bearer("ann"));
  const address = `${url}?id=${connectionToken}`;
  await expect(openSocket(address, { headers: bearer("eve") })).rejects.toThrow("403");
  const peer = await openSocket(address, { headers: bearer("ann") });
  peer.send({ protocol: "json", version: 2 }, { type: 6 });
  await peer.messages.next();
  await expect(openSocket(address, { headers: bearer("eve") })).rejects.toThrow("403");
  peer.send(call("1", "add", 1, 2));
  expect(await peer.messages.next()).toMatchObject({ result: 3 });
});

test("userId comes from sub, id or .NET's claim, or from the option", async () => {
  const idOf = async (app, claims) => (await (await app.connect({ token: tokenFor(claims) })).invoke("whoAmI"))[1];
  const app = await serve(TestHub, { authenticate });
  expect(await idOf(app, { id: 7 })).toBe("7");
  expect(await idOf(app, { "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/nameidentifier": "n" })).toBe("n");
  expect(await idOf(await serve(TestHub, { authenticate, userId: (user) => user.mail }), { sub: "s", mail: "m" })).toBe(
    "m",
  );
});

test("a method's policy sees the validated call, and one that throws denies", async () => {
  class Rooms extends Hub {
    static methods = { enter: method(z.string().trim()).authorize((user, { args }) => user.role.startsWith(args[0])) };
    enter() {}
  }
  const { url } = await serve(Rooms);
  const [ann, roleless] = [await connect(url, { token: "ann:red" }), await connect(url, { token: "bob" })];
  await ann.invoke("enter", " red ");
  await expect(ann.invoke("enter", "blue")).rejects.toThrow("unauthorized");
  await expect(roleless.invoke("enter", "red")).rejects.toThrow("unauthorized");
});

test("an authenticate that throws answers 401, and the token stays out of the log", async () => {
  const app = await serve(TestHub, { authenticate: (req) => Promise.reject(new Error(`bad ${accessToken(req)}`)) });
  await expect(openSocket(`${app.url}?access_token=hunter2`)).rejects.toThrow("401");
  expect(app.logger.loud()).toMatchObject([{ reason: "Error: bad [token]" }]);
});

describe("origins", () => {
  const post = (url, Origin) => fetch(`${url}/negotiate`, { method: "POST", headers: { Origin } });

  test("by default only the request's own host name passes, on WebSockets too", async () => {
    const app = await serve();
    expect((await post(app.url, "http://127.0.0.1:5173")).headers.get("access-control-allow-origin")).toBe(
      "http://127.0.0.1:5173",
    );
    await openHub(app.url, { origin: app.origin, headers: { Host: "127.0.0.1" } });
    for (const origin of ["https://other.example", "null", "http://127.0.0.1.other.example"]) {
      expect((await post(app.url, origin)).status).toBe(403);
      await expect(openSocket(app.url, { origin })).rejects.toThrow("403");
      expect(app.logger.loud().at(-1)).toMatchObject({ origin, message: expect.stringContaining("origins option") });
    }
  });

  test.each([[["https://app.example"]], [async (origin) => origin === "https://app.example"]])(
    "%s admits another origin with credentials, and answers preflights before auth",
    async (origins) => {
      const app = await serve(
        class extends Hub {
          static authorize = true;
        },
        { origins },
      );
      const asked = {
        "Access-Control-Request-Method": "POST",
        "Access-Control-Request-Headers": "x-signalr-connection-token",
      };
      const response = await fetch(`${app.url}/refresh`, {
        method: "OPTIONS",
        headers: { Origin: "https://app.example", ...asked },
      });
      expect(response.status).toBe(204);
      expect(Object.fromEntries(response.headers)).toMatchObject({
        "access-control-allow-origin": "https://app.example",
        "access-control-allow-credentials": "true",
        "access-control-allow-headers": "x-signalr-connection-token",
      });
      expect((await post(app.url, app.origin)).status).toBe(401);
      expect((await post(app.url, "http://127.0.0.1:5173")).status).toBe(403);
    },
  );
});
