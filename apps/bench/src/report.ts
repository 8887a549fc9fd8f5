import { NAMES, type Name } from "./contenders.ts";
import { type Footprint, percentile, type Samples, type Speed } from "./measure.ts";

export function median<Figure extends string>(samples: Samples<Figure>, name: Name, figure: Figure): number {
  return percentile(samples[name]?.map((sample) => sample[figure]) ?? [], 0.5);
}

export function rounded(value: number): string {
  return Number.isNaN(value) ? "–" : Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 3 });
}

/** The median, and half the range of the runs as a share of it. */
function withSpread<Figure extends string>(samples: Samples<Figure>, name: Name, figure: Figure, unit = 1): string {
  const values = samples[name]?.map((sample) => sample[figure]);
  if (!values) return "–";
  const middle = median(samples, name, figure);
  return `${rounded(middle / unit)} ±${Math.round((50 * (Math.max(...values) - Math.min(...values))) / middle)}%`;
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

const OTHERS = NAMES.slice(1);

function compared<Figure extends string>(
  title: string,
  samples: Samples<Figure>,
  figure: Figure,
  unit?: number,
): string[] {
  const ours = median(samples, "Hubwire", figure);
  const cell = (name: Name): string =>
    samples[name]
      ? `${withSpread(samples, name, figure, unit)} (**${(median(samples, name, figure) / ours).toFixed(2)}×**)`
      : "–";
  return [title, withSpread(samples, "Hubwire", figure, unit), ...OTHERS.map(cell)];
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

/** Each row gives the cost at the large size over the cost at the small one. */
export function growthTable(rows: [title: string, drift: (name: Name) => number][]): string {
  const cells = rows.map(([title, drift]) => [
    title,
    ...[drift("Hubwire"), drift("Floor"), drift("Hubwire") / drift("Floor")].map((ratio) => `${ratio.toFixed(2)}×`),
  ]);
  return table(["Change in cost", "Hubwire", "Floor", "Hubwire over the floor"], cells);
}
