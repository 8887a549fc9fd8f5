import { once } from "node:events";
import { request } from "node:http";
import { createConnection } from "node:net";
import { pipeline } from "node:stream/promises";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { connect } from "../support/clients.js";
import { range } from "../support/inbox.js";
import { startServerProcess } from "../support/processes.js";
import { SLOW } from "../support/tags.js";
import { call, openHub, openPolling, openSocket, RS, record } from "../support/wire.js";

// Each test pushes at one default limit of a server that has 96 MB of heap.
let server;
beforeAll(async () => {
  server = await startServerProcess({ flags: ["--max-old-space-size=96"], onDone() {} });
});
afterAll(() => server.stop());
afterEach(async () => {
  expect((await fetch(`${server.url}/negotiate`, { method: "POST" })).status).toBe(200);
});

const MB = 1024 * 1024;

/** Offers 200 MB, and tells how much the server took before it stopped reading. */
async function offerUntilPaused(peer, text) {
  const other = await connect(server.url);
  let offered = 0;
  for (let idleRounds = 0; offered < 200 * MB && idleRounds < 30; ) {
    if (peer.socket.bufferedAmount > 0) idleRounds++;
    else {
      idleRounds = 0;
      peer.socket.send(text);
      offered += text.length;
    }
    await other.invoke("nothing");
  }
  peer.socket.terminate();
  return offered;
}

test("an endless message, by POST", async () => {
  const peer = await (await openPolling(server.url)).shakeHands();
  const post = request(peer.address, { method: "POST", agent: false });
  const sending = pipeline(Array(120).fill(Buffer.alloc(MB, "x")), post);
  const [poll] = await Promise.all([peer.poll(), sending, once(post, "response")]);
  expect(await poll.text()).toContain("maxMessageBytes");
});

test("an oversized frame", async () => {
  const peer = await openHub(server.url);
  peer.socket.send(Buffer.alloc(17 * MB));
  expect((await peer.closed).reason).toContain("maxFrameBytes");
});

test("a full frame of tiny messages is fine", SLOW, async () => {
  const peer = await openHub(server.url);
  peer.socket.send(record(call(undefined, "nothing")).repeat(300_000) + record(call("last", "add", 1, 2)));
  expect(await peer.messages.next()).toMatchObject({ result: 3 });
});

test("half a million levels of nesting", async () => {
  const peer = await openHub(server.url);
  peer.socket.send(`{"type":1,"target":"echo","arguments":${"[".repeat(500_000)}${"]".repeat(500_000)}}${RS}`);
  expect((await peer.messages.next()).error).toContain("maxDepth");
});

test("MessagePack arrays that each claim 16 million items", async () => {
  const peer = await openSocket(server.url);
  peer.send({ protocol: "messagepack", version: 1 });
  peer.socket.send(Buffer.from(`7d${"dd00ffffff".repeat(25)}`, "hex"));
  expect((await peer.frames.take(2))[1].toString()).toContain("claims more");
});

test.each([
  ["small", record(call(undefined, "hang")).repeat(20_000)],
  ["large", record(call(undefined, "hang", "x".repeat(900_000)))],
])("%s calls behind one that hangs", async (_size, text) => {
  expect(await offerUntilPaused(await openHub(server.url), text)).toBeLessThan(100 * MB);
});

test("an upload that nobody reads", async () => {
  const peer = await openHub(server.url);
  peer.send({ ...call("1", "ignore"), streamIds: ["s"] });
  expect(await offerUntilPaused(peer, record({ type: 2, invocationId: "s", item: {} }).repeat(20_000))).toBeLessThan(
    100 * MB,
  );
});

test("20,000 streams and 20,000 groups", SLOW, async () => {
  const peer = await openHub(server.url);
  peer.send(...range(20_000).map((n) => ({ ...call(`${n}`, "forever"), type: 4 })), call("id", "whoAmI"));
  const answers = await peer.messages.take(20_001);
  expect(answers.filter(({ error }) => error?.includes("maxStreams"))).toHaveLength(19_900);
  const [id] = answers.find(({ result }) => result).result;
  peer.send(...range(20_000).map((n) => call(`g${n}`, "join", id, `${n}`)));
  expect((await peer.messages.take(20_000)).filter(({ error }) => error?.includes("maxGroups"))).toHaveLength(19_000);
});

test("more negotiations and connections than allowed", SLOW, async () => {
  const options = { maxConnections: 2, disconnectTimeoutMs: 600_000 };
  const crowded = await startServerProcess({ flags: ["--max-old-space-size=96"], options });
  const socket = createConnection(crowded.port, "127.0.0.1");
  for (const _ of range(40)) {
    socket.write("POST /hub/negotiate HTTP/1.1\r\nHost: x\r\nContent-Length: 0\r\n\r\n".repeat(500));
    for (let text = ""; text.split("HTTP/1.1 200").length <= 500; ) text += await once(socket, "data");
  }
  socket.destroy();
  await expect(connect(crowded.url)).rejects.toThrow("maxNegotiations");
  await Promise.all([openHub(crowded.url), openHub(crowded.url)]);
  await expect(openSocket(crowded.url)).rejects.toThrow("503");
  await expect(connect(crowded.url)).rejects.toThrow("maxConnections");
});

test("open streams and uploads do not keep what their messages held", SLOW, async () => {
  const peer = await openHub(server.url);
  // Each of these takes about 20 MB of heap while it is parsed.
  const padded = { extra: Array(330_000).fill({}) };
  for (const n of range(20)) {
    peer.send({ ...call(`${n}`, "watch", padded), type: 4, streamIds: [`upload ${n}`] });
    expect(await peer.messages.next()).toMatchObject({ item: "started" });
  }
});
