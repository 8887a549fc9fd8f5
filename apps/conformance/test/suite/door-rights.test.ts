// Rights that change while a client is in: `reauthorize`, a refresh, and policies that read the request.
import { once } from "node:events";
import { Subject } from "@microsoft/signalr";
import { Hub, method, stream } from "hubwire";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { PAIRS, watch } from "../support/clients.js";
import { checkpoint, expectRefusal, expectUnharmed, expiringIn, serveDoor, trailerOf } from "../support/door.js";
import { guard, wayNamed } from "../support/door-ways.js";
import { latch, range } from "../support/inbox.js";
import { serve } from "../support/server.js";
import { SLOW } from "../support/tags.js";

const HOUR_MS = 3_600_000;
const tokenOf = (role, hours) => expiringIn(hours * HOUR_MS).replace("::", `:${role}:`);
const failureOf = (call) =>
  call.then(
    () => "It succeeded.",
    (error) => error.message,
  );
const outOfOrder = () => Promise.reject(new Error("The database is down."));

async function watching(app, peer, topic) {
  const count = app.seen("watching", peer).length;
  const ending = failureOf(peer.stream("guardedWatch", topic));
  await app.sees("watching", peer, count + 1);
  return { ending };
}

guard("reauthorize closes the connections that the policy now refuses, on every node", [], async (way) => {
  const banned = new Set();
  const app = await serveDoor(way, { authorize: async (user) => !banned.has(user.sub) });
  const [anns, bob] = [await app.joinEachNode("ann"), await app.join("bob")];
  await app.nodes[0].reauthorize("ann");
  for (const ann of anns) await expectUnharmed(app, ann);
  banned.add("ann").add("bob");
  await app.nodes.at(-1).reauthorize("ann");
  banned.clear();
  for (const ann of anns) await app.push(ann, "secret");
  await Promise.all(anns.map((ann) => Promise.all([ann.ended, app.sees("disconnected", ann)])));
  expect(anns.flatMap(({ messages }) => messages.items)).toEqual([]);
  await expectUnharmed(app, bob);
});

guard("a request whose policy has passed does not outlive a reauthorize", [], async (way) => {
  const point = checkpoint();
  let [isAllowed, checksBeforeHold] = [true, Number.POSITIVE_INFINITY];
  const authorize = (_user) => {
    point.isHolding = checksBeforeHold-- === 0;
    return point.pass(isAllowed);
  };
  const app = await serveDoor(way, { authorize });
  await app.warmUp();
  // The one that opens the transport.
  checksBeforeHold = way.has("negotiation") ? 1 : 0;
  const ann = app.peer("ann");
  const calling = failureOf(ann.enter().then(() => ann.call("echo", "intruder")));
  await point.arrived;
  isAllowed = false;
  await app.nodes.at(-1).reauthorize("ann");
  point.release.open();
  expect(await calling).not.toBe("It succeeded.");
  expect(app.events).toEqual([]);
  isAllowed = true;
});

guard("reauthorize ends the streams that their policies now refuse, and no others", ["hub"], async (way) => {
  const app = await serveDoor(way);
  const [ann, bob] = [await app.join("ann"), await app.join("bob")];
  const [secret, shaky] = [await watching(app, ann, "secret"), await watching(app, ann, "shaky")];
  await watching(app, ann, "public");
  await watching(app, bob, "secret");
  app.mayCall = (_user, { args: [topic] }) => (topic === "shaky" ? outOfOrder() : topic === "public");
  await app.farNode.reauthorize("ann");
  expect(app.seen("aborted").map(({ id }) => id)).toEqual([ann.id, ann.id]);
  expect(await secret.ending).toMatch(/'guardedWatch' because user is unauthorized$/);
  expect(trailerOf(await shaky.ending)).toEqual({ retryAfterMs: 1000 });
  await app.sees("finally", ann, 2);
  await expectUnharmed(app, ann);
});

guard("a call whose policy is running at a reauthorize asks it again", ["hub"], async (way) => {
  const [app, point] = [await serveDoor(way), checkpoint()];
  const ann = await app.join("ann");
  for (const begin of [() => ann.call("guarded", ""), () => ann.stream("guardedWatch", "")]) {
    Object.assign(point, { isHolding: true, arrived: latch(), release: latch() });
    app.mayCall = () => point.pass(true);
    const ending = failureOf(begin());
    await point.arrived;
    app.mayCall = () => false;
    await app.farNode.reauthorize("ann");
    point.release.open();
    expect(await ending).toContain("unauthorized");
  }
  expect([app.seen("guarded"), app.seen("watching")]).toEqual([[], []]);
});

test("a hub's policy that throws closes the connection, and lets its client come back", async () => {
  let policy = () => true;
  const app = await serve(Object.assign(class extends Hub {}, { authorize: (_user) => policy() }));
  const reconnected = latch();
  const client = await app.connect({ token: "ann", configure: (builder) => builder.withAutomaticReconnect([0]) });
  client.onreconnected(reconnected.open);
  policy = () => {
    policy = () => true;
    return outOfOrder();
  };
  const formerId = client.connectionId;
  await app.hubs.reauthorize("ann");
  expect(await reconnected).not.toBe(formerId);
});

test("a policy that never answers counts as one that threw", { ...SLOW, timeout: 30_000 }, async () => {
  const app = await serveDoor(wayNamed("hub, WebSockets"));
  const { ending } = await watching(app, await app.join("ann"), "");
  app.mayCall = () => new Promise(() => {});
  await app.farNode.reauthorize("ann");
  expect(trailerOf(await ending)).toEqual({ retryAfterMs: 1000 });
});

test("a stream's policy that hangs does not hold up the next check of the hub's", async () => {
  let isAllowed = true;
  const [app, point] = [await serveDoor(wayNamed("hub, WebSockets"), { authorize: () => isAllowed }), checkpoint()];
  const ann = await app.join("ann");
  await watching(app, ann, "");
  app.mayCall = () => point.pass(true);
  point.isHolding = true;
  const checks = [app.farNode.reauthorize("ann")];
  await point.arrived;
  isAllowed = false;
  checks.push(app.farNode.reauthorize("ann"));
  await ann.ended;
  point.release.open();
  await Promise.all(checks);
  expect(app.logger.loud()).toEqual([]);
});

guard(
  "a classic call to a hub whose right has gone is refused, and the others go on",
  ["classic", "hub"],
  async (way) => {
    let isAllowed = true;
    class Staff extends Hub {
      static authorize = (_user) => isAllowed;
      static methods = { echo: method(z.string()) };
      echo() {}
    }
    const app = await serveDoor(way, { classicHubs: (hubs, first) => [first, hubs.map("/staff", Staff)] });
    const ann = await app.join("ann");
    isAllowed = false;
    await app.farNode.reauthorize("ann");
    ann.hubName = "Staff";
    await expect(ann.call("echo", "")).rejects.toThrow("No such hub");
    ann.hubName = undefined;
    await expectUnharmed(app, ann);
  },
);

test("reauthorize names a wrong id", async () => {
  const { hubs } = await serve();
  for (const id of [undefined, "", 7]) await expect(hubs.reauthorize(id)).rejects.toThrow("A user id must be");
});

describe.each(PAIRS)("over $name", (pair) => {
  test("reauthorize ends an upload, and the method hears of it", async () => {
    let isAllowed = true;
    const [taken, first, ended] = [[], latch(), latch()];
    class Uploads extends Hub {
      static methods = { take: method(stream(z.int())).authorize(() => isAllowed), ping: method() };
      async take(items) {
        try {
          for await (const item of items) first.open(taken.push(item));
        } catch (error) {
          ended.open([error.message, this.context.signal.aborted]);
        }
      }
      ping() {}
    }
    const app = await serve(Uploads);
    const [client, items] = [await app.connect({ ...pair, token: "ann" }), new Subject()];
    const failure = failureOf(client.invoke("take", items));
    items.next(1);
    await first;
    isAllowed = false;
    await app.hubs.reauthorize("ann");
    items.next(2);
    for (const _ of range(2)) await client.invoke("ping");
    expect([await failure, ...(await ended), taken]).toEqual([
      ...range(2).map(() => expect.stringContaining("unauthorized")),
      true,
      [1],
    ]);
  });

  test("a stream's policy sees the arguments that it passed, whatever a filter has made of them", async () => {
    const seen = [];
    class Rooms extends Hub {
      static methods = { follow: method(z.string().trim()).authorize((_user, { args }) => seen.push(...args) > 0) };
      async *follow(room) {
        yield room;
        await once(this.context.signal, "abort");
      }
    }
    const filters = [(call, next) => call.args.fill("changed") && next()];
    const app = await serve(Rooms, { filters });
    const client = await app.connect({ ...pair, token: "ann" });
    expect(await watch(client.stream("follow", " red ")).next()).toBe("changed");
    await app.hubs.reauthorize("ann");
    expect(seen).toEqual(["red", "red"]);
  });
});

const REFRESH = ["negotiation", "refresh"];

guard(
  "a refresh that changes a claim ends the streams that it loses, before its answer",
  [...REFRESH, "hub"],
  async (way) => {
    const app = await serveDoor(way);
    const ann = await app.join(tokenOf("staff", 1));
    let checks = 0;
    app.mayCall = (user) => ++checks > 0 && user.role === "staff";
    const { ending } = await watching(app, ann, "");
    await ann.refresh(tokenOf("staff", 2));
    await ann.refresh(tokenOf("guest", 1.5));
    expect([checks, app.seen("refreshed").map(({ role }) => role)]).toEqual([1, ["staff"]]);
    await ann.refresh(tokenOf("guest", 3));
    expect(app.events.slice(-3).map(({ what }) => what)).toEqual(expect.arrayContaining(["aborted", "refreshed"]));
    expect(app.seen("refreshed").at(-1)).toMatchObject({ role: "guest", store: "ann" });
    expect(await ending).toContain("unauthorized");
    await expectUnharmed(app, ann);
  },
);

guard("a newer token that the policy refuses ends the connection, and an older one does not", REFRESH, async (way) => {
  const app = await serveDoor(way, { authorize: (user) => user.role === "staff" });
  const ann = await app.join(tokenOf("staff", 2));
  await expectRefusal(way, ann.refresh(tokenOf("guest", 1)), 403);
  await expectUnharmed(app, ann);
  await expectRefusal(way, ann.refresh(tokenOf("guest", 3)), 403);
  await Promise.all([ann.ended, app.sees("disconnected", ann)]);
});

guard(
  "new claims that the policy cannot judge end the connection, and a mere renewal does not",
  REFRESH,
  async (way) => {
    let isDown = false;
    const app = await serveDoor(way, {
      authorize: (user) => !(isDown && user.exp * 1000 > Date.now() + HOUR_MS) || outOfOrder(),
    });
    const ann = await app.join(tokenOf("staff", 1));
    isDown = true;
    await expect(ann.refresh(tokenOf("staff", 2))).rejects.toThrow();
    await expectUnharmed(app, ann);
    await expect(ann.refresh(tokenOf("guest", 2))).rejects.toThrow();
    await Promise.all([ann.ended, app.sees("disconnected", ann)]);
  },
);

guard("any later request that brings new claims counts as a refresh", ["hub", "polls"], async (way) => {
  const app = await serveDoor(way);
  const ann = await app.join(tokenOf("staff", 1));
  app.mayCall = (user) => user.role === "staff";
  const { ending } = await watching(app, ann, "");
  ann.visitor.token = tokenOf("guest", 2);
  await app.push(ann, "This ends the poll.");
  expect(await ending).toContain("unauthorized");
  expect(await app.sees("refreshed", ann)).toMatchObject({ role: "guest" });
});

guard("a refresh hook that throws closes the connection", [...REFRESH, "hub"], async (way) => {
  const app = await serveDoor(way);
  const ann = await app.join("ann");
  app.actions.refreshed = outOfOrder;
  await ann.refresh("ann:guest");
  expect(await ann.ended).toContain("Connection closed with an error.");
  await app.sees("disconnected", ann);
});

test("refreshes that come while the hook runs share its next run", async () => {
  const [app, point] = [await serveDoor(wayNamed("hub, WebSockets")), checkpoint()];
  const ann = await app.join("ann");
  app.actions.refreshed = () => point.pass();
  point.isHolding = true;
  const refreshes = [ann.refresh("ann:first")];
  await point.arrived;
  app.actions.role = ({ hub }) => hub.context.user.role;
  for (const role of ["second", "third"]) {
    refreshes.push(ann.refresh(`ann:${role}`));
    await expect.poll(() => ann.call("act", "role")).toBe(role);
  }
  point.release.open();
  await Promise.all(refreshes);
  expect(app.seen("refreshed").map(({ role }) => role)).toEqual(["first", "third"]);
});

test("a method that has the hook's name stays a method", async () => {
  let calls = 0;
  class Older extends Hub {
    static methods = { onAuthenticationRefreshed: method() };
    onAuthenticationRefreshed() {
      return ++calls;
    }
  }
  const client = await (await serve(Older)).connect({ token: "ann" });
  await client.refreshAuthentication();
  expect(await client.invoke("onAuthenticationRefreshed")).toBe(1);
});

guard(
  "a policy sees each request until the transport opens, and from then on that one",
  ["negotiation"],
  async (way) => {
    const seen = [];
    const authorize = (user, { headers }) => seen.push(headers["x-tenant"]) > 0 && headers["x-tenant"] === user.role;
    const app = await serveDoor(way, { authorize });
    await app.warmUp({ token: "early:acme", tenant: "acme" });
    const [own, other] = ["acme", "other"].map((tenant) => ({ token: "ann:acme", tenant }));
    await expectRefusal(way, app.peer(other).negotiate(), 403);
    // Another user than Ann, since a disconnect may also refuse its user's next connection, if that follows at once.
    const sneak = await app.peer({ ...own, token: "eve:acme" }).negotiate();
    await expectRefusal(way, sneak.open({ ...other, token: "eve:acme" }), 403);
    await (way.isRaw ? sneak.leave() : app.farHub.clients.user("eve").disconnect());
    const ann = await app.join(own);
    ann.visitor = other;
    seen.length = 0;
    await expectUnharmed(app, ann);
    if (way.has("refresh")) await ann.refresh("ann:acme");
    await app.farNode.reauthorize("ann");
    expect(new Set(seen)).toEqual(new Set(["acme"]));
    // These claims fit the request that brings them, but not the one that opened the connection.
    const { send, refresh = send } = ann.laterRequests({ token: "ann:other", tenant: "other" });
    for (const request of [send, refresh]) await expectRefusal(way, request(), 403);
    await expectUnharmed(app, ann);
    await app.close();
  },
);

guard("the claims that a connection keeps must fit the request that opens it", ["negotiation"], async (way) => {
  const app = await serveDoor(way, { authorize: (user, { headers }) => headers["x-tenant"] === user.role });
  const ann = await app.peer({ token: tokenOf("acme", 2), tenant: "acme" }).negotiate();
  const outcome = await failureOf(ann.open({ token: tokenOf("other", 1), tenant: "other" }));
  // A node that takes an unused connection over knows only the claims of the request that it got.
  if (outcome === "It succeeded.") expect(process.env.TOPOLOGY === "cluster" && way.has("lastingTransport")).toBe(true);
  else expect(outcome).toMatch(/^403 /);
  await app.close();
});

test.each(PAIRS)("a policy gets the path's parameters and the query, without the secret, over $name", async (pair) => {
  const queries = [];
  class Tenants extends Hub {
    static authorize = (user, { params, query }) =>
      queries.push([...query.keys()]) > 0 && params.tenant === user.sub && query.get("v") === "2";
  }
  const app = await serve((hubs) => hubs.map("/:tenant", Tenants));
  await expect(app.connect({ ...pair, token: "ann", query: { v: 2 } })).rejects.toThrow("403");
  await (await app.connect({ ...pair, token: "hub", query: { v: 2 } })).refreshAuthentication();
  expect(queries.flat()).not.toContain("id");
});

guard("a policy's default parameter keeps its default", [], async (way) => {
  const app = await serveDoor(way, { authorize: (user, role = "admin") => user.role === role });
  await expectUnharmed(app, await app.join("ann:admin"));
});
