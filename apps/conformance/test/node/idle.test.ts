// Idle connections are not visited between their deadlines. The test drives the server's clock to show that none slips.
import { accessToken } from "hubwire";
import { beforeEach, expect, test, vi } from "vitest";
import { serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { bearer, call, negotiate, openHub, openSocket } from "../support/wire.js";

const PERIOD_MS = 500;
const pass = (ms) => vi.advanceTimersByTime(ms);
const present = async (app) => (await app.hub.clients.all.count()).count;

beforeEach(({ onTestFinished }) => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval", "Date"] });
  onTestFinished(() => void vi.useRealTimers());
});

/** Has the server read what was sent, without making it write a hub message. */
function settle({ socket }) {
  return new Promise((resolve) => socket.once("pong", resolve).ping());
}

/** Expects the connection to last for `ms`, and to be gone one period later. */
async function expectEndAfter(app, ms) {
  pass(ms);
  expect(await present(app)).toBe(1);
  pass(PERIOD_MS);
  expect(await present(app)).toBe(0);
}

test.each([
  [15_000 - PERIOD_MS, []],
  [15_000, [{ type: 6 }]],
])("after %i ms of quiet, the pings sent are %j, whatever the client said meanwhile", async (quietMs, pings) => {
  const app = await serve();
  const peer = await openHub(app.url);
  pass(7000);
  peer.send({ type: 6 });
  await settle(peer);
  pass(quietMs - 7000);
  peer.send(call("1", "nothing"));
  expect(await peer.messages.take(pings.length + 1)).toMatchObject([...pings, { type: 3 }]);
});

test.each([
  ["ping", (peer) => peer.send({ type: 6 })],
  ["pong", (peer) => peer.socket.pong()],
])("clientTimeoutMs counts from the last %s", async (_name, showLife) => {
  const app = await serve(TestHub, { keepAliveMs: 100_000 });
  const peer = await openHub(app.url);
  for (const gapMs of [1000, 20_000]) {
    pass(gapMs);
    showLife(peer);
    await settle(peer);
  }
  await expectEndAfter(app, 30_000);
});

test("a token expires on time, also when a refresh has shortened its life", async () => {
  const authenticate = (req) => ({
    sub: "ann",
    iat: Date.now() / 1000,
    exp: Date.now() / 1000 + Number(accessToken(req)),
  });
  const app = await serve(TestHub, { authenticate });
  const { connectionToken } = await negotiate(app.url, undefined, bearer(3600));
  await openHub(`${app.url}?id=${connectionToken}`, { headers: bearer(3600) });
  pass(2000);
  await fetch(`${app.url}/refresh?id=${connectionToken}`, { method: "POST", headers: bearer(4.2) });
  await expectEndAfter(app, 4000);
});

test.each([
  ["stands still once", 1, 6000],
  ["runs late again and again", 15, 400],
])("a token expires by the clock when the server %s", async (_name, times, lateMs) => {
  const exp = Date.now() / 1000 + 14.2;
  const app = await serve(TestHub, { authenticate: () => ({ sub: "ann", exp }) });
  await openHub(app.url);
  for (let n = 0; n < times; n++) {
    pass(PERIOD_MS);
    vi.setSystemTime(Date.now() + lateMs);
  }
  pass(14_000 - times * (PERIOD_MS + lateMs));
  expect(await present(app)).toBe(1);
  pass(2 * PERIOD_MS);
  expect(await present(app)).toBe(0);
});

test("a stateful client gets its Ack in the next period, and is waited for from when its socket broke", async () => {
  const app = await serve(TestHub, { keepAliveMs: 100_000, clientTimeoutMs: 200_000 });
  const { connectionToken } = await negotiate(app.url, "negotiateVersion=1&useStatefulReconnect=true");
  const address = `${app.url}?id=${connectionToken}`;
  const peer = await openSocket(address);
  peer.send({ protocol: "json", version: 2 }, { type: 6 });
  await peer.messages.next();
  pass(2000);
  peer.send(call(undefined, "nothing"));
  await settle(peer);
  pass(PERIOD_MS);
  expect(await peer.messages.next()).toEqual({ type: 8, sequenceId: 1 });

  pass(2000);
  peer.socket.terminate();
  // The clock runs on until the server has noticed the break. The next deadline otherwise is at 100 s.
  const brokenAt = Date.now();
  await expect.poll(() => pass(100) && present(app)).toBe(0);
  expect(Date.now() - brokenAt).toBeGreaterThanOrEqual(15_000);
  expect(Date.now() - brokenAt).toBeLessThan(50_000);
});
