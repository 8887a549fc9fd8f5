import { once } from "node:events";
import { get } from "node:http";
import { describe, expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { startDemo } from "../support/processes.js";
import { SLOW } from "../support/tags.js";
import { lacks } from "../support/tools.js";

const newTab = useBrowser();
const PROXIED = { "X-Forwarded-For": "127.0.0.1" };

async function statusOf(url, headers) {
  const [response] = await once(get(url, { headers }), "response");
  return response.resume().statusCode;
}

describe("the demo's inspector", { timeout: 90_000 }, () => {
  test.for([
    ["", 403],
    ["on", 200],
  ])("with INSPECTOR=%j, it admits a local visitor and answers others with %i", async ([INSPECTOR, status]) => {
    const { origin, port } = await startDemo({ INSPECTOR });
    for (const url of [`${origin}/inspector/`, `${origin}/inspector/api/connections`]) {
      for (const host of ["localhost", "127.0.0.1", "[::1]"]) {
        expect(await statusOf(url, { Host: `${host}:${port}` })).toBe(200);
      }
      for (const headers of [PROXIED, { Forwarded: "for=127.0.0.1" }, { Host: "localhost.example" }]) {
        expect(await statusOf(url, headers)).toBe(status);
      }
    }
  });

  test.skipIf(lacks("chromium"))("only a visitor who may use it sees the link", SLOW, async () => {
    const { origin } = await startDemo({ INSPECTOR: "" });
    const stranger = await newTab({ extraHTTPHeaders: PROXIED });
    await stranger.goto(origin);
    await stranger.locator("#inspector").waitFor({ state: "detached" });

    const local = await newTab();
    await local.goto(origin);
    const [inspector] = await Promise.all([
      local.context().waitForEvent("page"),
      local.getByRole("link", { name: "Inspector" }).click(),
    ]);
    await inspector.getByRole("region", { name: "Methods" }).waitFor();
    expect(await inspector.getByLabel("Hub", { exact: true }).textContent()).toContain("LiveHub");
  });
});
