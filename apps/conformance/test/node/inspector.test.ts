import { createServer } from "node:http";
import cors from "cors";
import express from "express";
import { inspector } from "hubwire/inspector";
import { expect, test } from "vitest";
import { PAIRS } from "../support/clients.js";
import { askInspector, FROM_THE_PAGE, inspect } from "../support/inspected.js";
import { createHubs, listen, serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";

const READING = ["", "app.js", "app.css", "asyncapi.json", "api/hubs", "api/nodes", "api/connections", "api/groups"];
const ALL_READING = [...READING, "api/recent", "api/trace?user=ann"];
const actionsOn = (connectionId) => ({
  send: { hub: "TestHub", target: { kind: "all" }, method: "message", args: ["Hello"] },
  groups: { hub: "TestHub", change: "add", connectionId, group: "red" },
  disconnect: { hub: "TestHub", target: { kind: "all" } },
});

async function expectUntouched(app, client) {
  await app.hub.clients.all.send("message", "the first");
  await expect.poll(() => client.inbox.items).toEqual(["the first"]);
  expect(app.hubs.stats().groups).toBe(0);
}

test("it does not start without authorize", () => {
  expect(() => inspector(createHubs())).toThrow("authorize");
  expect(() => inspector(createHubs(), { readOnly: true })).toThrow("authorize");
});

test.each([
  ["false", () => false],
  ["a truthy value", () => "yes"],
  ["a rejection", () => Promise.reject(new Error("Bearer secret"))],
])("when authorize gives %s, every route is refused", async (_, authorize) => {
  const app = await serve();
  const [page, client] = [await inspect(app.hubs, { authorize }), await app.connect()];
  for (const route of ALL_READING) expect((await fetch(`${page.base}/${route}`)).status, route).toBe(403);
  for (const action of Object.entries(actionsOn(client.connectionId))) {
    expect((await page.post(...action)).status).toBe(403);
  }
  await expectUntouched(app, client);
  expect(JSON.stringify(app.logger.entries)).not.toContain("secret");
});

test("readOnly serves every view, and refuses every action", async () => {
  const app = await serve();
  const [page, client] = [await inspect(app.hubs, { readOnly: true }), await app.connect()];
  for (const route of ALL_READING) expect((await fetch(`${page.base}/${route}`)).status, route).toBe(200);
  for (const action of Object.entries(actionsOn(client.connectionId))) {
    expect(await page.post(...action)).toEqual({ status: 403, error: "This inspector is read-only." });
  }
  await expectUntouched(app, client);
});

test("another origin can neither read nor act, even behind a CORS middleware that allows all", async () => {
  const app = await serve();
  const site = express().use(cors({ origin: true, credentials: true }), express.json());
  site.use("/hubwire", inspector(app.hubs, { authorize: () => true }));
  const [page, client] = [askInspector(`${await listen(createServer(site))}/hubwire`), await app.connect()];
  for (const headers of [{ Origin: "https://elsewhere.example" }, { "Sec-Fetch-Site": "same-site" }]) {
    for (const route of ALL_READING) {
      const answer = await fetch(`${page.base}/${route}`, { headers });
      expect([answer.status, answer.headers.get("access-control-allow-origin")], route).toEqual([403, null]);
    }
    for (const action of Object.entries(actionsOn(client.connectionId))) {
      expect((await page.post(...action, { ...FROM_THE_PAGE, ...headers })).status).toBe(403);
      expect((await page.post(...action, { "Content-Type": "text/plain" })).status).toBe(403);
    }
  }
  await expectUntouched(app, client);
  expect((await page.post("send", actionsOn().send)).status).toBe(200);
});

test("bad input is named", async () => {
  const page = await inspect((await serve()).hubs);
  expect(await page.get("connections", { limit: 1e6 })).toMatchObject({
    status: 400,
    error: expect.stringContaining("limit"),
  });
  expect(await page.get("trace")).toMatchObject({ status: 400, error: expect.stringContaining("or a user") });
  expect(await page.post("send", { ...actionsOn().send, hub: "Other" })).toMatchObject({ status: 404 });
  expect(await page.post("send", { ...actionsOn().send, args: ["x".repeat(2 ** 20)] })).toMatchObject({ status: 413 });
});

test.each(PAIRS)("$name: a trace shows both directions, and no view shows a credential", async (pair) => {
  const app = await serve();
  const page = await inspect(app.hubs);
  await page.get("trace", { user: "ann" });
  const [token, headers] = ["ann:secret-role", { Cookie: "session=secret-cookie" }];
  const client = await app.connect({ ...pair, token, http: { headers } });
  await (await app.connect({ ...pair, token: "bob" })).invoke("echo", "of another user");
  await client.invoke("echo", { note: `visible ${token} secret-cookie`, password: "secret-word" });
  await expect(client.invoke(token)).rejects.toThrow();
  const { entries, cursor } = await page.get("trace", { user: "ann" });
  const echoes = entries.filter(({ text }) => text.includes("visible [hidden] [hidden]"));
  expect(echoes.map(({ direction }) => direction)).toEqual(["in", "out"]);
  expect(JSON.stringify(entries)).not.toMatch(/secret|another user/);
  expect((await page.get("trace", { user: "ann", cursor })).entries).toEqual([]);
  for (const route of ["connections", "recent", "nodes"]) {
    expect(JSON.stringify(await page.get(route))).not.toContain("secret");
  }
});

test("a trace and the recent events are bounded", async () => {
  const app = await serve();
  const [page, client] = [await inspect(app.hubs), await app.connect()];
  const connection = client.connectionId;
  await page.get("trace", { connection });
  for (let count = 0; count < 260; count++) await client.invoke("missing", "x".repeat(3000)).catch(() => {});
  const { entries, dropped } = await page.get("trace", { connection });
  expect(entries).toHaveLength(500);
  expect(dropped).toBeGreaterThan(0);
  expect(Math.max(...entries.map(({ text }) => text.length))).toBe(2001);
  expect((await page.get("recent")).events).toHaveLength(200);
});

test("secrets are hidden however they are spelled, and cookies cannot make the hiding grow", async () => {
  const app = await serve();
  const page = await inspect(app.hubs);
  const growing = Array(40).fill("a=[hidde; b=n]n]n]").join("; ");
  const client = await app.connect({ http: { headers: { Cookie: `id=s%3Aleaked-1; ${growing}` } } });
  const connection = client.connectionId;
  await page.get("trace", { connection });
  await client.invoke("echo", ["[hidde", "s:leaked-1", { "x-auth-token": "leaked-2" }, '{"password": "leaked-3"}']);
  const [{ text }] = (await page.get("trace", { connection })).entries;
  expect(JSON.parse(text).arguments).toEqual([
    ["[hidden]", "[hidden]", { "x-auth-token": "[hidden]" }, '{"password": "[hidden]"}'],
  ]);
});

test.each([
  [
    { "db.password": "leaked", "access token": 123456, next: 1 },
    { "db.password": "[hidden]", "access token": "[hidden]", next: 1 },
  ],
  [
    { azureActiveDirectoryApplicationClientSecret: 'a"leaked\\', next: 1 },
    { azureActiveDirectoryApplicationClientSecret: "[hidden]", next: 1 },
  ],
  [
    { token: { a: ["}", "leaked"] }, next: 1 },
    { token: "[hidden]", next: 1 },
  ],
  [
    JSON.stringify(JSON.stringify({ token: 'a"leaked', next: 1 })),
    JSON.stringify(JSON.stringify({ token: "[hidden]", next: 1 })),
  ],
  ["{ password: 'it\\'s leaked', next: 1 }", "{ password: '[hidden]', next: 1 }"],
  ["/path?refresh_token=leaked&next=1", "/path?refresh_token=[hidden]&next=1"],
  ["Bearer-eyJleaked1.leaked.leaked next", "[hidden] next"],
])("a trace hides the secret in %j, and no more", async (sent, shown) => {
  const app = await serve();
  const [page, client] = [await inspect(app.hubs), await app.connect()];
  const connection = client.connectionId;
  await page.get("trace", { connection });
  await client.invoke("echo", sent);
  expect(JSON.parse((await page.get("trace", { connection })).entries[0].text).arguments).toEqual([shown]);
});

test.each([
  [new AggregateError([new Error("connect ECONNREFUSED")]), "AggregateError, caused by Error: connect ECONNREFUSED"],
  [{ message: "db pool exhausted" }, "An object: db pool exhausted"],
  [new Error("bad { password: 'leaked' }"), "Error: bad { password: '[hidden]' }"],
  [undefined, "a value that is not an Error"],
])("the recent events say what was thrown: %s", async (thrown, reason) => {
  class Throwing extends TestHub {
    nothing() {
      throw thrown;
    }
  }
  const app = await serve(Throwing);
  const [page, client] = [await inspect(app.hubs), await app.connect()];
  await expect(client.invoke("nothing")).rejects.toThrow();
  expect((await page.get("recent")).events).toMatchObject([{ event: "failure", method: "nothing", reason }]);
});

test("the page can act behind a proxy that rewrites Host", async () => {
  const page = await inspect((await serve()).hubs);
  const headers = { ...FROM_THE_PAGE, Origin: "https://public.example", "Sec-Fetch-Site": "same-origin" };
  expect((await page.post("send", actionsOn().send, headers)).status).toBe(200);
});

test("a POST whose body is lost names the cure", async () => {
  const handler = inspector((await serve()).hubs, { authorize: () => true });
  const page = askInspector(await listen(createServer((req, res) => req.resume().on("end", () => handler(req, res)))));
  expect(await page.post("send", actionsOn().send)).toEqual({ status: 415, error: expect.stringContaining("before") });
});
