// pnpm bench [--only <pattern>] [--without <names>] [--runs 21] [--seconds 0.4] [--write]
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { drawChart } from "./chart.ts";
import { buildAspNet, isInstalled, NAMES, type Name } from "./contenders.ts";
import { type Compared, LAUNCHES, measureComparison, measureFootprint, measureSpeed, type Speed } from "./measure.ts";
import {
  cpuTable,
  drift,
  feedTable,
  growthTable,
  idleTable,
  latencyTable,
  median,
  memoryTable,
  rounded,
} from "./report.ts";
import { FEEDS, FURTHER, GROWTH, MAIN, type Scenario } from "./scenarios.ts";

const { values: flags } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    without: { type: "string", default: "" },
    runs: { type: "string", default: "21" },
    seconds: { type: "string", default: "0.4" },
    write: { type: "boolean", default: false },
  },
});

function stop(why: string): never {
  console.error(why);
  process.exit(1);
}

if (process.platform !== "linux" || availableParallelism() < 2) stop("The benchmark needs Linux and two cores.");
if (flags.write && flags.only + flags.without) stop("--write needs a whole run.");
const hasDotnet = !flags.without.includes("ASP") && isInstalled("dotnet");
if (hasDotnet) buildAspNet();
else console.error("Leaving ASP.NET Core out, by --without or for lack of dotnet on PATH.");
const hasRedis = isInstalled("redis-server");
if (!hasRedis)
  console.error("Leaving the sends across nodes and the feeds in Redis out. They need redis-server on PATH.");
execFileSync("taskset", ["-a", "-c", "-p", "1", `${process.pid}`]);

const available = NAMES.filter((name) => !flags.without.includes(name) && (hasDotnet || name !== "ASP.NET Core"));
const plan = { runs: Number(flags.runs), runMs: 1000 * Number(flags.seconds), available };
const isWanted = (title: string): boolean => new RegExp(flags.only, "i").test(title);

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

const results: [string, Speed][] = [];
const notes: string[] = [];
for (const scenario of [...MAIN, ...FURTHER].filter(
  ({ title, crossesRedis }) => isWanted(title) && (hasRedis || !crossesRedis),
)) {
  const speed = await measure(scenario);
  results.push([scenario.title, speed]);
  if (scenario.crossesRedis)
    notes.push(`Redis itself takes ${rounded(median(speed, "Hubwire", "redisMicros"))} µs for each send across nodes.`);
}
const sections = [cpuTable(results)];

const drifts: string[][] = [];
for (const { title, small, large, scale } of GROWTH.filter((growth) => isWanted(growth.title))) {
  drifts.push(drift(title, [await measure(small), await measure(large)], "cpuMicros", scale));
}
if (isWanted("Idle connections")) {
  console.error("Idle connections …");
  const few = await measureFootprint(1000, ["Hubwire", "Floor"], plan, false);
  const many = await measureFootprint(10_000, NAMES, plan, true);
  sections.push(memoryTable(many), idleTable(many));
  drifts.push(drift("Dropping each, from 1,000 to 10,000 at once", [few, many], "dropMicros"));
}

const feeds: [string, Compared][] = [];
for (const comparison of FEEDS.filter(
  ({ title, subject }) => isWanted(title) && (hasRedis || !subject.hasFeedInRedis),
)) {
  console.error(`${comparison.title} …`);
  feeds.push([comparison.title, await measureComparison(comparison, plan)]);
}

const dotnet = hasDotnet ? `, .NET SDK ${execFileSync("dotnet", ["--version"]).toString().trim()}` : "";
const machine = `${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}${dotnet}. Medians of ${plan.runs} runs, or ${LAUNCHES} for idle connections.`;
const report = [machine, ...sections, growthTable(drifts), feedTable(feeds), notes.join("\n"), latencyTable(results)]
  .filter(Boolean)
  .join("\n\n");
console.log(report);

if (flags.write) {
  const page = new URL("../../../docs/performance.md", import.meta.url);
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(/(?<=<!-- figures -->\n)[\s\S]*(?=<!-- end -->)/, () => `${report}\n`),
  );
  writeFileSync(new URL("performance.svg", page), drawChart(results.slice(0, MAIN.length)));
}
