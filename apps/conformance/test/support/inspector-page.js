// Drives the inspector's page, and the nodes behind it.
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { range } from "./inbox.js";
import { ROOT, run } from "./processes.js";
import { startRedis } from "./redis.js";

export const region = (tab, name) => tab.getByRole("region", { name, exact: true });
export const field = (scope, label) => scope.getByLabel(label, { exact: true });
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const press = (scope, name) => button(scope, name).click();
export const shows = (scope, text) => scope.filter({ hasText: text }).first().waitFor();
export const logs = (tab, text) => shows(tab.getByRole("log").getByRole("listitem"), text);
export const rowsOf = (tab, name) => region(tab, name).locator("tbody tr");
export const goTo = (tab, name) => tab.getByRole("link", { name, exact: true }).click();
export const choose = (tab, name) => region(tab, "Methods").getByRole("button", { name }).click();

export async function startInspectedNodes(count, onDone) {
  const redis = await startRedis({ onDone });
  const script = join(ROOT, "apps/conformance/test/support/inspected-node.js");
  const nodes = range(count).map(() => run(process.execPath, [script], { env: { REDIS_URL: redis.url }, onDone }));
  for (const node of nodes) {
    node.port = (await node.printed(/listening on (\d+)/))[1];
    node.origin = `http://127.0.0.1:${node.port}`;
  }
  return Object.assign(nodes, { redis });
}

/** Opens the page, which must throw nothing, keep to its security policy and load nothing from elsewhere. */
export async function openPage(tab, origin, path) {
  const faults = [];
  tab.on("pageerror", (error) => faults.push(error.message));
  tab.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
  tab.on("request", (request) => request.url().startsWith(origin) || faults.push(request.url()));
  onTestFinished(() => expect(faults).toEqual([]));
  await tab.goto(origin + path);
  return tab;
}

export async function connectPage(tab) {
  await press(tab, "Connect");
  await tab.getByText("Connected", { exact: true }).waitFor();
}

export const setHidden = (tab, value) =>
  tab.evaluate(`Object.defineProperty(document, "hidden", { value: ${value}, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"))`);
