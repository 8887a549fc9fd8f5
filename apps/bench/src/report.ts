import { NAMES, type Name } from "./contenders.ts";
import type { Footprint } from "./measure/footprint.ts";
import { percentile, type Samples } from "./measure/plan.ts";
import { ARRIVALS, ARRIVING_MS, type Arrivals, type ManyRooms } from "./measure/rosters.ts";
import type { Compared, Speed } from "./measure/speed.ts";
import { CROWD, type Stalls } from "./measure/stalls.ts";
import type { Subscriptions } from "./measure/subscriptions.ts";

function valuesOf<Figure extends string>(samples: Samples<Figure>, name: Name, figure: Figure): number[] {
  return samples[name]?.map((sample) => sample[figure]).filter((value) => !Number.isNaN(value)) ?? [];
}

export function median<Figure extends string>(samples: Samples<Figure>, name: Name, figure: Figure): number {
  return percentile(valuesOf(samples, name, figure), 0.5);
}

export function rounded(value: number): string {
  return Number.isNaN(value) ? "–" : Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 3 });
}

/** Half the width of the middle half of the values, as a share of their median. */
function spread(values: readonly number[]): string {
  return `±${Math.round((50 * (percentile(values, 0.75) - percentile(values, 0.25))) / percentile(values, 0.5))}%`;
}

/** For each round, a contender's figure over Hubwire's. The closer two turns are, the more alike the machine is. */
function factors<Figure extends string>(samples: Samples<Figure>, name: Name, figure: Figure): number[] {
  const ours = valuesOf(samples, "Hubwire", figure);
  return valuesOf(samples, name, figure).map((value, round) => value / (ours[round] ?? Number.NaN));
}

/** Leaves out a column that has no figure. */
function table(head: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  const isUsed = (_cell: string, column: number): boolean => rows.some((row) => row[column] !== "–");
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.filter(isUsed).join(" | ")} |`).join("\n");
}

function compared<Figure extends string>(title: string, samples: Samples<Figure>, figure: Figure, unit = 1): string[] {
  const cell = (name: Name): string => {
    if (valuesOf(samples, name, figure).length === 0) return "–";
    const own = `${rounded(median(samples, name, figure) / unit)} ${spread(valuesOf(samples, name, figure))}`;
    const times = factors(samples, name, figure);
    return name === "Hubwire" ? own : `${own} (**${percentile(times, 0.5).toFixed(2)}×** ${spread(times)})`;
  };
  return [title, ...NAMES.map(cell)];
}

export function speedTable(results: [string, Speed][]): string {
  const pace = (speed: Speed, name: Name): string => {
    const [rate, p50, p99] = (["perSecond", "p50Ms", "p99Ms"] as const).map((figure) =>
      rounded(median(speed, name, figure)),
    );
    return speed[name] ? `<br>${rate}; ${p50} / ${p99}` : "";
  };
  const rows = results.map(([title, speed]) => {
    const [, ...costs] = compared(title, speed, "cpuMicros");
    return [title, ...NAMES.map((name, column) => costs[column] + pace(speed, name))];
  });
  return table(["µs of server CPU per message<br>Messages a second; p50 / p99 ms", ...NAMES], rows);
}

/** Two processes of the same commit differ by a few percent, so a row must lose by more, in three rounds of four. */
export function hasSlipped(speed: Speed): boolean {
  return percentile(factors(speed, "Earlier", "cpuMicros"), 0.75) < 0.95;
}

export function bytesTable(results: [string, Speed][]): string {
  return table(
    ["Bytes per delivery", ...NAMES],
    results.map(([title, speed]) => compared(title, speed, "bytes")),
  );
}

/** A burst costs less the more of it shares a frame, so this shows the two ends of each contender's range. */
export function burstTable(speed: Speed): string {
  const row = (title: string, end: number): string[] => [
    title,
    ...NAMES.map((name) => {
      const run = speed[name]?.toSorted((a, b) => a.cpuMicros - b.cpuMicros).at(end);
      return run ? `${rounded(run.cpuMicros)}; ${rounded(run.perFrame)}` : "–";
    }),
  ];
  return table(["Burst: µs per message; messages per frame", ...NAMES], [row("Best run", 0), row("Worst run", -1)]);
}

export function memoryTable(footprints: [suffix: string, Footprint][]): string {
  const rows = footprints.flatMap(([suffix, footprint]) => [
    compared(`Heap${suffix}`, footprint, "heap", 1000),
    compared(`Resident memory${suffix}`, footprint, "resident", 1000),
  ]);
  return table(["KB per idle connection, at 10,000", ...NAMES], rows);
}

export function stallTable(stalls: Stalls): string {
  return table(
    [`ms, with ${rounded(CROWD)} connections`, ...NAMES],
    [
      compared("A call during broadcasts to all, p99", stalls, "broadcastP99Ms"),
      compared("The slowest call during broadcasts", stalls, "broadcastMaxMs"),
      compared("The slowest call while all are pinged", stalls, "pingsMaxMs"),
      compared("The slowest call while all drop", stalls, "dropMaxMs"),
      compared("A broadcast reaches the last client", stalls, "reachMs"),
    ],
  );
}

export function subscriptionTable(figures: Subscriptions): string {
  return table(
    [`${rounded(figures.channels)} subscriptions of ${figures.nodes} nodes`, "Figure"],
    [
      ["Redis's resident memory", `${rounded(figures.redisBytes / 1e6)} MB`],
      ["From a restart of Redis until all nodes are up", `${rounded(figures.restoreSeconds)} s`],
      ["Redis's CPU in that time", `${rounded(figures.redisCpuSeconds)} s`],
      ["Each node's CPU in that time", `${rounded(figures.nodeCpuSeconds)} s`],
    ],
  );
}

export function idleTable(footprint: Footprint): string {
  const rows = [
    compared("The server pings", footprint, "idlePercent"),
    compared("Clients ping too", footprint, "pingingPercent"),
  ];
  return table(["% of a core for 10,000 idle", ...NAMES], rows);
}

/** The cost at the large size over the cost at the small one: Hubwire's, the floor's, and the first over the second. */
export function drift<Figure extends string>(
  title: string,
  [small, large]: [Samples<Figure>, Samples<Figure>],
  figure: Figure,
  scale = 1,
): string[] {
  const own = (name: Name): number => median(large, name, figure) / scale / median(small, name, figure);
  const floorOverOurs = (samples: Samples<Figure>): number => percentile(factors(samples, "Floor", figure), 0.5);
  const ratios = [own("Hubwire"), own("Floor"), floorOverOurs(small) / floorOverOurs(large)];
  return [title, ...ratios.map((ratio) => `${ratio.toFixed(2)}×`)];
}

export function growthTable(drifts: string[][]): string {
  return table(["Change in cost", "Hubwire", "Floor", "Hubwire over the floor"], drifts);
}

export function comparisonTable(results: [string, Compared][]): string {
  const cost = (values: number[]): string => `${rounded(percentile(values, 0.5))} ${spread(values)}`;
  const rows = results.map(([title, { baseline, subject, topic }]) => {
    const times = subject.map((value, round) => value / (baseline[round] as number));
    const ratio = `**${percentile(times, 0.5).toFixed(2)}×** ${spread(times)}`;
    const inRedis = [topic?.subscriptions, topic?.bytesPerEntry].map((value) => rounded(value ?? Number.NaN));
    return [title, cost(subject), cost(baseline), ratio, ...inRedis];
  });
  return table(
    ["µs of server CPU per delivery", "Cost", "Against", "Ratio", "Redis subscriptions", "Redis bytes per entry"],
    rows,
  );
}

export function rosterTable(arrivals: Arrivals, manyRooms: [where: string, ManyRooms][]): string {
  const crowd = `While ${rounded(ARRIVALS)} arrive in one room within ${ARRIVING_MS / 1000} s`;
  const of = (figure: keyof NonNullable<Arrivals["Hubwire"]>[number]): number => median(arrivals, "Hubwire", figure);
  const growths = manyRooms.flatMap(([where, samples]) =>
    (
      [
        ["CPU to enter and leave", "largeMicros", "smallMicros", 1, "µs"],
        ["heap", "largeHeap", "smallHeap", 1000, "KB"],
      ] as const
    ).map(([what, large, small, unit, name]) => {
      const [at, against] = [median(samples, "Hubwire", large), median(samples, "Hubwire", small)];
      return [
        `Each member's ${what}, at 10,000 rooms of two ${where}`,
        `${rounded(at / unit)} ${name} (**${(at / against).toFixed(2)}×** that at 1,000)`,
      ];
    }),
  );
  return table(
    ["Roster", "Figure"],
    [
      [`${crowd}: another client's call, p99`, `${rounded(of("p99Ms"))} ms`],
      [`${crowd}: its slowest call`, `${rounded(of("maxMs"))} ms`],
      ["Heap for each of those members, with its connection", `${rounded(of("heap") / 1000)} KB`],
      ...growths,
    ],
  );
}
