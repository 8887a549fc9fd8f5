import { chromium } from "playwright-core";
import { afterAll, onTestFinished } from "vitest";
import { findTool } from "./tools.js";

/** One Chromium for the calling file. The function that it returns opens a tab for one test. */
export function useBrowser() {
  let browser;
  afterAll(async () => (await browser)?.close());
  return async (options) => {
    browser ??= chromium.launch({ executablePath: findTool("chromium"), args: ["--disable-gpu", "--disable-quic"] });
    const context = await (await browser).newContext(options);
    onTestFinished(() => context.close());
    return context.newPage();
  };
}
