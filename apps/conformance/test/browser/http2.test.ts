import { once } from "node:events";
import { connect, constants, createSecureServer } from "node:http2";
import { createRequire } from "node:module";
import { text } from "node:stream/consumers";
import { mapClassic } from "hubwire/classic";
import { EventChannel, sendEvents } from "hubwire/sse";
import { describe, expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { loopbackCertificate } from "../support/certificate.js";
import { TRANSPORTS } from "../support/clients.js";
import { Inbox, latch } from "../support/inbox.js";
import { createHubs, createNodes, listen } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { TestHub } from "../support/test-hub.js";
import { lacks } from "../support/tools.js";
import { HANDSHAKE } from "../support/wire.js";

const { resolve } = createRequire(import.meta.url);
const newTab = useBrowser();
const certificate = await loopbackCertificate();
/** Larger than one write, and than HTTP/2's first window. */
const LARGE = 300_000;

/** In the cluster topology, each request goes to the next of three nodes. */
async function serveHttp2(application = (_req, res) => res.end("A page")) {
  const nodes = process.env.TOPOLOGY === "cluster" ? createNodes(3) : [createHubs()];
  const [hub] = nodes.map((node) => {
    const handle = node.map("/hub", TestHub);
    mapClassic(node, "/signalr", [handle]);
    return handle;
  });
  const [requests, sessions] = [[], []];
  const server = createSecureServer({ ...certificate, allowHTTP1: true }, (req, res) => {
    nodes[requests.push(req) % nodes.length].handler(req, res, () => application(req, res));
  });
  for (const node of nodes) node.attach(server);
  server.on("session", (session) => sessions.push(session));
  onTestFinished(() => {
    for (const session of sessions) session.destroy();
  });
  return {
    hub,
    server,
    origin: await listen(server, "https"),
    loud: () => nodes.flatMap((node) => node.logger.loud()),
    versions: () => [...new Set(requests.filter((req) => !req.headers.upgrade).map((req) => req.httpVersion))],
  };
}

async function openPage({ origin }, ...scripts) {
  const [tab, heard] = [await newTab({ ignoreHTTPSErrors: true }), new Inbox()];
  await tab.exposeFunction("report", heard.push);
  await tab.goto(origin);
  for (const script of scripts) await tab.addScriptTag({ path: resolve(script) });
  return { tab, heard };
}

function openSession({ origin }) {
  const session = connect(origin, { ca: certificate.cert });
  onTestFinished(() => session.destroy());
  const ask = (method, path, body) => {
    const stream = session.request({ ":method": method, ":path": path });
    return method === "POST" ? stream.end(body) : stream;
  };
  return Object.assign(session, { ask });
}

async function openPolling(app) {
  const { ask } = openSession(app);
  const path = `/hub?id=${JSON.parse(await text(ask("POST", "/hub/negotiate?negotiateVersion=1"))).connectionToken}`;
  for (const [method, body] of [["GET"], ["POST", HANDSHAKE], ["GET"]]) await text(ask(method, path, body));
  return (method, body) => ask(method, path, body);
}

describe.skipIf(lacks("chromium"))("Chromium over HTTP/2", () => {
  test.each(TRANSPORTS)("calls and hears a hub over $transport", async ({ transport }) => {
    const app = await serveHttp2();
    const { tab, heard } = await openPage(app, "@microsoft/signalr/dist/browser/signalr.js");
    const echoed = await tab.evaluate(async (name) => {
      window.hub = new signalR.HubConnectionBuilder().withUrl("/hub", signalR.HttpTransportType[name]).build();
      hub.on("message", (message) => report(message.length));
      await hub.start();
      return hub.invoke("echo", "é");
    }, transport);
    await app.hub.clients.all.send("message", "x".repeat(LARGE));
    await app.hub.clients.all.send("message", "x");
    expect([echoed, ...(await heard.take(2))]).toEqual(["é", LARGE, 1]);
    await tab.evaluate(() => hub.stop());
    expect([app.versions(), app.loud()]).toEqual([["2.0"], []]);
  });

  test.each(["webSockets", "serverSentEvents", "longPolling"])("is a classic client over %s", async (transport) => {
    const app = await serveHttp2();
    const { tab, heard } = await openPage(app, "jquery", "signalr");
    const echoed = await tab.evaluate(async (transport) => {
      window.hub = $.hubConnection();
      const proxy = hub.createHubProxy("testHub").on("message", (message) => report(message.length));
      await hub.start({ transport });
      return proxy.invoke("echo", "é");
    }, transport);
    await app.hub.clients.all.send("message", "x".repeat(LARGE));
    await app.hub.clients.all.send("message", "x");
    expect([echoed, ...(await heard.take(2))]).toEqual(["é", LARGE, 1]);
    await app.hub.clients.all.disconnect();
    await tab.waitForFunction(() => hub.state === $.signalR.connectionState.disconnected);
    expect([app.versions(), app.loud()]).toEqual([["2.0"], []]);
  });
});

test("a poll whose answer is cancelled halfway ends its connection, rather than leave a gap", async () => {
  const app = await serveHttp2();
  const ask = await openPolling(app);
  const poll = ask("GET").on("error", () => {});
  await app.hub.clients.all.send("message", "x".repeat(100_000));
  await once(poll, "response");
  poll.close(constants.NGHTTP2_CANCEL);
  const [head] = await once(ask("GET"), "response");
  expect([204, 404]).toContain(head[":status"]);
});

test(
  "plain event streams and a poll outlast server.timeout, which applies again when they have ended",
  SLOW,
  async () => {
    const [channel, later, stopped] = [new EventChannel(), latch(), latch()];
    onTestFinished(() => channel.close());
    async function* source({ signal }) {
      signal.addEventListener("abort", stopped.open);
      yield await later;
      await stopped;
    }
    const app = await serveHttp2((req, res) => (req.url === "/one" ? sendEvents(res, source) : channel.subscribe(res)));
    app.server.timeout = 1500;
    const ask = await openPolling(app);
    const poll = text(ask("GET"));
    const session = openSession(app);
    const streams = [session.ask("GET", "/one"), session.ask("GET", "/all")];
    const heard = ["", ""];
    for (const [n, stream] of streams.entries()) stream.on("data", (chunk) => (heard[n] += chunk));
    await Promise.all(streams.map((stream) => once(stream, "response")));
    await once(openSession(app), "close");

    later.open("here");
    await Promise.all([channel.publish("here"), app.hub.clients.all.send("message", "here")]);
    expect(await poll).toContain("here");
    await text(ask("DELETE"));
    await expect.poll(() => heard.map((events) => events.includes("data: here"))).toEqual([true, true]);
    for (const stream of streams) stream.close(constants.NGHTTP2_CANCEL);
    await Promise.all([stopped, once(session, "close")]);
  },
);
