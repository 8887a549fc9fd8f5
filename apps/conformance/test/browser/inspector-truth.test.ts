import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SignJWT } from "jose";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { connect, PAIRS, watch } from "../support/clients.js";
import { range } from "../support/inbox.js";
import { askInspector } from "../support/inspected.js";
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
import { freePort, ROOT, run, tempFolder, untilListening } from "../support/processes.js";
import { SLOW } from "../support/tags.js";
import { findTool, lacks } from "../support/tools.js";
import { openHub } from "../support/wire.js";

const newTab = useBrowser();
const RECENT = "Recent closes and refusals";

describe.skipIf(lacks("chromium", "redis-server"))("the inspector shows what happened", { timeout: 120_000 }, () => {
  const cleanups = [];
  let nodes;
  beforeAll(async () => {
    nodes = await startInspectedNodes(2, (cleanup) => cleanups.push(cleanup));
  }, 90_000);
  afterAll(async () => {
    for (const cleanup of cleanups.reverse()) await cleanup();
  });

  const open = async (path, options) => openPage(await newTab(options), nodes[0].origin, `/inspect/${path}`);
  const connectAs = (token, options) => connect(`${nodes[1].origin}/lab`, { token, ...options });
  const outcomeOf = (tab, text) => shows(field(tab, "Outcome"), text);

  async function openLab(options, protocol = "json") {
    const tab = await open("", options);
    await field(tab, "Hub").selectOption({ label: "LabHub" });
    await field(tab, "Token").fill("tester");
    await field(tab, "Protocol").selectOption(protocol);
    await connectPage(tab);
    return tab;
  }

  async function search(text, count) {
    const tab = await open("#connections");
    await field(region(tab, "Connections"), "Hub").selectOption("LabHub");
    await field(tab, "Search connections").fill(text);
    // The list before the search may have as many rows.
    await tab.waitForResponse((response) => response.url().includes("search="));
    await shows(region(tab, "Connections"), `${count} found`);
    return tab;
  }

  async function fillParcel(tab) {
    const texts = {
      serial: "1234567890123456789",
      at: "2026-01-02T05:04:05+02:00",
      label: "AQI=",
      weight: ".5",
      street: "a\nb",
      city: "Oslo",
    };
    for (const [label, text] of Object.entries(texts)) await field(tab, label).fill(text);
  }

  test("an action says how many it has reached, or that it has reached nobody", SLOW, async () => {
    const clients = [await connectAs("Ann"), await connectAs("Ann")];
    await clients[0].invoke("join", ["red"]);
    const tab = await search(clients[0].connectionId, 1);
    await press(rowsOf(tab, "Connections"), "Act…");
    const dialog = tab.getByRole("dialog");
    const says = (role, text) => shows(dialog.getByRole(role), text);
    await field(dialog, "Change").selectOption("remove");
    await field(dialog, "Group").fill("rde");
    await press(dialog, "Apply");
    await says("alert", "Nothing changed. It was not in that group.");

    await field(dialog, "Target").selectOption("group");
    await field(dialog, "Name").fill("red");
    await field(dialog, "Client method").fill("message");
    await press(dialog, "Send");
    await says("status", "Sent to 1 connection.");
    await field(dialog, "Name").fill("rde");
    expect(await dialog.textContent()).not.toContain("Sent to");
    await press(dialog, "Send");
    await says("alert", "Nobody was reached. That group has no member");

    await field(dialog, "Target").selectOption("user");
    expect(await field(dialog, "Id").inputValue()).toBe("Ann");
    await field(dialog, "Id").fill("ann");
    await press(dialog, "Disconnect");
    await says("alert", "Nobody was reached. That user has no connection");
    await field(dialog, "Id").fill("Ann");
    await press(dialog, "Disconnect");
    await says("status", "Disconnected 2 connections.");
    await Promise.all(clients.map(({ closed }) => closed));

    await field(dialog, "Target").selectOption("connection");
    await press(dialog, "Disconnect");
    await says("alert", "no connection with that id");
  });

  test("after a search, the dialog targets whom it has found, and it asks before it sends to all", SLOW, async () => {
    const [found, other] = [await connectAs("only-one"), await connectAs("only-other")];
    const tab = await search("only-one ", 1);
    await press(tab, "Send or disconnect…");
    const dialog = tab.getByRole("dialog");
    expect([await field(dialog, "Target").inputValue(), await field(dialog, "Id").inputValue()]).toEqual([
      "user",
      "only-one",
    ]);
    await field(dialog, "Client method").fill("message");
    await field(dialog, "Target").selectOption("all");
    for (const answer of ["dismiss", "accept"]) {
      await field(dialog, "Arguments").fill(`["${answer}"]`);
      tab.once("dialog", (question) => question[answer]());
      await press(dialog, "Send");
    }
    expect([await found.inbox.next(), await other.inbox.next()]).toEqual(["accept", "accept"]);
    await press(dialog, "Close");
    await field(tab, "Search connections").fill("only-");
    await shows(region(tab, "Connections"), "2 found");
    await press(tab, "Send or disconnect…");
    expect([await field(dialog, "Target").inputValue(), await field(dialog, "Id").inputValue()]).toEqual([
      "connection",
      "",
    ]);
  });

  test("an exact match comes first, and Details has all groups and open streams", SLOW, async () => {
    await Promise.all(range(26).map((n) => connectAs(`bo-${n}`)));
    const exact = await connectAs("bo");
    await exact.invoke("join", [...range(30).map((n) => `a team ${n}`), "team"]);
    for (const name of ["watch", "enter"]) await watch(exact.stream(name)).next();
    const tab = await search(" BO ", "");
    await expect.poll(() => rowsOf(tab, "Connections").first().locator("th").textContent()).toBe(exact.connectionId);
    await field(tab, "Search groups").fill("team ");
    await expect.poll(() => rowsOf(tab, "Groups").first().locator("th").textContent()).toBe("team");
    await press(region(tab, "Groups"), "Next");
    await expect.poll(() => rowsOf(tab, "Groups").count()).toBe(6);

    await press(rowsOf(tab, "Connections").first(), "Details");
    const dialog = tab.getByRole("dialog");
    await expect.poll(() => dialog.getByRole("listitem").count()).toBe(31);
    expect(await dialog.locator("tbody tr").allTextContents()).toEqual([
      "watchfeed news, topic front page",
      "enterroster online, room lobby",
    ]);
    await press(dialog, "Close");
    await goTo(tab, "Cluster");
    await goTo(tab, "Connections");
    expect([
      await field(region(tab, "Connections"), "Hub").inputValue(),
      await field(tab, "Search connections").inputValue(),
    ]).toEqual(["LabHub", " BO "]);
  });

  test.for(["json", "messagepack"])("over %s, Try it sends what the form shows", SLOW, async (protocol) => {
    const tab = await openLab({}, protocol);
    await fillParcel(tab);
    expect(await region(tab, "ship").textContent()).toMatch(/serial bigint.*at date.*label bytes/);
    expect(await field(tab, "wrap").count()).toBe(0);
    await press(tab, "Call");
    const plain = `serial: 1234567890123456789n, at: 2026-01-02T03:04:05.000Z, label: Uint8Array [ 1, 2 ], weight: 0.5,`;
    const got = async () =>
      JSON.parse(await field(tab, "Outcome").textContent())
        .replace("(2)", "")
        .replaceAll("Buffer [Uint8Array]", "Uint8Array");
    await outcomeOf(tab, "serial");
    expect(await got()).toBe(String.raw`{ ${plain} street: 'a\nb', city: 'Oslo', colour: 'red' }`);

    await field(tab, "Send note as").selectOption("value");
    await field(tab, "Send city as").selectOption("null");
    await field(tab, "colour").selectOption("null");
    await field(tab, "Send gift as").selectOption("value");
    await press(tab, "Call");
    await outcomeOf(tab, "gift");
    expect(await got()).toBe(
      String.raw`{ ${plain} note: '', street: 'a\nb', city: null, colour: null, gift: { wrap: false, priority: 'low' } }`,
    );
    await field(tab, "serial").fill("99999999999999999999");
    expect(await field(tab, "Outcome").count()).toBe(0);
    await press(tab, "Call");
    await shows(tab.getByRole("alert"), "serial must fit into 64 bits");

    await choose(tab, "page");
    await field(tab, "after").fill("a");
    await press(tab, "Call");
    await shows(tab.getByRole("alert"), "size cannot be left out");
    await choose(tab, "crash");
    await field(tab, "arg1").fill("[1e400]");
    await press(tab, "Call");
    await shows(tab.getByRole("alert"), "too large");

    await choose(tab, "largest");
    await press(tab, "Call");
    await outcomeOf(tab, "18446744073709551615");
    await choose(tab, "both");
    await press(tab, "Call");
    for (const [index, label] of ["Item of arg1", "Item of arg2"].entries()) {
      await field(tab, label).fill(`${index + 7}`);
      await button(tab, "Send item").nth(index).click();
    }
    await outcomeOf(tab, "[7, 8]");
  });

  test("what was typed outlasts raw JSON, another method, hub or view, and the result is in sight", SLOW, async () => {
    const tab = await openLab({ viewport: { width: 360, height: 500 } });
    await fillParcel(tab);
    await field(tab, "weight").fill("heavy");
    await field(tab, "Raw JSON").check();
    const raw = await field(tab, "Arguments").inputValue();
    expect(raw).toContain('"serial":1234567890123456789');
    await field(tab, "Arguments").fill(`${raw}]`);
    await field(tab, "Raw JSON").click();
    await shows(tab.getByRole("alert"), "Mend that");
    await field(tab, "Arguments").fill(raw.replace('"heavy"', "2"));
    await field(tab, "Raw JSON").uncheck();
    await choose(tab, "largest");
    await choose(tab, "ship");
    await goTo(tab, "Cluster");
    await goTo(tab, "Try it");
    for (const label of ["ShopHub", "LabHub"]) await field(tab, "Hub").selectOption({ label });
    await tab.getByText("Disconnected", { exact: true }).first().waitFor();
    await connectPage(tab);
    await field(tab, "serial").press("Enter");
    await outcomeOf(tab, /serial: 1234567890123456789n.*weight: 2, street: 'a\\\\nb'/);
    const { y, height } = await field(tab, "Outcome").boundingBox();
    expect([y >= 0, y + height <= 501]).toEqual([true, true]);
  });

  test("a question that has timed out can no longer be answered", SLOW, async () => {
    const tab = await openLab();
    await choose(tab, "hurry");
    await press(tab, "Call");
    await region(tab, "The server asks").waitFor();
    await logs(tab, "The server has stopped waiting");
    expect(await region(tab, "The server asks").count()).toBe(0);
    await outcomeOf(tab, "too late");
  });

  test("a trace and the recent events give the cause, with secrets hidden", SLOW, async () => {
    const tab = await open("#trace?user=cy");
    await shows(tab.getByRole("status"), "Live");
    const token = "cy:secret-role";
    for (const pair of PAIRS.filter(({ transport }) => transport === "WebSockets")) {
      const client = await connectAs(token, pair);
      const bytes = new TextEncoder().encode(`x${token}`);
      await client.send("crash", [bytes, [...bytes], { token: { value: "secret-word" }, after: "visible" }]);
    }
    await expect
      .poll(() =>
        tab.locator(".log li").filter({ hasText: "crash threw Error: db pool exhausted for Bearer [hidden]" }).count(),
      )
      .toBe(2);
    const calls = await tab.locator(".log li").filter({ hasText: '"crash"' }).allTextContents();
    const hidden = '[["[hidden]","[hidden]",{"token":"[hidden]","after":"visible"}]]';
    expect(calls).toEqual(range(2).map(() => expect.stringContaining(hidden)));

    const expired = await new SignJWT({ sub: "dee" })
      .setExpirationTime(1)
      .setProtectedHeader({ alg: "HS256" })
      .sign(Buffer.from("a secret that is long enough for HS256"));
    const negotiate = (bearer) =>
      fetch(`${nodes[1].origin}/lab/negotiate`, {
        method: "POST",
        headers: bearer && { Authorization: `Bearer ${bearer}` },
      });
    for (const bearer of [expired, undefined, "unknowable"]) await negotiate(bearer);
    await connectAs("broken").catch(() => {});
    for (const cause of [
      /signed-in user. Its access token was refused: "exp" claim/,
      "signed-in user. It had no access token.",
      "The policy threw Error: The directory is down.",
      /LabHub.onConnected.*Error: no profile, caused by TypeError: bad row/,
      /LabHub.crash.*db pool exhausted/,
    ]) {
      await shows(rowsOf(tab, RECENT), cause);
    }
    expect(await tab.locator("main").textContent()).not.toMatch(/secret-|eyJ/);
  });

  test("ordinary leaves push no drop out of the recent events, which can be searched", async () => {
    const url = `${nodes[1].origin}/lab?access_token=`;
    (await openHub(`${url}dropped`)).socket.terminate();
    for (const _ of range(210)) {
      const { socket, closed } = await openHub(`${url}leaver`);
      socket.close(1000);
      await closed;
    }
    const tab = await open("#trace");
    await shows(rowsOf(tab, RECENT), /dropped.*transportLost/);
    await field(tab, "Search events").fill("Leaver ");
    await expect.poll(() => rowsOf(tab, RECENT).filter({ hasText: "leaver" }).count()).toBe(200);
    await field(tab, "Search events").fill("dropped");
    await expect.poll(() => rowsOf(tab, RECENT).count()).toBe(1);
  });

  test(
    "a hidden tab leaves a marked hole in a trace and a gap in a chart, and another view leaves none",
    SLOW,
    async () => {
      const client = await connectAs("away");
      const tab = await open("#trace?user=away");
      await shows(tab.getByRole("status"), /^Live$/);
      await goTo(tab, "Cluster");
      const lines = () => region(tab, "Messages").locator("polyline.good").count();
      await expect.poll(lines).toBe(1);
      await client.invoke("largest");
      await expect.poll(() => tab.locator(".log li").filter({ hasText: "largest" }).count()).toBe(1);
      await setHidden(tab, true);
      // The nodes end a trace that nobody has read for two of their five-second periods.
      await tab.waitForTimeout(11_000);
      await setHidden(tab, false);
      await expect.poll(lines).toBe(2);
      await goTo(tab, "Trace");
      await shows(tab.getByRole("status"), "Live, with 1 hole");
      await logs(tab, "Messages may be missing here");
    },
  );
});

test.skipIf(lacks("chromium", "redis-server", "nginx"))(
  "behind nginx, a frozen Redis gives a gap and partial totals, and a killed node keeps its name",
  { ...SLOW, timeout: 120_000 },
  async () => {
    const [nodes, folder, port] = [await startInspectedNodes(3), tempFolder(), await freePort()];
    const SERVERS = nodes.map((node) => `server 127.0.0.1:${node.port} max_fails=0;`).join(" ");
    const values = { LISTEN: `127.0.0.1:${port}`, RUN_DIR: folder, SERVERS };
    const template = readFileSync(join(ROOT, "deploy/nginx.conf.template"), "utf8");
    writeFileSync(
      join(folder, "nginx.conf"),
      template.replace(/\$\{(\w+)\}/g, (_, name) => values[name]),
    );
    run(findTool("nginx"), ["-c", join(folder, "nginx.conf"), "-e", "stderr", "-g", "daemon off; master_process off;"]);
    await untilListening(port);
    const client = await connect(`${nodes[0].origin}/shop`);
    const calls = setInterval(() => client.send("echo", 1), 50);
    onTestFinished(() => clearInterval(calls));
    const tab = await openPage(await newTab(), `http://127.0.0.1:${port}`, "/inspect/#cluster");
    const [chart, total] = [region(tab, "Messages"), region(tab, "Connections")];
    await shows(chart, /In [1-9]/);
    await shows(total, /^Connections1WebSockets 1$/);

    nodes.redis.kill("SIGSTOP");
    await shows(total, /≥ .*Partial/);
    const seen = [];
    const outage = async () =>
      seen.push(await chart.textContent(), await total.textContent()) &&
      rowsOf(tab, "Outages and repairs").allTextContents();
    await expect.poll(outage, { timeout: 30_000 }).toEqual([expect.stringContaining("The backplane is down.")]);
    expect(seen.filter((text) => /In \d|^Connections\d/.test(text))).toEqual([]);
    await shows(chart, "In –");
    nodes.redis.kill("SIGCONT");
    await shows(chart, /In [1-9]/);
    await shows(rowsOf(tab, "Outages and repairs"), /was down for \d+ s, until \d\d:/);

    await connect(`${nodes[2].origin}/shop`, { token: "lost" });
    await nodes[2].stop();
    await tab.reload();
    await shows(
      rowsOf(tab, "Each node").filter({ hasText: "Silent" }),
      new RegExp(`process ${nodes[2].pid}.*last heard \\d+ s ago`),
    );
    // By now it counts as dead, so no question waits for it.
    await shows(rowsOf(tab, "Each node"), /last heard ([7-9]|\d\d) s ago/);
    const page = askInspector(`${nodes[0].origin}/inspect`);
    const target = { kind: "user", name: "lost" };
    expect(await page.post("disconnect", { hub: "ShopHub", target })).toMatchObject({ reached: 0, partial: true });
    for (const route of ["connections", "recent"]) expect(await page.get(route)).toMatchObject({ partial: true });
  },
);
