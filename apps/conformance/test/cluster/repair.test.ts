import { setTimeout as delay } from "node:timers/promises";
import { Cluster, Redis } from "ioredis";
import { expect, test } from "vitest";
import { range } from "../support/inbox.js";
import { freePort } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { SLOW } from "../support/tags.js";
import { FLAWLESS, linkedNode, reportingNode, startTraffic } from "../support/traffic.js";

const SLOWLY = { interval: 100 };

async function breakFor(ms, link, how) {
  link[how]();
  await delay(ms);
  link.heal();
}

const FAULTS = {
  async "Redis is killed, and back after 3 s"({ redis }) {
    await redis.stop();
    await delay(3000);
    await startRedis({ port: redis.port });
  },
  async "Redis is frozen for 8 s"({ redis }) {
    redis.kill("SIGSTOP");
    await delay(8000);
    redis.kill("SIGCONT");
  },
  async "Redis drops its subscribers five times"({ redis, traffic }) {
    for (const _ of range(5)) {
      await redis.command("CLIENT", "KILL", "TYPE", "pubsub");
      await traffic.flows();
    }
  },
  async "the receiver's output buffer in Redis overflows"({ redis, receiver }) {
    await redis.command("CONFIG", "SET", "client-output-buffer-limit", "pubsub 256kb 0 0");
    await redis.command("PUBLISH", "TestHub:group:g", "x".repeat(300_000));
    await redis.printed(/output buffer limits/);
    await expect.poll(() => receiver.reports).not.toEqual([]);
  },
  "the receiver is cut off for 3 s": ({ receiver }) => breakFor(3000, receiver.link, "block"),
  "the sender is cut off for 3 s": ({ sender }) => breakFor(3000, sender.link, "block"),
  "the receiver's link is silent for 8 s": ({ receiver }) => breakFor(8000, receiver.link, "silence"),
  "the sender's link is silent for 8 s": ({ sender }) => breakFor(8000, sender.link, "silence"),
  async "the sender is cut off when the receiver comes back"({ sender, receiver }) {
    await breakFor(1000, receiver.link, "block");
    await breakFor(3000, sender.link, "block");
  },
  async "the receiver breaks again during its repair"({ receiver }) {
    await breakFor(1000, receiver.link, "block");
    await receiver.link.cutAt(/numbered/);
  },
  async "the sender breaks while it answers"({ sender, receiver }) {
    receiver.link.block();
    await sender.hub.clients.all.send("message", "missed");
    await delay(1000);
    receiver.link.heal();
    // That message is long gone, so its bytes can only be part of the repair.
    await sender.link.cutAt(/missed/);
  },
};

// The faults mostly wait, so they run side by side, each with a Redis and two nodes of its own.
test("no fault loses, repeats or reorders a message", { ...SLOW, timeout: 120_000 }, async () => {
  const rows = [];
  for (const [name, fault] of Object.entries(FAULTS)) {
    const redis = await startRedis();
    rows.push({ name, fault, redis, sender: await linkedNode(redis), receiver: await linkedNode(redis) });
  }
  const outcomes = rows.map(async ({ name, fault, ...pair }) => {
    const traffic = await startTraffic(pair.sender, pair.receiver);
    await fault({ ...pair, traffic });
    return [name, await traffic.finish().catch(String)];
  });
  expect(Object.fromEntries(await Promise.all(outcomes))).toEqual(
    Object.fromEntries(rows.map(({ name }) => [name, FLAWLESS])),
  );
});

async function trafficOn(client) {
  const [sender, receiver] = [await reportingNode({ client }), await reportingNode({ client })];
  return startTraffic(sender, receiver);
}

async function sentinelFailover(how) {
  const master = await startRedis({ config: ["repl-diskless-sync-delay 0"] });
  const replica = await startRedis({ config: [`replicaof 127.0.0.1 ${master.port}`] });
  await replica.printed(/Finished with success/);
  const config = [`sentinel monitor main 127.0.0.1 ${master.port} 1`, "sentinel down-after-milliseconds main 1000"];
  const sentinel = await startRedis({ config, args: ["--sentinel"] });
  await sentinel.printed(/\+slave/);
  const sentinels = [{ host: "127.0.0.1", port: sentinel.port }];
  const traffic = await trafficOn(new Redis({ sentinels, name: "main", lazyConnect: true }));
  if (how === "killed") await master.stop();
  else await expect.poll(() => sentinel.command("SENTINEL", "FAILOVER", "main").catch(String)).toBe("OK");
  await sentinel.printed(/\+switch-master/);
  await expect.poll(() => replica.command("PUBSUB", "CHANNELS", "*:group:g")).toHaveLength(1);
  return traffic.finish();
}

/** Three primaries, of which the one that the sender publishes to has a replica, and is killed. */
async function clusterFailover() {
  const servers = [];
  for (const _ of range(4)) {
    const bus = await freePort();
    const config = [
      "cluster-enabled yes",
      `cluster-port ${bus}`,
      "cluster-node-timeout 1000",
      "repl-diskless-sync-delay 0",
    ];
    const server = Object.assign(await startRedis({ config }), { bus });
    await server.command("CLUSTER", "SET-CONFIG-EPOCH", servers.length + 1);
    for (const other of servers) await server.command("CLUSTER", "MEET", "127.0.0.1", other.port, other.bus);
    servers.push(server);
  }
  const [replica, ...primaries] = servers;
  for (const [index, server] of primaries.entries()) {
    await server.command("CLUSTER", "ADDSLOTSRANGE", index * 5462, Math.min(16383, index * 5462 + 5461));
  }
  for (const server of servers) await expect.poll(() => server.command("CLUSTER", "INFO"), SLOWLY).toMatch("state:ok");
  const seeds = primaries.map(({ port }) => ({ host: "127.0.0.1", port }));
  const traffic = await trafficOn(new Cluster(seeds, { lazyConnect: true }));

  const publishes = async (server) =>
    Number((await server.command("INFO", "commandstats")).match(/_publish:calls=(\d+)/)?.[1] ?? 0);
  const counts = await Promise.all(primaries.map(publishes));
  const doomed = primaries[counts.indexOf(Math.max(...counts))];
  await replica.command("CLUSTER", "REPLICATE", await doomed.command("CLUSTER", "MYID"));
  await replica.printed(/Finished with success/);
  for (const server of primaries) await expect.poll(() => server.command("CLUSTER", "NODES"), SLOWLY).toMatch("slave");
  await doomed.stop();
  await replica.printed(/Failover election won/);
  return traffic.finish();
}

test("no failover loses, repeats or reorders a message", SLOW, async () => {
  const [killed, demoted, cluster] = await Promise.all([
    sentinelFailover("killed"),
    sentinelFailover("demoted"),
    clusterFailover(),
  ]);
  expect({ killed, demoted, cluster }).toEqual({ killed: FLAWLESS, demoted: FLAWLESS, cluster: FLAWLESS });
});
