// Vitest fails the run on any uncaught exception or unhandled rejection, which is half of what these tests check.
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer, request } from "node:http";
import { Duplex } from "node:stream";
import { Hub, jsonProtocol, method } from "hubwire";
import { Feed } from "hubwire/feeds";
import { EventChannel } from "hubwire/sse";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { collect } from "../support/clients.js";
import { latch } from "../support/inbox.js";
import { createHubs, listen, serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { call, HANDSHAKE, openHub, openPolling, openSocket } from "../support/wire.js";

test("a Node stream that fails to open after it was cancelled, or was never declared", async () => {
  const closed = [];
  const missingFile = () => {
    const source = createReadStream("no such file");
    closed.push(new Promise((resolve) => source.on("close", resolve)));
    return source;
  };
  class Files extends Hub {
    static methods = { read: method().streams(), undeclared: method() };
    read() {
      return missingFile();
    }
    undeclared() {
      return missingFile();
    }
  }
  const peer = await openHub((await serve(Files)).url);
  peer.send({ ...call("1", "read"), type: 4 }, { type: 5, invocationId: "1" }, call("2", "undeclared"));
  expect(await peer.messages.take(2)).toMatchObject([{ invocationId: "1" }, { invocationId: "2" }]);
  expect(await Promise.all(closed)).toHaveLength(2);
});

test("an async refinement runs once, and its rejection fails only the call", async () => {
  let runs = 0;
  const name = z.string().refine(() => Promise.reject(new Error(`database down ${++runs}`)));
  class Checked extends TestHub {
    static methods = { echo: method(z.object({ names: z.array(name.optional()) })) };
  }
  const client = await (await serve(Checked)).connect();
  await expect(client.invoke("echo", { names: ["ann"] })).rejects.toThrow("An unexpected error occurred");
  expect(runs).toBe(1);
});

test("a filter that forgets to return next", async () => {
  const client = await (await serve(TestHub, { filters: [(_call, next) => void next()] })).connect();
  expect(await client.invoke("fail")).toBeNull();
});

test("an async userId is refused, rather than making everybody one user", async () => {
  const app = await serve(TestHub, { userId: async (user) => user.sub });
  await expect(app.connect({ token: "bob" })).rejects.toThrow("401");
  expect(app.logger.loud()[0].reason).toContain("userId option cannot be async");
});

test.each(["encode", "createReader"])("a protocol whose %s throws closes only its own connections", async (member) => {
  const broken = { ...jsonProtocol, name: "broken", [member]: () => JSON.parse("secret") };
  const app = await serve(TestHub, { protocols: [jsonProtocol, broken], keepAliveMs: 20 });
  const [bystander, peer] = [await app.connect(), await openSocket(app.url)];
  peer.send({ protocol: "broken", version: 1 });
  await peer.closed;
  expect(peer.frames.items.join()).not.toContain("secret");
  expect(app.logger.loud()[0].message).toBe("A connection failed.");
  expect(await bystander.invoke("add", 1, 2)).toBe(3);
});

test("a text protocol that encodes to bytes works over server-sent events", async () => {
  const encode = (message) => new Uint8Array(Buffer.from(jsonProtocol.encode(message)));
  const app = await serve(TestHub, { protocols: [{ ...jsonProtocol, encode }] });
  const client = await app.connect({ transport: "ServerSentEvents", query: { greet: "héllo" } });
  expect([await client.inbox.next(), await client.invoke("add", 1, 2)]).toEqual(["héllo", 3]);
});

test("a write that throws ends its own connection alone, even if the logger throws too", async () => {
  const refuse = () => JSON.parse("broken");
  const app = await serve(TestHub, { logger: { debug() {}, info() {}, warn: refuse, error: refuse } });
  const stream = new Duplex({ read() {}, write: (_chunk, _encoding, done) => done() });
  app.hub.accept(stream);
  stream.push(HANDSHAKE);
  const bystander = await app.connect();
  stream.write = refuse;
  await app.hub.clients.all.send("message", "to both");
  await once(stream, "close");
  expect(await bystander.inbox.next()).toBe("to both");
});

test("middleware that answers a POST while its body is still arriving", async () => {
  const hubs = createHubs();
  hubs.map("/hub", TestHub);
  const bodyEnded = latch();
  const timingOut = (req, res) => {
    hubs.handler(req, res);
    if (req.headers["x-slow"]) setImmediate(() => res.writeHead(503).end(), req.on("end", bodyEnded.open));
  };
  const peer = await (await openPolling(`${await listen(hubs.attach(createServer(timingOut)))}/hub`)).shakeHands();
  const post = request(peer.address, { method: "POST", headers: { "X-Slow": "1" } });
  post.write(" ");
  expect((await once(post, "response"))[0].statusCode).toBe(503);
  post.end(" ");
  await bodyEnded;
  expect((await peer.post(" ")).status).toBe(200);
});

describe.each(["json", "messagepack"])("promises in a value that is sent over %s", (protocol) => {
  const holders = {
    array: (load) => [load(), load()],
    rows: (load) => [{ row: load() }, { rows: new Set([load()]) }],
    map: (load) => new Map([1, 2].map((key) => [key, load()])),
    "an instance's list": (load) => [Object.assign(new (class Page {})(), { rows: [load(), load()] })],
    "behind another fault": (load) => [() => {}, load()],
  };

  test.each(Object.keys(holders))("fail the call, and none of them ends the process: %s", async (kind) => {
    const failing = latch();
    const value = () => holders[kind](() => failing.then(() => Promise.reject(new Error("No such row."))));
    const [feed, channel] = [new Feed({ name: "rows" }), new EventChannel()];
    class Rows extends Hub {
      static methods = { plain: method(), streamed: method().streams(), elsewhere: method(z.string()) };
      plain() {
        return value();
      }
      streamed() {
        return value();
      }
      elsewhere(where) {
        if (where === "send") return this.clients.all.send("message", value());
        return where === "feed" ? feed.publish("all", value()) : channel.publish(value());
      }
    }
    const app = await serve(Rows);
    const client = await app.connect({ protocol });
    await client.send("plain");
    await expect(client.invoke("plain")).rejects.toThrow("An unexpected error");
    await expect(collect(client.stream("streamed"))).rejects.toThrow("while streaming");
    for (const where of ["send", "feed", "channel"]) await expect(client.invoke("elsewhere", where)).rejects.toThrow();
    failing.open();
    // Only the call that asked for no answer has not been logged yet.
    await expect.poll(() => app.logger.loud().at(-1).err.message).toBe("No such row.");
    await Promise.all([feed.close(), channel.close()]);
  });
});
