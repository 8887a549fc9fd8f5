import { execFile } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { ROOT, run } from "./processes.js";

const RELEASE = "e076f6a";
const FOLDER = join(ROOT, "apps/conformance/.scratch", `release-${RELEASE}`);
const TEST_HUB = join(FOLDER, "test-hub.js");

const execute = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd });

/** Builds the released commit from git, unless an earlier run has. */
export async function buildRelease() {
  if (existsSync(TEST_HUB)) return;
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  await execute(ROOT, "git", "archive", `--output=${join(FOLDER, "source.tar")}`, RELEASE).catch((cause) => {
    throw new Error(`Commit ${RELEASE} could not be read. In a shallow clone, run git fetch --unshallow.`, { cause });
  });
  await execute(FOLDER, "tar", "-xf", "source.tar");
  await execute(FOLDER, "npx", "-y", "pnpm@10", "install", "--frozen-lockfile", "--filter=hubwire");
  // The last step, so that this file marks a finished build.
  copyFileSync(join(FOLDER, "apps/conformance/test/support/test-hub.js"), TEST_HUB);
}

/** The test hub on a node of the release. It logs its warnings to `output`. */
export async function startReleasedNode(redis) {
  // Beside the release's package.json, "hubwire" means the release.
  const server = join(FOLDER, "server.js");
  copyFileSync(new URL("released-server.js", import.meta.url), server);
  const child = run(process.execPath, [server], { env: { REDIS_URL: redis.url } });
  const [, port] = await child.printed(/listening on (\d+)/);
  return Object.assign(child, { url: `http://127.0.0.1:${port}/hub` });
}
