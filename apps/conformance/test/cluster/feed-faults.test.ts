import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Cluster, Redis } from "ioredis";
import { describe, expect, inject, onTestFinished, test, vi } from "vitest";
import { openFeed, publishAll, startFollower } from "../support/feeds.js";
import { range } from "../support/inbox.js";
import { freePort, ROOT, tempFolder } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { DEPLOYMENTS } from "../support/redis-deployments.js";
import { SLOW } from "../support/tags.js";
import { unreliableLink } from "../support/tcp-proxy.js";

const TOPIC = "hubwire:feed:{f:t}";
const valuesOf = (entries) => entries.map(({ value }) => value);
const openOn = ({ port }, options) => openFeed({ name: "f", redis: { url: `redis://127.0.0.1:${port}` }, ...options });
const subscribers = async (redis, channel = TOPIC) => (await redis.command("PUBSUB", "NUMSUB", channel))[1];

async function startWithReplica() {
  const primary = await startRedis({ config: ["repl-diskless-sync-delay 0"] });
  const replica = await startRedis({ config: [`replicaof 127.0.0.1 ${primary.port}`] });
  await replica.printed(/sync: Finished with success/);
  return [primary, replica];
}

describe("a gap comes after", () => {
  test.each([
    ["FLUSHALL", ["FLUSHALL"]],
    ["the loss of a topic's head", ["DEL", `${TOPIC}:head`]],
    ["the loss of a topic's log", ["DEL", `${TOPIC}:log`]],
  ])("%s", async (_name, command) => {
    const redis = await startRedis();
    const feed = openOn(redis);
    const [after] = await publishAll(feed, "t", ["seen", "lost"]);
    await redis.command(...command);
    await feed.publish("t", "new");
    expect(await (await startFollower(feed, "t", { after })).take(2)).toEqual(["gap", "new"]);
  });

  test("eviction, also to a follower that only waits", SLOW, async () => {
    const redis = await startRedis({ config: ["maxmemory-policy allkeys-lru"] });
    const feed = openOn(redis);
    await feed.publish("t", "evicted");
    const next = (await startFollower(feed, "t")).take(1);
    await expect.poll(() => subscribers(redis)).toBe(1);
    await redis.command("CONFIG", "SET", "maxmemory", 1);
    await redis.command("CONFIG", "SET", "maxmemory", 0);
    expect(await next).toEqual(["gap"]);
  });

  test("a restart from an older snapshot, which uses the same numbers again", async () => {
    const config = [`dir ${tempFolder()}`];
    const redis = await startRedis({ config });
    const feed = openOn(redis);
    const { take } = await startFollower(feed, "t");
    await feed.publish("t", "saved");
    await redis.command("SAVE");
    const after = await feed.publish("t", "lost");
    expect(await take(2)).toEqual(["saved", "lost"]);
    await redis.stop();
    await startRedis({ config, port: redis.port });
    await publishAll(feed, "t", ["a", "b"]);
    expect(await take(3)).toEqual(["gap", "a", "b"]);
    expect(await (await startFollower(feed, "t", { after })).take(3)).toEqual(["gap", "a", "b"]);
  });

  test("a failover by Sentinel that loses the tail", async () => {
    const [primary, replica] = await startWithReplica();
    const config = [`sentinel monitor main 127.0.0.1 ${primary.port} 1`];
    const sentinel = await startRedis({ config, args: ["--sentinel"] });
    const client = new Redis({
      sentinels: [{ host: "127.0.0.1", port: sentinel.port }],
      name: "main",
      lazyConnect: true,
    });
    const feed = openFeed({ name: "f", redis: { client } });
    const { take } = await startFollower(feed, "t");
    await feed.publish("t", "copied");
    await expect.poll(() => replica.command("XLEN", `${TOPIC}:log`)).toBe(1);
    await primary.command("ACL", "SETUSER", "default", "-psync", "-sync");
    await primary.command("CLIENT", "KILL", "TYPE", "replica");
    await feed.publish("t", "lost");
    expect(await take(2)).toEqual(["copied", "lost"]);
    await expect.poll(() => sentinel.command("SENTINEL", "FAILOVER", "main")).toBe("OK");
    await primary.stop();
    await feed.publish("t", "new");
    expect(await take(2)).toEqual(["gap", "new"]);
  });
});

test("a follower gets one gap when Redis goes back, and not the lost entries again", async () => {
  const redis = await startRedis();
  const feed = openOn(redis);
  const saved = await feed.publish("t", "saved");
  const { take } = await startFollower(feed, "t", { markers: true });
  await take(1);
  await feed.publish("t", "lost");
  await take(1);
  await redis.command("XDEL", `${TOPIC}:log`, "2-0");
  await redis.command("HSET", `${TOPIC}:head`, "head", saved);
  await redis.command("PUBLISH", TOPIC, "changed");
  expect(await take(1)).toEqual(["gap"]);
  await feed.end("t");
  expect(await take(1)).toEqual(["end"]);
});

test("a node that only follows does not read from a primary that has been demoted", async () => {
  const [old, promoted] = await startWithReplica();
  const feed = openOn(old);
  await feed.publish("t", "copied");
  await expect.poll(() => promoted.command("XLEN", `${TOPIC}:log`)).toBe(1);
  await promoted.command("REPLICAOF", "NO", "ONE");
  await old.command("REPLICAOF", "127.0.0.1", promoted.port);
  // A replica lags, so a position that it lacks would look like a gap.
  await expect(feed.read("t")).rejects.toThrow("READONLY");
});

test("a lost last notification is noticed", SLOW, async () => {
  const redis = await startRedis({ config: ["user mute on >pw +@all ~* resetchannels"] });
  const [feed, mute] = [openOn(redis), openFeed({ name: "f", redis: { url: redis.url.replace("//", "//mute:pw@") } })];
  const { take } = await startFollower(feed, "t");
  await expect.poll(() => subscribers(redis)).toBe(1);
  await feed.publish("t", "announced");
  expect(await take(1)).toEqual(["announced"]);
  const next = take(1);
  await mute.publish("t", "unannounced");
  expect(await next).toEqual(["unannounced"]);
});

test("a node that may not subscribe checks often", SLOW, async () => {
  const redis = await startRedis({ config: ["user deaf on >pw +@all ~* resetchannels"] });
  const feed = openFeed({ name: "f", redis: { url: redis.url.replace("//", "//deaf:pw@") } });
  const { take } = await startFollower(feed, "t", { markers: true });
  await take(1);
  const read = vi.spyOn(feed.store, "read");
  const next = take(1);
  await expect.poll(() => read.mock.calls.length, { timeout: 30_000 }).toBeGreaterThan(2);
  await feed.publish("t", "unheard");
  expect(await next).toEqual(["unheard"]);
});

test("a channel that the ACL refuses is named in the feed's log", async () => {
  const redis = await startRedis({ config: ["user deaf on >pw +@all ~* resetchannels &*{f:allowed}"] });
  const feed = openFeed({ name: "f", redis: { url: redis.url.replace("//", "//deaf:pw@") } });
  await Promise.all(["allowed", "t"].map((topic) => startFollower(feed, topic)));
  await expect.poll(feed.logger.loud).toMatchObject([{ channel: TOPIC }]);
});

describe("storeState", () => {
  test("follows an idle feed's Redis through a freeze, a stop and a start", async () => {
    const redis = await startRedis();
    const feed = openOn(redis);
    expect([await feed.storeState(), await openFeed().storeState()]).toEqual(["up", "up"]);
    expect(await redis.command("DBSIZE")).toBe(0);
    redis.kill("SIGSTOP");
    expect(await feed.storeState()).toBe("down");
    redis.kill("SIGCONT");
    await expect.poll(() => feed.storeState()).toBe("up");
    await redis.stop();
    expect(await feed.storeState()).toBe("down");
    await startRedis({ port: redis.port });
    expect(await feed.storeState()).toBe("up");
  });

  test("is down on a replica, on a full Redis, and where the ACL refuses the feed's keys", async () => {
    expect(await openOn(await startRedis({ config: ["maxmemory 1"] })).storeState()).toBe("down");
    const [primary, replica] = await startWithReplica();
    await primary.command("ACL", "SETUSER", "default", "resetkeys");
    expect([await openOn(replica).storeState(), await openOn(primary).storeState()]).toEqual(["down", "down"]);
  });
});

describe("while Redis is down", () => {
  test("publish waits and then rejects, read rejects, and followers go on afterwards", async () => {
    const redis = await startRedis();
    const link = await unreliableLink(redis.port);
    const [feed, hasty, elsewhere] = [openOn(link), openOn(link, { publishTimeoutMs: 300 }), openOn(redis)];
    const early = (await startFollower(feed, "t")).take(4);
    link.block();
    await elsewhere.publish("t", "elsewhere");
    const waiting = publishAll(feed, "t", range(3));
    const late = startFollower(feed, "t", { last: 9 });
    await expect(hasty.publish("t", "given up")).rejects.toThrow(
      /within 300 ms \(publishTimeoutMs\).*give publish a key/,
    );
    await expect(feed.read("t")).rejects.toThrow();
    link.heal();
    await waiting;
    await hasty.close();
    const all = ["elsewhere", 0, 1, 2];
    expect([await early, await (await late).take(4), valuesOf(await feed.read("t"))]).toEqual([all, all, all]);
    const ofThisFeed = feed.logger.loud().filter((entry) => entry.feed === "f");
    expect(ofThisFeed.map(({ message }) => message)).toEqual([
      expect.stringContaining("is unavailable"),
      expect.stringContaining("available again"),
    ]);
  });

  test("a stream that opens gets what is published from then on, or a gap", async () => {
    const redis = await startRedis();
    const link = await unreliableLink(redis.port);
    const [feed, elsewhere] = [openOn(link, { keep: 4 }), openOn(redis, { keep: 4 })];
    const [, time] = /\.(\d+)\.[^.]+$/.exec((await publishAll(elsewhere, "t", ["older", "old"]))[1]);
    await expect.poll(Date.now).toBeGreaterThan(Number(time) + 1000);
    link.block();
    const late = [
      ["t", 0],
      ["t", 1],
      ["trimmed", 0],
    ].map(([topic, last]) => startFollower(feed, topic, { last }));
    await Promise.all([publishAll(elsewhere, "t", [1, 2]), publishAll(elsewhere, "trimmed", range(5))]);
    link.heal();
    const [none, one, trimmed] = await Promise.all(late);
    expect([await none.take(2), await one.take(2), await trimmed.take(2)]).toEqual([
      [1, 2],
      ["old", 1],
      ["gap", 1],
    ]);
  });

  test("a publish whose reply was lost is not added twice, even if its entry has been trimmed", async () => {
    const redis = await startRedis();
    const link = await unreliableLink(redis.port);
    const [feed, other] = [openOn(link, { keep: 1 }), openOn(redis, { keep: 1 })];
    const [epoch] = (await feed.publish("t", "first")).split(".");
    const cut = link.cutAt(new RegExp(`${epoch}\\.2\\.`));
    const retried = feed.publish("t", "second");
    await cut;
    link.block();
    const third = await other.publish("t", "third");
    link.heal();
    expect(await retried).toContain(`${epoch}.2.`);
    expect(await feed.read("t")).toEqual([{ position: third, value: "third" }]);
  });

  test("a follower that has left causes no more requests", async () => {
    const link = await unreliableLink(new URL(inject("redisUrl")).port);
    link.block();
    const feed = openOn(link);
    const read = vi.spyOn(feed.store, "read");
    const triesFrom = (number) => read.mock.calls.filter(([, { from }]) => from === number).length;
    const [leaving, staying] = await Promise.all([1, 2].map((n) => startFollower(feed, "t", { after: `e.${n}.0.0` })));
    for (const { items } of [leaving, staying]) items.next();
    await expect.poll(() => triesFrom(1)).toBeGreaterThan(0);
    await leaving.items.return();
    read.mockClear();
    await expect.poll(() => triesFrom(2)).toBeGreaterThan(1);
    expect(triesFrom(1)).toBe(0);
  });
});

test("a request to a frozen Cluster node is tried again, though other nodes keep answering", SLOW, async () => {
  const { client } = await DEPLOYMENTS.Cluster(onTestFinished);
  const feed = openFeed({ name: "f", redis: { client }, publishTimeoutMs: 30_000 });
  onTestFinished(() => client.disconnect());
  const topics = range(12).map(String);
  await Promise.all(topics.map((topic) => feed.publish(topic, "first")));
  await client.connect();
  const [frozen, healthy] = client.nodes("master");
  const topicOn = async (node) => /:(\d+)\}/.exec(await node.randomkey())[1];
  const [stuck, flowing] = [await topicOn(frozen), await topicOn(healthy)];
  await expect(openOn(healthy.options).read(stuck)).rejects.toThrow("Give redisFeedStore an ioredis Cluster");
  await frozen.client("PAUSE", 30_000, "WRITE");
  const published = feed.publish(stuck, "second");
  const loudAfterRead = () => feed.read(flowing).then(feed.logger.loud, feed.logger.loud);
  await expect.poll(loudAfterRead, { interval: 100 }).toMatchObject([{ reason: expect.stringContaining("silent") }]);
  await frozen.client("UNPAUSE");
  await published;
  expect(valuesOf(await feed.read(stuck))).toEqual(["first", "second"]);
});

test("a full Redis refuses new entries and topics, and still serves what it has", async () => {
  const redis = await startRedis();
  const feed = openOn(redis);
  await feed.publish("t", "kept");
  await redis.command("CONFIG", "SET", "maxmemory", 1);
  for (const topic of ["t", "new"]) await expect(feed.publish(topic, "more")).rejects.toThrow("OOM");
  expect(valuesOf(await feed.read("t"))).toEqual(["kept"]);
});

test("a reader's longer keepMs holds for what a job has published already", async () => {
  const redis = await startRedis();
  await openOn(redis).publish("t", 1);
  await openOn(redis, { keepMs: 30 * 86_400_000 }).read("t");
  expect(Math.round((await redis.command("TTL", `${TOPIC}:log`)) / 86_400)).toBe(30);
});

test("database numbers and key prefixes keep feeds apart", async () => {
  const { url, command } = await startRedis();
  const addresses = [{ url }, { url: `${url}/3` }, { url, keyPrefix: "shop:" }];
  const feeds = addresses.map((redis) => openFeed({ name: "f", redis }));
  const followers = await Promise.all(feeds.map((feed) => startFollower(feed, "t")));
  for (const [index, feed] of feeds.entries()) await feed.publish("t", index);
  for (const index of range(3)) expect(await followers[index].take(1)).toEqual([index]);
  expect(await command("INFO", "keyspace")).toMatch(/db0:keys=4,.*db3:keys=2,/s);
  await expect(openFeed({ redis: { url: `${url}/99` } }).read("t")).rejects.toThrow("out of range");
});

test("an entry that is published right after follow returns reaches the follower, on a new Redis too", async () => {
  const feed = openOn(await startRedis());
  await feed.publish("t", "before");
  const [{ take }] = await Promise.all([startFollower(feed, "t"), feed.publish("t", "after")]);
  await feed.publish("t", "last");
  expect(await take(1)).toEqual(["after"]);
});

test("many followers share one subscription, and close leaves no connection", async () => {
  const redis = await startRedis();
  const feed = openOn(redis);
  const connections = async () => (await redis.command("CLIENT", "LIST")).trim().split("\n").length - 1;
  await feed.publish("t", "first");
  await expect.poll(connections).toBe(1);
  const followers = await Promise.all(range(200).map(() => startFollower(feed, "t")));
  await expect.poll(() => subscribers(redis)).toBe(1);
  await expect.poll(connections).toBe(3);
  await feed.publish("t", "to all");
  expect(await Promise.all(followers.map(({ take }) => take(1)))).toEqual(Array(200).fill(["to all"]));
  await feed.close();
  await expect.poll(() => subscribers(redis)).toBe(0);
  await feed.store.close();
  await expect.poll(connections).toBe(0);
});

const [SAMPLE_USER] = /^user feeds .*$/m.exec(readFileSync(join(ROOT, "docs/reference/feeds.md"), "utf8"));

test("a database number needs only SELECT on top of the ACL of the docs", async () => {
  const { url } = await startRedis({ config: [`${SAMPLE_USER} +select`] });
  const feed = openFeed({ redis: { url: `${url.replace("//", "//feeds:password@")}/3`, keyPrefix: "shop:" } });
  await feed.publish("t", 1);
  expect(valuesOf(await feed.read("t"))).toEqual([1]);
  expect(await feed.storeState()).toBe("up");
});

const ACL_DEPLOYMENTS = {
  async "one server"() {
    const redis = await startRedis({ config: [SAMPLE_USER] });
    return { redis, user: SAMPLE_USER, address: { url: redis.url.replace("//", "//feeds:password@") } };
  },
  async Cluster() {
    const user = `${SAMPLE_USER} +cluster|slots`;
    const cluster = ["cluster-enabled yes", `cluster-port ${await freePort()}`, "cluster-announce-ip 127.0.0.1"];
    const redis = await startRedis({ config: [user, ...cluster] });
    await redis.command("CLUSTER", "ADDSLOTSRANGE", 0, 16383);
    await redis.printed(/Cluster state changed: ok/);
    const options = { lazyConnect: true, redisOptions: { username: "feeds", password: "password" } };
    return { redis, user, address: { client: new Cluster([{ host: "127.0.0.1", port: redis.port }], options) } };
  },
};

test.each(Object.keys(ACL_DEPLOYMENTS))("on %s, the ACL of the docs allows just what the store does", async (name) => {
  const { redis, user, address } = await ACL_DEPLOYMENTS[name]();
  const feed = openFeed({ name: "f", keep: 1, redis: { ...address, keyPrefix: "shop:" } });
  const [head, channel] = [`shop:${TOPIC}:head`, `shop:${TOPIC}`];
  const { take } = await startFollower(feed, "t");
  await expect.poll(() => subscribers(redis, channel)).toBe(1);
  await feed.publish("t", 1, { key: "old" });
  expect(await take(1)).toEqual([1]);
  // Makes the key look old enough to be forgotten.
  await redis.command("HSET", head, "key:kold", "epoch.1.0.tag");
  await feed.publish("t", 2);
  expect(await redis.command("HMGET", head, "key:kold", "keyOf:1", "oldestKey")).toEqual([null, null, "2"]);
  expect(valuesOf(await feed.read("t"))).toEqual([2]);
  await feed.close();
  await expect.poll(() => subscribers(redis, channel)).toBe(0);

  const denials = (await redis.command("ACL", "LOG")).map((entry) => entry[entry.indexOf("object") + 1]);
  expect(denials.filter((object) => !object.startsWith("client"))).toEqual([]);
  const stats = await redis.command("INFO", "commandstats");
  const allowed = user.match(/(?<= \+)\S+/g);
  expect(allowed.filter((command) => !stats.includes(`cmdstat_${command}:`))).toEqual([]);
});
