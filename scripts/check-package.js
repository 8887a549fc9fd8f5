// Packs the package, lints it, and installs it into an empty folder as a user would: from the tarball and from git.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

// The oldest versions that docs/reference/compatibility.md promises.
const OLDEST_TYPESCRIPT = "5.4.2";
const OLDEST_ZODS = { zod3: "3.24.1", zod4: "4.0.0" };

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "hubwire-package-"));
// A user's shell has none of the settings that pnpm hands to its scripts.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/i.test(name)));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, stdio: ["ignore", "inherit", "inherit"] });
const install = (folder, ...packages) =>
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", ...packages);

const { exports, devDependencies, peerDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const entries = readdirSync(join(root, "src")).map((file) => basename(file, ".ts"));
const subpathOf = (entry) => (entry === "index" ? "." : `./${entry}`);
const paths = entries.map((entry) => `hubwire${subpathOf(entry).slice(1)}`);
const peers = Object.keys(peerDependencies);
const zods = ["zod", ...Object.keys(OLDEST_ZODS)];

/** Node and bundlers take the ES module even for `require`, so that a program holds one copy. The order matters. */
function checkExports() {
  for (const entry of entries) {
    const esm = `./dist/${entry}.js`;
    const wanted = JSON.stringify({ "module-sync": esm, module: esm, require: `./dist/${entry}.cjs`, default: esm });
    // The client has a build for other platforms too.
    const { types, browser, "react-native": reactNative, ...forNode } = exports[subpathOf(entry)] ?? {};
    if (JSON.stringify(forNode) !== wanted) {
      throw new Error(`src/${entry}.ts needs this among the exports of package.json: "${subpathOf(entry)}": ${wanted}`);
    }
  }
}

function tryOnNode(name, specifier) {
  const folder = join(scratch, name);
  cpSync(join(root, "scripts/package-use"), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  writeFileSync(join(folder, "plan.json"), JSON.stringify({ paths, peers, zods }));
  install(folder, specifier);
  run(folder, "node", "without-peers.cjs");
  run(folder, "npx", "--no-install", "hubwire", "generate", "hubs.json", "--ts", "hubs.ts", "--csharp", "Hubs.cs");
  install(
    folder,
    ...[...peers, "@types/node"].map((peer) => `${peer}@${devDependencies[peer] ?? peerDependencies[peer]}`),
    ...Object.entries(OLDEST_ZODS).map(([alias, version]) => `${alias}@npm:zod@${version}`),
  );
  run(folder, "node", "on-node.cjs");
  console.log(`hubwire works from ${name}, by import and require.`);
  return folder;
}

function tryOnJest(folder) {
  install(folder, "jest@30");
  run(folder, "node", "node_modules/jest/bin/jest.js");
}

function tryTypes(folder) {
  install(folder, `oldest-typescript@npm:typescript@${OLDEST_TYPESCRIPT}`);
  const read = (name) => readFileSync(join(root, "apps/conformance/test/types", name), "utf8");
  const code = [
    ...paths.map((path, index) => `export * as path${index} from "${path}";`),
    ...zods.map(
      (zod) => `import { z as ${zod} } from "${zod}";
        hubs.map("/${zod}", class extends Hub { static methods = { say: method(${zod}.string()) }; say(_: string) {} });
        // @ts-expect-error: the table says string
        hubs.map("/${zod}", class extends Hub { static methods = { say: method(${zod}.string()) }; say(_: number) {} });`,
    ),
  ];
  writeFileSync(join(folder, "claims.ts"), read("claims.ts"));
  for (const name of ["use.ts", "use.mts"])
    writeFileSync(join(folder, name), [read("use-claims.ts"), ...code].join("\n"));

  const [oldest, newest] = [join(folder, "node_modules/oldest-typescript"), join(root, "node_modules/typescript")];
  // zod's own declarations need both on the oldest compiler.
  const forZod = ["--skipLibCheck", "--esModuleInterop"];
  for (const [compiler, module, resolution, ...args] of [
    [oldest, "commonjs", "node10", ...forZod, "use.ts"],
    [oldest, "node16", "node16", ...forZod, "use.ts", "use.mts"],
    [newest, "nodenext", "nodenext", "use.ts", "use.mts"],
    [newest, "esnext", "bundler", "use.ts"],
  ]) {
    const options = `--noEmit --strict --target es2022 --types node --module ${module} --moduleResolution ${resolution}`;
    run(folder, "node", join(compiler, "bin/tsc"), ...options.split(" "), "claims.ts", ...args);
    console.log(`The types work under ${resolution}.`);
  }
}

try {
  checkExports();
  run(root, "npm", "pack", "--loglevel=error", "--pack-destination", scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  run(root, "publint", "run", "--strict", tarball);
  run(root, "attw", "--format", "ascii", tarball);
  const folder = tryOnNode("tarball", tarball);
  tryOnJest(folder);
  tryTypes(folder);
  tryOnNode("git", `git+${pathToFileURL(root)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
