import type { Meter } from "@opentelemetry/api";
import { hubTag } from "./tags.ts";

type Tally = (hub: string, amount: number) => void;

/** Servers that report to one meter share each tally, since the SDK would not add up their totals. */
const tallies = new WeakMap<Meter, Map<string, Tally>>();

/**
 * A counter by hub, for what happens with every message. The SDK hashes the attributes at each `add`, so this counts
 * by itself, and gives the totals when they are collected.
 */
export function tallyOf(meter: Meter, name: string, unit: string): Tally {
  const byName = tallies.get(meter) ?? new Map<string, Tally>();
  const tally = byName.get(name) ?? createTally(meter, name, unit);
  tallies.set(meter, byName.set(name, tally));
  return tally;
}

function createTally(meter: Meter, name: string, unit: string): Tally {
  const totals = new Map<string, number>();
  meter.createObservableCounter(name, { unit }).addCallback((result) => {
    for (const [hub, total] of totals) result.observe(total, hubTag(hub));
  });
  return (hub, amount) => void totals.set(hub, (totals.get(hub) ?? 0) + amount);
}
