import { validate } from "@readme/openapi-parser";
import express from "express";
import { bytes, Hub, method } from "hubwire";
import { httpApi } from "hubwire/http-api";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { PAIRS } from "../support/clients.js";
import { openFeed } from "../support/feeds.js";
import { JSON_BODY, serveApi } from "../support/http-api.js";
import { createHubs, serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { openHub } from "../support/wire.js";

const ALL = { kind: "all" };
const SEND = "hubs/TestHub/send";
const message = (text, target = ALL, more) => ({ target, method: "message", args: [text], ...more });
const refusal = (status, cause) => ({
  type: "about:blank",
  title: expect.any(String),
  status,
  detail: expect.stringContaining(cause),
});
const ACCEPTED = { status: 202 };

async function expectUntouched(app, client) {
  await app.hub.clients.all.send("message", "the first");
  expect(await client.inbox.next()).toBe("the first");
}

test("it sends to each kind of target, changes groups, counts and disconnects", async () => {
  const app = await serve();
  const { post } = await serveApi(app.hubs);
  const [ann, bob] = [await app.connect({ token: "ann" }), await app.connect({ ...PAIRS.at(-1), token: "bob" })];
  const [red, change] = [
    { kind: "group", name: "red" },
    { connectionId: bob.connectionId, group: "red" },
  ];
  for (const [route, body] of [
    ["hubs/testhub/groups", { change: "add", ...change }],
    [SEND, message("group", red)],
    [SEND, message("user", { kind: "user", name: "ann" })],
    [SEND, message("connection", { kind: "connection", name: bob.connectionId })],
    [SEND, message("others", ALL, { except: [bob.connectionId] })],
    ["hubs/TestHub/groups", { change: "remove", ...change }],
    [SEND, message("nobody", red)],
    [SEND, message("all")],
  ]) {
    expect(await post(route, body)).toEqual(ACCEPTED);
  }
  expect([await ann.inbox.take(3), await bob.inbox.take(3)]).toEqual([
    ["user", "others", "all"],
    ["group", "connection", "all"],
  ]);
  expect(await post("hubs/TestHub/count", { target: ALL })).toEqual({ status: 200, count: 2, partial: false });
  const closed = new Promise((resolve) => bob.onclose(resolve));
  expect(await post("hubs/TestHub/disconnect", { target: { kind: "user", name: "bob" }, reason: "Bye" })).toEqual(
    ACCEPTED,
  );
  expect((await closed).message).toContain("Bye");
  expect(await post("hubs/TestHub/count", { target: ALL })).toMatchObject({ count: 1 });
});

test("reauthorize puts out a user whom the policy now refuses", async () => {
  const banned = new Set();
  class Guarded extends TestHub {
    static authorize = ({ sub }) => !banned.has(sub);
  }
  const app = await serve(Guarded);
  const client = await app.connect({ token: "ann" });
  const closed = new Promise((resolve) => client.onclose(resolve));
  banned.add("ann");
  expect(await (await serveApi(app.hubs)).post("reauthorize", { userId: "ann" })).toEqual(ACCEPTED);
  await closed;
});

test("it publishes once for each key, to the feeds that it was given", async () => {
  const feed = openFeed({ name: "a b" });
  const [listed, renamed] = [
    await serveApi(createHubs(), { feeds: [feed] }),
    await serveApi(createHubs(), { feeds: { other: feed } }),
  ];
  const body = '{ "topic": "t", "value": [18446744073709551615, null], "key": "k" }';
  const { position } = await listed.post("feeds/a%20b/publish", body);
  expect(await renamed.post("feeds/other/publish", body)).toEqual({ status: 200, position });
  expect(await feed.read("t")).toEqual([{ position, value: [2n ** 64n - 1n, null] }]);
  expect(await listed.post("feeds/constructor/publish", body)).toEqual(refusal(404, "no feed"));
  expect(await listed.post("feeds/a%20b/publish", { topic: "t" })).toEqual(refusal(400, "value"));
  await feed.end("t");
  expect(await listed.post("feeds/a%20b/publish", { topic: "t", value: null })).toEqual({
    ...refusal(409, "ended"),
    code: "topicEnded",
  });
});

test("64-bit integers arrive whole, or are refused if a parser has rounded them", async () => {
  const app = await serve();
  const peer = await openHub(app.url);
  const wide =
    '{ "target": { "kind": "all" }, "method": "message", "args": [-9223372036854775807, { "id": 9007199254740993 }] }';
  const behind = (parser) => serveApi(app.hubs, {}, (handler) => express().use(parser).use("/push", handler));
  const [parsed, raw] = [await behind(express.json()), await behind(express.raw({ type: "*/*" }))];
  expect(await parsed.post(`push/${SEND}`, wide)).toEqual(refusal(415, "before that parser"));
  for (const send of [() => raw.post(`push/${SEND}`, wide), async () => (await serveApi(app.hubs)).post(SEND, wide)]) {
    expect(await send()).toEqual(ACCEPTED);
    expect(`${await peer.frames.next()}`).toContain('[-9223372036854775807,{"id":9007199254740993}]');
  }
  expect(await parsed.post(`push/${SEND}`, message(1.5))).toEqual(ACCEPTED);
});

test("a hub's clientMethods check a send, and give each protocol its own form", async () => {
  const Parcel = z.object({ at: z.date(), label: bytes(), sizes: z.map(z.string(), z.int64()) });
  class Described extends Hub {
    static clientMethods = {
      message: method(Parcel, z.int().default(3)),
      buggy: method(z.any().transform((value) => value.a.b)),
    };
  }
  const app = await serve(Described);
  const { post } = await serveApi(app.hubs);
  const client = await app.connect(PAIRS.find(({ protocol }) => protocol === "messagepack"));
  const got = new Promise((resolve) => client.on("message", (...args) => resolve(args)));
  const parcel = { at: "2026-01-02T03:04:05Z", label: "AQI=", sizes: { small: 1 } };
  for (const [body, cause] of [
    [{ ...message(parcel), method: "massage" }, "They are: message"],
    [message({ ...parcel, at: "today" }), "args.0 at at"],
    [{ ...message(), args: [] }, "args.0"],
    [{ ...message(), args: [parcel, 1, 2] }, "takes 2"],
  ]) {
    expect(await post(SEND, body)).toEqual(refusal(400, cause));
  }
  expect(await post(SEND, { ...message({}), method: "buggy" })).toEqual(refusal(500, "nothing was sent"));
  expect(app.logger.loud()).toMatchObject([{ err: { cause: { name: "TypeError" } } }]);
  expect(await post(SEND, message(parcel))).toEqual(ACCEPTED);
  expect(await got).toEqual([{ at: new Date(parcel.at), label: Uint8Array.of(1, 2), sizes: { small: 1 } }, 3]);
});

describe("it refuses", () => {
  test("to start without authorize, or with something that is no feed", () => {
    expect(() => httpApi(createHubs())).toThrow("authorize");
    expect(() => httpApi(createHubs(), { authorize: () => true, feeds: openFeed() })).toThrow("a list of Feeds");
  });

  test.each([
    ["false", () => false],
    ["a truthy value", () => "yes"],
    ["a rejection", () => Promise.reject(new Error("Bearer secret"))],
  ])("all when authorize gives %s", async (_what, authorize) => {
    const app = await serve();
    const [{ base, post }, client] = [await serveApi(app.hubs, { authorize }), await app.connect()];
    for (const route of [SEND, "nowhere"]) expect(await post(route, message("no"))).toEqual(refusal(403, "authorize"));
    expect((await fetch(`${base}/openapi.json`)).status).toBe(403);
    expect(JSON.stringify(app.hubs.logger.entries.concat(app.logger.entries))).not.toContain("secret");
    await expectUntouched(app, client);
  });

  test("each wrong request, with its cause", async () => {
    const app = await serve();
    const [{ base, post }, client] = [await serveApi(app.hubs), await app.connect()];
    const large = JSON.stringify(message("x".repeat(1024 * 1024)));
    for (const [status, cause, ...request] of [
      [403, "Origin", SEND, message("no"), { ...JSON_BODY, Origin: base }],
      [415, "application/json", SEND, message("no"), { "Content-Type": "text/plain" }],
      [415, "uncompressed", SEND, message("no"), { ...JSON_BODY, "Content-Encoding": "gzip" }],
      [413, "1048576 bytes", SEND, large],
      [413, "1048576 bytes", SEND, new Blob([large]).stream()],
      [400, "not valid JSON", SEND, "{"],
      [400, "UTF-8", SEND, Buffer.of(0x22, 0xff, 0x22)],
      [400, "deeper", SEND, message(JSON.parse("[".repeat(70) + "]".repeat(70)))],
      [400, "expect", SEND, message("no", ALL, { expect: ["a"] })],
      [400, "target", SEND, message("no", { kind: "all", name: "ann" })],
      [400, "target.name", SEND, message("no", { kind: "user", name: "\ud800" })],
      [400, "percent", "hubs/%ff/send", message("no")],
      [404, "TestHub", "hubs/Other/send", message("no")],
      [404, "openapi.json", "hubs/TestHub/shout", message("no")],
    ]) {
      expect(await post(...request)).toEqual(refusal(status, cause));
    }
    const wrongMethod = await fetch(`${base}/${SEND}`);
    expect([wrongMethod.status, wrongMethod.headers.get("Allow")]).toEqual([405, "POST"]);
    await expectUntouched(app, client);
  });
});

test("its OpenAPI document passes a validator, and has every route", async () => {
  const { base } = await serveApi((await serve()).hubs);
  const document = await (await fetch(`${base}/openapi.json`)).json();
  expect(await validate(structuredClone(document))).toMatchObject({ valid: true, warnings: [] });
  expect(await validate({ ...document, info: {} })).toMatchObject({ valid: false });
  expect(Object.values(document.paths).map(({ post }) => post.operationId)).toEqual([
    "send",
    "groups",
    "disconnect",
    "count",
    "publish",
    "reauthorize",
  ]);
});
