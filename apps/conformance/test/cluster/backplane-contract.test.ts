import { redisBackplane } from "hubwire/redis";
import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test } from "vitest";
import { PAIRS } from "../support/clients.js";
import { Inbox, range } from "../support/inbox.js";
import { separateNodes } from "../support/nodes.js";
import { startRedis } from "../support/redis.js";
import { DEPLOYMENTS, useDeployment } from "../support/redis-deployments.js";
import { createNodes, serveOn } from "../support/server.js";
import { unreliableLink } from "../support/tcp-proxy.js";

describe.each(Object.keys(DEPLOYMENTS))("the backplane on %s", (name) => {
  const redis = useDeployment(name);

  async function open(channelPrefix) {
    const backplane = redisBackplane({ ...redis, channelPrefix });
    onTestFinished(() => backplane.close());
    expect(await new Promise((resolve) => backplane.watch((isUp, cause) => resolve(cause ?? isUp)))).toBe(true);
    return backplane;
  }
  const listenerFor = (inbox) => (payload) => inbox.push(Buffer.from(payload).toString());

  test("gives every subscriber one node's messages once and in order, across channels", async () => {
    const nodes = await Promise.all(range(3).map(() => open("order:")));
    const inboxes = nodes.map(() => new Inbox());
    const channels = ["a", "*", "ü b"];
    await Promise.all(
      nodes.flatMap((node, index) => channels.map((channel) => node.subscribe(channel, listenerFor(inboxes[index])))),
    );
    const counts = await Promise.all(range(600).map((n) => nodes[0].publish(channels[n % 3], Buffer.from(`${n}`))));
    for (const inbox of inboxes) expect(await inbox.take(600)).toEqual(range(600).map(String));
    expect([...new Set(counts)]).toEqual([name === "Cluster" ? undefined : 3]);
  });

  test("carries payloads of any size and content whole, as they were when published", async () => {
    const node = await open("sizes:");
    const inbox = new Inbox();
    await node.subscribe("c", listenerFor(inbox));
    const texts = [0, 1, 30_000, 30_000, 30_000, 65_536, 2, 1_000_000, 3].map((size) => "".padEnd(size, "\r\n:1"));
    const counts = texts.map((text) => {
      const payload = Buffer.from(text);
      const count = node.publish("c", payload);
      payload.fill(0);
      return count;
    });
    expect((await inbox.take(texts.length)).map((text, n) => text === texts[n])).not.toContain(false);
    expect(new Set(await Promise.all(counts))).toEqual(new Set([name === "Cluster" ? undefined : 1]));
  });

  test("sends what was published in the tick of its close", async () => {
    const [node, other] = [await open("last:"), await open("last:")];
    const inbox = new Inbox();
    await other.subscribe("c", listenerFor(inbox));
    await Promise.allSettled([node.publish("c", Buffer.from("last words")), node.close()]);
    expect(await inbox.next()).toBe("last words");
  });

  test("keeps listeners and prefixes apart, and refuses to publish once closed", async () => {
    const [node, other] = [await open("one:"), await open("two:")];
    const [staying, leaving] = [new Inbox(), new Inbox()];
    const leaver = listenerFor(leaving);
    await Promise.all([node.subscribe("c", listenerFor(staying)), node.subscribe("c", leaver)]);
    node.unsubscribe("c", leaver);
    await other.publish("c", Buffer.from("wrong prefix"));
    await node.publish("c", Buffer.from("end"));
    expect([await staying.until("end"), leaving.items]).toEqual([[], []]);
    await node.close();
    await expect(node.publish("c", Buffer.of(1))).rejects.toThrow();
  });

  test("carries hubs with no affinity, presence, results and absence", async () => {
    // The fourth node does not map the hub, so nobody may wait for it.
    const app = await serveOn(createNodes(4, {}, redis).slice(1));
    const clients = await Promise.all(PAIRS.map((pair) => app.connect(pair)));
    for (const client of clients) {
      client.on("question", () => "yes");
      await app.hub.groups.add(client.connectionId, "all five");
      expect(await app.hub.clients.client(client.connectionId).invoke("question")).toBe("yes");
    }
    await app.hub.clients.group("all five").send("message", "hi");
    for (const client of clients) expect(await client.inbox.next()).toBe("hi");
    expect(await app.hub.clients.all.count()).toEqual({ count: 5, partial: false });
    const [stale] = await Promise.all([
      fetch(`${app.url}?id=stale`),
      app.hub.groups.add("gone", "g"),
      expect(app.hub.clients.client("gone").invoke("question")).rejects.toThrow("'gone'"),
    ]);
    expect(stale.status).toBe(404);
  });
});

test("a wrong password is logged without the password", async () => {
  const { port } = await startRedis({ config: ["requirepass s3cret"] });
  const [node] = await separateNodes(1, { url: `redis://:hunter2@127.0.0.1:${port}` });
  await expect.poll(() => node.logger.loud()).toMatchObject([{ reason: expect.stringContaining("WRONGPASS") }]);
  expect(JSON.stringify(node.logger.entries)).not.toContain("hunter2");
});

async function openOn(url, options) {
  const backplane = redisBackplane({ client: new Redis(url, { lazyConnect: true, ...options }) });
  onTestFinished(() => backplane.close());
  const states = new Inbox();
  backplane.watch((isUp) => states.push(isUp));
  expect(await states.next()).toBe(true);
  return { backplane, states };
}

test.each([2, 3])("over RESP%i, a refused publish rejects alone, and the others get their counts", async (protocol) => {
  const { port } = await startRedis({ config: ["user app on >pw +@all &ok*"] });
  const { backplane, states } = await openOn(`redis://app:pw@127.0.0.1:${port}/3`, { protocol });
  await backplane.subscribe("ok1", () => {});
  const channels = range(30_000).map((n) => ["ok1", "no", "ok0"][n % 3]);
  const outcomes = channels.map((channel) =>
    backplane.publish(channel, Buffer.of(1)).catch(({ message }) => message.slice(0, 6)),
  );
  expect(await Promise.all(outcomes)).toEqual(channels.map((channel) => ({ ok1: 1, no: "NOPERM", ok0: 0 })[channel]));
  expect(states.items).toEqual([]);
});

test("a publish that is on its way when the link breaks rejects", async () => {
  const link = await unreliableLink((await startRedis()).port);
  const { backplane, states } = await openOn(`redis://127.0.0.1:${link.port}`);
  const lost = backplane.publish("c", Buffer.of(1));
  link.cut();
  await expect(lost).rejects.toThrow();
  expect(await states.take(2)).toEqual([false, true]);
  expect(await backplane.publish("c", Buffer.of(1))).toBe(0);
});
