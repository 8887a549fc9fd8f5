import type { NodeFigures } from "../answers.ts";

const COUNTERS = ["messagesIn", "messagesOut", "bytesIn", "bytesOut"] as const;
export type Counter = (typeof COUNTERS)[number];

/** The cluster's traffic per second, at one moment. */
export type Rates = Record<Counter | "at", number>;

/** Each node's own clock times its counters. A node that is new, or whose counters fell, adds nothing. */
export function ratesBetween(before: NodeFigures[], after: NodeFigures[]): Rates {
  const rates = { at: Date.now(), messagesIn: 0, messagesOut: 0, bytesIn: 0, bytesOut: 0 };
  for (const { id, traffic } of after) {
    const earlier = before.find((node) => node.id === id)?.traffic;
    if (!traffic || !earlier || traffic.at <= earlier.at) continue;
    if (COUNTERS.some((name) => traffic[name] < earlier[name])) continue;
    for (const name of COUNTERS) rates[name] += ((traffic[name] - earlier[name]) * 1000) / (traffic.at - earlier.at);
  }
  return rates;
}
