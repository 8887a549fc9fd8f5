// What followers may cost their node and their store.
import { randomUUID } from "node:crypto";
import { memoryFeedStore } from "hubwire/feeds";
import { describe, expect, test, vi } from "vitest";
import { PAIRS, watch } from "../support/clients.js";
import { hubOf } from "../support/feed-hub.js";
import { openFeed, publishAll, startFeedProcess, startFollower } from "../support/feeds.js";
import { range } from "../support/inbox.js";
import { startRedis } from "../support/redis.js";
import { createHubs, serve, serveOn } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { call, openHub } from "../support/wire.js";

const watching = (id, topic, after = null) => ({ ...call(`${id}`, "watch", topic, after), type: 4 });

async function callsOf(redis, command) {
  return Number(
    new RegExp(`cmdstat_${command}:calls=(\\d+)`).exec(await redis.command("INFO", "commandstats"))?.[1] ?? 0,
  );
}

describe.each([false, true])("with compression %s", (compression) => {
  test.each(PAIRS)("streams of many ids get shared entries of any size whole, over $name", async (pair) => {
    let feed;
    const lazy = { follow: (...args) => feed.follow(...args) };
    const app = await serve(hubOf(lazy), { compression });
    feed = openFeed();
    const client = await app.connect(pair);
    const streams = range(10).map(() => watch(client.stream("watch", "t", null)));
    await Promise.all(streams.map((items) => items.next()));
    const values = [0, 30_000, 33_000, 300_000].map((length) => ({
      text: "é\n😀".padEnd(length, `${randomUUID()}€`),
    }));
    await publishAll(feed, "t", values);
    for (const items of streams) expect((await items.take(4)).map(({ value }) => value)).toEqual(values);
    for (const items of streams) await items.cancel();
    await client.invoke("unknown").catch(() => {});
  });
});

describe("in a heap of 64 MB", () => {
  async function cappedNode() {
    const [redis, name] = [await startRedis(), randomUUID()];
    const node = await startFeedProcess({ url: redis.url, name, flags: ["--max-old-space-size=64"] });
    return { redis, node, feed: openFeed({ redis: { url: redis.url }, name }) };
  }

  test("200 followers, each with an id of its own, get an entry of 900 KB", SLOW, async () => {
    const { node, feed } = await cappedNode();
    const peers = await Promise.all(range(200).map(() => openHub(node.url)));
    for (const [id, peer] of peers.entries()) peer.send(watching(id, "t"));
    await Promise.all(peers.map(({ messages }) => messages.next()));
    const sizes = peers.map(({ socket, closed }) => {
      const size = new Promise((resolve) =>
        socket.removeAllListeners("message").on("message", ({ length }) => length > 100 && resolve(length)),
      );
      return Promise.race([size, closed]);
    });
    await feed.publish("t", "x".repeat(900_000));
    for (const size of await Promise.all(sizes)) expect(size).toBeGreaterThan(900_000);
  });

  test("streams with very long ids leave no copies of them in the cache", SLOW, async () => {
    const { node, feed } = await cappedNode();
    const [after] = await publishAll(feed, "t", range(400));
    const peer = await openHub(node.url);
    let left = 8 * 400;
    const done = new Promise((resolve) => {
      peer.socket.removeAllListeners("message").on("message", (bytes) => {
        left -= String(bytes).split('"kind"').length - 1;
        if (left === 0) resolve("all");
      });
    });
    peer.send(...range(8).map((id) => watching(`${id}`.repeat(30_000), "t", after)));
    expect(await Promise.race([done, peer.closed])).toBe("all");
  });

  test(
    "100 streams of a client that does not read, each behind another large entry, fetch and hold few",
    SLOW,
    async () => {
      const { redis, node, feed } = await cappedNode();
      const positions = [];
      for (const n of range(101)) positions.push(await feed.publish("t", `€${n}`.padEnd(900_000, "x")));
      const [peer, other] = [await openHub(node.url), await openHub(node.url)];
      peer.socket.pause();
      peer.send(...range(100).map((id) => watching(id, "t", positions[id])));
      let [before, reads] = [-1, 0];
      while (reads === 0 || reads > before) {
        for (const _ of range(50)) await (other.send(call("1", "say", "other", 0)) ?? other.messages.next());
        [before, reads] = [reads, await callsOf(redis, "xrange")];
      }
      expect(reads).toBeLessThan(40);
      peer.socket.terminate();
    },
  );
});

test("streams that are cancelled at once load no entry", async () => {
  const redis = await startRedis();
  const feed = openFeed({ redis: { url: redis.url } });
  await feed.publish("t", "large");
  for (const items of range(200).map(() => feed.follow("t", { last: 1 })))
    await Promise.all([items.next(), items.return()]);
  await feed.publish("t", "behind them all");
  expect(await callsOf(redis, "xrange")).toBe(0);
});

test("a store that is down does not hold up a connection's streams from another", async () => {
  const redis = await startRedis();
  const hubs = createHubs();
  const [down, up] = [openFeed({ redis: { url: redis.url } }), openFeed()];
  const reads = vi.spyOn(down.store, "read").mockReturnValue(new Promise(() => {}));
  const either = { follow: (topic, options) => (topic === "up" ? up : down).follow(topic, options) };
  const peer = await openHub((await serveOn([hubs], hubOf(either))).url);
  const [after] = await publishAll(up, "up", [1, 2]);
  peer.send(...range(99).map((id) => watching(id, "down", `e.${id}.0.0`)), watching("up", "up", after));
  expect((await peer.messages.take(101)).at(-1)).toMatchObject({ invocationId: "up", item: { value: 2 } });
  expect(reads.mock.calls.length).toBeLessThan(8);
});

test("a forged position costs Redis no more than a page", async () => {
  const redis = await startRedis();
  const feed = openFeed({ redis: { url: redis.url }, keep: 5000 });
  const [epoch] = (await publishAll(feed, "t", range(5000)))[0].split(".");
  await redis.command("CONFIG", "RESETSTAT");
  const { take } = await startFollower(feed, "t", { after: `${epoch}.1.999999999999999.x`, markers: true });
  expect(await take(2)).toEqual(["gap", "live"]);
  expect((await callsOf(redis, "xrange")) + (await callsOf(redis, "hget"))).toBeLessThan(100);
});

test("an idle topic is checked ever more seldom, but in time to keep its head, and a crowd of them in turns", async () => {
  const feed = openFeed({ store: memoryFeedStore() });
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval", "performance"] });
  try {
    await Promise.all(range(2000).map((topic) => startFollower(feed, `${topic}`)));
    const [checks, read] = [[], feed.store.read.bind(feed.store)];
    feed.store.read = (ref, span) => checks.push([ref.topic, performance.now()]) && read(ref, span);
    await vi.advanceTimersByTimeAsync(2 * 3_600_000);
    const times = checks.flatMap(([topic, at]) => (topic === "1999" ? at : []));
    const inOneTick = checks.filter(([, at], index) => at === checks[index + 30]?.[1]);
    expect([times.length, inOneTick]).toEqual([9, []]);
    expect(Math.max(...times.slice(1).map((at, index) => at - times[index]))).toBeLessThan(1_800_000);
    await feed.close();
  } finally {
    vi.useRealTimers();
  }
});
