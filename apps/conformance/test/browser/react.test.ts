import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { Roster } from "hubwire/presence";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { bundle } from "../support/bundle.js";
import { buildClient } from "../support/clients.js";
import { hubOf } from "../support/feed-hub.js";
import { openFeed, publishAll } from "../support/feeds.js";
import { range } from "../support/inbox.js";
import { Topic as ServerTopic } from "../support/react-page.js";
import { rosterHubOf } from "../support/roster-hub.js";
import { createHubs, listen, serveOn } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { lacks } from "../support/tools.js";

const newTab = useBrowser();
let script;

/** A page with React's development build. `show(element)` renders in StrictMode, and any complaint of React fails the test. */
async function openPage(html = "") {
  const hubs = createHubs({ resumeTimeoutMs: 30_000 });
  const feed = openFeed({ keep: 10_000 });
  const counts = { connected: 0, opened: 0, open: 0 };
  class Counting extends hubOf(feed) {
    onConnected() {
      counts.connected++;
    }
    answer(topic, after) {
      counts.opened++;
      counts.open++;
      this.context.signal.addEventListener("abort", () => counts.open--);
      return super.answer(topic, after);
    }
  }
  const app = await serveOn([hubs], Counting);
  const link = await unreliableLink(new URL(app.url).port);
  onTestFinished(() => app.hub.clients.all.disconnect());
  const [tab, complaints] = [await newTab(), []];
  tab.on("pageerror", (error) => complaints.push(error.message));
  tab.on(
    "console",
    (line) => line.type() === "error" && !/Failed to load|WebSocket/.test(line.text()) && complaints.push(line.text()),
  );
  onTestFinished(() => expect(complaints).toEqual([]));
  await tab.goto(
    await listen(
      createServer((_req, res) => res.setHeader("Content-Type", "text/html").end(`<div id="app">${html}</div>`)),
    ),
  );
  script ??= bundle(fileURLToPath(new URL("../support/react-page.js", import.meta.url)));
  await tab.addScriptTag(await script);
  await tab.evaluate((url) => {
    const { createElement: h, ...all } = library;
    const connection = library.stayConnected(new library.HubConnectionBuilder().configureLogging(6), url).build();
    let root;
    const show = (element) => {
      root ??= library.createRoot(document.getElementById("app"));
      library.flushSync(() => root.render(h(library.StrictMode, null, element)));
    };
    Object.assign(window, all, { h, connection, show, rendered: [] });
  }, `http://127.0.0.1:${link.port}/hub`);
  const lines = () => tab.locator("p").allTextContents();
  return { ...app, feed, link, tab, counts, lines };
}

describe.skipIf(lacks("chromium"))("the hooks", () => {
  test("make one connection and one stream under StrictMode, and end both with the last component", async () => {
    const { tab, feed, counts, lines, stats } = await openPage();
    await feed.publish("a", 1);
    await tab.evaluate(() => show([1, 2].map((key) => h(Topic, { key, connection, topic: "a" }))));
    await expect.poll(lines).toEqual(["online a [1] live", "online a [1] live"]);
    expect(await tab.evaluate(() => rendered.filter((text) => text.startsWith("closed")))).toEqual([]);
    expect(counts).toEqual({ connected: 1, opened: 1, open: 1 });
    await tab.evaluate(() => show(null));
    await expect.poll(() => [counts.open, stats().connections]).toEqual([0, 0]);
    await tab.evaluate(() => show(h(Topic, { connection, topic: "a" })));
    await expect.poll(lines).toEqual(["online a [1] live"]);
  });

  test("never show one topic's items under another's name", async () => {
    const { tab, feed, counts, lines } = await openPage();
    await Promise.all([feed.publish("a", "ofA"), feed.publish("b", "ofB")]);
    for (const topic of ["a", "b", "a"]) {
      await tab.evaluate((topic) => show(h(Topic, { connection, topic })), topic);
      await expect.poll(lines).toEqual([`online ${topic} [of${topic.toUpperCase()}] live`]);
    }
    expect(await tab.evaluate(() => rendered.filter((text) => /a \[ofB|b \[ofA/.test(text)))).toEqual([]);
    await expect.poll(() => counts).toEqual({ connected: 1, opened: 3, open: 1 });
  });

  test(
    "let a hundred components remount at once, and change their arguments at the limit of streams",
    SLOW,
    async () => {
      const { tab, counts, lines } = await openPage();
      const showAll = (round, name) =>
        tab.evaluate(
          ([round, topics]) => show(topics.map((topic) => h(Topic, { key: round + topic, connection, topic }))),
          [round, range(100).map((n) => name + n)],
        );
      const allLive = (name) => expect.poll(lines).toEqual(range(100).map((n) => `online ${name}${n} [] live`));
      await showAll("first", "a");
      await allLive("a");
      await showAll("second", "a");
      await allLive("a");
      expect(counts).toEqual({ connected: 1, opened: 100, open: 100 });
      await showAll("second", "b");
      await allLive("b");
      expect(counts).toEqual({ connected: 1, opened: 200, open: 100 });
    },
  );

  test("keep a bounded number of items, and show an outage and the end", SLOW, async () => {
    const { tab, feed, link, lines } = await openPage();
    await publishAll(feed, "a", range(5002));
    await tab.evaluate(() =>
      show([undefined, 2].map((maxItems, key) => h(Topic, { key, connection, topic: "a", maxItems }))),
    );
    await expect.poll(lines).toEqual([`online a [${range(5000, 2)}] live`, "online a [5000,5001] live"]);
    link.block();
    await expect.poll(lines).toContain("offline a [5000,5001] behind");
    await feed.publish("a", "last");
    await feed.end("a");
    link.heal();
    await expect.poll(lines).toContain("online a [5001,last] done");
  });

  test("give an event to the latest handler, once, and answer the server's question", async () => {
    const { tab, hub } = await openPage();
    await tab.evaluate(() => {
      window.heard = [];
      window.Listener = ({ name }) => {
        useHubEvent(connection, "ask", (question) => heard.push(question) && name);
        return h("p", null, useConnection(connection).state);
      };
      show(h(Listener, { name: "first" }));
    });
    await tab.getByText("online").waitFor();
    const client = hub.clients.client(await tab.evaluate(() => connection.connectionId));
    expect(await client.invoke("ask", 1)).toBe("first");
    await tab.evaluate(() => show(h(Listener, { name: "second" })));
    expect(await client.invoke("ask", 2)).toBe("second");
    await tab.evaluate(() => show(h(Topic, { connection, topic: "a" })));
    await expect(client.invoke("ask", 3)).rejects.toThrow("didn't provide a result");
    expect(await tab.evaluate(() => heard)).toEqual([1, 2]);
  });

  test("join a roster once under StrictMode, move with their arguments, and leave with the component", async () => {
    const { tab, hubs, url, lines } = await openPage();
    const roster = new Roster(hubs, { name: "online" });
    hubs.map("/hub/lobby", rosterHubOf(roster));
    await tab.evaluate((url) => {
      const lobby = new HubConnectionBuilder().configureLogging(6).withUrl(url).build();
      window.Here = ({ room }) => {
        useConnection(lobby);
        return h("p", null, `${useRoster(lobby, "enter", [room, room]).members.flatMap(({ states }) => states)}`);
      };
    }, `${url}/lobby`);
    for (const room of ["a", "b"]) {
      await tab.evaluate((room) => show([1, 2].map((key) => h(Here, { key, room }))), room);
      await expect.poll(lines).toEqual([room, room]);
    }
    expect((await roster.list("a")).members).toEqual([]);
    await tab.evaluate(() => show(null));
    await expect.poll(async () => (await roster.list("b")).members).toEqual([]);
  });

  test("render on the server without opening anything, and hydrate on a connection that is online already", async () => {
    const unused = buildClient("http://127.0.0.1:1/hub");
    const [html, withConnection] = [undefined, unused].map((connection) =>
      renderToString(createElement(ServerTopic, { connection, topic: "a" })),
    );
    expect([html, withConnection]).toEqual(Array(2).fill("<p>connecting a [] behind</p>"));
    const { tab, feed, lines } = await openPage(html);
    await feed.publish("a", 1);
    await tab.evaluate(async () => {
      await connection.start();
      hydrateRoot(document.getElementById("app"), h(Topic, { connection, topic: "a" }));
    });
    await expect.poll(lines).toEqual(["online a [1] live"]);
    expect(unused.state).toBe("Disconnected");
  });
});
