import { Hub, method } from "hubwire";
import { expect } from "vitest";
import { z } from "zod";
import { expectRefusal, expectUnharmed, serveDoor } from "../support/door.js";
import { guard, wayNamed } from "../support/door-ways.js";
import { latch, range } from "../support/inbox.js";
import { call, record } from "../support/wire.js";

class OtherHub extends Hub {
  static methods = { echo: method(z.unknown()) };
  echo(value) {
    return value;
  }
}

/** One way in for each entrance that leads to the same hub or raw endpoint. */
const entrancesBeside = (way) =>
  (way.isRaw
    ? ["raw, WebSockets", "PersistentConnection, WebSockets"]
    : ["hub, WebSockets", "classic hub, WebSockets", "accept"]
  ).map(wayNamed);

async function expectRefusedByName(way, option, limit, value) {
  const app = await serveDoor(way, { [option]: limit });
  const [ann, bob] = [await app.join("ann"), await app.join("bob")];
  await expect(ann.call("echo", value)).rejects.toThrow(option);
  if (way.has("orderedInput")) expect((await app.sees("disconnected", ann)).error).toContain(option);
  expect(app.seen("echo", ann)).toHaveLength(1);
  await expectUnharmed(app, bob);
}

guard("maxMessageBytes refuses a larger message, by name", ["messages"], (way) =>
  expectRefusedByName(way, "maxMessageBytes", 1000, "x".repeat(1000)),
);

guard("maxMessageBytes counts one message, and nothing on a byte stream", [], async (way) => {
  const ann = await (await serveDoor(way, { maxMessageBytes: 1000 })).join("ann");
  const value = "x".repeat(way.has("messages") ? 900 : 5000);
  expect(await Promise.all(range(3).map(() => ann.call("echo", value)))).toEqual([value, value, value]);
});

guard("maxDepth refuses a deeper value, by name", ["hub"], (way) => expectRefusedByName(way, "maxDepth", 2, [[[1]]]));

guard("maxFrameBytes closes the socket with 1009, by name", ["frames"], async (way) => {
  const app = await serveDoor(way, { maxFrameBytes: 1000 });
  const ann = await app.join("ann");
  await expect(ann.call("echo", "x".repeat(1000))).rejects.toThrow(/1009 .*maxFrameBytes/);
  expect((await app.sees("disconnected", ann)).error).toContain("maxFrameBytes");
});

guard("a classic path has its first hub's message limits", ["classic", "hub"], async (way) => {
  const classicHubs = (hubs, first) => [first, hubs.map("/other", OtherHub, { maxMessageBytes: 100, maxDepth: 1 })];
  const app = await serveDoor(way, { maxMessageBytes: 1000, classicHubs });
  const ann = Object.assign(await app.join("ann"), { hubName: "OtherHub" });
  expect(await ann.call("echo", [[["x".repeat(500)]]])).toEqual([[["x".repeat(500)]]]);
  await expect(ann.call("echo", "x".repeat(1000))).rejects.toThrow("maxMessageBytes");
});

guard("maxSendBufferBytes closes a client that does not read, by name", [], async (way) => {
  const app = await serveDoor(way, { maxSendBufferBytes: 200_000 });
  const ann = await app.join("ann");
  ann.stall();
  expect((await app.flood(ann)).error).toContain("maxSendBufferBytes");
});

guard("maxParallelCalls lets that many calls run, and the rest wait", ["hub"], async (way) => {
  const app = await serveDoor(way, { maxParallelCalls: 2 });
  const [ann, release] = [await app.join("ann"), latch()];
  app.actions.hold = () => release;
  const calls = range(4).map(() => ann.call("act", "hold"));
  // A stream needs no turn, so its start shows that the calls before it have been read.
  ann.stream("watch");
  await Promise.all([app.sees("watching"), app.sees("hold", ann, 2)]);
  expect(app.seen("hold")).toHaveLength(2);
  release.open("done");
  expect(await Promise.all(calls)).toEqual(["done", "done", "done", "done"]);
});

for (const [option, limit] of [
  ["maxQueuedCalls", 2],
  ["maxQueuedBytes", 100],
]) {
  guard(`${option} pauses reading, and loses nothing`, ["hub", "orderedInput"], async (way) => {
    const app = await serveDoor(way, { [option]: limit });
    const [ann, bob, release] = [await app.join("ann"), await app.join("bob"), latch()];
    app.actions.hold = () => release;
    ann.call("act", "hold");
    const calls = range(8).map((n) => ann.call("echo", n));
    ann.stream("watch");
    await app.sees("hold");
    // Bob's round trips give all of Ann's input the time to arrive.
    for (const n of range(12)) await bob.call("echo", n);
    expect(app.seen("watching")).toEqual([]);
    release.open();
    expect(await Promise.all(calls)).toEqual(range(8));
    await app.sees("watching");
  });
}

guard("input beyond maxQueuedBytes is answered in the end, or refused by name", [], async (way) => {
  const app = await serveDoor(way, { maxQueuedBytes: 500 });
  const [ann, release] = [await app.join("ann"), latch()];
  app.actions.hold = () => release;
  ann.call("act", "hold");
  await app.sees("hold");
  const value = "x".repeat(300);
  const calls = range(10).map(() => ann.call("echo", value).catch((error) => error.message));
  if (!way.has("orderedInput")) expect(await Promise.race(calls)).toMatch(/^429 .*maxQueuedBytes/);
  release.open();
  const others = (await Promise.all(calls)).filter((answer) => answer !== value);
  expect(others.filter((answer) => way.has("orderedInput") || !answer.includes("maxQueuedBytes"))).toEqual([]);
  await expectUnharmed(app, ann);
});

guard("maxUploadBufferBytes fails an upload that nobody takes, by name", ["handshake"], async (way) => {
  const app = await serveDoor(way, { maxUploadBufferBytes: 10, clientTimeoutMs: 60 });
  // A pong would put the client under the short clientTimeoutMs.
  const ann = await app.join({ token: "ann", ignoresPings: true });
  const messages = (id) => [
    { ...call(id, "inTurn"), streamIds: ["a", "b"] },
    { type: 2, invocationId: "b", item: "x" },
    { type: 3, invocationId: "a" },
  ];
  await expect(ann.track((id) => ann.write(messages(id).map(record).join("")))).rejects.toThrow("maxUploadBufferBytes");
});

guard("maxStreams and maxGroupsPerConnection fail the call, by name", ["hub"], async (way) => {
  const app = await serveDoor(way, { maxStreams: 1, maxGroupsPerConnection: 1 });
  const ann = await app.join("ann");
  ann.stream("watch");
  await app.sees("watching");
  await expect(ann.stream("watch")).rejects.toThrow("maxStreams");
  const { groups } = app.farHub;
  await groups.add(ann.id, "red");
  await expect(groups.add(ann.id, "blue")).rejects.toThrow("maxGroupsPerConnection");
  await expectUnharmed(app, ann);
});

guard("maxCallsPerSecond fails the calls beyond it, by name", ["hub"], async (way) => {
  const app = await serveDoor(way, { maxCallsPerSecond: 1 });
  const ann = await app.join("ann");
  const answers = await Promise.all(range(15).map(() => ann.call("echo", "ran").catch((error) => error.message)));
  expect(answers).toContainEqual(expect.stringContaining("maxCallsPerSecond"));
  expect(app.seen("disconnected")).toEqual([]);
});

guard("maxConnections counts all ways in together, and frees a place when one leaves", [], async (way) => {
  const app = await serveDoor(way, { maxConnections: 1 });
  const holders = [];
  for (const node of app.nodes.keys()) holders.push(await app.peer({ token: "ann", node }).enter());
  for (const other of [way, ...entrancesBeside(way)]) {
    await expectRefusal(other, app.peer("bob", other).enter(), 503, "maxConnections");
  }
  for (const peer of holders) await peer.leave();
  await expect.poll(() => app.total("connections")).toBe(0);
  await app.joinEachNode("bob", entrancesBeside(way)[way.isClassic ? 0 : 1]);
  await expectRefusal(way, app.peer("ann").enter(), 503, "maxConnections");
});

guard("maxConnections holds for a client that negotiated while there was room", ["negotiation"], async (way) => {
  const app = await serveDoor(way, { maxConnections: 1 });
  const late = await app.peer("ann").negotiate();
  const holders = await app.joinEachNode("bob");
  await expectRefusal(way, late.open(), 503, "maxConnections");
  expect(app.total("connections")).toBe(holders.length);
  for (const peer of holders) await peer.leave();
  await expect.poll(() => app.total("connections")).toBe(0);
});

guard("a classic connection counts for each hub that it lists or calls", ["classic", "hub"], async (way) => {
  const classicHubs = (hubs, second) => [hubs.map("/other", OtherHub, { maxConnections: 100 }), second];
  const app = await serveDoor(way, { maxConnections: 1, classicHubs });
  const onOther = { ...way, lists: way.lists.map(() => "otherhub") };
  for (const node of app.nodes.keys()) {
    const callers = [app.peer({ node }, onOther), app.peer({ node }, onOther)];
    for (const caller of callers) await caller.enter();
    expect(await callers[0].call("echo", "hi")).toBe("hi");
    await expect(callers[1].call("echo", "hi")).rejects.toThrow("maxConnections");
  }
  const modern = wayNamed("hub, WebSockets");
  await expectRefusal(modern, app.peer("bob", modern).enter(), 503, "maxConnections");
});

guard("maxNegotiations counts all ways in together, until a transport claims one", ["negotiation"], async (way) => {
  const app = await serveDoor(way, { maxNegotiations: 1 });
  const waiting = [];
  for (const node of app.nodes.keys()) waiting.push(await app.peer({ token: "ann", node }).negotiate());
  for (const other of entrancesBeside(way).filter(({ has }) => has("negotiation"))) {
    await expectRefusal(other, app.peer("bob", other).negotiate(), 503, "maxNegotiations");
  }
  for (const peer of waiting) await peer.open();
  await app.join("bob");
});

guard("a handshake beyond 32 KiB closes the connection, before any hook", ["handshake"], async (way) => {
  const app = await serveDoor(way);
  const ann = app.peer("ann");
  if (way.has("negotiation")) await ann.negotiate();
  await ann.open();
  await ann.write(record({ protocol: "json", version: 1, padding: "x".repeat(32 * 1024) }));
  expect(await ann.ended).toContain("Handshake was canceled.");
  expect(app.events).toEqual([]);
});
