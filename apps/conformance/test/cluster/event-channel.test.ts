import { once } from "node:events";
import { createServer, get } from "node:http";
import { setTimeout as delay } from "node:timers/promises";
import { HubSender } from "hubwire";
import { redisBackplane } from "hubwire/redis";
import { EventChannel } from "hubwire/sse";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { subscribe } from "../support/events.js";
import { Inbox, range } from "../support/inbox.js";
import { startRedis } from "../support/redis.js";
import { listen, recordingLogger } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { heartbeatsOn, reportingNode } from "../support/traffic.js";

/** A node with its own breakable link to Redis, and one subscriber. */
async function node(redisPort, options = {}) {
  const link = await unreliableLink(redisPort);
  const redis = redisBackplane({ url: `redis://127.0.0.1:${link.port}` });
  onTestFinished(() => redis.close());
  const logger = recordingLogger();
  const channel = new EventChannel({ name: "prices", backplane: redis, logger, ...options });
  onTestFinished(() => channel.close());
  const states = new Inbox();
  redis.watch(states.push);
  await states.until(true);
  const url = await listen(createServer((_req, res) => channel.subscribe(res)));
  return { channel, states, logger, link, url, backplane: redis, events: await subscribe(url) };
}

async function twoNodes(options) {
  const redis = await startRedis();
  return [await node(redis.port, options), await node(redis.port, options), redis];
}

/** Takes a node off Redis, and returns the function that brings it back. Until then it is refused at once. */
async function takeOffline({ link, states }) {
  link.silence();
  link.cut();
  await states.until(false);
  const refusing = setInterval(link.cut, 20);
  onTestFinished(() => clearInterval(refusing));
  return () => {
    clearInterval(refusing);
    link.cut();
    link.heal();
    return states.until(true);
  };
}

/** Publishes one event, and waits until the subscribers of all these nodes have it. */
async function publishTo(nodes, from, data) {
  from.channel.publish(data);
  const events = await Promise.all(nodes.map(({ events }) => events.next()));
  expect(events).toMatchObject(nodes.map(() => ({ data })));
  return events;
}

const GAP = { event: "gap" };
const numbers = (count) => range(count).map(String);

test("a channel spans nodes in one order, and a client resumes on another", async () => {
  const [a, b, redis] = await twoNodes();
  const [onA, onB] = [a.events, b.events];
  await redis.command("PUBLISH", "hubwire:events:prices", "garbage");
  for (const n of range(100)) [a, b][n % 2].channel.publish(n);
  const seen = await onA.take(100);
  expect(await onB.take(100)).toEqual(seen);
  expect(await (await subscribe(b.url, seen[39].id)).take(60)).toEqual(seen.slice(40));
  expect(a.logger.loud()).toHaveLength(1);

  // Version 1 of the format, which nodes of later releases must keep reading.
  await redis.command("PUBLISH", "hubwire:events:prices", JSON.stringify([1, "p", 1, "id: p.1\ndata: hi\n\n"]));
  expect(await onB.next()).toEqual({ id: "p.1", data: "hi" });
});

test("a client that has had no event resumes on another node, unless its node had had none either", async () => {
  const [a, b] = await twoNodes();
  const firstIdAt = async ({ url }) => {
    let text = "";
    for await (const chunk of (await fetch(url)).body) {
      text += Buffer.from(chunk);
      if (/^id: .*\n/m.test(text)) return /^id: (.*)/m.exec(text)[1];
    }
  };
  const tooEarly = await firstIdAt(a);
  await publishTo([a, b], a, "before");
  const id = await firstIdAt(a);
  await publishTo([a, b], a, "missed");
  expect(await (await subscribe(b.url, id)).next()).toMatchObject({ data: "missed" });
  expect(await (await subscribe(b.url, tooEarly)).next()).toMatchObject(GAP);
});

const until = (nodes, isUp) => Promise.all(nodes.map(({ states }) => states.until(isUp)));

test.for(
  Object.entries({
    async "Redis is killed"(nodes, redis) {
      await redis.stop();
      await until(nodes, false);
      await startRedis({ port: redis.port });
      await until(nodes, true);
    },
    async "Redis is frozen"(nodes, redis) {
      redis.kill("SIGSTOP");
      await until(nodes, false);
      redis.kill("SIGCONT");
      await until(nodes, true);
    },
    async "CLIENT KILL drops the subscribers five times"(nodes, redis) {
      for (const _ of range(5)) {
        await redis.command("CLIENT", "KILL", "TYPE", "pubsub");
        await until(nodes, true);
      }
    },
    // Both nodes publish, so the one that is hit is a sender and a receiver.
    async "one node is cut off"([a]) {
      await (await takeOffline(a))();
    },
    async "one node's link is silent"([a]) {
      a.link.silence();
      await a.states.until(false);
      a.link.heal();
      await a.states.until(true);
    },
  }),
)("each event arrives once and in its publisher's order when %s", SLOW, async ([, fault]) => {
  const [a, b, redis] = await twoNodes();
  let count = 0;
  const publish = () => {
    a.channel.publish(`a${count}`);
    b.channel.publish(`b${count++}`);
  };
  publish();
  const traffic = setInterval(publish, 2);
  onTestFinished(() => clearInterval(traffic));
  await expect.poll(() => count).toBeGreaterThan(10);
  await fault([a, b], redis);
  clearInterval(traffic);
  publish();
  for (const { events } of [a, b]) {
    const seen = [];
    while (seen.length < 2 * count && seen.at(-1)?.event !== "gap") seen.push(await events.next());
    for (const name of "ab") {
      const fromOne = seen.map(({ data }) => data).filter((data) => data.startsWith(name));
      expect(fromOne).toEqual(range(count).map((n) => name + n));
    }
  }
  await publishTo([a, b], a, "nothing else");
});

test.for(["sender", "receiver"])("a publisher's only events are repaired after a break of the %s", async (side) => {
  const [a, b] = await twoNodes();
  const reconnect = await takeOffline(side === "sender" ? a : b);
  for (const n of range(3)) a.channel.publish(n);
  expect(await a.events.data(3)).toEqual(numbers(3));
  await reconnect();
  expect(await b.events.data(3)).toEqual(numbers(3));
  await publishTo([a, b], a, "live");
});

test("a repair does not bring events from before the receiver started", async () => {
  const redis = await startRedis();
  const a = await node(redis.port, { maxBackplaneQueueBytes: 1000 });
  for (const n of numbers(50)) await publishTo([a], a, n);
  // The start is compared across two clocks, and so is only as exact as a message is fast.
  await delay(500);
  const b = await node(redis.port);
  const reconnect = await takeOffline(b);
  await publishTo([a], a, "missed");
  await reconnect();
  expect(await b.events.next()).toMatchObject({ data: "missed" });
});

test.for(["sender", "receiver"])("a repair survives a second break, of the %s", SLOW, async (side) => {
  const [a, b] = await twoNodes();
  const reconnect = await takeOffline(b);
  for (const n of range(500)) await a.channel.publish(n, { event: "x".repeat(10_000) });
  await a.events.take(500);
  const back = reconnect();
  const first = await b.events.data(1);
  (side === "sender" ? a : b).link.cut();
  expect(b.events.items.length).toBeLessThan(499);
  expect([...first, ...(await b.events.data(499))]).toEqual(numbers(500));
  await back;
  await publishTo([a, b], a, "live");
});

test("an overflow of Redis's output buffer loses nothing", async () => {
  const [a, b, redis] = await twoNodes();
  await redis.command("CONFIG", "SET", "client-output-buffer-limit", "pubsub 1mb 0 0");
  // Redis writes nothing out during a transaction, so these messages are sure to overflow the buffer.
  const flood = new Redis(redis.port, "127.0.0.1");
  onTestFinished(() => flood.disconnect());
  const filler = JSON.stringify([1, "idle", 0, null, 0, "x".repeat(100_000)]);
  const overflow = flood.multi(range(30).map(() => ["publish", "hubwire:events:prices", filler])).exec();
  for (const n of range(500)) await a.channel.publish(n, { event: "x".repeat(10_000) });
  await overflow;
  await b.states.until(false);
  expect(await b.events.data(500)).toEqual(numbers(500));
});

test("a receiver that missed more than maxBackplaneQueueBytes gets a gap, and then the live events", async () => {
  const [a, b] = await twoNodes({ maxBackplaneQueueBytes: 1000 });
  const reconnect = await takeOffline(b);
  for (const n of numbers(50)) await publishTo([a], a, n);
  await reconnect();
  expect(await b.events.next()).toMatchObject(GAP);
  await publishTo([a, b], a, "live");
});

test("backplaneRepairMs runs out while the receiver is away, but not while the sender is", async () => {
  const redis = await startRedis();
  const [a, b] = [await node(redis.port, { backplaneRepairMs: 600 }), await node(redis.port)];
  for (const [away, expected] of [
    [a, { data: "old" }],
    [b, GAP],
  ]) {
    const reconnect = await takeOffline(away);
    await publishTo([a], a, "old");
    await delay(700);
    await reconnect();
    expect(await b.events.next()).toMatchObject(expected);
  }
});

test("a publisher that came and went during a break gives a gap, if another node heard it", SLOW, async () => {
  const [a, b, redis] = await twoNodes({ backplaneRepairMs: 500 });
  const c = await node(redis.port);
  const reconnect = await takeOffline(b);
  await publishTo([a], c, "missed");
  await c.backplane.close();
  await reconnect();
  expect(await b.events.next()).toMatchObject(GAP);
  await publishTo([a, b], a, "live");
});

test(
  "after a break, a publisher that died gives one gap, and one that closed beforehand gives none",
  SLOW,
  async () => {
    const [a, b, redis] = await twoNodes({ backplaneRepairMs: 1000 });
    const [closing, dying] = [await node(redis.port), await node(redis.port)];
    await publishTo([b], closing, "from closing");
    await publishTo([b], dying, "from dying");
    closing.channel.close();
    await closing.backplane.publish("flush", Buffer.alloc(0));
    await publishTo([b], a, "from a");
    await dying.backplane.close();
    await (await takeOffline(b))();
    expect(await b.events.next()).toMatchObject(GAP);
    await (await takeOffline(b))();
    await delay(1700);
    await publishTo([b], a, "no further gap");
  },
);

test("with one publisher, a client resumes on the other node from any event around a break", async () => {
  const [a, b] = await twoNodes();
  const seen = await publishTo([a, b], a, "0");
  for (const [away, data] of [
    [a, "1"],
    [b, "2"],
  ]) {
    const reconnect = await takeOffline(away);
    seen.push(...(await publishTo([a], a, data)));
    await reconnect();
    // The repair may not have begun yet.
    const early = await subscribe(b.url, seen.at(-2).id);
    expect(await early.next()).toMatchObject({ data });
    seen.push(await b.events.next());
  }
  await publishTo([a, b], a, "3");
  for (const { id, data } of seen) {
    const rest = numbers(4).slice(Number(data) + 1);
    for (const { url } of [a, b]) expect(await (await subscribe(url, id)).data(rest.length)).toEqual(rest);
  }
});

test("where two nodes' orders differ, a client resumes on its own node, and gets a gap on the other", async () => {
  const [a, b] = await twoNodes();
  await publishTo([a, b], a, "before");
  const reconnect = await takeOffline(a);
  const [onA, onB] = [await publishTo([a], a, "from a"), await publishTo([b], b, "from b")];
  await reconnect();
  onA.push(await a.events.next());
  onB.push(await b.events.next());
  for (const [own, other, seen] of [
    [a, b, onA],
    [b, a, onB],
  ]) {
    expect(await (await subscribe(own.url, seen[0].id)).next()).toEqual(seen[1]);
    for (const { id } of seen) expect(await (await subscribe(other.url, id)).next()).toMatchObject(GAP);
  }
  const [after] = await publishTo([a, b], a, "after");
  await publishTo([a, b], b, "last");
  expect(await (await subscribe(b.url, after.id)).next()).toMatchObject({ data: "last" });
});

test("a publisher of an earlier release cannot repair, so a hole or a break gives a gap", async () => {
  const redis = await startRedis();
  const b = await node(redis.port);
  const publish = (n) =>
    redis.command("PUBLISH", "hubwire:events:prices", JSON.stringify([1, "p", n, `id: p.${n}\ndata: ${n}\n\n`]));
  await publish(1);
  await publish(3);
  expect(await b.events.take(3)).toMatchObject([{ data: "1" }, GAP, { data: "3" }]);
  const reconnect = await takeOffline(b);
  await publish(4);
  await reconnect();
  expect(await b.events.next()).toMatchObject(GAP);
  await publish(5);
  expect(await b.events.next()).toMatchObject({ data: "5" });
});

test("an awaited publish does not bury a slower reader on another node", async () => {
  // A reader is dropped once it is 64 times this limit behind, which is 4 MiB.
  const [a, b] = await twoNodes({ maxSendBufferBytes: 64 * 1024 });
  await publishTo([a, b], a, "hello");
  await Promise.all([a.events.leave(), b.events.leave()]);
  const [response] = await once(get(b.url), "response");
  const data = "x".repeat(10_000);
  const publishing = (async () => {
    for (const _ of range(3000)) await a.channel.publish(data);
    a.channel.publish("the end");
  })();
  let [bytes, tail] = [0, ""];
  for await (const chunk of response.setEncoding("utf8")) {
    bytes += chunk.length;
    tail = (tail + chunk).slice(-20);
    if (tail.includes("the end")) break;
    await delay(chunk.length / 15_000);
  }
  await publishing;
  expect(bytes).toBeGreaterThan(3000 * data.length);
});

test.for(["close", "drain"])("events that are published right before %s reach the other nodes", async (how) => {
  const redis = await startRedis();
  const receiver = await node(redis.port);
  const backplane = redisBackplane({ url: redis.url });
  const job = new EventChannel({ name: "prices", backplane });
  for (const text of numbers(50)) job.publish(text);
  await job[how]();
  await backplane.close();
  expect((await receiver.events.take(50)).map(({ data }) => data)).toEqual(numbers(50));
});

test("drain waits for a node that is cut off, which then needs no gap", async () => {
  const [a, b] = await twoNodes();
  await publishTo([a, b], a, "first");
  const bringBack = await takeOffline(b);
  for (const text of numbers(5)) a.channel.publish(text);
  await Promise.all([a.channel.drain().then(() => a.backplane.close()), bringBack()]);
  expect((await b.events.take(5)).map(({ data }) => data)).toEqual(numbers(5));
});

test("idle channels publish nothing", SLOW, async () => {
  const redis = await startRedis();
  await reportingNode({ url: redis.url });
  const [a, b] = [await node(redis.port), await node(redis.port)];
  await publishTo([a, b], a, "first");
  await heartbeatsOn(redis, 3);
  const [onlooker, heard] = [new Redis(redis.url), []];
  onTestFinished(() => onlooker.disconnect());
  await onlooker.on("pmessage", (_pattern, channel) => heard.push(channel)).psubscribe("hubwire:event*");
  await heartbeatsOn(redis, 3);
  await publishTo([a, b], a, "second");
  await expect.poll(() => heard).toEqual(["hubwire:events:prices"]);
});

test("a channel whose events Redis refuses does not try again without pause", SLOW, async () => {
  const redis = await startRedis();
  await reportingNode({ url: redis.url });
  await redis.command(
    "ACL",
    "SETUSER",
    "default",
    "resetchannels",
    "&hubwire:node*",
    "&hubwire:event-*",
    "&TestHub:*",
    "&raw/*",
  );
  const a = await node(redis.port);
  await publishTo([a], a, "local");
  await redis.command("CONFIG", "RESETSTAT");
  await heartbeatsOn(redis, 3);
  const [, refusals] = /errorstat_NOPERM:count=(\d+)/.exec(await redis.command("INFO", "errorstats"));
  expect(Number(refusals)).toBeLessThan(100);
});

test("a channel whose backplane has been closed serves its own subscribers, and logs that", async () => {
  const [a, b] = await twoNodes();
  await publishTo([a, b], a, "shared");
  await a.backplane.close();
  for (const data of numbers(3)) await publishTo([a], a, data);
  expect(JSON.stringify(a.logger.loud())).toContain("Events do not reach the other nodes.");
});

test("a HubSender leaves open the backplane that a channel uses", async () => {
  const [a, b] = await twoNodes();
  await new HubSender({ backplane: a.backplane, name: "TestHub" }).close();
  await publishTo([a, b], a, "still shared");
});
