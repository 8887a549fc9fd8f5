import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { ROOT } from "../support/processes.js";
import { COMPILER_OPTIONS, PAGES, scratchFolder, writeSamples } from "../support/samples.js";

const mistakes = join(scratchFolder("mistakes"), "mistakes.ts");
const fixture = join(ROOT, "apps/conformance/test/types/right-and-wrong.ts");
// These need packages that only `pnpm test:hosts` installs, which compiles them.
const isHeavy = (path) => /from "(hono|next|vite|chat-server)"|^\/\/ app\//.test(readFileSync(path, "utf8"));
const samples = PAGES.flatMap((page) => writeSamples(page, "compile")).filter((path) => !isHeavy(path));
const entries = readdirSync(join(ROOT, "src")).map((name) => join(ROOT, "dist", name.replace(".ts", ".d.ts")));
let program;

beforeAll(() => {
  writeFileSync(
    mistakes,
    `import { Hub, HubServer, method } from "hubwire";
     import { typed } from "hubwire/client";
     import { z } from "zod";
     class WrongType extends Hub { static methods = { say: method(z.string()) }; say(count: number) {} }
     class Missing extends Hub { static methods = { say: method() }; }
     new HubServer().map("/a", WrongType);
     new HubServer().map("/b", Missing);
     typed<typeof WrongType>(null!).invoke("shout", "");`,
  );
  program = ts.createProgram([mistakes, fixture, ...samples, ...entries], COMPILER_OPTIONS);
}, 120_000);

function errorsIn(path) {
  const file = program.getSourceFile(path);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) =>
      `${path}:${file.getLineAndCharacterOfPosition(start).line + 1} ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
  );
}

test("right code compiles with the types of the wire, and wrong code does not", () => {
  expect(errorsIn(fixture)).toEqual([]);
});

test("a mistake's error names the method and what is wrong", () => {
  expect(errorsIn(mistakes)).toEqual([
    expect.stringMatching(/'say'[\s\S]*'count'[\s\S]*Type 'string' is not assignable to type 'number'/),
    expect.stringContaining("Property 'say' is missing in type"),
    expect.stringContaining(`Argument of type '"shout"' is not assignable to parameter of type '"say"'`),
  ]);
});

test("every code sample in the README and docs compiles", () => {
  expect(samples.length).toBeGreaterThan(20);
  expect(samples.flatMap(errorsIn)).toEqual([]);
});

test("every export has a doc comment", () => {
  const checker = program.getTypeChecker();
  const exported = entries.flatMap((path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))),
  );
  const isBare = (symbol) => checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length === 0;
  expect(exported.map(({ name }) => name)).toContain("HubServer");
  expect(exported.filter(isBare).map(({ name }) => name)).toEqual([]);
});
