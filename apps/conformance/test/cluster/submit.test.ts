import { randomUUID } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { submit } from "hubwire/client";
import { expect, test } from "vitest";
import { PAIRS } from "../support/clients.js";
import { followInto, openFeed, startFeedProcess } from "../support/feeds.js";
import { range } from "../support/inbox.js";
import { connectPatiently } from "../support/patient.js";
import { tempFolder } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { SLOW } from "../support/tags.js";
import { roundRobin } from "../support/tcp-proxy.js";

const REDIS_OUTAGE_MS = 15_000;

test("200 submits reach a feed once each and in order, through a deploy, a killed node and an outage of Redis", {
  ...SLOW,
  timeout: 180_000,
}, async () => {
  const config = [`dir ${tempFolder()}`, "appendonly yes", "appendfsync always"];
  const [redis, name] = [await startRedis({ config }), randomUUID()];
  const startNode = () => startFeedProcess({ url: redis.url, name, relays: "1" });
  const nodes = await Promise.all(range(2).map(startNode));
  const ports = nodes.map(({ port }) => port);
  const url = `${await roundRobin(ports)}/hub`;
  const clients = await Promise.all(
    PAIRS.map(({ transport, protocol }) => connectPatiently(url, { transport, protocol })),
  );
  const inboxes = clients.map((client, topic) => followInto(client, `${topic}`));
  await expect.poll(() => inboxes.every(({ following }) => following.position)).toBe(true);

  /** The balancer goes on offering a node until it has ended, as a real one would. */
  async function replace(index, signal) {
    const next = await startNode();
    ports.push(next.port);
    await nodes[index].stop(signal);
    ports.splice(ports.indexOf(nodes[index].port), 1);
    nodes[index] = next;
  }
  const faults = [
    () => replace(0, "SIGTERM"),
    () => replace(1, "SIGTERM"),
    () => replace(0, "SIGKILL"),
    () => replace(1, "SIGKILL"),
    () =>
      redis
        .stop()
        .then(() => delay(REDIS_OUTAGE_MS))
        .then(() => startRedis({ config, port: redis.port })),
  ];
  // Calls go on for as long as each fault lasts, and at least 40 of them.
  let count = 0;
  for (const fault of faults) {
    const answers = [];
    let isOver = false;
    const over = fault().finally(() => (isOver = true));
    for (let n = 0; n < 40 || !isOver; n++, count++) {
      for (const [topic, client] of clients.entries()) answers.push(submit(client, "post", [`${topic}`, count]));
      await delay(n < 40 ? 25 : 100);
    }
    await Promise.all([over, ...answers]);
  }

  const feed = openFeed({ redis: { url: redis.url }, name });
  for (const [topic, inbox] of inboxes.entries()) {
    expect((await feed.read(`${topic}`, { limit: 1000 })).map(({ value }) => value)).toEqual(range(count));
    expect([await inbox.take(count), inbox.errors.items]).toEqual([range(count), []]);
  }
});
