import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { startDemo } from "../support/processes.js";
import { lacks } from "../support/tools.js";

const newTab = useBrowser();

test.skipIf(lacks("chromium"))("two tabs chat", async () => {
  const { origin } = await startDemo();
  const [ann, bob] = [await newTab(), await newTab()];
  for (const tab of [ann, bob]) {
    await tab.goto(origin);
    await tab.locator("button:enabled").waitFor();
  }
  await ann.getByLabel("Message").fill("<b>hi</b>");
  await ann.getByRole("button").click();
  expect(await bob.getByRole("listitem").textContent()).toBe("guest: <b>hi</b>");
});
