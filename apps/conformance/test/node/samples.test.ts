import { expect, test } from "vitest";
import { GUIDE } from "../samples/guide.js";
import { RECIPES } from "../samples/recipes.js";
import { REFERENCE } from "../samples/reference.js";
import { useBrowser } from "../support/browser.js";
import { connect, TRANSPORTS } from "../support/clients.js";
import { serveSample } from "../support/run-sample.js";
import { PAGES, samplesOf } from "../support/samples.js";
import { SLOW } from "../support/tags.js";
import { lacks } from "../support/tools.js";

const newTab = useBrowser();
const CHECKS = { ...GUIDE, ...RECIPES, ...REFERENCE };

/** Pages whose samples another test file runs. */
const RUN_ELSEWHERE = {
  "docs/reference/dotnet-client.md": "dotnet/feeds and dotnet/presence",
  "docs/reference/feeds.md": "cluster/feed-faults",
  "docs/reference/operating.md": "cluster/operating",
  "docs/reference/react-and-angular.md": "hosts/front-ends",
  "docs/reference/scaling.md": "cluster/deployment",
};

test("every page that has a sample has a check", () => {
  const checked = Object.keys({ ...CHECKS, ...RUN_ELSEWHERE });
  expect(checked.sort()).toEqual(PAGES.filter((page) => samplesOf(page).length > 0).sort());
});

for (const [page, { needs = [], check }] of Object.entries(CHECKS)) {
  const options = page in GUIDE || page in RECIPES || page === "README.md" ? {} : SLOW;
  test.skipIf(lacks(...needs))(`the main sample of ${page} runs as written`, options, () => check(page, newTab));
}

test("with the Fastify recipe, an origin passes if @fastify/cors has allowed it", async () => {
  const register = `await app.register(import("@fastify/cors"), { origin: ["https://app.example"], credentials: true });`;
  const addresses = { "Fastify();": `Fastify(); ${register}` };
  const { origin } = await serveSample("docs/reference/hosting.md", { name: "on-fastify.js", addresses });
  const from = (page) => fetch(`${origin}/chat/negotiate`, { method: "POST", headers: { Origin: page } });
  expect((await from("https://app.example")).headers.get("Access-Control-Allow-Origin")).toBe("https://app.example");
  expect((await from("https://other.example")).status).toBe(403);
  for (const pair of TRANSPORTS) {
    const client = await connect(`${origin}/chat`, { ...pair, http: { headers: { Origin: "https://app.example" } } });
    await client.invoke("say", "hi");
    expect(await client.inbox.next()).toBe("hi");
  }
});
