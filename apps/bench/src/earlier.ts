// Another commit of Hubwire as a contender. It runs this checkout's server, so that only the library differs.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { inApp } from "./contenders.ts";

/** Builds the commit unless an earlier run has, and makes it the contender "Earlier". Gives its short hash. */
export function buildEarlier(revision: string): string {
  const root = inApp("../..");
  const run = (cwd: string, command: string, ...args: string[]): string =>
    execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
  const commit = run(root, "git", "rev-parse", "--short", "--verify", "--end-of-options", `${revision}^{commit}`);
  const folder = inApp(`.scratch/${commit}`);
  // Beside that commit's package.json, "hubwire" means that commit. The copy also marks a finished build.
  const copy = `${folder}/bench`;
  if (!existsSync(copy)) {
    console.error(`Building ${commit} …`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    run(root, "git", "archive", `--output=${folder}/source.tar`, commit);
    run(folder, "tar", "-xf", "source.tar");
    run(folder, "npx", "-y", "pnpm@10", "install", "--frozen-lockfile", "--filter=hubwire");
  }
  cpSync(inApp("dist"), copy, { recursive: true });
  rmSync(inApp(".scratch/earlier"), { force: true });
  symlinkSync(copy, inApp(".scratch/earlier"));
  return commit;
}
