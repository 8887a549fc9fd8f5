import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { asyncApi, inspector } from "hubwire/inspector";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { generate, hubwire, mapOddHub, storeHubs } from "../support/contracts.js";
import { freePort, ROOT, tempFolder } from "../support/processes.js";
import { COMPILER_OPTIONS, scratchFolder } from "../support/samples.js";
import { createHubs, listen } from "../support/server.js";
import { SLOW } from "../support/tags.js";

const BROWSER = { ...COMPILER_OPTIONS, types: [], lib: ["lib.es2020.d.ts", "lib.dom.d.ts"], skipLibCheck: false };
const fixture = (name) => join(ROOT, "apps/conformance/test/types", name);

function compile(files, options) {
  const program = ts.createProgram(files, { ...options, skipDefaultLibCheck: true });
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const place = file && `${file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1}`;
    return `${place} ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
  return { program, errors };
}

describe("the TypeScript file", { timeout: 120_000 }, () => {
  test("types the client and the hooks in a browser project that has neither Node's types nor zod", SLOW, async () => {
    const folder = scratchFolder("generated-browser");
    expect(await generate(storeHubs(), folder, "--ts", "hubs.ts")).toEqual({ code: 0, output: "Wrote hubs.ts.\n" });
    copyFileSync(fixture("generated-use.tsx"), join(folder, "use.tsx"));
    const { program, errors } = compile([join(folder, "use.tsx")], BROWSER);
    expect(errors).toEqual([]);
    expect(
      program
        .getSourceFiles()
        .map(({ fileName }) => fileName)
        .filter((name) => /\/(zod|@types\/node)\//.test(name)),
    ).toEqual([]);
  });

  test("gives the names, results and items that the class gives, over both protocols", async () => {
    const folder = scratchFolder("generated-same");
    await generate(storeHubs(), folder, "--ts", "hubs.ts");
    copyFileSync(fixture("store-hub.ts"), join(folder, "store-hub.ts"));
    const types = ["json", "messagepack"].flatMap((protocol) => [
      ...["echo", "price", "find", "grow", "ship", "total", "add"].map(
        (name) => `AnswerOf<$, "${name}", "${protocol}">`,
      ),
      ...["echo", "price", "find", "grow", "add", "count"].map((name) => `ArgumentsOf<$, "${name}", "${protocol}">`),
      ...["shipped", "confirm", "closing"].map((name) => `HandlerFor<ClientMethodsOf<$>["${name}"], "${protocol}">`),
      `StreamItemOf<$, "count", "${protocol}">`,
      `FeedValueOf<$, "watch", "${protocol}">`,
      `RosterStateOf<$, "enter", "${protocol}">`,
    ]);
    const checks = ["CallName<$>", "StreamName<$>", ...types].map(
      (type) => `same<${type.replace("$", "Generated")}, ${type.replace("$", "typeof StoreHub")}>(true);`,
    );
    writeFileSync(
      join(folder, "same.ts"),
      `import type { AnswerOf, ArgumentsOf, CallName, ClientMethodsOf, FeedValueOf, HandlerFor, RosterStateOf, StreamItemOf, StreamName } from "hubwire/client";
       import type { StoreHub as Generated } from "./hubs.ts";
       import type { StoreHub } from "./store-hub.ts";
       type IsVague<T> = [T] extends [never] ? true : unknown extends T ? true : false;
       declare function same<A, B>(are: [A, B, IsVague<A>] extends [B, A, false] ? true : false): void;
       // @ts-expect-error: the check can fail
       same<string, number>(true);
       ${checks.join("\n")}`,
    );
    expect(compile([join(folder, "same.ts")], COMPILER_OPTIONS).errors).toEqual([]);
  });

  test("holds nothing but types, whatever the names, descriptions and schemas are", SLOW, async () => {
    const folder = scratchFolder("generated-odd");
    const hubs = createHubs();
    for (const seed of [1, 2, 3]) mapOddHub(hubs, seed + Number(process.env.SEED ?? 0), 60);
    expect(await generate(hubs, folder, "--ts", "hubs.ts")).toMatchObject({ code: 0 });
    expect(compile([join(folder, "hubs.ts")], BROWSER).errors).toEqual([]);
    const compilerOptions = { removeComments: true, module: ts.ModuleKind.ESNext };
    expect(ts.transpile(readFileSync(join(folder, "hubs.ts"), "utf8"), compilerOptions).trim()).toBe("export {};");
  });
});

describe("the command", () => {
  const BOTH = ["--ts", "out/hubs.ts", "--csharp", "out/Hubs.cs"];

  test("writes the same each time, from a file or a URL, and --check tells when that is out of date", async () => {
    const [folder, hubs] = [tempFolder(), storeHubs()];
    expect(await generate(hubs, folder, ...BOTH, "--check")).toMatchObject({ code: 1 });
    expect(existsSync(join(folder, "out"))).toBe(false);
    await generate(hubs, folder, ...BOTH);
    const file = join(folder, "out/Hubs.cs");
    writeFileSync(file, readFileSync(file, "utf8").replaceAll("\n", "\r\n"));

    const authorize = ({ headers }) => headers.authorization === "Bearer key";
    const url = `${await listen(createServer(inspector(storeHubs(), { authorize })))}/asyncapi.json`;
    expect(await hubwire(folder, "generate", url, ...BOTH, "--check", "--header", "Authorization: Bearer key")).toEqual(
      {
        code: 0,
        output: "out/hubs.ts is up to date.\nout/Hubs.cs is up to date.\n",
      },
    );
    expect(await hubwire(folder, "generate", `${url}?key=secret`, ...BOTH)).toEqual({
      code: 2,
      output: `hubwire: Cannot read ${url}: the server answered 403. Give what its authorize asks for with --header.\n`,
    });
    const changed = await generate(mapOddHub(hubs, 1, 1), folder, ...BOTH, "--check");
    expect(changed).toEqual({ code: 1, output: expect.stringContaining("out/hubs.ts is out of date") });
  });

  test("names the cause of each mistake on one line, and writes nothing", SLOW, async () => {
    const folder = tempFolder();
    const document = JSON.stringify(asyncApi(storeHubs()));
    const files = {
      "good.json": document,
      "text.json": "<html>",
      "other.json": '{ "openapi": "3.1.0" }',
      "old.json": document.replaceAll('"parameters"', '"none"'),
      "outside.json": document.replaceAll("#/components/schemas/Line", "file:///line.json"),
      "empty.json": JSON.stringify(asyncApi(createHubs())),
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const from = (source) => ["generate", source, ...BOTH];
    for (const [args, cause] of [
      [[], "--help"],
      [["generate", "good.json"], "--ts <file> or --csharp <file>"],
      [["generate", "good.json", "--ts", "good.json"], "different files"],
      [["generate", "good.json", "--ts", "good.json/hubs.ts"], "good.json"],
      [[...from("good.json"), "--java"], "Unknown option '--java'"],
      [[...from("good.json"), "--namespace", "Shop; evil"], "--namespace"],
      [from("missing.json"), "Cannot read missing.json"],
      [from(`http://127.0.0.1:${await freePort()}/`), "ECONNREFUSED"],
      [from("text.json"), "is not JSON"],
      [from("other.json"), "asyncapi is missing"],
      [from("old.json"), "Hubwire 0.2"],
      [from("outside.json"), "the schema file:///line.json"],
      [from("empty.json"), "no hub"],
    ]) {
      const { code, output } = await hubwire(folder, ...args);
      expect([code, output.split("\n")], args.join(" ")).toEqual([2, [expect.stringContaining(cause), ""]]);
    }
    expect(existsSync(join(folder, "out"))).toBe(false);
    expect(await hubwire(folder, "--help")).toEqual({ code: 0, output: expect.stringContaining("--csharp <file>") });
  });
});
