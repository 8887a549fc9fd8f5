import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/processes.js";
import { GUIDE_PAGES, PAGES, samplesOf } from "../support/samples.js";

const proseOf = (page) => readFileSync(join(ROOT, page), "utf8").replace(/^ *```[\s\S]*?^ *```/gm, "");

/** As GitHub makes them. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w\- ]/g, "")
      .replaceAll(" ", "-"),
  );

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\(([^):#]*)(?:#([^)]+))?\)/g)].map(([, path, anchor]) => ({
    page,
    target: path ? join(dirname(page), path) : page,
    anchor,
  }));

test("every link leads to a file, and to a heading in it", () => {
  const links = PAGES.flatMap(linksOf);
  const isBroken = ({ target, anchor }) =>
    !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  expect(links.length).toBeGreaterThan(200);
  expect(links.filter(isBroken)).toEqual([]);
});

test("the manual's first page leads to every other", () => {
  const listed = linksOf("docs/README.md").map(({ target }) => target);
  expect(PAGES.filter((page) => page.startsWith("docs/") && !listed.includes(page))).toEqual(["docs/README.md"]);
});

test("each import path has an API page", () => {
  const pages = readdirSync(join(ROOT, "src")).map((name) => name.replace(".ts", ".md"));
  expect(readdirSync(join(ROOT, "docs/reference/api")).sort()).toEqual(["README.md", ...pages].sort());
});

test("the guide has at most 9,000 words of prose", () => {
  expect(GUIDE_PAGES.map(proseOf).join().split(/\s+/).length).toBeLessThanOrEqual(9000);
});

test.each(GUIDE_PAGES)("%s has a goal, a sample and one thing to watch for", (page) => {
  expect(proseOf(page).match(/^\*\*(Goal|Watch for):/gm)).toEqual(["**Goal:", "**Watch for:"]);
  expect(samplesOf(page)).not.toEqual([]);
});
