import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { inApp } from "../contenders.ts";

/** Starts the client of load/probe.ts. `takeWaits` gives how long each of its calls has waited since the last time. */
export function startProbe(
  port: number,
  isSocketIo = false,
): { takeWaits(): Promise<number[]>; stop(): Promise<unknown> } {
  const probe = new Worker(inApp("dist/load/probe.js"), { workerData: { port, isSocketIo } });
  return {
    async takeWaits() {
      probe.postMessage("report");
      return (await once(probe, "message"))[0];
    },
    stop: () => probe.terminate(),
  };
}
