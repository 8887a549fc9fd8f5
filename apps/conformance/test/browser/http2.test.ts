import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { TRANSPORTS } from "../support/clients.js";
import { serveHttp2 } from "../support/http2.js";
import { Inbox } from "../support/inbox.js";
import { lacks } from "../support/tools.js";

const { resolve } = createRequire(import.meta.url);
const newTab = useBrowser();
/** Larger than one write, and than HTTP/2's first window. */
const LARGE = 300_000;

async function openPage({ origin }, ...scripts) {
  const [tab, heard] = [await newTab({ ignoreHTTPSErrors: true }), new Inbox()];
  await tab.exposeFunction("report", heard.push);
  await tab.goto(origin);
  for (const script of scripts) await tab.addScriptTag({ path: resolve(script) });
  return { tab, heard };
}

describe.skipIf(lacks("chromium"))("Chromium over HTTP/2", () => {
  test.each(TRANSPORTS)("calls and hears a hub over $transport", async ({ transport }) => {
    const app = await serveHttp2();
    const { tab, heard } = await openPage(app, "@microsoft/signalr/dist/browser/signalr.js");
    const echoed = await tab.evaluate(async (name) => {
      window.hub = new signalR.HubConnectionBuilder().withUrl("/hub", signalR.HttpTransportType[name]).build();
      hub.on("message", (message) => report(message.length));
      await hub.start();
      return hub.invoke("echo", "é");
    }, transport);
    await app.hub.clients.all.send("message", "x".repeat(LARGE));
    await app.hub.clients.all.send("message", "x");
    expect([echoed, ...(await heard.take(2))]).toEqual(["é", LARGE, 1]);
    await tab.evaluate(() => hub.stop());
    expect([app.versions(), app.loud()]).toEqual([["2.0"], []]);
  });

  test.each(["webSockets", "serverSentEvents", "longPolling"])("is a classic client over %s", async (transport) => {
    const app = await serveHttp2();
    const { tab, heard } = await openPage(app, "jquery", "signalr");
    const echoed = await tab.evaluate(async (transport) => {
      window.hub = $.hubConnection();
      const proxy = hub.createHubProxy("testHub").on("message", (message) => report(message.length));
      await hub.start({ transport });
      return proxy.invoke("echo", "é");
    }, transport);
    await app.hub.clients.all.send("message", "x".repeat(LARGE));
    await app.hub.clients.all.send("message", "x");
    expect([echoed, ...(await heard.take(2))]).toEqual(["é", LARGE, 1]);
    await app.hub.clients.all.disconnect();
    await tab.waitForFunction(() => hub.state === $.signalR.connectionState.disconnected);
    expect([app.versions(), app.loud()]).toEqual([["2.0"], []]);
  });
});
