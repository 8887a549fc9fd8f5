// Closed loops: the next message goes out when the last has arrived, so a server is never fed more than it handles.
import { hash } from "node:crypto";
import { Client, openMany, type TransportName } from "./load/client.ts";
import type { Dialect } from "./load/dialects.ts";

/** With its envelope, a note with this much text is about 130 bytes. */
const DEFAULT_TEXT_BYTES = 52;
/** A feed's item and a roster's change are longer than this, and a "start" or an empty snapshot is shorter. */
const FEED_ITEM_BYTES = 140;
const STALL_MS = 20_000;

export interface Tally {
  messages: number;
  latenciesMs: number[];
}

export interface Prepared {
  /** Works for about this long. Rejects if a delivery is missing. */
  run(ms: number): Promise<Tally>;
  close(): void;
}

/** `ports` has a second node's port when the scenario crosses Redis. */
export type Workload = (dialect: Dialect, ports: number[]) => Promise<Prepared>;

export const noteOf = (textBytes = DEFAULT_TEXT_BYTES): object => ({
  id: 12345,
  user: "ann",
  text: "x".repeat(textBytes),
});

/** Runs `start` until it calls `finish`, and fails if fewer notes came than it said that it expects. */
function counted(
  ms: number,
  start: (tally: Tally & { expected: number }, isOver: () => boolean, finish: () => void) => void,
): Promise<Tally> {
  const tally = { messages: 0, expected: 0, latenciesMs: [] };
  const end = performance.now() + ms;
  return new Promise((resolve, reject) => {
    const finish = (): void => {
      clearTimeout(stall);
      if (tally.messages === tally.expected) resolve(tally);
      else reject(new Error(`${tally.messages} of ${tally.expected} deliveries arrived.`));
    };
    const stall = setTimeout(finish, ms + STALL_MS);
    start(tally, () => performance.now() >= end, finish);
  });
}

function closing(clients: Client[]): () => void {
  return () => {
    for (const client of clients) client.close();
  };
}

/** One trigger at a time, each causing `perRound` deliveries. */
function rounds(driver: Client, receivers: Client[], perRound: number, trigger: () => Buffer): Prepared["run"] {
  return (ms) =>
    counted(ms, (tally, isOver, finish) => {
      let startedAt = 0;
      const next = (): void => {
        tally.expected += perRound;
        startedAt = performance.now();
        driver.write(trigger());
      };
      const onNotes = (count: number): void => {
        tally.messages += count;
        tally.latenciesMs.push(performance.now() - startedAt);
        if (tally.messages >= tally.expected) (isOver() ? finish : next)();
      };
      for (const client of receivers) client.onNotes = onNotes;
      next();
    });
}

interface FanOut {
  clients: number;
  /** Default: one group of all. With more groups than clients, each client is in several, alone. */
  groups?: number;
  burst?: number;
  textBytes?: number;
  transport?: TransportName;
}

export function fanOut({ clients: count, groups = 1, burst = 1, textBytes, transport }: FanOut): Workload {
  return async (dialect, ports) => {
    const clients = await openMany(count, async (index) => {
      const client = await new Client(dialect).open(ports.at(-1) as number, transport);
      const names = Array.from(
        { length: Math.max(1, groups / count) },
        (_, lap) => `g${(index + lap * count) % groups}`,
      );
      await client.exchange(dialect.call("join", [names], "invoke"));
      return client;
    });
    const driver = await new Client(dialect).open(ports[0] as number);
    const groupsPerRound = Math.min(groups, count);
    const triggers = Array.from({ length: groups / groupsPerRound }, (_, lap) =>
      driver.prepare(dialect.call("fire", [lap * groupsPerRound, groupsPerRound, burst, noteOf(textBytes)], "send")),
    );
    let round = 0;
    const run = rounds(driver, clients, count * burst, () => triggers[round++ % triggers.length] as Buffer);
    return { run, close: closing([driver, ...clients]) };
  };
}

/** About 10 KB of a price list, the same for the same `seed`. Its numbers are random, so it does not flatter deflate. */
function priceList(seed: number): object[] {
  return Array.from({ length: 100 }, (_, row) => {
    const random = hash("sha256", `${seed}:${row}`, "buffer");
    const cents = 1000 + random.readUInt16BE(0);
    return {
      symbol: String.fromCharCode(...random.subarray(2, 6).map((byte) => 65 + (byte % 26))),
      bid: cents / 100,
      ask: (cents + 1 + (random.readUInt8(6) % 9)) / 100,
      volume: random.readUInt16BE(7),
      currency: "USD",
      at: new Date(1.8e12 + 60_000 * seed + (random.readUInt16BE(9) % 60_000)).toISOString(),
    };
  });
}

/** Lists differ by more than deflate's window holds, so a server that keeps its context cannot just repeat the last. */
export function sharingPrices(count: number): Workload {
  return async (dialect, [port]) => {
    const clients = await openMany(count, async () => {
      const client = await new Client(dialect).open(port as number);
      await client.exchange(dialect.call("join", [["g0"]], "invoke"));
      return client;
    });
    const driver = await new Client(dialect).open(port as number);
    const triggers = Array.from({ length: 8 }, (_, seed) =>
      driver.prepare(dialect.call("share", [priceList(seed)], "send")),
    );
    let round = 0;
    const run = rounds(driver, clients, count, () => triggers[round++ % triggers.length] as Buffer);
    return { run, close: closing([driver, ...clients]) };
  };
}

export function calls(count: number, inFlight: number, textBytes?: number): Workload {
  return async (dialect, [port]) => {
    const clients = await openMany(count, () => new Client(dialect).open(port as number));
    const call = dialect.call("echo", [noteOf(textBytes)], "invoke");
    const batch = clients[0]?.prepare(...dialect.batch(call, inFlight)) as Buffer;
    const run: Prepared["run"] = (ms) =>
      counted(ms, (tally, isOver, finish) => {
        for (const client of clients) {
          let [sentAt, pending] = [0, 0];
          const next = (): void => {
            [sentAt, pending] = [performance.now(), inFlight];
            tally.expected += inFlight;
            client.write(batch);
          };
          client.onNotes = (answers) => {
            tally.messages += answers;
            tally.latenciesMs.push(performance.now() - sentAt);
            pending -= answers;
            if (pending === 0 && !isOver()) next();
            else if (tally.messages >= tally.expected) finish();
          };
          next();
        }
      });
    return { run, close: closing(clients) };
  };
}

export function streaming(method: "items" | "readyItems", items: number): Workload {
  return async (dialect, [port]) => {
    const client = await new Client(dialect).open(port as number);
    const call = dialect.call(method, [items, noteOf()], "stream");
    let id = 0;
    // The last stream's Completion may still be on its way, so each has an id of its own.
    const trigger = (): Buffer => client.prepare((call as string).replace('"1"', `"${++id}"`));
    return { run: rounds(client, [client], items, trigger), close: closing([client]) };
  };
}

/** Clients that follow one topic, to which entries are published one at a time. */
export function following(count: number): Workload {
  return async (dialect, [port]) => {
    const clients = await openMany(count, async () => {
      const client = await new Client(dialect, FEED_ITEM_BYTES).open(port as number);
      await client.exchange(dialect.call("watch", [0], "stream"));
      return client;
    });
    const driver = await new Client(dialect).open(port as number);
    const trigger = driver.prepare(dialect.call("publish", [1, noteOf()], "send"));
    return { run: rounds(driver, clients, count, () => trigger), close: closing([driver, ...clients]) };
  };
}

/** Clients that watch one room, whose only member changes its state, one change at a time. */
export function watchingRoster(count: number): Workload {
  return async (dialect, [port]) => {
    const clients = await openMany(count, async () => {
      const client = await new Client(dialect, FEED_ITEM_BYTES).open(port as number);
      await client.exchange(dialect.call("observe", ["room"], "stream"));
      return client;
    });
    const arrivals = clients.map((client) => new Promise((resolve) => Object.assign(client, { onNotes: resolve })));
    const driver = await new Client(dialect).open(port as number);
    driver.write(driver.prepare(dialect.call("enter", ["room", noteOf()], "stream")));
    await Promise.all(arrivals);
    let id = 0;
    const trigger = (): Buffer => driver.prepare(dialect.call("update", ["room", { ...noteOf(), id: ++id }], "send"));
    return { run: rounds(driver, clients, count, trigger), close: closing([driver, ...clients]) };
  };
}

/** One client that reads a topic's whole history, again and again. */
export function catchingUp(entries: number): Workload {
  return async (dialect, [port]) => {
    const client = await new Client(dialect, FEED_ITEM_BYTES).open(port as number);
    await client.exchange(dialect.call("publish", [entries, noteOf()], "invoke"));
    const call = dialect.call("watch", [entries], "stream") as string;
    let id = 0;
    // A follower's stream never ends by itself, so each round cancels the one before.
    const cancel = (): string => (id > 0 ? `{"type":5,"invocationId":"${id}"}\x1e` : "");
    const trigger = (): Buffer => client.prepare(cancel() + call.replace('"1"', `"${++id}"`));
    return { run: rounds(client, [client], entries, trigger), close: closing([client]) };
  };
}

/** Opens a WebSocket, shakes hands and drops it, twenty at a time. */
export const connecting: Workload = async (dialect, [port]) => ({
  run: (ms) =>
    counted(ms, async (tally, isOver, finish) => {
      const lane = async (): Promise<void> => {
        while (!isOver()) {
          const startedAt = performance.now();
          tally.expected++;
          (await new Client(dialect).open(port as number)).close();
          tally.messages++;
          tally.latenciesMs.push(performance.now() - startedAt);
        }
      };
      await Promise.all(Array.from({ length: 20 }, lane));
      finish();
    }),
  close() {},
});
