import { createServer } from "node:http";
import * as signalR from "@microsoft/signalr";
import { accessToken, Hub, HubError, method } from "hubwire";
import { hubErrorOf, statusOf, submit } from "hubwire/client";
import * as signalr8 from "signalr8";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { z } from "zod";
import { buildClient, PAIRS, TRANSPORTS } from "../support/clients.js";
import { Inbox, latch } from "../support/inbox.js";
import { buildPatient, connectPatiently } from "../support/patient.js";
import { listen, serve } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { TestHub } from "../support/test-hub.js";

/** Gets each state that the store shows, without repeats. */
function statesOf(store) {
  const states = new Inbox();
  let last;
  const note = ({ state }) => {
    if (state !== last) states.push(state);
    last = state;
  };
  onTestFinished(store.subscribe(note));
  return states;
}

async function serveBehindLink(hubClass = TestHub, options = {}) {
  const app = await serve(hubClass, { resumeTimeoutMs: 30_000, disconnectTimeoutMs: 3000, ...options });
  const link = await unreliableLink(new URL(app.url).port);
  onTestFinished(() => app.hub.clients.all.disconnect());
  return { app, link, url: `http://127.0.0.1:${link.port}/hub` };
}

/** `onConnected` runs the script's next step, if there is one. */
function hubWith(script) {
  return class Arrivals extends Hub {
    static methods = { echo: method(z.string(), z.uuid()) };
    onConnected() {
      return script.shift()?.(this);
    }
    echo(text) {
      return text;
    }
  };
}
const failNow = () => Promise.reject(new Error("The database timed out."));
const failLater = () => new Promise((resolve) => setTimeout(resolve, 30)).then(failNow);

describe("statusOf", () => {
  test("follows a plain connection from start to close", async () => {
    const app = await serve();
    const client = buildClient(app.url, { configure: (builder) => builder.withAutomaticReconnect([10]) });
    const status = statusOf(client);
    const states = statesOf(status);
    expect(status.get()).toEqual({ state: "closed" });
    await client.start();
    expect(status.get()).toEqual({ state: "online" });
    await app.hub.clients.all.disconnect({ allowReconnect: true });
    expect(await states.take(4)).toEqual(["connecting", "online", "offline", "online"]);
    await app.hub.clients.all.disconnect({ reason: "Banned" });
    expect([await states.next(), status.get().error.message]).toEqual(["closed", expect.stringContaining("Banned")]);
    await client.start();
    await client.stop();
    expect(status.get()).toEqual({ state: "closed" });
  });

  test("shows why a start has failed, also one that was under way before", async () => {
    const url = await listen(createServer((_req, res) => res.writeHead(503).end()));
    const [seen, unseen] = [buildClient(url), buildClient(url)];
    statusOf(seen);
    const starts = [seen, unseen].map((client) => client.start().catch(() => {}));
    expect(statusOf(unseen).get()).toEqual({ state: "connecting" });
    await Promise.all(starts);
    expect(statusOf(seen).get()).toMatchObject({ state: "closed", error: { message: expect.stringContaining("503") } });
    await expect.poll(() => statusOf(unseen).get().state).toBe("closed");
  });

  test.each([signalR, signalr8])(
    "shows an outage that stayConnected resumes from, on client $VERSION",
    async (library) => {
      const { app, link, url } = await serveBehindLink();
      const client = await connectPatiently(url, { library });
      const [states, { connectionId }] = [statesOf(statusOf(client)), client];
      link.block();
      expect(await states.next()).toBe("offline");
      await app.hub.clients.all.send("message", "While away");
      link.heal();
      expect([await states.next(), await client.inbox.next()]).toEqual(["online", "While away"]);
      expect(client.connectionId).toBe(connectionId);
    },
  );

  test("with keepStarted, it awaits its own stop before it starts again", async () => {
    const client = buildClient((await serve()).url, { transport: "LongPolling" });
    const kept = statusOf(client, { keepStarted: true });
    expect(kept.get()).toEqual({ state: "connecting" });
    const leave = kept.subscribe(() => {});
    await expect.poll(() => client.state).toBe("Connected");
    const stopping = latch();
    statusOf(client).subscribe(({ state }) => state === "closed" && stopping.open(client.state));
    leave();
    expect(await stopping).toBe("Disconnecting");
    expect(await statesOf(kept).until("online")).not.toContain("closed");
  });

  test("with keepStarted, it stops only what it has started", async () => {
    const { url } = await serve();
    const [given, restarted, own] = [buildClient(url), buildClient(url), buildClient(url)];
    await given.start();
    const leaves = [given, restarted, own].map((client) => statusOf(client, { keepStarted: true }).subscribe(() => {}));
    await expect.poll(() => [restarted.state, own.state]).toEqual(["Connected", "Connected"]);
    await restarted.stop();
    await restarted.start();
    for (const leave of leaves) leave();
    await own.closed;
    expect([given.state, restarted.state]).toEqual(["Connected", "Connected"]);
  });
});

describe.each([signalR, signalr8])("retryStart, on client $VERSION", (library) => {
  test("starts once the server is there, and sends what was submitted meanwhile", async () => {
    const { link, url } = await serveBehindLink(hubWith([]));
    link.block();
    const client = buildPatient(url, { library, retryStart: true });
    const [started, answer] = [client.start(), submit(client, "echo", ["early"])];
    await expect.poll(statusOf(client).get).toMatchObject({ state: "connecting", error: expect.any(Error) });
    expect(client.state).toBe("Connecting");
    await expect(client.start()).rejects.toThrow("'Disconnected' state");
    link.heal();
    await started;
    expect([await answer, statusOf(client).get(), client.events.items]).toEqual(["early", { state: "online" }, []]);
  });

  test("stop() ends the tries, and a later start works", async () => {
    const { link, url } = await serveBehindLink();
    link.block();
    const client = buildPatient(url, { library, retryStart: true });
    const refused = expect(client.start()).rejects.toThrow();
    await expect.poll(() => statusOf(client).get().error).toBeDefined();
    await client.stop();
    await refused;
    expect([client.state, statusOf(client).get()]).toEqual(["Disconnected", { state: "closed" }]);
    link.heal();
    await client.start();
  });

  test("a fresh token cures a 401, and one that does not closes the connection, in a reconnect too", SLOW, async () => {
    class Private extends Hub {
      static authorize = (user) => user.sub === "ann";
    }
    const { hub, url } = await serve(Private);
    let [tokens, lasting] = [[""], "ann"];
    const client = buildPatient(url, {
      library,
      retryStart: true,
      accessTokenFactory: () => tokens.shift() ?? lasting,
    });
    await client.start();
    lasting = "";
    const closed = new Promise((resolve) => client.onclose(resolve));
    await hub.clients.all.disconnect({ allowReconnect: true });
    expect((await closed).statusCode).toBe(401);
    expect(statusOf(client).get()).toEqual({ state: "closed", error: await closed });

    tokens = ["bob", "bob", "ann"];
    await expect(client.start()).rejects.toMatchObject({ statusCode: 403 });
    expect([statusOf(client).get().error.statusCode, tokens]).toEqual([403, ["ann"]]);
  });
});

describe("retryStart", () => {
  test("sits out a check that throws for a moment during a reconnect", async () => {
    let failures = 0;
    const authenticate = () => (failures-- > 0 ? failNow() : undefined);
    const { hub, url } = await serve(TestHub, { authenticate });
    const client = await connectPatiently(url, { retryStart: true });
    failures = 3;
    await hub.clients.all.disconnect({ allowReconnect: true });
    expect(await client.events.take(2)).toEqual(["offline", "online anew"]);
  });

  test.each(TRANSPORTS)("keeps to what a disconnect during the start allows, over $name", async (pair) => {
    const disconnect = (allowReconnect) => (hub) =>
      void hub.clients.caller.disconnect({ reason: "Go", allowReconnect });
    const script = [disconnect(true), disconnect(false), failNow];
    const client = buildPatient((await serve(hubWith(script))).url, { ...pair, retryStart: true });
    await client.start().catch(() => {});
    await expect.poll(() => [script.length, client.state]).toEqual([1, "Disconnected"]);
    expect(statusOf(client).get().error.message).toContain("Go");
  });
});

test.each([1, 2])(
  "stayConnected answers a 401 for its first poll with one fresh token (%i refusals)",
  async (count) => {
    let refusals = count;
    const authenticate = (req) => (req.method === "GET" && refusals-- > 0 ? failNow() : { sub: "ann" });
    const { url } = await serve(TestHub, { authenticate, disconnectTimeoutMs: 2000 });
    const client = buildPatient(url, { transport: "LongPolling", accessTokenFactory: () => "ann" });
    await client.start().catch(() => {});
    expect(client.state).toBe(count === 1 ? "Connected" : "Disconnected");
  },
);

describe("when onConnected fails, stayConnected", () => {
  test.each(PAIRS)("reconnects as after any loss, over $name", SLOW, async (pair) => {
    const busy = () => Promise.reject(new HubError("Busy", { retryAfterMs: 1 }));
    const script = [undefined, failNow, failLater, busy];
    const { hub, url } = await serve(hubWith(script));
    const client = await connectPatiently(url, pair);
    const [closes, states] = [[], statesOf(statusOf(client))];
    client.onclose((error) => closes.push(error));
    await submit(client, "echo", ["before"]);
    await hub.clients.all.disconnect({ allowReconnect: true });
    await client.reconnecting.next();
    expect(await submit(client, "echo", ["after"])).toBe("after");
    expect([script, closes, client.state]).toEqual([[], [], "Connected"]);
    expect(client.reconnected.items.length).toBe(client.reconnecting.items.length + 1);
    expect(client.reconnected.items.at(-1)).toBe(client.connectionId);
    expect(states.items).not.toContain("closed");
  });

  test.each(TRANSPORTS)("stays closed if the hub has turned the user away, over $name", async (pair) => {
    for (const refuse of [() => Promise.reject(new HubError("Not you")), ({ context }) => context.abort()]) {
      const script = [refuse, failNow];
      const client = buildPatient((await serve(hubWith(script))).url, { ...pair, retryStart: true });
      await client.start().catch(() => {});
      await expect.poll(() => client.state).toBe("Disconnected");
      expect([script.length, hubErrorOf(statusOf(client).get().error)?.message]).toEqual([
        1,
        refuse.length ? undefined : "Not you",
      ]);
    }
  });

  test("keeps the calls that are submitted while a long poll's DELETE is on its way", async () => {
    const [failing, httpClient] = [latch(), new signalR.DefaultHttpClient(signalR.NullLogger.instance)];
    const { url } = await serve(hubWith([() => failing.then(failNow)]));
    const [answer, send] = [latch(), httpClient.send.bind(httpClient)];
    httpClient.send = async (request) => {
      if (request.method !== "DELETE") return send(request);
      answer.open(submit(client, "echo", ["late"]).catch((error) => error));
      await new Promise((resolve) => setTimeout(resolve, 20));
      return send(request);
    };
    const client = await connectPatiently(url, { transport: "LongPolling", httpClient });
    failing.open();
    expect(await answer).toBe("late");
  });

  test("can be stopped while it waits to try again", async () => {
    const failing = latch();
    const client = await connectPatiently((await serve(hubWith([() => failing.then(failNow)]))).url);
    const closed = new Promise((resolve) => client.onclose(resolve));
    failing.open();
    await client.reconnecting.next();
    expect(client.state).toBe("Reconnecting");
    await expect(client.invoke("echo")).rejects.toThrow("is reconnecting");
    await client.stop();
    expect([await closed, client.state, statusOf(client).get()]).toEqual([
      undefined,
      "Disconnected",
      { state: "closed" },
    ]);
  });
});

test.each(["block", "silence"])(
  "stayConnected goes on refreshing after a refresh has fallen into a %s",
  async (fault) => {
    const authenticate = (req) => ({ sub: "ann", exp: Number(accessToken(req)) });
    const { link, url } = await serveBehindLink(TestHub, { authenticate, keepAliveMs: 200 });
    const refreshed = new Inbox();
    // The client's own next refresh is an hour away, so only a repetition can come in time.
    const accessTokenFactory = () => String(Date.now() / 1000 + 4000);
    const configure = (builder) => builder.withAuthenticationRefresh();
    const client = await connectPatiently(url, { accessTokenFactory, configure, serverTimeoutMs: 1500 });
    const { connectionId } = client;
    client.onAuthenticationRefreshed(refreshed.push);
    link[fault]();
    const failed = expect(client.refreshAuthentication()).rejects.toThrow();
    expect(await client.events.next()).toBe("offline");
    await failed;
    link.heal();
    await refreshed.next();
    expect(client.connectionId).toBe(connectionId);
  },
);

test("stayConnected gets a message that comes in one piece with the handshake of a reconnect", async () => {
  /** Emits the first two messages in one tick, as ws does when one read has brought both. */
  class Hasty extends WebSocket {
    #first = [];
    emit(event, ...args) {
      if (event !== "message" || this.#first.length === 2) return super.emit(event, ...args);
      if (this.#first.push(args) === 2) for (const each of this.#first) super.emit(event, ...each);
    }
  }
  const greet = (text) => (hub) => hub.clients.caller.send("message", text);
  const { hub, url } = await serve(hubWith([greet("first"), greet("again")]));
  const client = await connectPatiently(url, { WebSocket: Hasty });
  await hub.clients.all.disconnect({ allowReconnect: true });
  await client.reconnected.next();
  await hub.clients.all.send("message", "end");
  expect(await client.inbox.until("end")).toEqual(["first", "again"]);
});

test("the helpers take over a connection's methods once, also through a proxy", async () => {
  const client = buildClient((await serve(hubWith([]))).url);
  statusOf(client);
  const { start, invoke } = client;
  await client.start();
  await submit(client, "echo", ["a"]);
  statusOf(new Proxy(client, {}), { keepStarted: true });
  expect([client.start, client.invoke]).toEqual([start, invoke]);
});
