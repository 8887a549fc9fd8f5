import { execFile } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { ROOT, run } from "./processes.js";

export const RELEASES = { 0.1: "e076f6a", 0.2: "1f03bc4" };
const folderOf = (version) => join(ROOT, "apps/conformance/.scratch", `release-${RELEASES[version]}`);

const execute = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd });

/** Builds a released commit from git, unless an earlier run has. */
export async function buildRelease(version) {
  const [commit, folder] = [RELEASES[version], folderOf(version)];
  const testHub = join(folder, "test-hub.js");
  if (existsSync(testHub)) return;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await execute(ROOT, "git", "archive", `--output=${join(folder, "source.tar")}`, commit).catch((cause) => {
    throw new Error(`Commit ${commit} could not be read. In a shallow clone, run git fetch --unshallow.`, { cause });
  });
  await execute(folder, "tar", "-xf", "source.tar");
  await execute(folder, "npx", "-y", "pnpm@10", "install", "--frozen-lockfile", "--filter=hubwire");
  // The last step, so that this file marks a finished build.
  copyFileSync(join(folder, "apps/conformance/test/support/test-hub.js"), testHub);
}

/** An import path of the release, such as "feeds". */
export function importReleased(version, name) {
  return import(pathToFileURL(join(folderOf(version), `dist/${name}.js`)).href);
}

/** The test hub on a node of the release. It logs its warnings to `output`. */
export async function startReleasedNode(version, redis) {
  // Beside the release's package.json, "hubwire" means the release.
  const server = join(folderOf(version), "server.js");
  copyFileSync(new URL("released-server.js", import.meta.url), server);
  const child = run(process.execPath, [server], { env: { REDIS_URL: redis.url } });
  const [, port] = await child.printed(/listening on (\d+)/);
  return Object.assign(child, { url: `http://127.0.0.1:${port}/hub`, eventsUrl: `http://127.0.0.1:${port}/events` });
}
