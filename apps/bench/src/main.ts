// pnpm bench [--node 26] [--only <pattern>] [--without <names>] [--runs 21] [--seconds 0.4] [--write]
// With --against <checkout>, it compares this Hubwire with the one that has been built there instead.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { drawChart } from "./chart.ts";
import { buildAspNet, CORES, inApp, isInstalled, NAMES, type Name } from "./contenders.ts";
import { type Footprint, measureFootprint } from "./measure/footprint.ts";
import { LAUNCHES } from "./measure/plan.ts";
import { type ManyRooms, measureArrivals, measureManyRooms } from "./measure/rosters.ts";
import { type Compared, measureComparison, measureSpeed, type Speed } from "./measure/speed.ts";
import { measureStalls } from "./measure/stalls.ts";
import { measureSubscriptions } from "./measure/subscriptions.ts";
import {
  burstTable,
  bytesTable,
  comparisonTable,
  cpuTable,
  drift,
  growthTable,
  idleTable,
  latencyTable,
  median,
  memoryTable,
  rosterTable,
  rounded,
  stallTable,
  subscriptionTable,
} from "./report.ts";
import { FEEDS, FURTHER, GROWTH, MAIN, ROSTER, type Scenario, WITH_FLOOR } from "./scenarios.ts";

const { values: flags } = parseArgs({
  options: {
    node: { type: "string" },
    only: { type: "string", default: "" },
    without: { type: "string", default: "" },
    runs: { type: "string", default: "21" },
    seconds: { type: "string", default: "0.4" },
    against: { type: "string" },
    write: { type: "boolean", default: false },
  },
});

function stop(why: string): never {
  console.error(why);
  process.exit(1);
}

if (flags.node) {
  const { node, write, ...others } = flags;
  const args = [...Object.entries(others).map(([name, value]) => `--${name}=${value}`), ...(write ? ["--write"] : [])];
  const command = [inApp("../../scripts/on-node.js"), node, "node", inApp("dist/main.js"), ...args];
  process.exit(spawnSync(process.execPath, command, { stdio: "inherit" }).status ?? 1);
}

if (process.platform !== "linux" || availableParallelism() < 2) stop("The benchmark needs Linux and two cores.");
if (flags.write && flags.only + flags.without) stop("--write needs a whole run.");
const hasDotnet = !flags.without.includes("ASP") && isInstalled("dotnet");
if (hasDotnet) buildAspNet();
else console.error("Leaving ASP.NET Core out, by --without or for lack of dotnet on PATH.");
const hasRedis = isInstalled("redis-server");
if (!hasRedis) console.error("Leaving out the rows that need redis-server on PATH.");
execFileSync("taskset", ["-a", "-c", "-p", CORES.load, `${process.pid}`]);

const available = NAMES.filter((name) => !flags.without.includes(name) && (hasDotnet || name !== "ASP.NET Core"));
const plan = { runs: Number(flags.runs), runMs: 1000 * Number(flags.seconds), available };
const isWanted = (title: string): boolean => new RegExp(flags.only, "i").test(title);

/** Says what comes next, if it is wanted. */
function begins(title: string): boolean {
  if (isWanted(title)) console.error(`${title} …`);
  return isWanted(title);
}

async function measure(scenario: Scenario): Promise<Speed> {
  process.stderr.write(`${scenario.title} … `);
  const speed = await measureSpeed(scenario, plan);
  console.error(
    Object.keys(speed)
      .map((name) => `${name} ${rounded(median(speed, name as Name, "cpuMicros"))} µs`)
      .join(", "),
  );
  return speed;
}

if (flags.against) {
  const rows: [string, Compared][] = [];
  for (const subject of [...MAIN, ...FURTHER].filter(
    ({ title, crossesRedis }) => (hasRedis || !crossesRedis) && begins(title),
  )) {
    const baseline = { ...subject, checkout: flags.against };
    rows.push([subject.title, await measureComparison({ title: subject.title, subject, baseline }, plan)]);
  }
  console.log(comparisonTable(rows));
  process.exit();
}

const results: [string, Speed][] = [];
const sizes: [string, Speed][] = [];
const notes: string[] = [];
for (const scenario of [...MAIN, ...FURTHER].filter(
  ({ title, crossesRedis }) => isWanted(title) && (hasRedis || !crossesRedis),
)) {
  const speed = await measure(scenario);
  results.push([scenario.title, speed]);
  if (scenario.shows === "bytes") sizes.push([scenario.title, speed]);
  if (scenario.shows === "perFrame") notes.push(burstTable(speed));
  if (scenario.crossesRedis)
    notes.push(`Redis itself takes ${rounded(median(speed, "Hubwire", "redisMicros"))} µs for each send across nodes.`);
}
const sections = [cpuTable(results), ...notes, bytesTable(sizes)];
if (begins("Stalls")) sections.push(stallTable(await measureStalls(plan)));

const drifts: string[][] = [];
for (const { title, small, large, scale } of GROWTH.filter((growth) => isWanted(growth.title))) {
  drifts.push(drift(title, [await measure(small), await measure(large)], "cpuMicros", scale));
}

const count = 10_000;
const footprints: [string, Footprint][] = [];
if (begins("Idle connections")) {
  const few = await measureFootprint({ count: 1000 }, WITH_FLOOR, plan);
  const many = await measureFootprint({ count, watchesIdle: true }, NAMES, plan);
  footprints.push(["", many]);
  sections.push(idleTable(many));
  drifts.push(drift("Dropping each, from 1,000 to 10,000 at once", [few, many], "dropMicros"));
}
if (hasRedis && begins("Memory with Redis")) {
  const footprint = await measureFootprint({ count, hasUsersInRedis: true }, ["Hubwire"], plan);
  footprints.push([", with Redis, a user and a group", footprint]);
}
if (begins("Memory with TLS")) {
  footprints.push([", with TLS", await measureFootprint({ count, isSecure: true }, ["Hubwire"], plan)]);
}
sections.push(memoryTable(footprints), growthTable(drifts));

const comparisons: [string, Compared][] = [];
for (const comparison of [...FEEDS, ROSTER].filter(({ subject }) => hasRedis || !subject.hasFeedInRedis)) {
  if (begins(comparison.title)) comparisons.push([comparison.title, await measureComparison(comparison, plan)]);
}
sections.push(comparisonTable(comparisons));
if (begins("Roster: crowds and rooms")) {
  const manyRooms: [string, ManyRooms][] = [["on one node", await measureManyRooms(plan, false)]];
  if (hasRedis) manyRooms.push(["across two nodes", await measureManyRooms(plan, true)]);
  sections.push(rosterTable(await measureArrivals(plan), manyRooms));
}
if (hasRedis && begins("Subscriptions")) sections.push(subscriptionTable(await measureSubscriptions()));

const dotnet = hasDotnet ? `, .NET SDK ${execFileSync("dotnet", ["--version"]).toString().trim()}` : "";
const machine = `${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}${dotnet}. Medians of ${plan.runs} runs, or ${LAUNCHES} for stalls and idle connections.`;
const report = [machine, ...sections, latencyTable(results)].filter(Boolean).join("\n\n");
console.log(report);

if (flags.write) {
  const page = new URL("../../../docs/internals/performance.md", import.meta.url);
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(/(?<=<!-- figures -->\n)[\s\S]*(?=<!-- end -->)/, () => `${report}\n`),
  );
  writeFileSync(new URL("performance.svg", page), drawChart(results.slice(0, MAIN.length)));
}
