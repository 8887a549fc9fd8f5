import { setTimeout as delay } from "node:timers/promises";
import { Subject } from "@microsoft/signalr";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { connect, watch } from "../support/clients.js";
import { range } from "../support/inbox.js";
import { serve } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { TestHub } from "../support/test-hub.js";
import { call, negotiate, openHub, openPolling, openSocket } from "../support/wire.js";

const configure = (builder) => builder.withStatefulReconnect();

async function openStateful(url, query = "") {
  const { connectionToken } = await negotiate(url, `negotiateVersion=1&useStatefulReconnect=true${query}`);
  const address = `${url}?id=${connectionToken}${query}`;
  const peer = await openSocket(address);
  peer.send({ protocol: "json", version: 2 });
  await peer.messages.next();
  return { ...peer, address };
}

describe("stateful reconnect", () => {
  test.each(["json", "messagepack"])("over %s, 100 cuts lose, repeat and reorder nothing", SLOW, async (protocol) => {
    const app = await serve();
    const link = await unreliableLink(new URL(app.url).port);
    const client = await connect(`http://127.0.0.1:${link.port}/hub`, {
      protocol,
      configure,
      query: { greet: "hello" },
    });
    const { connectionId } = client;
    const asked = [];
    client.on("question", (n) => asked.push(n) && n);
    const numbers = new Subject();
    const doubled = watch(client.stream("double", numbers));

    const [echoes, answers] = [[], []];
    const traffic = () => {
      const n = echoes.length;
      echoes.push(client.invoke("echo", n));
      numbers.next(n);
      app.hub.clients.all.send("message", n);
      answers.push(app.hub.clients.client(connectionId).invoke("question", n));
    };
    for (const pauses of fc.sample(fc.array(fc.nat(2), { minLength: 1, maxLength: 4 }), { seed: 7, numRuns: 100 })) {
      // The pauses wait for nothing: they move the cut to another point of the exchange.
      for (const pause of pauses) {
        traffic();
        await (pause ? delay(pause) : new Promise(setImmediate));
      }
      link.cut();
      traffic();
      await echoes.at(-1);
    }
    numbers.complete();

    const all = range(echoes.length);
    expect(await Promise.all(echoes)).toEqual(all);
    expect(await Promise.all(answers)).toEqual(all);
    expect(asked).toEqual(all);
    expect(await doubled.until("complete")).toEqual(all.map((n) => 2 * n));
    await app.hub.clients.all.send("message", "end");
    expect(await client.inbox.until("end")).toEqual(["hello", ...all]);
    expect(client.connectionId).toBe(connectionId);
    await app.hub.clients.all.disconnect();
    await client.closed;
  });

  test("a new socket replaces one that still looks alive, and replays from the oldest unconfirmed message", async () => {
    const first = await openStateful((await serve()).url);
    first.send(call("a", "add", 1, 1), call("b", "add", 2, 2));
    expect(await first.messages.take(3)).toMatchObject([{ result: 2 }, { result: 4 }, { type: 8, sequenceId: 2 }]);
    first.send({ type: 8, sequenceId: 1 }, call("c", "add", 3, 3));
    await first.messages.next();

    const second = await openSocket(first.address);
    expect((await first.closed).code).toBe(1006);
    second.send({ type: 9, sequenceId: 3 }, call("c", "add", 3, 3), call("d", "add", 4, 4));
    const received = [];
    while (received.at(-1)?.result !== 8) received.push(await second.messages.next());
    expect(received.filter(({ type }) => type !== 8)).toMatchObject([
      { type: 9, sequenceId: 2 },
      { result: 4 },
      { result: 6 },
      { result: 8 },
    ]);
  });

  test("a greeting waits for the client's first message, though not for ever", async () => {
    const peer = await openStateful((await serve()).url, "&greet=hello");
    peer.socket.ping();
    await new Promise((resolve) => peer.socket.once("pong", resolve));
    expect(peer.messages.items).toEqual([]);
    expect(await peer.messages.next()).toMatchObject({ arguments: ["hello"] });
  });

  test.each([
    { type: 9, sequenceId: 2 },
    { type: 9, sequenceId: 0 },
    { type: 8, sequenceId: 1 },
  ])("%j is impossible", async (message) => {
    const peer = await openStateful((await serve()).url);
    peer.send(message);
    expect(await peer.messages.next()).toMatchObject({ type: 7, error: expect.stringContaining("names message") });
    await expect(openSocket(peer.address)).rejects.toThrow("404");
  });

  test("the buffer of a client that is away is bounded, and so is the wait for it", async () => {
    const app = await serve(TestHub, { maxSendBufferBytes: 10_000, disconnectTimeoutMs: 1000 });
    const [flooded, forgotten] = [await openStateful(app.url, "&access_token=ann"), await openStateful(app.url)];
    for (const { socket } of [flooded, forgotten]) socket.terminate();
    // Past eight times the limit, even senders that may be waiting are not excused.
    for (const _ of range(90)) app.hub.clients.user("ann").send("message", "x".repeat(1000));
    await expect.poll(() => app.stats().connections).toBe(0);
    expect(app.logger.loud()).toMatchObject([{ reason: expect.stringContaining("maxSendBufferBytes") }]);
    await expect(openSocket(forgotten.address)).rejects.toThrow("404");
  });

  test("it can be turned off", async () => {
    const { url } = await serve(TestHub, { statefulReconnect: false });
    expect(await negotiate(url, "useStatefulReconnect=true")).not.toHaveProperty("useStatefulReconnect");
  });
});

describe("dead peers", () => {
  const impatient = { keepAliveMs: 40, clientTimeoutMs: 300, disconnectTimeoutMs: 1000 };

  test.each(["WebSockets", "ServerSentEvents", "LongPolling"])(
    "a %s client that vanishes is found",
    async (transport) => {
      const app = await serve(TestHub, { ...impatient, pollTimeoutMs: 100 });
      const link = await unreliableLink(new URL(app.url).port);
      const client = await connect(`http://127.0.0.1:${link.port}/hub`, {
        transport,
        configure: (builder) => builder.withKeepAliveInterval(20),
      });
      await client.invoke("nothing");
      link.silence();
      await expect.poll(() => app.hub.clients.all.count()).toMatchObject({ count: 0 });
      link.heal();
      link.cut();
    },
  );

  test("a client that never pings is judged by its pongs, and one that never pongs either is left alone", async () => {
    const app = await serve(TestHub, impatient);
    const [mute, ponging] = [await openHub(app.url, { autoPong: false }), await openHub(app.url, { autoPong: false })];
    ponging.socket.once("ping", (payload) => payload.length === 0 && ponging.socket.pong());
    await ponging.closed;
    expect(ponging.messages.items.at(-1)).toMatchObject({ type: 7, error: expect.stringContaining("clientTimeoutMs") });
    expect(await app.hub.clients.all.count()).toMatchObject({ count: 1 });
    expect(mute.socket.readyState).toBe(mute.socket.OPEN);
  });

  test("a client that stops polling is dropped", async () => {
    const app = await serve(TestHub, impatient);
    const peer = await (await openPolling(app.url)).shakeHands();
    await expect.poll(() => app.stats().connections).toBe(0);
    expect((await peer.poll()).status).toBe(404);
  });
});
