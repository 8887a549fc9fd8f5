// A client that keeps reading is not dropped by senders that await, however many they are and however slow it is.
import { once } from "node:events";
import { createServer, request } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import { mapClassic } from "hubwire/classic";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { PAIRS } from "../support/clients.js";
import { range } from "../support/inbox.js";
import { tempFolder } from "../support/processes.js";
import { createHubs, serve } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { TestHub } from "../support/test-hub.js";
import { HANDSHAKE, openHub, openPolling } from "../support/wire.js";

const loops = (count, each, send) =>
  Promise.all(
    range(count).map(async (loop) => {
      for (const n of range(each)) await send(loop, n);
    }),
  );

test.each(PAIRS)("$name: 40 awaited loops keep their reader, and each its order", async (pair) => {
  const app = await serve(TestHub, { maxSendBufferBytes: 400_000 });
  const client = await app.connect(pair);
  const padding = "x".repeat(40_000);
  await loops(40, 5, (loop, n) => app.hub.clients.all.send("message", [loop, n, padding]));
  const received = await client.inbox.take(200);
  for (const loop of range(40)) expect(received.filter(([from]) => from === loop).map(([, n]) => n)).toEqual(range(5));
  expect(app.logger.loud()).toEqual([]);
});

test.each([
  ["past eight times the limit, at once", 100],
  ["past the limit, once it has stalled", 30],
])("waiting senders do not save a client that is %s", async (_name, senders) => {
  const app = await serve(TestHub, { maxSendBufferBytes: 400_000 });
  await (await openPolling(app.url)).shakeHands();
  const sent = loops(senders, 1, () => app.hub.clients.all.send("message", "x".repeat(40_000)));
  expect(app.logger.loud()).toHaveLength(senders === 100 ? 1 : 0);
  await sent;
  expect(app.logger.loud()).toMatchObject([{ reason: expect.stringContaining("maxSendBufferBytes") }]);
});

test("a message of many writes stays whole while the client pings", async () => {
  const app = await serve(TestHub);
  const peer = await openHub(app.url);
  const large = "é".repeat(6_000_000);
  peer.socket.pause();
  app.hub.clients.all.send("message", large);
  await new Promise(setImmediate);
  peer.socket.ping();
  peer.socket.resume();
  expect((await peer.messages.next()).arguments[0] === large).toBe(true);
});

test("a poll is answered when the answer before it breaks", async () => {
  const app = await serve(TestHub, { maxSendBufferBytes: 100_000_000 });
  const peer = await (await openPolling(app.url)).shakeHands();
  await app.hub.clients.all.send("message", "x".repeat(30_000_000));
  const [stuck] = await once(request(peer.address).end(), "response");
  const polls = [peer.poll(), peer.poll()];
  // One of the two is replaced by the other, which shows that the other is waiting.
  await Promise.race(polls);
  stuck.socket.resetAndDestroy();
  expect((await Promise.all(polls)).map(({ status }) => status)).toEqual([204, 204]);
});

const BYTES_PER_MS = 1000;

/** Readers on a Unix socket, whose small kernel buffers behave like a slow link. Each reports what it has read. */
const readers = {
  async WebSockets({ socketPath, sip }) {
    const socket = new WebSocket("ws://hub/hub", { createConnection: () => connect(socketPath) });
    const [{ socket: raw }] = await once(socket, "upgrade");
    onTestFinished(() => socket.terminate());
    raw.on("data", (chunk) => {
      socket.pause();
      sip(chunk).then(() => socket.resume());
    });
    if (socket.readyState !== WebSocket.OPEN) await once(socket, "open");
    socket.send(HANDSHAKE);
  },
  async ServerSentEvents({ http, drink, negotiate }) {
    const path = await negotiate();
    const events = await http("GET", path, undefined, { accept: "text/event-stream" });
    onTestFinished(() => events.destroy());
    drink(events).catch(() => {});
    await text(await http("POST", path, HANDSHAKE));
  },
  async LongPolling({ http, pollOn, negotiate }) {
    const path = await negotiate();
    await text(await http("GET", path));
    await text(await http("POST", path, HANDSHAKE));
    pollOn(() => path, ["DELETE", path]);
  },
  async "classic long polling"({ http, pollOn }) {
    const { ConnectionToken } = JSON.parse(await text(await http("GET", "/signalr/negotiate")));
    const query = `?transport=longPolling&connectionData=[{"name":"testhub"}]&connectionToken=${ConnectionToken}`;
    await text(await http("GET", `/signalr/connect${query}`));
    const cursorIn = (answer) => /^{"C":"(\d+)"/.exec(answer)?.[1] ?? 0;
    pollOn((answer) => `/signalr/poll${query}&messageId=${cursorIn(answer)}`, ["POST", `/signalr/abort${query}`]);
  },
};

test.each(Object.keys(readers))("%s at 1 MB/s: one large message and then a loop", SLOW, async (name) => {
  const socketPath = join(tempFolder(), "hub.sock");
  // Both parts take longer than these limits allow a client that makes no progress.
  const hubs = createHubs({ sendTimeoutMs: 2000, disconnectTimeoutMs: 2500, maxSendBufferBytes: 1_000_000 });
  const hub = hubs.map("/hub", TestHub);
  mapClassic(hubs, "/signalr", [hub]);
  const server = hubs.attach(createServer(hubs.handler)).listen(socketPath);
  onTestFinished(() => void server.close());
  let read = 0;
  const http = async (method, path, body, headers) =>
    (await once(request({ socketPath, method, path, headers, agent: false }).end(body), "response"))[0];
  // The pause is the link's slowness.
  const sip = (chunk) => delay(chunk.length / BYTES_PER_MS).then(() => (read += chunk.length));
  async function drink(response) {
    let start;
    for await (const chunk of response) {
      start ??= chunk.toString();
      await sip(chunk);
    }
    return start;
  }
  function pollOn(pathAfter, leave) {
    let isPolling = true;
    onTestFinished(async () => {
      isPolling = false;
      await text(await http(...leave));
    });
    (async () => {
      for (let answer; isPolling; ) answer = await drink(await http("GET", pathAfter(answer)));
    })().catch(() => {});
  }
  const negotiate = async () => `/hub?id=${JSON.parse(await text(await http("POST", "/hub/negotiate"))).connectionId}`;
  await readers[name]({ socketPath, http, sip, drink, pollOn, negotiate });
  await expect.poll(async () => (await hub.clients.all.count()).count).toBe(1);

  await hub.clients.all.send("message", "x".repeat(3_500_000));
  for (const _ of range(200)) await hub.clients.all.send("message", "x".repeat(10_000));
  await expect.poll(() => hubs.logger.loud().length > 0 || read >= 5_500_000, { timeout: 40_000 }).toBe(true);
  expect(hubs.logger.loud()).toEqual([]);
  expect((await hub.clients.all.count()).count).toBe(1);
});
