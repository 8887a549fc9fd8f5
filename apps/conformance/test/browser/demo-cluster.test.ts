import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { demoTabs, online, pick, press, said, say, shows, status } from "../support/demo-page.js";
import { startDemoCluster } from "../support/processes.js";
import { SLOW } from "../support/tags.js";
import { lacks } from "../support/tools.js";

const openTab = demoTabs(useBrowser());
const PATIENT = { timeout: 40_000 };

/** Has each tab send a message every 300 ms, until `disturb` has ended. Gives what each has sent. */
async function chatDuring(tabs, disturb) {
  let isOver = false;
  const sent = Promise.all(
    tabs.map(async (tab, who) => {
      const texts = [];
      while (!isOver) {
        texts.push(`${who}: ${texts.length}`);
        await Promise.all([say(tab, texts.at(-1)), delay(300)]);
      }
      return texts;
    }),
  );
  await disturb().finally(() => (isOver = true));
  return sent;
}

async function expectPricesToMove(tab) {
  const price = () => tab.locator("#price").textContent();
  const first = await price();
  await expect.poll(price, PATIENT).not.toBe(first);
}

describe.skipIf(lacks("chromium", "nginx", "redis-server"))("the demo on three nodes", { timeout: 150_000 }, () => {
  test(
    "each message arrives once and in order, through a deploy, a restart of Redis and a killed node",
    SLOW,
    async () => {
      const cluster = await startDemoCluster();
      const tabs = [];
      for (const transport of ["WebSockets", "ServerSentEvents", "LongPolling"]) {
        tabs.push(await openTab(cluster.origin, transport, { transport }));
      }
      const [first] = tabs;
      await press(first, "Start prices");
      await press(first, "Write");
      const sent = await chatDuring(tabs, async () => {
        await cluster.type("deploy", /Deployed/);
        await cluster.type("redis stop", /Redis is stopped/);
        await status(first, "Redis is down");
        await cluster.type("redis start", /Redis is started/);
        await status(first, "Connected");
        await cluster.type(`kill ${await first.locator("#node").textContent()}`, /Killed/);
        await cluster.type("start", /Started/);
      });

      for (const tab of tabs) {
        await expect.poll(async () => (await said(tab)).length, PATIENT).toBe(sent.flat().length);
        await status(tab, "Connected");
        const heard = await said(tab);
        expect(sent.map((_, who) => heard.filter((text) => text.startsWith(`${who}:`)))).toEqual(sent);
        expect(await tab.locator(".draft, .gap, #advice:not(:empty)").count()).toBe(0);
        await online(tab).toEqual(["LongPolling", "ServerSentEvents", "WebSockets"]);
      }
      await shows(first, "#words", /^You asked about hubs\..*word by word\. $/);
      await expectPricesToMove(first);
      const lastNews = await first.locator("#news li").last().textContent();
      await expect.poll(() => first.locator("#news li").last().textContent()).not.toBe(lastNews);
      await pick(first, "Transport", "LongPolling");
      await expectPricesToMove(first);
    },
  );

  test(
    "the Online list is right after a reload without Redis, and after a node has died with its people",
    SLOW,
    async () => {
      const cluster = await startDemoCluster();
      const [ann, bob] = [await openTab(cluster.origin, "ann"), await openTab(cluster.origin, "bob")];
      await cluster.type("redis stop", /Redis is stopped/);
      await ann.reload();
      await status(bob, "Redis is down");
      await cluster.type("deploy", /Type: redis start/);
      await cluster.type("redis start", /Redis is started/);
      for (const tab of [ann, bob]) await Promise.all([status(tab, "Connected"), online(tab).toEqual(["ann", "bob"])]);

      const node = await bob.locator("#node").textContent();
      await bob.getByLabel("Go offline").check();
      await cluster.type(`kill ${node}`, /Killed/);
      await online(ann).toEqual(["ann"]);
      await cluster.type("quit", "");
      expect(await cluster.exited).toBe(0);
    },
  );
});
