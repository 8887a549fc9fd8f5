// What hubwire/testing promises under any runner. Each runner's file passes in its `test` and its fake clock.
const assert = require("node:assert");
const { Subject } = require("@microsoft/signalr");
const { bytes, Hub, HubError, method, stream } = require("hubwire");
const { testHub } = require("hubwire/testing");
const { z } = require("zod");

const HOUR = 3_600_000;
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const quiet = { debug() {}, info() {}, warn() {}, error() {} };

class RoomHub extends Hub {
  static authorize = (user) => !user.isBanned;
  static methods = {
    say: method(z.string()),
    echo: method(z.string()),
    reverse: method(bytes()),
    countTo: method(z.number()),
    sum: method(stream(z.number())),
    ask: method(),
    remind: method(z.number()),
  };

  constructor(hooks) {
    super();
    this.hooks = hooks;
  }

  async onConnected() {
    const { connectionId, userId, query, params } = this.context;
    if (query.has("closed")) throw new HubError("The room is closed.");
    await this.groups.add(connectionId, query.get("room") ?? "lobby");
    await this.clients.caller.send("welcome", userId, connectionId, params.floor);
  }

  onDisconnected() {
    return this.hooks.onLeft?.(this.context.userId);
  }

  say(text) {
    return this.clients.group(this.context.query.get("room") ?? "lobby").send("message", this.context.userId, text);
  }

  echo(text) {
    return text;
  }

  reverse(data) {
    return Uint8Array.from(data).reverse();
  }

  async *countTo(last) {
    for (let number = 1; number <= last; number++) yield number;
  }

  async sum(numbers) {
    let total = 0;
    for await (const number of numbers) total += number;
    return total;
  }

  async ask() {
    await this.hooks.beforeAsking;
    return this.clients.caller.invoke("confirm", "Sure?");
  }

  async remind(ms) {
    const due = sleep(ms);
    await this.clients.caller.send("noted");
    await due;
    return "Now";
  }
}

const ann = { sub: "ann" };

module.exports = (test, clock) => {
  /** `check` gets a fresh hub, and the hooks that the hub calls. */
  function scenario(name, isFaked, check, options) {
    test(`${name}, on ${isFaked ? "fake" : "real"} timers`, async () => {
      if (isFaked) clock.fake();
      const hooks = {};
      const room = testHub(RoomHub, { create: () => new RoomHub(hooks), logger: quiet, ...options });
      try {
        await check(room, hooks);
      } finally {
        await room.close();
        if (isFaked) clock.restore();
      }
    });
  }

  for (const isFaked of [false, true]) {
    for (const protocol of ["json", "messagepack"]) {
      scenario(`calls, streams, uploads and client results work over ${protocol}`, isFaked, async (room) => {
        const client = await room.connect({ user: ann, protocol });
        const large = "é".repeat(300_000);
        assert.ok((await client.invoke("echo", large)) === large);
        const reversed = await client.invoke("reverse", protocol === "json" ? "AQID" : Uint8Array.of(1, 2, 3));
        assert.deepEqual(protocol === "json" ? reversed : [...reversed], protocol === "json" ? "AwIB" : [3, 2, 1]);
        await assert.rejects(client.invoke("echo", 1), /echo/);

        const items = [];
        await new Promise((complete, error) => {
          client.stream("countTo", 5000).subscribe({ next: (item) => items.push(item), complete, error });
        });
        assert.equal(items.length, 5000);

        const numbers = new Subject();
        const sum = client.invoke("sum", numbers);
        for (const number of [1, 2, 3]) numbers.next(number);
        numbers.complete();
        assert.equal(await sum, 6);

        // The answer needs a second call, which runs only if the first has given up its turn.
        client.on("confirm", (question) => client.invoke("echo", question));
        assert.deepEqual(await Promise.all([client.invoke("ask"), client.invoke("echo", "Queued")]), [
          "Sure?",
          "Queued",
        ]);
        assert.deepEqual(await client.next("confirm"), ["Sure?"]);
      });
    }

    scenario("a queued call starts once the one before asks the client", isFaked, async (room, hooks) => {
      const client = await room.connect({ user: ann });
      hooks.beforeAsking = client.next("go");
      const calls = [client.invoke("ask"), client.invoke("echo", "Queued")];
      client.on("confirm", () => calls[1]);
      await room.clients.all.send("go");
      assert.deepEqual(await Promise.all(calls), ["Queued", "Queued"]);
    });

    scenario("next gives each push once and in order, from the start", isFaked, async (room) => {
      const first = await room.connect({ user: ann, query: { room: "a&b" }, params: { floor: "2" } });
      const second = await room.connect({ user: { sub: "bob" }, query: "room=a%26b" });
      const outsider = await room.connect({ user: { sub: "eve" } });
      const waiting = [second.next("message"), second.next("MESSAGE")];
      await first.invoke("say", "One");
      await room.clients.group("a&b").send("message", "server", "Two");
      await room.groups.add(outsider.connectionId, "late");
      await room.clients.group("late").send("message", "server", "Three");
      assert.deepEqual(await first.next("welcome"), ["ann", first.connectionId, "2"]);
      assert.deepEqual(await Promise.all(waiting), [
        ["ann", "One"],
        ["server", "Two"],
      ]);
      assert.deepEqual(await outsider.next("message"), ["server", "Three"]);
    });

    scenario("a refusal rejects connect with its reason", isFaked, async (room) => {
      await assert.rejects(room.connect(), { message: "This hub needs a signed-in user." });
      await assert.rejects(room.connect({ user: { isBanned: true } }), { message: "This user is not allowed here." });
      await assert.rejects(room.connect({ user: { exp: -1 } }), { message: "This user's sign-in has expired." });
      await assert.rejects(room.connect({ user: ann, query: "closed" }), /The room is closed/);
      await assert.rejects(room.connect({ user: "ann" }), /Invalid option "user"/);
      await assert.rejects(room.connect({ protocol: "xml" }), /Invalid option "protocol"/);
      await room.close();
      await assert.rejects(room.connect({ user: ann }), /shutting down/);
    });

    scenario("a disconnect ends the wait for a push, and the client can start again", isFaked, async (room) => {
      const client = await room.connect({ user: ann });
      const waiting = assert.rejects(client.next("message"), /closed before "message" arrived.*Go away/);
      await room.clients.user("ann").disconnect({ reason: "Go away" });
      await waiting;
      await client.start();
      await client.invoke("say", "Back");
      assert.deepEqual(await client.next("message"), ["ann", "Back"]);
    });

    scenario("close runs onDisconnected, and does not wait for a call", isFaked, async (room, hooks) => {
      const left = [];
      hooks.onLeft = (userId) => left.push(userId);
      const client = await room.connect({ user: ann });
      client.on("confirm", () => new Promise(() => {}));
      const call = assert.rejects(client.invoke("ask"), /closed/);
      await client.next("confirm");
      await room.close();
      assert.deepEqual([left, client.state], [["ann"], "Disconnected"]);
      await call;
    });
  }

  scenario("the test's clock drives a hub's timers, and the connection outlasts an hour", true, async (room) => {
    const client = await room.connect({ user: ann });
    const reminder = client.invoke("remind", HOUR);
    await client.next("noted");
    await room.clients.all.send("message", "Unsent while the clock moves");
    clock.advance(HOUR);
    assert.equal(await reminder, "Now");
    assert.deepEqual(await client.next("message"), ["Unsent while the clock moves"]);
  });

  scenario("the test's clock expires a sign-in", true, async (room) => {
    const client = await room.connect({ user: { sub: "ann", exp: Date.now() / 1000 + 60 } });
    clock.advance(58_000);
    assert.equal(await client.invoke("echo", "Still here"), "Still here");
    clock.advance(4000);
    await assert.rejects(client.next("message"), /closed/);
  });

  scenario(
    "close returns although onDisconnected waits for the clock",
    true,
    async (room, hooks) => {
      hooks.onLeft = () => sleep(HOUR);
      const client = await room.connect({ user: ann });
      await room.close();
      assert.equal(client.state, "Disconnected");
    },
    { shutdownTimeoutMs: 20 },
  );
};
