import { HubError } from "hubwire";
import { describe, expect, test } from "vitest";
import { collect, TRANSPORTS } from "../support/clients.js";
import { serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";

describe.each(TRANSPORTS)("$transport", (pair) => {
  test("every target lists and counts its connections", async () => {
    const app = await serve();
    const all = await Promise.all(["ann", "ann", undefined].map((token) => app.connect({ ...pair, token })));
    const [a, b, c] = all.map((client) => client.connectionId);
    const { clients, groups } = app.hub;
    await Promise.all([groups.add(a, "red"), groups.add(c, "red"), groups.add(c, "blue")]);
    for (const [target, ids] of [
      [clients.all, [a, b, c]],
      [clients.all.except(a).except(b), [c]],
      [clients.client(b), [b]],
      [clients.clients([a, c, "gone"]), [a, c]],
      [clients.group("blue"), [c]],
      [clients.groups(["red", "blue"]), [a, c]],
      [clients.groups([]), []],
      [clients.user("ann").except(a), [b]],
      [clients.users(["ann", "nobody"]), [a, b]],
    ]) {
      const { connections, partial } = await target.list();
      expect([connections.map(({ connectionId }) => connectionId).sort(), partial]).toEqual([ids.sort(), false]);
      expect(await target.count()).toEqual({ count: ids.length, partial: false });
    }
    expect((await clients.client(a).list()).connections).toEqual([{ connectionId: a, userId: "ann" }]);
    expect(app.stats().connections).toBe(3);
  });

  test("disconnect closes a target with a reason, for good unless it allows a reconnect", async () => {
    const app = await serve();
    const configure = (builder) => builder.withAutomaticReconnect([0]);
    // A client that came back before every node had acted would be disconnected once more.
    let disconnecting;
    const signIn = (name) => () => Promise.resolve(disconnecting).then(() => name);
    const [ann, bob] = await Promise.all(
      ["ann", "bob"].map((name) => app.connect({ ...pair, token: signIn(name), configure })),
    );
    await app.hub.clients.user("ann").disconnect({ reason: "Banned." });
    expect((await ann.closed).message).toBe("Server returned an error on close: Banned.");
    const reconnected = new Promise((resolve) => bob.onreconnected(resolve));
    disconnecting = app.hub.clients.all.disconnect({ allowReconnect: true });
    await disconnecting;
    await reconnected;
    expect(app.logger.loud()).toEqual([]);
  });

  test("filters wrap calls in order, and can change or refuse them", async () => {
    const seen = [];
    const log = async ({ hub, method, args, context }, next) => {
      seen.push([hub.constructor.name, method, [...args], context.userId]);
      const result = await next();
      return typeof result === "number" ? result * 10 : result;
    };
    const guard = (call, next) => {
      if (call.args[0] === 13) throw new HubError("Unlucky.");
      call.args = call.args.map((n) => n + 1);
      return next();
    };
    const client = await (await serve(TestHub, { filters: [log, guard] })).connect({ ...pair, token: "ann" });
    expect(await client.invoke("ADD", 1, 2)).toBe(50);
    expect(seen).toEqual([["TestHub", "add", [1, 2], "ann"]]);
    await expect(client.invoke("add", 13, 2)).rejects.toThrow("Unlucky.");
    expect(await collect(client.stream("count", 1))).toEqual([1, 2]);
  });
});
