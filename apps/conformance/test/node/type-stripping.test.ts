import { existsSync, readFileSync } from "node:fs";
import module from "node:module";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { hasDecorators, PAGES, writeSamples } from "../support/samples.js";

// Node 20 cannot strip types, so this runs under `pnpm test:node26`. There, samples.test.ts runs the samples uncompiled.
test.runIf(process.features.typescript).each(PAGES)("Node can strip the types of every sample in %s", (page) => {
  for (const path of writeSamples(page, "strip")) {
    const code = readFileSync(path, "utf8");
    // Decorators and JSX are for a compiler. Other tests build and run those samples.
    if (hasDecorators(code) || path.endsWith(".tsx")) continue;
    expect(() => module.stripTypeScriptTypes(code), path).not.toThrow();
    // Node, unlike the compiler, does not take "./hub.js" to mean hub.ts.
    const imports = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
    const missing = imports.filter((name) => name.startsWith(".") && !existsSync(join(dirname(path), name)));
    expect(missing, path).toEqual([]);
  }
});
