import { once } from "node:events";
import { Hub, HubError, method } from "hubwire";
import { feedOf, follow, keepOpen } from "hubwire/client";
import * as signalr6 from "signalr6";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { buildClient, connect, PAIRS } from "../support/clients.js";
import { followInto, publishAll, serveFeed } from "../support/feeds.js";
import { Inbox, latch, range } from "../support/inbox.js";
import { lossyHttpClient } from "../support/lossy-client.js";
import { serve } from "../support/server.js";

const configure = (builder) => builder.withAutomaticReconnect({ nextRetryDelayInMilliseconds: () => 10 });
const started = (inbox) => expect.poll(() => inbox.following.position).toBeDefined();

/** Each opening of `ticks` takes the next step of the script, and once those are used up it gives its number and stays open. */
async function serveScript(script = [], options = {}) {
  const counts = { opened: 0, open: 0 };
  class Scripted extends Hub {
    static methods = { ticks: method(z.string()), nothing: method() };
    async *ticks() {
      const step = script[counts.opened++];
      if (step instanceof Error) throw step;
      if (step) return yield* step;
      counts.open++;
      const closed = once(this.context.signal, "abort").then(() => counts.open--);
      yield counts.opened;
      await closed;
    }
    nothing() {}
  }
  return { ...(await serve(Scripted, options)), counts };
}

function keepInto(client, name = "ticks", args = ["a"], handlers = {}) {
  const inbox = new Inbox();
  const all = { onItem: inbox.push, onComplete: () => inbox.push("complete"), onError: inbox.push, ...handlers };
  const { stop } = keepOpen(client, name, args, all);
  onTestFinished(stop);
  return Object.assign(inbox, { stop });
}

describe("keepOpen", () => {
  test.each(PAIRS)("opens again after a reconnect, and ends at stop(), over $name", async (pair) => {
    const app = await serveScript();
    const inbox = keepInto(await app.connect({ ...pair, configure }));
    expect(await inbox.next()).toBe(1);
    await app.hub.clients.all.disconnect({ allowReconnect: true });
    expect(await inbox.next()).toBe(2);
    inbox.stop();
    await expect.poll(() => app.counts).toEqual({ opened: 2, open: 0 });
  });

  test("waits out any number of temporary failures, each for at least its retryAfterMs", async () => {
    const app = await serveScript([600, 0, 0, 0].map((retryAfterMs) => new HubError("Busy", { retryAfterMs })));
    const [client, began] = [await app.connect(), performance.now()];
    const inbox = keepInto(client);
    await expect.poll(() => app.counts.opened).toBeGreaterThan(1);
    expect(performance.now() - began).toBeGreaterThan(600);
    expect(await inbox.next()).toBe(5);
  });

  test("tries three more times after an unexpected exception", async () => {
    const app = await serveScript(range(4).map(() => new Error("A bug")));
    expect((await keepInto(await app.connect()).next()).message).toContain("on the server");
    expect(app.counts.opened).toBe(4);
  });

  test.each([
    ["a HubError", "ticks", ["a"], "No such room"],
    ["a bad argument", "ticks", [1], "Error binding arguments"],
    ["an unknown method", "tocks", [], "does not exist"],
    ["a method that is no stream", "nothing", [], "non-streaming"],
  ])("takes %s for final", async (_, name, args, text) => {
    const app = await serveScript([new HubError("No such room", { code: "noRoom" })], { maxCallsPerSecond: 1 });
    expect((await keepInto(await app.connect(), name, args).next()).message).toContain(text);
    expect(app.counts.opened).toBeLessThan(2);
  });

  test("leaves a stream closed that the hub has completed, also after a reconnect", async () => {
    const app = await serveScript([["only"]]);
    const client = await app.connect({ configure });
    expect(await keepInto(client).take(2)).toEqual(["only", "complete"]);
    const back = new Promise((resolve) => client.onreconnected(resolve));
    await Promise.all([app.hub.clients.all.disconnect({ allowReconnect: true }), back]);
    await client.invoke("nothing");
    expect(app.counts.opened).toBe(1);
  });

  test.each([false, true])(
    "opens again after a failed POST, and leaves no stream behind (it arrived: %s)",
    async (arrives) => {
      const [app, httpClient] = [await serveScript(), lossyHttpClient()];
      const client = await app.connect({ transport: "LongPolling", http: { httpClient } });
      httpClient.lose(/ticks/, { arrives });
      keepInto(client);
      await expect.poll(() => app.counts).toEqual({ opened: arrives ? 2 : 1, open: 1 });
    },
  );

  test("says so when a slow handler has missed items", async () => {
    const [app, slow, seen] = [await serveScript([range(3000)]), latch(), []];
    const client = await app.connect();
    const inbox = keepInto(client, "ticks", ["a"], { onItem: (n) => seen.push(n) && slow });
    await expect.poll(() => app.stats().connections === 1 && seen.length).toBe(1);
    await client.invoke("nothing");
    await client.invoke("nothing");
    slow.open();
    expect((await inbox.next()).message).toContain("later ones were missed");
    await expect.poll(() => seen).toEqual([...range(1001), 2]);
  });

  test("refuses at once what it could never send", () => {
    const client = buildClient("http://127.0.0.1:1/hub");
    expect(() => keepOpen({}, "ticks", [], { onItem() {} })).toThrow("must be a HubConnection");
    expect(() => keepOpen(client, "ticks", "a", { onItem() {} })).toThrow("an array of arguments");
    expect(() => keepOpen(client, "ticks", [1n], { onItem() {} })).toThrow("'ticks' cannot be sent");
    expect(() => keepOpen(client, "ticks", [new signalr6.Subject()], { onItem() {} })).toThrow(
      "cannot repeat an upload",
    );
    expect(() => keepOpen(client, "ticks", [], {})).toThrow("onItem");
  });
});

describe("follow", () => {
  test("gets past the server's call limit on the same connection", async () => {
    const app = await serveFeed({ hubOptions: { maxCallsPerSecond: 5 } });
    const client = await app.connect();
    const inboxes = range(8).map((n) => followInto(client, `t${n}`));
    await Promise.all(inboxes.map(started));
    expect(inboxes.flatMap(({ errors }) => errors.items)).toEqual([]);
  });

  test("takes the place of a stream that it has just cancelled, at the limit of streams", async () => {
    const app = await serveFeed({ hubOptions: { maxStreams: 1 } });
    const client = await app.connect();
    const first = followInto(client, "a");
    await started(first);
    first.following.stop();
    const second = followInto(client, "b");
    await started(second);
    expect(second.errors.items).toEqual([]);
  });

  test.each(PAIRS)("called while start is under way, it is open before the first call, over $name", async (pair) => {
    const client = buildClient((await serveFeed()).url, pair);
    const starting = client.start();
    const inbox = followInto(client, "t");
    await starting;
    await client.invoke("say", "t", "first");
    await started(inbox);
    await client.invoke("say", "t", "end");
    expect(await inbox.until("end")).toEqual(["first"]);
  });

  test("goes on although a handler of the application throws at a reconnect", async () => {
    const app = await serveFeed();
    const client = await app.connect({ configure });
    for (const event of ["onreconnecting", "onreconnected"]) client[event](() => JSON.parse("{"));
    const inbox = followInto(client, "t");
    await started(inbox);
    await app.hub.clients.all.disconnect({ allowReconnect: true });
    await app.feed.publish("t", "after");
    expect(await inbox.next()).toBe("after");
  });

  test("runs async handlers in order, and leaves with the store what a slow one cannot take", async () => {
    const app = await serveFeed({ keep: 5000 });
    const [client, slow, seen] = [await app.connect(), latch(), new Inbox()];
    const positions = await publishAll(app.feed, "t", range(3000));
    await app.feed.end("t");
    const onItem = (n) => (n === 0 ? slow : Promise.resolve()).then(() => seen.push(n));
    const opened = [];
    const stream = client.stream.bind(client);
    client.stream = (...call) => opened.push(call) && stream(...call);
    const following = follow(client, "answer", ["t"], { onItem, onGap: () => seen.push("gap"), onEnd: seen.push });
    const witness = new Inbox();
    follow(client, "answer", ["t"], { onItem() {}, onEnd: witness.push });
    await witness.next();
    expect(following.position).toBe(positions[0]);
    slow.open();
    expect(await seen.until("done")).toEqual(range(3000));
    expect(opened[2]).toEqual(["answer", "t", positions[1000]]);
  });

  test("works on client 6", async () => {
    const app = await serveFeed();
    const inbox = followInto(await connect(app.url, { library: signalr6, configure }), "t");
    await started(inbox);
    await app.hub.clients.all.disconnect({ allowReconnect: true });
    await publishAll(app.feed, "t", [1, 2]);
    expect(await inbox.take(2)).toEqual([1, 2]);
  });
});

describe("feedOf", () => {
  function listenTo(store) {
    onTestFinished(store.subscribe(() => {}));
    return expect.poll(store.get);
  }

  test("keeps the newest values, and tells of being live, of a gap and of the end", async () => {
    const app = await serveFeed({ keep: 5 });
    const client = await app.connect();
    const store = feedOf(client, "answer", ["t"], { maxItems: 3 });
    const [, , firstPosition] = await publishAll(app.feed, "t", range(5));
    await listenTo(store).toMatchObject({ items: [2, 3, 4], dropped: 2, firstPosition, isLive: true, hasGap: false });
    expect(store.get()).toBe(store.get());
    await client.stop();
    await listenTo(store).toMatchObject({ isLive: false });
    await publishAll(app.feed, "t", range(300, 5));
    await app.feed.end("t", "failed");
    await client.start();
    await listenTo(store).toMatchObject({ items: [302, 303, 304], isLive: false, hasGap: true, outcome: "failed" });
  });

  test("shows a refusal until the stream is allowed", async () => {
    const forbidden = new Set(["t"]);
    const app = await serveFeed({ forbidden });
    const store = feedOf(await app.connect({ configure }), "watch", ["t"]);
    await listenTo(store).toMatchObject({ error: { message: expect.stringContaining("Not for you.") } });
    forbidden.clear();
    await app.hub.clients.all.disconnect({ allowReconnect: true });
    await listenTo(store).toMatchObject({ error: undefined });
  });
});
