import { NAMES, type Name } from "./contenders.ts";
import { type Compared, type Footprint, percentile, type Samples, type Speed } from "./measure.ts";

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

function table(head: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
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

export function cpuTable(results: [string, Speed][]): string {
  return table(
    ["µs of server CPU per message", ...NAMES],
    results.map(([title, speed]) => compared(title, speed, "cpuMicros")),
  );
}

export function latencyTable(results: [string, Speed][]): string {
  const cell = (speed: Speed, name: Name): string => {
    const [rate, p50, p99] = (["perSecond", "p50Ms", "p99Ms"] as const).map((figure) =>
      rounded(median(speed, name, figure)),
    );
    return speed[name] ? `${rate}; ${p50} / ${p99}` : "–";
  };
  return table(
    ["Per second; p50 / p99 ms", ...NAMES],
    results.map(([title, speed]) => [title, ...NAMES.map((name) => cell(speed, name))]),
  );
}

export function memoryTable(footprint: Footprint): string {
  const rows = [compared("Heap", footprint, "heap", 1000), compared("Resident memory", footprint, "resident", 1000)];
  return table(["KB per idle connection, at 10,000", ...NAMES], rows);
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

export function feedTable(results: [string, Compared][]): string {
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
