import { once } from "node:events";
import { createServer } from "node:http";
import express from "express";
import { Hub, HubServer, method } from "hubwire";
import { mapClassic } from "hubwire/classic";
import { describe, expect, test } from "vitest";
import { WebSocketServer } from "ws";
import { connect, PAIRS, TRANSPORTS } from "../support/clients.js";
import { Inbox } from "../support/inbox.js";
import { createHubs, listen, serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { negotiate, openSocket } from "../support/wire.js";

class PlaceHub extends TestHub {
  static methods = { ...TestHub.methods, params: method(), ownGroups: method() };
  params() {
    return this.context.params;
  }
  ownGroups() {
    return this.context.groups;
  }
}
const at = (path) => (hubs) => hubs.map(path, PlaceHub);

describe("paths", () => {
  test.each(PAIRS)("$name: a parameter arrives decoded, in its own case", async (pair) => {
    const { origin } = await serve(at("/rooms/:room"));
    const client = await connect(`${origin}/ROOMS/Blue%20Room%2F2`, pair);
    expect(await client.invoke("params")).toEqual({ room: "Blue Room/2" });
  });

  test.each([
    ["/rooms/:room", "/rooms/negotiate", { room: "negotiate" }],
    ["/files/*path", "/files/a/b", { path: "a/b" }],
    ["/chat{/:room}", "/chat", {}],
    ["/café/c++", "/caf%C3%A9/c++/", {}],
  ])("%s serves %s", async (pattern, path, params) => {
    const { origin } = await serve(at(pattern));
    expect(await (await connect(origin + path)).invoke("params")).toEqual(params);
  });

  test("a token is good only where it was negotiated", async () => {
    const { origin } = await serve(at("/rooms/:room"));
    const { connectionToken } = await negotiate(`${origin}/rooms/open`);
    await expect(openSocket(`${origin}/rooms/staff?id=${connectionToken}`)).rejects.toThrow("404");
    await openSocket(`${origin}/rooms/open?id=${connectionToken}`);
    expect((await fetch(`${origin}/rooms/%E0/negotiate`, { method: "POST" })).status).toBe(404);
  });

  test("a classic path may have parameters", async () => {
    const { origin } = await serve((hubs) => mapClassic(hubs, "/t/:tenant/signalr", [at("/hub")(hubs)]));
    const base = `${origin}/t/acme/signalr`;
    const { ConnectionToken } = await (await fetch(`${base}/negotiate`)).json();
    const url = (action) => `${base}/${action}?transport=longPolling&connectionToken=${ConnectionToken}`;
    await fetch(url("connect"));
    const data = JSON.stringify({ H: "placehub", M: "params", I: 0 });
    const answer = await fetch(url("send"), { method: "POST", body: new URLSearchParams({ data }) });
    expect((await answer.json()).R).toEqual({ tenant: "acme" });
    await fetch(url("abort"), { method: "POST" });
  });

  test.each(["/rooms/:room(\\d+)", "/files/*", "/rooms/:", "/chat{"])("%s throws at map", (pattern) => {
    expect(() => at(pattern)(new HubServer())).toThrow("is not supported");
  });

  test.each([
    ["/t/:tenant", "/t/Acme", { tenant: "Acme" }],
    [/^\/v\d+/, "/v2", {}],
    [["/old", "/api"], "/API", {}],
  ])("attach takes the prefix %s beside another WebSocket server", async (prefix, mounted, params) => {
    const hubs = createHubs();
    at("/hub")(hubs);
    const server = createServer(express().use(prefix, hubs.handler));
    const other = new WebSocketServer({ server, path: "/other" });
    const origin = await listen(hubs.attach(server, { prefix }));
    for (const pair of TRANSPORTS) {
      expect(await (await connect(`${origin}${mounted}/hub`, pair)).invoke("params")).toEqual(params);
    }
    await Promise.all([once(other, "connection"), openSocket(`${origin}/other`)]);
  });
});

test("a connection's groups, and the list of all groups", async () => {
  const app = await serve(at("/hub"));
  const [ann, bob] = [await app.connect(), await app.connect(TRANSPORTS[2])];
  for (const name of ["room:b", "room:a", "staff"]) await app.hub.groups.add(ann.connectionId, name);
  for (const name of ["room:c", "room:a"]) await app.hub.groups.add(bob.connectionId, name);
  const whole = (...groups) => ({ groups, partial: false });
  expect(await bob.invoke("ownGroups")).toEqual(["room:c", "room:a"]);
  expect(await app.hub.groups.of(ann.connectionId)).toEqual(whole("room:a", "room:b", "staff"));
  expect(await app.hub.groups.of("gone")).toEqual(whole());
  expect(await app.hub.groups.list()).toEqual(whole("room:a", "room:b", "room:c", "staff"));
  expect(await app.hub.groups.list({ prefix: "room:", limit: 2 })).toEqual(whole("room:a", "room:b"));
  await expect(app.hub.groups.list({ limit: 0 })).rejects.toThrow('"limit"');
});

test("create may be async, for hooks, policies, filters and streams", async () => {
  let isBroken = false;
  class Greeter extends Hub {
    static methods = { greet: method().authorize((_user, { hub }) => hub.word === "hi"), words: method() };
    word = "";
    onConnected() {
      return this.clients.caller.send("message", this.word);
    }
    greet() {
      return this.word;
    }
    async *words() {
      yield this.word;
    }
  }
  const create = () =>
    isBroken ? Promise.reject(new Error("down")) : Promise.resolve(Object.assign(new Greeter(), { word: "hi" }));
  const filters = [({ hub }, next) => hub.word && next()];
  const client = await (await serve((hubs) => hubs.map("/hub", Greeter, { create, filters }))).connect({
    token: "ann",
  });
  expect([await client.inbox.next(), await client.invoke("greet")]).toEqual(["hi", "hi"]);
  expect(await new Promise((next) => client.stream("words").subscribe({ next, complete() {}, error() {} }))).toBe("hi");
  isBroken = true;
  await expect(client.invoke("greet")).rejects.toThrow("An unexpected error occurred");
  isBroken = false;
});

test("in onDisconnected, a connection still has its groups, but they no longer list it", async () => {
  const seen = new Inbox();
  class Leaving extends Hub {
    onConnected() {
      return this.groups.add(this.context.connectionId, "room");
    }
    async onDisconnected() {
      const [{ groups }, room] = [await this.groups.of(this.context.connectionId), this.clients.group("room")];
      seen.push([groups, [...this.context.groups], (await room.list()).connections, (await room.count()).count]);
    }
  }
  await (await (await serve(Leaving)).connect()).stop();
  expect(await seen.next()).toEqual([["room"], ["room"], [], 0]);
});
