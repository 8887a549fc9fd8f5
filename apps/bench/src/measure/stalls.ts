// How long one client's calls wait while the server is busy with a crowd of others.
import { setTimeout as delay } from "node:timers/promises";
import { NAMES, type Name } from "../contenders.ts";
import { KEEP_ALIVE_MS } from "../servers/serve.ts";
import { setStage } from "../stage.ts";
import { fanOut } from "../workloads.ts";
import { inLaunches, type Plan, percentile, type Samples, warmUpMs } from "./plan.ts";
import { startProbe } from "./probe.ts";

export type Stalls = Samples<"broadcastP99Ms" | "broadcastMaxMs" | "reachMs" | "pingsMaxMs" | "dropMaxMs">;

export const CROWD = 19_000;
const BROADCASTING_MS = 3000;
/** Calls that a broadcast has delayed must not be blamed on the pings. */
const SETTLING_MS = 2000;
/** Long enough for the slowest contender to see all of its connections off. */
const DROPPING_MS = 3000;

/** Socket.IO pings each connection 25 s after it has opened, and the others 15 s after the last broadcast. */
const untilPingedMs = (name: Name): number => KEEP_ALIVE_MS + (name === "Socket.IO" ? 4000 : 2000);

export function measureStalls(plan: Plan): Promise<Stalls> {
  return inLaunches(NAMES, plan, async (name) => {
    const { nodes, dialect, stop } = await setStage(name);
    const { port } = nodes[0];
    const { takeWaits, stop: stopProbe } = startProbe(port, dialect.isSocketIo);
    const crowd = await fanOut({ clients: CROWD })(dialect, [port]);
    await crowd.run(warmUpMs(name));
    await takeWaits();
    const { latenciesMs } = await crowd.run(BROADCASTING_MS);
    const duringBroadcasts = await takeWaits();
    await delay(SETTLING_MS);
    await takeWaits();
    await delay(untilPingedMs(name) - SETTLING_MS);
    const duringPings = await takeWaits();
    crowd.close();
    await delay(DROPPING_MS);
    const duringDrop = await takeWaits();
    await stopProbe();
    await stop();
    return {
      broadcastP99Ms: percentile(duringBroadcasts, 0.99),
      broadcastMaxMs: percentile(duringBroadcasts, 1),
      reachMs: percentile(
        latenciesMs.filter((_, index) => (index + 1) % CROWD === 0),
        0.5,
      ),
      pingsMaxMs: percentile(duringPings, 1),
      dropMaxMs: percentile(duringDrop, 1),
    };
  });
}
