import { randomBytes } from "node:crypto";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { Inbox, range } from "../support/inbox.js";
import { createHubs, listen } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { lacks } from "../support/tools.js";

const newTab = useBrowser();

test.skipIf(lacks("chromium"))("Chromium sends and reads compressed messages of all sizes", async () => {
  const hubs = createHubs({ compression: true });
  const hub = hubs.map("/hub", TestHub);
  const server = hubs.attach(createServer((req, res) => hubs.handler(req, res, () => res.end("A page"))));
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket));
  const traffic = (count) => sockets.reduce((sum, socket) => sum + socket[count], 0);
  const [tab, heard] = [await newTab(), new Inbox()];
  await tab.exposeFunction("report", heard.push);
  await tab.goto(await listen(server));
  await tab.addScriptTag({
    path: createRequire(import.meta.url).resolve("@microsoft/signalr/dist/browser/signalr.js"),
  });
  await tab.evaluate(() => {
    window.hub = new signalR.HubConnectionBuilder().withUrl("/hub", signalR.HttpTransportType.WebSockets).build();
    window.hub.on("message", (message) => void report(message));
    return window.hub.start();
  });
  const echo = (value) => tab.evaluate((sent) => window.hub.invoke("echo", sent), value);

  const rows = range(10_000).map((id) => ({ id, name: `é${id % 7}` }));
  expect(await echo(rows)).toEqual(rows);
  await hub.clients.all.send("message", rows);
  expect(await heard.next()).toEqual(rows);
  expect(traffic("bytesRead") + traffic("bytesWritten")).toBeLessThan(JSON.stringify(rows).length);

  for (const value of ["", "é", randomBytes(600_000).toString("base64")]) expect(await echo(value)).toBe(value);
  await tab.evaluate(() => window.hub.stop());
  expect(hubs.logger.loud()).toEqual([]);
});
