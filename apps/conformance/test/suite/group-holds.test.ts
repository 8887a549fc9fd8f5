// Memberships that last until a signal aborts.
import { getEventListeners, once } from "node:events";
import { Hub, HubError, method } from "hubwire";
import { expect, test } from "vitest";
import { z } from "zod";
import { PAIRS, watch } from "../support/clients.js";
import { trailerOf } from "../support/door.js";
import { range } from "../support/inbox.js";
import { serve } from "../support/server.js";

/** A connected client, and the `groups` of the node that holds it. */
async function member(options, pair) {
  let groups;
  class Rooms extends Hub {
    static methods = { enter: method(z.string()), visit: method(z.string()), stay: method(z.string()), ping: method() };
    onConnected() {
      groups = this.groups;
    }
    async *enter(room) {
      const { connectionId, signal } = this.context;
      await this.groups.add(connectionId, room, { signal });
      yield "entered";
      await once(signal, "abort");
    }
    async *visit(ending) {
      await this.stay(ending);
      yield [...this.context.groups];
      if (ending === "throws") throw new HubError("Over.");
    }
    stay(room) {
      return this.groups.add(this.context.connectionId, room, { signal: this.context.signal });
    }
    ping() {}
  }
  const app = await serve(Rooms, options);
  const client = await app.connect(pair);
  await client.invoke("ping");
  const id = client.connectionId;
  const hold = async (room) => {
    const controller = new AbortController();
    await groups.add(id, room, { signal: controller.signal });
    return controller;
  };
  return { app, client, id, groups, hold, rooms: async () => (await app.hub.groups.of(id)).groups };
}

test.each(PAIRS)("a stream that closes does not undo the one that replaced it, over $name", async (pair) => {
  const { app, client, rooms } = await member({}, pair);
  const [first, second] = range(2).map(() => watch(client.stream("enter", "red")));
  await Promise.all([first.next(), second.next()]);
  await first.cancel();
  for (const _ of range(2)) await client.invoke("ping");
  await app.hub.clients.group("red").send("message", "still here");
  expect(await client.inbox.next()).toBe("still here");
  second.cancel();
  await expect.poll(rooms).toEqual([]);
});

test.each(["returns", "throws"])("a stream that %s leaves its groups, which a plain call does not", async (ending) => {
  const { client, rooms } = await member();
  await client.invoke("stay", "plain");
  expect(await watch(client.stream("visit", ending)).next()).toEqual(["plain", ending]);
  await expect.poll(rooms).toEqual(["plain"]);
});

test("a plain add outlasts the holds, whether it came before or after them", async () => {
  const { app, id, hold, rooms } = await member();
  await app.hub.groups.add(id, "before");
  const holds = [await hold("before"), await hold("after"), await hold("held")];
  await app.hub.groups.add(id, "after");
  for (const controller of holds) controller.abort();
  expect(await rooms()).toEqual(["after", "before"]);
});

test("remove ends all holds, and their signals do not touch a later one", async () => {
  const { app, id, hold, rooms } = await member();
  const earlier = [await hold("red"), await hold("red")];
  await app.hub.groups.remove(id, "red");
  expect([await rooms(), getEventListeners(earlier[0].signal, "abort")]).toEqual([[], []]);
  const later = await hold("red");
  for (const controller of earlier) controller.abort();
  expect(await rooms()).toEqual(["red"]);
  later.abort();
  expect(await rooms()).toEqual([]);
});

test("one signal has one listener for all of its holds, until their connection ends", async () => {
  const { client, id, groups, rooms } = await member();
  const { signal } = new AbortController();
  for (const n of [...range(20), 0]) await groups.add(id, `room ${n}`, { signal });
  expect([(await rooms()).length, getEventListeners(signal, "abort").length]).toEqual([20, 1]);
  await client.stop();
  await expect.poll(() => getEventListeners(signal, "abort")).toEqual([]);
  await groups.add(id, "gone", { signal });
  expect([await rooms(), getEventListeners(signal, "abort")]).toEqual([[], []]);
});

test("a connection's holds are bounded", async () => {
  const { client, hold, rooms } = await member({ maxGroupsPerConnection: 2, maxStreams: 1 });
  const holds = [await hold("a"), await hold("b")];
  await expect(hold("c")).rejects.toThrow("in 2 groups already");
  holds.push(await hold("a"));
  const { message } = await watch(client.stream("enter", "a")).next();
  expect([message, trailerOf(message)]).toEqual([expect.stringContaining("plus maxStreams"), { retryAfterMs: 1000 }]);
  for (const controller of holds) controller.abort();
  expect(await rooms()).toEqual([]);
});

test("an aborted signal adds nothing, and a wrong option is named", async () => {
  const { app, id, groups, rooms } = await member();
  await groups.add(id, "aborted", { signal: AbortSignal.abort() });
  await expect(groups.add(id, "wrong", { signal: new AbortController() })).rejects.toThrow("must be an AbortSignal");
  await Promise.all(["indexed"].map(groups.add.bind(groups, id)));
  await groups.add(id, "misspelt", { singal: AbortSignal.abort() });
  expect(await rooms()).toEqual(["indexed", "misspelt"]);
  expect(app.logger.loud().filter(({ level }) => level === "warn")).toMatchObject([{ option: "singal" }]);
});
