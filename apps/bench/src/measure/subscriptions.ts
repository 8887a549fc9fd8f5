// The subscriptions of a million connections on one Redis, and their return after it restarts.
import { Redis } from "ioredis";
import { onNode, Pinned } from "../contenders.ts";
import { startRedis } from "../stage.ts";

export interface Subscriptions {
  readonly nodes: number;
  readonly channels: number;
  readonly redisBytes: number;
  readonly restoreSeconds: number;
  readonly redisCpuSeconds: number;
  readonly nodeCpuSeconds: number;
}

const NODES = 20;
const CONNECTIONS_PER_NODE = 50_000;

export async function measureSubscriptions(): Promise<Subscriptions> {
  const first = await startRedis();
  const env = { REDIS_PORT: `${first.port}`, CONNECTIONS: `${CONNECTIONS_PER_NODE}` };
  const nodes: Pinned[] = [];
  while (nodes.length < NODES) {
    const node = new Pinned(onNode("load/subscriber"), env, "load");
    nodes.push(node);
    await node.printed(/up/);
  }
  const nodesCpu = (): number => nodes.reduce((total, node) => total + node.cpuMicros, 0);

  const allUp = Promise.all(nodes.map((node) => node.printed(/up/)));
  await first.stop();
  const [cpuBefore, startedAt] = [nodesCpu(), performance.now()];
  const second = await startRedis(first.port);
  await allUp;
  const restoreSeconds = (performance.now() - startedAt) / 1000;
  const [redisCpuSeconds, nodeCpuSeconds] = [second.cpuMicros / 1e6, (nodesCpu() - cpuBefore) / NODES / 1e6];

  const asker = new Redis(second.port, "127.0.0.1");
  const info = await asker.info();
  asker.disconnect();
  for (const running of [...nodes, second]) await running.stop();
  const figure = (name: string): number => Number(new RegExp(`^${name}:(\\d+)`, "m").exec(info)?.[1]);
  const [channels, redisBytes] = [figure("pubsub_channels"), figure("used_memory_rss")];
  return { nodes: NODES, channels, redisBytes, restoreSeconds, redisCpuSeconds, nodeCpuSeconds };
}
