// Another commit of Hubwire as a contender. It runs this checkout's server, so that only the library differs.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { inApp } from "./contenders.ts";
import { stop } from "./flags.ts";

/** Builds the commit unless an earlier run has, and makes it the contender "Earlier". */
export function buildEarlier(revision: string): { commit: string; hasRosters: boolean } {
  const root = inApp("../..");
  const run = (cwd: string, command: string, ...args: string[]): string =>
    execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
  const lookUp = ["rev-parse", "--short", "--verify", "--end-of-options", `${revision}^{commit}`];
  const commit = spawnSync("git", lookUp, { cwd: root, encoding: "utf8" }).stdout?.trim();
  if (!commit) stop(`--against takes a commit, and git knows no "${revision}" in this clone.`);
  const paths = run(root, "git", "ls-tree", "--name-only", commit, "src/").split("\n");
  if (!paths.includes("src/feeds.ts"))
    stop(`${commit} has no feeds, which the benchmark needs. Name release 0.2 or later.`);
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
  return { commit, hasRosters: paths.includes("src/presence.ts") };
}
