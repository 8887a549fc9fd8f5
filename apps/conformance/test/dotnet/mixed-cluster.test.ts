import { redisBackplane } from "hubwire/redis";
import { expect, test } from "vitest";
import { connect } from "../support/clients.js";
import { startAspNet } from "../support/dotnet.js";
import { Inbox } from "../support/inbox.js";
import { startRedis } from "../support/redis.js";
import { createHubs } from "../support/server.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { TestHub } from "../support/test-hub.js";
import { lacks } from "../support/tools.js";

test.skipIf(lacks("redis-server")).each(["", "Shop"])(
  "one hub on both kinds of node, with the prefix '%s'",
  async (prefix) => {
    const redis = await startRedis();
    const aspNet = `${await startAspNet({ env: { REDIS: `127.0.0.1:${redis.port}`, PREFIX: prefix } })}/hub`;
    const link = await unreliableLink(redis.port);
    const gaps = new Inbox();
    const backplane = redisBackplane({ url: `redis://127.0.0.1:${link.port}`, channelPrefix: prefix });
    const hubs = createHubs({ backplane, onBackplaneGap: gaps.push });
    const hub = hubs.map("/hub", TestHub, { name: "Conformance.TestHub" });
    const hubwire = `http://127.0.0.1:${(await hubs.listen(0, "127.0.0.1")).address().port}/hub`;

    // a and b are on ASP.NET Core, c and d on Hubwire.
    const clients = {
      a: await connect(aspNet, { token: "ann" }),
      b: await connect(aspNet, { token: "bob", protocol: "messagepack" }),
      c: await connect(hubwire, { token: "ann" }),
      d: await connect(hubwire, { token: "bob", protocol: "messagepack" }),
    };
    const all = Object.values(clients);
    for (const client of all) {
      await client.invoke("nothing");
      client.on("question", (question) => (question === "fail" ? Promise.reject("no idea") : `${question} 42`));
    }
    const id = (name) => clients[name]?.connectionId ?? name;

    for (const sender of all) {
      // StackExchange.Redis keeps order within a channel only, so each marker takes the route of its message.
      const reached = async (kind, ...names) => {
        await sender.invoke("tell", kind, names.map(id), "hi");
        await sender.invoke(
          "tell",
          kind.replace("Except", ""),
          (kind === "groupExcept" ? names.slice(0, 1) : names).map(id),
          "end",
        );
      };
      const expectReached = async (expected, listeners, ...route) => {
        await reached(...route);
        const copies = await Promise.all([...listeners].map((name) => clients[name].inbox.until("end")));
        expect([...listeners].map((name, index) => name.repeat(copies[index].length)).join("")).toBe(expected);
      };
      for (const name of "abcd") await sender.invoke("join", id(name), "red");
      await expectReached("abcd", "abcd", "all");
      await expectReached("ad", "abcd", "allExcept", "b", "c");
      await expectReached("bc", "abcd", "groupExcept", "red", "a", "d");
      await expectReached("ac", "ac", "user", "ann");
      await expectReached("bd", "bd", "clients", "b", "d");
      for (const name of "ad") await sender.invoke("leave", id(name), "red");
      await expectReached("bc", "bc", "group", "red");
      for (const { connectionId } of all) {
        expect(await sender.invoke("ask", connectionId, "q")).toBe("q 42");
        expect(await sender.invoke("ask", connectionId, "fail")).toBe("failed: no idea");
      }
      expect(all.flatMap((client) => client.inbox.items)).toEqual([]);
    }

    // Hubwire's extras stop at its own nodes.
    expect(await hub.clients.all.count()).toEqual({ count: 2, partial: false });
    await hub.groups.add("gone", "red");
    await hub.clients.user("ann").disconnect();
    await clients.c.closed;
    expect(await clients.a.invoke("add", 1, 2)).toBe(3);
    expect(hubs.logger.loud()).toEqual([]);

    // ASP.NET Core keeps no messages, so a break cannot be repaired.
    link.cut();
    expect(await gaps.next()).toEqual({ repaired: false });
    await clients.a.invoke("tell", "user", ["bob"], "healed");
    expect(await clients.d.inbox.next()).toBe("healed");
  },
);
