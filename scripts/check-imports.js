// Holds imports to one direction: between packages, and between the folders inside each. Biome checks for cycles between files.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** A package may import those of the layers before its own. */
const LAYERS = [
  ["support"],
  ["hub-protocol", "transports"],
  ["hub-runtime", "mesh"],
  ["cluster"],
  ["server"],
  [
    "classic",
    "contract",
    "event-streams",
    "feeds",
    "jwt",
    "otel",
    "presence",
    "redis-backplane",
    "typed-client",
    "workers",
  ],
  ["generate", "http-api"],
  ["inspector", "nest", "react", "testing"],
];

/** A folder may import those before it in its package's list. "." stands for the files at the top of `src`. */
const FOLDERS = {
  transports: [".", "users", "http", "wire", "flow-control", "connections", "door", "routes"],
  "hub-runtime": ["hub", "schemas", "targets", "dispatch", "sessions", "raw", "mapping"],
  mesh: ["contracts", "link", "peers", "sending", "receiving", "."],
  cluster: ["hubs", "relay", "."],
};

/** Entries besides a package's index, each with the one package that may import it. */
const SEAMS = {
  "@hubwire/transports/dialect": "classic",
  "@hubwire/hub-runtime/dialect": "classic",
  "@hubwire/hub-runtime/delivery": "cluster",
  "@hubwire/contract/schemas": "generate",
  "@hubwire/contract/types": "inspector",
  "@hubwire/hub-runtime/client-types": "typed-client",
};

const root = fileURLToPath(new URL("..", import.meta.url));
const faults = [];

/** Paths are relative to `source`. */
function check(source, mayImportPackage, mayImportFile = () => true) {
  for (const file of readdirSync(source, { recursive: true }).filter((name) => /\.tsx?$/.test(name))) {
    for (const [, target] of readFileSync(join(source, file), "utf8").matchAll(/(?:from|import)\s*\(?"([^"]+)"/g)) {
      const path = relative(source, resolve(source, dirname(file), target));
      const isAllowed = target.startsWith(".")
        ? !path.startsWith("..") && mayImportFile(file, path)
        : !/^@?hubwire(\/|$)/.test(target) || mayImportPackage(target);
      if (!isAllowed) faults.push(`${relative(root, join(source, file))} may not import "${target}".`);
    }
  }
}

function checkPackage(name) {
  const layer = LAYERS.findIndex((names) => names.includes(name));
  if (layer < 0) faults.push(`packages/${name} is in no layer. Add it to scripts/check-imports.js.`);
  const below = LAYERS.slice(0, Math.max(layer, 0)).flat();
  const rankOf = (file) => (FOLDERS[name] ?? ["."]).indexOf(file.includes(sep) ? file.split(sep)[0] : ".");
  const isEntry = (file) => file === "index.ts" || `@hubwire/${name}/${file.slice(0, -3)}` in SEAMS;
  check(
    join(root, "packages", name, "src"),
    (target) => SEAMS[target] === name || below.some((lower) => target === `@hubwire/${lower}`),
    (from, to) => !isEntry(to) && rankOf(to) >= 0 && (isEntry(from) || rankOf(to) <= rankOf(from)),
  );
}

for (const name of readdirSync(join(root, "packages"))) checkPackage(name);
for (const app of ["demo", "bench"]) check(join(root, "apps", app, "src"), (target) => !target.startsWith("@"));

console.log(faults.join("\n") || "Imports point one way.");
process.exitCode = faults.length > 0 ? 1 : 0;
