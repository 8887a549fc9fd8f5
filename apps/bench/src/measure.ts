import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { Redis } from "ioredis";
import { dialectsOf, type Name, Pinned } from "./contenders.ts";
import { Client, openMany } from "./load/client.ts";
import type { Comparison, Scenario, Setup } from "./scenarios.ts";
import { KEEP_ALIVE_MS, PING } from "./servers/serve.ts";

export interface Plan {
  readonly runs: number;
  readonly runMs: number;
  readonly available: readonly Name[];
}

/** One figure for each run. */
export type Samples<Figure extends string> = Partial<Record<Name, Record<Figure, number>[]>>;
export type Speed = Samples<"cpuMicros" | "perSecond" | "p50Ms" | "p99Ms" | "redisMicros">;
export type Footprint = Samples<"heap" | "resident" | "dropMicros" | "idlePercent" | "pingingPercent">;

/** Long enough for the cost to stop falling. Both runtimes compile hot code on the same single core, .NET for longer. */
const warmUpMs = (name: Name): number => (name === "ASP.NET Core" ? 10_000 : 4000);
/** How often a contender is started afresh where only one can be up at a time. */
export const LAUNCHES = 3;

export function percentile(values: readonly number[], share: number): number {
  const sorted = Float64Array.from(values).sort();
  const rank = (values.length - 1) * share;
  const [below = Number.NaN, above = Number.NaN] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
  return below + (above - below) * (rank % 1);
}

async function startRedis(): Promise<Pinned> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  const redis = new Pinned(["redis-server", "--port", `${port}`, "--bind", "127.0.0.1", "--save", ""]);
  await redis.printed(/Ready to accept/);
  return Object.assign(redis, { port });
}

/** One contender's processes and clients, warmed up. */
async function enter(name: Name, { protocol = "json", crossesRedis, hasFeedInRedis, workload }: Setup) {
  const redis = crossesRedis || hasFeedInRedis ? await startRedis() : undefined;
  const env = { PROTOCOL: protocol, [hasFeedInRedis ? "FEED_REDIS_PORT" : "REDIS_PORT"]: `${redis?.port ?? ""}` };
  const nodes = await Promise.all((crossesRedis ? [1, 2] : [1]).map(() => Pinned.server(name, env)));
  const clients = await workload(
    dialectsOf(name)[protocol],
    nodes.map(({ port }) => port),
  );
  await clients.run(warmUpMs(name));
  const cpu = (): number => nodes.reduce((total, node) => total + node.cpuMicros, 0);
  return {
    redisPort: redis?.port,
    async sample(runMs: number) {
      await clients.run(runMs / 5);
      const [cpuBefore, redisBefore, startedAt] = [cpu(), redis?.cpuMicros ?? 0, performance.now()];
      const { messages, latenciesMs } = await clients.run(runMs);
      return {
        cpuMicros: (cpu() - cpuBefore) / messages,
        perSecond: (1000 * messages) / (performance.now() - startedAt),
        redisMicros: ((redis?.cpuMicros ?? 0) - redisBefore) / messages,
        p50Ms: percentile(latenciesMs, 0.5),
        p99Ms: percentile(latenciesMs, 0.99),
      };
    },
    async leave(): Promise<void> {
      clients.close();
      for (const running of [...nodes, redis]) await running?.stop();
    },
  };
}

/** The contenders take short turns, back and forth, so that a change in the machine's speed hits them alike. */
export async function measureSpeed(scenario: Scenario, plan: Plan): Promise<Speed> {
  const names = scenario.contenders.filter((contender) => plan.available.includes(contender));
  const results: Speed = {};
  const takeTurns = async (together: readonly Name[], runs: number): Promise<void> => {
    const entrants = new Map<Name, Awaited<ReturnType<typeof enter>>>();
    for (const name of together) entrants.set(name, await enter(name, scenario));
    for (let run = 0; run < runs; run++) {
      for (const [name, entrant] of run % 2 === 0 ? entrants : [...entrants].reverse()) {
        results[name] = [...(results[name] ?? []), await entrant.sample(plan.runMs)];
      }
    }
    for (const entrant of entrants.values()) await entrant.leave();
  };
  if (!scenario.isCrowded) await takeTurns(names, plan.runs);
  else {
    for (let launch = 0; launch < LAUNCHES; launch++) {
      for (const name of names) await takeTurns([name], Math.ceil(plan.runs / LAUNCHES));
    }
  }
  return results;
}

export interface Compared {
  /** Microseconds of server CPU for each message, one figure for each round. */
  readonly baseline: number[];
  readonly subject: number[];
  readonly topic?: TopicInRedis;
}

interface TopicInRedis {
  readonly subscriptions: number;
  readonly bytesPerEntry: number;
}

/** Each workload has a Hubwire of its own, and the two take turns as contenders do. */
export async function measureComparison(comparison: Comparison, plan: Plan): Promise<Compared> {
  const entrants = {
    baseline: await enter("Hubwire", comparison.baseline),
    subject: await enter("Hubwire", comparison.subject),
  };
  const costs = { baseline: [] as number[], subject: [] as number[] };
  const sides = ["baseline", "subject"] as const;
  for (let run = 0; run < plan.runs; run++) {
    for (const side of run % 2 === 0 ? sides : sides.toReversed()) {
      costs[side].push((await entrants[side].sample(plan.runMs)).cpuMicros);
    }
  }
  const { redisPort } = entrants.subject;
  const topic = redisPort ? await inspectTopic(redisPort) : undefined;
  for (const side of sides) await entrants[side].leave();
  return { ...costs, topic };
}

/** Asks a Redis that serves nothing but one node's one topic. */
async function inspectTopic(port: number): Promise<TopicInRedis> {
  const redis = new Redis(port, "127.0.0.1");
  const sum = (values: unknown[]): number => values.reduce<number>((total, value) => total + Number(value), 0);
  const counts = String(await redis.client("LIST")).matchAll(/ [ps]?sub=(\d+)/g);
  const keys = await redis.keys("*");
  const bytes = sum(await Promise.all(keys.map((key) => redis.memory("USAGE", key, "SAMPLES", 0))));
  const entries = await redis.xlen(keys.find((key) => key.endsWith(":log")) as string);
  redis.disconnect();
  return { subscriptions: sum([...counts].map(([, count]) => count)), bytesPerEntry: bytes / entries };
}

/** Waits until a server has finished with the connections that were dropped. */
async function untilQuiet(server: Pinned): Promise<void> {
  for (let before = 0, tries = 0; server.cpuMicros - before > 5000 && tries < 200; tries++) {
    before = server.cpuMicros;
    await delay(50);
  }
}

/** What idle connections cost: memory, CPU for one keep-alive period if `watchIdle`, and dropping them all at once. */
export async function measureFootprint(
  count: number,
  names: readonly Name[],
  plan: Plan,
  watchIdle: boolean,
): Promise<Footprint> {
  const results: Footprint = {};
  for (let launch = 0; launch < LAUNCHES; launch++) {
    for (const name of names.filter((contender) => plan.available.includes(contender))) {
      const server = await Pinned.server(name);
      const open = (): Promise<Client> => new Client(dialectsOf(name).json).open(server.port);
      for (const client of await openMany(1000, open)) client.close();
      await untilQuiet(server);
      const before = await server.memory();
      const clients = await openMany(count, open);
      const after = await server.memory();
      const isWatched = watchIdle && (name === "Hubwire" || name === "Floor");
      const pingingPercent = isWatched ? await idleShare(server, clients, true) : Number.NaN;
      const idlePercent = isWatched ? await idleShare(server, clients, false) : Number.NaN;
      await untilQuiet(server);
      const cpuBefore = server.cpuMicros;
      for (const client of clients) client.close();
      await untilQuiet(server);
      const perConnection = (value: number): number => value / count;
      const sample = {
        heap: perConnection(after.heap - before.heap),
        resident: perConnection(after.resident - before.resident),
        dropMicros: perConnection(server.cpuMicros - cpuBefore),
        idlePercent,
        pingingPercent,
      };
      results[name] = [...(results[name] ?? []), sample];
      await server.stop();
    }
  }
  return results;
}

/** The server pings each client once in the period. Official clients ping once too. */
async function idleShare(server: Pinned, clients: Client[], clientsPing: boolean): Promise<number> {
  const ping = clients[0]?.prepare(PING) as Buffer;
  for (const client of clients) client.write(ping);
  await untilQuiet(server);
  const [cpuBefore, startedAt] = [server.cpuMicros, performance.now()];
  const steps = 150;
  for (let step = 0; step < steps; step++) {
    const due = clients.slice((step * clients.length) / steps, ((step + 1) * clients.length) / steps);
    if (clientsPing) for (const client of due) client.write(ping);
    await delay(startedAt + ((step + 1) * KEEP_ALIVE_MS) / steps - performance.now());
  }
  return (server.cpuMicros - cpuBefore) / (10 * (performance.now() - startedAt));
}
