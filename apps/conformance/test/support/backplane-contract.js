// The cases that every kind of backplane must pass.
import { setTimeout as delay, setImmediate as nextTurn } from "node:timers/promises";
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
 * `breakLink` breaks a backplane's link from outside, and may break those of others too.
 */
export function testBackplaneContract({ create, breakLink, canCount = true }) {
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

  test("reports a break, and is up again only once its subscriptions are back, as changed meanwhile", async () => {
    const node = await open("break:");
    const [kept, added, dropped, states] = range(4).map(() => new Inbox());
    const dropper = listenerFor(dropped);
    await Promise.all([node.subscribe("kept", listenerFor(kept)), node.subscribe("dropped", dropper)]);
    node.watch((isUp) => states.push(isUp));
    expect(await states.next()).toBe(true);
    const broken = breakLink(node);
    expect(await states.next()).toBe(false);
    node.unsubscribe("dropped", dropper);
    await node.subscribe("added", listenerFor(added));
    expect(await states.next()).toBe(true);
    await Promise.all(["dropped", "added", "kept"].map((channel) => node.publish(channel, Buffer.from(channel))));
    expect([await kept.next(), added.items, dropped.items]).toEqual(["kept", ["added"], []]);
    await broken;
  });

  test("around a break, repeats and reorders nothing, and loses nothing that is published afterwards", async () => {
    const node = await open("around:");
    const [inbox, states] = [new Inbox(), new Inbox()];
    await node.subscribe("c", listenerFor(inbox));
    node.watch((isUp) => states.push(isUp));
    await states.until(true);
    let [sent, isHealed] = [0, false];
    const publish = () => node.publish("c", Buffer.from(`${sent++}`));
    const healed = breakLink(node).then(async () => {
      expect(await states.take(2)).toEqual([false, true]);
      isHealed = true;
    });
    while (!isHealed) await Promise.all([publish().catch(() => {}), nextTurn()]);
    await healed;
    const first = sent;
    await Promise.all([...range(100).map(publish), node.publish("c", Buffer.from("end"))]);
    const got = (await inbox.until("end")).map(Number);
    expect(got).toEqual([...new Set(got)].sort((a, b) => a - b));
    expect(got.slice(-100)).toEqual(range(100, first));
  });

  test("lets hubs repair a break", async () => {
    const backplanes = range(2).map(() => create("repair:"));
    const reports = new Inbox();
    const sender = await serveOn([createHubs({ backplane: backplanes[0] })]);
    const receiver = await serveOn([createHubs({ backplane: backplanes[1], onBackplaneGap: reports.push })]);
    const client = await receiver.connect();
    await expect.poll(() => sender.hub.clients.all.count()).toEqual({ count: 1, partial: false });
    const broken = breakLink(backplanes[1]);
    let sent = 0;
    for (; reports.items.length === 0; await delay(2)) await sender.hub.clients.all.send("message", sent++);
    await Promise.all([broken, sender.hub.clients.all.send("message", "end")]);
    expect(await client.inbox.until("end")).toEqual(range(sent));
    expect(reports.items).not.toContainEqual({ repaired: false });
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
