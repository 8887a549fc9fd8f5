import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { range } from "../support/inbox.js";
import { connectPatiently } from "../support/patient.js";
import { startRedis } from "../support/redis.js";
import { createNodes, listen } from "../support/server.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { TestHub } from "../support/test-hub.js";

test("a client that resumed on another node misses nothing when the relay between the nodes breaks", async () => {
  const redisLink = await unreliableLink(new URL((await startRedis()).url).port);
  const nodes = createNodes(2, { resumeTimeoutMs: 30_000 }, { url: `redis://127.0.0.1:${redisLink.port}` });
  const [holder] = nodes.map((node) => node.map("/hub", TestHub));
  const untilBackplane = async (state) => {
    for (const node of nodes) await expect.poll(() => node.stats().backplane).toBe(state);
  };
  let [entrance] = nodes;
  const server = createServer((req, res) => entrance.handler(req, res));
  for (const node of nodes) node.attach(server);
  const link = await unreliableLink(new URL(await listen(server)).port);
  onTestFinished(() => holder.clients.all.disconnect());
  await untilBackplane("up");
  const client = await connectPatiently(`http://127.0.0.1:${link.port}/hub`);

  entrance = nodes[1];
  link.cut();
  expect(await client.events.take(2)).toEqual(["offline", "resumed"]);
  expect(nodes.map((node) => node.stats().connections)).toEqual([1, 0]);

  redisLink.block();
  await untilBackplane("down");
  expect(await client.events.next()).toBe("offline");
  const echoes = range(20).map((n) => client.invoke("echo", n));
  for (const n of range(20)) await holder.clients.client(client.connectionId).send("message", n);
  redisLink.heal();

  expect(await Promise.all(echoes)).toEqual(range(20));
  await holder.clients.client(client.connectionId).send("message", "end");
  expect(await client.inbox.until("end")).toEqual(range(20));
  expect(client.reconnecting.items).toEqual([]);
});
