import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { PAIRS } from "../support/clients.js";
import { demoTabs, online, pick, press, said, say, shows, signIn, status } from "../support/demo-page.js";
import { range } from "../support/inbox.js";
import { freePort, ROOT, run, startDemo } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { listen } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { lacks } from "../support/tools.js";

const newTab = useBrowser();
const openTab = demoTabs(newTab);
const TRANSPORTS = ["WebSockets", "ServerSentEvents", "LongPolling"];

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

describe.skipIf(lacks("chromium"))("the demo in Chromium", { timeout: 90_000 }, () => {
  test("two tabs chat over each transport and protocol, and markup stays text", async () => {
    const { origin } = await startDemo();
    const [ann, bob] = [await openTab(origin, "ann"), await openTab(origin, "<i>bob</i>")];
    for (const { transport, protocol, name } of PAIRS) {
      await ann.getByLabel("Transport").selectOption(transport);
      if (transport !== "ServerSentEvents") await ann.getByLabel("Protocol").selectOption(protocol);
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

  test("a direct message waits for somebody who has left, and stays through a change of room", SLOW, async () => {
    const { origin } = await startDemo();
    const [ann, bob] = [await openTab(origin, "ann"), await openTab(origin, "bob")];
    await online(ann).toEqual(["ann", "bob"]);
    await pick(ann, "To", "bob");
    await bob.goto("about:blank");
    await online(ann).toEqual(["ann"]);
    await say(ann, "call me");
    await expect.poll(() => said(ann)).toEqual(["call me"]);
    await bob.goto(origin);
    await shows(bob, ".direct", "ann → bobcall me");
    await pick(bob, "Room", "help");
    await say(bob, "anybody?");
    await expect.poll(() => said(bob)).toEqual(["call me", "anybody?"]);
  });

  test.for(TRANSPORTS)(
    "over %s, what is said to and by an offline tab arrives once it is back",
    SLOW,
    async (transport) => {
      const { origin } = await startDemo();
      const [ann, bob] = [await openTab(origin, "ann", { transport }), await openTab(origin, "bob")];
      await say(bob, "before");
      await shows(ann, "#messages li", "before");
      await pick(bob, "To", "ann");
      await ann.getByLabel("Go offline").check();
      await status(ann, "Reconnecting");
      await say(ann, "typed offline");
      await shows(ann, ".pending", "typed offlineSending…");
      await say(bob, "psst");
      await expect.poll(() => said(bob)).toEqual(["before", "psst"]);
      await pick(bob, "To", "");
      for (const text of ["one", "two"]) await say(bob, text);
      const missed = ["before", "psst", "one", "two"];
      await expect.poll(() => said(bob)).toEqual(missed);
      expect(await said(ann)).toEqual(["before"]);
      await ann.getByLabel("Go offline").uncheck();
      for (const tab of [ann, bob]) await expect.poll(() => said(tab)).toEqual([...missed, "typed offline"]);
      await status(ann, "Connected");
      expect([await ann.locator(".draft").count(), await ann.locator("#advice").textContent()]).toEqual([0, ""]);
    },
  );

  test(
    "a message that a reload or a change of transport has cut off stays marked, and can be sent again",
    SLOW,
    async () => {
      const ann = await openTab((await startDemo()).origin, "ann", { transport: "LongPolling" });
      await ann.getByLabel("Go offline").check();
      await say(ann, "first");
      await pick(ann, "Transport", "ServerSentEvents");
      await shows(ann, ".unsent", "firstMay not have been sent");
      await say(ann, "second");
      await ann.reload();
      await shows(ann, ".unsent", "second");
      await pick(ann, "Room", "help");
      await shows(ann, ".gap", "A message in # general may not have been sent.");
      await pick(ann, "Room", "general");
      await press(ann, "Discard");
      await press(ann, "Send again");
      await expect.poll(() => said(ann)).toEqual(["second"]);
      expect(await ann.locator(".draft").count()).toBe(0);
    },
  );

  test("a message that is sent again, although it had arrived long before, shows no second time", async () => {
    const ann = await openTab((await startDemo()).origin, "ann");
    await ann.getByLabel("Go offline").check();
    await say(ann, "early");
    const outbox = await ann.evaluate(() => sessionStorage.getItem("demo:outbox:ann"));
    await ann.getByLabel("Go offline").uncheck();
    const later = range(20).map((n) => `later ${n}`);
    for (const text of later) await say(ann, text);
    await expect.poll(() => said(ann)).toEqual(["early", ...later]);
    // As if the page had been reloaded before the answer came.
    await ann.addInitScript((stored) => sessionStorage.setItem("demo:outbox:ann", stored), outbox);
    await ann.reload();
    await press(ann, "Send again");
    await expect.poll(() => ann.locator("#messages li span").allTextContents()).toEqual(later);
  });

  test("Back and a reload keep the room and the name, and the name can be changed", SLOW, async () => {
    const { origin } = await startDemo();
    const [ann, bob] = [await openTab(origin, "ann"), await openTab(origin, "bob")];
    await say(bob, "in general");
    await shows(ann, "#messages li", "in general");
    for (const tab of [ann, bob]) await pick(tab, "Room", "help");
    await ann.getByLabel("Go offline").check();
    await ann.goto(`${origin}/healthz`);
    await ann.goBack();
    await status(ann, "Connected");
    expect(await ann.getByLabel("Go offline").isChecked()).toBe(false);
    await say(ann, "after Back");
    await expect.poll(() => said(bob)).toEqual(["after Back"]);
    await ann.reload();
    await expect.poll(() => said(ann)).toEqual(["after Back"]);
    expect(await ann.getByLabel("Room", { exact: true }).inputValue()).toBe("help");
    await press(ann, "Change name");
    await signIn(ann, "anna");
    await say(ann, "renamed");
    await shows(bob, "#messages li", "annarenamed");
  });

  test("a new message moves only a reader who is at the end", SLOW, async () => {
    const { origin } = await startDemo();
    const [ann, bob] = [await openTab(origin, "ann"), await openTab(origin, "bob")];
    const fromEnd = () => ann.locator("#messages").evaluate((ol) => ol.scrollHeight - ol.clientHeight - ol.scrollTop);
    for (const n of range(12)) await say(bob, `message ${n}`);
    await shows(ann, "#messages li", "message 11");
    expect(await fromEnd()).toBeLessThan(2);
    await ann.locator("#messages").evaluate((ol) => ol.scrollTo(0, 40));
    await say(bob, "while reading");
    await shows(ann, "#messages li", "while reading");
    expect(await ann.locator("#messages").evaluate((ol) => ol.scrollTop)).toBe(40);
    await say(ann, "my own");
    await expect.poll(() => said(ann)).toContain("my own");
    expect(await fromEnd()).toBeLessThan(2);
  });

  test("the status follows the chat's connection too", async () => {
    const ann = await openTab((await startDemo()).origin, "ann");
    await ann.route(/\/chat\/negotiate/, (route) => route.fulfill({ status: 502 }));
    await pick(ann, "Transport", "LongPolling");
    await ann.getByRole("button", { name: "Upload 1 MB", disabled: false }).waitFor();
    expect(await ann.locator("#state").textContent()).toBe("Connecting");
    await ann.unrouteAll();
    await status(ann, "Connected");
  });

  test(
    "words wait while the tab is offline, go on after a reload, and stop whatever their box holds",
    SLOW,
    async () => {
      const env = { PORT: await freePort() };
      const demo = await startDemo(env);
      const tab = await openTab(demo.origin, "ann");
      const words = () => tab.locator("#words").textContent();
      await press(tab, "Write");
      await shows(tab, "#words", "You asked");
      await tab.getByLabel("Go offline").check();
      const shown = await words();
      // The answer ends on the server meanwhile.
      const { id } = JSON.parse(await tab.evaluate(() => sessionStorage.getItem("demo:answer")));
      expect(await (await fetch(new URL(`/words/${id}`, tab.url()))).text()).toContain("event: end");
      expect(await words()).toBe(shown);
      await tab.getByLabel("Go offline").uncheck();
      await shows(tab, "#words", /^You asked about hubs\..*word by word\. $/);
      const whole = await words();

      await tab.getByLabel("Topic").fill("feeds");
      await press(tab, "Write");
      await shows(tab, "#words", "feeds");
      await tab.reload();
      await shows(tab, "#words", "No model is at work");
      await tab.getByLabel("Topic").fill("");
      await press(tab, "Stop");
      await shows(tab, "#ending", "Stopped.");
      expect(whole.replace("hubs", "feeds").startsWith(await words())).toBe(true);
      expect(await words()).not.toContain("word by word");

      await demo.stop();
      const next = await startDemo(env);
      await tab.reload();
      await status(tab, "Connected");
      expect(await tab.locator("#ending").textContent()).toBe("Stopped.");
      await tab.getByLabel("Topic").fill("restarts");
      await press(tab, "Write");
      await shows(tab, "#words", "restarts");
      await next.stop();
      await startDemo(env);
      await shows(tab, "#ending", "no longer has this answer");
    },
  );

  test.for(["ServerSentEvents", "LongPolling"])(
    "over %s, an upload that is cut says so, and works again",
    SLOW,
    async (transport) => {
      const tab = await openTab((await startDemo()).origin, "ann", { transport });
      let chunks = 0;
      await tab.route(/\/live\?id=/, (route) =>
        route.request().postData()?.length > 30_000 && ++chunks === 3 ? route.abort() : route.continue(),
      );
      await press(tab, "Upload 1 MB");
      await shows(tab, "#uploaded", /^The upload was cut off after 50 of 1000 KB\. Try it again\.$/);
      await press(tab, "Upload 1 MB");
      await shows(tab, "#uploaded", "The server has");
      await tab.getByLabel("Go offline").check();
      await shows(tab, "#uploaded", "cut off");
      await tab.getByLabel("Go offline").uncheck();
      await press(tab, "Upload 1 MB");
      await shows(tab, "#uploaded", "The server has 1000 of 1000 KB.");
    },
  );

  test.skipIf(lacks("redis-server"))(
    "history outlasts its node in Redis, and older pages come on request",
    SLOW,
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
      expect(await bob.locator("#older").count()).toBe(0);
      await bob.getByLabel("Room", { exact: true }).selectOption("help");
      await say(bob, "elsewhere");
      await expect.poll(() => said(bob)).toEqual(["elsewhere"]);
      await pick(bob, "Room", "general");
      await expect.poll(() => said(bob)).toEqual(all.slice(-20));
      expect(await bob.locator("#messages").evaluate((list) => list.scrollTop)).toBeGreaterThan(0);
    },
  );

  test("at phone width: news, prices, upload, question and words, with nothing from elsewhere", async () => {
    const { origin } = await startDemo({ NODE_NAME: "node-1" });
    const hosts = new Set();
    const prepare = (page) => page.on("request", (request) => hosts.add(new URL(request.url()).origin));
    const tab = await openTab(origin, "W".repeat(24), { prepare, viewport: { width: 360, height: 740 } });
    await say(tab, "W".repeat(100));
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
    expect(await tab.locator("#advice").textContent()).toBe("");
    const spills = (section) => section.scrollWidth > section.clientWidth;
    expect(await tab.locator(".tall").evaluate(spills)).toBe(false);
    expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    expect([...hosts]).toEqual([origin]);
  });

  test("it falls back when WebSockets are blocked, and rejoins by itself after a restart", SLOW, async () => {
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
    await Promise.all([ann, bob].map((tab) => status(tab, "Reconnecting")));
    await startDemo(env);
    await Promise.all([ann, bob].map((tab) => status(tab, "Connected")));
    await say(ann, "back again");
    await shows(bob, "#messages li", "back again");
    expect(await bob.locator("#chat .gap").count()).toBe(1);
  });

  test("it enters its room again if that call is lost on a connection that lasts", SLOW, async () => {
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

  test("a page on another origin connects only if it is listed", SLOW, async () => {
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
  expect(bundle).not.toMatch(/HubServer|ChatHub|ZodError|from ?"node:/);
  expect(readFileSync(join(ROOT, "dist/client.js"), "utf8")).not.toMatch(/^import /m);
});

test("a port in use gives a one-line message", SLOW, async () => {
  const { port } = await startDemo();
  const second = run(process.execPath, [join(ROOT, "apps/demo/dist/main.js")], { env: { PORT: port } });
  expect([await second.exited, second.output]).toEqual([
    1,
    `Port ${port} is in use. Choose another with PORT=<number>.\n`,
  ]);
});
