import { createServer } from "node:http";
import { setTimeout as delay } from "node:timers/promises";
import { DefaultHttpClient, HubConnectionBuilder, NullLogger, Subject } from "@microsoft/signalr";
import { stayConnected } from "hubwire/client";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { collect, watch } from "../support/clients.js";
import { Inbox, range } from "../support/inbox.js";
import { connectPatiently } from "../support/patient.js";
import { listen, serve } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { TestHub } from "../support/test-hub.js";
import { negotiate, openSocket } from "../support/wire.js";

const TIMES = { keepAliveMs: 200, resumeTimeoutMs: 30_000 };
const SHORT_MS = 2000;
/** Longer than two short timeouts in a row. */
const OUTAGE_MS = 5500;

/** `left` gets the cause of each connection's end. */
async function serveBehindLink(options = {}) {
  const left = new Inbox();
  class Watched extends TestHub {
    onDisconnected(error) {
      left.push(error?.message);
    }
  }
  const app = await serve(Watched, { ...TIMES, ...options });
  const link = await unreliableLink(new URL(app.url).port);
  // The server would otherwise keep a connection whose client stopped while it was cut off.
  onTestFinished(() => app.hub.clients.all.disconnect());
  return { app, link, left, url: `http://127.0.0.1:${link.port}/hub` };
}

describe("stayConnected", () => {
  test.each([
    ["block", "json"],
    ["silence", "messagepack"],
  ])("keeps the id, groups, streams and every message through a long %s, over %s", async (fault, protocol) => {
    const { app, link, url } = await serveBehindLink({ clientTimeoutMs: SHORT_MS, disconnectTimeoutMs: SHORT_MS });
    const client = await connectPatiently(url, { protocol, serverTimeoutMs: SHORT_MS });
    const { connectionId } = client;
    await client.invoke("join", connectionId, "room");
    const numbers = new Subject();
    const doubled = watch(client.stream("double", numbers));

    link[fault]();
    const [all, echoes] = [range(20), []];
    for (const n of all) {
      echoes.push(client.invoke("echo", n));
      numbers.next(n);
      await app.hub.clients.group("room").send("message", n);
      await delay(OUTAGE_MS / all.length);
    }
    link.heal();

    expect(await client.events.take(2)).toEqual(["offline", "resumed"]);
    numbers.complete();
    expect(await Promise.all(echoes)).toEqual(all);
    expect(await doubled.until("complete")).toEqual(all.map((n) => 2 * n));
    await app.hub.clients.group("room").send("message", "end");
    expect(await client.inbox.until("end")).toEqual(all);
    expect(client.connectionId).toBe(connectionId);
    expect(client.reconnecting.items).toEqual([]);
    expect(app.stats()).toEqual({ connections: 1, negotiations: 0 });
  });

  test.each([
    ["request for a socket", /Upgrade: websocket/i],
    ["answer to that request", /101 Switching/],
    ["replay", /while away/],
  ])("survives a second outage at the resume's %s", async (_, pattern) => {
    const { app, link, url } = await serveBehindLink();
    const client = await connectPatiently(url);
    link.block();
    await app.hub.clients.all.send("message", "while away");
    const echo = client.invoke("echo", 1);
    const cut = link.cutAt(pattern);
    link.heal();
    await cut;
    link.block();
    await delay(300);
    link.heal();
    expect(await echo).toBe(1);
    await app.hub.clients.all.send("message", "end");
    expect(await client.inbox.until("end")).toEqual(["while away"]);
    expect(client.reconnecting.items).toEqual([]);
  });

  test("takes a proxy's 502, 503 and 504 for an outage", async () => {
    const app = await serve(TestHub, TIMES);
    const statuses = [];
    const gateway = await listen(createServer((_req, res) => res.writeHead(statuses.shift()).end()));
    const httpClient = new DefaultHttpClient(NullLogger.instance);
    const send = httpClient.send.bind(httpClient);
    httpClient.send = (request) => send(statuses.length > 0 ? { ...request, url: gateway } : request);
    const sockets = [];
    class Recorded extends WebSocket {
      constructor(...args) {
        super(...args);
        sockets.push({ socket: this, statusesLeft: statuses.length });
      }
    }
    const client = await connectPatiently(app.url, { httpClient, WebSocket: Recorded });
    statuses.push(502, 503, 504);
    sockets[0].socket.terminate();
    expect(await client.events.take(2)).toEqual(["offline", "resumed"]);
    expect(sockets.map(({ statusesLeft }) => statusesLeft)).toEqual([0, 0]);
  });

  test("past the window it reconnects, and refuses calls until then", async () => {
    const { app, link, url } = await serveBehindLink({ resumeTimeoutMs: 500 });
    const client = await connectPatiently(url);
    const { connectionId } = client;
    link.block();
    await expect(client.invoke("echo", 1)).rejects.toThrow();
    await client.reconnecting.next();
    await expect(client.invoke("echo", 2)).rejects.toThrow("reconnecting");
    await expect(client.send("echo", 2)).rejects.toThrow("reconnecting");
    await expect(collect(client.stream("count", 2))).rejects.toThrow("reconnecting");
    await expect.poll(() => app.stats().connections).toBe(0);
    // A socket that fails now must not make the client fall back to a transport on which it would be deaf.
    const cut = link.cutAt(/Upgrade: websocket/i);
    link.heal();
    await cut;
    expect(await client.reconnected.next()).not.toBe(connectionId);
    expect(await client.events.take(2)).toEqual(["offline", "online anew"]);
    expect(await client.invoke("echo", 3)).toBe(3);
  });

  test("reconnects without waiting out the window when the server has forgotten the connection", async () => {
    const { app, link, url } = await serveBehindLink({ resumeTimeoutMs: 600_000 });
    const client = await connectPatiently(url);
    link.block();
    await app.hub.clients.all.disconnect({ allowReconnect: true });
    await expect.poll(() => app.stats().connections).toBe(0);
    link.heal();
    expect(await client.events.take(2)).toEqual(["offline", "online anew"]);
  });

  test.each(["ServerSentEvents", "LongPolling"])("reconnects over %s, which cannot resume", SLOW, async (transport) => {
    const { link, url } = await serveBehindLink();
    const client = await connectPatiently(url, { transport });
    link.block();
    await client.reconnecting.next();
    link.heal();
    expect(await client.events.take(2)).toEqual(["offline", "online anew"]);
    expect(await client.invoke("echo", 1)).toBe(1);
  });

  test("stays closed when the application disconnects it", async () => {
    const { app, url } = await serveBehindLink();
    const client = await connectPatiently(url);
    const closed = new Promise((resolve) => client.onclose(resolve));
    await app.hub.clients.all.disconnect();
    await closed;
    expect(client.events.items).toEqual([]);
  });

  test.each([
    ["waits to resume", 600_000, (client) => client.events.next()],
    ["negotiates anew", 200, (client) => client.reconnecting.next().then(() => delay(600))],
  ])("stop() ends the connection while it %s on a silent network", async (_, resumeTimeoutMs, reached) => {
    const { link, url } = await serveBehindLink({ resumeTimeoutMs });
    // Neither timeout passes within the test, so only `stop` can end the wait.
    const client = await connectPatiently(url, { serverTimeoutMs: 600_000, timeout: 600_000 });
    link.cut();
    link.silence();
    await reached(client);
    await client.stop();
    expect(client.state).toBe("Disconnected");
    link.cut();
    link.heal();
    await client.start();
    expect(await client.invoke("echo", 1)).toBe(1);
  });

  test("asks the user's factory for a fresh token once the server is back, and again if it fails", async () => {
    let valid = "first";
    const authenticate = (req) => {
      if (req.headers.authorization !== `Bearer ${valid}` || req.headers["x-app"] !== "1") throw new Error("Who?");
      return { sub: "ann" };
    };
    const { link, url } = await serveBehindLink({ authenticate });
    let failures = 0;
    const accessTokenFactory = async () => (failures-- > 0 ? Promise.reject(new Error("No network.")) : valid);
    const client = await connectPatiently(url, { accessTokenFactory, headers: { "X-App": "1" } });
    link.block();
    await client.events.next();
    [valid, failures] = ["second", 1];
    link.heal();
    expect(await client.events.next()).toBe("resumed");
  });

  test.each([undefined, "Basic YW5u"])("without a factory, the Authorization header stays %s", async (header) => {
    const seen = new Set();
    const { link, url } = await serveBehindLink({ authenticate: (req) => void seen.add(req.headers.authorization) });
    const client = await connectPatiently(url, { headers: header && { Authorization: header } });
    link.cut();
    expect(await client.events.take(2)).toEqual(["offline", "resumed"]);
    expect([...seen]).toEqual([header]);
  });

  test("resumes at the address of a negotiate redirect, with the redirect's token", async () => {
    const { link, url } = await serveBehindLink();
    const front = await serve(TestHub, { negotiate: () => ({ url, accessToken: "bob" }) });
    const client = await connectPatiently(front.url, { accessTokenFactory: () => "ann" });
    link.block();
    const identity = client.invoke("whoAmI");
    await delay(500);
    link.heal();
    expect(await identity).toEqual([client.connectionId, "bob"]);
    expect(await client.events.take(2)).toEqual(["offline", "resumed"]);
  });

  test("names a wrong argument", () => {
    expect(() => stayConnected("/hub")).toThrow("needs a HubConnectionBuilder");
    expect(() => stayConnected(new HubConnectionBuilder(), "/hub", 1)).toThrow("must be an object");
    expect(() => stayConnected(new HubConnectionBuilder(), "/hub", { onOnline: 1 })).toThrow("onOnline");
  });
});

describe("resumeTimeoutMs", () => {
  const LARGE = "x".repeat(100_000);

  test("keeps a connection whose output stalls on a dead link for longer than sendTimeoutMs", SLOW, async () => {
    const options = { sendTimeoutMs: SHORT_MS, clientTimeoutMs: 60_000, maxSendBufferBytes: 1_000_000 };
    const { app, link, url } = await serveBehindLink(options);
    const client = await connectPatiently(url, { serverTimeoutMs: SHORT_MS });
    link.silence();
    for (const n of range(7)) app.hub.clients.all.send("message", [n, LARGE]);
    await delay(OUTAGE_MS);
    link.heal();
    expect(await client.events.take(2)).toEqual(["offline", "resumed"]);
    expect((await client.inbox.take(7)).map(([n]) => n)).toEqual(range(7));
  });

  test("still closes a client that talks but takes nothing", async () => {
    const { app, left } = await serveBehindLink({ sendTimeoutMs: SHORT_MS, maxSendBufferBytes: 1_000_000 });
    const { connectionToken } = await negotiate(app.url, "negotiateVersion=1&useStatefulReconnect=true");
    const peer = await openSocket(`${app.url}?id=${connectionToken}`);
    peer.send({ protocol: "json", version: 2 });
    await peer.messages.next();
    const pinging = setInterval(() => peer.send({ type: 6 }), 50);
    onTestFinished(() => clearInterval(pinging));
    for (const _ of range(7)) app.hub.clients.all.send("message", LARGE);
    expect(await left.next()).toContain("sendTimeoutMs");
  });

  test("does not lift maxSendBufferBytes", async () => {
    const { app, link, left, url } = await serveBehindLink({ maxSendBufferBytes: 300_000 });
    await connectPatiently(url);
    link.block();
    for (const _ of range(10)) await app.hub.clients.all.send("message", LARGE);
    expect(await left.next()).toContain("maxSendBufferBytes");
  });

  test.each([
    ["a silent connection ends after it", { resumeTimeoutMs: 500 }, undefined],
    ["without it, silence closes a connection", { resumeTimeoutMs: undefined }, expect.stringContaining("silent")],
    ["it keeps no stateless connection", { statefulReconnect: false }, expect.stringContaining("silent")],
  ])("%s", async (_, options, cause) => {
    const { link, left, url } = await serveBehindLink({ clientTimeoutMs: SHORT_MS, ...options });
    await (await connectPatiently(url)).invoke("nothing");
    link.silence();
    expect(await left.next()).toEqual(cause);
  });
});
