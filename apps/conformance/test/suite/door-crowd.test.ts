// A crowd gets through a slow `authenticate`, and no client times out while its request waits there.
import { accessToken } from "hubwire";
import { expect, test } from "vitest";
import { checkpoint, expectRefusal, expectUnharmed, serveDoor, userOf, withShortTime } from "../support/door.js";
import { guard, wayNamed } from "../support/door-ways.js";
import { Inbox, range } from "../support/inbox.js";
import { SLOW } from "../support/tags.js";

const AT_ONCE = 16;

guard("a negotiation does not expire while its next request waits for authenticate", ["negotiation"], async (way) => {
  await withShortTime(async (ms) => {
    const point = checkpoint();
    const authenticate = (req) => point.pass(userOf(accessToken(req)));
    const app = await serveDoor(way, { authenticate, disconnectTimeoutMs: ms * 2 });
    const ann = await app.peer("ann").negotiate();
    point.isHolding = true;
    const opening = ann.open();
    opening.catch(() => {});
    await point.arrived;
    // Two younger negotiations expire, one after the other.
    for (const count of [1, 2]) {
      await app.peer("witness").negotiate();
      const hasExpired = () => app.logger.entries.filter(({ code }) => code === "abandoned").length >= count;
      await expect.poll(hasExpired, { timeout: 20 * ms }).toBe(true);
    }
    point.release.open();
    await opening;
    await ann.greet();
    expect(await ann.call("echo", 1)).toBe(1);
  });
});

test("a handshake does not time out while its POST waits for authenticate", async () => {
  await withShortTime(async (ms) => {
    const point = checkpoint();
    const authenticate = (req) => point.pass(userOf(accessToken(req)));
    const app = await serveDoor(wayNamed("hub, ServerSentEvents"), { authenticate, handshakeTimeoutMs: ms * 2 });
    const opened = async (name) => {
      const peer = await app.peer(name).negotiate();
      return peer.open().then(() => peer);
    };
    const ann = await opened("ann");
    point.isHolding = true;
    const greeting = ann.greet();
    greeting.catch(() => {});
    await point.arrived;
    for (const _ of range(2)) await (await opened("witness")).ended;
    point.release.open();
    await greeting;
  });
});

/** A server whose `authenticate` holds each member of the crowd until the test lets it go. */
async function crowded(way, options) {
  const held = new Inbox();
  const authenticate = (req) => {
    const user = userOf(accessToken(req));
    return user.role === "crowd"
      ? new Promise((resolve) => held.push({ name: user.sub, release: () => resolve(user) }))
      : user;
  };
  const app = await serveDoor(way, { authenticate, ...options });
  const ann = await app.join("ann");
  let arrivals = 0;
  const { handler } = app.nodes[0];
  app.nodes[0].handler = (...request) => handler(...request, void arrivals++);
  const come = async (name) => {
    const [peer, before] = [app.peer({ token: `${name}:crowd`, node: 0 }), arrivals];
    const outcome = way.has("negotiation") ? peer.negotiate() : peer.open();
    outcome.catch(() => {});
    await expect.poll(() => arrivals, { interval: 1 }).toBeGreaterThan(before);
    return { peer, outcome };
  };
  for (const n of range(AT_ONCE)) await come(`early${n}`);
  const early = await held.take(AT_ONCE);
  const finish = () => {
    for (const { release } of [...early, ...held.items]) release();
    for (const peer of app.peers) peer.visitor.token = "leaving";
    return app.close();
  };
  return { app, ann, held, early, come, finish };
}

guard("newcomers wait their turn, the newest first, while those who are in do not", ["http"], async (way) => {
  const { app, ann, held, early, come, finish } = await crowded(way, { maxNegotiations: 2 });
  const oldest = await come("oldest");
  await come("older");
  await come("newest");
  await expectRefusal(way, oldest.outcome, 503, "maxNegotiations");
  await expectUnharmed(app, ann);
  expect(held.items).toEqual([]);
  early[0].release();
  // A prompt check makes room for two.
  const next = await held.take(2);
  expect(next.map(({ name }) => name)).toEqual(["newest", "older"]);
  early.push(...next);
  await finish();
});

test("checks that never end do not shut the door", { ...SLOW, timeout: 30_000 }, async () => {
  const { app, finish } = await crowded(wayNamed("hub, WebSockets"));
  await expectUnharmed(app, await app.join({ token: "bob", node: 0 }));
  await finish();
});
