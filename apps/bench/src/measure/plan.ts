import type { Name } from "../contenders.ts";

export interface Plan {
  readonly runs: number;
  readonly runMs: number;
  readonly available: readonly Name[];
}

/** Those of `names` that take part. An earlier commit runs wherever this one does. */
export function takingPart(names: readonly Name[], { available }: Plan): Name[] {
  return available.filter((name) => names.includes(name === "Earlier" ? "Hubwire" : name));
}

/** One figure for each run. */
export type Samples<Figure extends string> = Partial<Record<Name, Record<Figure, number>[]>>;

/** How often a contender is started afresh where only one can be up at a time. */
export const LAUNCHES = 3;

/** Long enough for the cost to stop falling. Both runtimes compile hot code on the same single core, .NET for longer. */
export function warmUpMs(name: Name, warmsSlowly = false): number {
  return warmsSlowly ? 15_000 : name === "ASP.NET Core" ? 10_000 : 4000;
}

export function percentile(values: readonly number[], share: number): number {
  const sorted = Float64Array.from(values).sort();
  const rank = (values.length - 1) * share;
  const [below = Number.NaN, above = Number.NaN] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
  return below + (above - below) * (rank % 1);
}

/** Measures the contenders one after the other, `LAUNCHES` times over. */
export async function inLaunches<Figure extends string>(
  names: readonly Name[],
  plan: Plan,
  measure: (name: Name) => Promise<Record<Figure, number>>,
): Promise<Samples<Figure>> {
  const results: Samples<Figure> = {};
  for (let launch = 0; launch < LAUNCHES; launch++) {
    for (const name of takingPart(names, plan)) {
      results[name] = [...(results[name] ?? []), await measure(name)];
    }
  }
  return results;
}
