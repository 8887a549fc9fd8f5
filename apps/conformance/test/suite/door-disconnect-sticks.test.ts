// A disconnect reaches those who are not fully there: on their way in, on their way out, or away in an outage.
import { Subject } from "@microsoft/signalr";
import { accessToken, Hub, method, stream } from "hubwire";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { PAIRS } from "../support/clients.js";
import { checkpoint, expectRefusal, expectUnharmed, serveDoor, userOf } from "../support/door.js";
import { guard, wayNamed } from "../support/door-ways.js";
import { latch, range } from "../support/inbox.js";
import { connectPatiently } from "../support/patient.js";
import { serve } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { TestHub } from "../support/test-hub.js";

const SLOW_STEPS = {
  authenticate: [["http"], (point) => ({ authenticate: (req) => point.pass(userOf(accessToken(req))) })],
  "the policy": [[], (point) => ({ authorize: () => point.pass(true) })],
};

async function heldIn(way, optionsFor, { isFirstClient = false } = {}) {
  const point = checkpoint();
  const app = await serveDoor(way, optionsFor(point));
  // A node hears commands only once it has met the others, which a count waits for.
  await (isFirstClient ? Promise.all(app.handles.map(({ clients }) => clients.all.count())) : app.warmUp());
  point.isHolding = true;
  const entering = app.peer("ann").enter();
  await point.arrived;
  return { app, point, entering };
}

for (const [step, [needs, optionsFor]] of Object.entries(SLOW_STEPS)) {
  guard(`a request that is inside ${step} does not outlive a disconnect`, ["hub", ...needs], async (way) => {
    for (const [targetOf, options, status] of [
      [(clients) => clients.user("ann"), {}, 403],
      [(clients) => clients.all, { allowReconnect: true }, 503],
    ]) {
      const { app, point, entering } = await heldIn(way, optionsFor);
      await targetOf(app.handles.at(-1).clients).disconnect(options);
      point.release.open();
      await expectRefusal(way, entering, status);
      expect([app.events, app.total("connections"), app.total("negotiations")]).toEqual([[], 0, 0]);
      await app.join("ann");
    }
  });

  // Nobody waits for a node that has had no client, so there the refusal may come a step later.
  guard(`a node's first request that is inside ${step} does not either`, ["hub", ...needs], async (way) => {
    const { app, point, entering } = await heldIn(way, optionsFor, { isFirstClient: true });
    await app.handles.at(-1).clients.user("ann").disconnect();
    point.release.open();
    await expect(entering.then((peer) => peer.call("echo", 1))).rejects.toThrow();
    expect(app.events).toEqual([]);
  });

  guard(`a request that is inside ${step} outlives the disconnect of others`, ["hub", ...needs], async (way) => {
    const { app, point, entering } = await heldIn(way, optionsFor);
    const { clients } = app.handles.at(-1);
    for (const target of [clients.user("bob"), clients.client("ann"), clients.group("ann")]) await target.disconnect();
    point.release.open();
    expect(await (await entering).call("echo", 1)).toBe(1);
  });
}

test("a request from before the oldest record that is left must try again", async () => {
  const way = wayNamed("hub, no negotiation");
  const { app, point, entering } = await heldIn(way, SLOW_STEPS.authenticate[1]);
  await app.handles[0].clients.user("ann").disconnect();
  await app.handles[0].clients.users(range(50_000).map(String)).disconnect();
  point.release.open();
  await expectRefusal(way, entering, 503);
  await app.join("ann");
});

test("the age of a former connection counts from the request's arrival, however long authenticate takes", async () => {
  const point = checkpoint();
  const app = await serve(TestHub, SLOW_STEPS.authenticate[1](point));
  const begunAt = performance.now();
  await app.hub.clients.user("ann").disconnect({ reason: "Signed out." });
  point.isHolding = true;
  const query = `negotiateVersion=1&access_token=ann&formerId=lost&formerAgeMs=${performance.now() - begunAt + 500}`;
  const asking = fetch(`${app.url}/negotiate?${query}`, { method: "POST" });
  await point.arrived;
  const clock = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 1000);
  point.release.open();
  const answer = await (await asking).json().finally(() => clock.mockRestore());
  expect(answer).toEqual({ error: "Signed out.", isDisconnected: true });
});

guard("a client that comes back from an outage hears that it was disconnected", ["hub", "comeback"], async (way) => {
  const app = await serveDoor(way);
  const [ann, bob] = [await app.join("ann"), await app.join("bob")];
  ann.cut();
  await app.farHub.clients.user("ann").disconnect({ reason: "Banned." });
  await app.push(ann, "after the ban");
  await expect.poll(() => app.total("connections")).toBe(1);
  const comeBack = (visitor) => Object.assign(app.peer(visitor), { token: ann.token }).comeBack();
  expect(await comeBack("eve")).not.toContain("Banned.");
  expect(await comeBack("ann")).toContain("Banned.");
  expect(app.peers.flatMap(({ messages }) => messages.items)).toEqual([]);
  await expectUnharmed(app, bob);
});

for (const step of ["its policy", "a filter"]) {
  guard(`a call that waits for ${step} does not run after a disconnect`, ["hub"], async (way) => {
    const [point, ended] = [checkpoint(), latch()];
    const filter = (_call, next) => point.pass().then(next).finally(ended.open);
    const app = await serveDoor(way, step === "a filter" ? { filters: [filter] } : {});
    const ann = await app.join("ann");
    if (step === "its policy") app.mayCall = () => point.pass(true);
    point.isHolding = true;
    ann.call("guarded", "late");
    await point.arrived;
    await app.farHub.clients.user("ann").disconnect();
    point.release.open();
    await expect.poll(() => app.logger.entries.some(({ method, err }) => method === "guarded" && err)).toBe(true);
    expect([app.seen("guarded"), app.logger.loud()]).toEqual([[], []]);
  });
}

guard("the calls that a client left behind do not run after a disconnect", ["hub", "orderedInput"], async (way) => {
  const app = await serveDoor(way);
  const [ann, release] = [await app.join("ann"), latch()];
  app.actions.hold = () => release;
  ann.call("act", "hold");
  ann.call("echo", "intruder");
  const calls = () => app.logger.entries.filter(({ event }) => event === "call").length;
  await expect.poll(calls).toBe(3);
  await ann.leave();
  await expect.poll(() => app.total("connections")).toBe(0);
  await app.farHub.clients.user("ann").disconnect();
  release.open();
  await app.sees("disconnected", ann);
  expect(app.seen("echo")).toHaveLength(1);
});

test("an upload's waiting items do not reach the method after a disconnect", async () => {
  const [taken, release, ended] = [[], latch(), latch()];
  class Uploads extends Hub {
    static methods = { take: method(stream(z.int())), ping: method() };
    async take(items) {
      await release;
      await (async () => {
        for await (const item of items) taken.push(item);
      })().catch(ended.open);
    }
    ping() {}
  }
  const app = await serve(Uploads);
  const [client, items] = [await app.connect(), new Subject()];
  await client.send("take", items);
  items.next(1);
  items.complete();
  for (const _ of range(3)) await client.invoke("ping");
  await app.hub.clients.all.disconnect();
  release.open();
  expect([(await ended).message, taken]).toEqual([expect.stringContaining("disconnected"), []]);
});

describe.each(PAIRS)("stayConnected over $name", (pair) => {
  async function inOutage(options) {
    const app = await serve(TestHub, { disconnectTimeoutMs: 2000, ...options });
    const link = await unreliableLink(new URL(app.url).port);
    const url = `http://127.0.0.1:${link.port}/hub`;
    const client = await connectPatiently(url, { ...pair, accessTokenFactory: () => "ann" });
    const closed = new Promise((resolve) => client.onclose(resolve));
    await client.invoke("join", client.connectionId, "room");
    const id = client.connectionId;
    link.block();
    expect(await client.events.next()).toBe("offline");
    return { app, link, client, closed, id };
  }

  /** The goodbye must pass the link before the test's end cuts it. */
  async function leave(app, client) {
    await client.stop();
    await expect.poll(() => app.stats().connections).toBe(0);
  }

  test.each([60_000, 100])(
    "stays closed after a disconnect in its outage (resumeTimeoutMs %d)",
    SLOW,
    async (resumeTimeoutMs) => {
      const { app, link, client, closed } = await inOutage({ resumeTimeoutMs });
      if (resumeTimeoutMs === 100) await expect.poll(() => app.stats().connections).toBe(0);
      await app.hub.clients.user("ann").disconnect({ reason: "Signed out." });
      link.heal();
      expect((await closed).message).toContain("Signed out.");
      expect(client.events.items).toEqual([]);
      await client.start();
      expect(await client.invoke("add", 1, 2)).toBe(3);
      await leave(app, client);
    },
  );

  test("comes back after a disconnect that allows it, or that spares it", SLOW, async () => {
    const { app, link, client, id } = await inOutage({ resumeTimeoutMs: 60_000 });
    await app.hub.clients.user("ann").except(id).disconnect();
    await app.hub.clients.user("ann").disconnect({ allowReconnect: true });
    link.heal();
    expect(await client.events.next()).toBe("online anew");
    await leave(app, client);
  });

  if (pair.transport === "WebSockets") {
    test("stays closed after its group's disconnect, which went to a socket that was dead", SLOW, async () => {
      const app = await serve(TestHub, { resumeTimeoutMs: 60_000 });
      const link = await unreliableLink(new URL(app.url).port);
      const client = await connectPatiently(`http://127.0.0.1:${link.port}/hub`, { ...pair, serverTimeoutMs: 1000 });
      const closed = new Promise((resolve) => client.onclose(resolve));
      await client.invoke("join", client.connectionId, "room");
      link.silence();
      await app.hub.clients.group("room").disconnect({ reason: "Room closed." });
      expect(await client.events.next()).toBe("offline");
      link.heal();
      expect((await closed).message).toContain("Room closed.");
    });
  }
});
