// Holds imports to one direction, and to each package's index. Biome checks for cycles between files.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** A package may import those of the layers before its own. */
const LAYERS = [
  ["hub-protocol", "transports"],
  ["hub-runtime"],
  ["classic", "event-streams", "jwt", "otel", "redis-backplane", "typed-client"],
];

const root = fileURLToPath(new URL("..", import.meta.url));
const faults = [];

function check(folder, allowed) {
  for (const name of readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"))) {
    const file = join(folder, name);
    for (const [, target] of readFileSync(file, "utf8").matchAll(/(?:from|import)\s*\(?"([^"]+)"/g)) {
      const escapes = target.startsWith(".") && relative(folder, resolve(dirname(file), target)).startsWith("..");
      const isOwn = /^@?hubwire(\/|$)/.test(target);
      if (escapes || (isOwn && !allowed(target))) faults.push(`${relative(root, file)} may not import "${target}".`);
    }
  }
}

for (const name of readdirSync(join(root, "packages"))) {
  const layer = LAYERS.findIndex((names) => names.includes(name));
  if (layer < 0) faults.push(`packages/${name} is in no layer. Add it to scripts/check-imports.js.`);
  const below = LAYERS.slice(0, Math.max(layer, 0)).flat();
  check(join(root, "packages", name, "src"), (target) => below.some((lower) => target === `@hubwire/${lower}`));
}
for (const app of ["demo", "bench"]) check(join(root, "apps", app, "src"), (target) => !target.startsWith("@"));

console.log(faults.join("\n") || "Imports point one way.");
process.exitCode = faults.length > 0 ? 1 : 0;
