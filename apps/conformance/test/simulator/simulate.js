// Plays seeds against the built package: node simulate.js [--seconds 60 | --seeds 300] [--seed 1] [--trace]
// --feeds and --rosters play those in place of sends, --build names another build's dist folder, and --all goes on after a seed has failed.

import { createHash, randomInt } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { playFeeds } from "./feeds/play.js";
import { play } from "./play.js";
import { playRosters } from "./rosters/play.js";
import { realNow } from "./virtual-time.js";

const { values: flags } = parseArgs({
  options: {
    seconds: { type: "string" },
    seeds: { type: "string" },
    seed: { type: "string" },
    build: { type: "string", default: fileURLToPath(new URL("../../../../dist", import.meta.url)) },
    feeds: { type: "boolean", default: false },
    rosters: { type: "boolean", default: false },
    trace: { type: "boolean", default: false },
    all: { type: "boolean", default: false },
  },
});
const isReplay = flags.seed !== undefined && !flags.seconds && !flags.seeds;
const first = Number(flags.seed ?? randomInt(2 ** 40));
const seeds = isReplay ? 1 : Number(flags.seeds ?? Infinity);
const seconds = Number(flags.seconds ?? (flags.seeds ? Infinity : 60));
if (!(Number.isInteger(first) && seeds > 0 && seconds > 0)) {
  throw new Error("--seconds and --seeds take a positive number, and --seed a whole one.");
}

const load = (file) => import(pathToFileURL(resolve(flags.build, file)));
const mode = ["feeds", "rosters"].find((name) => flags[name]);
const extras = flags.rosters ? "presence.js" : "sse.js";
const hubwire = flags.feeds ? await loadFeeds() : { ...(await load("index.js")), ...(await load(extras)) };

/** The class of a store's temporary failure is in no import path, but the part of the build that Redis shares exports it. */
async function loadFeeds() {
  const chunks = readFileSync(resolve(flags.build, "redis.js"), "utf8").match(/(?<=from ")\.\/[^"]+/g);
  const exported = (await Promise.all(chunks.map(load))).flatMap(Object.values);
  return { ...(await load("feeds.js")), StoreUnavailable: exported.find((each) => each?.name === "StoreUnavailable") };
}

const totals = { seeds: 0, failed: 0, operations: 0, faults: 0, repairs: 0, gaps: 0 };
const failuresByRule = {};
const digest = createHash("sha256");
for (const endAt = realNow() + seconds * 1000; totals.seeds < seeds && realNow() < endAt; ) {
  const seed = first + totals.seeds++;
  const { world, broken } = await ({ feeds: playFeeds, rosters: playRosters }[mode] ?? play)(hubwire, seed);
  totals.operations += world.operations.length;
  totals.faults += world.faults.length;
  for (const name of ["repairs", "gaps"]) totals[name] += world.counts[name];
  digest.update(JSON.stringify(world.clients.map(({ got }) => got.map(({ send, at }) => [send.id, at]))));
  if (flags.trace) {
    console.log(JSON.stringify(world.plan));
    for (const [at, text] of world.trace) console.log(`${at.toFixed(1).padStart(9)}  ${text}`);
  }
  for (const { rule, breach } of broken) {
    failuresByRule[rule] = (failuresByRule[rule] ?? 0) + 1;
    console.log(`Seed ${seed} breaks "${rule}": ${breach}.`);
  }
  if (broken.length > 0 && ++totals.failed && !flags.all) {
    console.log(`To replay it: pnpm simulate${mode ? ` --${mode}` : ""} --seed ${seed} --trace`);
    break;
  }
}
console.log(
  `${totals.seeds} seeds from ${first}: ${totals.operations} calls, ${totals.faults} faults, ${totals.repairs} repairs`,
  `and ${totals.gaps} gaps. History ${digest.digest("hex").slice(0, 12)}.`,
  totals.failed > 0 ? `${totals.failed} failed: ${JSON.stringify(failuresByRule)}` : "No rule was broken.",
);
process.exitCode = totals.failed > 0 ? 1 : 0;
