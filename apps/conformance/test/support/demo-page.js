// Drives the demo's page as a visitor would.
import { expect, onTestFinished } from "vitest";

export const shows = (tab, selector, text) => tab.locator(selector).filter({ hasText: text }).first().waitFor();
export const press = (tab, name) => tab.getByRole("button", { name, exact: true }).first().click();
export const pick = (tab, label, value) => tab.getByLabel(label, { exact: true }).selectOption(value);
export const status = (tab, label) => shows(tab, "#state", new RegExp(`^${label}$`));
/** The messages that the server has given the page. */
export const said = (tab) => tab.locator("#messages li:not(.draft) span").allTextContents();
export const online = (tab) => expect.poll(() => tab.locator("#online li").allTextContents(), { timeout: 30_000 });

export async function signIn(tab, name) {
  await tab.getByLabel("Your name").fill(name);
  await tab.keyboard.press("Enter");
  await shows(tab, "#online li", name);
  await status(tab, "Connected");
}

export async function say(tab, text) {
  await tab.getByLabel("Your message").fill(text);
  await tab.keyboard.press("Enter");
}

/** Gives the way to open the demo in a tab of its own and sign in. An uncaught error there fails the test. */
export function demoTabs(newTab) {
  return async (origin, name, { prepare, transport, ...options } = {}) => {
    const tab = await newTab(options);
    const errors = [];
    tab.on("pageerror", (error) => errors.push(error.message));
    onTestFinished(() => expect(errors).toEqual([]));
    await prepare?.(tab);
    await tab.goto(origin);
    if (transport) await pick(tab, "Transport", transport);
    await signIn(tab, name);
    return tab;
  };
}
