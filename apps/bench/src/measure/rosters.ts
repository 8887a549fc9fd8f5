// What a roster costs with a crowd in one room, and with many small rooms.
import { setTimeout as delay } from "node:timers/promises";
import type { Pinned } from "../contenders.ts";
import { Client, openMany } from "../load/client.ts";
import { type Stage, setStage } from "../stage.ts";
import { inLaunches, type Plan, percentile, type Samples } from "./plan.ts";
import { startProbe } from "./probe.ts";

export const ARRIVALS = 2000;
export const ARRIVING_MS = 5000;
const STATE = { name: "Ann Example" };
const STREAMS_PER_CONNECTION = 100;

export type Arrivals = Samples<"p99Ms" | "maxMs" | "heap">;
export type ManyRooms = Samples<"smallMicros" | "largeMicros" | "smallHeap" | "largeHeap">;

/** Resolves once the client has had this many items. */
function items(client: Client, count: number): Promise<void> {
  return new Promise((resolve) => {
    let left = count;
    client.onNotes = (notes) => {
      left -= notes;
      if (left <= 0) resolve();
    };
  });
}

/** Members connect and enter one room at an even pace, while another client's calls are timed. */
export function measureArrivals(plan: Plan): Promise<Arrivals> {
  return inLaunches(["Hubwire"], plan, async () => {
    const { nodes, dialect, stop } = await setStage("Hubwire");
    const [server] = nodes;
    const probe = startProbe(server.port);
    async function arrive(count: number, withinMs: number): Promise<Client[]> {
      const one = async (index: number): Promise<Client> => {
        await delay((index * withinMs) / count);
        const client = await new Client(dialect).open(server.port);
        client.write(client.prepare(dialect.call("enter", ["room", STATE], "stream")));
        return items(client, 1).then(() => client);
      };
      return Promise.all(Array.from({ length: count }, (_, index) => one(index)));
    }
    for (const client of await arrive(ARRIVALS / 2, ARRIVING_MS / 2)) client.close();
    await server.untilQuiet();
    await delay(1000);
    const before = await server.memory();
    await delay(200);
    await probe.takeWaits();
    const clients = await arrive(ARRIVALS, ARRIVING_MS);
    const waits = await probe.takeWaits();
    await probe.stop();
    await server.untilQuiet();
    const heap = ((await server.memory()).heap - before.heap) / ARRIVALS;
    for (const client of clients) client.close();
    await stop();
    return { p99Ms: percentile(waits, 0.99), maxMs: percentile(waits, 1), heap };
  });
}

/** Fills rooms of two and empties them again. With Redis, the two are on different nodes. */
async function fillRooms({ nodes, dialect }: Stage, rooms: number): Promise<{ micros: number; heap: number }> {
  const total = async (read: (node: Pinned) => Promise<number>): Promise<number> =>
    (await Promise.all(nodes.map(read))).reduce((sum, value) => sum + value, 0);
  const heap = (): Promise<number> => total(async (node) => (await node.memory()).heap);
  async function cpuOf(work: () => unknown): Promise<number> {
    const before = await total(async (node) => node.cpuMicros);
    await work();
    await delay(200);
    for (const node of nodes) await node.untilQuiet();
    return (await total(async (node) => node.cpuMicros)) - before;
  }
  const members = 2 * rooms;
  const clients = await openMany(members / STREAMS_PER_CONNECTION, (index) =>
    new Client(dialect).open((nodes[index % nodes.length] as Pinned).port),
  );
  const enterAll = (client: Client, index: number): Promise<void> => {
    const calls = Array.from({ length: STREAMS_PER_CONNECTION }, (_, n) =>
      (dialect.call("enter", [`room ${index >> 1}.${n}`, STATE], "stream") as string).replace('"1"', `"${n}"`),
    );
    client.write(client.prepare(calls.join("")));
    return items(client, STREAMS_PER_CONNECTION);
  };
  const heapBefore = await heap();
  const entering = await cpuOf(() => Promise.all(clients.map(enterAll)));
  const grown = (await heap()) - heapBefore;
  const leaving = await cpuOf(() => clients.map((client) => client.close()));
  return { micros: (entering + leaving) / members, heap: grown / members };
}

export function measureManyRooms(plan: Plan, crossesRedis: boolean): Promise<ManyRooms> {
  return inLaunches(["Hubwire"], plan, async () => {
    const stage = await setStage("Hubwire", { crossesRedis });
    for (let round = 0; round < 2; round++) await fillRooms(stage, 10_000);
    const [small, large] = [await fillRooms(stage, 1000), await fillRooms(stage, 10_000)];
    await stage.stop();
    return { smallMicros: small.micros, largeMicros: large.micros, smallHeap: small.heap, largeHeap: large.heap };
  });
}
