// Installs the packed package beside the frameworks and runtimes that are too heavy for the workspace.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../support/processes.js";

const { platform, arch } = process;
/** The packages that hold a runtime's binary. Naming them spares us the install scripts that would pick them. */
const RUNTIMES = {
  node: {
    name: `node-${platform === "darwin" && arch === "arm64" ? "bin-" : ""}${platform}-${arch}`,
    version: "24.21.0",
    folder: "bin",
  },
  bun: { name: `@oven/bun-${platform}-${arch.replace("arm64", "aarch64")}`, version: "1.5.0", folder: "bin" },
  deno: { name: `@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}`, version: "2.9.6", folder: "." },
};

const dependencies = {
  ...Object.fromEntries(Object.values(RUNTIMES).map(({ name, version }) => [name, version])),
  ...Object.fromEntries(["build", "cli"].map((name) => [`@angular/${name}`, "22.3.1"])),
  ...Object.fromEntries(
    ["common", "compiler", "compiler-cli", "core", "platform-browser"].map((name) => [`@angular/${name}`, "22.3.4"]),
  ),
  "@babel/runtime": "7.29.20",
  "@hono/node-server": "2.1.13",
  "@microsoft/signalr": "11.0.0",
  "@react-native/babel-preset": "0.86.3",
  "@react-native/metro-config": "0.86.3",
  "@types/node": "20.19.43",
  "@types/react": "19.3.4",
  "abort-controller": "3.0.0",
  esbuild: "0.28.2",
  express: "5.3.0",
  fastify: "5.12.10",
  hono: "5.0.3",
  koa: "3.3.0",
  metro: "0.84.6",
  next: "16.5.2",
  react: "19.3.1",
  "react-dom": "19.3.1",
  rxjs: "7.8.2",
  tslib: "2.8.1",
  typescript: "6.0.3",
  vite: "8.4.4",
  vite7: "npm:vite@7.3.8",
  webpack: "5.114.2",
  "webpack-cli": "7.3.3",
  zod: "4.6.7",
};

export default function install(project) {
  const folder = mkdtempSync(join(tmpdir(), "hubwire-hosts-"));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  // A user's shell has none of the settings that pnpm hands to its scripts.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/i.test(name)),
  );
  const npm = (cwd, ...args) =>
    execFileSync("npm", [...args, "--ignore-scripts", "--loglevel=error"], {
      cwd,
      env,
      stdio: ["ignore", "inherit", "inherit"],
    });
  try {
    npm(ROOT, "pack", "--pack-destination", folder);
    const hubwire = `file:${readdirSync(folder)[0]}`;
    writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies: { ...dependencies, hubwire } }));
    npm(folder, "install", "--no-audit", "--no-fund", "--prefer-offline");
  } catch (error) {
    remove();
    throw error;
  }
  const runtimes = Object.values(RUNTIMES).map((runtime) => join(folder, "node_modules", runtime.name, runtime.folder));
  project.provide("installed", { folder, path: [...runtimes, join(folder, "node_modules/.bin")] });
  return remove;
}
