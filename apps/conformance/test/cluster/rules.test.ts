// The six rules of docs/delivery-guarantees.md, on real Redis and with official clients. The simulator tries far more cases.
import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { Hub } from "hubwire";
import { redisBackplane } from "hubwire/redis";
import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { connect, PAIRS } from "../support/clients.js";
import { Inbox, range } from "../support/inbox.js";
import { startServerProcess } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { SLOW } from "../support/tags.js";
import { Tally } from "../support/tally.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { BEATS_UNTIL_TOLD, cutOff, heartbeatsOn, linkedNode, memberOn, reportingNode } from "../support/traffic.js";
import { HANDSHAKE } from "../support/wire.js";

async function pairOfNodes(options) {
  const redis = await startRedis();
  const [sender, receiver] = [await linkedNode(redis, options), await linkedNode(redis, options)];
  const client = await memberOn(receiver, sender);
  const { groups, clients } = sender.hub;
  return { redis, sender, receiver, client, groups, clients, group: clients.group("g") };
}

/** All that the clients get before a last send to all. */
async function receivedBy(clients, { hub }) {
  await hub.clients.all.send("message", "end");
  return Promise.all(clients.map(({ inbox }) => inbox.until("end")));
}

async function heal(node) {
  const earlier = node.reports.length;
  node.link.heal();
  await expect.poll(() => node.reports.length).toBeGreaterThan(earlier);
}

describe("complete, or told", () => {
  test("a join during a pause of Redis misses nothing that is sent after it", SLOW, async () => {
    const { redis, sender, receiver, client, clients } = await pairOfNodes();
    redis.kill("SIGSTOP");
    await receiver.hub.groups.add(client.connectionId, "late");
    for (const n of range(5)) clients.group("late").send("message", n);
    redis.kill("SIGCONT");
    expect(await receivedBy([client], sender)).toEqual([range(5)]);
    expect(receiver.reports).not.toContain(false);
  });

  test("sends that Redis refuses for a while arrive afterwards", async () => {
    const { redis, sender, receiver, client, group } = await pairOfNodes();
    await redis.command("ACL", "SETUSER", "default", "-publish");
    for (const n of range(5)) await group.send("message", n);
    await expect.poll(() => sender.logger.loud()).toContainEqual(expect.objectContaining({ level: "error" }));
    await redis.command("ACL", "SETUSER", "default", "+publish");
    expect(await client.inbox.take(5)).toEqual(range(5));
    expect(await receivedBy([client], sender)).toEqual([[]]);
    await expect.poll(() => receiver.reports).toContain(true);
  });

  test("a send that overflows the queue is a gap for the others", async () => {
    const { sender, receiver, client, group } = await pairOfNodes({ maxBackplaneQueueBytes: 10_000 });
    await cutOff(sender);
    await group.send("message", "fits");
    await expect(group.send("message", "x".repeat(10_000))).rejects.toThrow("maxBackplaneQueueBytes");
    await heal(sender);
    await expect.poll(() => receiver.reports).toEqual([false]);
    expect(await receivedBy([client], sender)).toEqual([["fits"]]);
  });

  test("with Redis far away, a repair catches up while the load goes on", async () => {
    const { sender, receiver, client, group } = await pairOfNodes({ delayMs: 20 });
    const tally = new Tally();
    client.on("numbered", (number) => tally.add(number));
    receiver.link.cut();
    let sent = 0;
    for (; receiver.reports.length === 0; await delay(10)) {
      for (const _ of range(8)) group.send("numbered", sent++, "x".repeat(2000));
    }
    await receivedBy([client], sender);
    expect(tally.verdict(sent)).toEqual({ lost: 0, repeated: 0, outOfOrder: 0 });
    expect(receiver.reports).toEqual([true]);
  });

  test("on a host that shards its channels, each channel stays whole and in order, through a break too", async () => {
    const shards = [await startRedis(), await startRedis()];
    const links = [];
    /** One backplane over two servers, of which the second is slower. */
    async function sharded() {
      const ways = [await unreliableLink(shards[0].port), await unreliableLink(shards[1].port, { delayMs: 5 })];
      const parts = ways.map(({ port }) => redisBackplane({ url: `redis://127.0.0.1:${port}` }));
      const partFor = (channel) => parts[channel.charCodeAt(channel.length - 1) % 2];
      links.push(ways);
      return {
        publish: (channel, payload) =>
          partFor(channel)
            .publish(channel, payload)
            .then(() => undefined),
        subscribe: (channel, listener) => partFor(channel).subscribe(channel, listener),
        unsubscribe: (channel, listener) => partFor(channel).unsubscribe(channel, listener),
        close: () => Promise.all(parts.map((part) => part.close())),
        watch(listener) {
          const states = [false, false];
          const onState = (index) => (isUp) => {
            const wasUp = states.every(Boolean);
            states[index] = isUp;
            if (states.every(Boolean) !== wasUp) listener(!wasUp);
          };
          const stops = parts.map((part, index) => part.watch(onState(index)));
          return () => stops.map((stop) => stop());
        },
      };
    }
    const node = async () => reportingNode({}, { backplane: await sharded() });
    const [sender, receiver] = [await node(), await node()];
    const client = await memberOn(receiver, sender);
    const rooms = range(4).map((n) => ({ name: `room${n}`, tally: new Tally() }));
    for (const { name } of rooms) await sender.hub.groups.add(client.connectionId, name);
    client.on("numbered", (room, number) => rooms[room].tally.add(number));
    for (const number of range(200)) {
      for (const [room, { name }] of rooms.entries()) sender.hub.clients.group(name).send("numbered", room, number);
      if (number === 100) for (const way of links[1]) way.cut();
      await delay(2);
    }
    await expect.poll(() => receiver.reports).toEqual([true]);
    const verdicts = () => rooms.map(({ tally }) => tally.verdict(200));
    await expect.poll(verdicts).toEqual(rooms.map(() => ({ lost: 0, repeated: 0, outOfOrder: 0 })));
  });

  test.each([30_000, -30_000])("a step of the wall clock by %i ms loses no queued send", async (stepMs) => {
    const { sender, receiver, client, group } = await pairOfNodes();
    await cutOff(sender);
    await group.send("message", "queued");
    const { now } = Date;
    const clock = vi.spyOn(Date, "now").mockImplementation(() => now() + stepMs);
    onTestFinished(() => clock.mockRestore());
    await heal(sender);
    expect(await receivedBy([client], sender)).toEqual([["queued"]]);
    expect(receiver.reports).not.toContain(false);
  });

  test("a channel that the ACL refuses for a while works again afterwards, with a gap at both ends", async () => {
    const { redis, sender, receiver, client, clients } = await pairOfNodes();
    const allowed = ["hubwire:*", "raw/*", "TestHub:[aciu]*", "TestHub:group:g"];
    await redis.command("ACL", "SETUSER", "default", "resetchannels", ...allowed.map((pattern) => `&${pattern}`));
    await receiver.hub.groups.add(client.connectionId, "refused");
    await expect.poll(() => receiver.reports).toEqual([false]);
    await redis.command("ACL", "SETUSER", "default", "allchannels");
    await expect.poll(() => receiver.reports).toEqual([false, false]);
    await clients.group("refused").send("message", "allowed");
    expect(await receivedBy([client], sender)).toEqual([["allowed"]]);
  });

  test("a send that is too large for Redis is a gap, and takes no other send with it", async () => {
    const { redis, sender, receiver, client, group } = await pairOfNodes();
    await redis.command("CONFIG", "SET", "proto-max-bulk-len", "1mb");
    for (const text of ["before", "x".repeat(600_000), "after"]) await group.send("message", text);
    await expect.poll(() => receiver.reports).toContain(false);
    expect(await receivedBy([client], sender)).toEqual([["before", "after"]]);
    expect(JSON.stringify(sender.logger.loud()).match(/backplane is down/g).length).toBeLessThan(15);
  });

  test("a group's last member gets a send that was held up on its way while the member left", async () => {
    const { redis, sender, receiver, client, group } = await pairOfNodes();
    redis.kill("SIGSTOP");
    await group.send("message", "in time");
    await delay(400);
    await receiver.hub.groups.remove(client.connectionId, "g");
    redis.kill("SIGCONT");
    expect(await receivedBy([client], sender)).toEqual([["in time"]]);
  });
});

describe("once, and in order", () => {
  test.each(["no break", "a break of the sender", "a break of the receiver"])(
    "sends and group changes that nobody awaits take effect in the order of the calls, with %s",
    async (fault) => {
      const { sender, receiver, client, groups, clients } = await pairOfNodes();
      const victim = { "a break of the sender": sender, "a break of the receiver": receiver }[fault];
      victim?.link.cut();
      const calls = range(20).flatMap((n) => [
        groups.add(client.connectionId, "room"),
        clients.group("room").send("message", n),
        groups.remove(client.connectionId, "room"),
        clients.group("room").send("message", "secret"),
      ]);
      await Promise.allSettled(calls);
      expect(await receivedBy([client], sender)).toEqual([range(20)]);
      expect(receiver.reports).not.toContain(false);
    },
  );

  test("a member of two groups gets a send to both once, also after a long break", SLOW, async () => {
    const { redis, sender, receiver, client, groups, clients } = await pairOfNodes();
    await groups.add(client.connectionId, "h");
    await clients.groups(["g", "h"]).send("message", "before");
    expect(await client.inbox.next()).toBe("before");
    await cutOff(receiver);
    await clients.groups(["g", "h"]).send("message", "during");
    await heartbeatsOn(redis, 12);
    await heal(receiver);
    expect([await receivedBy([client], sender), receiver.reports]).toEqual([[["during"]], [true]]);
  });
});

describe("never the wrong person", () => {
  test.each(["sender", "receiver"])("after a break of the %s, a send finds the members of its time", async (side) => {
    const { sender, receiver, client: leaver, group } = await pairOfNodes();
    const joiner = await receiver.connect();
    const victim = { sender, receiver }[side];
    await cutOff(victim);
    await group.send("message", "before");
    await sender.hub.clients.all.send("message", "to all");
    // A send's date is known to within a round trip.
    await delay(500);
    const newcomer = await receiver.connect();
    await receiver.hub.groups.remove(leaver.connectionId, "g");
    await receiver.hub.groups.add(joiner.connectionId, "g");
    await delay(500);
    await group.send("message", "after");
    await heal(victim);
    expect(await receivedBy([leaver, joiner, newcomer], sender)).toEqual([
      ["before", "to all"],
      ["to all", "after"],
      [],
    ]);
  });

  test("a pause that is too short to be a break changes nobody's place in time", SLOW, async () => {
    const { redis, sender, receiver, client: leaver, groups, clients, group } = await pairOfNodes();
    const joiner = await receiver.connect();
    await redis.command("CLIENT", "PAUSE", 2500, "WRITE");
    const calls = [
      group.send("message", "before"),
      groups.add(leaver.connectionId, "g"),
      clients.user("bob").disconnect(),
    ];
    await delay(1000);
    await receiver.hub.groups.add(joiner.connectionId, "g");
    await receiver.hub.groups.remove(leaver.connectionId, "g");
    const newcomer = await receiver.connect({ token: "bob" });
    await Promise.all(calls);
    await group.send("message", "after");
    expect(await receivedBy([leaver, joiner, newcomer], sender)).toEqual([["before"], ["after"], []]);
  });

  test("a removal by one node keeps a third node's repaired send from the member", SLOW, async () => {
    const { redis, sender, receiver, client, group } = await pairOfNodes();
    const moderator = await linkedNode(redis);
    await expect.poll(() => moderator.hub.clients.all.count()).toEqual({ count: 1, partial: false });
    await cutOff(receiver);
    await moderator.hub.groups.remove(client.connectionId, "g");
    await group.send("message", "secret");
    await heal(receiver);
    expect(await receivedBy([client], sender)).toEqual([[]]);
    expect(receiver.reports).toEqual([true]);
  });
});

describe("no timeout is a success", () => {
  test(
    "a disconnect that resolved takes effect when the node returns, and spares later connections",
    SLOW,
    async () => {
      const { sender, receiver, client, clients } = await pairOfNodes();
      const banned = await Promise.all(PAIRS.map((pair) => receiver.connect({ ...pair, token: "bob" })));
      await cutOff(receiver);
      await clients.user("bob").disconnect({ reason: "Banned." });
      await clients.all.send("message", "secret");
      const later = await receiver.connect({ token: "bob" });
      await heal(receiver);
      for (const { closed, inbox } of banned)
        expect([`${await closed}`, inbox.items]).toEqual([expect.stringContaining("Banned."), []]);
      const [ofClient] = await receivedBy([client, later], sender);
      expect([ofClient, receiver.reports]).toEqual([["secret"], [true]]);
    },
  );

  test("a late group change yields to a newer one", SLOW, async () => {
    const { sender, receiver, client, groups, group } = await pairOfNodes();
    await cutOff(receiver);
    await groups.remove(client.connectionId, "g");
    await receiver.hub.groups.add(client.connectionId, "g");
    await heal(receiver);
    await group.send("message", "welcome back");
    expect(await receivedBy([client], sender)).toEqual([["welcome back"]]);
  });

  test("a late join that its node refuses is a gap", SLOW, async () => {
    const { receiver, client, groups } = await pairOfNodes({ maxGroupsPerConnection: 1 });
    await cutOff(receiver);
    await groups.add(client.connectionId, "one too many");
    await heal(receiver);
    await expect.poll(() => receiver.reports).toContain(false);
  });

  test("while the link is down, a removal rejects and is queued, and a join rejects and is not", async () => {
    const { sender, client, groups, clients } = await pairOfNodes();
    await cutOff(sender);
    await expect(groups.remove(client.connectionId, "g")).rejects.toThrow("may still take effect");
    await expect(groups.add(client.connectionId, "h")).rejects.toThrow("the backplane is down");
    await clients.groups(["g", "h"]).send("message", "secret");
    await heal(sender);
    expect(await receivedBy([client], sender)).toEqual([[]]);
  });

  test("a command that is no longer kept is a gap", SLOW, async () => {
    const { receiver, client, groups } = await pairOfNodes({ backplaneRepairMs: 1000 });
    await cutOff(receiver);
    await groups.remove(client.connectionId, "g");
    await heal(receiver);
    expect(receiver.reports).toEqual([false]);
  });

  test("a join that resolves before its stalled node has ever been heard misses no later send", SLOW, async () => {
    const redis = await startRedis();
    const stalled = await startServerProcess({ env: { REDIS_URL: redis.url } });
    const client = await connect(stalled.url);
    stalled.kill("SIGSTOP");
    const newcomer = await linkedNode(redis);
    await newcomer.hub.groups.add(client.connectionId, "g");
    await newcomer.hub.clients.group("g").send("message", "welcome");
    stalled.kill("SIGCONT");
    expect(await receivedBy([client], newcomer)).toEqual([["welcome"]]);
  });

  test("a late join is no gap because of what a third node sent elsewhere long ago", SLOW, async () => {
    const redis = await startRedis();
    const holder = await startServerProcess({ env: { REDIS_URL: redis.url } });
    const client = await connect(holder.url);
    const [joiner, third] = [await linkedNode(redis), await linkedNode(redis, { backplaneRepairMs: 6000 })];
    await third.hub.clients.group("nobody").send("message", "long ago");
    await heartbeatsOn(redis, 3 * 5);
    holder.kill("SIGSTOP");
    const joined = joiner.hub.groups.add(client.connectionId, "h");
    // Long enough for the join to be late, and too short for the holder to count as dead.
    await delay(3200);
    await third.hub.clients.group("h").send("message", "welcome");
    holder.kill("SIGCONT");
    await joined;
    expect(await client.inbox.next()).toBe("welcome");
    await heartbeatsOn(redis, 3 * BEATS_UNTIL_TOLD);
    expect(await client.invoke("health")).toMatchObject({ backplaneGaps: 0 });
  });

  test("an invoke that gives up on a silent node says that the client may still run it", SLOW, async () => {
    const { receiver, client, clients } = await pairOfNodes();
    await cutOff(receiver);
    await expect(clients.client(client.connectionId).invoke("question")).rejects.toThrow("may still run the call");
  });

  test("a late disconnect closes a connection whose policy was already running", async () => {
    const { sender, receiver } = await pairOfNodes();
    const [asked, verdict] = [new Inbox(), new Inbox()];
    class Guarded extends Hub {
      static authorize = () => {
        asked.push();
        return verdict.next();
      };
    }
    const [hub] = [sender, receiver].map(({ hubs }) => hubs.map("/guarded", Guarded));
    await cutOff(sender);
    const connecting = connect(`${receiver.origin}/guarded`, { token: "eve", http: { skipNegotiation: true } });
    await asked.next();
    await expect(hub.clients.user("eve").disconnect()).rejects.toThrow("may still take effect");
    await delay(200);
    verdict.push(true);
    const eve = await connecting;
    await heal(sender);
    await eve.closed;
  });

  test("a late disconnect closes a connection that was negotiated before it, and moved to another node", async () => {
    const { redis, sender, receiver, clients } = await pairOfNodes();
    const third = await linkedNode(redis);
    const query = "access_token=eve";
    const negotiated = await fetch(`${receiver.url}/negotiate?negotiateVersion=1&${query}`, { method: "POST" });
    const { connectionToken } = await negotiated.json();
    await cutOff(sender);
    await expect(clients.user("eve").disconnect()).rejects.toThrow("may still take effect");
    await delay(200);
    const socket = new WebSocket(`${third.url.replace("http", "ws")}?id=${connectionToken}&${query}`);
    onTestFinished(() => socket.terminate());
    await once(socket, "open");
    socket.send(HANDSHAKE);
    await once(socket, "message");
    const closed = once(socket, "close");
    await heal(sender);
    await closed;
  });

  test.each([0, 1])(
    "a new node's count is partial while a node is busy, with %i others to answer",
    SLOW,
    async (others) => {
      const redis = await startRedis();
      const busy = await startServerProcess({ env: { REDIS_URL: redis.url } });
      await connect(busy.url);
      for (const _ of range(others)) {
        const { hub } = await linkedNode(redis);
        expect(await hub.clients.all.count()).toEqual({ count: 1, partial: false });
      }
      busy.kill("SIGSTOP");
      const { hub } = await linkedNode(redis);
      expect(await hub.clients.all.count()).toEqual({ count: 0, partial: true });
      busy.kill("SIGCONT");
      await expect.poll(() => hub.clients.all.count()).toEqual({ count: 1, partial: false });
    },
  );
});

describe("bounded", () => {
  test("a link that is up but does not answer holds no more than the options say", async () => {
    const { redis, sender, group } = await pairOfNodes({ maxBackplaneQueueBytes: 1_000_000 });
    redis.kill("SIGSTOP");
    const sends = range(100).map(() => group.send("message", "x".repeat(50_000)));
    // In two protocols each takes 100 KB. One megabyte is in flight, and a burst may queue three times the bound.
    await expect(sends[42]).rejects.toThrow("maxBackplaneQueueBytes");
    expect(sender.hubs.stats().backplane).toBe("up");
    redis.kill("SIGCONT");
    await Promise.allSettled(sends);
  });

  test("a burst beyond the queue's bound fits while the link answers, and not while it is down", async () => {
    const { sender, receiver, client, group } = await pairOfNodes({ maxBackplaneQueueBytes: 1_000_000 });
    const burst = () => Promise.all(range(150).map((n) => group.send("numbered", n, "x".repeat(10_000))));
    const tally = new Tally();
    client.on("numbered", (number) => tally.add(number));
    await burst();
    await receivedBy([client], sender);
    expect([tally.verdict(150), receiver.reports]).toEqual([{ lost: 0, repeated: 0, outOfOrder: 0 }, []]);
    await cutOff(sender);
    await expect(burst()).rejects.toThrow("maxBackplaneQueueBytes");
  });

  test("a client that does not read holds up nobody else's repair", async () => {
    const options = { maxSendBufferBytes: 100_000, sendTimeoutMs: 600_000 };
    const { receiver, client, clients, group } = await pairOfNodes(options);
    const stuck = new WebSocket(`${receiver.url.replace("http", "ws")}?access_token=stuck`);
    onTestFinished(() => stuck.terminate());
    await once(stuck, "open");
    stuck.send(HANDSHAKE);
    await expect.poll(() => clients.user("stuck").count()).toMatchObject({ count: 1 });
    stuck.pause();
    await cutOff(receiver);
    for (const _ of range(700)) clients.user("stuck").send("message", "x".repeat(10_000));
    group.send("message", "through");
    receiver.link.heal();
    expect(await client.inbox.next()).toBe("through");
    stuck.terminate();
  });

  test("neither a process that serves no client nor an onlooker makes a count partial", async () => {
    const { redis, clients } = await pairOfNodes();
    const job = await startServerProcess({ env: { REDIS_URL: redis.url } });
    await expect.poll(async () => (await redis.command("PUBSUB", "NUMSUB", "hubwire:nodes"))[1]).toBe(3);
    const onlooker = new Redis(redis.url);
    onTestFinished(() => onlooker.disconnect());
    await onlooker.psubscribe("*");
    job.kill("SIGSTOP");
    expect(await clients.all.count()).toEqual({ count: 1, partial: false });
  });

  test("thousands of joins during a pause of Redis share one repair", SLOW, async () => {
    const { redis, sender, receiver, client, clients } = await pairOfNodes({ maxGroupsPerConnection: 30_000 });
    redis.kill("SIGSTOP");
    await Promise.all(range(20_000).map((n) => receiver.hub.groups.add(client.connectionId, `late ${n}`)));
    for (const n of [0, 19_999]) clients.group(`late ${n}`).send("message", n);
    redis.kill("SIGCONT");
    expect(await receivedBy([client], sender)).toEqual([[0, 19_999]]);
    expect(receiver.reports).not.toContain(false);
  });

  test("a flood of joins costs a group that has not changed nothing", SLOW, async () => {
    const { redis, sender, receiver, client, group } = await pairOfNodes();
    await cutOff(receiver);
    await group.send("message", "kept");
    await heartbeatsOn(redis, 2);
    for (const n of range(7000)) {
      const name = `${n}`.padEnd(1024);
      for (const change of ["add", "remove"]) receiver.hub.groups[change](client.connectionId, name);
    }
    await heal(receiver);
    expect([await receivedBy([client], sender), receiver.reports]).toEqual([[["kept"]], [true]]);
  });
});

describe("closed is closed", () => {
  test("close gets out what was accepted, and a send after it rejects", async () => {
    const { sender, client, group } = await pairOfNodes({ shutdownTimeoutMs: 30_000 });
    await cutOff(sender);
    for (const n of range(100)) group.send("message", n);
    const closed = sender.hubs.close();
    sender.link.heal();
    await closed;
    expect(await client.inbox.take(100)).toEqual(range(100));
    await expect(group.send("message", "late")).rejects.toThrow("closed");
  });

  test("a node that comes and goes without a word, even during a break, is no gap", async () => {
    const { redis, sender, receiver, client, group } = await pairOfNodes();
    const passing = await linkedNode(redis);
    await heartbeatsOn(redis, 3);
    await cutOff(receiver);
    await passing.hubs.close();
    await group.send("message", "kept");
    await heal(receiver);
    expect([await receivedBy([client], sender), receiver.reports]).toEqual([[["kept"]], [true]]);
  });

  test("a send rejects once somebody else has closed the backplane", async () => {
    const backplane = redisBackplane({ url: (await startRedis()).url });
    const { hub, logger } = await reportingNode({}, { backplane });
    await backplane.close();
    await expect(hub.clients.all.send("message", "late")).rejects.toThrow("closed");
    expect(JSON.stringify(logger.loud())).toContain("closed while this server still used it");
  });
});
