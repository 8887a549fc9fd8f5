import type { Meter } from "@opentelemetry/api";
import { hubTag } from "./tags.ts";

/**
 * A counter by hub, for what happens with every message. The SDK hashes the attributes at each `add`, so this counts by
 * itself, and adds up only when the metrics are collected. An observable counter would not do: where a view drops the
 * hub's tag, the SDK keeps one hub's total rather than the sum.
 */
export function tallyOf(meter: Meter, name: string, unit: string): (hub: string, amount: number) => void {
  const counter = meter.createCounter(name, { unit });
  const unreported = new Map<string, number>();
  // This gauge observes nothing, and so is never exported. Its callback is the only sign of a collection.
  meter.createObservableGauge(`${name}.flush`).addCallback(() => {
    for (const [hub, amount] of unreported) counter.add(amount, hubTag(hub));
    unreported.clear();
  });
  return (hub, amount) => void unreported.set(hub, (unreported.get(hub) ?? 0) + amount);
}
