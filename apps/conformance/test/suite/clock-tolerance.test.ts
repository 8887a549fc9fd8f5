import { jwtBearer } from "hubwire/jwt";
import { SignJWT } from "jose";
import { expect, onTestFinished, test, vi } from "vitest";
import { TRANSPORTS } from "../support/clients.js";
import { serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";

const secret = "a secret of at least thirty-two bytes";

test.each(TRANSPORTS)("clockToleranceMs keeps a $transport connection past exp, and no longer", async (pair) => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const bearer = jwtBearer({ secret, clockToleranceMs: 60_000 });
  const seen = [];
  class Watching extends TestHub {
    static authorize = true;
    onConnected() {
      seen.push(this.context.user);
    }
  }
  const authenticate = async (req) => {
    const user = await bearer(req);
    return user && { ...user, role: "added" };
  };
  const app = await serve(Watching, { authenticate });
  const claims = { sub: "ann", exp: Math.floor(Date.now() / 1000) - 30 };
  const token = await new SignJWT(claims).setProtectedHeader({ alg: "HS256" }).sign(Buffer.from(secret));
  const post = (path, headers) =>
    fetch(`${app.url}/${path}`, { method: "POST", headers: { authorization: `Bearer ${token}`, ...headers } });
  const { connectionToken } = await (await post("negotiate?negotiateVersion=1")).json();
  const refreshed = await post("refresh", { "x-signalr-connection-token": connectionToken });
  expect((await refreshed.json()).tokenLifetimeSeconds).toBeGreaterThanOrEqual(29);

  const client = await app.connect({ ...pair, token });
  expect((await client.invoke("whoAmI"))[1]).toBe("ann");
  expect(seen).toStrictEqual([{ ...claims, role: "added" }]);
  vi.setSystemTime(Date.now() + 30_000);
  await client.closed;
  await expect(app.connect({ token })).rejects.toThrow("401");
});
