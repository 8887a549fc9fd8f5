import { Hub, method } from "hubwire";
import { expect, test } from "vitest";
import { connect, TRANSPORTS, watch } from "../support/clients.js";
import { Inbox, latch, range } from "../support/inbox.js";
import { startServerProcess } from "../support/processes.js";
import { createHubs, serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { call, negotiate, openHub, openPolling, openSocket } from "../support/wire.js";

test.each(TRANSPORTS)("close lets a $transport call end, refuses newcomers, and awaits the hooks", async (pair) => {
  const [started, finish] = [latch(), latch()];
  const events = [];
  class Working extends Hub {
    static methods = { work: method() };
    work() {
      started.open();
      return finish;
    }
    async onDisconnected() {
      await new Promise(setImmediate);
      events.push("hook");
    }
  }
  const app = await serve(Working);
  const client = await app.connect({ ...pair, configure: (builder) => builder.withAutomaticReconnect([60_000]) });
  const reconnecting = new Promise((resolve) => client.onreconnecting(resolve));
  const result = client.invoke("work");
  await started;
  const closed = app.hubs.close().then(() => events.push("closed"));
  await expect(app.connect(pair)).rejects.toThrow("shutting down");
  await expect(openSocket(app.url)).rejects.toThrow("503");
  finish.open("done");
  expect(await result).toBe("done");
  await Promise.all([reconnecting, closed]);
  expect(events).toEqual(["hook", "closed"]);
  expect((await fetch(app.origin)).status).toBe(404);
});

test("close spreads its clients over drainMs, and serves the later ones meanwhile", async () => {
  const app = await serve();
  const peers = [];
  for (const _ of range(2)) peers.push(await openHub(app.url));
  expect(app.hubs.stats().draining).toBe(false);
  const closing = app.hubs.close({ drainMs: 2000 });
  expect(app.hubs.stats().draining).toBe(true);
  expect(await peers[0].messages.next()).toEqual({ type: 7, allowReconnect: true });
  peers[1].send(call("1", "add", 1, 2));
  expect(await peers[1].messages.take(2)).toMatchObject([{ result: 3 }, { type: 7 }]);
  await closing;
});

test("a client whose handshake is overtaken by close fails to start, with no rejection left unhandled", async () => {
  const [posted, closed] = [latch(), latch()];
  const app = await serve(undefined, {
    async authenticate(req) {
      if (req.method !== "POST" || !req.url.includes("id=")) return;
      posted.open();
      await closed;
    },
  });
  const bare = await openSocket(app.url);
  const starting = app.connect(TRANSPORTS[1]);
  await posted;
  await Promise.all([app.hubs.close(), bare.closed]);
  closed.open();
  await expect(starting).rejects.toThrow("404");
  expect(bare.frames.items).toEqual([]);
});

test("a polling client whose negotiation is overtaken by close fails to start, rather than hanging", async () => {
  let closing;
  const app = await serve(undefined, {
    async authenticate(req) {
      if (req.method === "GET") closing ??= app.hubs.close();
      await new Promise(setImmediate);
    },
  });
  await expect(app.connect(TRANSPORTS[2])).rejects.toThrow(/404|Cannot send/);
  await closing;
});

test("a server of its own answers the requests under way before it closes", async () => {
  const [arrived, stopped] = [latch(), latch()];
  const hubs = createHubs({
    async authenticate() {
      arrived.open();
      await stopped;
    },
  });
  hubs.map("/hub", TestHub);
  const server = await hubs.listen(0, "127.0.0.1");
  const answer = fetch(`http://127.0.0.1:${server.address().port}/hub/negotiate`, { method: "POST" });
  await arrived;
  const closing = hubs.close();
  await expect.poll(() => server.listening).toBe(false);
  stopped.open();
  expect((await answer).status).toBe(503);
  await closing;
});

test("the process exits by itself, despite a pending poll, a hung call and a peer that never answers", async () => {
  const server = await startServerProcess({ options: { shutdownTimeoutMs: 200 } });
  const poll = (await (await openPolling(server.url)).shakeHands()).poll();
  const streaming = await connect(server.url, TRANSPORTS[1]);
  await watch(streaming.stream("forever")).next();
  await negotiate(server.url);
  const deaf = await openHub(server.url);
  const questions = new Inbox();
  streaming.on("question", () => new Promise(() => questions.push("asked")));
  deaf.send(call("1", "ask", streaming.connectionId, "?"), call("2", "hang"));
  await questions.next();
  deaf.socket.pause();
  expect(await server.stop("SIGTERM")).toBe(0);
  expect(await (await poll).text()).toContain('"allowReconnect":true');
});
