import { hubErrorOf } from "hubwire/client";
import { describe, expect, onTestFinished, test } from "vitest";
import { connect, PAIRS, watch } from "../support/clients.js";
import { range } from "../support/inbox.js";
import { connectPatiently } from "../support/patient.js";
import { seat, serveRoster } from "../support/rosters.js";
import { unreliableLink } from "../support/tcp-proxy.js";

const LONG_GRACE = { graceMs: 600_000 };
const configure = (builder) => builder.withAutomaticReconnect([300]);
const enter = async (app, token, options, ...args) =>
  seat(await app.connect({ token, ...options }), "enter", ["r", ...args]);

async function behindLink(app) {
  const link = await unreliableLink(new URL(app.url).port);
  onTestFinished(() => app.hub.clients.all.disconnect());
  return Object.assign(link, { url: `http://127.0.0.1:${link.port}/hub` });
}

describe.each(PAIRS)("over $name", (pair) => {
  test("a snapshot comes first and has its own member, and changes follow", async () => {
    const app = await serveRoster(LONG_GRACE);
    const [ann, bob] = [await app.connect({ ...pair, token: "ann" }), await app.connect({ ...pair, token: "bob" })];
    const member = (id, state) => ({ id, states: [state], isAway: false });
    const change = (fields) => ({ kind: "change", joined: [], updated: [], left: [], partial: false, ...fields });
    const items = watch(ann.stream("enter", "r", 1));
    expect(await items.next()).toEqual({ kind: "snapshot", members: [member("ann", 1)], partial: false });
    const visit = watch(bob.stream("enter", "r", 2));
    expect((await visit.next()).members).toEqual(expect.arrayContaining([member("ann", 1), member("bob", 2)]));
    expect(await items.next()).toEqual(change({ joined: [member("bob", 2)] }));
    await bob.invoke("update", "r", 3);
    expect(await items.next()).toEqual(change({ updated: [member("bob", 3)] }));
    visit.cancel();
    expect(await items.next()).toEqual(change({ left: ["bob"] }));
  });

  test("a user who is told to reconnect shows as away, and never as gone", async () => {
    const app = await serveRoster(LONG_GRACE);
    const [ann, bob] = [await enter(app, "ann"), await enter(app, "bob", { ...pair, configure })];
    await ann.shows("ann", "bob");
    ann.lists.length = 0;
    await app.hub.clients.user("bob").disconnect({ allowReconnect: true });
    await expect
      .poll(() => ann.lists)
      .toEqual([
        ["ann", "bob (away)"],
        ["ann", "bob"],
      ]);
    expect(ann.members.find(({ id }) => id === "bob").states).toEqual([{ text: "bob" }]);
    bob.stop();
    await ann.shows("ann");
  });

  test("a user whose network is lost is away, and leaves after the grace", async () => {
    const app = await serveRoster({ graceMs: 500, hubOptions: { disconnectTimeoutMs: 3000 } });
    const [link, ann] = [await behindLink(app), await enter(app, "ann")];
    seat(await connect(link.url, { ...pair, token: "bob" }));
    await ann.shows("ann", "bob");
    link.block();
    await ann.shows("ann");
    expect(ann.lists.at(-2)).toEqual(["ann", "bob (away)"]);
  });
});

test("a user with several tabs is one member, and leaves with the last", async () => {
  const app = await serveRoster(LONG_GRACE);
  const watcher = seat(await app.connect(), "observe");
  const tabs = [];
  for (const n of range(3)) tabs.push(await enter(app, "ann", {}, n));
  const statesOf = ({ members }) => members.map(({ states }) => states.toSorted());
  await expect.poll(() => statesOf(watcher)).toEqual([[0, 1, 2]]);
  await tabs[1].client.invoke("update", "r", 7);
  for (const tab of [watcher, ...tabs]) await expect.poll(() => statesOf(tab)).toEqual([[0, 2, 7]]);
  for (const tab of tabs) expect(tab.members).toEqual(watcher.members);
  tabs[0].stop();
  await tabs[1].client.stop();
  await expect.poll(() => statesOf(watcher)).toEqual([[2]]);
  tabs[2].stop();
  await watcher.shows();
});

test("one who stops, is disconnected, is refused or is anonymous gets no grace", async () => {
  const forbidden = new Set();
  const app = await serveRoster({ ...LONG_GRACE, forbidden });
  const watcher = seat(await app.connect(), "observe");
  const [ann, cy] = [await enter(app, "ann"), await enter(app, "cy", { transport: "LongPolling" })];
  const [di, guest] = [seat(await app.connect({ token: "di" }), "enterGuarded"), await enter(app)];
  await enter(app, "bob");
  await watcher.shows(...["ann", "bob", "cy", "di", guest.client.connectionId].sort());
  await Promise.all([ann.client.stop(), cy.client.stop(), app.hub.clients.user("bob").disconnect()]);
  forbidden.add("di");
  await app.hubs.reauthorize("di");
  await app.hub.clients.client(guest.client.connectionId).disconnect({ allowReconnect: true });
  await watcher.shows();
  await expect.poll(() => di.errors[0]?.message).toContain("unauthorized");
});

test("a member whose socket is lost is away at once, and back when it resumes", async () => {
  const app = await serveRoster({ graceMs: 0, hubOptions: { resumeTimeoutMs: 600_000 } });
  const [link, ann] = [await behindLink(app), await enter(app, "ann")];
  const bob = seat(await connectPatiently(link.url, { accessTokenFactory: () => "bob" }));
  await ann.shows("ann", "bob");
  link.block();
  await ann.shows("ann", "bob (away)");
  const tab = await enter(app, "bob", {}, "live");
  await expect.poll(() => ann.members.find(({ id }) => id === "bob").states).toEqual(["live", { text: "bob" }]);
  tab.stop();
  await enter(app, "cy");
  link.heal();
  for (const each of [ann, bob]) await each.shows("ann", "bob", "cy");
  expect(await bob.client.events.take(2)).toEqual(["offline", "resumed"]);
});

test("an update right behind its join counts, and one for another room or connection does nothing", async () => {
  const app = await serveRoster();
  const [ann, other] = [await app.connect({ token: "ann" }), await app.connect({ token: "ann" })];
  const seen = seat(ann, "enter", ["r", "first"]);
  await Promise.all([
    ann.invoke("update", "r", "second"),
    ann.invoke("update", "s", "wrong"),
    other.invoke("update", "r", "wrong"),
  ]);
  await expect.poll(() => seen.members[0]?.states).toEqual(["second"]);
  expect(await app.roster.list("s")).toEqual({ members: [], partial: false });
});

test.each(["json", "messagepack"])("a state arrives as a send delivers it, over %s", async (protocol) => {
  const app = await serveRoster();
  const state = { at: new Date(5), big: 7n, tags: new Set(["a"]), map: new Map([[1, 2]]), gone: undefined, $: "date" };
  const join = (roster) => {
    const own = roster.join.bind(roster);
    roster.join = (room, context) => own(room, context, state);
  };
  app.rosters.forEach(join);
  await enter(app, "ann");
  const watcher = seat(await app.connect({ protocol }), "observe");
  await watcher.shows("ann");
  await app.hub.clients.all.send("message", state);
  expect(watcher.members[0].states).toStrictEqual([await watcher.client.inbox.next()]);
});

test("room names stay text", async () => {
  const app = await serveRoster();
  const rooms = ["a", "A", "a:b", "*", "a\r\n", "__proto__", "{a}", "😀"];
  for (const [n, room] of rooms.entries())
    await seat(await app.connect({ token: `u${n}` }), "enter", [room]).shows(`u${n}`);
  for (const [n, room] of rooms.entries())
    expect((await app.roster.list(room)).members).toMatchObject([{ id: `u${n}` }]);
  expect(() => app.roster.watch("\ud800")).toThrow("A room's name must be well-formed text");
});

test("the limits have clear errors, and harm nobody else", async () => {
  const app = await serveRoster({ maxMembers: 2, maxStateBytes: 20 });
  const [ann, bob] = [await enter(app, "ann"), await enter(app, "bob")];
  await ann.shows("ann", "bob");
  await bob.shows("ann", "bob");
  const errorOf = async (client, ...args) => hubErrorOf(await watch(client.stream("enter", ...args)).next());
  const cy = await app.connect({ token: "cy" });
  expect(await errorOf(cy, "r")).toMatchObject({ code: "roomFull", message: expect.stringContaining("maxMembers") });
  expect(await errorOf(cy, "s", "é".repeat(10))).toMatchObject({ code: "stateTooLarge" });
  await expect(ann.client.invoke("update", "r", "x".repeat(19))).rejects.toThrow("20 bytes (maxStateBytes)");
  await Promise.all(range(31).map(() => watch(bob.client.stream("enter", "r")).next()));
  expect(await errorOf(bob.client, "r")).toMatchObject({ code: "tooManyStreams" });
  await expect.poll(() => ann.members.map(({ states }) => states.length).sort()).toEqual([1, 32]);
});

test("a list may not outgrow the clients' send buffers", async () => {
  const app = await serveRoster({ hubOptions: { maxSendBufferBytes: 2000 } });
  const [ann, bob] = [await enter(app, "ann", {}, "x".repeat(500)), await enter(app, "bob", {}, "x")];
  for (const each of [ann, bob]) await each.shows("ann", "bob");
  await expect(bob.client.invoke("update", "r", "x".repeat(500))).rejects.toThrow("half of maxSendBufferBytes");
  const cy = await enter(app, "cy", {}, "x".repeat(500));
  await expect.poll(() => hubErrorOf(cy.errors[0])?.code).toBe("roomFull");
  ann.stop();
  await bob.shows("bob");
  await bob.client.invoke("update", "r", "x".repeat(500));
});

test("ids that are cut inside a character leave the list whole", async () => {
  const authenticate = (req) => ({ sub: `z${String.fromCharCode(0xd83d + Number(req.headers.from))}` });
  const app = await serveRoster({ hubOptions: { authenticate } });
  for (const from of ["0", "1"]) await (await enter(app, undefined, { http: { headers: { from } } })).shows("z\ufffd");
  for (const roster of app.rosters) await expect.poll(() => roster.list("r")).toMatchObject({ partial: false });
});

test("a watcher that falls behind gets a fresh snapshot, and holds nobody up", async () => {
  const app = await serveRoster();
  const slow = app.roster.watch("r");
  expect((await slow.next()).value.members).toEqual([]);
  const ann = await enter(app, "ann", {}, 0);
  for (const n of range(5, 1)) {
    await ann.client.invoke("update", "r", n);
    await expect.poll(async () => (await app.roster.list("r")).members[0]?.states).toEqual([n]);
  }
  expect((await slow.next()).value).toMatchObject({ kind: "snapshot", members: [{ id: "ann", states: [5] }] });
  await slow.return();
});
