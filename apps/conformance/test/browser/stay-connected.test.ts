import { createServer } from "node:http";
import { createRequire } from "node:module";
import { setTimeout as delay } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { bundle } from "../support/bundle.js";
import { Inbox, range } from "../support/inbox.js";
import { listen, serve } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { TestHub } from "../support/test-hub.js";
import { lacks } from "../support/tools.js";

const { resolve } = createRequire(import.meta.url);
const newTab = useBrowser();

const OUTAGES = {
  "is set offline": { begin: (tab) => tab.context().setOffline(true), end: (tab) => tab.context().setOffline(false) },
  "is refused": { begin: (_, link) => link.block(), end: (_, link) => link.heal() },
  "hears nothing": { begin: (_, link) => link.silence(), end: (_, link) => link.heal() },
};

test.skipIf(lacks("chromium")).each(Object.keys(OUTAGES))(
  "a page on another origin misses nothing while it %s",
  SLOW,
  async (name) => {
    const times = { keepAliveMs: 200, clientTimeoutMs: 3000, disconnectTimeoutMs: 3000, resumeTimeoutMs: 30_000 };
    const app = await serve(TestHub, times);
    const link = await unreliableLink(new URL(app.url).port);
    onTestFinished(() => app.hub.clients.all.disconnect());
    const [tab, events, inbox] = [await newTab(), new Inbox(), new Inbox()];
    await tab.goto(await listen(createServer((_req, res) => res.end())));
    await tab.exposeFunction("report", events.push);
    await tab.exposeFunction("receive", inbox.push);
    await tab.addScriptTag({ path: resolve("@microsoft/signalr/dist/browser/signalr.js") });
    await tab.addScriptTag(await bundle("hubwire/client"));
    const id = await tab.evaluate(async (url) => {
      const builder = library.stayConnected(new signalR.HubConnectionBuilder(), url, {
        accessTokenFactory: () => "ann",
        onOffline: () => report("offline"),
        onOnline: ({ resumed }) => report(resumed ? "resumed" : "online anew"),
      });
      window.connection = builder.withServerTimeout(3000).withKeepAliveInterval(200).build();
      window.echoes = [];
      connection.on("message", (value) => void receive(value));
      await connection.start();
      await connection.invoke("join", connection.connectionId, "room");
      return connection.connectionId;
    }, `http://127.0.0.1:${link.port}/hub`);

    await OUTAGES[name].begin(tab, link);
    const all = range(20);
    for (const n of all) {
      await tab.evaluate((n) => void echoes.push(connection.invoke("echo", n)), n);
      await app.hub.clients.group("room").send("message", n);
      await delay(350);
    }
    expect(await events.next()).toBe("offline");
    expect([events.items, inbox.items]).toEqual([[], []]);
    await OUTAGES[name].end(tab, link);

    expect(await events.next()).toBe("resumed");
    expect(await tab.evaluate(() => Promise.all(echoes))).toEqual(all);
    await app.hub.clients.group("room").send("message", "end");
    expect(await inbox.until("end")).toEqual(all);
    expect(await tab.evaluate(() => connection.invoke("whoAmI"))).toEqual([id, "ann"]);
    await tab.evaluate(() => connection.stop());
  },
);
