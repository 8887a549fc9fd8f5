// The servers under test, and what must hold for them whatever they are sent.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { createServer as createTcpServer } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import { accessToken, HubServer } from "hubwire";
import { mapClassic } from "hubwire/classic";
import { TestHub, userOf } from "../../support/test-hub.js";

/** Only what the application's own code throws may reach the error log. */
const OWN_FAULTS = /secret|must be well-formed|is not a function|must return an iterable|disconnected/;
const LIMITS = {
  maxMessageBytes: 4096,
  maxQueuedCalls: 3,
  maxStreams: 3,
  maxUploadBufferBytes: 100,
  maxSendBufferBytes: 5000,
  clientTimeoutMs: 200,
  handshakeTimeoutMs: 1000,
  disconnectTimeoutMs: 1000,
  pollTimeoutMs: 500,
};

async function onRawData(connection, bytes) {
  if (bytes.includes("throw")) throw new Error("secret");
  if (bytes.includes("slow")) await delay(5);
  await connection.send(bytes.toString());
}

async function listen(server) {
  // A kept-alive socket that the server closes just as a request takes it would look like a fault.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

/**
 * One node for each backplane, or a lone one, behind one port. Each request goes to the next node.
 * `excused` matches further errors that may be logged.
 */
export async function startSite(backplanes = [undefined], excused = undefined) {
  const faults = [];
  const error = (fields, message) =>
    [OWN_FAULTS, excused].some((pattern) => pattern?.test(fields.err?.message ?? message)) ||
    faults.push({ message, ...fields });
  const logger = { debug() {}, info() {}, warn() {}, error };
  const authenticate = (req) => userOf(accessToken(req));
  const nodes = backplanes.map((backplane) => new HubServer({ ...LIMITS, logger, authenticate, backplane }));
  const hubs = nodes.map((node) => {
    const hub = node.map("/hub", TestHub);
    mapClassic(node, "/signalr", [hub]);
    mapClassic(node, "/persistent", node.mapConnection("/raw", { onData: onRawData }));
    node.map("/witness", TestHub, {
      name: "Witness",
      clientTimeoutMs: 30_000,
      disconnectTimeoutMs: 15_000,
      handshakeTimeoutMs: 15_000,
    });
    return hub;
  });
  let turn = 0;
  const next = (list) => list[turn++ % list.length];
  const http = createServer((req, res) => next(nodes).handler(req, res));
  for (const node of nodes) node.attach(http);
  const tcp = createTcpServer((socket) => next(hubs).accept(socket));
  const [port, tcpPort] = [await listen(http), await listen(tcp)];
  const left = () =>
    nodes.map((node) => node.stats()).filter((stats) => stats.connections + stats.negotiations + stats.groups > 0);

  return {
    port,
    tcpPort,
    faults,
    onHub: (use) => use(next(hubs)).catch((err) => error({ err }, "A call on the hub's handle failed.")),
    /** Records what `check` throws, since it runs in an event listener. */
    expect(check, data) {
      try {
        check(data);
      } catch (thrown) {
        faults.push({ thrown, data: data.toString() });
      }
    },
    async assertServing() {
      const url = `http://127.0.0.1:${port}/witness`;
      const client = new HubConnectionBuilder().withUrl(url).configureLogging(LogLevel.None).build();
      await client.start();
      assert.equal(await client.invoke("add", 1, 2), 3);
      await client.stop();
    },
    async assertEmptyAndClose() {
      for (let tries = 0; left().length > 0 && tries < 400; tries++) await delay(50);
      assert.deepEqual(left(), []);
      await Promise.all(nodes.map((node) => node.close()));
      tcp.close();
      http.close().closeAllConnections();
      assert.deepEqual(faults, []);
    },
  };
}
