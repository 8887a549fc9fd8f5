import { Hub, HubSender } from "hubwire";
import { redisBackplane } from "hubwire/redis";
import { expect, onTestFinished, test } from "vitest";
import { connect, PAIRS } from "../support/clients.js";
import { range } from "../support/inbox.js";
import { freePort, ROOT, run } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { recordingLogger } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { BEATS_UNTIL_TOLD, cutOff, heartbeatsOn, linkedNode, memberOn, reportingNode } from "../support/traffic.js";

function senderOn({ port }, options) {
  const backplane = redisBackplane({ url: `redis://127.0.0.1:${port}` });
  const sender = new HubSender({ backplane, name: "TestHub", logger: recordingLogger(), ...options });
  onTestFinished(() => sender.close().catch(() => {}));
  return sender;
}

async function nodeWithClient(options) {
  const redis = await startRedis();
  const node = await linkedNode(redis, options);
  return { redis, node, client: await memberOn(node) };
}

/** A one-shot script in a process of its own, which has a sender called `chat`. */
function script(url, lines, timeoutMs = 10_000) {
  const source = `
    import { HubSender } from "hubwire";
    import { redisBackplane } from "hubwire/redis";
    const backplane = redisBackplane({ url: "${url}" });
    const chat = new HubSender({ backplane, name: "TestHub", timeoutMs: ${timeoutMs} });
    ${lines}`;
  return run(process.execPath, ["--input-type=module", "--eval", source], { cwd: ROOT });
}

test("it sends, changes groups, counts, asks and disconnects, on every transport", async () => {
  const redis = await startRedis();
  const node = await linkedNode(redis);
  const clients = await Promise.all(PAIRS.map((pair) => node.connect({ ...pair, token: "ann" })));
  const sender = senderOn(redis);
  for (const client of clients) {
    client.on("question", () => "yes");
    await sender.groups.add(client.connectionId, "g");
    expect(await sender.clients.client(client.connectionId).invoke("question")).toBe("yes");
  }
  await sender.groups.remove(clients[0].connectionId, "g");
  await sender.clients.group("g").send("message", "group");
  await sender.clients.user("ann").send("message", "user");
  expect(await Promise.all(clients.map(({ inbox }) => inbox.until("user")))).toEqual([
    [],
    ...range(4).map(() => ["group"]),
  ]);
  expect(await sender.clients.group("g").count()).toEqual({ count: 4, partial: false });
  await sender.clients.user("ann").disconnect();
  await Promise.all(clients.map(({ closed }) => closed));
  await sender.close();
  await expect(sender.clients.all.send("message", "late")).rejects.toThrow("closed");
  expect([node.reports, node.logger.loud()]).toEqual([[], []]);
});

test("a script that awaits only close has delivered all, and ends by itself", async () => {
  const { redis, client } = await nodeWithClient();
  const job = script(
    redis.url,
    `for (let n = 0; n < 500; n++) chat.clients.all.send("message", n); await chat.close();`,
  );
  expect([await job.exited, job.output]).toEqual([0, ""]);
  expect(await client.inbox.take(500)).toEqual(range(500));
});

test.each([`await chat.clients.all.send("message", 1);`, `chat.clients.all.send("message", 1); await chat.close();`])(
  "a script whose Redis is unreachable fails: %s",
  async (lines) => {
    const job = script(`redis://127.0.0.1:${await freePort()}`, lines, 300);
    expect([await job.exited, job.output]).toEqual([1, expect.stringContaining("timeoutMs")]);
  },
);

test("close waits for a node that is cut off, which fetches what it missed", async () => {
  const { redis, node, client } = await nodeWithClient();
  const sender = senderOn(redis);
  await cutOff(node);
  for (const n of range(20)) await sender.clients.group("g").send("message", n);
  const closed = sender.close();
  node.link.heal();
  await closed;
  expect(await client.inbox.take(20)).toEqual(range(20));
  expect(node.reports).not.toContain(false);
});

test("close rejects if a node stays cut off, though another has confirmed", SLOW, async () => {
  const { redis, node } = await nodeWithClient();
  const other = await linkedNode(redis);
  await memberOn(other, node);
  await expect.poll(() => other.hub.clients.all.count()).toEqual({ count: 2, partial: false });
  await cutOff(node);
  const sender = senderOn(redis, { timeoutMs: 3000 });
  await sender.clients.all.send("message", "hi");
  await expect(sender.close()).rejects.toThrow("a node did not confirm it");
});

test("close does not wait for a cut-off node that serves only other hubs", async () => {
  const { redis, node } = await nodeWithClient();
  const other = await linkedNode(redis);
  other.hubs.map("/billing", class Billing extends Hub {});
  const client = await connect(`${other.origin}/billing`);
  await memberOn(other, node);
  await cutOff(node);
  const sender = senderOn(redis, { name: "Billing" });
  await sender.clients.all.send("message", "paid");
  await sender.close();
  expect(await client.inbox.next()).toBe("paid");
});

test("a cut-off node that nobody knows of learns of its loss from a node that started meanwhile", async () => {
  const { redis, node } = await nodeWithClient();
  await cutOff(node);
  const client = await memberOn(await linkedNode(redis));
  const sender = senderOn(redis);
  await sender.clients.all.send("message", "missed");
  await sender.close();
  expect(await client.inbox.next()).toBe("missed");
  node.link.heal();
  await expect.poll(() => node.reports).toContain(false);
});

test("it counts its only node as dead, so a command resolves", SLOW, async () => {
  const { redis, node, client } = await nodeWithClient();
  const sender = senderOn(redis, { timeoutMs: 1000 });
  expect(await sender.clients.all.count()).toEqual({ count: 1, partial: false });
  await cutOff(node);
  await sender.clients.user("ann").disconnect();
  node.link.heal();
  await client.closed;
});

test("close rejects if no node answers, but not if nothing was sent", SLOW, async () => {
  const redis = await startRedis();
  const sender = senderOn(redis, { timeoutMs: 2500 });
  await sender.clients.all.send("message", "hi");
  await expect(sender.close()).rejects.toThrow("no Hubwire node that maps the hub answered");
  await senderOn(redis).close();
});

test("with a name that no node maps, commands and close reject, and a count is partial", SLOW, async () => {
  const { redis, client } = await nodeWithClient();
  const sender = senderOn(redis, { name: "TestHbu", timeoutMs: 2500 });
  await expect(sender.groups.add(client.connectionId, "h")).rejects.toThrow("name option");
  expect(await sender.clients.all.count()).toEqual({ count: 0, partial: true });
  await expect(sender.close()).rejects.toThrow("Check the name");
});

test("senders that share a backplane with each other and a server leave it open", async () => {
  const redis = await startRedis();
  const backplane = redisBackplane({ url: redis.url });
  const [node, other] = [await reportingNode({}, { backplane }), await linkedNode(redis)];
  const clients = [await memberOn(node, other), await memberOn(other, node)];
  const senders = range(2).map(() => new HubSender({ backplane, name: "TestHub" }));
  for (const [n, sender] of senders.entries()) {
    await sender.clients.all.send("message", n);
    await sender.close();
  }
  await node.hub.clients.all.send("message", 2);
  for (const { inbox } of clients) expect(await inbox.take(3)).toEqual(range(3));
});

test("close names the cause, and does not wait, if its backplane was closed first", async () => {
  const backplane = redisBackplane({ url: (await startRedis()).url });
  const sender = new HubSender({ backplane, name: "TestHub", timeoutMs: 600_000, logger: recordingLogger() });
  await sender.clients.all.send("message", "unheard");
  await backplane.close();
  await expect(sender.close()).rejects.toThrow("the backplane was closed first");
});

test("the last of two senders closes their backplane, so that the script ends", async () => {
  const { redis, client } = await nodeWithClient();
  const job = script(
    redis.url,
    `const second = new HubSender({ backplane, name: "TestHub" });
    for (const [n, sender] of [chat, second].entries()) {
      await sender.clients.all.send("message", n);
      await sender.close();
    }`,
  );
  expect([await job.exited, job.output, await client.inbox.take(2)]).toEqual([0, "", range(2)]);
});

test("a burst before its link is up gets the room of a living link, and an overflow is a gap", async () => {
  const { redis, node, client } = await nodeWithClient();
  const burst = (sender, count) => range(count).map((n) => sender.clients.all.send("message", [n, "x".repeat(10_000)]));
  await Promise.all(burst(senderOn(redis, { maxBackplaneQueueBytes: 100_000 }), 10));
  expect([(await client.inbox.take(10)).map(([n]) => n), node.reports]).toEqual([range(10), []]);
  const sends = burst(senderOn(redis, { maxBackplaneQueueBytes: 100_000 }), 20);
  await expect(sends[19]).rejects.toThrow("maxBackplaneQueueBytes");
  await expect.poll(() => node.reports).toContain(false);
});

test("a command waits for its link, as a send does", async () => {
  const { redis, client } = await nodeWithClient();
  const link = await unreliableLink(redis.port);
  const sender = senderOn(link);
  await sender.clients.all.send("message", "first");
  link.cut();
  await sender.groups.add(client.connectionId, "h");
  await sender.clients.group("h").send("message", "second");
  expect(await client.inbox.take(2)).toEqual(["first", "second"]);
});

test("its process may be frozen between requests", SLOW, async () => {
  const { redis, node, client } = await nodeWithClient({ backplaneRepairMs: 1000 });
  const job = script(
    redis.url,
    `await chat.clients.all.send("message", 0);
    process.kill(process.pid, "SIGSTOP");
    await chat.clients.all.send("message", 1);
    await chat.close();`,
  );
  expect(await client.inbox.next()).toBe(0);
  await heartbeatsOn(redis, 5 + BEATS_UNTIL_TOLD);
  job.kill("SIGCONT");
  expect([await job.exited, await client.inbox.next()]).toEqual([0, 1]);
  expect(node.reports).not.toContain(false);
});

test("while it is frozen, a node's repair does not wait for it", async () => {
  const { redis, node, client } = await nodeWithClient();
  const other = await linkedNode(redis);
  const job = script(redis.url, `await chat.clients.all.send("message", 0); process.kill(process.pid, "SIGSTOP");`);
  onTestFinished(() => job.kill("SIGKILL"));
  expect(await client.inbox.next()).toBe(0);
  await cutOff(node);
  await other.hub.clients.all.send("message", 1);
  node.link.heal();
  // The report comes only when the sender is given up.
  expect([await client.inbox.next(), node.reports]).toEqual([1, []]);
});

test("its sends outlast a break of its own link", async () => {
  const { redis, client } = await nodeWithClient();
  const link = await unreliableLink(redis.port);
  const sender = senderOn(link);
  await sender.clients.all.send("message", 0);
  link.cut();
  await Promise.all(range(20, 1).map((n) => sender.clients.all.send("message", n)));
  await sender.close();
  expect(await client.inbox.take(21)).toEqual(range(21));
});

test("nobody waits for it, and its death is no gap", SLOW, async () => {
  const { redis, node, client } = await nodeWithClient({ backplaneRepairMs: 1000 });
  const job = script(redis.url, `await chat.clients.all.send("message", "hi");`);
  expect(await client.inbox.next()).toBe("hi");
  await job.stop();
  expect(await node.hub.clients.all.count()).toEqual({ count: 1, partial: false });
  await heartbeatsOn(redis, 5 + BEATS_UNTIL_TOLD);
  expect(node.reports).toEqual([]);
});

test("it names a missing, unknown or wrong option", () => {
  const backplane = { watch() {}, publish() {}, subscribe() {}, unsubscribe() {}, close() {} };
  expect(() => new HubSender({ backplane })).toThrow("backplane and name");
  expect(() => new HubSender({ backplane, name: "Chat", timeout: 5 })).toThrow("timeout");
  expect(() => new HubSender({ backplane, name: "Chat", timeoutMs: -1 })).toThrow("timeoutMs");
});

class Members extends Hub {
  static banned = new Set();
  static authorize = (user) => !Members.banned.has(user.sub);
}

test("it reauthorizes a user in every hub, also on a node that was cut off at the time", {
  timeout: 30_000,
}, async () => {
  const { redis, node } = await nodeWithClient();
  node.hubs.map("/members", Members);
  const url = node.url.replace(/hub$/, "members");
  const [ann, bob] = [await connect(url, { token: "ann" }), await connect(url, { token: "bob" })];
  onTestFinished(() => Members.banned.clear());
  Members.banned.add("ann").add("bob");
  const sender = senderOn(redis);
  await sender.reauthorize("ann");
  expect((await ann.closed).message).toContain("not allowed here");
  await cutOff(node);
  await sender.reauthorize("bob");
  expect(bob.state).toBe("Connected");
  node.link.heal();
  expect((await bob.closed).message).toContain("not allowed here");
});

test("it cannot hold a membership by a signal, and says so", async () => {
  const { redis, node, client } = await nodeWithClient();
  const adding = senderOn(redis).groups.add(client.connectionId, "held", { signal: new AbortController().signal });
  await expect(adding).rejects.toThrow("only for a connection on this node");
  expect((await node.hub.groups.of(client.connectionId)).groups).not.toContain("held");
});
