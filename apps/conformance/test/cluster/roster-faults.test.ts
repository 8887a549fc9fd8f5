import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { PAIRS, watch } from "../support/clients.js";
import { Inbox, range } from "../support/inbox.js";
import { connectPatiently } from "../support/patient.js";
import { startRedis } from "../support/redis.js";
import { buildRelease, startReleasedNode } from "../support/released.js";
import { seat, serveRoster, startRosterProcess } from "../support/rosters.js";
import { createNodes } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { roundRobin, unreliableLink } from "../support/tcp-proxy.js";
import { heartbeatsOn } from "../support/traffic.js";

const nodeOn = (url, options) =>
  serveRoster({ nodes: createNodes(1, { shutdownTimeoutMs: 200 }, { url, channelPrefix: "" }), ...options });
const enter = async (node, token) => seat(await node.connect({ token }));
const enterPatiently = async (url, name, { transport, protocol } = {}) =>
  seat(await connectPatiently(url, { transport, protocol, accessTokenFactory: () => name }));
const isShort = (list, count) => list.length < count;

test("a rolling deploy shows nobody leaving, on any transport", { timeout: 120_000 }, async () => {
  const redis = await startRedis();
  const nodes = await Promise.all(range(2).map(() => startRosterProcess(redis)));
  const ports = nodes.map(({ port }) => port);
  const [url, names] = [`${await roundRobin(ports)}/hub`, PAIRS.map((_, n) => `user${n}`)];
  const seats = await Promise.all(PAIRS.map((pair, n) => enterPatiently(url, names[n], pair)));
  for (const each of seats) await each.shows(...names);
  for (const { lists } of seats) lists.splice(0, lists.length - 1);
  const before = seats.map(({ client }) => client.connectionId);
  for (const old of nodes) {
    ports.push((await startRosterProcess(redis)).port);
    ports.splice(ports.indexOf(old.port), 1);
    expect(await old.stop("SIGTERM")).toBe(0);
  }
  for (const [n, { client }] of seats.entries())
    await expect.poll(() => [null, before[n]].includes(client.connectionId)).toBe(false);
  for (const each of seats) await each.shows(...names);
  expect(seats.flatMap(({ lists }) => lists).filter((list) => isShort(list, names.length))).toEqual([]);
});

test("a node that watched nothing shows the members of one that has closed", SLOW, async () => {
  const redis = await startRedis();
  const [old, next] = [await nodeOn(redis.url), await nodeOn(redis.url)];
  await (await enter(old, "ann")).shows("ann");
  await old.hubs.close();
  const away = { id: "ann", states: [{ text: "ann" }], isAway: true };
  await expect.poll(() => next.roster.list("r")).toEqual({ members: [away], partial: false });
  await expect.poll(() => next.roster.list("r")).toEqual({ members: [], partial: false });
});

test("a user who has come back and then left is not brought back by an old grace", async () => {
  const redis = await startRedis();
  const [old, next, third] = await Promise.all(range(3).map(() => nodeOn(redis.url, { graceMs: 600_000 })));
  await (await enter(old, "ann")).shows("ann");
  await old.hubs.close();
  const back = await enter(next, "ann");
  await back.shows("ann");
  await back.client.stop();
  await expect.poll(() => third.roster.list("r")).toEqual({ members: [], partial: false });
});

test("a killed node's members leave, and one who moves on sees nobody leave who does too", async () => {
  const redis = await startRedis();
  const [killed, survivor] = [await startRosterProcess(redis), await nodeOn(redis.url)];
  // The clients' goodbyes may not get through a balancer that closes right behind them.
  onTestFinished(() => survivor.hub.clients.all.disconnect());
  const ports = [killed.port];
  const url = `${await roundRobin(ports)}/hub`;
  const [ann, bob] = [await enterPatiently(url, "ann"), await enterPatiently(url, "bob")];
  await enterPatiently(killed.url, "cy");
  for (const each of [ann, bob]) await each.shows("ann", "bob", "cy");
  ann.lists.length = 0;
  ports[0] = new URL(survivor.url).port;
  await killed.stop("SIGKILL");
  await ann.shows("ann", "bob");
  expect([ann.lists.at(-2), ann.lists.filter((list) => isShort(list, 2))]).toEqual([["ann", "bob", "cy (away)"], []]);
  expect(await survivor.roster.list("r")).toMatchObject({ partial: false });
});

test(
  "a node that is cut off keeps the others' members and says partial, and later brings its own back",
  SLOW,
  async () => {
    const redis = await startRedis();
    const link = await unreliableLink(redis.port);
    const [cut, other] = [await nodeOn(`redis://127.0.0.1:${link.port}`), await nodeOn(redis.url, { graceMs: 1000 })];
    const [ann, bob, cy] = [await enter(cut, "ann"), await enter(other, "bob"), await enter(other, "cy")];
    for (const each of [ann, bob]) await each.shows("ann", "bob", "cy");
    link.block();
    await expect.poll(async () => (await cut.roster.list("r")).partial).toBe(true);
    cy.stop();
    await enter(cut, "di");
    await bob.shows("bob");
    expect(bob.lists.at(-2)).toEqual(["ann (away)", "bob"]);
    await ann.shows("ann", "bob", "cy", "di");
    link.heal();
    for (const each of [ann, bob]) await each.shows("ann", "bob", "di");
    await expect.poll(async () => (await cut.roster.list("r")).partial).toBe(false);
  },
);

test("a restart of Redis shows nobody leaving, and what changed meanwhile arrives", async () => {
  const redis = await startRedis();
  const [one, other] = [await nodeOn(redis.url), await nodeOn(redis.url)];
  const [ann, bob] = [await enter(one, "ann"), await enter(other, "bob")];
  await ann.shows("ann", "bob");
  ann.lists.length = 0;
  await redis.stop();
  await bob.client.invoke("update", "r", "changed");
  await startRedis({ port: redis.port });
  await expect.poll(() => ann.members.find(({ id }) => id === "bob").states).toEqual(["changed"]);
  expect(ann.lists).toEqual([["ann", "bob"]]);
});

test("a room too large for one report arrives whole", async () => {
  const redis = await startRedis();
  const [one, other] = [await nodeOn(redis.url, { maxStateBytes: 200_000 }), await nodeOn(redis.url)];
  for (const n of range(6))
    await watch((await one.connect({ token: `u${n}` })).stream("enter", "r", "x".repeat(150_000))).next();
  const { members, partial } = await other.roster.list("r");
  expect([members.length, partial]).toEqual([6, false]);
});

test("an idle room causes no traffic, and an empty one leaves nothing in Redis", SLOW, async () => {
  const redis = await startRedis();
  const [one, other] = [await nodeOn(redis.url), await nodeOn(redis.url)];
  const seats = [await enter(one, "ann"), await enter(other, "bob")];
  for (const each of seats) await each.shows("ann", "bob");
  await heartbeatsOn(redis, 2);
  const [listener, heard] = [new Redis(redis.url), new Inbox()];
  onTestFinished(() => listener.disconnect());
  listener.on(
    "pmessage",
    (_pattern, channel, text) => /roster (report|question|answer)/.test(text) && heard.push(channel),
  );
  await listener.psubscribe("*");
  await heartbeatsOn(redis, 6);
  expect(heard.items).toEqual([]);
  for (const each of seats) each.stop();
  expect(await heard.next()).toBe("hubwire:roster:online:r");
  await expect.poll(() => redis.command("PUBSUB", "CHANNELS", "*roster*")).toEqual([]);
  expect(await redis.command("DBSIZE")).toBe(0);
});

test("nodes of 0.2, and those without the roster, are not waited for and not disturbed", {
  timeout: 240_000,
}, async () => {
  await buildRelease("0.2");
  const redis = await startRedis();
  const released = await startReleasedNode("0.2", redis);
  const [node, unrelated] = [await nodeOn(redis.url), await nodeOn(redis.url, { name: "other" })];
  await (await enter(unrelated, "bob")).shows("bob");
  await (await enter(node, "ann")).shows("ann");
  await expect.poll(() => node.roster.list("r")).toMatchObject({ members: [{ id: "ann" }], partial: false });
  await node.hubs.close();
  await heartbeatsOn(redis, 2);
  expect([released.output, unrelated.logger.loud()]).toEqual([expect.stringMatching(/^listening on \d+\n$/), []]);
});
