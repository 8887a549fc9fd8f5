import { setTimeout as delay } from "node:timers/promises";
import type { Name, Pinned } from "../contenders.ts";
import { Client, openMany } from "../load/client.ts";
import { KEEP_ALIVE_MS, PING } from "../servers/serve.ts";
import { type Staging, setStage } from "../stage.ts";
import { inLaunches, type Plan, type Samples } from "./plan.ts";

export type Footprint = Samples<"heap" | "resident" | "dropMicros" | "idlePercent" | "pingingPercent">;

interface Crowd extends Staging {
  readonly count: number;
  /** Whether to measure the CPU of Hubwire and the floor for a keep-alive period. */
  readonly watchesIdle?: boolean;
}

const GROUP_SIZE = 10;

/** What idle connections cost: memory, CPU, and dropping them all at once. */
export function measureFootprint(crowd: Crowd, names: readonly Name[], plan: Plan): Promise<Footprint> {
  return inLaunches(names, plan, async (name) => {
    const { nodes, dialect, stop } = await setStage(name, crowd);
    const [server] = nodes;
    const open = async (index: number): Promise<Client> => {
      const client = await new Client(dialect).open(server.port);
      const group = `g${Math.floor(index / GROUP_SIZE)}`;
      if (crowd.hasUsersInRedis) await client.exchange(dialect.call("join", [[group]], "invoke"));
      return client;
    };
    for (const client of await openMany(1000, open)) client.close();
    await server.untilQuiet();
    const before = await server.memory();
    const clients = await openMany(crowd.count, open);
    const after = await server.memory();
    const isWatched = crowd.watchesIdle && (name === "Hubwire" || name === "Floor");
    const pingingPercent = isWatched ? await idleShare(server, clients, true) : Number.NaN;
    const idlePercent = isWatched ? await idleShare(server, clients, false) : Number.NaN;
    await server.untilQuiet();
    const cpuBefore = server.cpuMicros;
    for (const client of clients) client.close();
    await server.untilQuiet();
    const dropMicros = (server.cpuMicros - cpuBefore) / crowd.count;
    await stop();
    return {
      heap: (after.heap - before.heap) / crowd.count,
      resident: (after.resident - before.resident) / crowd.count,
      dropMicros,
      idlePercent,
      pingingPercent,
    };
  });
}

/** The server pings each client once in the period. Official clients ping once too. */
async function idleShare(server: Pinned, clients: Client[], clientsPing: boolean): Promise<number> {
  const ping = clients[0]?.prepare(PING) as Buffer;
  for (const client of clients) client.write(ping);
  await server.untilQuiet();
  const [cpuBefore, startedAt] = [server.cpuMicros, performance.now()];
  const steps = 150;
  for (let step = 0; step < steps; step++) {
    const due = clients.slice((step * clients.length) / steps, ((step + 1) * clients.length) / steps);
    if (clientsPing) for (const client of due) client.write(ping);
    await delay(startedAt + ((step + 1) * KEEP_ALIVE_MS) / steps - performance.now());
  }
  return (server.cpuMicros - cpuBefore) / (10 * (performance.now() - startedAt));
}
