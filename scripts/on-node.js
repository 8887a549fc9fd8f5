// Runs a command on another version of Node, which comes from npm: node scripts/on-node.js 26 pnpm test
import { execFileSync, spawnSync } from "node:child_process";
import { delimiter, dirname } from "node:path";

const [version, command, ...args] = process.argv.slice(2);
if (!command) throw new Error("Give a version of Node and a command, such as: 26 pnpm test");

// The command does not run inside npx, because every npx that a test starts would inherit its --package.
const fetchNode = ["--yes", `--package=node@${version}`, "--call", "node --print process.execPath"];
const node = execFileSync("npx", fetchNode, { encoding: "utf8" }).trim();
const env = { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH, EXPECTED_NODE: version };

const { status, error } = spawnSync(command, args, { env, stdio: "inherit" });
if (error) throw error;
process.exitCode = status ?? 1;
