import { setTimeout as delay } from "node:timers/promises";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import { instrument } from "hubwire/otel";
import { expect, test } from "vitest";
import { connect } from "../support/clients.js";
import { latch, range } from "../support/inbox.js";
import { startServerProcess } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { SLOW } from "../support/tags.js";
import { cutOff, linkedNode, memberOn } from "../support/traffic.js";

async function pairOfNodes(options) {
  const redis = await startRedis();
  const [sender, receiver] = [await linkedNode(redis, options), await linkedNode(redis, options)];
  const client = await memberOn(receiver, sender);
  await expect.poll(() => receiver.hub.clients.all.count()).toEqual({ count: 1, partial: false });
  return { redis, sender, receiver, client, group: sender.hub.clients.group("g") };
}

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
  async total(name) {
    const { scopeMetrics } = (await this.collect()).resourceMetrics;
    const metric = scopeMetrics.flatMap(({ metrics }) => metrics).find(({ descriptor }) => descriptor.name === name);
    return metric?.dataPoints.reduce((sum, { value }) => sum + value, 0) ?? 0;
  }
}

test("a break within maxBackplaneQueueBytes counts as a repair, and one beyond it as a gap", async () => {
  const { receiver, client, group } = await pairOfNodes({ maxBackplaneQueueBytes: 20_000 });
  const reader = new Reader();
  instrument(receiver.hubs, { meterProvider: new MeterProvider({ readers: [reader] }) });
  async function expectCounts(repairs, gaps) {
    expect(receiver.hubs.stats()).toMatchObject({ backplaneRepairs: repairs, backplaneGaps: gaps });
    expect(await reader.total("hubwire.backplane.repairs")).toBe(repairs);
    expect(await reader.total("hubwire.backplane.gaps")).toBe(gaps);
  }
  async function missedDuringBreak(count) {
    const earlier = receiver.reports.length;
    await cutOff(receiver);
    for (const n of range(count)) await group.send("message", { n, padding: "x".repeat(500) });
    receiver.link.heal();
    await expect.poll(() => receiver.reports).toHaveLength(earlier + 1);
    await group.send("message", "end");
    return (await client.inbox.until("end")).map(({ n }) => n);
  }

  await expectCounts(0, 0);
  expect(await missedDuringBreak(5)).toEqual(range(5));
  expect(receiver.reports).toEqual([true]);
  await expectCounts(1, 0);

  const rest = await missedDuringBreak(200);
  expect(rest.length).toBeLessThan(40);
  expect(rest).toEqual(range(rest.length, 200 - rest.length));
  expect(receiver.reports).toEqual([true, false]);
  await expectCounts(1, 1);

  expect(await missedDuringBreak(5)).toEqual(range(5));
  expect(receiver.reports).toEqual([true, false, true]);
});

test("a break beyond backplaneRepairMs is a gap", SLOW, async () => {
  const { receiver, client, group } = await pairOfNodes({ backplaneRepairMs: 200 });
  await cutOff(receiver);
  await group.send("message", "expired");
  await delay(2500);
  receiver.link.heal();
  await expect.poll(() => receiver.reports).toEqual([false]);
  await group.send("message", "live");
  expect(await client.inbox.next()).toBe("live");
});

test("backplaneRepairMs does not run while the sender's own link is down", SLOW, async () => {
  const { redis, sender, receiver, client, group } = await pairOfNodes({ backplaneRepairMs: 2500 });
  const swallowed = sender.link.cutAt(/swallowed/);
  await group.send("message", "swallowed");
  await swallowed;
  await redis.stop();
  await delay(4000);
  await startRedis({ port: redis.port });
  await expect.poll(() => receiver.reports).toEqual([true]);
  expect(await client.inbox.next()).toBe("swallowed");
});

test.each(["question", "answer"])("a client result survives a break that swallows its %s", async (part) => {
  const { sender, receiver, client } = await pairOfNodes();
  let questions = 0;
  client.on("ask", () => `the answer ${++questions}`);
  const swallowed = receiver.link.cutAt(new RegExp(`the ${part}`));
  expect(await sender.hub.clients.client(client.connectionId).invoke("ask", "the question")).toBe("the answer 1");
  await swallowed;
  await expect.poll(() => receiver.reports).toEqual([true]);
  expect(questions).toBe(1);
});

test("a client result that is given while the holder is cut off arrives afterwards", async () => {
  const { sender, receiver, client } = await pairOfNodes();
  const [asked, answer] = [latch(), latch()];
  client.on("ask", () => {
    asked.open();
    return answer;
  });
  const result = sender.hub.clients.client(client.connectionId).invoke("ask");
  await asked;
  await cutOff(receiver);
  answer.open(42);
  await answer;
  await client.invoke("nothing");
  receiver.link.heal();
  expect(await result).toBe(42);
});

test("a node that dies without goodbye is a gap once backplaneRepairMs has passed", SLOW, async () => {
  const redis = await startRedis();
  const survivor = await linkedNode(redis, { backplaneRepairMs: 1000 });
  const doomed = await startServerProcess({ env: { REDIS_URL: redis.url } });
  const client = await memberOn(survivor);
  await (await connect(doomed.url)).invoke("tell", "group", ["g"], "alive");
  expect(await client.inbox.next()).toBe("alive");
  await doomed.stop();
  await expect.poll(() => survivor.reports).toEqual([false]);
});

test("a worker's close waits for the repair that it owes", async () => {
  const { sender, receiver, client, group } = await pairOfNodes({ shutdownTimeoutMs: 50_000 });
  await cutOff(receiver);
  for (const n of range(10)) await group.send("message", n);
  const closing = sender.hubs.close();
  expect(await Promise.race([closing, delay(500, "still open")])).toBe("still open");
  receiver.link.heal();
  await closing;
  expect(await client.inbox.take(10)).toEqual(range(10));
  await expect.poll(() => receiver.reports).toEqual([true]);
});

test("a worker's close gives up on a repair after shutdownTimeoutMs, which is a gap", SLOW, async () => {
  const { sender, receiver, group } = await pairOfNodes({ shutdownTimeoutMs: 300 });
  await cutOff(receiver);
  await group.send("message", "lost");
  await sender.hubs.close();
  receiver.link.heal();
  await expect.poll(() => receiver.reports).toEqual([false]);
});

test("a worker that came and went during a break is a gap, if a third node heard it", async () => {
  const { redis, sender: witness, receiver } = await pairOfNodes();
  const witnessed = await memberOn(witness);
  await cutOff(receiver);
  const worker = await linkedNode(redis);
  await worker.hub.clients.group("g").send("message", "brief");
  await worker.hubs.close();
  expect(await witnessed.inbox.next()).toBe("brief");
  receiver.link.heal();
  await expect.poll(() => receiver.reports).toEqual([false]);
  expect(witness.reports).not.toContain(false);
});

test("a worker that said goodbye before a break is no gap", async () => {
  const { sender: worker, receiver, client, group } = await pairOfNodes();
  await group.send("message", "done");
  await worker.hubs.close();
  expect(await client.inbox.next()).toBe("done");
  await expect.poll(() => receiver.hub.clients.all.count()).toEqual({ count: 1, partial: false });
  receiver.link.cut();
  await expect.poll(() => receiver.reports).toEqual([true]);
});

test("group changes do not overtake the sends that a repair still owes", async () => {
  const { sender, receiver, client } = await pairOfNodes();
  const { clients, groups } = sender.hub;
  await cutOff(receiver);
  await clients.group("g").send("message", "while a member");
  await clients.group("later").send("message", "before joining");
  const changes = [groups.remove(client.connectionId, "g"), groups.add(client.connectionId, "later")];
  receiver.link.heal();
  await Promise.all(changes);
  await clients.group("g").send("message", "after leaving");
  await clients.group("later").send("message", "end");
  expect(await client.inbox.until("end")).toEqual(["while a member"]);
});

test("a node that starts during another's break is repaired", async () => {
  const { redis, receiver, client } = await pairOfNodes();
  await cutOff(receiver);
  const newcomer = await linkedNode(redis);
  for (const n of range(5)) await newcomer.hub.clients.group("g").send("message", n);
  receiver.link.heal();
  expect(await client.inbox.take(5)).toEqual(range(5));
  await expect.poll(() => receiver.reports).toEqual([true]);
});

test("a repair of many pages keeps the order, and does not close a client whose buffer is smaller", SLOW, async () => {
  const { receiver, client, group } = await pairOfNodes({ maxSendBufferBytes: 500_000 });
  await cutOff(receiver);
  for (const n of range(800)) await group.send("message", [n, "x".repeat(10_000)]);
  receiver.link.heal();
  expect((await client.inbox.take(800)).map(([n]) => n)).toEqual(range(800));
  await expect.poll(() => receiver.reports).toEqual([true]);
});

test("a gap is a warning only where no onBackplaneGap hears of it", async () => {
  const { redis, sender, receiver, group } = await pairOfNodes({ maxBackplaneQueueBytes: 20_000 });
  const unheard = await linkedNode(redis, { onBackplaneGap: undefined });
  await memberOn(unheard, sender);
  for (const node of [receiver, unheard]) await cutOff(node);
  for (const _ of range(200)) await group.send("message", "x".repeat(500));
  for (const [node, level] of [
    [receiver, "info"],
    [unheard, "warn"],
  ]) {
    node.link.heal();
    const losses = () => node.logger.entries.filter(({ message }) => message.includes("may have been lost"));
    await expect.poll(losses).toContainEqual(expect.objectContaining({ level }));
    expect(losses().filter((entry) => entry.level !== level)).toEqual([]);
  }
});
