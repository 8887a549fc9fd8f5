// Installs the packed package into a copy of a NestJS application, then builds that and runs its own tests.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const app = mkdtempSync(join(tmpdir(), "hubwire-nest-"));
// A user's shell has none of the settings that pnpm hands to its scripts.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/i.test(name)));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, stdio: ["ignore", "inherit", "inherit"] });

try {
  run(root, "npm", "pack", "--loglevel=error", "--pack-destination", app);
  renameSync(join(app, readdirSync(app)[0]), join(app, "hubwire.tgz"));
  cpSync(join(root, "apps/conformance/test/nest-app"), app, { recursive: true });
  run(app, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error");
  run(app, "npx", "tsc");
  run(app, "npx", "jest");
  run(app, "npx", "jest", "--config", "test/jest-e2e.json");
} finally {
  rmSync(app, { recursive: true, force: true });
}
