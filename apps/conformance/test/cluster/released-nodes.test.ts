import { createServer, request } from "node:http";
import { Hub, HubSender } from "hubwire";
import { submit } from "hubwire/client";
import { redisBackplane } from "hubwire/redis";
import { EventChannel } from "hubwire/sse";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { connect } from "../support/clients.js";
import { subscribe } from "../support/events.js";
import { openFeed, publishAll, scriptedSource, startFollower } from "../support/feeds.js";
import { Inbox, range } from "../support/inbox.js";
import { startRedis } from "../support/redis.js";
import { buildRelease, importReleased, RELEASES, startReleasedNode } from "../support/released.js";
import { listen, recordingLogger } from "../support/server.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { BEATS_UNTIL_TOLD, cutOff, heartbeatsOn, linkedNode } from "../support/traffic.js";

const VERSIONS = Object.keys(RELEASES);
beforeAll(() => Promise.all(VERSIONS.map(buildRelease)), 240_000);

async function mixedNodes(version) {
  const redis = await startRedis();
  const link = await unreliableLink(redis.port);
  const released = Object.assign(await startReleasedNode(version, { url: `redis://127.0.0.1:${link.port}` }), { link });
  const current = await linkedNode(redis);
  const clients = [
    await connect(released.url, { token: "ann" }),
    await connect(released.url, { token: "bob", protocol: "messagepack" }),
    await connect(current.url, { token: "ann" }),
    await connect(current.url, { token: "bob", protocol: "messagepack" }),
  ];
  await expect.poll(() => current.hub.clients.all.count()).toEqual({ count: 4, partial: false });
  await expect.poll(() => clients[0].invoke("countAll")).toEqual({ count: 4, partial: false });
  function expectQuietLogs() {
    expect(released.output).toMatch(/^listening on \d+\n$/);
    expect(current.logger.loud()).toEqual([]);
    expect(current.reports).toEqual([]);
  }
  return { redis, released, current, clients, expectQuietLogs };
}

test.each(VERSIONS)("sends, groups, presence and results cross to and from %s", async (version) => {
  const { clients, expectQuietLogs } = await mixedNodes(version);
  const ids = clients.map((client) => client.connectionId);
  for (const client of clients) client.on("question", (question) => `${question} 42`);
  for (const sender of clients) {
    async function copies(kind, ...names) {
      await sender.invoke("tell", kind, names, "hi");
      await sender.invoke("tell", "all", [], "end");
      return Promise.all(clients.map(async ({ inbox }) => (await inbox.until("end")).length));
    }
    for (const id of ids) await sender.invoke("join", id, "red");
    expect(await copies("all")).toEqual([1, 1, 1, 1]);
    expect(await copies("groupExcept", "red", ids[0], ids[3])).toEqual([0, 1, 1, 0]);
    expect(await copies("user", "ann")).toEqual([1, 0, 1, 0]);
    expect(await copies("users", "ann", "bob")).toEqual([1, 1, 1, 1]);
    expect(await copies("clients", ids[1], ids[3])).toEqual([0, 1, 0, 1]);
    for (const id of [ids[1], ids[2]]) await sender.invoke("leave", id, "red");
    expect(await copies("groups", "empty", "red")).toEqual([1, 0, 0, 1]);
    for (const id of ids) expect(await sender.invoke("ask", id, "q")).toBe("q 42");
  }
  expectQuietLogs();
});

test.each(VERSIONS)("beside %s, reauthorize does its part and rejects", async (version) => {
  const { current, clients, expectQuietLogs } = await mixedNodes(version);
  let isAllowed = true;
  current.hubs.map("/members", Object.assign(class Members extends Hub {}, { authorize: () => isAllowed }));
  const member = await connect(current.url.replace(/hub$/, "members"), { token: "ann" });
  isAllowed = false;
  await expect(current.hubs.reauthorize("ann")).rejects.toThrow("0.2 or earlier cannot reauthorize");
  await member.closed;
  await current.hub.clients.all.send("message", "after");
  for (const { inbox } of clients) expect(await inbox.next()).toBe("after");
  expectQuietLogs();
});

test.each(VERSIONS)("a node of %s does not stall a large burst", async (version) => {
  const { current, clients, expectQuietLogs } = await mixedNodes(version);
  const target = current.hub.clients.client(clients[0].connectionId);
  for (const n of range(300)) await target.send("message", [n, "x".repeat(10_000)]);
  expect((await clients[0].inbox.take(300)).map(([n]) => n)).toEqual(range(300));
  expectQuietLogs();
});

test.each(VERSIONS)("%s and this release relay polls and posts for each other", async (version) => {
  const { released, current, clients, expectQuietLogs } = await mixedNodes(version);
  for (const [holder, edge] of [
    [released, current],
    [current, released],
  ]) {
    const balancer = createServer((req, res) => {
      const { origin } = new URL(req.url.includes("negotiate") ? holder.url : edge.url);
      const onward = request(origin + req.url, { method: req.method, headers: req.headers }, (answer) => {
        answer.pipe(res.writeHead(answer.statusCode, answer.headers));
      });
      req.pipe(onward).on("error", () => res.destroy());
    });
    const client = await connect(`${await listen(balancer)}/hub`, { transport: "LongPolling" });
    expect(await client.invoke("add", 1, 2)).toBe(3);
    for (const sender of clients) {
      await sender.invoke("tell", "client", [client.connectionId], "relayed");
      expect(await client.inbox.next()).toBe("relayed");
    }
    await client.stop();
  }
  expectQuietLogs();
});

test("beside 0.1 a break is a gap, and sends flow again both ways", async () => {
  const { released, current, clients } = await mixedNodes("0.1");
  current.link.cut();
  await expect.poll(() => current.reports).toEqual([false]);
  for (const sender of clients) {
    await sender.invoke("tell", "all", [], "healed");
    for (const { inbox } of clients) expect(await inbox.next()).toBe("healed");
  }
  expect(released.output).toMatch(/^listening on \d+\n$/);
});

test.each(["released", "current"])("beside 0.2, a break of the %s node is repaired both ways", async (side) => {
  const { clients, current, ...rest } = await mixedNodes("0.2");
  const [old, , young] = clients;
  const node = { current, ...rest }[side];
  node.link.block();
  await (side === "current" ? current.until("down") : node.printed(/backplane is down/));
  for (const n of range(20)) {
    await old.invoke("tell", "client", [young.connectionId], `${n}`);
    await young.invoke("tell", "client", [old.connectionId], `${n}`);
  }
  node.link.heal();
  for (const { inbox } of [old, young]) expect(await inbox.take(20)).toEqual(range(20).map(String));
  await expect.poll(async () => [await old.invoke("gaps"), current.reports]).toEqual([[true], [true]]);
});

test.each(VERSIONS)("a disconnect crosses to and from %s", async (version) => {
  const { current, clients } = await mixedNodes(version);
  await current.hub.clients.user("bob").disconnect();
  await Promise.all([clients[1].closed, clients[3].closed]);
  await clients[0].invoke("kick", clients[2].connectionId);
  await clients[2].closed;
  expect(await clients[0].invoke("add", 1, 2)).toBe(3);
});

test.each(VERSIONS)("a HubSender reaches the clients of %s, and is no node to it", async (version) => {
  const { redis, clients, expectQuietLogs } = await mixedNodes(version);
  const sender = new HubSender({ backplane: redisBackplane({ url: redis.url }), name: "TestHub" });
  onTestFinished(() => sender.close());
  await sender.groups.add(clients[0].connectionId, "red");
  await sender.clients.group("red").send("message", "red");
  await sender.clients.all.send("message", "all");
  expect(await sender.clients.all.count()).toEqual({ count: 4, partial: false });
  expect(await Promise.all(clients.map(({ inbox }) => inbox.until("all")))).toEqual([["red"], [], [], []]);
  // A node that took it for a peer would wait for its answer, and call the count partial.
  expect(await clients[0].invoke("countAll")).toEqual({ count: 4, partial: false });
  await sender.close();
  await heartbeatsOn(redis, BEATS_UNTIL_TOLD);
  expect(await clients[0].invoke("gaps")).toEqual([]);
  expectQuietLogs();
});

test("a HubSender's close rejects if a node of 0.2 was cut off during a send", async () => {
  const { redis, released } = await mixedNodes("0.2");
  const sender = new HubSender({ backplane: redisBackplane({ url: redis.url }), name: "TestHub" });
  expect(await sender.clients.all.count()).toEqual({ count: 4, partial: false });
  released.link.block();
  await released.printed(/backplane is down/);
  await sender.clients.all.send("message", "missed");
  released.link.heal();
  await expect(sender.close()).rejects.toThrow("may not have arrived");
});

test.each(VERSIONS)("events cross to and from %s, and a break that loses one gives a gap", async (version) => {
  const { released, current, clients } = await mixedNodes(version);
  const backplane = redisBackplane({ url: `redis://127.0.0.1:${current.link.port}` });
  const channel = new EventChannel({ name: "news", backplane, logger: recordingLogger() });
  onTestFinished(() => [channel.close(), backplane.close()]);
  const states = new Inbox();
  backplane.watch(states.push);
  await states.until(true);
  const here = await subscribe(await listen(createServer((_req, res) => channel.subscribe(res))));
  const there = await subscribe(released.eventsUrl);
  await channel.publish("new");
  for (const events of [here, there]) expect(await events.next()).toMatchObject({ data: "new" });
  await clients[0].invoke("publish", "old");
  for (const events of [here, there]) expect(await events.next()).toMatchObject({ data: "old" });

  async function publishThere(data) {
    await clients[0].invoke("publish", data);
    expect(await there.next()).toMatchObject({ data });
  }
  async function breakLink(lostEvents) {
    await Promise.all([cutOff(current), states.until(false)]);
    for (const data of lostEvents) await publishThere(data);
    current.link.heal();
    await Promise.all([current.until("up"), states.until(true)]);
  }
  await breakLink(["lost"]);
  expect(await here.next()).toMatchObject({ event: "gap" });
  await publishThere("healed");
  expect(await here.next()).toMatchObject({ data: "healed" });

  // The gap after a break that lost nothing does not cover the next break.
  await breakLink([]);
  expect(await here.next()).toMatchObject({ event: "gap" });
  await breakLink(["lost again"]);
  await publishThere("healed again");
  expect(await here.take(2)).toMatchObject([{ event: "gap" }, { data: "healed again" }]);
});

async function feedOf02(url, options) {
  const [{ Feed }, { redisFeedStore }] = await Promise.all(
    ["feeds", "redis"].map((name) => importReleased("0.2", name)),
  );
  const store = redisFeedStore({ url });
  const feed = new Feed({ name: "f", store, ...options });
  onTestFinished(() => feed.close().then(() => store.close()));
  return feed;
}

test("a feed of 0.2 follows a run, its end and its deletion", async () => {
  const { url } = await startRedis();
  const [old, current, model] = [await feedOf02(url), openFeed({ name: "f", redis: { url } }), scriptedSource()];
  const { take } = await startFollower(old, "t");
  await current.run("t", model.source);
  model.say("word", new Set([1, new Set()]));
  model.finish();
  expect(await take(2)).toEqual(["word", [1, []]]);
  await current.delete("t");
  await old.publish("t", "from 0.2");
  expect([await take(2), (await current.read("t"))[0].value]).toEqual([["gap", "from 0.2"], "from 0.2"]);
});

test("a job's defaults do not shorten what a feed of 0.2 has kept", async () => {
  const { url, command } = await startRedis();
  await publishAll(await feedOf02(url, { keep: 5000, keepMs: 30 * 86_400_000 }), "t", range(1500));
  await openFeed({ name: "f", redis: { url } }).publish("t", "from the job");
  const log = "hubwire:feed:{f:t}:log";
  expect([await command("XLEN", log), Math.round((await command("TTL", log)) / 86_400)]).toEqual([1500, 30]);
});

test("submit knows the call limit of 0.2 by its text", async () => {
  const { Hub, HubServer, method } = await importReleased("0.2", "index");
  class Desk extends Hub {
    static methods = { order: method(z.int(), z.string()) };
    order(n) {
      return n;
    }
  }
  const hubs = new HubServer({ maxCallsPerSecond: 2, logger: recordingLogger() });
  hubs.map("/hub", Desk);
  onTestFinished(() => hubs.close());
  const client = await connect(`http://127.0.0.1:${(await hubs.listen(0, "127.0.0.1")).address().port}/hub`);
  expect(await Promise.all(range(4).map((n) => submit(client, "order", [n])))).toEqual(range(4));
});
