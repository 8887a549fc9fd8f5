// The cases that every kind of backplane must pass.
import { expect, onTestFinished, test } from "vitest";
import { PAIRS } from "./clients.js";
import { Inbox, range } from "./inbox.js";
import { createHubs, serveOn } from "./server.js";

export const listenerFor = (inbox) => (payload) => inbox.push(Buffer.from(payload).toString());

/** Waits for the backplane's link, and closes it when the test ends. */
export async function whenUp(backplane) {
  onTestFinished(() => backplane.close());
  expect(await new Promise((resolve) => backplane.watch((isUp, cause) => resolve(cause ?? isUp)))).toBe(true);
  return backplane;
}

/**
 * `create` makes a backplane that reaches the others that it makes. It gets a prefix that is the case's own, for a
 * kind that has prefixes. `canCount` is false for a kind whose `publish` cannot tell the number of receivers.
 */
export function testBackplaneContract({ create, canCount = true }) {
  const open = (prefix) => whenUp(create(prefix));
  const counted = (receivers) => (canCount ? receivers : undefined);

  test("gives every subscriber one node's messages once and in order, across channels", async () => {
    const nodes = await Promise.all(range(3).map(() => open("order:")));
    const inboxes = nodes.map(() => new Inbox());
    const channels = ["a", "*", "ü b"];
    await Promise.all(
      nodes.flatMap((node, index) => channels.map((channel) => node.subscribe(channel, listenerFor(inboxes[index])))),
    );
    const counts = await Promise.all(range(600).map((n) => nodes[0].publish(channels[n % 3], Buffer.from(`${n}`))));
    for (const inbox of inboxes) expect(await inbox.take(600)).toEqual(range(600).map(String));
    expect([...new Set(counts)]).toEqual([counted(3)]);
  });

  test("carries payloads of any size and content whole, as they were when published", async () => {
    const node = await open("sizes:");
    const inbox = new Inbox();
    await node.subscribe("c", listenerFor(inbox));
    const texts = [0, 1, 30_000, 30_000, 30_000, 65_536, 2, 1_000_000, 3].map((size) => "".padEnd(size, "\r\n:1"));
    const counts = texts.map((text) => {
      const payload = Buffer.from(text);
      const count = node.publish("c", payload);
      payload.fill(0);
      return count;
    });
    expect((await inbox.take(texts.length)).map((text, n) => text === texts[n])).not.toContain(false);
    expect(new Set(await Promise.all(counts))).toEqual(new Set([counted(1)]));
  });

  test("sends what was published in the tick of its close", async () => {
    const [node, other] = [await open("last:"), await open("last:")];
    const inbox = new Inbox();
    await other.subscribe("c", listenerFor(inbox));
    await Promise.allSettled([node.publish("c", Buffer.from("last words")), node.close()]);
    expect(await inbox.next()).toBe("last words");
  });

  test("keeps listeners and channels apart, and refuses to publish once closed", async () => {
    const node = await open("apart:");
    const [staying, leaving] = [new Inbox(), new Inbox()];
    const leaver = listenerFor(leaving);
    await Promise.all([node.subscribe("c", listenerFor(staying)), node.subscribe("c", leaver)]);
    node.unsubscribe("c", leaver);
    await node.publish("cc", Buffer.from("wrong channel"));
    await node.publish("c", Buffer.from("end"));
    expect([await staying.until("end"), leaving.items]).toEqual([[], []]);
    await node.close();
    await expect(node.publish("c", Buffer.of(1))).rejects.toThrow();
  });

  test("carries hubs with no affinity, presence, results and absence", async () => {
    // The fourth node does not map the hub, so nobody may wait for it.
    const nodes = range(4).map(() => createHubs({ backplane: create("hubs:") }));
    const app = await serveOn(nodes.slice(1));
    const clients = await Promise.all(PAIRS.map((pair) => app.connect(pair)));
    for (const client of clients) {
      client.on("question", () => "yes");
      await app.hub.groups.add(client.connectionId, "all five");
      expect(await app.hub.clients.client(client.connectionId).invoke("question")).toBe("yes");
    }
    await app.hub.clients.group("all five").send("message", "hi");
    for (const client of clients) expect(await client.inbox.next()).toBe("hi");
    expect(await app.hub.clients.all.count()).toEqual({ count: 5, partial: false });
    const [stale] = await Promise.all([
      fetch(`${app.url}?id=stale`),
      app.hub.groups.add("gone", "g"),
      expect(app.hub.clients.client("gone").invoke("question")).rejects.toThrow("'gone'"),
    ]);
    expect(stale.status).toBe(404);
  });
}
