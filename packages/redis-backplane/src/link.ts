import { asBuffer, within } from "@hubwire/support";
import type { Cluster, Redis, RedisOptions } from "ioredis";
import { duplicateWithSni } from "./address.ts";

const TICK_MS = 1000;
/** A connection is pinged only after this much silence. Heartbeats usually spare it that, and some hosts bill pings. */
const PING_AFTER_TICKS = 2;
const MAX_SILENT_TICKS = 5;
const CONNECT_MS = 5000;

/** ioredis's own recovery is off: it would repeat publishes, and resubscribe without telling anybody of the gap. */
export const ONE_ATTEMPT: RedisOptions = {
  lazyConnect: true,
  retryStrategy: null,
  sentinelRetryStrategy: () => null,
  reconnectOnError: null,
  autoResubscribe: false,
  autoResendUnfulfilledCommands: false,
  enableOfflineQueue: false,
  enableAutoPipelining: false,
  stringNumbers: false,
  // The ready check needs INFO, and a database needs SELECT. A host may forbid both, and pub/sub needs neither.
  enableReadyCheck: false,
  db: 0,
  sentinelCommandTimeout: 1000,
  disconnectTimeout: 100,
  // Without it, connections stay with a demoted master until Sentinel gets round to closing them.
  failoverDetector: true,
  // A handoff would swap the socket from under the link. A server that moves breaks the link, which then heals.
  maintNotifications: "disabled",
};

/**
 * The settings of one server to connect to. On Redis Cluster every node passes every message on, and ioredis would
 * spread publishes over the nodes and so reorder them. So both connections are pinned to one. All Hubwire nodes try
 * them in the same order, since a Cluster can lose a message between two of its own nodes without telling anybody.
 */
export async function pickServer(client: Redis | Cluster, failures: number): Promise<Redis> {
  if (!client.isCluster) return client as Redis;
  let nodes = client.status === "ready" ? (client as Cluster).nodes("master") : [];
  if (nodes.length === 0) {
    // Pub/sub works even while some slots are uncovered, which the ready check would refuse.
    const redisOptions = { ...(client as Cluster).options.redisOptions, enableReadyCheck: false };
    const options = { lazyConnect: true, enableReadyCheck: false, clusterRetryStrategy: () => null, redisOptions };
    const scout = (client as Cluster).duplicate([], options);
    let reason: unknown;
    scout.on("error", (error: Error & { lastNodeError?: unknown }) => {
      reason ??= error.lastNodeError;
    });
    try {
      await within(CONNECT_MS, scout.connect());
      nodes = scout.nodes("master");
    } catch (error) {
      // ioredis says only that no node is available, even if the password is wrong.
      throw reason ?? error;
    } finally {
      scout.disconnect();
    }
  }
  const addressOf = ({ options }: Redis): string => `${options.host}:${options.port}`;
  const node = nodes.toSorted((a, b) => (addressOf(a) < addressOf(b) ? -1 : 1))[failures % nodes.length];
  if (!node) throw new Error("No node of the Redis Cluster answered.");
  return node;
}

/** One publishing and one subscribing connection, which live and break together. */
export class Link {
  readonly subscriber: Redis;
  readonly publishing: Redis;
  private readonly silentTicks = new Map<Redis, number>();
  private readonly ticker = setInterval(() => this.tick(), TICK_MS);
  private isConnected = false;
  private isCorked = false;
  private readonly ending = new AbortController();

  constructor(
    server: Redis,
    private readonly onBreak: (cause: Error) => void,
  ) {
    this.publishing = this.watch(duplicateWithSni(server, ONE_ATTEMPT));
    this.subscriber = this.watch(duplicateWithSni(server, ONE_ATTEMPT));
  }

  /** Aborts when the link breaks. */
  get signal(): AbortSignal {
    return this.ending.signal;
  }

  /** Resolves to false if the link broke first. */
  async connect(): Promise<boolean> {
    const { publishing, subscriber } = this;
    try {
      await Promise.all([publishing.connect(), subscriber.connect()]);
      // A server that wants a password, or is still loading its data, accepts the connection but refuses this.
      await ping(publishing);
    } catch (error) {
      this.break(error as Error);
    }
    if (this.signal.aborted) return false;
    this.isConnected = true;
    // Any traffic shows life, since a ping's answer may be far back in a busy connection.
    for (const connection of [publishing, subscriber]) connection.stream.on("data", () => this.heard(connection));
    return true;
  }

  /** Resolves to the number of receivers. All publishes of one tick leave in one write. */
  publish(channel: string, payload: Uint8Array): Promise<number> {
    // ioredis rejects at once, and says only later that the socket has gone. Until then that would look like a refusal.
    if (!this.publishing.stream.writable) queueMicrotask(() => this.break(new Error("Redis closed the connection.")));
    if (!this.isCorked) {
      this.isCorked = true;
      this.publishing.stream.cork();
      process.nextTick(() => this.uncork());
    }
    return this.publishing.publish(channel, asBuffer(payload));
  }

  break(cause: Error): void {
    if (this.signal.aborted) return;
    this.ending.abort();
    clearInterval(this.ticker);
    this.onBreak(cause);
    this.uncork();
    for (const connection of [this.publishing, this.subscriber])
      if (connection.status !== "end") connection.disconnect();
  }

  private uncork(): void {
    if (this.isCorked) this.publishing.stream.uncork();
    this.isCorked = false;
  }

  private heard(connection: Redis): void {
    this.silentTicks.set(connection, 0);
  }

  private watch(connection: Redis): Redis {
    this.heard(connection);
    connection.on("error", (error) => this.break(error));
    connection.on("close", () => this.break(new Error("Redis closed the connection.")));
    return connection;
  }

  private tick(): void {
    for (const [connection, silent] of this.silentTicks) {
      if (silent >= MAX_SILENT_TICKS) return this.break(new Error(`Redis was silent for ${silent * TICK_MS} ms.`));
      this.silentTicks.set(connection, silent + 1);
      if (this.isConnected && silent === PING_AFTER_TICKS) ping(connection).catch((error) => this.break(error));
    }
  }
}

async function ping(connection: Redis): Promise<void> {
  await connection.ping().catch((error: Error) => {
    // An ACL's refusal shows life as well as a PONG does.
    if (!error.message.startsWith("NOPERM")) throw error;
  });
}

/** True if an ACL refused a channel, rather than the whole command. Redis versions word this differently. */
export function isChannelRefusal(error: unknown): boolean {
  return error instanceof Error && /^NOPERM .*to access .*channel/.test(error.message);
}
