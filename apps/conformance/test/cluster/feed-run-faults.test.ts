// A run whose node or store fails.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { collect, connect } from "../support/clients.js";
import { openFeed, scriptedSource, serveFeed, startFeedProcess, startFollower, wholeAnswer } from "../support/feeds.js";
import { range } from "../support/inbox.js";
import { ROOT, tempFolder } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { SLOW } from "../support/tags.js";

const HEAD = "hubwire:feed:{f:t}:head";

async function midAnswer(redis, url = redis.url) {
  const [runner, other] = range(2).map(() => openFeed({ name: "f", redis: { url } }));
  const model = scriptedSource();
  await runner.run("t", model.source);
  const say = async (word) => {
    model.say(word);
    await expect.poll(async () => (await other.read("t")).at(-1)?.value).toBe(word);
  };
  await say("first");
  return { runner, other, model, say };
}

test("an answer goes on when its asker leaves, and fails when its node is killed", async () => {
  const [redis, name] = [{ url: inject("redisUrl") }, randomUUID()];
  const [doomed, other] = [await startFeedProcess({ ...redis, name }), await serveFeed({ redis, name })];
  const answers = [];
  for (const protocol of ["json", "messagepack"])
    answers.push(collect((await other.connect({ protocol })).stream("answer", "t", null)));
  const asker = await connect(doomed.url);
  expect(await asker.invoke("ask", "t", ["one", "two"])).toBe(true);
  await asker.stop();
  await expect.poll(() => other.feed.read("t")).toHaveLength(2);
  await doomed.stop("SIGKILL");
  for (const items of await Promise.all(answers)) {
    expect(items.flatMap(({ value, outcome }) => value ?? outcome ?? [])).toEqual(["one", "two", "failed"]);
  }
  expect(await other.feed.run("t", expect.unreachable)).toBe(false);
});

test(
  "a restart with the append-only file loses no word and starts no second run, though it outlasts the lease",
  SLOW,
  async () => {
    const config = [`dir ${tempFolder()}`, "appendonly yes", "appendfsync always"];
    const redis = await startRedis({ config });
    const { other, model } = await midAnswer(redis);
    const answer = wholeAnswer(other, "t");
    const leaseEnd = Number(await redis.command("HGET", HEAD, "lease"));
    await redis.stop("SIGKILL");
    model.say(...range(1000));
    await expect.poll(Date.now, { interval: 200 }).toBeGreaterThan(leaseEnd + 2500);
    await startRedis({ config, port: redis.port });
    expect(await other.run("t", expect.unreachable)).toBe(false);
    model.finish();
    expect(await answer).toEqual(["first", ...range(1000), "done"]);
  },
);

describe("a run fails, rather than go on after a hole, when Redis", () => {
  test("goes back to an older state", async () => {
    const config = [`dir ${tempFolder()}`];
    const redis = await startRedis({ config });
    const { other, model, say } = await midAnswer(redis);
    await redis.command("SAVE");
    await say("lost");
    await say("lost too");
    await redis.stop();
    model.say("after the hole");
    model.finish();
    await startRedis({ config, port: redis.port });
    expect(await wholeAnswer(other, "t")).toEqual(["first", "failed"]);
  });

  test("loses everything", async () => {
    const redis = await startRedis();
    const { other, model } = await midAnswer(redis);
    const { take } = await startFollower(other, "t", { fromStart: true, markers: true });
    await take(2);
    await Promise.all([once(model.signals[0], "abort"), redis.command("FLUSHALL")]);
    expect([await take(2), await wholeAnswer(other, "t")]).toEqual([["gap", "end"], ["failed"]]);
  });

  test("is full", async () => {
    const redis = await startRedis();
    const { runner, other, model } = await midAnswer(redis);
    await redis.command("CONFIG", "SET", "maxmemory", 1);
    model.say("refused");
    model.finish();
    expect(await wholeAnswer(other, "t")).toEqual(["first", "failed"]);
    expect(runner.logger.loud().map(({ err }) => err.message)).toEqual([expect.stringContaining("OOM")]);
  });
});

test("the ACL of the docs is enough to run, end and delete", async () => {
  const [user] = /^user feeds .*$/m.exec(readFileSync(join(ROOT, "docs/reference/feeds.md"), "utf8"));
  const redis = await startRedis({ config: [user.replaceAll("shop:", "")] });
  const { other, model } = await midAnswer(redis, redis.url.replace("//", "//feeds:password@"));
  model.finish();
  expect(await wholeAnswer(other, "t")).toEqual(["first", "done"]);
  await other.delete("t");
  const denials = (await redis.command("ACL", "LOG")).map((entry) => entry[entry.indexOf("object") + 1]);
  expect(denials.filter((object) => !object.startsWith("client"))).toEqual([]);
});
