import { createRequire } from "node:module";
import { HttpTransportType, LogLevel, TransferFormat } from "@microsoft/signalr";
import { describe, expect, onTestFinished, test } from "vitest";
import { PAIRS } from "../support/clients.js";
import { Inbox, latch, range } from "../support/inbox.js";
import { serve } from "../support/server.js";
import { openSocket } from "../support/wire.js";

const { HttpConnection } = createRequire(import.meta.url)("@microsoft/signalr/dist/cjs/HttpConnection.js");

async function serveRaw(handlers, options) {
  const events = new Inbox();
  const defaults = {
    onConnected: (connection) => events.push(connection),
    onData: (connection, bytes) => connection.send(connection.query.has("binary") ? bytes : bytes.toString()),
    onDisconnected: (_connection, error) => events.push(error?.message ?? "left"),
  };
  return { events, ...(await serve((hubs) => hubs.mapConnection("/hub", { ...defaults, ...handlers }, options))) };
}

async function connect(url, transport, isBinary) {
  const options = { transport: HttpTransportType[transport], logger: LogLevel.None, accessTokenFactory: () => "ann" };
  const client = Object.assign(new HttpConnection(isBinary ? `${url}?binary` : url, options), {
    inbox: new Inbox(),
    closed: latch(),
  });
  client.onreceive = (data) => client.inbox.push(isBinary ? [...new Uint8Array(data)] : data);
  client.onclose = () => client.closed.open();
  await client.start(isBinary ? TransferFormat.Binary : TransferFormat.Text);
  onTestFinished(() => client.stop());
  return client;
}

describe.each(PAIRS.map(({ transport, protocol }) => ({ transport, isBinary: protocol !== "json" })))(
  "$transport, binary: $isBinary",
  ({ transport, isBinary }) => {
    const [sent, received] = isBinary ? [Uint8Array.of(0, 255, 30), [0, 255, 30]] : ["héllo\nworld", "héllo\nworld"];

    test("echoes, sends to one and to all, and closes", async () => {
      const app = await serveRaw();
      const clients = [await connect(app.url, transport, isBinary), await connect(app.url, transport, isBinary)];
      const connections = await app.events.take(2);
      const first = connections.find(({ id }) => id === clients[0].connectionId);
      expect([first.userId, first.transport]).toEqual(["ann", transport]);
      await clients[0].send(isBinary ? sent.buffer : sent);
      expect(await clients[0].inbox.next()).toEqual(received);
      await app.hub.send(clients[1].connectionId, sent);
      expect(await clients[1].inbox.next()).toEqual(received);
      await app.hub.broadcast(sent);
      for (const client of clients) expect(await client.inbox.next()).toEqual(received);
      first.close();
      await clients[0].closed;
      expect([await app.events.next(), clients[0].inbox.items]).toEqual(["left", []]);
    });
  },
);

test("bytes cannot go over server-sent events, and the connection lives", async () => {
  const app = await serveRaw();
  const client = await connect(app.url, "ServerSentEvents");
  const connection = await app.events.next();
  await expect(connection.send(Uint8Array.of(1))).rejects.toThrow("text only");
  await expect(connection.send({})).rejects.toThrow("strings and Uint8Arrays");
  await connection.send("text");
  expect(await client.inbox.next()).toBe("text");
});

test("a bare WebSocket gets a frame for each send, in order behind slow callbacks, and is pinged", async () => {
  const onData = (connection, bytes) => new Promise(setImmediate).then(() => connection.send(bytes.toString()));
  const peer = await openSocket((await serveRaw({ onData }, { keepAliveMs: 20 })).url);
  for (const n of range(50)) peer.socket.send(`${n}`);
  expect(await peer.frames.take(50)).toEqual(range(50).map(String));
  await new Promise((resolve) => peer.socket.once("ping", resolve));
});

test("auth, origins and limits apply, and a callback that throws closes its own connection", async () => {
  const app = await serveRaw(
    { onData: () => Promise.reject(new Error("broken")) },
    { authorize: (user) => user.role === "admin", maxFrameBytes: 10 },
  );
  const url = `${app.url}?access_token=ann:admin`;
  await expect(openSocket(app.url)).rejects.toThrow("401");
  await expect(openSocket(`${app.url}?access_token=ann`)).rejects.toThrow("403");
  await expect(openSocket(url, { origin: "https://other.example" })).rejects.toThrow("403");
  for (const [data, cause] of [
    ["x", "broken"],
    ["x".repeat(11), "maxFrameBytes"],
  ]) {
    (await openSocket(url)).socket.send(data);
    expect((await app.events.take(2))[1]).toContain(cause);
  }
});

test("a client that onConnected turns away gets no data through", async () => {
  const [decide, received] = [latch(), []];
  const onConnected = (connection) => decide.then(() => connection.close());
  const app = await serveRaw({ onConnected, onData: (_connection, bytes) => received.push(`${bytes}`) });
  const { socket } = await openSocket(app.url);
  socket.send("too soon");
  socket.ping();
  await Promise.race([new Promise((resolve) => socket.once("pong", resolve)), fetch(app.origin)]);
  decide.open();
  expect([await app.events.next(), received]).toEqual(["left", []]);
});

test("a close without a code is answered with 1000", async () => {
  const peer = await openSocket((await serve((hubs) => hubs.mapConnection("/hub", {}))).url);
  peer.socket.close();
  expect((await peer.closed).code).toBe(1000);
});
