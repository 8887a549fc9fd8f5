import { once } from "node:events";
import { createConnection } from "node:net";
import { decode, encode } from "@msgpack/msgpack";
import { HubServer, jsonProtocol } from "hubwire";
import { redisBackplane } from "hubwire/redis";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { collect, PAIRS } from "../support/clients.js";
import { Inbox, range } from "../support/inbox.js";
import { separateNodes } from "../support/nodes.js";
import { startRedis } from "../support/redis.js";
import { createHubs, recordingLogger, serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { bearer, negotiate, openPolling, openSocket } from "../support/wire.js";

async function onOwnRedis(count) {
  const redis = await startRedis();
  const nodes = await separateNodes(count, { url: redis.url, channelPrefix: "" });
  await nodes.until("up");
  return { redis, nodes };
}

test("a worker with no clients sends and closes at once, and order holds across targets and protocols", async () => {
  const { redis, nodes } = await onOwnRedis(2);
  const clients = [
    await nodes[0].connect({ token: "ann" }),
    await nodes[1].connect({ token: "ann", protocol: "messagepack" }),
  ];
  const ids = clients.map((client) => client.connectionId);
  for (const id of ids) for (const group of ["a", "b"]) await nodes[0].hub.groups.add(id, group);

  const worker = createHubs({ backplane: redisBackplane({ url: redis.url }), protocols: [jsonProtocol] });
  const to = worker.map("/hub", TestHub).clients;
  const targets = [to.all, to.group("a"), to.groups(["a", "b"]), to.user("ann"), to.clients(ids)];
  for (const n of range(500)) await targets[n % 5].send("message", n);
  await to.user("ann").except(ids[0]).send("message", "second only");
  await to.all.send("message", "end");
  await worker.close();
  expect(await clients[0].inbox.until("end")).toEqual(range(500));
  expect(await clients[1].inbox.until("end")).toEqual([...range(500), "second only"]);
});

test("a token is claimed once", async () => {
  const { nodes } = await onOwnRedis(3);
  const { connectionToken } = await negotiate(nodes[0].url);
  const attempts = await Promise.allSettled(
    nodes.slice(1).map(({ url }) => openSocket(`${url}?id=${connectionToken}`)),
  );
  expect(attempts.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(nodes.map((node) => node.stats().connections).sort()).toEqual([0, 0, 1]);
  await expect(openSocket(`${nodes[0].url}?id=${connectionToken}`)).rejects.toThrow("409");
});

test("megabytes pass through relayed polls and posts", async () => {
  const client = await (await serve()).connect(PAIRS[4]);
  const big = "x".repeat(900_000);
  expect(await Promise.all(range(6).map(() => client.invoke("echo", big)))).toEqual(range(6).map(() => big));
  expect(await collect(client.stream("count", 50_000))).toHaveLength(50_000);
});

test("a relayed request that is published twice still ends when its client leaves", async () => {
  const { redis, nodes } = await onOwnRedis(2);
  const [listener, publisher] = [new Redis(redis.url), new Redis(redis.url)];
  onTestFinished(() => [listener, publisher].map((link) => link.disconnect()));
  await listener.psubscribe("hubwire:token:*");
  const overheard = once(listener, "pmessageBuffer");
  const url = `?id=${(await negotiate(nodes[0].url)).connectionToken}`;
  // After a POST, the connection stays on its node.
  const arrived = once(nodes[0].server, "request");
  const posted = fetch(nodes[0].url + url, { method: "POST", body: '{"protocol":"json","version":1}\x1e' });
  await arrived;
  const stream = await fetch(nodes[1].url + url, { headers: { Accept: "text/event-stream" } });
  await posted;
  const [, channel, payload] = await overheard;
  await publisher.publish(channel, payload);
  expect(nodes.map((node) => node.stats().connections)).toEqual([1, 0]);
  await stream.body.cancel();
  await expect.poll(() => nodes.map((node) => node.stats().connections)).toEqual([0, 0]);
});

test("Redis sees no token, cookie or claim", async () => {
  const { redis, nodes } = await onOwnRedis(2);
  let seen = "";
  const monitor = createConnection(redis.port, "127.0.0.1").on("data", (chunk) => {
    seen += chunk;
  });
  onTestFinished(() => monitor.destroy());
  monitor.write("MONITOR\r\n");
  await expect.poll(() => seen).toContain("+OK");
  const headers = { ...bearer("ann:hidden-role"), Cookie: "session=hidden-cookie" };
  const peer = await (await openPolling(nodes[0].url, headers)).shakeHands();
  expect((await fetch(`${nodes[1].url}?id=${peer.connectionToken}`, { method: "DELETE", headers })).status).toBe(202);
  await expect.poll(() => seen).toMatch(/"unsubscribe" "hubwire:token:/i);
  expect(seen).toMatch(/"publish" "hubwire:token:/i);
  for (const secret of [peer.connectionToken, "hidden"]) expect(seen).not.toContain(secret);
});

test("a node has two connections, and its subscriptions return to their baseline after churn", async () => {
  const { redis, nodes } = await onOwnRedis(2);
  for (const { hubs } of nodes) hubs.map("/other", TestHub, { name: "Other" });
  const channels = async () => (await redis.command("PUBSUB", "CHANNELS")).sort();
  await expect.poll(async () => (await channels()).filter((name) => name.startsWith("Other:"))).toHaveLength(5);
  const baseline = await channels();
  const clients = await Promise.all(
    range(20).map((n) => nodes[n % 2].connect({ ...PAIRS[n % 5], token: `user${n % 7}` })),
  );
  await Promise.all(clients.map((client, n) => nodes[0].hub.groups.add(client.connectionId, `group${n % 3}`)));
  // The fifth is the one that asks.
  expect(`${await redis.command("CLIENT", "LIST")}`.trim().split("\n")).toHaveLength(5);
  expect((await channels()).length).toBeGreaterThan(baseline.length + 40);
  await Promise.all(clients.map((client) => client.stop()));
  await expect.poll(channels).toEqual(baseline);
});

test("garbage on any channel is logged and skipped", async () => {
  const { redis, nodes } = await onOwnRedis(1);
  const client = await nodes[0].connect({ token: "ann" });
  const channels = await redis.command("PUBSUB", "CHANNELS");
  const garbage = [
    "",
    "hello",
    "\xdd\xff\xff\xff\xff",
    encode({}),
    encode([]),
    encode([[], { json: Buffer.from("{oops\x1e") }]),
  ];
  for (const channel of channels)
    for (const payload of garbage) await redis.command("PUBLISH", channel, Buffer.from(payload, "latin1"));
  await expect.poll(() => nodes[0].logger.loud()).toHaveLength(channels.length * garbage.length);
  expect(await client.invoke("add", 1, 2)).toBe(3);
  expect(client.inbox.items).toEqual([]);
});

// Nodes of different releases run side by side in a deploy, so these bytes are a promise.
test("version 1 of the messages between nodes", async () => {
  const { redis, nodes } = await onOwnRedis(1);
  const client = await nodes[0].connect({ token: "ann" });
  const [publisher, subscriber] = [new Redis(redis.url), new Redis(redis.url)];
  onTestFinished(() => [publisher, subscriber].map((connection) => connection.disconnect()));
  const heard = new Inbox();
  subscriber.on("messageBuffer", (_channel, payload) => heard.push(decode(payload)));
  await subscriber.subscribe("hubwire:node:peer", "TestHub:group:g");
  const say = (kind, body) =>
    publisher.publish("hubwire:nodes", Buffer.from(encode([1, kind, "peer", body, "a later field"])));

  await say("a later kind", {});
  const [, , id] = await heard.next();
  await say("list", { survey: 7, hub: "TestHub", audience: { kind: "user", names: ["ann"], except: [] }, later: true });
  expect(await heard.next()).toEqual([
    1,
    "answer",
    id,
    { survey: 7, value: [{ connectionId: client.connectionId, userId: "ann" }] },
  ]);

  await nodes[0].hub.clients.group("g").except("c1").send("Hi", 1);
  const [except, { json, messagepack, "hubwire:stamp": stamp }] = await heard.next();
  expect([except, `${json}`, messagepack.toString("hex"), decode(stamp)]).toEqual([
    ["c1"],
    '{"type":1,"target":"Hi","arguments":[1]}\x1e',
    "0a960180c0a24869910190",
    // Version 0.1 reads the first four, and 0.2 also the number, the node's breaks and whether the send has copies.
    // The last is the time by the node's clock.
    [1, id, null, null, 1, 0, false, expect.any(Number)],
  ]);
  expect(nodes[0].logger.loud()).toEqual([]);
});

test("a heartbeat that a broken link passes on late makes no gap of those that the break swallows", async () => {
  const [listeners, watchers] = [new Map(), new Inbox()];
  const backplane = {
    watch(watcher) {
      watchers.push(watcher);
      return () => {};
    },
    publish: async () => 1,
    subscribe: async (channel, listener) => void listeners.set(channel, listener),
    unsubscribe() {},
    async close() {},
  };
  const hubs = new HubServer({ backplane, logger: recordingLogger() });
  onTestFinished(() => hubs.close());
  const hear = (kind, body) => listeners.get("hubwire:nodes")(encode([1, kind, "peer", body]));
  const report = await watchers.next();
  for (const [isUp, beat] of [
    [true, 1],
    [false, 2],
    [true, 5],
  ]) {
    report(isUp);
    hear("heartbeat", { breaks: 0, sent: 0, beat });
  }
  hear("goodbye", { sent: 0 });
  await expect.poll(() => hubs.stats()).toMatchObject({ backplaneGaps: 0, backplaneRepairs: 1 });
});

test("a heartbeat that goes missing with no break is reported as a gap", async () => {
  const { redis, nodes } = await onOwnRedis(1);
  const beat = (number) =>
    redis.command(
      "PUBLISH",
      "hubwire:nodes",
      Buffer.from(encode([1, "heartbeat", "peer", { breaks: 0, hubs: [], sent: 0, beat: number }])),
    );
  await nodes.until("up");
  for (const number of [1, 2, 4, 5]) await beat(number);
  await redis.command("PUBLISH", "hubwire:nodes", Buffer.from(encode([1, "goodbye", "peer", { sent: 0 }])));
  await expect.poll(() => nodes[0].hubs.stats()).toMatchObject({ backplaneGaps: 1, backplaneRepairs: 0 });
});
