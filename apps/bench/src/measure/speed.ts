import { Redis } from "ioredis";
import type { Name } from "../contenders.ts";
import { received } from "../load/frames.ts";
import type { Comparison, Scenario, Setup } from "../scenarios.ts";
import { setStage } from "../stage.ts";
import { LAUNCHES, type Plan, percentile, type Samples, takingPart, warmUpMs } from "./plan.ts";

export type Speed = Samples<"cpuMicros" | "perSecond" | "p50Ms" | "p99Ms" | "redisMicros" | "bytes" | "perFrame">;

/** One contender's processes and clients, warmed up. */
async function enter(name: Name, setup: Setup) {
  const { nodes, redis, dialect, stop } = await setStage(name, setup);
  const clients = await setup.workload(
    dialect,
    nodes.map(({ port }) => port),
  );
  await clients.run(warmUpMs(name, setup.warmsSlowly));
  const cpu = (): number => nodes.reduce((total, node) => total + node.cpuMicros, 0);
  return {
    redisPort: redis?.port,
    async sample(runMs: number) {
      await clients.run(runMs / 5);
      const [cpuBefore, redisBefore, startedAt] = [cpu(), redis?.cpuMicros ?? 0, performance.now()];
      Object.assign(received, { frames: 0, bytes: 0 });
      const { messages, latenciesMs } = await clients.run(runMs);
      return {
        cpuMicros: (cpu() - cpuBefore) / messages,
        perSecond: (1000 * messages) / (performance.now() - startedAt),
        redisMicros: ((redis?.cpuMicros ?? 0) - redisBefore) / messages,
        bytes: received.bytes / messages,
        perFrame: messages / received.frames,
        p50Ms: percentile(latenciesMs, 0.5),
        p99Ms: percentile(latenciesMs, 0.99),
      };
    },
    async leave(): Promise<void> {
      clients.close();
      await stop();
    },
  };
}

/** The contenders take short turns, back and forth, so that a change in the machine's speed hits them alike. */
export async function measureSpeed(scenario: Scenario, plan: Plan): Promise<Speed> {
  const names = takingPart(scenario.contenders, plan);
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
  const topic = redisPort && comparison.subject.hasFeedInRedis ? await inspectTopic(redisPort) : undefined;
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
