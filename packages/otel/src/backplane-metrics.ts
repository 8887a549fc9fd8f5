import type { Telemetry } from "@hubwire/hub-runtime";
import { coreOf, type HubServer } from "@hubwire/server";
import type { Meter, ObservableResult } from "@opentelemetry/api";

export function backplaneMetrics(hubs: HubServer, meter: Meter): Pick<Telemetry, "backplaneGap"> {
  const repairs = meter.createCounter("hubwire.backplane.repairs", { unit: "{break}" });
  const gaps = meter.createCounter("hubwire.backplane.gaps", { unit: "{break}" });
  const { cluster, closers } = coreOf(hubs);
  if (cluster) {
    const isUp = meter.createObservableGauge("hubwire.backplane.up");
    const observe = (result: ObservableResult): void => result.observe(Number(hubs.stats().backplane === "up"));
    isUp.addCallback(observe);
    closers.push(async () => isUp.removeCallback(observe));
    // A series that begins at 1 shows no increase, so the first gap would raise no alert.
    for (const counter of [repairs, gaps]) counter.add(0);
  }
  return { backplaneGap: ({ repaired }) => (repaired ? repairs : gaps).add(1) };
}
