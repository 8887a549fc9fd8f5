import type { coreOf } from "@hubwire/server";
import type { Break } from "./api.ts";

const MAX_BREAKS = 20;

/** Gives a list that keeps this node's latest outages and repairs, since the counts alone do not say when they were. */
export function recordBreaks({ cluster }: ReturnType<typeof coreOf>): readonly Break[] {
  const breaks: Break[] = [];
  let outage: Break | undefined;
  function add(kind: Break["kind"]): Break {
    if (breaks.push({ kind, at: Date.now() }) > MAX_BREAKS) breaks.shift();
    return breaks.at(-1) as Break;
  }
  cluster?.mesh.gaps.on("report", ({ repaired }) => add(repaired ? "repaired" : "gap"));
  cluster?.mesh.link
    .on("down", () => {
      outage ??= add("down");
    })
    .on("up", () => {
      if (outage) outage.until = Date.now();
      outage = undefined;
    });
  return breaks;
}
