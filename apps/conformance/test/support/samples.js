import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./processes.js";

/** The pages that are written by hand. */
export const PAGES = [
  "README.md",
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md") && !name.startsWith("reference/api/"))
    .map((name) => `docs/${name}`),
];
export const GUIDE_PAGES = PAGES.filter((page) => page.startsWith("docs/guide/"));

export const COMPILER_OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  types: ["node"],
  allowJs: true,
  jsx: ts.JsxEmit.ReactJSX,
  rewriteRelativeImportExtensions: true,
  verbatimModuleSyntax: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Node cannot run decorators, so a NestJS sample needs a compiler. */
export const hasDecorators = (code) => /^\s*@[A-Z]\w*\(/m.test(code);

/** An empty folder from which this app's dependencies resolve. */
export function scratchFolder(name) {
  const folder = join(ROOT, "apps/conformance/.scratch", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** A page's fenced blocks, diagrams aside. One that starts with a comment such as "// hub.ts" has that `name`. */
export function samplesOf(page) {
  return [...readFileSync(join(ROOT, page), "utf8").matchAll(/^ *```(\w+)\n([\s\S]*?)^ *```/gm)]
    .map(([, language, code]) => ({ language, code, name: code.match(/^\/\/ ([\w-]+\.\w+)\n/)?.[1] }))
    .filter(({ language }) => language !== "mermaid");
}

/** A page's samples in TypeScript or JavaScript, and then those of the guide that they import. */
export function modulesOf(page) {
  const modules = samplesOf(page).filter(({ language }) => /^(tsx?|js)$/.test(language));
  for (const { code } of modules) {
    for (const [, wanted] of code.matchAll(/from "\.\/([\w.-]+)"/g)) {
      const isWanted = ({ name }) => name === wanted;
      if (!modules.some(isWanted)) modules.push(...GUIDE_PAGES.flatMap(samplesOf).filter(isWanted));
    }
  }
  return modules;
}

export function writeSamples(page, purpose, transform = (file) => file) {
  const folder = scratchFolder(`${purpose}-${page.replace(/\W/g, "-")}`);
  return modulesOf(page).map((sample, index) => {
    const { name, text } = transform({ name: sample.name ?? `sample-${index}.${sample.language}`, text: sample.code });
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
}
