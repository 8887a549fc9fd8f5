import { redisBackplane } from "hubwire/redis";
import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test } from "vitest";
import { listenerFor, testBackplaneContract, whenUp } from "../support/backplane-contract.js";
import { Inbox, range } from "../support/inbox.js";
import { separateNodes } from "../support/nodes.js";
import { startRedis } from "../support/redis.js";
import { DEPLOYMENTS, useDeployment } from "../support/redis-deployments.js";
import { unreliableLink } from "../support/tcp-proxy.js";

describe.each(Object.keys(DEPLOYMENTS))("the backplane on %s", (name) => {
  const redis = useDeployment(name);
  const create = (channelPrefix) => redisBackplane({ ...redis, channelPrefix });

  async function breakLink() {
    const admin = redis.client?.duplicate() ?? new Redis(redis.url);
    await admin.ping();
    const servers = admin.isCluster ? admin.nodes("master") : [admin];
    await Promise.all(servers.map((server) => server.call("CLIENT", "KILL", "TYPE", "pubsub")));
    admin.disconnect();
  }

  testBackplaneContract({ create, breakLink, canCount: name !== "Cluster" });

  test("keeps prefixes apart", async () => {
    const [node, other] = [await whenUp(create("one:")), await whenUp(create("two:"))];
    const inbox = new Inbox();
    await node.subscribe("c", listenerFor(inbox));
    await other.publish("c", Buffer.from("wrong prefix"));
    await node.publish("c", Buffer.from("end"));
    expect(await inbox.until("end")).toEqual([]);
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
