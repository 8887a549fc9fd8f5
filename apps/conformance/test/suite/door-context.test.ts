// Middleware keeps the user in AsyncLocalStorage. Whatever ends Ann's connection, her code never sees Bob's store.
import { expect } from "vitest";
import { expiringIn, serveDoor, storage, withShortTime } from "../support/door.js";
import { guard } from "../support/door-ways.js";
import { latch } from "../support/inbox.js";

/** Bob comes first on every node, so that whatever a node starts for its first client starts in his context. */
async function meet(way, options, joinAnn = (app) => app.join("ann")) {
  const app = await serveDoor(way, options);
  const bobs = await app.joinEachNode("bob");
  const ann = await joinAnn(app);
  return { app, ann, nearBob: bobs[ann.node], farBob: bobs[(ann.node + 1) % bobs.length] };
}

/** Gives a hub's connection a stream with an abort listener and a finally block. */
async function watch(app, peer) {
  if (!app.way.has("hub")) return peer;
  await Promise.race([peer.stream("watch"), app.sees("watching", peer)]);
  return peer;
}

async function expectOwnStores(app, ann) {
  const endings = app.way.has("hub") ? ["aborted", "finally", "disconnected"] : ["disconnected"];
  for (const what of endings) await app.sees(what, ann);
  const strangers = app.events.filter(({ userId, store }) => store !== userId);
  expect(strangers.map(({ what, userId, store }) => `${what} of ${userId} saw ${store}`)).toEqual([]);
}

/** Runs `action` inside a call of Bob's, with his store in place even if the server gave the call none. */
function asBob(app, bob, action) {
  app.actions.meddle = (call) => storage.run("bob", () => action(call)).then(() => "done");
  return bob.call("act", "meddle");
}

guard("when her client leaves", [], async (way) => {
  const { app, ann } = await meet(way);
  await watch(app, ann);
  await ann.leave();
  await expectOwnStores(app, ann);
});

guard("when her token expires", [], async (way) => {
  const joinAnn = (app) => withShortTime(async (ms) => watch(app, await app.join(expiringIn(ms))));
  const { app, ann } = await meet(way, { keepAliveMs: 100 }, joinAnn);
  await expectOwnStores(app, ann);
});

guard("when she falls silent", ["frames"], async (way) => {
  const { app, ann } = await withShortTime((ms) =>
    meet(way, { clientTimeoutMs: ms }, async (app) => watch(app, await app.join("ann"))),
  );
  ann.answersPings = false;
  ann.wire.pong();
  await expectOwnStores(app, ann);
});

guard("when she does not come back in time", ["comeback"], async (way) => {
  const { app, ann } = await withShortTime((ms) =>
    meet(way, { disconnectTimeoutMs: ms }, async (app) => watch(app, await app.join("ann"))),
  );
  ann.cut();
  await expectOwnStores(app, ann);
});

for (const bob of ["nearBob", "farBob"]) {
  const where = bob === "nearBob" ? "on her node" : "on the next node";

  guard(`when Bob disconnects her, ${where}`, ["hub"], async (way) => {
    const { app, ann, [bob]: meddler } = await meet(way);
    await watch(app, ann);
    await asBob(app, meddler, ({ hub }) => hub.clients.user("ann").disconnect());
    await expectOwnStores(app, ann);
  });

  guard(`when Bob's send overflows her buffer, ${where}`, [], async (way) => {
    const { app, ann, [bob]: meddler } = await meet(way, { maxSendBufferBytes: 200_000 });
    await watch(app, ann);
    ann.stall();
    await asBob(app, meddler, ({ node }) => app.flood(ann, { node }));
    await expectOwnStores(app, ann);
  });
}

guard("when Bob's call lets her waiting calls run, and then closes her", [], async (way) => {
  const { app, ann, nearBob } = await meet(way);
  const release = latch();
  let closeAnn;
  await watch(app, ann);
  app.actions.hold = ({ close }) => {
    closeAnn = close;
    return release;
  };
  const calls = [ann.call("act", "hold"), ann.call("echo", "queued")];
  await app.sees("hold");
  await asBob(app, nearBob, async () => release.open());
  await Promise.all(calls);
  await asBob(app, nearBob, async () => closeAnn());
  await expectOwnStores(app, ann);
});

guard("when Bob shuts the server down", [], async (way) => {
  const { app, ann } = await meet(way);
  await watch(app, ann);
  await storage.run("bob", () => app.nodes[ann.node].close());
  await expectOwnStores(app, ann);
});
