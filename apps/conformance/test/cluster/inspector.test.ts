import { expect, test } from "vitest";
import { inspect } from "../support/inspected.js";
import { separateNodes } from "../support/nodes.js";
import { SLOW } from "../support/tags.js";

/** Three nodes with one user each, all in the group "red". */
async function inspectedCluster() {
  const nodes = await separateNodes(3);
  const pages = await Promise.all(nodes.map(({ hubs }) => inspect(hubs)));
  await nodes.until("up");
  const clients = await Promise.all(nodes.map((node, index) => node.connect({ token: ["ann", "bob", "cy"][index] })));
  for (const client of clients) await client.invoke("join", client.connectionId, "red");
  return { nodes, pages, clients };
}

test("any node lists, searches and pages the whole cluster", async () => {
  const { pages, clients } = await inspectedCluster();
  for (const page of pages) {
    const { nodes } = await page.get("nodes");
    expect(nodes).toMatchObject(Array(3).fill({ isSilent: false, backplane: "up", connections: { WebSockets: 1 } }));
    expect(nodes.filter(({ isSelf }) => isSelf)).toHaveLength(1);
    expect(await page.get("groups")).toMatchObject({ groups: [{ name: "red", members: 3 }], partial: false });
  }
  const first = await pages[0].get("connections", { limit: 2 });
  const second = await pages[1].get("connections", { limit: 2, after: first.next });
  expect([first.total, second.next]).toEqual([3, undefined]);
  expect([...first.connections, ...second.connections].map(({ id }) => id)).toEqual(
    clients.map(({ connectionId }) => connectionId).sort(),
  );
  expect((await pages[0].get("connections", { search: clients[1].connectionId })).connections).toMatchObject([
    { hub: "TestHub", userId: "bob", transport: "WebSockets", protocol: "json", groups: ["red"] },
  ]);
});

test("a connection is traced, regrouped, sent to and disconnected from other nodes", async () => {
  const { pages, clients } = await inspectedCluster();
  const [hub, client] = ["TestHub", clients[2]];
  const connection = client.connectionId;
  const { cursor } = await pages[0].get("trace", { connection });
  await pages[0].post("groups", { hub, change: "add", connectionId: connection, group: "blue" });
  await pages[1].post("send", { hub, target: { kind: "group", name: "blue" }, method: "message", args: ["Hello"] });
  await expect.poll(() => client.inbox.items).toEqual(["Hello"]);
  expect((await pages[1].get("trace", { connection, cursor })).entries).toMatchObject([
    { direction: "event", text: expect.stringContaining("blue") },
    { direction: "out", text: expect.stringContaining("Hello") },
  ]);
  await pages[0].post("disconnect", { hub, target: { kind: "user", name: "cy" }, reason: "Go home." });
  expect((await client.closed).message).toContain("Go home.");
  await expect
    .poll(async () => (await pages[1].get("recent")).events)
    .toMatchObject([{ event: "close", connectionId: connection, reason: "Go home." }]);
});

test("a node that does not answer is marked, and the others still show", SLOW, async () => {
  const nodes = await separateNodes(2);
  const page = await inspect(nodes[0].hubs);
  await nodes.until("up");
  await nodes[0].connect();
  const silence = async () => (await page.get("nodes")).nodes.map(({ isSilent }) => isSilent).sort();
  await expect.poll(silence).toEqual([false, true]);
  expect(await page.get("connections")).toMatchObject({ total: 1, partial: true });
});
