import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { connect } from "../support/clients.js";
import { range } from "../support/inbox.js";
import { startServerProcess } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { SLOW } from "../support/tags.js";
import { Tally } from "../support/tally.js";
import { BEATS_UNTIL_TOLD, heartbeatsOn, linkedNode, memberOn, reportingNode } from "../support/traffic.js";
import { HANDSHAKE } from "../support/wire.js";

const PADDING = "x".repeat(10_000);
const TICK_MS = 10;

/** A client of the user "slow" that takes at most `bytesPerSecond`. */
async function slowReader(node, bytesPerSecond) {
  const socket = new WebSocket(`${node.url.replace("http", "ws")}?access_token=slow`);
  await once(socket, "open");
  socket.send(HANDSHAKE);
  await once(socket, "message");
  const tally = new Tally();
  let allowance = 0;
  socket.on("message", (bytes) => {
    for (const [, number] of `${bytes}`.matchAll(/"arguments":\[(\d+)/g)) tally.add(Number(number));
    allowance -= bytes.length;
    if (allowance < 0) socket.pause();
  });
  const refill = setInterval(() => {
    allowance = Math.min(allowance, 0) + (bytesPerSecond * TICK_MS) / 1000;
    if (allowance > 0) socket.resume();
  }, TICK_MS);
  const stop = () => {
    clearInterval(refill);
    socket.terminate();
  };
  onTestFinished(stop);
  await expect.poll(() => node.hub.clients.user("slow").count()).toMatchObject({ count: 1 });
  return { tally, stop };
}

async function pairOfNodes(options) {
  const redis = await startRedis();
  const { url } = redis;
  const [sender, receiver] = [await reportingNode({ url }, options), await reportingNode({ url }, options)];
  return { redis, sender, receiver, client: await memberOn(receiver, sender) };
}

test("100 MB that are awaited all reach a reader of 20 MB/s on another node", {
  ...SLOW,
  timeout: 180_000,
}, async () => {
  const { redis, sender, receiver } = await pairOfNodes();
  const { tally } = await slowReader(receiver, 20e6);
  for (const n of range(10_000)) await sender.hub.clients.user("slow").send("numbered", n, PADDING);
  await expect.poll(() => tally.highest).toBe(9999);
  expect(tally.verdict(10_000)).toEqual({ lost: 0, repeated: 0, outOfOrder: 0 });
  await heartbeatsOn(redis, 2 * BEATS_UNTIL_TOLD);
  expect([...sender.reports, ...receiver.reports]).toEqual([]);
});

test("a slow client on another node holds up only those who send to it", async () => {
  const { sender, receiver, client } = await pairOfNodes({ sendTimeoutMs: 120_000 });
  const reader = await slowReader(receiver, 2e6);
  let flooded = 0;
  const flood = (async () => {
    for (; flooded < 10_000; flooded++) await sender.hub.clients.user("slow").send("numbered", flooded, PADDING);
  })();
  await expect.poll(() => reader.tally.received).toBeGreaterThan(100);

  // Were both held to the reader's pace, the flood would advance as far as these sends do.
  const [floodedBefore, count] = [flooded, 2000];
  for (const n of range(count)) await sender.hub.clients.group("g").send("message", [n, PADDING]);
  expect((await client.inbox.take(count)).map(([n]) => n)).toEqual(range(count));
  expect(flooded - floodedBefore).toBeLessThan(count * 0.75);
  expect(receiver.hubs.stats().connections).toBe(2);
  reader.stop();
  await flood;
});

test.each(["frozen", "cut off"])("a node that is %s does not stop sends to the others", SLOW, async (how) => {
  const redis = await startRedis();
  const options = { maxBackplaneQueueBytes: 1_000_000 };
  const [sender, receiver] = [await linkedNode(redis, options), await linkedNode(redis, options)];
  const client = await memberOn(receiver, sender);
  const third =
    how === "frozen" ? await startServerProcess({ env: { REDIS_URL: redis.url } }) : await linkedNode(redis);
  const absent = await connect(third.url);
  await absent.invoke("join", absent.connectionId, "g");
  const group = sender.hub.clients.group("g");
  await expect.poll(() => group.count()).toEqual({ count: 2, partial: false });

  if (how === "frozen") third.kill("SIGSTOP");
  else third.link.block();
  onTestFinished(() => third.stop?.());
  for (const n of range(2000)) await group.send("message", [n, PADDING]);
  expect((await client.inbox.take(2000)).map(([n]) => n)).toEqual(range(2000));
  // The absent node is given up, and the others go on for some more heartbeats, before a gap could be ruled out.
  await expect.poll(() => group.count()).toEqual({ count: 1, partial: false });
  await heartbeatsOn(redis, 2 * BEATS_UNTIL_TOLD);
  expect([...sender.reports, ...receiver.reports]).not.toContain(false);
  third.link?.heal();
});
