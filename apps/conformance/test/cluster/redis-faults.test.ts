import { Redis } from "ioredis";
import { expect, test } from "vitest";
import { connect, TRANSPORTS } from "../support/clients.js";
import { Inbox, range } from "../support/inbox.js";
import { separateNodes } from "../support/nodes.js";
import { freePort, startServerProcess } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { createNodes, serveOn } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { negotiate } from "../support/wire.js";

/** A node's warnings, less the reasons why reconnecting failed, whose number depends on timing. */
const changesLoggedBy = ({ logger }) =>
  logger
    .loud()
    .map(({ message }) => message)
    .filter((message) => !message.includes("for a new reason"));

/** Two nodes with a client of each transport on the first, and one on the second, all in a group. */
async function pairOfNodes(redis, options) {
  const gaps = new Inbox();
  const nodes = await separateNodes(2, redis, { onBackplaneGap: ({ repaired }) => gaps.push(repaired), ...options });
  const near = await Promise.all(TRANSPORTS.map((pair) => nodes[0].connect(pair)));
  const far = await nodes[1].connect();
  for (const client of [...near, far]) await client.invoke("join", client.connectionId, "g");
  const group = nodes[0].hub.clients.group("g");

  async function expectLocalService() {
    await nodes.until("down");
    const newcomer = await nodes[0].connect(TRANSPORTS[2]);
    await newcomer.invoke("join", newcomer.connectionId, "g");
    for (const n of range(20)) await group.send("message", n);
    for (const client of [...near, newcomer]) expect(await client.inbox.take(20)).toEqual(range(20));
    expect(await group.count()).toEqual({ count: 4, partial: true });
    await expect(nodes[0].hub.groups.add(far.connectionId, "x")).rejects.toThrow("backplane is down");
    expect((await fetch(`${nodes[0].url}?id=elsewhere`)).status).toBe(503);
    await newcomer.stop();
  }
  /** `verdicts` is what the two nodes say of the break, as `repaired`. */
  async function expectHealed(queued, verdicts = [true, true]) {
    expect((await gaps.take(2)).sort()).toEqual(verdicts);
    await group.send("message", "healed");
    expect(await far.inbox.until("healed")).toEqual(queued);
    await expect.poll(() => group.count()).toEqual({ count: 4, partial: false });
    expect(changesLoggedBy(nodes[1])).toEqual([
      expect.stringContaining("is down"),
      expect.stringContaining("is up again"),
    ]);
  }
  return { nodes, near, far, group, gaps, expectLocalService, expectHealed };
}

test("Redis is down at the start", async () => {
  const port = await freePort();
  const cluster = await pairOfNodes({ url: `redis://127.0.0.1:${port}` });
  await cluster.expectLocalService();
  await startRedis({ port });
  await cluster.expectHealed(range(20));
});

test("Redis is killed and restarted, and the queue overflows meanwhile", SLOW, async () => {
  const redis = await startRedis();
  const cluster = await pairOfNodes({ url: redis.url }, { maxBackplaneQueueBytes: 10_000 });
  await redis.stop();
  await cluster.expectLocalService();
  await expect(cluster.group.send("message", "x".repeat(10_000))).rejects.toThrow("maxBackplaneQueueBytes");
  expect(await cluster.near[0].inbox.next()).toHaveLength(10_000);
  await startRedis({ port: redis.port });
  await cluster.expectHealed(range(20), [false, true]);
});

test("the link to Redis goes silent", SLOW, async () => {
  const link = await unreliableLink((await startRedis()).port);
  const cluster = await pairOfNodes({ url: `redis://127.0.0.1:${link.port}` });
  link.silence();
  expect(await (await cluster.nodes[0].connect()).invoke("add", 1, 2)).toBe(3);
  await cluster.expectLocalService();
  expect(cluster.nodes[0].logger.loud()[0].reason).toBe("Redis was silent for 5000 ms.");
  link.heal();
  link.cut();
  await cluster.expectHealed(range(20));
});

test("a message that Redis's output buffer cannot hold is given up, and reported", async () => {
  const redis = await startRedis({ config: ["client-output-buffer-limit pubsub 64kb 0 0"] });
  const { nodes, far } = await pairOfNodes({ url: redis.url });
  const target = nodes[0].hub.clients.client(far.connectionId);
  for (const message of ["before", "x".repeat(200_000), "after"]) await target.send("message", message);
  expect(await far.inbox.until("after")).toEqual(["before"]);
  await expect.poll(() => nodes[1].hubs.stats().backplaneGaps).toBe(1);
  expect(redis.output).toContain("output buffer limits");
});

test.each(["is killed", "is demoted"])("Sentinel fails over when the master %s", async (how) => {
  const master = await startRedis({ config: ["repl-diskless-sync-delay 0"] });
  const replica = await startRedis({ config: [`replicaof 127.0.0.1 ${master.port}`] });
  await replica.printed(/Finished with success/);
  const config = [`sentinel monitor main 127.0.0.1 ${master.port} 1`, "sentinel down-after-milliseconds main 1000"];
  const sentinel = await startRedis({ config, args: ["--sentinel"] });
  const toSentinel = await unreliableLink(sentinel.port);
  const client = new Redis({
    sentinels: [{ host: "127.0.0.1", port: toSentinel.port }],
    name: "main",
    lazyConnect: true,
  });
  const cluster = await pairOfNodes({ client });
  await sentinel.printed(/\+slave/);
  // On a busy machine the first question to Sentinel can time out. That break is not the one under test.
  await cluster.nodes.until("up");
  for (const { hub, logger } of cluster.nodes) {
    await expect.poll(() => hub.clients.group("g").count()).toEqual({ count: 4, partial: false });
    logger.entries.length = 0;
  }
  cluster.gaps.items.length = 0;
  if (how === "is killed") {
    // Sentinel names the new master a moment before it announces the switch, and ioredis disconnects at the
    // announcement. A node that asked in that moment would have two breaks, so none can ask until it is over.
    toSentinel.silence();
    await master.stop();
    await sentinel.printed(/\+switch-master/);
    toSentinel.heal();
    toSentinel.cut();
  } else await expect.poll(() => sentinel.command("SENTINEL", "FAILOVER", "main").catch(String)).toBe("OK");
  await cluster.expectHealed([]);
  expect((await replica.command("PUBSUB", "CHANNELS", "*:group:g")).length).toBe(1);
});

test("a node is killed: presence says partial, calls that wait on it reject, and its client moves", SLOW, async () => {
  const redis = await startRedis();
  const doomed = await startServerProcess({ env: { REDIS_URL: redis.url } });
  const [survivor] = await separateNodes(1, { url: redis.url, channelPrefix: "" });
  const client = await connect(doomed.url, { configure: (builder) => builder.withAutomaticReconnect([0]) });
  client.onreconnecting(() => {
    client.baseUrl = survivor.url;
  });
  const reconnected = new Promise((resolve) => client.onreconnected(resolve));
  const target = survivor.hub.clients.client(client.connectionId);
  expect(await target.count()).toEqual({ count: 1, partial: false });

  client.on("question", () => new Promise(() => doomed.stop()));
  const answer = target.invoke("question");
  await reconnected;
  expect(await survivor.hub.clients.all.count()).toEqual({ count: 1, partial: true });
  await expect(answer).rejects.toThrow("No node holds");
  await expect.poll(() => survivor.hub.clients.all.count()).toEqual({ count: 1, partial: false });
});

test("while only the holder is cut off, a group change waits for it rather than doing nothing", async () => {
  const redis = await startRedis();
  const link = await unreliableLink(redis.port);
  const [sender] = await separateNodes(1, { url: redis.url, channelPrefix: "" });
  const holders = await separateNodes(1, { url: `redis://127.0.0.1:${link.port}`, channelPrefix: "" });
  const client = await holders[0].connect();
  await sender.hub.groups.add(client.connectionId, "before");
  link.cut();
  await holders.until("down");
  await sender.hub.groups.add(client.connectionId, "during");
  await sender.hub.clients.group("during").send("message", "joined");
  expect(await client.inbox.next()).toBe("joined");
});

test("after a break, a disconnect does not overtake the sends before it", async () => {
  const redis = await startRedis();
  const { nodes, far } = await pairOfNodes({ url: redis.url });
  await redis.command("CLIENT", "KILL", "TYPE", "pubsub");
  await expect.poll(() => changesLoggedBy(nodes[0]), { interval: 1 }).toHaveLength(2);
  const target = nodes[0].hub.clients.client(far.connectionId);
  await target.send("message", "bye");
  await target.disconnect();
  await far.closed;
  expect(far.inbox.items).toEqual(["bye"]);
});

test("a send that fails both for a recipient and for the full queue leaves no rejection unhandled", async () => {
  const nodes = createNodes(1, { maxBackplaneQueueBytes: 1000 }, { url: `redis://127.0.0.1:${await freePort()}` });
  const connected = new Inbox();
  const app = await serveOn(nodes, (hubs) => hubs.mapConnection("/hub", { onConnected: connected.push }));
  const { connectionToken } = await negotiate(app.url);
  const events = await fetch(`${app.url}?id=${connectionToken}`, { headers: { Accept: "text/event-stream" } });
  await connected.next();
  // Vitest fails the run on an unhandled rejection.
  await expect(app.hub.broadcast(new Uint8Array(2000))).rejects.toThrow("text only");
  await events.body.cancel();
});
