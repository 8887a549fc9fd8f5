import { once } from "node:events";
import { Hub, HubError, HubServer, method } from "hubwire";
import { mapClassic } from "hubwire/classic";
import { Client } from "node-signalr";
import { expect, onTestFinished, test } from "vitest";
import { serveClassic } from "../support/classic.js";
import { Inbox, range } from "../support/inbox.js";
import { serve } from "../support/server.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { openSocket } from "../support/wire.js";

const connectionData = '[{"Name":"testhub"}]';
const answer = async (response) => [(await response).status, await (await response).text()];

/** Negotiates, and gives the means to make each further request by hand. */
async function negotiated({ base }, transport, query = {}) {
  const common = { transport, connectionData, ...query };
  const { ConnectionToken, ConnectionId } = await (
    await fetch(`${base}/negotiate?${new URLSearchParams(query)}`)
  ).json();
  const url = (action, more) =>
    `${base}/${action}?${new URLSearchParams({ ...common, connectionToken: ConnectionToken, ...more })}`;
  onTestFinished(() => fetch(url("abort"), { method: "POST" }));
  const json = async (action, more, init) => (await fetch(url(action, more), init)).json();
  return {
    id: ConnectionId,
    url,
    json,
    // As the .NET client sends it: a form with no Content-Type.
    send: (call) =>
      json("send", {}, { method: "POST", body: Buffer.from(`${new URLSearchParams({ data: JSON.stringify(call) })}`) }),
    async socket(action, more) {
      const peer = await openSocket(url(action, more));
      return { ...peer, next: async () => JSON.parse(await peer.frames.next()) };
    },
  };
}

test("negotiate echoes versions from 1.2 to 2.0, and ping and the proxy script need no connection", async () => {
  const { base } = await serveClassic();
  const negotiate = async (version) => (await fetch(`${base}/NEGOTIATE?clientProtocol=${version}`)).json();
  expect(await negotiate("1.5")).toEqual({
    Url: "/signalr",
    ConnectionToken: expect.any(String),
    ConnectionId: expect.any(String),
    KeepAliveTimeout: 21,
    DisconnectTimeout: 15,
    ConnectionTimeout: 50,
    TryWebSockets: true,
    ProtocolVersion: "1.5",
    TransportConnectTimeout: 5,
    LongPollDelay: 0,
  });
  for (const [asked, given] of [
    ["", "1.2"],
    ["1.0", "1.2"],
    ["1.3", "1.3"],
    ["2.0", "2.0"],
    ["2.1", "2.0"],
  ]) {
    expect((await negotiate(asked)).ProtocolVersion).toBe(given);
  }
  expect(await (await fetch(`${base}/ping`)).json()).toEqual({ Response: "pong" });
  expect(await (await fetch(`${base}/js`)).text()).toBe(await (await fetch(`${base}/hubs`)).text());
});

test("wrong requests are refused, and leave the connection unharmed", async () => {
  const app = await serveClassic();
  const ann = await negotiated(app, "longPolling", { access_token: "ann" });
  await ann.json("connect");
  const send = (more, init) => answer(fetch(ann.url("send", more), { method: "POST", ...init }));
  expect(await send({ callback: "f" })).toEqual([403, "Forbidden: JSONP is disabled."]);
  expect(await send({ transport: "pigeon" })).toEqual([400, "Protocol error: Unknown transport."]);
  expect(await send({ connectionToken: "" })).toEqual([400, "Protocol error: Missing connection token."]);
  expect(await send({ connectionToken: ann.id })).toEqual([400, "The ConnectionId is in the incorrect format."]);
  expect(await send({ access_token: "eve" })).toEqual([403, expect.stringContaining("Unrecognized user identity.")]);
  expect(await send({}, { headers: { Origin: "https://other.example" } })).toEqual([
    403,
    expect.stringContaining("origins"),
  ]);
  expect(await send({ data: "{oops" })).toEqual([400, expect.stringContaining("A call must look like")]);
  expect(await send({}, { body: "x".repeat(3_200_000) })).toEqual([413, expect.stringContaining("maxMessageBytes")]);
  expect(await answer(fetch(ann.url("reconnect", { transport: "webSockets" })))).toEqual([
    400,
    "Not a valid web socket request.",
  ]);
  expect((await fetch(ann.url("reconnect", { transport: "foreverFrame", frameId: "');alert(1)//" }))).status).toBe(400);

  const status = async (query) => (await fetch(`${app.base}/negotiate?${new URLSearchParams(query)}`)).status;
  const staff = { connectionData: '[{"name":"staffhub"}]' };
  expect([await status(staff), await status({ ...staff, access_token: "ann" })]).toEqual([401, 403]);
  expect([await status({ connectionData: "[" }), await status({ connectionData: '[{"name":"nohub"}]' })]).toEqual([
    400, 400,
  ]);
  expect(await ann.send({ H: "StaffHub", M: "secret", I: 1 })).toEqual({
    I: "1",
    E: expect.stringContaining("No such hub is open"),
  });
  expect(await ann.send({ H: "testhub", M: "add", A: [1, "x"], I: 2 })).toEqual({
    I: "2",
    E: expect.stringContaining("Argument 2"),
  });
  expect(await ann.send({ h: "testhub", m: "ADD", a: [1, 2], i: "a", S: { any: "state" } })).toEqual({ R: 3, I: "a" });
  expect(await ann.send({ H: "testhub", M: "nothing", I: 0 })).toEqual({ I: "0" });
});

test("a poll repeats from its cursor, and no groups token grants a group", async () => {
  const app = await serveClassic({ pollTimeoutMs: 100 });
  const client = await negotiated(app, "longPolling");
  const init = await client.json("connect");
  expect(init).toEqual({ C: "0", S: 1, M: [] });
  expect(await client.json("start")).toEqual({ Response: "started" });
  expect(await client.json("poll", { messageId: init.C, groupsToken: `${client.id}:["TestHub.red"]` })).toEqual({
    C: "0",
    M: [],
  });
  expect(await app.hub.clients.group("red").count()).toMatchObject({ count: 0 });
  for (const text of ["a", "b"]) await client.send({ H: "testhub", M: "tell", A: ["caller", [], text], I: 0 });
  const both = { C: "2", M: ["a", "b"].map((text) => ({ H: "TestHub", M: "message", A: [text] })) };
  expect(await client.json("poll", { messageId: "0" })).toEqual(both);
  expect(await client.json("poll", {}, { method: "POST", body: new URLSearchParams({ messageId: "1" }) })).toEqual({
    ...both,
    M: both.M.slice(1),
  });
});

test("the Go clients' habits: no start, init first, one message in each envelope, string ids, keep-alives", async () => {
  const app = await serveClassic({ keepAliveMs: 300 });
  const peer = await (await negotiated(app, "webSockets", { greet: "hello" })).socket("connect", {
    clientProtocol: "1.5",
  });
  const next = async () => {
    for (;;) {
      const message = await peer.next();
      if (Object.keys(message).length > 0) return message;
    }
  };
  expect(await peer.next()).toEqual({ C: "0", S: 1, M: [] });
  expect((await next()).M[0].A).toEqual(["hello"]);
  for (const n of range(2)) app.hub.clients.all.send("message", n);
  for (const n of range(2)) expect((await next()).M).toEqual([{ H: "TestHub", M: "message", A: [n] }]);
  peer.socket.send(JSON.stringify({ H: "testhub", M: "add", A: [1, 2], I: 0 }));
  expect(await next()).toEqual({ R: 3, I: "0" });
  expect(await peer.next()).toEqual({});
});

test("past the buffer or the timeout, a reconnecting client is told to start afresh", async () => {
  const app = await serveClassic({ maxSendBufferBytes: 2000, disconnectTimeoutMs: 1000 });
  const stop = { D: 1, E: expect.stringContaining("Start a new one"), M: [] };
  const [behind, late] = [await negotiated(app, "webSockets"), await negotiated(app, "webSockets")];
  const first = await behind.socket("connect");
  await first.next();
  await behind.json("start");
  for (const _ of range(10)) await app.hub.clients.client(behind.id).send("message", "x".repeat(500)).then(first.next);
  expect(await (await behind.socket("reconnect", { messageId: "1" })).next()).toMatchObject(stop);

  (await late.socket("connect")).socket.close();
  await expect.poll(() => app.stats().connections).toBe(0);
  expect(await (await late.socket("reconnect", { messageId: "0" })).next()).toMatchObject(stop);
  expect(await late.json("poll", { transport: "longPolling", messageId: "0" })).toMatchObject(stop);
});

test("a client that ignores the stop signal is refused", async () => {
  const app = await serveClassic();
  const statuses = async (clientProtocol) => {
    const client = await negotiated(app, "longPolling", { clientProtocol });
    await client.json("connect");
    await fetch(client.url("abort"), { method: "POST" });
    const seen = [];
    for (const _ of range(5)) seen.push((await fetch(client.url("poll", { messageId: "0" }))).status);
    return seen;
  };
  expect(await statuses("1.5")).toEqual([400, 400, 400, 400, 400]);
  // Each of up to three nodes gives the signal once.
  expect(await statuses("2.1")).toMatchObject([200, expect.any(Number), expect.any(Number), 400, 400]);
});

test("node-signalr calls, receives, and keeps its groups when it connects again", async () => {
  const app = await serveClassic({ disconnectTimeoutMs: 2000 });
  const link = await unreliableLink(new URL(app.origin).port);
  const client = Object.assign(new Client(`http://127.0.0.1:${link.port}/signalr`, ["testHub"]), {
    reconnectDelayTime: 50,
  });
  const inbox = new Inbox();
  client.connection.hub.on("testHub", "message", inbox.push);
  const connected = () => new Promise((resolve) => client.once("connected", resolve));
  client.on("error", () => {}).start();
  await connected();
  onTestFinished(() => client.end());
  const [id] = await client.connection.hub.call("testHub", "whoAmI");
  await app.hub.groups.add(id, "red");
  await app.hub.clients.group("red").send("message", "before");
  expect(await inbox.next()).toBe("before");
  link.cut();
  await Promise.all([once(client, "reconnecting"), connected()]);
  await app.hub.clients.group("red").send("message", "after");
  expect(await inbox.next()).toBe("after");
});

test("mapClassic refuses foreign handles, and hubs that disagree on who gets in", () => {
  const hubs = new HubServer();
  const [open, strict] = [
    hubs.map("/a", class A extends Hub {}),
    hubs.map("/b", class B extends Hub {}, { origins: [] }),
  ];
  expect(() => mapClassic(new HubServer(), "/signalr", [open])).toThrow("this server's map");
  expect(() => mapClassic(hubs, "/signalr", [open, strict])).toThrow('share the option "origins"');
});

test("a connection has the rights of the claims that it keeps, not of a passing request's", async () => {
  const client = await negotiated(await serveClassic(), "longPolling", { access_token: "ann" });
  await client.json("connect", { access_token: "ann:admin" });
  const data = JSON.stringify({ H: "StaffHub", M: "secret", I: 1 });
  expect((await client.json("send", { access_token: "ann:admin", data })).E).toContain("No such hub is open");
});

test.each(["/", "/signalr", "/any/thing"])("%s may stand between the path and the action", async (detour) => {
  const app = await serveClassic();
  const client = await negotiated({ base: app.base + detour }, "webSockets");
  // The Java client encodes the list of hubs twice.
  const peer = await client.socket("connect", { connectionData: encodeURIComponent(connectionData) });
  await peer.next();
  await client.json("start");
  await app.hub.clients.all.send("message", "listed");
  expect((await peer.next()).M[0].A).toEqual(["listed"]);
  expect((await fetch(`${app.base}${detour}/other`)).status).toBe(404);
});

test("a classic path at the root leaves the application's paths alone", async () => {
  const { origin } = await serve((hubs) => mapClassic(hubs, "/", [hubs.map("/hub", class Empty extends Hub {})]));
  const status = async (path) => (await fetch(origin + path)).status;
  expect([await status("/api/ping"), await status("/api/ping?clientProtocol=1.5")]).toEqual([404, 200]);
});

test("publicPath is the address that clients are given, and allowed origins may read the proxy script", async () => {
  const map = (hubs) =>
    mapClassic(hubs, "/signalr", [hubs.map("/hub", class Empty extends Hub {})], { publicPath: "/sub/signalr/" });
  const { origin } = await serve(map, { origins: ["https://app.example"] });
  expect((await (await fetch(`${origin}/signalr/negotiate`)).json()).Url).toBe("/sub/signalr");
  const script = (page) => fetch(`${origin}/signalr/hubs`, { headers: { Origin: page } });
  const [allowed, other] = [await script("https://app.example"), await script("https://other.example")];
  expect(await allowed.text()).toContain('"/sub/signalr"');
  expect([allowed, other].map(({ status, headers }) => [status, headers.get("access-control-allow-origin")])).toEqual([
    [200, "https://app.example"],
    [200, null],
  ]);
});

test("a HubError's data reaches the client, unless it cannot be sent", async () => {
  class Shop extends Hub {
    static methods = { buy: method(), broken: method() };
    buy() {
      throw new HubError("Too few.", { data: { left: 3 } });
    }
    broken() {
      throw new HubError("Too few.", { data: Promise.resolve() });
    }
  }
  const app = await serve((hubs) => mapClassic(hubs, "/signalr", [hubs.map("/hub", Shop, { name: "TestHub" })]));
  const client = await negotiated({ base: `${app.origin}/signalr` }, "longPolling");
  await client.json("connect");
  expect(await client.send({ H: "testhub", M: "broken", I: 0 })).toEqual({ I: "0", H: true, E: "Too few." });
  expect(await client.send({ H: "testhub", M: "buy", I: 1 })).toEqual({
    I: "1",
    H: true,
    E: "Too few.",
    D: { left: 3 },
  });
});
