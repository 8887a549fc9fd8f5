import { expect, onTestFinished } from "vitest";
import { expectUnharmed, serveDoor, withShortTime } from "../support/door.js";
import { guard, wayNamed } from "../support/door-ways.js";
import { record } from "../support/wire.js";

const BRISK = { keepAliveMs: 40, clientTimeoutMs: 200 };

/** Joins without answering a ping, so that `clientTimeoutMs` starts only when the test chooses. */
function joinMute(app, token, way) {
  return app.join({ token, ignoresPings: true }, way);
}

async function expectTimedOut(app, peer) {
  expect((await app.sees("disconnected", peer)).error).toContain("clientTimeoutMs");
  await peer.ended;
}

/** Lets `clientTimeoutMs` pass by the server's own count: a witness pongs once, and is closed for its silence. */
async function outlastClientTimeout(app) {
  const witness = await joinMute(app, "witness", wayNamed(app.way.isRaw ? "raw, WebSockets" : "hub, WebSockets"));
  witness.wire.pong();
  await expectTimedOut(app, witness);
}

function feed(app, peer) {
  const timer = setInterval(() => app.push(peer, "news"), 4);
  onTestFinished(() => clearInterval(timer));
}

guard("keepAliveMs pings a quiet connection", ["lastingTransport"], async (way) => {
  const app = await serveDoor(way, { keepAliveMs: 20 });
  const ann = await app.peer("ann").enter();
  expect(await ann.beats.take(4)).toHaveLength(4);
  expect(ann.hasEnded).toBe(false);
});

guard("pollTimeoutMs ends a poll empty, and the connection lives", ["polls"], async (way) => {
  const app = await serveDoor(way, { pollTimeoutMs: 20 });
  const ann = await app.join("ann");
  await ann.beats.take(3);
  await expectUnharmed(app, ann);
});

guard("clientTimeoutMs closes a silent client that has ponged, however busy its feed", ["frames"], async (way) => {
  const app = await serveDoor(way, BRISK);
  const [quiet, busy] = [await joinMute(app, "ann"), await joinMute(app, "bob")];
  feed(app, busy);
  for (const peer of [quiet, busy]) peer.wire.pong();
  for (const peer of [quiet, busy]) await expectTimedOut(app, peer);
});

guard("clientTimeoutMs closes a silent client that has pinged", ["handshake", "lastingTransport"], async (way) => {
  const app = await serveDoor(way, BRISK);
  const ann = await joinMute(app, "ann");
  await ann.write(record({ type: 6 }));
  await expectTimedOut(app, ann);
  expect(await ann.ended).toContain("clientTimeoutMs");
});

guard("clientTimeoutMs spares a client that has never pinged or ponged", [], async (way) => {
  const app = await serveDoor(way, BRISK);
  const ann = await joinMute(app, "ann");
  await outlastClientTimeout(app);
  await expectUnharmed(app, ann);
});

guard("a listener that only answers pings stays through a busy feed", ["frames"], async (way) => {
  const app = await serveDoor(way, { keepAliveMs: 40, clientTimeoutMs: 400 });
  const ann = await app.join("ann");
  await ann.beats.until("ping");
  feed(app, ann);
  await ann.messages.take(10);
  await outlastClientTimeout(app);
  await expectUnharmed(app, ann);
});

guard("handshakeTimeoutMs closes a client that sends none, by name", ["handshake"], async (way) => {
  const app = await serveDoor(way, { handshakeTimeoutMs: 40 });
  const ann = app.peer("ann");
  if (way.has("negotiation")) await ann.negotiate();
  await ann.open();
  expect(await ann.ended).toContain("handshakeTimeoutMs");
  expect(app.events).toEqual([]);
});

guard("disconnectTimeoutMs ends a negotiation that nobody claims", ["negotiation"], async (way) => {
  const app = await serveDoor(way, { disconnectTimeoutMs: 40 });
  const ann = await app.peer("ann").negotiate();
  await expect.poll(() => app.total("negotiations")).toBe(0);
  await expect(ann.open()).rejects.toThrow(/^40[04] /);
  expect(app.events).toEqual([]);
});

guard("disconnectTimeoutMs ends a connection whose client does not come back", ["comeback"], async (way) => {
  const ann = await withShortTime(async (ms) => (await serveDoor(way, { disconnectTimeoutMs: ms })).join("ann"));
  ann.cut();
  await ann.app.sees("disconnected", ann);
  await expect.poll(() => ann.app.total("connections")).toBe(0);
});

guard("sendTimeoutMs closes a client that takes nothing, by name", ["lastingTransport"], async (way) => {
  const app = await serveDoor(way, { sendTimeoutMs: 60 });
  const ann = await app.join("ann");
  ann.stall();
  expect((await app.flood(ann, { awaitsSends: true })).error).toContain("sendTimeoutMs");
});

guard("clientResultTimeoutMs rejects a question that gets no answer", ["handshake"], async (way) => {
  const app = await serveDoor(way, { clientResultTimeoutMs: 40 });
  const ann = await app.join("ann");
  await expect(app.farHub.clients.client(ann.id).invoke("question", "?")).rejects.toThrow("clientResultTimeoutMs");
  await expectUnharmed(app, ann);
});
