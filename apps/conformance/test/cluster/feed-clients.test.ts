import { randomUUID } from "node:crypto";
import { follow } from "hubwire/client";
import { describe, expect, inject, test } from "vitest";
import { buildClient, connect } from "../support/clients.js";
import { followInto, openFeed, publishAll, serveFeed, startFeedProcess } from "../support/feeds.js";
import { Inbox, range } from "../support/inbox.js";
import { tempFolder } from "../support/processes.js";
import { startRedis } from "../support/redis.js";

const PROTOCOLS = ["json", "messagepack"];
const configure = (builder) => builder.withAutomaticReconnect({ nextRetryDelayInMilliseconds: () => 50 });
const sharedRedis = () => ({ url: inject("redisUrl") });
const started = (inbox) => expect.poll(() => inbox.following.position).toBeDefined();

/** One follower of the topic "t" for each protocol. */
async function followOverBoth(url) {
  const clients = await Promise.all(PROTOCOLS.map((protocol) => connect(url, { protocol, configure })));
  const inboxes = clients.map((client) => Object.assign(followInto(client, "t"), { client }));
  await Promise.all(inboxes.map(started));
  return inboxes;
}

/** Publishes 0, 1, 2 … all the while that `disturb` runs, and expects each follower to get just those. */
async function expectNothingMissed(feed, inboxes, disturb) {
  let [count, isOver] = [0, false];
  async function keepPublishing() {
    while (!isOver) {
      await feed.publish("t", count++);
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }
  await Promise.all([keepPublishing(), disturb().finally(() => (isOver = true))]);
  await feed.publish("t", "end");
  for (const inbox of inboxes) expect([await inbox.until("end"), inbox.errors.items]).toEqual([range(count), []]);
}

test("followers miss nothing through a killed node and a rolling deploy, whose old process ends by itself", async () => {
  const [redis, name] = [sharedRedis(), randomUUID()];
  const [killed, old] = await Promise.all(range(2).map(() => startFeedProcess({ ...redis, name })));
  const [newest, inboxes] = [await serveFeed({ redis, name }), await followOverBoth(killed.url)];
  for (const { node, signal, exit, next } of [
    { node: killed, signal: "SIGKILL", exit: "SIGKILL", next: old },
    { node: old, signal: "SIGTERM", exit: 0, next: newest },
  ]) {
    // As a load balancer would, this sends each reconnect to the next node.
    for (const { client } of inboxes) client.onreconnecting(() => Object.assign(client, { baseUrl: next.url }));
    const moves = inboxes.map(({ client }) => new Promise((resolve) => client.onreconnected(resolve)));
    await expectNothingMissed(newest.feed, inboxes, () => Promise.all([node.stop(signal), ...moves]));
    expect(await node.exited).toBe(exit);
  }
});

test("followers miss nothing through a restart of Redis with its append-only file", async () => {
  const config = [`dir ${tempFolder()}`, "appendonly yes", "appendfsync always"];
  const redis = await startRedis({ config });
  const { url, feed } = await serveFeed({ redis: { url: redis.url } });
  const inboxes = await followOverBoth(url);
  await expectNothingMissed(feed, inboxes, () => redis.stop().then(() => startRedis({ config, port: redis.port })));
});

test("clients that join while clients of three nodes publish all get the same order", async () => {
  const options = { redis: sharedRedis(), name: randomUUID() };
  const nodes = await Promise.all(range(3).map(() => serveFeed(options)));
  const [after, inboxes] = [await nodes[0].feed.publish("t", "first"), []];
  async function publishAndJoin(node, index) {
    const clients = await Promise.all(PROTOCOLS.map((protocol) => node.connect({ protocol })));
    for (const n of range(40)) {
      await clients[n % 2].invoke("say", "t", `${index}:${n}`);
      if (n % 5 === 0) inboxes.push(followInto(clients[n % 2], "t", { after }));
    }
  }
  await Promise.all(nodes.map(publishAndJoin));
  const stored = (await nodes[0].feed.read("t", { limit: 120 })).map(({ value }) => value);
  await nodes[0].feed.publish("t", "end");
  expect(new Set(stored).size).toBe(120);
  expect(await Promise.all(inboxes.map((inbox) => inbox.until("end")))).toEqual(Array(24).fill(stored));
});

describe.each(PROTOCOLS)("follow over %s", (protocol) => {
  test("may come before start, and goes on after stop and start", async () => {
    const { url, feed } = await serveFeed();
    const client = buildClient(url, { protocol });
    const inbox = followInto(client, "t");
    await client.start();
    await started(inbox);
    await client.stop();
    await publishAll(feed, "t", [1, 2]);
    await client.start();
    await feed.publish("t", "end");
    expect([await inbox.until("end"), inbox.errors.items]).toEqual([[1, 2], []]);
  });

  test("before start, it has its stream open ahead of the first call", async () => {
    const client = buildClient((await serveFeed()).url, { protocol });
    const inbox = followInto(client, "t");
    await client.start();
    await client.invoke("say", "t", "first");
    await started(inbox);
    await client.invoke("say", "t", "end");
    expect(await inbox.until("end")).toEqual(["first"]);
  });

  test("goes on from a kept position on another node, or reports the gap", async () => {
    const options = { redis: sharedRedis(), name: randomUUID(), keep: 2 };
    const [one, other] = [await serveFeed(options), await serveFeed(options)];
    const kept = new Inbox();
    await started(followInto(await one.connect({ protocol }), "t", { onItem: (_value, at) => kept.push(at) }));
    for (const n of range(2)) await one.feed.publish("t", n);
    const [older, newer] = await kept.take(2);
    await publishAll(one.feed, "t", [2, 3]);
    const reloaded = await other.connect({ protocol });
    expect(await followInto(reloaded, "t", { after: newer }).take(2)).toEqual([2, 3]);
    expect(await followInto(reloaded, "t", { after: older }).take(3)).toEqual(["gap", 2, 3]);
  });

  test("reports a refusal once, and tries again at the next reconnect", async () => {
    const forbidden = new Set(["t"]);
    const app = await serveFeed({ forbidden });
    const client = await app.connect({ protocol, configure });
    const [after] = await publishAll(app.feed, "t", ["seen", "allowed"]);
    const inbox = followInto(client, "t", { after });
    expect((await inbox.errors.next()).message).toContain("Not for you.");
    await client.invoke("say", "other", 0);
    forbidden.clear();
    await app.hub.clients.all.disconnect({ allowReconnect: true });
    expect([await inbox.next(), inbox.errors.items]).toEqual(["allowed", []]);
  });

  test("ends at stop(), on the server too, and outlasts a handler that throws", async () => {
    const { url, command } = await startRedis();
    const app = await serveFeed({ redis: { url }, name: "f" });
    const [client, seen] = [await app.connect({ protocol }), []];
    const channels = () => command("PUBSUB", "CHANNELS", "*feed*");
    function onItem(value) {
      seen.push(value);
      if (value === 0) throw new Error("From the handler");
      inbox.following.stop();
    }
    const inbox = followInto(client, "t", { onItem });
    await started(inbox);
    await expect.poll(channels).toHaveLength(1);
    const positions = await publishAll(app.feed, "t", range(5));
    await expect.poll(channels).toEqual([]);
    await client.invoke("say", "other", 0);
    expect([seen, inbox.following.position]).toEqual([[0, 1], positions[1]]);
    expect(inbox.errors.items).toMatchObject([{ message: "From the handler" }]);
  });

  test("gives the values that a direct send gives, and publish refuses those that it refuses", async () => {
    const app = await serveFeed({ redis: sharedRedis() });
    const client = await app.connect({ protocol });
    const inbox = followInto(client, "t");
    await started(inbox);
    const values = [
      ...[
        null,
        undefined,
        true,
        "",
        " a\r\n\u2028😀\0",
        0,
        -0,
        1.5,
        2 ** 53,
        Number.NaN,
        -Infinity,
        7n,
        2n ** 64n - 1n,
      ],
      ...[new Date(1234), new Date(Number.NaN), Buffer.of(0, 255), new Uint16Array([1]), new ArrayBuffer(2)],
      ...[new Set([1]), new Error("secret"), new URL("http://a/"), Object(1), [undefined, [new Date(0)]], {}],
      new Map([7, 8n, true, null, new Date(0), "Text", [1, 2]].map((key, at) => [key, at])),
      { $: "date", v: 1, inner: { $: 1 }, gone: undefined, method() {}, constructor: 1, Upper: 1 },
      "x".repeat(1024 * 1024 - 2),
    ];
    for (const value of values) {
      await Promise.all([app.feed.publish("t", value), app.hub.clients.all.send("message", value)]);
      const [followed, direct] = await Promise.all([inbox.next(), client.inbox.next()]);
      // Each lies in the message that brought it, so only their bytes can be equal.
      const own = (got) => (got instanceof Uint8Array ? [...got] : got);
      expect(own(followed)).toStrictEqual(own(direct));
    }
    const circular = {};
    circular.self = circular;
    for (const value of [() => {}, [Symbol()], 2n ** 64n, Promise.resolve(), circular, new Map([[{}, 1]])]) {
      await expect(app.feed.publish("t", value)).rejects.toThrow("Cannot send");
    }
  });

  test("tells of live and of the end, after which a publish has its code", async () => {
    const app = await serveFeed();
    const [client, heard] = [await app.connect({ protocol }), new Inbox()];
    await app.feed.publish("t", "word");
    follow(client, "answer", ["t"], { onItem: heard.push, onLive: () => heard.push("live"), onEnd: heard.push });
    expect(await heard.take(2)).toEqual(["word", "live"]);
    await app.feed.end("t", "cancelled");
    expect(await heard.next()).toBe("cancelled");
    await expect(client.invoke("say", "t", "late")).rejects.toThrow('[hubwire:{"code":"topicEnded"}]');
  });

  test("delivers the deepest value that publish accepts", async () => {
    const app = await serveFeed();
    const inbox = followInto(await app.connect({ protocol }), "t");
    await started(inbox);
    let value = range(210).reduce((inner) => [inner], 0);
    while (!(await app.feed.publish("t", value).catch(() => false))) [value] = value;
    expect(await Promise.race([inbox.next(), inbox.errors.next()])).toEqual(value);
  });
});

test("a value is frozen on the server", async () => {
  const feed = openFeed();
  await feed.publish("t", { list: [{}] });
  const [{ value }] = await feed.read("t");
  expect([value, value.list, value.list[0]].map(Object.isFrozen)).toEqual([true, true, true]);
});
