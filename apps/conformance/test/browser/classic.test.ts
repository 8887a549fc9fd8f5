import { createRequire } from "node:module";
import { describe, expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { serveClassic } from "../support/classic.js";
import { Inbox, range } from "../support/inbox.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { lacks } from "../support/tools.js";

const { resolve } = createRequire(import.meta.url);
const newTab = useBrowser();
const MARKUP = "</script><script>report('ran')</script><!-- é\u2028";

/** A page of the server's origin with jQuery and the classic client, behind a link that can be cut. */
async function openPage(transport) {
  // A forever frame learns of a cut only by the keep-alives that it misses.
  const app = await serveClassic({ keepAliveMs: 2000 });
  const link = await unreliableLink(new URL(app.origin).port);
  const [tab, heard] = [await newTab(), new Inbox()];
  onTestFinished(() => app.hub.clients.all.disconnect());
  await tab.exposeFunction("report", heard.push);
  // Any answer of the server will do as the page, its 404 too.
  await tab.goto(`http://127.0.0.1:${link.port}/page`);
  // The client offers foreverFrame only to a browser that has no EventSource.
  if (transport === "foreverFrame") await tab.evaluate(() => delete window.EventSource);
  for (const library of ["jquery", "signalr"]) await tab.addScriptTag({ path: resolve(library) });
  return { app, link, tab, heard };
}

describe.skipIf(lacks("chromium")).each(["webSockets", "serverSentEvents", "longPolling", "foreverFrame"])(
  "jQuery client over %s",
  (transport) => {
    test("with the generated proxy: calls, errors, progress, two hubs, and a reconnect that loses nothing", async () => {
      const { app, link, tab, heard } = await openPage(transport);
      await tab.addScriptTag({ url: "/signalr/hubs" });
      const seen = await tab.evaluate(async (transport) => {
        const { hub, testHub, staffHub } = $.connection;
        Object.assign(hub, { qs: { access_token: "ann:admin", greet: "hello" }, reconnectDelay: 50 });
        $.signalR.transports.longPolling.reconnectDelay = 50;
        testHub.client.message = report;
        testHub.state.mood = "fine";
        await hub.start({ transport });
        const failure = (call) => call.then(null, ({ message, source }) => [message, source]);
        const progress = [];
        await testHub.server.count(3).progress((n) => progress.push(n));
        await testHub.server.join(hub.id, "red");
        return {
          transport: hub.transport.name,
          add: await testHub.server.add(2, 3),
          secret: await staffHub.server.secret(),
          fail: await failure(testHub.server.fail()),
          crash: await failure(testHub.server.crash()),
          ask: await testHub.server.ask(hub.id, "?"),
          progress,
        };
      }, transport);
      expect(seen).toEqual({
        transport,
        add: 5,
        secret: "classic",
        fail: ["Out of stock.", "HubException"],
        crash: ["There was an error invoking Hub method 'testhub.crash'.", "Exception"],
        ask: "failed: A classic SignalR client cannot return a result. Use send.",
        progress: [1, 2, 3],
      });
      expect(await heard.next()).toBe("hello");

      const modern = await app.connect({ protocol: "messagepack" });
      await modern.invoke("tell", "user", ["ann"], MARKUP);
      expect(await heard.next()).toBe(MARKUP);
      expect(await app.hub.clients.all.count()).toEqual({ count: 2, partial: false });

      for (const n of range(60)) {
        await app.hub.clients.group("red").send("message", n);
        if (n === 20) await heard.until(10).then(link.cut);
      }
      expect(await heard.take(49)).toEqual(range(49, 11));
      await tab.evaluate(() => void $.connection.hub.stop());
      await expect.poll(() => app.hub.clients.all.count()).toMatchObject({ count: 1 });
    });

    test("a page that only listens gets pushes, under the hub's name as it was given", async () => {
      const { app, tab, heard } = await openPage(transport);
      await tab.addScriptTag({ url: "/signalr/hubs" });
      await tab.evaluate(async (transport) => {
        $.connection.TestHub.client.message = report;
        await $.connection.hub.start({ transport });
      }, transport);
      await app.hub.clients.all.send("message", "unasked");
      expect(await heard.next()).toBe("unasked");
    });

    test("without the proxy, beside a PersistentConnection, until the server closes it", async () => {
      const { app, tab, heard } = await openPage(transport);
      await tab.evaluate(async (transport) => {
        const raw = $.connection("/echo").received((data) => report(data) && raw.stop());
        await raw.start({ transport }).then(() => void raw.send("<é>"));
        const connection = $.hubConnection().disconnected(() => report(`stopped: ${connection.lastError?.message}`));
        const proxy = connection.createHubProxy("TESTHUB").on("message", report);
        await connection.start({ transport }).then(() => proxy.invoke("Tell", "caller", [], "hi"));
      }, transport);
      expect((await heard.take(2)).sort()).toEqual(["echo <é>", "hi"]);
      await app.hub.clients.all.send("message", "bye");
      await app.hub.clients.all.disconnect({ reason: "Closing time." });
      expect(await heard.take(2)).toEqual(["bye", expect.stringContaining("stopped")]);
    });
  },
);
