import { once } from "node:events";
import { connect, constants } from "node:http2";
import { text } from "node:stream/consumers";
import { EventChannel, sendEvents } from "hubwire/sse";
import { expect, onTestFinished, test } from "vitest";
import { certificate, serveHttp2 } from "../support/http2.js";
import { latch } from "../support/inbox.js";
import { SLOW } from "../support/tags.js";
import { HANDSHAKE } from "../support/wire.js";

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
