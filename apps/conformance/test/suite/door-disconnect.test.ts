import { expect } from "vitest";
import { expectRefusal, expectUnharmed, serveDoor } from "../support/door.js";
import { guard } from "../support/door-ways.js";
import { latch } from "../support/inbox.js";

const TARGETS = {
  "user(id)": (clients) => clients.user("ann"),
  "client(id)": (clients, peer) => clients.client(peer.id),
  all: (clients) => clients.all,
};

/** In a cluster, the order comes from a node that holds neither client. Bob must outlive all but `all`. */
async function disconnectAnn(app, target, ann, bob, hasGone) {
  await TARGETS[target](app.farHub.clients, ann).disconnect({ reason: "Banned." });
  await hasGone();
  if (target === "all") expect(await bob.ended).toContain("Banned.");
  else await expectUnharmed(app, bob);
}

async function expectNoWayBack(app, ann, steps) {
  await expect(steps().then(() => ann.call("echo", "intruder"))).rejects.toThrow();
  expect(app.events.filter(({ userId }) => userId === "ann")).toEqual([]);
}

for (const target of Object.keys(TARGETS)) {
  guard(`${target}.disconnect() closes a connection, with the reason`, ["hub"], async (way) => {
    const app = await serveDoor(way);
    const [ann, bob] = [await app.join("ann"), await app.join("bob")];
    await disconnectAnn(app, target, ann, bob, async () => expect(await ann.ended).toContain("Banned."));
    await app.sees("disconnected", ann);
    await expect(ann.call("echo", "intruder")).rejects.toThrow();
  });

  // Without negotiation, nobody knows a connection's id before its handshake.
  const knowsId = target === "client(id)" ? ["negotiation"] : [];

  guard(`${target}.disconnect() closes one that has only opened its transport`, ["hub", ...knowsId], async (way) => {
    const app = await serveDoor(way);
    const [bob, ann] = [await app.join("bob"), app.peer("ann")];
    if (way.has("negotiation")) await ann.negotiate();
    await ann.open();
    await expect.poll(() => app.total("connections")).toBe(2);
    await disconnectAnn(app, target, ann, bob, () => ann.ended);
    await expect(ann.greet().then(() => ann.call("echo", "intruder"))).rejects.toThrow();
    expect(app.seen("echo").filter(({ userId }) => userId === "ann")).toEqual([]);
  });

  guard(`${target}.disconnect() ends one that has only negotiated`, ["hub", "negotiation"], async (way) => {
    const app = await serveDoor(way);
    const [bob, ann] = [await app.join("bob"), await app.peer("ann").negotiate()];
    await disconnectAnn(app, target, ann, bob, () => expect.poll(() => app.total("negotiations")).toBe(0));
    await expectNoWayBack(app, ann, () => ann.open().then(() => ann.greet()));
  });
}

guard("disconnect closes a connection that has made no call", ["hub"], async (way) => {
  const app = await serveDoor(way);
  const ann = await app.peer("ann").enter();
  await app.farHub.clients.user("ann").disconnect({ reason: "Banned." });
  expect(await ann.ended).toContain("Banned.");
});

guard("disconnect ends a connection that is waiting for its client to come back", ["hub", "comeback"], async (way) => {
  const app = await serveDoor(way);
  const ann = await app.join("ann");
  ann.cut();
  await app.farHub.clients.user("ann").disconnect();
  await app.sees("disconnected", ann);
  await expect(ann.laterRequests(ann.visitor).send()).rejects.toThrow(/^4\d\d /);
  expect(app.seen("echo")).toHaveLength(1);
});

guard("the application can close its own connection, and no other", [], async (way) => {
  const app = await serveDoor(way);
  const [ann, bob] = [await app.join("ann"), await app.join("bob")];
  app.actions.quit = ({ close }) => close();
  ann.call("act", "quit");
  await Promise.all([ann.ended, app.sees("disconnected", ann)]);
  await expectUnharmed(app, bob);
});

guard("close refuses newcomers, lets a running call end, and then runs the hook", [], async (way) => {
  const app = await serveDoor(way, { shutdownTimeoutMs: 60_000 });
  const [ann, release] = [await app.join({ token: "ann", node: 0 }), latch()];
  app.actions.hold = () => release;
  const answer = ann.call("act", "hold");
  await app.sees("hold");
  const closing = app.close();
  await expectRefusal(way, app.peer("bob").enter(), 503, "shutting down");
  expect(app.seen("disconnected")).toEqual([]);
  release.open("done");
  await Promise.all([closing, ann.ended]);
  // A classic poll's stop signal and a call's answer come by separate requests, in either order.
  if (way.has("orderedInput")) expect(await answer).toBe("done");
  expect(app.seen("disconnected")).toMatchObject([{ userId: "ann" }]);
  await expectRefusal(way, app.peer("bob").enter(), 503, "shutting down");
});

guard("close keeps out a client that negotiated before it", ["negotiation"], async (way) => {
  const app = await serveDoor(way);
  const ann = await app.peer({ token: "ann", node: 0 }).negotiate();
  const closing = app.close();
  await expectNoWayBack(app, ann, () => ann.open().then(() => ann.greet()));
  await ann.leave();
  await closing;
});

guard("shutdownTimeoutMs bounds the wait for a call that hangs", [], async (way) => {
  const app = await serveDoor(way, { shutdownTimeoutMs: 40 });
  const [ann, release] = [await app.join({ token: "ann", node: 0 }), latch()];
  app.actions.hold = () => release;
  ann.call("act", "hold");
  await app.sees("hold");
  await Promise.all([app.close(), ann.ended]);
  expect(app.total("connections")).toBe(0);
  release.open();
});
