import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { drawChart } from "./chart.ts";
import { buildAspNet, CORES, inApp, isInstalled, NAMES, type Name } from "./contenders.ts";
import { buildEarlier } from "./earlier.ts";
import { flags, stop } from "./flags.ts";
import { type Footprint, measureFootprint } from "./measure/footprint.ts";
import { LAUNCHES, type Plan } from "./measure/plan.ts";
import { type ManyRooms, measureArrivals, measureManyRooms } from "./measure/rosters.ts";
import { type Compared, measureComparison, measureSpeed, type Speed } from "./measure/speed.ts";
import { measureStalls } from "./measure/stalls.ts";
import { measureSubscriptions } from "./measure/subscriptions.ts";
import {
  burstTable,
  bytesTable,
  comparisonTable,
  drift,
  growthTable,
  hasSlipped,
  idleTable,
  median,
  memoryTable,
  rosterTable,
  rounded,
  speedTable,
  stallTable,
  subscriptionTable,
} from "./report.ts";
import { FEEDS, FURTHER, GROWTH, MAIN, PRODUCTION, ROSTER, type Scenario, WITH_FLOOR } from "./scenarios.ts";

if (flags.node) {
  const { node, ...others } = flags;
  const args = Object.entries(others).flatMap(([name, value]) =>
    value ? [value === true ? `--${name}` : `--${name}=${value}`] : [],
  );
  const command = [inApp("../../scripts/on-node.js"), node, "node", inApp("dist/main.js"), ...args];
  process.exit(spawnSync(process.execPath, command, { stdio: "inherit" }).status ?? 1);
}

if (process.platform !== "linux" || availableParallelism() < 2) stop("The benchmark needs Linux and two cores.");
const earlier = flags.against ? buildEarlier(flags.against) : undefined;
const hasDotnet = !flags.without.includes("ASP") && isInstalled("dotnet");
if (hasDotnet) buildAspNet();
else console.error("Leaving ASP.NET Core out, by --without or for lack of dotnet on PATH.");
const hasRedis = isInstalled("redis-server");
if (!hasRedis) console.error("Leaving out the rows that need redis-server on PATH.");
execFileSync("taskset", ["-a", "-c", "-p", CORES.load, `${process.pid}`]);

const isAvailable: Record<Name, unknown> = {
  Hubwire: true,
  Earlier: earlier,
  "Socket.IO": !flags.quick,
  "ASP.NET Core": hasDotnet,
  Floor: !flags.quick,
};
const available = NAMES.filter((name) => isAvailable[name] && !flags.without.includes(name));
const plan = { runs: Number(flags.runs), runMs: 1000 * Number(flags.seconds), available };
/** For figures that have no column for the earlier commit. */
const todayOnly = { ...plan, available: available.filter((name) => name !== "Earlier") };
const isWanted = (title: string, isQuick = false): boolean =>
  (isQuick || !flags.quick) && new RegExp(flags.only, "i").test(title);

/** Says what comes next, if it is wanted. */
function begins(title: string): boolean {
  if (isWanted(title)) console.error(`${title} …`);
  return isWanted(title);
}

async function measure(scenario: Scenario, chosen: Plan = plan): Promise<Speed> {
  process.stderr.write(`${scenario.title} … `);
  const speed = await measureSpeed(scenario, chosen);
  console.error(
    Object.keys(speed)
      .map((name) => `${name} ${rounded(median(speed, name as Name, "cpuMicros"))} µs`)
      .join(", "),
  );
  return speed;
}

const results: [string, Speed][] = [];
const sizes: [string, Speed][] = [];
const notes: string[] = [];
// These have no other contender, so only an earlier commit gives them a row of their own.
const ownWorkloads = (earlier ? [PRODUCTION, ...FEEDS, ...(earlier.hasRosters ? [ROSTER] : [])] : []).map(
  ({ title, subject }): Scenario => ({ ...subject, title: title.replace(/, against .*/, ""), contenders: ["Hubwire"] }),
);
for (const scenario of [...MAIN, ...FURTHER, ...ownWorkloads]) {
  const needsRedis = scenario.crossesRedis || scenario.hasFeedInRedis;
  if (!isWanted(scenario.title, scenario.isQuick) || (needsRedis && !hasRedis)) continue;
  const speed = await measure(scenario);
  results.push([scenario.title, speed]);
  if (scenario.shows === "bytes") sizes.push([scenario.title, speed]);
  if (scenario.shows === "perFrame") notes.push(burstTable(speed));
  if (scenario.crossesRedis)
    notes.push(`Redis itself takes ${rounded(median(speed, "Hubwire", "redisMicros"))} µs for each send across nodes.`);
}
const sections = [speedTable(results), ...notes, bytesTable(sizes)];
if (begins("Stalls")) sections.push(stallTable(await measureStalls(plan)));

const drifts: string[][] = [];
for (const { title, small, large, scale } of GROWTH.filter((growth) => isWanted(growth.title))) {
  drifts.push(drift(title, [await measure(small, todayOnly), await measure(large, todayOnly)], "cpuMicros", scale));
}

const count = 10_000;
const footprints: [string, Footprint][] = [];
if (begins("Idle connections")) {
  const few = await measureFootprint({ count: 1000 }, WITH_FLOOR, todayOnly);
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
for (const comparison of [PRODUCTION, ...FEEDS, ROSTER].filter(({ subject }) => hasRedis || !subject.hasFeedInRedis)) {
  if (begins(comparison.title)) comparisons.push([comparison.title, await measureComparison(comparison, plan)]);
}
sections.push(comparisonTable(comparisons));
if (begins("Roster: crowds and rooms")) {
  const manyRooms: [string, ManyRooms][] = [["on one node", await measureManyRooms(todayOnly, false)]];
  if (hasRedis) manyRooms.push(["across two nodes", await measureManyRooms(todayOnly, true)]);
  sections.push(rosterTable(await measureArrivals(todayOnly), manyRooms));
}
if (hasRedis && begins("Subscriptions")) sections.push(subscriptionTable(await measureSubscriptions()));

if (!sections.some(Boolean)) stop(`No row${flags.quick ? " of the quick set" : ""} matches --only.`);

const dotnet = hasDotnet ? `, .NET SDK ${execFileSync("dotnet", ["--version"]).toString().trim()}` : "";
const machine = `${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}${dotnet}. Medians of ${plan.runs} runs, or ${LAUNCHES} for stalls and idle connections.`;
const report = [machine, earlier && `"Earlier" is Hubwire at commit ${earlier.commit}.`, ...sections]
  .filter(Boolean)
  .join("\n\n");
console.log(report);

if (flags.write) {
  // The table of comparisons has the page's figures for these.
  const pageRows = results.filter(([title]) => !ownWorkloads.some((own) => own.title === title));
  const figures = report.replace(speedTable(results), () => speedTable(pageRows));
  const page = new URL("../../../docs/internals/performance.md", import.meta.url);
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(/(?<=<!-- figures -->\n)[\s\S]*(?=<!-- end -->)/, () => `${figures}\n`),
  );
  writeFileSync(new URL("performance.svg", page), drawChart(results.slice(0, MAIN.length)));
}

if (earlier && results.length === 0)
  stop("No row of the first table has run, and only those are checked against the commit.");
const slipped = results.filter(([, speed]) => hasSlipped(speed)).map(([title]) => title);
if (slipped.length > 0)
  stop(`These rows cost more than at ${earlier?.commit}, beyond the noise: ${slipped.join("; ")}.`);
