import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { createServer, get } from "node:http";
import { Readable } from "node:stream";
import compression from "compression";
import express from "express";
import fc from "fast-check";
import { HubError } from "hubwire";
import { EventChannel, eventResponse, sendEvents, sseEvent } from "hubwire/sse";
import { describe, expect, test } from "vitest";
import { readEvents, subscribe } from "../support/events.js";
import { Inbox, latch, range } from "../support/inbox.js";
import { behindNginx } from "../support/nginx.js";
import { listen, recordingLogger } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { lacks } from "../support/tools.js";

async function* from(...items) {
  yield* items;
}
function refuse() {
  throw new Error("Refused.");
}
const serving = (handler) => listen(createServer(handler));

const ways = {
  sendEvents: async (source, options, lastEventId) =>
    subscribe(await serving((_req, res) => sendEvents(res, source, options)), lastEventId),
  eventResponse(source, options, lastEventId) {
    const request = new Request("http://127.0.0.1/", { headers: lastEventId ? { "Last-Event-ID": lastEventId } : {} });
    return readEvents(eventResponse(source, { ...options, request }));
  },
};

describe.each(Object.entries(ways))("%s", (_name, open) => {
  test("sends strings as they are and other values as JSON, with each item's own fields", async () => {
    const source = from(
      "a",
      { b: 1n },
      sseEvent("", { event: "message", id: "7", retryMs: 50 }),
      sseEvent(undefined, { id: "" }),
    );
    const events = await open(source, { event: "tick" });
    expect(await events.until("end")).toEqual([
      { event: "tick", data: "a" },
      { event: "tick", data: '{"b":1}' },
      { id: "7", data: "" },
      { event: "tick", id: "", data: "null" },
    ]);
    expect([events.retries, events.response.headers.get("content-type")]).toEqual([[50], "text/event-stream"]);
  });

  test("any text arrives intact, but for its line breaks becoming LF, and forges nothing", async () => {
    const text = fc.string({
      unit: fc.oneof(
        fc.constantFrom("\n", "\r", " ", ":", "data: ", "event: x", "\0", "\ufeff"),
        fc.string({ unit: "grapheme", maxLength: 1 }),
      ),
    });
    const field = text.filter((value) => !/[\r\n\0]/.test(value) && value !== "");
    const items = fc.sample(fc.record({ data: text, event: field, id: field }), { seed: 7, numRuns: 1000 });
    const events = await open(from(...items.map(({ data, ...fields }) => sseEvent(data, fields))));
    expect(await events.until("end")).toEqual(
      items.map((item) => ({ ...item, data: item.data.replace(/\r\n?/g, "\n") })),
    );
  });

  test("an idle stream has heartbeats, and its source is stopped when the client leaves", async () => {
    const stopped = latch();
    async function* source({ signal, lastEventId }) {
      try {
        yield lastEventId;
        await once(signal, "abort");
        yield "too late";
      } finally {
        stopped.open(signal.aborted);
      }
    }
    const events = await open(source, { heartbeatMs: 10 }, Buffer.from("é1").toString("latin1"));
    expect(await events.data(1)).toEqual(["é1"]);
    await events.comments.take(3);
    events.leave();
    expect(await stopped).toBe(true);
  });

  test.each([
    [new Error("secret"), "The stream failed on the server.", 1],
    [new HubError("Out of words."), "Out of words.", 0],
  ])("a later failure is an error event: %s", async (thrown, error, logged) => {
    const logger = recordingLogger();
    async function* source() {
      yield "first";
      throw thrown;
    }
    expect(await (await open(source, { logger })).until("end")).toEqual([
      { data: "first" },
      { event: "error", data: JSON.stringify({ error }) },
    ]);
    expect(logger.loud()).toHaveLength(logged);
  });
});

test("a line break in a name or id, or NUL in an id, is refused", () => {
  for (const fields of [{ event: "a\nb" }, { event: "a\r" }, { id: "1\n" }, { id: "1\0" }, { retryMs: -1 }]) {
    expect(() => sseEvent("x", fields)).toThrow(TypeError);
  }
  expect(() => eventResponse(from(), { event: "a\ndata: forged" })).toThrow("line breaks");
  expect(() => new EventChannel().publish("x", { event: "a\n" })).toThrow("line breaks");
});

test("a source is pulled only as fast as the client reads", async () => {
  let pulled = 0;
  async function* endless() {
    for (;;) yield "x".repeat(100_000) + pulled++;
  }
  const settle = async () => {
    for (const _ of range(500)) await new Promise(setImmediate);
  };
  const reader = eventResponse(endless).body.getReader();
  await Promise.all([reader.read(), reader.read(), settle()]);
  expect(pulled).toBeLessThanOrEqual(2);
  await reader.cancel();

  const [response] = await once(get(await serving((_req, res) => sendEvents(res, endless))), "response");
  await settle();
  // All of this is in the kernel's socket buffers.
  expect(pulled).toBeLessThan(200);
  response.destroy();
});

describe("on Express", () => {
  const app = express().use(compression({ threshold: 0, filter: () => true }), express.json());
  app.post("/words", (req, res) =>
    sendEvents(res, async function* ({ signal }) {
      yield req.body.words[0].toUpperCase();
      await once(signal, "abort");
    }),
  );
  app.use((_error, _req, res, _next) => res.status(422).json({ error: "No words." }));
  const post = (origin, body) =>
    fetch(`${origin}/words`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });

  test("a POST's first event arrives at once, behind compression", async () => {
    expect(await readEvents(await post(await serving(app), { words: ["hi"] })).data(1)).toEqual(["HI"]);
  });

  test.skipIf(lacks("nginx"))("and behind nginx", async () => {
    expect(await readEvents(await post(await behindNginx(await serving(app)), { words: ["hi"] })).data(1)).toEqual([
      "HI",
    ]);
  });

  test("a source that fails at once gives an ordinary error response", async () => {
    const response = await post(await serving(app), {});
    expect([response.status, await response.json()]).toEqual([422, { error: "No words." }]);
  });
});

describe("EventChannel", () => {
  async function open(options) {
    const channel = new EventChannel(options);
    return { channel, url: await serving((_req, res) => channel.subscribe(res)) };
  }

  test("a client resumes with no loss or repeat, or is told of the gap", async () => {
    const { channel, url } = await open({ history: 3 });
    await channel.publish("before");
    const [first, second] = [await subscribe(url), await subscribe(url)];
    for (const n of range(5)) await channel.publish({ n }, { event: "count" });
    const seen = await first.take(5);
    expect(await second.take(5)).toEqual(range(5).map((n) => ({ event: "count", id: seen[n].id, data: `{"n":${n}}` })));

    const [edge, upToDate, tooOld, forged] = await Promise.all(
      [seen[1].id, seen[4].id, seen[0].id, "nonsense"].map((id) => subscribe(url, id)),
    );
    await channel.publish("live");
    channel.close();
    const rest = async (events) =>
      (await events.until("end")).map(({ event, data }) => (event === "gap" ? event : data));
    expect(await rest(edge)).toEqual(['{"n":2}', '{"n":3}', '{"n":4}', "live"]);
    expect(await rest(upToDate)).toEqual(["live"]);
    expect([await rest(tooOld), await rest(forged)]).toEqual([
      ["gap", "live"],
      ["gap", "live"],
    ]);
  });

  test.each([
    [1, 300, 100_000],
    [40, 8, 100_000],
    [1, 3, 8_000_000],
  ])("%i awaited loops of %i events of %i bytes drop no reader", async (loops, count, size) => {
    const { channel, url } = await open();
    const [response] = await once(get(url), "response");
    const publishing = range(loops).map(async () => {
      for (const _ of range(count)) await channel.publish("x".repeat(size));
    });
    Promise.all(publishing).then(() => channel.close());
    let bytes = 0;
    for await (const chunk of response) {
      bytes += chunk.length;
      for (const _ of range(10)) await new Promise(setImmediate);
    }
    expect(bytes).toBeGreaterThan(loops * count * size);
  });

  test("publishers that do not wait put a subscriber at most 64 times its limit behind", async () => {
    const channel = new EventChannel({ maxSendBufferBytes: 10_000 });
    const responses = new Inbox();
    await subscribe(await serving((_req, res) => responses.push(channel.subscribe(res) ?? res)));
    const res = await responses.next();
    const isDroppedAfter = (count) => {
      for (const _ of range(count)) channel.publish("x".repeat(10_000));
      return res.destroyed;
    };
    expect([isDroppedAfter(60), isDroppedAfter(20)]).toEqual([false, true]);
  });

  test.each(["event", "heartbeat"])("a response that throws at the next %s is dropped alone", async (cause) => {
    const logger = recordingLogger();
    const channel = new EventChannel({ logger, heartbeatMs: cause === "event" ? 60_000 : 10 });
    const url = await serving((req, res) => {
      channel.subscribe(res);
      if (req.url === "/broken") res.write = refuse;
    });
    const [broken, healthy] = [await subscribe(`${url}/broken`), await subscribe(url)];
    if (cause === "heartbeat") await healthy.comments.take(2);
    await channel.publish("news");
    expect([await broken.until("end"), await healthy.data(1)]).toEqual([[], ["news"]]);
    expect(logger.loud()).toMatchObject([{ err: { message: "Refused." } }]);
  });

  test("a slow subscriber is dropped without holding up the others, and resumes", SLOW, async () => {
    const { channel, url } = await open({ maxSubscribers: 2 });
    const [quick, slow] = [await subscribe(url), (await once(get(url), "response"))[0]];
    expect((await fetch(url)).status).toBe(503);
    for (const n of range(300)) {
      await channel.publish(`${n} ${"x".repeat(100_000)}`);
      await quick.next();
    }
    const before = readEvents(new Response(ReadableStream.from(slow)));
    const got = await before.until("end");
    expect(got.length).toBeLessThan(300);
    const rest = await (await subscribe(url, before.lastId)).take(300 - got.length);
    expect([...got, ...rest].map(({ data }) => Number.parseInt(data, 10))).toEqual(range(300));
  });
});

test("a client that takes nothing is dropped, and its source stopped", async () => {
  const stopped = [latch(), latch()];
  async function* endless(index) {
    try {
      for (;;) yield "x".repeat(100_000);
    } finally {
      stopped[index].open("stopped");
    }
  }
  const options = { sendTimeoutMs: 50 };
  await eventResponse(endless(0), options).body.getReader().read();
  const [response] = await once(get(await serving((_req, res) => sendEvents(res, endless(1), options))), "response");
  expect(await Promise.all(stopped)).toEqual(["stopped", "stopped"]);
  response.destroy();
});

test("HEAD gets the headers alone, and no source is read", async () => {
  let calls = 0;
  const source = () => from(calls++);
  const streams = [Readable.from(["a"]), Readable.from(["b"])];
  const app = express()
    .get("/function", (_req, res) => sendEvents(res, source))
    .get("/stream", (_req, res) => sendEvents(res, streams[0]))
    .get("/channel", (_req, res) => new EventChannel().subscribe(res));
  const origin = await serving(app);
  const request = new Request(origin, { method: "HEAD" });
  const responses = [eventResponse(source, { request }), eventResponse(streams[1], { request })];
  for (const path of ["/function", "/stream", "/channel"])
    responses.push(await fetch(origin + path, { method: "HEAD" }));
  expect(responses.map(({ status, headers, body }) => [status, headers.get("content-type"), body])).toEqual(
    range(5).map(() => [200, "text/event-stream", null]),
  );
  expect([calls, ...streams.map((stream) => stream.destroyed)]).toEqual([0, true, true]);
});

test.each([10, 60_000])("a response that throws in a timer is dropped (heartbeatMs %i)", async (heartbeatMs) => {
  const [logger, ended] = [recordingLogger(), latch()];
  const source = ({ signal }) => once(signal, "abort").then(() => from());
  const origin = await serving((_req, res) =>
    sendEvents(Object.assign(res, { writeHead: refuse }), source, { heartbeatMs, logger }).then(ended.open),
  );
  await expect(fetch(origin)).rejects.toThrow("fetch failed");
  await ended;
  expect(logger.loud()[0]).toMatchObject({ err: { message: "Refused." } });
});

describe("a source runs in its own request's context", () => {
  const storage = new AsyncLocalStorage();
  const reportingTo = (seen) =>
    async function* ({ signal }) {
      signal.addEventListener("abort", () => seen.push(storage.getStore()));
      seen.push(storage.getStore());
      try {
        for (;;) yield "x".repeat(100_000);
      } finally {
        seen.push(storage.getStore());
      }
    };

  test("when another destroys its response", async () => {
    const [seen, responses] = [new Inbox(), new Inbox()];
    const origin = await serving((_req, res) => {
      storage.run("ann", () => sendEvents(res, reportingTo(seen)));
      responses.push(res);
    });
    await subscribe(origin);
    const res = await responses.next();
    storage.run("bob", () => res.destroy());
    expect(await seen.take(3)).toEqual(["ann", "ann", "ann"]);
  });

  test.each(["cancels", "aborts"])("when another reads and %s it", async (how) => {
    const [seen, controller] = [new Inbox(), new AbortController()];
    const request = new Request("http://127.0.0.1/", { signal: controller.signal });
    const reader = storage.run("ann", () => eventResponse(reportingTo(seen), { request })).body.getReader();
    await storage.run("bob", async () => {
      await reader.read();
      await reader.read();
      await (how === "cancels" ? reader.cancel() : controller.abort());
    });
    expect(await seen.take(3)).toEqual(["ann", "ann", "ann"]);
  });
});

test("eventResponse refuses Node's request in place of a web one", () => {
  expect(() => eventResponse(from(), { request: { headers: {} } })).toThrow('Invalid option "request"');
});
