import { createServer } from "node:http";
import { redisBackplane } from "hubwire/redis";
import { EventChannel } from "hubwire/sse";
import { expect, onTestFinished, test } from "vitest";
import { subscribe } from "../support/events.js";
import { Inbox, range } from "../support/inbox.js";
import { startRedis } from "../support/redis.js";
import { listen, recordingLogger } from "../support/server.js";
import { unreliableLink } from "../support/tcp-proxy.js";

async function node(port) {
  const backplane = redisBackplane({ url: `redis://127.0.0.1:${port}` });
  onTestFinished(() => backplane.close());
  const logger = recordingLogger();
  const channel = new EventChannel({ name: "prices", backplane, logger });
  const states = new Inbox();
  backplane.watch(states.push);
  await states.until(true);
  return { channel, states, logger, url: await listen(createServer((_req, res) => channel.subscribe(res))) };
}

test("a channel spans nodes in one order, and a client resumes on another", async () => {
  const redis = await startRedis();
  const [a, b] = [await node(redis.port), await node(redis.port)];
  const [onA, onB] = [await subscribe(a.url), await subscribe(b.url)];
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

test("while a node is cut off its own subscribers are served, and afterwards all hear of the gap", async () => {
  const redis = await startRedis();
  const link = await unreliableLink(redis.port);
  const [a, b] = [await node(link.port), await node(redis.port)];
  const [onA, onB] = [await subscribe(a.url), await subscribe(b.url)];
  link.cut();
  await a.states.until(false);
  a.channel.publish("local only");
  expect(await onA.take(2)).toMatchObject([{ data: "local only" }, { event: "gap" }]);
  expect(await onB.next()).toMatchObject({ event: "gap" });
  a.channel.publish("healed");
  expect([await onA.data(1), await onB.data(1)]).toEqual([["healed"], ["healed"]]);
});
