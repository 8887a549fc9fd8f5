import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { decode } from "@msgpack/msgpack";
import { Redis } from "ioredis";
import { expect, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { Inbox } from "./inbox.js";
import { separateNodes } from "./nodes.js";
import { Tally } from "./tally.js";
import { unreliableLink } from "./tcp-proxy.js";

const INTACT = { lost: 0, repeated: 0, outOfOrder: 0 };
/** What `finish` returns when all has arrived, and neither node has reported a gap. */
export const FLAWLESS = { hub: INTACT, raw: INTACT, gaps: 0 };

/** A node with a raw endpoint beside its hub. `reports` has `repaired` of each call to `onBackplaneGap`. */
export async function reportingNode(redis, options) {
  const reports = [];
  const onBackplaneGap = ({ repaired }) => void reports.push(repaired);
  // A test's links close before its nodes do, and `close` would wait out the default for confirmations that cannot come.
  const settings = { onBackplaneGap, shutdownTimeoutMs: 200, ...options };
  const [node] = await separateNodes(1, { channelPrefix: "", ...redis }, settings);
  const rawIds = new Inbox();
  const raw = node.hubs.mapConnection("/raw", { onConnected: (connection) => rawIds.push(connection.id) });
  await expect.poll(() => node.hubs.stats().backplane).toBe("up");
  const until = (backplane) => expect.poll(() => node.hubs.stats().backplane).toBe(backplane);
  return Object.assign(node, { reports, raw, rawIds, until });
}

/** The same, with a link to Redis of its own that the test can break. */
export async function linkedNode(redis, { delayMs, ...options } = {}) {
  const link = await unreliableLink(redis.port, { delayMs });
  return Object.assign(await reportingNode({ url: `redis://127.0.0.1:${link.port}` }, options), { link });
}

/** A node that has lost something says so within this many of its heartbeats. */
export const BEATS_UNTIL_TOLD = 4;

/** Resolves when Redis has carried `count` more regular heartbeats, of all nodes together. */
export async function heartbeatsOn(redis, count) {
  const [listener, beats] = [new Redis(redis.url), new Inbox()];
  listener.on("messageBuffer", (_channel, payload) => decode(payload)[3].beat && beats.push());
  await listener.subscribe("hubwire:nodes");
  await beats.take(count);
  listener.disconnect();
}

export async function cutOff(node) {
  node.link.block();
  await node.until("down");
}

/** A client in the group "g", of which `others` are sure to know. */
export async function memberOn(node, ...others) {
  const client = await node.connect({ token: "ann" });
  await node.hub.groups.add(client.connectionId, "g");
  for (const { hub } of others) {
    await expect.poll(() => hub.clients.client(client.connectionId).count()).toEqual({ count: 1, partial: false });
  }
  return client;
}

/** Up to 450 numbered sends a second from `sender` to clients of `receiver`, to each kind of target by turns. */
export async function startTraffic(sender, receiver) {
  const client = await memberOn(receiver, sender);
  await receiver.hub.groups.add(client.connectionId, "h");
  const socket = new WebSocket(`${receiver.origin.replace("http", "ws")}/raw`);
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  const rawId = await receiver.rawIds.next();

  const hub = { tally: new Tally(), sent: 0 };
  const raw = { tally: new Tally(), sent: 0 };
  client.on("numbered", (number) => hub.tally.add(number));
  // A raw endpoint is a byte stream, so one frame may hold several sends.
  socket.on("message", (bytes) => {
    for (const number of `${bytes}`.match(/\d+/g)) raw.tally.add(Number(number));
  });

  const { clients } = sender.hub;
  const targets = [
    clients.group("g"),
    clients.all,
    clients.client(client.connectionId),
    clients.user("ann"),
    clients.users(["bob", "ann"]),
    clients.groups(["empty", "h", "void"]),
    clients.group("g").except("nobody"),
  ];
  let isSending = true;
  const sending = (async () => {
    for (; isSending; await delay(20)) {
      for (const target of targets) await target.send("numbered", hub.sent++);
      await sender.raw.broadcast(`${raw.sent++};`);
      await sender.raw.send(rawId, `${raw.sent++};`);
    }
  })();
  const stop = () => {
    isSending = false;
    return sending;
  };
  onTestFinished(stop);

  /** Resolves when a message that is not yet sent has arrived. */
  async function flows() {
    const next = hub.sent;
    await expect.poll(() => hub.tally.highest, { timeout: 30_000 }).toBeGreaterThanOrEqual(next);
  }
  await flows();
  return {
    client,
    flows,
    async finish() {
      await flows();
      await stop();
      for (const { tally, sent } of [hub, raw]) await expect.poll(() => tally.highest).toBe(sent - 1);
      await expect.poll(() => receiver.reports).not.toEqual([]);
      const gaps = [...sender.reports, ...receiver.reports].filter((repaired) => !repaired).length;
      return { hub: hub.tally.verdict(hub.sent), raw: raw.tally.verdict(raw.sent), gaps };
    },
  };
}
