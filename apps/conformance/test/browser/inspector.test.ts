import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { connect, PAIRS } from "../support/clients.js";
import { range } from "../support/inbox.js";
import {
  button,
  choose,
  connectPage,
  field,
  goTo,
  logs,
  openPage,
  press,
  region,
  rowsOf,
  setHidden,
  shows,
  startInspectedNodes,
} from "../support/inspector-page.js";
import { SLOW } from "../support/tags.js";
import { lacks } from "../support/tools.js";

const MARKUP = "<img src=x onerror=alert(1)>";

const newTab = useBrowser();

describe.skipIf(lacks("chromium") || lacks("redis-server"))("the inspector in Chromium", { timeout: 120_000 }, () => {
  const cleanups = [];
  let nodes;

  beforeAll(async () => {
    nodes = await startInspectedNodes(3, (cleanup) => cleanups.push(cleanup));
  }, 90_000);
  afterAll(async () => {
    for (const cleanup of cleanups.reverse()) await cleanup();
  });

  const connectTo = (index, options) => connect(`${nodes[index].origin}/shop`, options);

  const open = async (path, options) => openPage(await newTab(options), nodes[0].origin, path);

  test("calls a method and hears a push over each transport and protocol", async () => {
    const tab = await open("/inspect");
    await shows(region(tab, "order"), "Places an order, and tells everyone.");
    await field(tab, "quantity").fill("2");
    await field(tab, "shipping").selectOption('"express"');
    for (const { transport, protocol, name } of PAIRS) {
      await field(tab, "Transport").selectOption(transport);
      await field(tab, "Protocol").selectOption(protocol);
      await press(tab, "Clear");
      await connectPage(tab);
      await field(tab, "item").fill(`${MARKUP} ${name}`);
      await press(tab, "Call");
      await logs(tab, `ordered({"item": "${MARKUP} ${name}", "quantity": 2, "shipping": "express"})`);
      await logs(tab, 'order: {"id": 1042}');
      const id = new URLSearchParams((await tab.getByText("Trace this").getAttribute("href")).split("?")[1]);
      const listing = async () =>
        (await fetch(`${nodes[1].origin}/inspect/api/connections?search=${id.get("connection")}`)).json();
      await expect.poll(listing).toMatchObject({ connections: [{ transport, protocol }] });
      await press(tab, "Disconnect");
    }
    expect(await tab.locator("img").count()).toBe(0);
  });

  test("calls meet the hub's guards, and bad input is explained", SLOW, async () => {
    const tab = await open("/inspect/");
    await connectPage(tab);
    await press(tab, "Call");
    await shows(tab.getByRole("alert"), "quantity must be a number");
    await field(tab, "Raw JSON").check();
    await field(tab, "Arguments").fill('[{"item":"unicorn","quantity":1,"shipping":"standard"}]');
    await press(tab, "Call");
    await logs(tab, "Out of stock.");
    await choose(tab, "whoAmI");
    await press(tab, "Call");
    await logs(tab, /whoAmI: .*unauthorized/i);
    await press(tab, "Disconnect");
    await field(tab, "Token").fill("ann");
    await connectPage(tab);
    await press(tab, "Call");
    await logs(tab, 'whoAmI: "ann"');

    await field(tab, "Hub").selectOption({ label: "RoomHub" });
    await press(tab, "Connect");
    await shows(tab.getByRole("alert"), "Replace :room in the URL");
    await field(tab, "URL").fill("/rooms/kitchen");
    await connectPage(tab);
    await press(tab, "Call");
    await logs(tab, 'room: "kitchen"');
  });

  test("streams, cancels, uploads, answers and refuses", async () => {
    const tab = await open("/inspect/");
    await connectPage(tab);
    await choose(tab, "prices");
    await press(tab, "Stream");
    await logs(tab, "prices: 104.26");
    await press(tab, "Cancel");
    // The hub does not declare this push.
    await logs(tab, "pricesStopped()");

    await choose(tab, "total");
    await press(tab, "Call");
    for (const amount of ["40", "2"]) {
      await field(tab, "Item of amounts").fill(amount);
      await press(tab, "Send item");
    }
    await press(tab, "End upload");
    await logs(tab, "total: 42");

    await choose(tab, "checkOut");
    await press(tab, "Call");
    await shows(region(tab, "The server asks"), 'confirm("Pay now?")');
    await field(tab, "Your answer").selectOption("true");
    await press(tab, "Answer");
    await logs(tab, 'checkOut: "paid"');
    await press(tab, "Call");
    await press(tab, "Refuse");
    await logs(tab, 'checkOut: "unanswered"');
  });

  test("works by keyboard, and fits a phone in the dark", SLOW, async () => {
    const tab = await open("/inspect/", { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
    async function tabTo(control) {
      await control.waitFor();
      for (let presses = 0; !(await control.evaluate((element) => element.matches(":focus"))); presses++) {
        expect(presses).toBeLessThan(60);
        await tab.keyboard.press("Tab");
      }
    }
    async function enter(control) {
      await tabTo(control);
      await tab.keyboard.press("Enter");
    }
    await enter(button(tab, "Connect"));
    await logs(tab, "Connected as");
    await enter(button(tab, "echo"));
    await tabTo(field(tab, "value"));
    await tab.keyboard.type("[1]\n");
    await logs(tab, "echo: [1]");
    for (const [view, landmark] of [
      ["Cluster", rowsOf(tab, "Each node")],
      ["Trace", region(tab, "Trace")],
      ["Try it", region(tab, "Methods")],
      ["Connections", button(tab, "Act…")],
    ]) {
      await enter(tab.getByRole("link", { name: view, exact: true }));
      await landmark.first().waitFor();
      expect(await tab.evaluate("document.documentElement.scrollWidth")).toBe(360);
    }
    await enter(button(tab, "Send or disconnect…"));
    await tab.getByRole("dialog").waitFor();
    await tab.keyboard.press("Escape");
    await button(tab, "Send or disconnect…").and(tab.locator(":focus")).waitFor();
  });

  test("pages through the connections of all nodes, searches them and acts on them", async () => {
    const clients = await Promise.all(range(30).map((n) => connectTo(n % 3, { token: `crowd-${n}` })));
    await Promise.all(clients.map((client) => client.invoke("join", "crowd")));
    const odd = await connectTo(2, { token: "<i>odd</i>", transport: "LongPolling" });
    const tab = await open("/inspect/#connections");
    const rows = rowsOf(tab, "Connections");
    const idsOnPage = async (count) => {
      await expect.poll(() => rows.count()).toBe(count);
      return rows.locator("th").allTextContents();
    };
    await press(region(tab, "Groups"), "crowd");
    await shows(region(tab, "Connections"), "30 found");
    const firstPage = await idsOnPage(25);
    await press(tab, "Next");
    expect([...firstPage, ...(await idsOnPage(5))].sort()).toEqual(clients.map((each) => each.connectionId).sort());
    await press(tab, "Previous");
    expect(await idsOnPage(25)).toEqual(firstPage);

    await press(tab, "Send or disconnect…");
    const dialog = tab.getByRole("dialog");
    await field(dialog, "Client method").fill("message");
    await field(dialog, "Arguments").fill('["hello"]');
    await press(dialog, "Send");
    for (const client of clients) expect(await client.inbox.next()).toBe("hello");
    await press(dialog, "Close");

    await press(tab, "Show all");
    await field(tab, "Search connections").fill("<i>odd");
    expect(await idsOnPage(1)).toEqual([odd.connectionId]);
    await shows(rows, "<i>odd</i>LongPolling");
    await press(rows, "Act…");
    await field(dialog, "Group").fill(MARKUP);
    await press(dialog, "Apply");
    await shows(tab.locator("tbody .chip"), MARKUP);
    expect(await tab.locator("img, i").count()).toBe(0);
    await field(dialog, "Change").selectOption("remove");
    await press(dialog, "Apply");
    await tab.locator("tbody .chip").waitFor({ state: "detached" });
    await field(dialog, "Reason").fill("Closing time.");
    await press(dialog, "Disconnect");
    expect((await odd.closed).message).toContain("Closing time.");
    await press(dialog, "Close");
    await goTo(tab, "Trace");
    await shows(rowsOf(tab, "Recent closes and refusals").filter({ hasText: odd.connectionId }), "Closing time.");
  });

  test("a read-only page offers no actions", async () => {
    const client = await connectTo(1);
    const tab = await open("/view/#connections");
    await shows(rowsOf(tab, "Connections"), client.connectionId);
    await shows(tab.getByRole("banner"), "Read-only");
    expect(await region(tab, "Connections").getByRole("button", { name: "…" }).count()).toBe(0);
  });

  test("traces a user on another node, with pause, filter and a bounded buffer", SLOW, async () => {
    const client = await connectTo(2, { token: "traced" });
    const tab = await open("/inspect/#connections");
    await goTo(tab, "traced");
    await shows(tab.getByRole("status"), "Live");
    const lines = tab.getByRole("log").getByRole("listitem");
    await client.invoke("echo", MARKUP);
    await expect.poll(() => lines.filter({ hasText: MARKUP }).locator("b").allTextContents()).toEqual(["in", "out"]);
    expect(await tab.locator("img").count()).toBe(0);

    await press(tab, "Pause");
    await client.invoke("echo", "meanwhile");
    await shows(tab.getByRole("status"), /Paused, [1-9]/);
    expect(await lines.filter({ hasText: "meanwhile" }).count()).toBe(0);
    await press(tab, "Resume");
    await field(tab, "Filter").fill("MEANWHILE");
    await expect.poll(() => lines.allTextContents()).toEqual(range(2).map(() => expect.stringContaining("meanwhile")));

    await field(tab, "Filter").fill("");
    for (const round of range(6)) {
      await Promise.all(range(90).map((n) => client.invoke("echo", n)));
      await client.invoke("echo", `round ${round}`);
      await shows(tab.locator(".log li"), `round ${round}`);
    }
    expect(await tab.locator(".log li").count()).toBe(1000);
  });

  test("polls only for the view in sight, and not in a hidden tab", async () => {
    const tab = await open("/inspect/");
    await tab.clock.install();
    const polls = [];
    await tab.exposeFunction("notePoll", (url) => polls.push(url.split("/").at(-1)));
    await tab.evaluate(`{
      const original = fetch;
      globalThis.fetch = (url, init) => (notePoll(String(url)), original(url, init));
    }`);
    async function pollsInAMinute() {
      await tab.evaluate("notePoll('start')");
      await tab.clock.runFor(60_000);
      await tab.evaluate("notePoll('end')");
      return polls.slice(polls.lastIndexOf("start") + 1, -1);
    }
    await goTo(tab, "Cluster");
    await rowsOf(tab, "Each node").first().waitFor();
    await setHidden(tab, true);
    expect(await pollsInAMinute()).toEqual([]);
    await setHidden(tab, false);
    await expect.poll(() => polls.at(-1)).toBe("nodes");
    await goTo(tab, "Try it");
    await region(tab, "Methods").waitFor();
    expect(await pollsInAMinute()).toEqual([]);
  });

  test("shows all nodes, charts another node's traffic, and marks a silent one", async () => {
    const client = await connectTo(1, { transport: "ServerSentEvents" });
    const tab = await open("/inspect/#cluster");
    const rows = rowsOf(tab, "Each node");
    await expect.poll(() => rows.getByText("up", { exact: true }).count()).toBe(3);
    await shows(rows.filter({ hasText: `process ${nodes[1].pid}` }), "ServerSentEvents 1");
    await shows(rows.filter({ hasText: `process ${nodes[0].pid}` }), "this node");
    for (const chart of ["Messages", "Bytes"]) {
      const afterACall = () => client.invoke("echo", 1).then(() => region(tab, chart).textContent());
      await expect.poll(afterACall).toMatch(/In [1-9].*Out [1-9]/);
    }

    nodes[2].kill("SIGSTOP");
    onTestFinished(() => nodes[2].kill("SIGCONT"));
    await shows(rows, "Silent");
    await shows(region(tab, "Nodes"), "1 silent");
  });
});
