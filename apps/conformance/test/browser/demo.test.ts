import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { PAIRS } from "../support/clients.js";
import { freePort, ROOT, run, startDemo } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { listen } from "../support/server.js";
import { lacks } from "../support/tools.js";

const newTab = useBrowser();
const shows = (tab, selector, text) => tab.locator(selector).filter({ hasText: text }).first().waitFor();
const press = (tab, name) => tab.getByRole("button", { name, exact: true }).click();

async function openTab(origin, name, { prepare, ...options } = {}) {
  const tab = await newTab(options);
  await prepare?.(tab);
  await tab.goto(origin);
  await tab.getByLabel("Your name").fill(name);
  await tab.keyboard.press("Enter");
  await Promise.all([tab.locator("#send:enabled").waitFor(), tab.locator("#state.connected").waitFor()]);
  return tab;
}

async function say(tab, text) {
  await tab.getByLabel("Your message").fill(text);
  await tab.keyboard.press("Enter");
}

/** As a proxy that knows no WebSockets would, this sends each upgrade where nothing answers it. */
function blockWebSockets(page) {
  return page.addInitScript(() => {
    window.WebSocket = class extends WebSocket {
      constructor(url) {
        super(new URL("/blocked", url));
      }
    };
  });
}

const said = (tab) => tab.locator("#messages span").allTextContents();

describe.skipIf(lacks("chromium"))("the demo in Chromium", { timeout: 90_000 }, () => {
  test("two tabs chat over each transport and protocol, and markup stays text", async () => {
    const { origin } = await startDemo();
    const [ann, bob] = [await openTab(origin, "ann"), await openTab(origin, "<i>bob</i>")];
    for (const { transport, protocol, name } of PAIRS) {
      await ann.getByLabel("Transport").selectOption(transport);
      if (transport !== "ServerSentEvents") await ann.getByLabel("Protocol").selectOption(protocol);
      await ann.locator("#send:enabled").waitFor();
      await say(ann, `<img src=x onerror=alert(1)> ${name}`);
      await shows(bob, "#messages li", `<img src=x onerror=alert(1)> ${name}`);
      await say(bob, `heard ${name}`);
      await shows(ann, "#messages li", `<i>bob</i>heard ${name}`);
    }
    expect(await bob.locator("main img, main i").count()).toBe(0);
  });

  test("rooms, presence and direct messages", async () => {
    const { origin } = await startDemo();
    const [ann, bob, cy] = [await openTab(origin, "ann"), await openTab(origin, "bob"), await openTab(origin, "cy")];
    const online = (tab) => expect.poll(() => tab.locator("#online li").allTextContents());
    await online(ann).toEqual(["ann", "bob", "cy"]);
    await ann.getByLabel("To", { exact: true }).selectOption("bob");
    await say(ann, "psst");
    await shows(bob, ".direct", "ann → bobpsst");
    await say(bob, "to all");
    await shows(cy, "#messages li", "to all");
    expect(await cy.locator("#messages li").count()).toBe(1);
    await bob.getByLabel("Room", { exact: true }).selectOption("help");
    await cy.close();
    await online(ann).toEqual(["ann"]);
    await online(bob).toEqual(["bob"]);
  });

  test.for(["WebSockets", "ServerSentEvents", "LongPolling"])(
    "over %s, a tab that is switched offline hears nothing, and then all that it missed",
    async (transport) => {
      const { origin } = await startDemo();
      const [ann, bob] = [await openTab(origin, "ann"), await openTab(origin, "bob")];
      await ann.getByLabel("Transport").selectOption(transport);
      await Promise.all([ann.locator("#send:enabled").waitFor(), ann.locator("#state.connected").waitFor()]);
      await say(bob, "before");
      await shows(ann, "#messages li", "before");
      await ann.getByLabel("Go offline").check();
      await Promise.all([ann.locator("#send:disabled").waitFor(), ann.locator("#state.reconnecting").waitFor()]);
      const missed = ["one", "two", "three"];
      for (const text of missed) await say(bob, text);
      // The feed does not keep a direct message, so only a connection that resumes can bring it.
      if (transport === "WebSockets") {
        await shows(bob, "#messages li", "three");
        await bob.getByLabel("To", { exact: true }).selectOption("ann");
        await say(bob, "psst");
        missed.push("psst");
      }
      await expect.poll(() => said(bob)).toEqual(["before", ...missed]);
      expect(await said(ann)).toEqual(["before"]);
      await ann.getByLabel("Go offline").uncheck();
      await ann.locator("#send:enabled").waitFor();
      await shows(ann, "#messages li", missed.at(-1));
      await say(ann, "back");
      await shows(ann, "#messages li", "back");
      expect(await said(ann)).toEqual(["before", ...missed, "back"]);
      expect(await ann.locator("#error").textContent()).toBe("");
    },
  );

  test.skipIf(lacks("redis-server"))(
    "history outlasts its node in Redis, and older pages come on request",
    async () => {
      const env = { REDIS_URL: (await startRedis()).url };
      const first = await startDemo(env);
      const ann = await openTab(first.origin, "ann");
      const all = Array.from({ length: 45 }, (_, n) => `message ${n}`);
      for (const text of all) await say(ann, text);
      await expect.poll(() => said(ann)).toEqual(all);
      expect(await first.stop("SIGTERM")).toBe(0);

      const bob = await openTab((await startDemo(env)).origin, "bob");
      await expect.poll(() => said(bob)).toEqual(all.slice(-20));
      await press(bob, "Show older messages");
      await expect.poll(() => said(bob)).toEqual(all.slice(-40));
      await press(bob, "Show older messages");
      await expect.poll(() => said(bob)).toEqual(all);
      expect(await bob.locator("#older").isHidden()).toBe(true);
      await bob.getByLabel("Room", { exact: true }).selectOption("help");
      await say(bob, "elsewhere");
      await expect.poll(() => said(bob)).toEqual(["elsewhere"]);
    },
  );

  test("at phone width: news, prices, upload, question and words, with nothing from elsewhere", async () => {
    const { origin } = await startDemo({ NODE_NAME: "node-1" });
    const hosts = new Set();
    const prepare = (page) => page.on("request", (request) => hosts.add(new URL(request.url()).origin));
    const tab = await openTab(origin, "ann", { prepare, viewport: { width: 360, height: 740 } });
    await tab.getByLabel("alerts").check();
    await Promise.all([
      shows(tab, "#news li", "Queue depth"),
      shows(tab, "#node", "node-1"),
      shows(tab, "#loads", "node-1 2"),
    ]);
    await press(tab, "Start prices");
    await expect
      .poll(async () => (await tab.locator("#line").getAttribute("points"))?.split(" ").length)
      .toBeGreaterThan(2);
    await press(tab, "Stop prices");
    await press(tab, "Upload 1 MB");
    await press(tab, "Have the server ask me");
    await press(tab, "No");
    await Promise.all([shows(tab, "#answer", "heard no"), shows(tab, "#uploaded", "1000 of 1000 KB")]);
    await press(tab, "Write");
    await shows(tab, "#words", "You asked");
    await press(tab, "Stop");
    await shows(tab, "#write", "Write");
    expect(await tab.locator("#words").textContent()).not.toContain("word by word");
    expect(await tab.locator("#error").textContent()).toBe("");
    expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    expect([...hosts]).toEqual([origin]);
  });

  test("it falls back when WebSockets are blocked, and rejoins by itself after a restart", async () => {
    const env = { PORT: await freePort() };
    const demo = await startDemo(env);
    const streams = [];
    const prepare = (page) => {
      page.on("request", (request) => request.resourceType() === "eventsource" && streams.push(request));
      return blockWebSockets(page);
    };
    const [ann, bob] = [await openTab(demo.origin, "ann", { prepare }), await openTab(demo.origin, "bob")];
    expect(streams).toHaveLength(2);
    await say(ann, "only in memory");
    await shows(bob, "#messages li", "only in memory");
    await demo.stop("SIGTERM");
    await Promise.all([ann, bob].map((tab) => tab.locator("#send:disabled").waitFor()));
    await startDemo(env);
    await Promise.all([ann, bob].map((tab) => tab.locator("#send:enabled").waitFor()));
    await say(ann, "back again");
    await shows(bob, "#messages li", "back again");
    expect(await bob.locator("#messages .gap").count()).toBe(1);
  });

  test("it enters its room again if that call is lost on a connection that lasts", async () => {
    const { origin } = await startDemo();
    let attempts = 0;
    const prepare = async (page) => {
      await blockWebSockets(page);
      await page.route(/\/chat\?id=/, (route) => {
        const isLost = route.request().postData()?.includes('"enter"') && ++attempts === 1;
        return isLost ? route.fulfill({ status: 502 }) : route.continue();
      });
    };
    const ann = await openTab(origin, "ann", { prepare });
    await say(ann, "in the room");
    await shows(ann, "#messages li", "in the room");
    expect(attempts).toBe(2);
  });

  test("a page on another origin connects only if it is listed", async () => {
    const page = () => listen(createServer((_req, res) => res.end("<!doctype html>")));
    const [listed, unlisted] = [await page(), await page()];
    const { origin } = await startDemo({ ORIGINS: listed, NODE_NAME: "node-1" });
    const tab = await newTab();
    const attempts = async (from) => {
      await tab.goto(from);
      await tab.addScriptTag({
        path: createRequire(import.meta.url).resolve("@microsoft/signalr/dist/browser/signalr.js"),
      });
      return tab.evaluate((url) => {
        const attempt = async (transport) => {
          const connection = new signalR.HubConnectionBuilder()
            .withUrl(url, { transport, skipNegotiation: transport === 1 })
            .build();
          return connection.start().then(
            () => connection.invoke("node"),
            () => "refused",
          );
        };
        return Promise.all([1, 2, 4].map(attempt));
      }, `${origin}/live`);
    };
    expect(await attempts(listed)).toEqual(["node-1", "node-1", "node-1"]);
    expect(await attempts(unlisted)).toEqual(["refused", "refused", "refused"]);
  });
});

test("the browser bundle, which uses the typed client, holds no server code", () => {
  const bundle = readFileSync(join(ROOT, "apps/demo/dist/browser/app.js"), "utf8");
  expect(bundle).toContain("function typed(");
  expect(bundle).not.toMatch(/HubServer|ChatHub|Enter a room first|ZodError|from "node:/);
  expect(readFileSync(join(ROOT, "dist/client.js"), "utf8")).not.toMatch(/^import /m);
});

test("a port in use gives a one-line message", async () => {
  const { port } = await startDemo();
  const second = run(process.execPath, [join(ROOT, "apps/demo/dist/main.js")], { env: { PORT: port } });
  expect([await second.exited, second.output]).toEqual([
    1,
    `Port ${port} is in use. Choose another with PORT=<number>.\n`,
  ]);
});
