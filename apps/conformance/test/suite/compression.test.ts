import { createHook } from "node:async_hooks";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { constants, deflateRawSync } from "node:zlib";
import { Hub, method } from "hubwire";
import { mapClassic } from "hubwire/classic";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { z } from "zod";
import { connect, PAIRS } from "../support/clients.js";
import { Inbox, latch, range } from "../support/inbox.js";
import { createHubs, serve } from "../support/server.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { TestHub } from "../support/test-hub.js";
import { call, openHub, openSocket, record } from "../support/wire.js";

const compression = true;
const AGREED = "permessage-deflate; server_no_context_takeover; client_no_context_takeover";
const SMALL = "client_max_window_bits=10";
const ROWS = range(200).map((id) => ({ id, symbol: `Ünï${id % 17}`, price: (id * 7919) % 1000, open: id % 3 === 0 }));

/** A hub's client, with the TCP socket under it. */
async function openCounted(url, options) {
  let tcp;
  const finishRequest = (request) => request.on("socket", (socket) => (tcp = socket)).end();
  const peer = await openHub(url, { ...options, finishRequest });
  /** The next message, and its size on the wire. */
  async function weigh(send) {
    const before = tcp.bytesRead;
    await send();
    return [await peer.messages.next(), tcp.bytesRead - before];
  }
  return { ...peer, tcp, weigh };
}

/** A client's frame, masked with zeros. */
function frame(firstByte, payload) {
  const size = payload.length < 126 ? [0x80 | payload.length] : [0x80 | 126, payload.length >> 8, payload.length];
  return Buffer.concat([Buffer.from([firstByte, ...size, 0, 0, 0, 0]), payload]);
}
const deflated = (data) => deflateRawSync(data, { finishFlush: constants.Z_SYNC_FLUSH }).subarray(0, -4);
const finalBlocks = (parts) => Buffer.concat([...parts.map((part) => deflateRawSync(part)), Buffer.of(0)]);

/** The zlib streams that this process makes from now on. */
function watchZlib() {
  const made = [];
  const hook = createHook({
    init: (_id, type, _trigger, resource) => type === "ZLIB" && made.push(new WeakRef(resource)),
  });
  hook.enable();
  onTestFinished(() => hook.disable());
  return made;
}

describe("negotiation", () => {
  async function answerTo(url, offer) {
    const headers = { "Sec-WebSocket-Extensions": offer };
    const socket = new WebSocket(url.replace("http", "ws"), { headers, perMessageDeflate: false }).on(
      "error",
      () => {},
    );
    const [response] = await once(socket, "upgrade");
    socket.terminate();
    return response.headers["sec-websocket-extensions"];
  }

  test("is off by default", async () => {
    expect(await answerTo((await serve()).url, "permessage-deflate")).toBeUndefined();
  });

  test.each([
    ["permessage-deflate", AGREED],
    ["permessage-deflate; client_max_window_bits", AGREED],
    ['x-other, permessage-deflate; client_max_window_bits="10"; server_no_context_takeover', `${AGREED}; ${SMALL}`],
    [`permessage-deflate; ${SMALL}; server_max_window_bits=15`, `${AGREED}; ${SMALL}; server_max_window_bits=15`],
    ["permessage-deflate; server_max_window_bits=15", `${AGREED}; server_max_window_bits=15`],
    ["permessage-deflate; server_max_window_bits=10, permessage-deflate", AGREED],
    ["permessage-deflate; server_max_window_bits=10", undefined],
    ["permessage-deflate; unknown", undefined],
    ["permessage-deflate; client_max_window_bits; client_max_window_bits=10", undefined],
    [";;=,", undefined],
  ])("answers %s", async (offer, answer) => {
    expect(await answerTo((await serve(TestHub, { compression })).url, offer)).toBe(answer);
  });

  test("hubs on one classic path must agree on it, so that none is compressed against its wish", () => {
    class Secrets extends Hub {}
    const hubs = createHubs({ compression });
    const handles = [hubs.map("/hub", TestHub), hubs.map("/secrets", Secrets, { compression: false })];
    expect(() => mapClassic(hubs, "/signalr", handles)).toThrow("compression");
  });
});

describe("output", () => {
  test.each(PAIRS)("Microsoft's client gets all sizes back whole over $name", async (pair) => {
    const client = await (await serve(TestHub, { compression })).connect(pair);
    for (const value of ["", "é", ROWS, "x".repeat(900_000), randomBytes(400_000).toString("base64")]) {
      expect(await client.invoke("echo", value)).toEqual(value);
    }
  });

  test("JSON takes under a third of its bytes, and only for clients that offer it", async () => {
    const { url, hub } = await serve(TestHub, { compression });
    const [small, plain] = [await openCounted(url), await openCounted(url, { perMessageDeflate: false })];
    const weights = [small.weigh(() => {}), plain.weigh(() => hub.clients.all.send("message", ROWS))];
    const [[first, compressedBytes], [second, plainBytes]] = await Promise.all(weights);
    expect([first.arguments, second.arguments]).toEqual([[ROWS], [ROWS]]);
    expect(plainBytes).toBeGreaterThan(10_000);
    expect(compressedBytes).toBeLessThan(plainBytes / 3);
  });

  test("a small frame is sent as it is", async () => {
    const peer = await openCounted((await serve(TestHub, { compression })).url);
    const [answer, bytes] = await peer.weigh(() => peer.send(call("1", "echo", "x".repeat(900))));
    expect(bytes).toBe(4 + record(answer).length);
  });

  test.each([2000, 300_000])("%i bytes that do not shrink arrive whole", async (size) => {
    const data = randomBytes(size);
    const onConnected = (connection) => connection.send(data);
    const app = await serve((hubs) => hubs.mapConnection("/hub", { onConnected }), { compression });
    expect(data.equals(await (await openSocket(app.url)).frames.next())).toBe(true);
  });

  test("a classic client gets it too", async () => {
    const mapBoth = (hubs) =>
      mapClassic(hubs, "/echo", hubs.mapConnection("/hub", { onData: (to, data) => to.send(`${data}`) }));
    const base = `${(await serve(mapBoth, { compression })).origin}/echo`;
    const { ConnectionToken } = await (await fetch(`${base}/negotiate?clientProtocol=1.5`)).json();
    const query = new URLSearchParams({
      transport: "webSockets",
      clientProtocol: "1.5",
      connectionToken: ConnectionToken,
    });
    const { socket, frames } = await openSocket(`${base}/connect?${query}`);
    await frames.next();
    socket.send("x".repeat(5000));
    expect([socket.extensions, JSON.parse(await frames.next()).M]).toEqual(["permessage-deflate", ["x".repeat(5000)]]);
    await fetch(`${base}/abort?${query}`, { method: "POST" });
  });

  test("a stateful client resumes with it, and misses nothing", async () => {
    const app = await serve(TestHub, { compression });
    const link = await unreliableLink(new URL(app.url).port);
    const configure = (builder) => builder.withStatefulReconnect();
    const client = await connect(`http://127.0.0.1:${link.port}/hub`, { configure });
    for (const n of range(6)) {
      const echoed = client.invoke("echo", [n, ROWS]);
      link.cut();
      expect(await echoed).toEqual([n, ROWS]);
    }
    await client.stop();
    await expect.poll(() => app.stats().connections).toBe(0);
    expect(app.logger.loud()).toEqual([]);
  });

  test.runIf(process.env.TOPOLOGY === "single")("a broadcast is compressed once, and no zlib state stays", async () => {
    const { url, hub } = await serve(TestHub, { compression });
    const made = watchZlib();
    const peers = await Promise.all(range(20).map(() => openHub(url)));
    const broadcast = () =>
      Promise.all([hub.clients.all.send("message", ROWS), ...peers.map((peer) => peer.messages.next())]);
    for (const peer of peers) peer.send(call("1", "echo", ROWS));
    await Promise.all(peers.map((peer) => peer.messages.next()));
    const before = made.length;
    await broadcast();
    expect(made.length - before).toBe(1);

    const { connections } = await hub.clients.all.list();
    const tellEach = () => connections.map(({ connectionId: id }) => hub.clients.client(id).send("message", id));
    await Promise.all([...tellEach(), hub.clients.all.send("message", ROWS), ...tellEach()]);
    await Promise.all(peers.map((peer) => peer.messages.take(3)));
    expect(made.length - before).toBe(2);

    setFlagsFromString("--expose-gc");
    const collectGarbage = runInNewContext("gc");
    function alive() {
      collectGarbage();
      return made.filter((stream) => stream.deref()).length;
    }
    // The clients are in this process too, and ws keeps one stream for each direction.
    await expect.poll(alive).toBe(2 * peers.length);
  });
});

describe("input", () => {
  test("a compressed message may come in fragments, with a ping between them", async () => {
    const peer = await openCounted((await serve(TestHub, { compression })).url);
    const message = deflated(record(call("1", "echo", ROWS)));
    peer.tcp.write(frame(0x41, message.subarray(0, 200)));
    peer.tcp.write(frame(0x89, Buffer.alloc(0)));
    peer.tcp.write(frame(0x80, message.subarray(200)));
    expect((await peer.messages.next()).result).toEqual(ROWS);
  });

  test.each([
    ["inflates past maxFrameBytes", deflated(Buffer.alloc(50_000_000, " ")), 1009, "maxFrameBytes"],
    ["is damaged", Buffer.from([0xff, 0xff, 0xff]), 1007, "damaged"],
    ["is damaged behind a final block", Buffer.concat([deflateRawSync("{"), Buffer.of(0xff)]), 1007, "damaged"],
    ["has a final block for each byte", finalBlocks(range(100).map(() => " ")), 1007, "64 final blocks"],
    [
      "passes the limit in its second part",
      finalBlocks([" ".repeat(60_000), " ".repeat(60_000)]),
      1009,
      "maxFrameBytes",
    ],
    ["is not UTF-8", deflated(Buffer.from([0xc3, 0x28])), 1007, "UTF-8"],
  ])("a frame that %s closes its connection only", async (_what, payload, code, cause) => {
    const app = await serve(TestHub, { compression, maxFrameBytes: 100_000 });
    const [peer, other] = [await openCounted(app.url), await app.connect()];
    peer.tcp.write(frame(0xc1, payload));
    expect(await peer.closed).toEqual({ code, reason: expect.stringContaining(cause) });
    expect(app.logger.loud()).toMatchObject([{ reason: expect.stringContaining(cause) }]);
    expect(await other.invoke("add", 1, 2)).toBe(3);
  });

  test("a message may end in a final block, and a reason for closing must be UTF-8", async () => {
    const peer = await openCounted((await serve(TestHub, { compression })).url);
    peer.tcp.write(frame(0xc1, Buffer.concat([deflateRawSync(record(call("1", "add", 1, 2))), Buffer.from([0])])));
    expect((await peer.messages.next()).result).toBe(3);
    const answer = once(peer.tcp, "data");
    peer.tcp.write(frame(0x88, Buffer.from([0x03, 0xe8, 0xc3, 0x28])));
    expect([...(await answer)[0]]).toEqual([0x88, 2, 0x03, 0xef]);
  });

  test("a message may go on behind a final block, and refer back to it", async () => {
    const peer = await openCounted((await serve(TestHub, { compression })).url);
    const text = randomBytes(300).toString("hex");
    const whole = record(call("1", "echo", text + text));
    const [first, second] = [whole.slice(0, 700), whole.slice(700)];
    const rest = deflateRawSync(second, { dictionary: Buffer.from(first), finishFlush: constants.Z_SYNC_FLUSH });
    expect(rest.length).toBeLessThan(100);
    peer.tcp.write(frame(0xc1, Buffer.concat([deflateRawSync(first), deflateRawSync(""), rest.subarray(0, -4)])));
    expect((await peer.messages.next()).result).toBe(text + text);
    peer.tcp.write(
      frame(
        0xc1,
        finalBlocks(
          record(call("2", "echo", "x".repeat(900)))
            .padStart(1024)
            .match(/.{16}/gs),
        ),
      ),
    );
    expect((await peer.messages.next()).result).toHaveLength(900);
  });

  test("maxMessageBytes counts inflated bytes", async () => {
    const peer = await openHub((await serve(TestHub, { compression, maxMessageBytes: 5000 })).url);
    peer.send(call("1", "echo", "x".repeat(6000)));
    expect(await peer.messages.next()).toMatchObject({ type: 7, error: expect.stringContaining("maxMessageBytes") });
  });

  async function floodBehindSlowCall(count, options) {
    const [gate, taken] = [latch(), new Inbox()];
    class SlowHub extends Hub {
      static methods = { take: method(z.int(), z.string()) };
      take(n) {
        taken.push(n);
        return gate;
      }
    }
    const app = await serve(SlowHub, { compression, ...options });
    const [[socket], peer] = await Promise.all([once(app.server, "connection"), openCounted(app.url)]);
    const made = watchZlib();
    const frames = range(count).map((n) =>
      frame(0xc1, deflated(record(call(undefined, "take", n, "x".repeat(500_000))))),
    );
    made.length = 0;
    return { app, peer, made, gate, taken, frames, socket };
  }

  test("input stays compressed while calls wait their turn, and none is lost", async () => {
    const { app, peer, made, gate, taken, frames } = await floodBehindSlowCall(80);
    peer.tcp.write(Buffer.concat(frames));
    // One call runs, and three fill maxQueuedBytes.
    await expect.poll(() => made.length).toBe(4);
    await openHub(app.url, { perMessageDeflate: false });
    expect(made.length).toBe(4);
    gate.open();
    expect(await taken.take(80)).toEqual(range(80));
  });

  test("a client that sends and leaves has its calls run", async () => {
    const { app, peer, gate, taken, frames } = await floodBehindSlowCall(20);
    peer.tcp.write(Buffer.concat([...frames, frame(0x88, Buffer.from([0x03, 0xe8]))]));
    await peer.closed;
    gate.open();
    expect(await taken.take(20)).toEqual(range(20));
    expect(app.logger.loud()).toEqual([]);
  });

  test.runIf(process.env.TOPOLOGY === "single")("calls that a lost socket has buffered still run", async () => {
    const { app, peer, made, gate, taken, frames, socket } = await floodBehindSlowCall(12);
    const readBefore = socket.bytesRead;
    peer.tcp.write(Buffer.concat(frames.slice(0, 4)));
    await expect.poll(() => made.length).toBe(4);
    peer.tcp.write(Buffer.concat(frames.slice(4)));
    await expect.poll(() => socket.bytesRead - readBefore).toBe(Buffer.concat(frames).length);
    socket.destroy();
    await expect.poll(() => made.length).toBe(12);
    gate.open();
    expect(await taken.take(12)).toEqual(range(12));
    expect(app.logger.loud()).toEqual([]);
  });

  test("what a leaving client has left unread is bounded by maxFrameBytes", async () => {
    const { app, peer, gate, frames } = await floodBehindSlowCall(20, { maxFrameBytes: 2_000_000 });
    peer.tcp.write(Buffer.concat([...frames, frame(0x88, Buffer.from([0x03, 0xe8]))]));
    await expect
      .poll(() => app.logger.loud())
      .toMatchObject([{ reason: expect.stringMatching(/left.*maxFrameBytes/) }]);
    gate.open();
  });
});
