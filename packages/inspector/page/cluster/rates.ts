import type { NodeFigures } from "../answers.ts";

const COUNTERS = ["messagesIn", "messagesOut", "bytesIn", "bytesOut"] as const;
export type Counter = (typeof COUNTERS)[number];
/** A node stops counting when nobody has asked for this long. */
const MAX_INTERVAL_MS = 5000;

/** The cluster's traffic per second, at one moment. Without `rates` it is not known. */
export interface Sample {
  at: number;
  rates?: Record<Counter, number>;
  /** True if a node is not counted, so that the true rates may be higher. */
  isPartial?: boolean;
}

/** Each node's own clock times its counters, so a node counts only if it has answered both times. */
export function sampleBetween(before: NodeFigures[], after: NodeFigures[], isPartial: boolean): Sample {
  const at = Date.now();
  const rates = { messagesIn: 0, messagesOut: 0, bytesIn: 0, bytesOut: 0 };
  const answered = after.filter(({ isSilent }) => !isSilent);
  for (const { id, traffic, backplane } of answered) {
    const earlier = before.find((node) => node.id === id)?.traffic;
    const ms = traffic && earlier ? traffic.at - earlier.at : 0;
    // A node that is cut off sees only itself, and behind a load balancer the next answer comes from another.
    if (!traffic || !earlier || ms <= 0 || ms > MAX_INTERVAL_MS || backplane === "down") return { at };
    for (const name of COUNTERS) rates[name] += ((traffic[name] - earlier[name]) * 1000) / ms;
  }
  const hasLostOne = before.filter(({ isSilent }) => !isSilent).length > answered.length;
  return { at, rates, isPartial: isPartial || hasLostOne };
}

/** The stretches that a line may join: known samples of one kind, with no gap between them. */
export function stretchesOf(history: Sample[]): Required<Sample>[][] {
  const stretches: Required<Sample>[][] = [];
  let last: Sample | undefined;
  for (const sample of history) {
    const { at, rates, isPartial = false } = sample;
    const goesOn = last?.rates && Boolean(last.isPartial) === isPartial;
    if (rates && !goesOn) stretches.push([]);
    if (rates) stretches.at(-1)?.push({ at, rates, isPartial });
    last = sample;
  }
  return stretches;
}
