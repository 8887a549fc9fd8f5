// What the application's own server and middleware do to the hubs' requests.
import { once } from "node:events";
import { createServer } from "node:http";
import { createConnection } from "node:net";
import { EventChannel, sendEvents } from "hubwire/sse";
import { describe, expect, onTestFinished, test } from "vitest";
import { serveClassic } from "../support/classic.js";
import { TRANSPORTS } from "../support/clients.js";
import { readEvents, subscribe } from "../support/events.js";
import { latch } from "../support/inbox.js";
import { listen, serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { negotiate, openHub, openPolling, openSocket, record } from "../support/wire.js";

const CLASSIC_QUERY = `clientProtocol=2.1&connectionData=${encodeURIComponent('[{"name":"testhub"}]')}`;

describe("server.timeout", () => {
  const timeout = 1500;

  /** Resolves when the server drops a socket that is younger than all others, and says nothing. */
  const untilTimedOut = (origin) => once(createConnection(new URL(origin).port, "127.0.0.1").resume(), "close");

  test("spares idle clients of every transport", async () => {
    const app = await serve();
    app.server.timeout = timeout;
    const clients = await Promise.all(TRANSPORTS.map(app.connect));
    for (const client of clients) await client.invoke("nothing");
    await untilTimedOut(app.origin);
    for (const client of clients) expect(await client.invoke("echo", "here")).toBe("here");
  });

  test("spares a classic poll and event stream", async () => {
    const app = await serveClassic();
    onTestFinished(() => app.hub.clients.all.disconnect());
    app.server.timeout = timeout;
    const open = async (transport) => {
      const { ConnectionToken } = await (await fetch(`${app.base}/negotiate?${CLASSIC_QUERY}`)).json();
      const query = `${CLASSIC_QUERY}&transport=${transport}&connectionToken=${ConnectionToken}`;
      const ask = (action, init) => fetch(`${app.base}/${action}?${query}`, init);
      onTestFinished(() => ask("abort", { method: "POST" }));
      const connected = await ask("connect");
      await ask("start");
      return { ask, connected };
    };
    const events = readEvents((await open("serverSentEvents")).connected);
    const polling = await open("longPolling");
    const body = new URLSearchParams({ messageId: (await polling.connected.json()).C });
    const poll = polling.ask("poll", { method: "POST", body });
    await once(app.server, "request");
    await untilTimedOut(app.origin);
    await app.hub.clients.all.send("message", "here");
    expect(await (await poll).text()).toContain("here");
    expect((await events.data(3)).at(-1)).toContain("here");
  });

  test("spares plain event streams", async () => {
    const [channel, later] = [new EventChannel(), latch()];
    onTestFinished(() => channel.close());
    async function* source() {
      yield "first";
      yield await later;
    }
    const server = createServer((req, res) => (req.url === "/one" ? sendEvents(res, source) : channel.subscribe(res)));
    const origin = await listen(Object.assign(server, { timeout }));
    const [one, all] = [await subscribe(`${origin}/one`), await subscribe(`${origin}/all`)];
    await untilTimedOut(origin);
    later.open("here");
    await channel.publish("here");
    expect([await one.data(2), await all.data(1)]).toEqual([["first", "here"], ["here"]]);
  });

  test.each([
    ["after its answer", "Content-Length: 0"],
    ["whose body never comes", "Content-Length: 5"],
  ])("still drops the socket of a POST %s", async (_name, length) => {
    const app = await serve();
    const { connectionToken } = await openPolling(app.url);
    Object.assign(app.server, { timeout, keepAliveTimeout: 0 });
    const socket = createConnection(new URL(app.origin).port, "127.0.0.1").resume();
    socket.write(`POST /hub?id=${connectionToken} HTTP/1.1\r\nHost: x\r\n${length}\r\n\r\n`);
    expect(await once(socket, "close")).toEqual([false]);
  });
});

describe("a subprotocol that middleware chose", () => {
  async function serveChoosing() {
    const app = await serve(TestHub, { statefulReconnect: true });
    app.server.prependListener("request", (_req, res) => {
      res.setHeader("Sec-WebSocket-Protocol", "bearer").setHeader("Set-Cookie", "seen=1");
    });
    return app;
  }

  test("reaches the 101 with its cookies, also of a socket that resumes through another node", async () => {
    const app = await serveChoosing();
    const { connectionToken } = await negotiate(app.url, "negotiateVersion=1&useStatefulReconnect=true");
    const cookies = [];
    const finishRequest = (req) => req.end().on("upgrade", (res) => cookies.push(res.headers["set-cookie"]));
    const open = () => openSocket(`${app.url}?id=${connectionToken}`, { finishRequest }, ["bearer", "a-token"]);
    const first = await open();
    first.socket.send(record({ protocol: "json", version: 2 }));
    await first.messages.next();
    const second = await open();
    expect([first.socket.protocol, second.socket.protocol]).toEqual(["bearer", "bearer"]);
    expect(cookies).toEqual([["seen=1"], ["seen=1"]]);
  });

  test("is left out for a client that did not offer it", async () => {
    expect((await openHub((await serveChoosing()).url)).socket.protocol).toBe("");
  });
});

describe("a request that fails inside Hubwire ends", () => {
  const fail = () => {
    throw new Error("Broken middleware");
  };

  test.each(["negotiate", "a poll"])("%s, whose response cannot be written", async (kind) => {
    const app = await serve();
    const polling = await openPolling(app.url);
    app.server.prependOnceListener("request", (_req, res) => Object.assign(res, { writeHead: fail }));
    const failing = kind === "a poll" ? polling.poll() : fetch(`${app.url}/negotiate`, { method: "POST" });
    const ended = expect(failing).rejects.toThrow("fetch failed");
    await once(app.server, "request");
    await polling.post(record({ protocol: "json", version: 1 }));
    await ended;
  });

  test("a WebSocket, whose socket has left its response", async () => {
    const app = await serve();
    app.server.prependListener("request", (_req, res) => res.once("finish", fail));
    await expect(openSocket(app.url)).rejects.toThrow("socket hang up");
    expect(app.logger.loud()).toMatchObject([{ err: { message: "Broken middleware" } }]);
  });
});
