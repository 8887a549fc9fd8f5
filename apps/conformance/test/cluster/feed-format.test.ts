// fixtures/feed-v1*.json hold the commands that rebuild topics as version 1 stores them. Users have such data: never change it.
import { readFileSync } from "node:fs";
import { Redis } from "ioredis";
import { expect, test } from "vitest";
import { openFeed, publishAll, startFollower, wholeAnswer } from "../support/feeds.js";
import { startRedis } from "../support/redis.js";

const commandsOf = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), "utf8"));
const COMMANDS = commandsOf("feed-v1");
const [TOPIC, HEAD] = ["ü {1}", "shop:hubwire:feed:{chat%3Arooms:%C3%BC%20%7B1%7D}:head"];
const POSITIONS = COMMANDS.filter(([name]) => name === "XADD").map((words) => words[4]);
const VALUES = [
  "Text, ü 😀\n",
  [null, true, -1.5, { nested: [] }],
  new Date("2026-01-02T03:04:05.678Z"),
  Uint8Array.of(0, 255),
  2n ** 64n - 1n,
  [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY],
  new Map(["text", 1, 2n, true, new Date(0), [new Date(0), 120]].map((key, at) => [key, at])),
  { $: "date", v: new Date(0) },
];
const CENTURY_MS = 100 * 365 * 86_400_000;

async function openFixture(commands = COMMANDS) {
  const { url, command } = await startRedis();
  const client = new Redis(url);
  await client.pipeline(commands.map((words) => ["call", ...words])).exec();
  client.disconnect();
  return { command, feed: openFeed({ name: "chat:rooms", keepMs: CENTURY_MS, redis: { url, keyPrefix: "shop:" } }) };
}

test("a topic of version 1 is read, followed and appended to, and its keys still count", async () => {
  const { feed } = await openFixture();
  expect(await feed.read(TOPIC)).toStrictEqual(VALUES.map((value, at) => ({ position: POSITIONS[at], value })));
  const { take } = await startFollower(feed, TOPIC, { after: POSITIONS[0] });
  expect(await feed.publish(TOPIC, "repeated", { key: "order 1" })).toBe(POSITIONS[1]);
  await feed.publish(TOPIC, "new");
  expect(await take(VALUES.length)).toStrictEqual([...VALUES.slice(1), "new"]);
});

test("values are still written as in version 1, which older nodes must read during a deploy", async () => {
  const { feed, command } = await openFixture();
  await publishAll(feed, TOPIC, VALUES);
  const stored = (await command("XRANGE", HEAD.replace(/head$/, "log"), "-", "+")).map(([, fields]) => fields[5]);
  expect(stored.slice(VALUES.length)).toEqual(stored.slice(0, VALUES.length));
  expect(await command("HGET", HEAD, "version")).toBe("1");
});

test("a topic of an unknown version is refused, and left as it is", async () => {
  const { feed, command } = await openFixture();
  await command("HSET", HEAD, "version", 2);
  await command("SAVE");
  for (const use of [() => feed.read(TOPIC), () => feed.publish(TOPIC, 1), () => feed.follow(TOPIC).next()]) {
    await expect(use()).rejects.toThrow("version 2 of the format. Update Hubwire.");
  }
  expect(await command("INFO", "persistence")).toContain("rdb_changes_since_last_save:0");
});

test("topics with an outcome, a run, stated limits and a Set open whole", async () => {
  const { feed } = await openFixture(commandsOf("feed-v1-runs"));
  expect(await wholeAnswer(feed, "answered")).toEqual(["word", new Set([1, new Set()]), "done"]);
  expect(await wholeAnswer(feed, "abandoned")).toEqual(["word", "failed"]);
  expect(await feed.run("answered", expect.unreachable)).toBe(false);
  expect(await feed.run("deleted", async function* () {})).toBe(true);
  const job = openFeed({ name: "chat:rooms", store: feed.store });
  expect(await job.read("answered")).toHaveLength(2);
  await feed.close();
});
