import { once } from "node:events";
import { createServer, request } from "node:http";
import { createServer as createSecureServer, request as secureRequest } from "node:https";
import { createConnection } from "node:net";
import { text } from "node:stream/consumers";
import compression from "compression";
import express5 from "express";
import express4 from "express4";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocketServer } from "ws";
import { loopbackCertificate } from "../support/certificate.js";
import { collect, connect, PAIRS, TRANSPORTS } from "../support/clients.js";
import { latch } from "../support/inbox.js";
import { createHubs, listen } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { negotiate, openHub, openSocket } from "../support/wire.js";

function testHubs() {
  const hubs = createHubs();
  hubs.map("/hub", TestHub);
  return hubs;
}

async function expectWorking(url, options) {
  const client = await connect(url, options);
  expect(await client.invoke("echo", "é".repeat(2000))).toBe("é".repeat(2000));
  expect(await collect(client.stream("count", 2))).toEqual([1, 2]);
}

async function postOfferingH2c(send, url, options) {
  const headers = { Connection: "Upgrade, HTTP2-Settings", Upgrade: "h2c", "HTTP2-Settings": "AAMAAABk" };
  const [response] = await once(send(url, { method: "POST", headers, ...options }).end("a body"), "response");
  return text(response);
}

describe.each([
  ["Express 5", express5],
  ["Express 4", express4],
])("%s", (_name, express) => {
  test.each(PAIRS)("serves $name under a prefix, behind compression and body parsers", async (pair) => {
    const hubs = testHubs();
    const app = express();
    app.use(compression({ threshold: 0, filter: () => true }));
    app.use(express.json(), express.urlencoded({ extended: true }), express.text(), express.raw({ type: () => true }));
    app.use("/api/live", hubs.handler);
    app.get("/api/live/other", (_req, res) => res.send("other"));
    const origin = await listen(hubs.attach(createServer(app), { prefix: "/api/live" }));
    await expectWorking(`${origin}/api/live/hub`, pair);
    expect(await (await fetch(`${origin}/api/live/other`)).text()).toBe("other");
  });

  test("middleware guards WebSockets, and can set cookies on them", async () => {
    const hubs = testHubs();
    const app = express();
    app.use((req, res, next) => (req.query.key ? res.cookie("seen", "1") && next() : res.sendStatus(402)));
    app.use(hubs.handler);
    const origin = await listen(hubs.attach(createServer(app)));
    await expect(openSocket(`${origin}/hub`)).rejects.toThrow("402");
    let cookie;
    const finishRequest = (req) => {
      req.end().on("upgrade", (res) => {
        cookie = res.headers["set-cookie"];
      });
    };
    await openHub(`${origin}/hub?key=1`, { finishRequest });
    expect(cookie).toEqual(["seen=1; Path=/"]);
  });
});

test.each(TRANSPORTS)("listen serves $transport, and close closes its server", async (pair) => {
  const hubs = testHubs();
  const server = await hubs.listen(0, "127.0.0.1");
  await expectWorking(`http://127.0.0.1:${server.address().port}/hub/`, pair);
  await hubs.close();
  expect(server.listening).toBe(false);
});

test("https serves all transports, and an offer of h2c", async () => {
  vi.stubEnv("NODE_TLS_REJECT_UNAUTHORIZED", "0");
  onTestFinished(() => vi.unstubAllEnvs());
  const hubs = testHubs();
  const origin = await listen(hubs.attach(createSecureServer(await loopbackCertificate(), hubs.handler)), "https");
  for (const pair of TRANSPORTS) await expectWorking(`${origin}/hub`, pair);
  expect(await postOfferingH2c(secureRequest, `${origin}/hub/negotiate`)).toContain("connectionId");
});

test.each(["before", "after"])("another WebSocket server, added %s, keeps its own path", async (when) => {
  const hubs = testHubs();
  const server = createServer(hubs.handler);
  if (when === "after") hubs.attach(server);
  new WebSocketServer({ server, path: "/other" }).on("connection", (socket) => socket.send("other"));
  if (when === "before") hubs.attach(server);
  const origin = await listen(server);
  expect(await (await openSocket(`${origin}/other`)).frames.next()).toBe("other");
  await expectWorking(`${origin}/hub`);
  expect(await postOfferingH2c(request, `${origin}/hub/negotiate`)).toContain("connectionId");
});

test("upgrades that nobody takes remain ordinary requests", async () => {
  const hubs = testHubs();
  const echo = (req, res) => hubs.handler(req, res, async () => res.end(await text(req)));
  const origin = await listen(hubs.attach(createServer(echo)));
  expect(await postOfferingH2c(request, `${origin}/echo`)).toBe("a body");
  await expect(openSocket(`${origin}/echo`)).rejects.toThrow("200");
});

test("an offer of h2c whose body comes later reaches the application", async () => {
  const hubs = testHubs();
  const arrived = latch();
  const echo = async (req, res) => {
    arrived.open();
    res.end(await text(req));
  };
  const origin = await listen(hubs.attach(createServer(echo)));
  const headers = { Connection: "Upgrade", Upgrade: "h2c", "Content-Length": 6 };
  const post = request(`${origin}/echo`, { method: "POST", headers });
  post.flushHeaders();
  await arrived;
  expect(await text((await once(post.end("a body"), "response"))[0])).toBe("a body");
});

test("forgetting attach logs one hint, and clients fall back", async () => {
  const hubs = testHubs();
  const origin = await listen(createServer(hubs.handler));
  await negotiate(`${origin}/hub`);
  await expectWorking(`${origin}/hub`, { transport: "None" });
  expect(hubs.logger.loud()).toMatchObject([{ message: expect.stringContaining("hubs.attach(server)") }]);
});

test("an upgrade offer with more headers than Node keeps cannot turn its body into a request", async () => {
  const paths = [];
  const origin = await listen(testHubs().attach(createServer((req, res) => res.end(`${paths.push(req.url)}`))));
  const body = "GET /second HTTP/1.1\r\nHost: x\r\n\r\n";
  const head = `POST /first HTTP/1.1\r\nHost: x\r\nConnection: Upgrade\r\nUpgrade: h2c\r\n${"a: b\r\n".repeat(1100)}`;
  const socket = createConnection(new URL(origin).port, "127.0.0.1").resume();
  await once(socket.end(`${head}Content-Length: ${body.length}\r\n\r\n${body}`), "close");
  expect(paths).toEqual([]);
});

test("event streams pipelined on one socket leave no connection behind", async () => {
  const hubs = testHubs();
  const origin = await listen(createServer(hubs.handler));
  const tokens = await Promise.all([1, 2, 3].map(async () => (await negotiate(`${origin}/hub`)).connectionToken));
  const socket = createConnection(new URL(origin).port, "127.0.0.1");
  socket.write(
    tokens.map((id) => `GET /hub?id=${id} HTTP/1.1\r\nHost: x\r\nAccept: text/event-stream\r\n\r\n`).join(""),
  );
  await once(socket, "data");
  expect(hubs.stats()).toMatchObject({ connections: 1, negotiations: 2 });
  socket.destroy();
});
