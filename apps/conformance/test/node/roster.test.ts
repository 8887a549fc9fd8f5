import { Inject, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { Hub, HubServer, method } from "hubwire";
import { rosterOf, watchRoster } from "hubwire/client";
import { HubwireModule } from "hubwire/nest";
import { Roster } from "hubwire/presence";
import { testHub } from "hubwire/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { connect } from "../support/clients.js";
import { Inbox, latch } from "../support/inbox.js";
import { rosterHubOf } from "../support/roster-hub.js";
import { seat, serveRoster } from "../support/rosters.js";
import { createHubs, serve } from "../support/server.js";

test("mistakes get errors that name the cure", () => {
  const hubs = createHubs();
  const roster = new Roster(hubs, { name: "online" });
  expect(() => new Roster({}, { name: "a" })).toThrow("must be a HubServer");
  expect(() => new Roster(hubs)).toThrow("needs the name option");
  expect(() => new Roster(hubs, { name: "a", grace: 1 })).toThrow('Unknown option "grace"');
  expect(() => new Roster(hubs, { name: "online" })).toThrow("already");
  expect(() => roster.join("r", { userId: "ann" }, 1)).toThrow("this.context");
  expect(() => roster.watch("")).toThrow("A room's name");
});

test("a watcher on the server ends with its signal, and with the server", async () => {
  const [hubs, aborting] = [createHubs(), new AbortController()];
  const roster = new Roster(hubs, { name: "online" });
  const watchers = [roster.watch("r", { signal: aborting.signal }), roster.watch("r")];
  const [{ value }] = await Promise.all(watchers.map((watcher) => watcher.next()));
  expect([value, value.members].map(Object.isFrozen)).toEqual([true, true]);
  const ends = watchers.map((watcher) => watcher.next());
  aborting.abort();
  expect((await ends[0]).done).toBe(true);
  await hubs.close();
  expect((await ends[1]).done).toBe(true);
  await expect(roster.list("r")).rejects.toThrow("has closed");
});

test("a join counts from its first step, and ends with a loop that breaks", async () => {
  const [hubs, inside, leave] = [createHubs(), latch(), latch()];
  const roster = new Roster(hubs, { name: "online" });
  class Visits extends Hub {
    static methods = { visit: method() };
    async visit() {
      roster.join("r", this.context, "never begun");
      for await (const _ of roster.join("r", this.context, "begun")) {
        inside.open();
        await leave;
        break;
      }
    }
  }
  const visited = (await (await serve(Visits)).connect({ token: "ann" })).invoke("visit");
  await inside;
  expect((await roster.list("r")).members).toEqual([{ id: "ann", states: ["begun"], isAway: false }]);
  leave.open();
  await visited;
  expect((await roster.list("r")).members).toEqual([]);
});

test("a full room has a place as soon as a member has left", async () => {
  const app = await serveRoster({ maxMembers: 1 });
  const [ann, bob] = [seat(await app.connect({ token: "ann" })), await app.connect({ token: "bob" })];
  await ann.shows("ann");
  const join = app.roster.join.bind(app.roster);
  app.roster.join = (...call) => {
    app.hub.clients.user("ann").disconnect();
    return join(...call);
  };
  await seat(bob).shows("bob");
});

test("it works under testHub, where fake timers end a grace", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const hub = testHub(rosterHubOf(new Roster(new HubServer(), { name: "online" })));
  const [ann, bob] = [await hub.connect({ user: { sub: "ann" } }), await hub.connect({ user: { sub: "bob" } })];
  const lists = new Inbox();
  const onChange = (members) => lists.push(`${members.map(({ id, isAway }) => (isAway ? "away" : id))}`);
  watchRoster(ann, "enter", ["r"], { onChange });
  watchRoster(bob, "enter", ["r"], { onChange() {} });
  await lists.until("ann,bob");
  await hub.clients.user("bob").disconnect({ allowReconnect: true });
  expect(await lists.next()).toBe("ann,away");
  await vi.advanceTimersByTimeAsync(5100);
  expect(await lists.next()).toBe("ann");
  await hub.close();
});

test("it works as a provider under Nest", async () => {
  class Lobby extends Hub {
    static methods = { enter: method(z.string()).streams() };
    constructor(roster) {
      super();
      this.roster = roster;
    }
    enter(room) {
      return this.roster.join(room, this.context, null);
    }
  }
  Inject(Roster)(Lobby, undefined, 0);
  const provider = { provide: Roster, inject: [HubServer], useFactory: (hubs) => new Roster(hubs, { name: "online" }) };
  class AppModule {}
  const imports = [
    HubwireModule.forRoot({ authenticate: () => ({ sub: "ann" }) }),
    HubwireModule.forFeature({ "/lobby": Lobby }),
  ];
  Module({ imports, providers: [provider] })(AppModule);
  const app = await NestFactory.create(AppModule, { logger: false, abortOnError: false });
  onTestFinished(() => app.close());
  await app.listen(0, "127.0.0.1");
  await seat(await connect(`${await app.getUrl()}/lobby`)).shows("ann");
});

test("watchRoster gathers changes for a slow handler", async () => {
  const app = await serveRoster();
  const [client, slow, lists] = [await app.connect({ token: "ann" }), latch(), new Inbox()];
  const onChange = ([{ states }]) => lists.push(states[0]) ?? slow;
  onTestFinished(watchRoster(client, "enter", ["r", 0], { onChange }).stop);
  const witness = seat(client, "observe");
  expect(await lists.next()).toBe(0);
  for (const n of [1, 2, 3]) {
    await client.invoke("update", "r", n);
    await expect.poll(() => witness.members[0]?.states).toEqual([n]);
  }
  slow.open();
  expect(await lists.next()).toBe(3);
});

test("rosterOf shares one stream, and shows a refusal in place of the list", async () => {
  const forbidden = new Set();
  const app = await serveRoster({ forbidden });
  const client = await app.connect({ token: "ann" });
  const stores = [rosterOf(client, "enterGuarded", ["r"]), rosterOf(client, "enterGuarded", ["r"])];
  for (const store of stores) onTestFinished(store.subscribe(() => {}));
  await expect.poll(stores[1].get).toEqual({ members: [{ id: "ann", states: [{ text: "ann" }], isAway: false }] });
  forbidden.add("ann");
  await app.hubs.reauthorize("ann");
  await expect.poll(stores[0].get).toEqual({ members: [], error: expect.any(Error) });
});
