import { createServer, request } from "node:http";
import { beforeAll, expect, test } from "vitest";
import { connect } from "../support/clients.js";
import { range } from "../support/inbox.js";
import { startRedis } from "../support/redis.js";
import { buildRelease, startReleasedNode } from "../support/released.js";
import { listen } from "../support/server.js";
import { linkedNode } from "../support/traffic.js";

beforeAll(buildRelease, 240_000);

async function mixedNodes() {
  const redis = await startRedis();
  const [released, current] = [await startReleasedNode(redis), await linkedNode(redis)];
  const clients = [
    await connect(released.url, { token: "ann" }),
    await connect(released.url, { token: "bob", protocol: "messagepack" }),
    await connect(current.url, { token: "ann" }),
    await connect(current.url, { token: "bob", protocol: "messagepack" }),
  ];
  await expect.poll(() => current.hub.clients.all.count()).toEqual({ count: 4, partial: false });
  await expect.poll(() => clients[0].invoke("countAll")).toEqual({ count: 4, partial: false });
  function expectQuietLogs() {
    expect(released.output).toMatch(/^listening on \d+\n$/);
    expect(current.logger.loud()).toEqual([]);
    expect(current.reports).toEqual([]);
  }
  return { redis, released, current, clients, expectQuietLogs };
}

test("sends, groups, presence and results cross between releases", async () => {
  const { clients, expectQuietLogs } = await mixedNodes();
  const ids = clients.map((client) => client.connectionId);
  for (const client of clients) client.on("question", (question) => `${question} 42`);
  for (const sender of clients) {
    async function copies(kind, ...names) {
      await sender.invoke("tell", kind, names, "hi");
      await sender.invoke("tell", "all", [], "end");
      return Promise.all(clients.map(async ({ inbox }) => (await inbox.until("end")).length));
    }
    for (const id of ids) await sender.invoke("join", id, "red");
    expect(await copies("all")).toEqual([1, 1, 1, 1]);
    expect(await copies("groupExcept", "red", ids[0], ids[3])).toEqual([0, 1, 1, 0]);
    expect(await copies("user", "ann")).toEqual([1, 0, 1, 0]);
    expect(await copies("users", "ann", "bob")).toEqual([1, 1, 1, 1]);
    expect(await copies("clients", ids[1], ids[3])).toEqual([0, 1, 0, 1]);
    for (const id of [ids[1], ids[2]]) await sender.invoke("leave", id, "red");
    expect(await copies("groups", "empty", "red")).toEqual([1, 0, 0, 1]);
    for (const id of ids) expect(await sender.invoke("ask", id, "q")).toBe("q 42");
  }
  expectQuietLogs();
});

test("a released node, which confirms nothing, does not stall a large burst", async () => {
  const { current, clients, expectQuietLogs } = await mixedNodes();
  const target = current.hub.clients.client(clients[0].connectionId);
  for (const n of range(300)) await target.send("message", [n, "x".repeat(10_000)]);
  expect((await clients[0].inbox.take(300)).map(([n]) => n)).toEqual(range(300));
  expectQuietLogs();
});

test("each release relays polls and posts for the other", async () => {
  const { released, current, clients, expectQuietLogs } = await mixedNodes();
  for (const [holder, edge] of [
    [released, current],
    [current, released],
  ]) {
    const balancer = createServer((req, res) => {
      const { origin } = new URL(req.url.includes("negotiate") ? holder.url : edge.url);
      const onward = request(origin + req.url, { method: req.method, headers: req.headers }, (answer) => {
        answer.pipe(res.writeHead(answer.statusCode, answer.headers));
      });
      req.pipe(onward).on("error", () => res.destroy());
    });
    const client = await connect(`${await listen(balancer)}/hub`, { transport: "LongPolling" });
    expect(await client.invoke("add", 1, 2)).toBe(3);
    for (const sender of clients) {
      await sender.invoke("tell", "client", [client.connectionId], "relayed");
      expect(await client.inbox.next()).toBe("relayed");
    }
    await client.stop();
  }
  expectQuietLogs();
});

test("beside a released node a break is a gap, and sends flow again both ways", async () => {
  const { released, current, clients } = await mixedNodes();
  current.link.cut();
  await expect.poll(() => current.reports).toEqual([false]);
  for (const sender of clients) {
    await sender.invoke("tell", "all", [], "healed");
    for (const { inbox } of clients) expect(await inbox.next()).toBe("healed");
  }
  expect(released.output).toMatch(/^listening on \d+\n$/);
});
