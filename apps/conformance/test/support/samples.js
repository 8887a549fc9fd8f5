import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import { ROOT } from "./processes.js";

export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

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

/** Writes out a page's code samples. One that starts with a comment such as "// hub.ts" gets that name. */
export function writeSamples(page, purpose, transform = (file) => file) {
  const folder = scratchFolder(`${purpose}-${basename(page, ".md")}`);
  return [...readFileSync(join(ROOT, page), "utf8").matchAll(/^```(tsx?|js)\n([\s\S]*?)^```/gm)].map(
    ([, language, code], index) => {
      const { name, text } = transform({
        name: code.match(/^\/\/ ([\w-]+\.\w+)\n/)?.[1] ?? `sample-${index}.${language}`,
        text: code,
      });
      writeFileSync(join(folder, name), text);
      return join(folder, name);
    },
  );
}
