import { once } from "node:events";
import { get } from "node:http";
import { fileURLToPath } from "node:url";
import { Hub, method } from "hubwire";
import { expect, test } from "vitest";
import { collect, connect, TRANSPORTS } from "../support/clients.js";
import { latch, range } from "../support/inbox.js";
import { run, startServerProcess } from "../support/processes.js";
import { serve } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { TestHub } from "../support/test-hub.js";
import { call, openHub, openPolling } from "../support/wire.js";

const big = "x".repeat(100_000);

test("with one reader stalled, 100 MB reach all the others from a 64 MB heap", {
  ...SLOW,
  timeout: 120_000,
}, async () => {
  const server = await startServerProcess({ flags: ["--max-old-space-size=64"], options: { sendTimeoutMs: 60_000 } });
  const stalled = await openHub(server.url);
  stalled.socket.pause();
  const script = fileURLToPath(new URL("../support/flood-readers.js", import.meta.url));
  const readers = run(process.execPath, [script, server.url, "2000", "50000"]);
  const [received] = await readers.printed(/^\[\[.*\]\]$/m);
  expect(JSON.parse(received)).toEqual(range(3).map(() => range(2000)));
  expect(server.output).toContain("maxSendBufferBytes");

  // A stateful client confirms once a second, so it is paced by its Acks.
  const confirming = await connect(server.url, { configure: (builder) => builder.withStatefulReconnect() });
  let count = 0;
  confirming.on("numbered", () => void count++);
  await confirming.invoke("flood", 100, 50_000);
  expect(count).toBe(100);
});

test("a client past maxSendBufferBytes gets all that came before, then the reason", async () => {
  const app = await serve(TestHub, { maxSendBufferBytes: 500_000 });
  const peer = await openHub(app.url);
  peer.socket.pause();
  for (let n = 0; app.logger.loud().length === 0; n++) app.hub.clients.all.send("message", n, big);
  peer.socket.resume();
  await peer.closed;
  const messages = peer.messages.items;
  expect(messages.pop()).toEqual({
    type: 7,
    error: expect.stringContaining("maxSendBufferBytes"),
    allowReconnect: true,
  });
  expect(messages.map((message) => message.arguments[0])).toEqual(range(messages.length));
});

test.each([20_000, 6_000_000])(
  "frames of %i characters that the kernel takes in part stay whole and in order",
  async (size) => {
    const app = await serve(TestHub, { maxSendBufferBytes: 64_000_000 });
    const peer = await openHub(app.url);
    const texts = range(12_000_000 / size).map((n) => `${n}`.padEnd(size, "é"));
    peer.socket.pause();
    for (const [n, text] of texts.entries()) {
      await app.hub.clients.all.send("message", text);
      await new Promise(setImmediate);
      // ws writes its pong by the stream, between the hub's frames.
      if (n % 20 === 0) peer.socket.ping();
    }
    peer.socket.resume();
    for (const text of texts) expect((await peer.messages.next()).arguments[0] === text).toBe(true);
  },
);

test("a stream is pulled only as its client reads, and a client that takes nothing is closed", async () => {
  let pulled = 0;
  const stopped = latch();
  class Endless extends Hub {
    static methods = { endless: method() };
    async *endless() {
      try {
        for (;;) yield big + pulled++;
      } finally {
        stopped.open();
      }
    }
  }
  const app = await serve(Endless, { sendTimeoutMs: 300 });
  const peer = await openHub(app.url);
  peer.socket.pause();
  peer.send({ ...call("1", "endless"), type: 4 });
  await stopped;
  // Most of this is what the kernel's socket buffers hold.
  expect(pulled).toBeLessThan(400);
  expect(app.logger.loud()).toMatchObject([{ reason: expect.stringContaining("sendTimeoutMs") }]);
});

test("a client that keeps holding up a broadcast is left behind, but paces a send to itself", async () => {
  const app = await serve(TestHub, { maxSendBufferBytes: 400_000, sendTimeoutMs: 200 });
  const [slow, quick] = [await (await openPolling(app.url)).shakeHands(), await app.connect()];
  let polled = "";
  const dawdling = (async () => {
    while (!polled.includes('"type":7')) {
      // The pause is the client's slowness.
      await new Promise((resolve) => setTimeout(resolve, 50));
      polled = await (await slow.poll()).text();
    }
  })();
  for (const _ of range(30)) await app.hub.clients.client(slow.connectionId).send("message", big);
  expect(app.logger.loud()).toEqual([]);
  let sent = 0;
  for (; app.logger.loud().length === 0; sent++) await app.hub.clients.all.send("message", big);
  await dawdling;
  expect(polled).toContain("maxSendBufferBytes");
  await quick.inbox.take(sent);
});

test("many calls with large results do not bury a healthy client", async () => {
  class Large extends Hub {
    static methods = { get: method() };
    get() {
      return big;
    }
  }
  const client = await (await serve(Large, { maxSendBufferBytes: 500_000 })).connect(TRANSPORTS[2]);
  expect(await Promise.all(range(50).map(() => client.invoke("get")))).toHaveLength(50);
});

test("a tight loop of sends to nobody lets the event loop turn", async () => {
  const { hub } = await serve();
  let hasTurned = false;
  setImmediate(() => {
    hasTurned = true;
  });
  for (let n = 0; n < 100_000 && !hasTurned; n++) await hub.clients.all.send("message", n);
  expect(hasTurned).toBe(true);
});

test("many parallel streams do not bury a healthy client", async () => {
  class Wide extends Hub {
    static methods = { items: method() };
    async *items() {
      yield* [big, big, big];
    }
  }
  const client = await (await serve(Wide)).connect();
  expect((await Promise.all(range(80).map(() => collect(client.stream("items"))))).flat()).toHaveLength(240);
});

test("a stateful client's Acks are read even while its calls wait for room", async () => {
  const app = await serve(TestHub, { maxQueuedCalls: 2, maxSendBufferBytes: 40_000 });
  const client = await app.connect({ configure: (builder) => builder.withStatefulReconnect() });
  await client.invoke("remember", "x".repeat(1000));
  expect(await Promise.all(range(55).map(() => client.invoke("recall")))).toHaveLength(55);
});

test("a poll whose answer breaks off ends the connection, rather than leaving a gap", async () => {
  const app = await serve(TestHub, { maxSendBufferBytes: 100_000_000, disconnectTimeoutMs: 600_000 });
  const peer = await (await openPolling(app.url)).shakeHands();
  await app.hub.clients.all.send("message", "x".repeat(30_000_000));
  const [response] = await once(get(peer.address), "response");
  response.socket.resetAndDestroy();
  await expect.poll(() => app.stats().connections).toBe(0);
  expect(app.logger.loud()).toEqual([]);
});
