import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { ROOT } from "../support/processes.js";
import { unexportedTypes } from "../support/public-types.js";
import { COMPILER_OPTIONS, GUIDE_PAGES, PAGES, scratchFolder, writeSamples } from "../support/samples.js";
import { SLOW } from "../support/tags.js";

const mistakes = join(scratchFolder("mistakes"), "mistakes.ts");
const fixtures = ["right-and-wrong.ts", "client-helpers.ts"].map((name) =>
  join(ROOT, "apps/conformance/test/types", name),
);
// These need packages that only `pnpm test:hosts` installs, which compiles them.
const isHeavy = (path) =>
  /from "(hono|next|vite|chat-server|@angular\/core)"|^\/\/ app\//.test(readFileSync(path, "utf8"));
const samples = PAGES.flatMap((page) => writeSamples(page, "compile")).filter((path) => !isHeavy(path));
const entries = readdirSync(join(ROOT, "src")).map((name) => join(ROOT, "dist", name.replace(".ts", ".d.ts")));
// A declaration that merges holds for a whole program, so a sample that has one needs a program of its own.
const merges = (path) => readFileSync(path, "utf8").includes('declare module "hubwire"');
const plainSamples = samples.filter((path) => !merges(path));
let program;

// The programs share the declarations of Node and the libraries, which take long to parse.
const host = ts.createCompilerHost(COMPILER_OPTIONS);
const [parse, parsed] = [host.getSourceFile, new Map()];
host.getSourceFile = (path, ...rest) => {
  if (!path.includes("/node_modules/")) return parse(path, ...rest);
  if (!parsed.has(path)) parsed.set(path, parse(path, ...rest));
  return parsed.get(path);
};

beforeAll(() => {
  writeFileSync(
    mistakes,
    `import { Hub, HubServer, method } from "hubwire";
     import { typed } from "hubwire/client";
     import { z } from "zod";
     class WrongType extends Hub { static methods = { say: method(z.string()) }; say(count: number) {} }
     class Missing extends Hub { static methods = { say: method() }; }
     class Injected extends Hub { constructor(url: string) { super(); } }
     class OneOfThree extends Injected {
       static methods = { join: method(), say: method(), leave: method() };
       join() {} say(text: string) {} leave() {}
     }
     new HubServer().map("/a", WrongType);
     new HubServer().map("/b", Missing);
     new HubServer().map("/c", OneOfThree, { create: () => new OneOfThree("") });
     new HubServer().map("/d", Injected);
     new HubServer().map("/e", Injected, {});
     typed<typeof WrongType>(null!).invoke("shout", "");`,
  );
  program = ts.createProgram([mistakes, ...fixtures, ...plainSamples, ...entries], COMPILER_OPTIONS, host);
}, 120_000);

function errorsIn(path, within = program) {
  const file = within.getSourceFile(path);
  return [...within.getSyntacticDiagnostics(file), ...within.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) =>
      `${path}:${file.getLineAndCharacterOfPosition(start).line + 1} ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
  );
}

test("right code compiles with the types of the wire, and wrong code does not", () => {
  expect(fixtures.flatMap((path) => errorsIn(path))).toEqual([]);
});

test("a mistake's error names the method and what is wrong", () => {
  expect(errorsIn(mistakes)).toEqual([
    expect.stringMatching(
      /^.*MustMatchTable<"say",[\s\S]*'count'[\s\S]*Type 'string' is not assignable to type 'number'/,
    ),
    expect.stringMatching(/^.*MustMatchTable<"say",[\s\S]*Property 'say' is missing in type/),
    expect.stringMatching(/^.*MustMatchTable<"say",[\s\S]*too few arguments/),
    expect.stringMatching(/^.*The constructor takes arguments, so give map the option create/),
    expect.stringContaining("Property 'create' is missing"),
    expect.stringContaining(`Argument of type '"shout"' is not assignable to parameter of type '"say"'`),
  ]);
});

test.each(
  [["claims.mts"], ["claims.cts"], ["claims.mts", "claims.cts"], ["claims.cts", "claims.mts"]].map((names) => [names]),
)("claims and items that are declared in %j have their types on every import path", (names) => {
  const folder = scratchFolder("merging");
  const copy = (source, name) => {
    copyFileSync(join(ROOT, "apps/conformance/test/types", source), join(folder, name));
    return join(folder, name);
  };
  const files = [
    ...names.map((name) => copy("claims.ts", name)),
    ...["use.mts", "use.cts"].map((name) => copy("use-claims.ts", name)),
  ];
  const merged = ts.createProgram([...files, ...entries], { ...COMPILER_OPTIONS, verbatimModuleSyntax: false }, host);
  expect(files.flatMap((path) => errorsIn(path, merged))).toEqual([]);
});

test("every code sample in the README and docs compiles", () => {
  expect(samples.length).toBeGreaterThan(20);
  expect(plainSamples.flatMap((path) => errorsIn(path))).toEqual([]);
  for (const path of samples.filter(merges)) {
    expect(errorsIn(path, ts.createProgram([path], COMPILER_OPTIONS, host))).toEqual([]);
  }
});

test("the guide's samples compile under the stricter options that `tsc --init` sets", SLOW, () => {
  const paths = GUIDE_PAGES.flatMap((page) => writeSamples(page, "strict"));
  const options = { ...COMPILER_OPTIONS, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
  const strict = ts.createProgram(paths, options, host);
  expect(paths.flatMap((path) => errorsIn(path, strict))).toEqual([]);
});

test("every type that a public signature names is exported", () => {
  expect(unexportedTypes(program, entries)).toEqual([]);
  const withoutCore = entries.filter((path) => !path.endsWith("index.d.ts"));
  expect(unexportedTypes(program, withoutCore)).toContainEqual(expect.stringMatching(/^HubServer, in /));
});

test("an exported hub compiles with declarations", SLOW, () => {
  const file = join(scratchFolder("declarations"), "hub.ts");
  const members = "rooms() { return this.groups.list(); }\nvia() { return this.context.transport; }\n";
  const hub = readFileSync(join(ROOT, "apps/conformance/test/types/store-hub.ts"), "utf8");
  const client = `import { typed } from "hubwire/client";\nexport const store = typed<typeof StoreHub>(null!);`;
  writeFileSync(file, hub.replace("  echo(order", `${members}$&`) + client);
  const declared = ts.createProgram([file], { ...COMPILER_OPTIONS, declaration: true }, host);
  expect(
    declared.getDeclarationDiagnostics(declared.getSourceFile(file)).map(({ messageText }) => messageText),
  ).toEqual([]);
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
