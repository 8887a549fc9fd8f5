// Packs the package, lints it, and installs it into an empty folder as a user would: from the tarball and from git.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "hubwire-package-"));
// A user's shell has none of the settings that pnpm hands to its scripts.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/i.test(name)));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, stdio: ["ignore", "inherit", "inherit"] });

const { exports, peerDependencies = {} } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const entries = readdirSync(join(root, "src")).map((file) => basename(file, ".ts"));
const subpathOf = (entry) => (entry === "index" ? "." : `./${entry}`);
const paths = entries.map((entry) => `hubwire${subpathOf(entry).slice(1)}`);

/** Node and bundlers take the ES module even for `require`, so that a program holds one copy. The order matters. */
function checkExports() {
  for (const entry of entries) {
    const esm = `./dist/${entry}.js`;
    const wanted = JSON.stringify({ "module-sync": esm, module: esm, require: `./dist/${entry}.cjs`, default: esm });
    if (JSON.stringify(exports[subpathOf(entry)]) !== wanted) {
      throw new Error(`src/${entry}.ts needs this among the exports of package.json: "${subpathOf(entry)}": ${wanted}`);
    }
  }
}

const USE = `
  const { Hub, HubServer } = require("hubwire");
  import("hubwire").then(async (imported) => {
    require("node:assert").equal(imported.Hub, Hub);
    for (const path of ${JSON.stringify(paths)}) require("node:assert").ok(require(path) && (await import(path)));
    const hubs = new HubServer();
    hubs.map("/hub", class Empty extends Hub {});
    const { port } = (await hubs.listen(0, "127.0.0.1")).address();
    const answer = await fetch("http://127.0.0.1:" + port + "/hub/negotiate", { method: "POST" });
    require("node:assert").ok((await answer.json()).connectionId);
    await hubs.close();
  });`;

function tryInstall(name, specifier) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  const extras = ["@types/node@20", ...Object.keys(peerDependencies)];
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", specifier, ...extras);
  writeFileSync(join(folder, "use.cjs"), USE);
  run(folder, "node", "use.cjs");
  writeFileSync(
    join(folder, "use.mts"),
    paths.map((path, index) => `export * as m${index} from "${path}";`).join("\n"),
  );
  run(
    folder,
    join(root, "node_modules/.bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--types",
    "node",
    "use.mts",
  );
  console.log(`hubwire works from ${name}: import, require and types.`);
}

try {
  checkExports();
  run(root, "npm", "pack", "--loglevel=error", "--pack-destination", scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  run(root, "publint", "run", "--strict", tarball);
  run(root, "attw", "--format", "ascii", tarball);
  tryInstall("tarball", tarball);
  tryInstall("git", `git+${pathToFileURL(root)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
