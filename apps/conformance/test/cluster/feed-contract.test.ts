import { randomUUID } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { memoryFeedStore } from "hubwire/feeds";
import { describe, expect, test } from "vitest";
import { openFeed, publishAll, startFollower } from "../support/feeds.js";
import { range } from "../support/inbox.js";
import { useDeployment } from "../support/redis-deployments.js";
import { liveTimers } from "../support/timers.js";

const MIB = 1024 * 1024;
const timeOf = (position) => Number(position.split(".")[2]);
const valuesOf = (entries) => entries.map(({ value }) => value);

describe.each(["memory", "a password in the URL", "Sentinel", "Cluster"])("a feed on %s", (where) => {
  const redis = where === "memory" ? undefined : useDeployment(where);
  const open = (options) => openFeed({ redis, ...options });
  /** Feeds that share their entries, as those of several nodes do. */
  function openShared(names) {
    const store = redis ? undefined : memoryFeedStore();
    return names.map((name) => open({ name, store }));
  }

  test("gives a start, then the entries after it with the positions that publish gave", async () => {
    const feed = open();
    await feed.publish("t", "earlier");
    const { items, start } = await startFollower(feed, "t");
    expect(start).toEqual({ kind: "start", position: (await feed.read("t"))[0].position });
    const positions = await publishAll(feed, "t", range(250));
    for (const [value, position] of positions.entries()) {
      expect((await items.next()).value).toEqual({ kind: "item", position, value });
    }
  });

  test("begins after a position, with the last few, or from the start of an empty topic", async () => {
    const feed = open();
    const { start } = await startFollower(feed, "t", { last: 5 });
    const positions = await publishAll(feed, "t", range(5));
    const options = [{ after: start.position }, { after: positions[2], last: 5 }, { last: 1 }, { last: 99 }];
    const followers = await Promise.all(options.map((each) => startFollower(feed, "t", each)));
    await feed.publish("t", 5);
    for (const [index, from] of [0, 3, 4, 0].entries()) {
      expect(await followers[index].take(6 - from)).toEqual(range(6 - from, from));
    }
  });

  test("keeps one order for all who join while three nodes publish", async () => {
    const feeds = openShared(Array(3).fill(randomUUID()));
    const after = await feeds[0].publish("t", "first");
    const taken = [];
    async function publishAndJoin(feed, node) {
      for (const n of range(60)) {
        await feed.publish("t", [node, n]);
        if (n % 10 === 0) taken.push(startFollower(feed, "t", { after }).then(({ take }) => take(180)));
      }
    }
    await Promise.all(feeds.map(publishAndJoin));
    const stored = valuesOf(await feeds[0].read("t", { limit: 180 }));
    for (const node of range(3)) expect(stored.filter(([by]) => by === node).map(([, n]) => n)).toEqual(range(60));
    expect(await Promise.all(taken)).toEqual(Array(18).fill(stored));
  });

  test("adds nothing for a repeated key, from any node, and keeps keys of topics apart", async () => {
    const [one, other] = openShared(Array(2).fill(randomUUID()));
    const positions = await Promise.all([one, one, one, other].map((feed) => feed.publish("t", 1, { key: "k" })));
    expect(await one.read("t")).toEqual([{ position: positions[0], value: 1 }]);
    expect(new Set(positions).size).toBe(1);
    await other.publish("u", 2, { key: "k" });
    expect(valuesOf(await one.read("u"))).toEqual([2]);
  });

  test("pages backwards through history, 50 entries or 1 MiB at a time", async () => {
    const feed = open();
    const positions = await publishAll(feed, "t", range(60));
    expect(valuesOf(await feed.read("t"))).toEqual(range(50, 10));
    expect(valuesOf(await feed.read("t", { before: positions[10], limit: 3 }))).toEqual([7, 8, 9]);
    expect(valuesOf(await feed.read("t", { before: positions[10] }))).toEqual(range(10));
    const [foreign] = (await publishAll(feed, "large", Array(4).fill("x".repeat(MIB / 2)))).slice(-1);
    for (const before of [positions[0], foreign, "made up"]) expect(await feed.read("t", { before })).toEqual([]);
    expect(await feed.read("large")).toHaveLength(2);
  });

  test("gives a gap after trimming, but not to a follower that missed nothing", async () => {
    const feed = open({ keep: 3 });
    const positions = await publishAll(feed, "t", range(6));
    expect(await (await startFollower(feed, "t", { after: positions[1] })).take(4)).toEqual(["gap", 3, 4, 5]);
    expect(await (await startFollower(feed, "t", { after: positions[2] })).take(3)).toEqual([3, 4, 5]);
    const overtaken = await startFollower(feed, "t");
    await publishAll(feed, "t", range(5, 6));
    expect(await overtaken.take(4)).toEqual(["gap", 8, 9, 10]);
  });

  test("gives a gap after expiry, but not to a follower that missed nothing", async () => {
    const name = randomUUID();
    const store = redis ? undefined : memoryFeedStore();
    const [brief, lasting] = [open({ name, store, keepMs: 20 }), open({ name, store })];
    const positions = await publishAll(brief, "t", range(2));
    await delay(30);
    expect(await brief.read("t")).toEqual([]);
    await lasting.publish("t", "new");
    expect(await (await startFollower(lasting, "t", { after: positions[0] })).take(2)).toEqual(["gap", "new"]);
    expect(await (await startFollower(lasting, "t", { after: positions[1] })).take(1)).toEqual(["new"]);
  });

  test("gives a gap for a position that is made up or from another topic", async () => {
    const feed = open();
    const [foreign] = await publishAll(feed, "other", [0]);
    const [epoch] = (await publishAll(feed, "t", [1, 2]))[0].split(".");
    const near = [`${epoch}.1.0.forged`, `${epoch}.999999999999999.0.0`];
    for (const after of [foreign, ...near]) {
      const { start, take } = await startFollower(feed, "t", { after });
      expect([start.position, await take(3)]).toEqual([after, ["gap", 1, 2]]);
    }
  });

  test("gives a gap, and only what last allows, for text that is no position", async () => {
    const feed = open();
    await publishAll(feed, "t", [1, 2]);
    for (const after of ["x", "0-0", "$", "a\r\nid: b", "9".repeat(5000), "\ud800"]) {
      const [none, one] = await Promise.all(
        [0, 1].map((last) => startFollower(feed, "t", { after, last, markers: true })),
      );
      expect(none.start.position).toMatch(/^[!-~]{1,100}$/);
      expect([await none.take(2), await one.take(3)]).toEqual([
        ["gap", "live"],
        ["gap", 2, "live"],
      ]);
    }
  });

  test("gives nothing from before notBefore, whatever the position, and calls that no gap", async () => {
    const feed = open({ keep: 6 });
    const [foreign] = await publishAll(feed, "other", [0]);
    const old = await publishAll(feed, "t", ["a", "b", "c", "d"]);
    const notBefore = new Date(timeOf(old[3]) + 1);
    const follow = async (options, count) =>
      (await startFollower(feed, "t", { ...options, notBefore, markers: true })).take(count);
    expect(await follow({ fromStart: true }, 1)).toEqual(["live"]);
    await expect.poll(Date.now).toBeGreaterThan(+notBefore);
    await publishAll(feed, "t", [1, 2, 3, 4]);
    for (const options of [{ after: old[0] }, { after: old[3] }, { last: 99 }, { fromStart: true }]) {
      expect(await follow(options, 5)).toEqual([1, 2, 3, 4, "live"]);
    }
    for (const after of [foreign, `${old[0].split(".")[0]}.99.0.x`])
      expect(await follow({ after }, 2)).toEqual(["gap", 1]);
    expect(valuesOf(await feed.read("t", { notBefore }))).toEqual([1, 2, 3, 4]);
    await publishAll(feed, "t", [5, 6, 7]);
    expect(await follow({ after: old[0] }, 2)).toEqual(["gap", 2]);
  });

  test("hides live entries too, until notBefore has come", async () => {
    const feed = open();
    const { take } = await startFollower(feed, "t", { notBefore: new Date(Date.now() + 3_600_000), markers: true });
    expect(await take(1)).toEqual(["live"]);
    const next = take(1);
    await feed.publish("t", "too early");
    await feed.end("t");
    expect(await next).toEqual(["end"]);
  });

  test("begins at the first entry with fromStart, or with a gap if that has gone", async () => {
    const feed = open({ keep: 3 });
    const [, second] = await publishAll(feed, "t", range(3));
    const take = async (count, after) => (await startFollower(feed, "t", { fromStart: true, after })).take(count);
    expect([await take(3), await take(1, second)]).toEqual([[0, 1, 2], [2]]);
    await feed.publish("t", 3);
    expect(await take(2)).toEqual(["gap", 1]);
  });

  test("lets no default shorten what another process has chosen, and a stated limit does", async () => {
    const [name, store] = [randomUUID(), redis ? undefined : memoryFeedStore()];
    const [server, job, strict] = [{ keep: 1500 }, {}, { keep: 2 }].map((limits) => open({ name, store, ...limits }));
    await publishAll(server, "published", range(900));
    await Promise.all([server.read("only read"), server.delete("only deleted")]);
    await publishAll(job, "only deleted", range(1600));
    await publishAll(job, "published", range(700, 900));
    await publishAll(job, "only read", range(1600));
    for (const topic of ["published", "only read", "only deleted"]) {
      expect(await (await startFollower(job, topic, { fromStart: true })).take(2)).toEqual(["gap", 100]);
    }
    expect(await strict.read("published")).toHaveLength(50);
    await strict.publish("published", "last");
    expect(valuesOf(await job.read("published"))).toEqual([1599, "last"]);
  });

  test("gives a Set back as a Set", async () => {
    const feed = open();
    const value = { tags: new Set(["a", new Set(), new Set([[]])]), text: '[\t[{"$":"set"}', list: [{ $: "set" }] };
    const { take } = await startFollower(feed, "t");
    await publishAll(feed, "t", [value, new Set([null, undefined])]);
    expect([await take(2), valuesOf(await feed.read("t"))]).toEqual(Array(2).fill([value, [null, null]]));
    const [{ value: read }] = await feed.read("t");
    await feed.publish("again", read);
    expect([JSON.stringify(read.tags), valuesOf(await feed.read("again"))]).toEqual(['["a",[],[[]]]', [value]]);
  });

  test("keeps odd names of feeds and topics apart", async () => {
    const name = randomUUID();
    const [feed, longer] = openShared([name, `${name}:a`]);
    const topics = [
      "b",
      "a:b",
      "a%3Ab",
      "*",
      "{x}",
      "}",
      "b}:log",
      "B",
      " ",
      "\r\n\0",
      "ü😀",
      "__proto__",
      "ü".repeat(1024),
    ];
    const followers = await Promise.all(topics.map((topic) => startFollower(feed, topic)));
    await longer.publish("b", "another feed");
    await Promise.all(topics.map((topic) => feed.publish(topic, topic)));
    for (const [index, topic] of topics.entries()) {
      expect([await followers[index].take(1), valuesOf(await feed.read(topic))]).toEqual([[topic], [topic]]);
    }
  });

  test("ends followers at a signal, a return and its close, stores what was on its way, and leaves no timer", async () => {
    const feed = open();
    const stopping = new AbortController();
    const all = await Promise.all([stopping, {}, {}].map(({ signal }) => startFollower(feed, "t", { signal })));
    const waits = all.map(({ items }) => items.next());
    stopping.abort();
    await all[1].items.return();
    expect(await Promise.all(waits.slice(0, 2))).toMatchObject([{ done: true }, { done: true }]);
    const onItsWay = feed.publish("other", "last");
    await feed.close();
    expect(await Promise.race([onItsWay, "not yet"])).toBe((await feed.read("other"))[0].position);
    expect(await Promise.all([waits[2], feed.follow("t").next()])).toMatchObject([{ done: true }, { done: true }]);
    await expect(feed.publish("t", 1)).rejects.toThrow("closed");
    await feed.closeAll();
    expect([...liveTimers.values()]).toEqual([]);
  });
});

test("the memory store drops the topic that was used longest ago, and its followers get a gap", async () => {
  const feed = openFeed({ store: memoryFeedStore({ maxBytes: 50_000 }) });
  const large = "x".repeat(10_000);
  await feed.publish("used", large);
  const after = await feed.publish("idle", large);
  await feed.read("used");
  await feed.publish("new", large);
  expect(valuesOf(await feed.read("used"))).toEqual([large]);
  expect(await (await startFollower(feed, "idle", { after })).take(1)).toEqual(["gap"]);
});

test("a follower that has missed nothing gets no gap when the memory store drops its topic's entries", async () => {
  const feed = openFeed({ store: memoryFeedStore({ maxBytes: 50_000 }) });
  await feed.publish("idle", "seen");
  const { take } = await startFollower(feed, "idle");
  for (const topic of range(3)) await feed.publish(`${topic}`, "x".repeat(10_000));
  expect(await feed.read("idle")).toEqual([]);
  await feed.publish("idle", "next");
  expect(await take(1)).toEqual(["next"]);
});

test("a feed refuses what is beyond its limits, and says which", async () => {
  const feed = openFeed();
  const largest = "x".repeat(MIB - 2);
  await feed.publish("t", largest, { key: "k".repeat(1024) });
  await expect(feed.publish("t", `${largest}x`)).rejects.toThrow("1048576 bytes");
  await expect(feed.publish("t", "ü".repeat(MIB / 2))).rejects.toThrow("1048576 bytes");
  for (const text of ["", "x".repeat(1025), "\ud800", 7]) {
    await expect(feed.publish(text, 1)).rejects.toThrow("1 to 1024 characters");
    await expect(feed.publish("t", 1, { key: text })).rejects.toThrow('"key"');
    expect(() => feed.follow(text)).toThrow("1 to 1024 characters");
    expect(() => openFeed({ name: text })).toThrow('"name"');
  }
  await expect(feed.read("t", { limit: 1001 })).rejects.toThrow('"limit"');
  const outcomes = await Promise.allSettled(range(16).map(() => feed.publish("t", largest)));
  expect(outcomes.map(({ reason }) => reason?.message)).toEqual([...Array(15), expect.stringContaining("16777216")]);
  await feed.publish("t", largest);
});
