import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { createServer as createTlsServer } from "node:tls";
import { inspect } from "node:util";
import { createClient } from "@redis/client";
import { redisBackplane } from "hubwire/redis";
import { EventChannel } from "hubwire/sse";
import { Cluster, Redis } from "ioredis";
import { Redis as Redis5 } from "ioredis5";
import ts from "typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import { loopbackCertificate } from "../support/certificate.js";
import { PAIRS } from "../support/clients.js";
import { Inbox, range } from "../support/inbox.js";
import { freePort, ROOT, tempFolder } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { COMPILER_OPTIONS, scratchFolder } from "../support/samples.js";
import { createHubs, recordingLogger, serveOn } from "../support/server.js";
import { SLOW } from "../support/tags.js";

/** A backplane with its log, and its states: "up", or the cause of a break. */
function open(options) {
  const backplane = redisBackplane(options);
  onTestFinished(() => backplane.close());
  const [logger, states, causes] = [recordingLogger(), new Inbox(), []];
  backplane.setLogger(logger);
  backplane.watch((isUp, cause) => {
    causes.push(cause);
    states.push(isUp ? "up" : cause.message);
  });
  return Object.assign(backplane, { log: logger.entries, states, causes });
}

async function openUp(options) {
  const backplane = open(options);
  expect(await backplane.states.next()).toBe("up");
  return backplane;
}

async function expectDelivery(from, to, channel = "c") {
  const inbox = new Inbox();
  await to.subscribe(channel, (payload) => inbox.push(`${Buffer.from(payload)}`));
  await from.publish(channel, Buffer.from("hello"));
  expect(await inbox.next()).toBe("hello");
}

/** An address that can be moved to another server, as a DNS name can. Open connections stay where they are. */
async function movableAddress(target) {
  const server = createServer((near) => {
    const far = connect(address.target.port, "127.0.0.1").on("error", () => near.destroy());
    near.on("error", () => far.destroy());
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const address = { target, url: `redis://127.0.0.1:${server.address().port}` };
  return address;
}

async function primaryAndReplica() {
  const config = ["repl-diskless-sync-delay 0"];
  const primary = await startRedis({ config });
  const replica = await startRedis({ config: [...config, `replicaof 127.0.0.1 ${primary.port}`] });
  await expect.poll(async () => `${await replica.command("INFO", "replication")}`).toContain("master_link_status:up");
  return { primary, replica };
}

const without = (...commands) => commands.map((command) => `rename-command ${command} ""`);
const startCluster = async (config = []) => {
  const node = await startRedis({ config: ["cluster-enabled yes", `cluster-port ${await freePort()}`, ...config] });
  await node.command("CLUSTER", "ADDSLOTSRANGE", 0, 16383);
  return node;
};

describe("replicas", () => {
  test.each([
    ["HELLO", without("ROLE", "INFO", "LTRIM")],
    ["ROLE", without("HELLO", "INFO", "LTRIM")],
    ["INFO", without("HELLO", "ROLE", "LTRIM")],
    ["a refused write", without("HELLO", "ROLE", "INFO")],
  ])("a demoted primary is noticed by %s, and the node is down until the address moves", SLOW, async (_way, config) => {
    const [first, second] = [await startRedis({ config }), await startRedis()];
    const address = await movableAddress(first);
    const node = await openUp({ url: address.url });
    expect(await first.command("DBSIZE")).toBe(0);
    await first.command("REPLICAOF", "127.0.0.1", second.port);
    expect(await node.states.next()).toContain("is a replica");
    await expect(node.publish("c", Buffer.of(1))).rejects.toThrow("down");
    address.target = second;
    expect(await node.states.next()).toBe("up");
    await expectDelivery(node, await openUp({ url: second.url }));
  });

  test("a server that tells its role in no way works, with a warning", async () => {
    const { url } = await startRedis({ config: without("HELLO", "ROLE", "INFO", "LTRIM") });
    const node = await openUp({ url });
    await expectDelivery(node, node);
    expect(node.log).toMatchObject([{ message: expect.stringContaining("does not tell its role") }]);
  });

  test("nodes that all use a replica work, with a warning, until a node uses the primary", SLOW, async () => {
    const { primary, replica } = await primaryAndReplica();
    const nodes = await Promise.all(range(2).map(() => openUp({ url: replica.url })));
    await expectDelivery(...nodes);
    expect(nodes[0].log).toMatchObject([{ level: "warn", message: expect.stringContaining("is a replica") }]);
    await openUp({ url: primary.url });
    for (const node of nodes) expect(await node.states.next()).toContain("is a replica");
  });

  test("a node that starts on a replica while others use the primary is never up there", async () => {
    const { primary, replica } = await primaryAndReplica();
    const other = await openUp({ url: primary.url });
    const address = await movableAddress(replica);
    const node = open({ url: address.url });
    expect(await node.states.next()).toContain("is a replica");
    address.target = primary;
    expect(await node.states.next()).toBe("up");
    await expectDelivery(node, other);
  });
});

describe("addresses", () => {
  test.each([[[]], [without("HELLO")], [without("HELLO", "INFO")]])(
    "a Cluster node given as url gives no count of receivers (%j)",
    async (config) => {
      const node = await openUp({ url: (await startCluster(config)).url });
      await expectDelivery(node, node);
      expect(await node.publish("c", Buffer.of(1))).toBeUndefined();
    },
  );

  test("a Sentinel given as url is refused", async () => {
    const { url } = await startRedis({
      config: [`sentinel monitor main 127.0.0.1 ${await freePort()} 1`],
      args: ["--sentinel"],
    });
    expect(await open({ url }).states.next()).toContain("This is a Sentinel");
  });

  test("the path of a socket works", async () => {
    const url = join(tempFolder(), "redis.sock");
    await startRedis({ config: [`unixsocket ${url}`] });
    const node = await openUp({ url });
    await expectDelivery(node, node);
  });

  test("a database number draws a warning, unless there is a prefix", async () => {
    const { url } = await startRedis();
    expect((await openUp({ url: `${url}/1` })).log).toMatchObject([
      { message: expect.stringContaining("channelPrefix") },
    ]);
    expect((await openUp({ url: `${url}/1`, channelPrefix: "a:" })).log).toEqual([]);
    expect((await openUp({ url: `${url}/0` })).log).toEqual([]);
  });

  test.each([
    ["localhost", (port) => ({ url: `rediss://localhost:${port}` })],
    ["localhost", (port) => ({ client: new Redis({ host: "localhost", port, tls: {}, lazyConnect: true }) })],
    ["chosen", (port) => ({ client: new Redis({ port, tls: { servername: "chosen" }, lazyConnect: true }) })],
    [undefined, (port) => ({ url: `rediss://127.0.0.1:${port}` })],
  ])("TLS names the host %s, and checks the certificate", async (expected, optionsFor) => {
    let name;
    const SNICallback = (asked, done) => {
      name = asked;
      done(null);
    };
    const server = createTlsServer({ ...(await loopbackCertificate()), SNICallback });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    expect(await open(optionsFor(server.address().port)).states.next()).toContain("certificate");
    expect(name).toBe(expected);
  });

  test("an ioredis 5 client works, and type-checks where a node-redis client does not", SLOW, async () => {
    const node = await openUp({ client: new Redis5((await startRedis()).url, { lazyConnect: true }) });
    await expectDelivery(node, node);
    const file = join(scratchFolder("redis-clients"), "app.mts");
    const lines = [
      'import { createClient } from "@redis/client";',
      'import { redisBackplane } from "hubwire/redis";',
      'import { Cluster, Redis } from "ioredis5";',
      "redisBackplane({ client: new Redis() });",
      "redisBackplane({ client: new Cluster([]) });",
      "// @ts-expect-error",
      "redisBackplane({ client: createClient() });",
    ];
    ts.sys.writeFile(file, lines.join("\n"));
    const problems = ts.getPreEmitDiagnostics(ts.createProgram([file], COMPILER_OPTIONS));
    expect(problems.map(({ messageText }) => messageText)).toEqual([]);
  });

  test("a node-redis client is refused at once", () => {
    expect(() => redisBackplane({ client: createClient() })).toThrow(/ioredis.*"url"/);
  });
});

describe("passwords", () => {
  test.each([
    "redis://:hunter2#x@127.0.0.1",
    "redis://:hunter2%@127.0.0.1",
    "redis://:hunter2@127.0.0.1:port",
    "redis://:x@hunter2/x@127.0.0.1",
    "redis://:x@hunter2#x@127.0.0.1",
    "redis://:x@hunter2?x=y@127.0.0.1",
    "redis://user:hunter2",
    "redis://127.0.0.1,password=hunter2",
    "/redis://:hunter2@127.0.0.1",
    "//:hunter2/@127.0.0.1",
    "http://:hunter2@127.0.0.1",
  ])("%s is refused, without the password", async (url) => {
    const error = await (async () => redisBackplane({ url }).close())().catch((thrown) => thrown);
    expect(error?.message).toContain('Invalid option "url"');
    expect(inspect(error, { showHidden: true })).not.toContain("hunter2");
  });

  test("an encoded password may hold any sign", async () => {
    const password = "a/b?c#d@e%f:(ü";
    const { port } = await startRedis({ config: [`requirepass "${password}"`] });
    await openUp({ url: `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}` });
    await openUp({ url: `redis://127.0.0.1:${port}?password=${encodeURIComponent(password)}` });
  });

  test.each([1, 40])(
    "a server that quotes the failed AUTH does not get the password into the cause (%i)",
    async (size) => {
      const { port } = await startRedis({ config: without("HELLO", "AUTH") });
      const node = open({ url: `redis://:${"hunter2".repeat(size)}@127.0.0.1:${port}` });
      expect(await node.states.next()).toContain("unknown command");
      expect(inspect([node.causes, node.log], { depth: 9 })).not.toContain("hunter2");
    },
  );

  test("a missing password, or a Cluster's wrong one, is named as the cause", async () => {
    const { url, port } = await startCluster(["user app on >right +@all"]).then(async (node) => {
      await node.command("CONFIG", "SET", "requirepass", "other");
      return node;
    });
    expect(await open({ url }).states.next()).toContain("NOAUTH");
    const redisOptions = { username: "app", password: "wrong" };
    const client = new Cluster([{ host: "127.0.0.1", port }], { lazyConnect: true, redisOptions });
    expect(await open({ client }).states.next()).toContain("WRONGPASS");
  });

  test("each new cause of an outage is logged once, and watchers hear of changes only", async () => {
    const redis = await startRedis({ config: ["user app on >hunter2 +@all &*"] });
    const node = await openUp({ url: `redis://app:hunter2@127.0.0.1:${redis.port}` });
    await redis.command("ACL", "SETUSER", "app", "resetpass", ">new");
    await redis.command("CLIENT", "KILL", "USER", "app");
    const refusals = async () =>
      Number(/errorstat_WRONGPASS:count=(\d+)/.exec(await redis.command("INFO", "errorstats"))?.[1]);
    await expect.poll(refusals).toBeGreaterThan(5);
    await redis.command("ACL", "SETUSER", "app", ">hunter2");
    expect(await node.states.take(2)).toEqual([expect.not.stringContaining("WRONGPASS"), "up"]);
    expect(node.log.filter(({ reason }) => reason.includes("WRONGPASS"))).toHaveLength(1);
    expect(inspect(node.log)).not.toContain("hunter2");
  });
});

describe("an ACL", () => {
  const page = readFileSync(join(ROOT, "docs/reference/redis.md"), "utf8");
  const sampleUser = /^user hubwire .*$/m.exec(page)[0].replace("Chat", "TestHub");
  const listed = [...page.matchAll(/(?<=^\|[^|\n]*)`((?:hubwire|<hub>):[^`]+)`/gm)].map(([, channel]) => channel);
  const patterns = listed.map((channel) => `&shop:${channel.replace("<hub>", "TestHub")}`);
  const narrowUser = sampleUser.replace(/&.*/, patterns.join(" "));
  const deployments = {
    async "one server"(user) {
      const redis = await startRedis({ config: [user] });
      return [redis, { url: `redis://hubwire:password@127.0.0.1:${redis.port}` }];
    },
    async Cluster(user) {
      const redis = await startCluster([`${user} +cluster|slots`, "cluster-announce-ip 127.0.0.1"]);
      const redisOptions = { username: "hubwire", password: "password" };
      return [
        redis,
        { client: new Cluster([{ host: "127.0.0.1", port: redis.port }], { lazyConnect: true, redisOptions }) },
      ];
    },
  };

  test.each([
    ["one server", "the sample", sampleUser],
    ["one server", "the table", narrowUser],
    ["Cluster", "the table", narrowUser],
  ])("on %s refuses nothing if it follows %s in the docs", async (name, _source, user) => {
    const [redis, where] = await deployments[name](user);
    const backplane = () => redisBackplane({ ...where, channelPrefix: "shop:" });
    const nodes = range(2).map(() => createHubs({ backplane: backplane() }));
    const app = await serveOn(nodes);
    const clients = await Promise.all(PAIRS.map((pair) => app.connect(pair)));
    for (const client of clients) {
      client.on("question", () => "yes");
      await app.hub.groups.add(client.connectionId, "room");
      expect(await app.hub.clients.client(client.connectionId).invoke("question")).toBe("yes");
    }
    await app.hub.clients.group("room").send("message", "hi");
    for (const client of clients) expect(await client.inbox.next()).toBe("hi");
    expect(await app.hub.clients.all.count()).toEqual({ count: clients.length, partial: false });
    for (const client of clients) await app.hub.groups.remove(client.connectionId, "room");

    const shared = await openUp({ ...where, channelPrefix: "shop:" });
    const events = new EventChannel({ name: "news", backplane: shared });
    await events.publish("hi");
    await events.close();

    const denials = (await redis.command("ACL", "LOG")).map((entry) => entry[entry.indexOf("object") + 1]);
    expect(denials.filter((object) => !object.startsWith("client"))).toEqual([]);
    for (const node of nodes) expect(node.logger.loud()).toEqual([]);
  });

  test.each([2, 3])(
    "that refuses some channels leaves the rest working, after a break too (RESP%i)",
    async (protocol) => {
      const redis = await startRedis({ config: ["user app on >pw +@all &ok*"] });
      const node = await openUp({
        client: new Redis(`redis://app:pw@127.0.0.1:${redis.port}`, { lazyConnect: true, protocol }),
      });
      const channels = range(2500).map((n) => (n % 100 === 0 ? `no${n}` : `ok${n}`));
      await Promise.all(channels.map((channel) => node.subscribe(channel, () => {})));
      expect(node.states.items).toEqual([]);
      await redis.command("CLIENT", "KILL", "USER", "app");
      expect((await node.states.take(2))[1]).toBe("up");
      expect(await redis.command("PUBSUB", "CHANNELS")).toHaveLength(2475);
      await expectDelivery(node, node, "ok1");
      expect(node.log.map(({ channel }) => channel)).toEqual(range(10).map((n) => `no${100 * n}`));
    },
  );

  test.each(["+@all resetchannels", "+@all &* -subscribe", "+@all &* -publish"])(
    "of %s keeps the node down, and says why",
    async (rules) => {
      const { port } = await startRedis({ config: [`user app on >pw ${rules}`] });
      const node = open({ url: `redis://app:pw@127.0.0.1:${port}` });
      node.subscribe("c", () => {});
      expect(await node.states.next()).toContain("NOPERM");
    },
  );
});

test("100,000 subscriptions are restored in one attempt, less those that end meanwhile", async () => {
  const redis = await startRedis();
  const node = open({ url: redis.url });
  const listener = () => {};
  for (const n of range(100_000)) node.subscribe(`c${n}`, listener);
  await node.subscribe("trigger", listener);
  expect(await node.states.next()).toBe("up");
  await redis.command("CLIENT", "KILL", "TYPE", "pubsub");
  expect(await node.states.next()).not.toBe("up");
  // The first channel is restored first, so its message arrives while the last one is still waiting.
  node.subscribe("c0", () => node.unsubscribe("trigger", listener));
  await expect.poll(() => redis.command("PUBLISH", "c0", "")).toBe(1);
  expect(await node.states.next()).toBe("up");
  await expect.poll(async () => (await redis.command("PUBSUB", "CHANNELS")).length).toBe(100_000);
  expect([node.states.items, node.log]).toEqual([[], []]);
});

test("an idle node sends only heartbeats, role checks and beacons", SLOW, async () => {
  const redis = await startRedis();
  const hubs = createHubs({ backplane: redisBackplane({ url: redis.url }) });
  await expect.poll(() => hubs.stats().backplane).toBe("up");
  const watcher = await new Redis(redis.url, { lazyConnect: true }).monitor();
  onTestFinished(() => watcher.disconnect());
  const commands = new Inbox();
  watcher.on("monitor", (_time, [name, channel]) => commands.push(`${name} ${channel ?? ""}`.trim().toLowerCase()));
  const kinds = ["hello", "publish hubwire:node:primary", "publish hubwire:nodes"];
  expect([...new Set(await commands.take(10))].sort()).toEqual(kinds);
});
