import { asBuffer, within } from "@hubwire/support";
import type { Cluster, Redis, RedisOptions } from "ioredis";
import { duplicateWithSni } from "./address.ts";

const PING_MS = 1000;
/** Pings in a row that may go unanswered. */
const MAX_SILENT_PINGS = 5;
const CONNECT_MS = 5000;

/** ioredis's own recovery is off: it would repeat publishes, and resubscribe without telling anybody of the gap. */
const ONE_ATTEMPT: RedisOptions = {
  lazyConnect: true,
  retryStrategy: null,
  sentinelRetryStrategy: () => null,
  reconnectOnError: null,
  autoResubscribe: false,
  autoResendUnfulfilledCommands: false,
  enableOfflineQueue: false,
  enableAutoPipelining: false,
  stringNumbers: false,
  sentinelCommandTimeout: 1000,
  disconnectTimeout: 100,
  // Without it, connections stay with a demoted master until Sentinel gets round to closing them.
  failoverDetector: true,
  // A handoff would swap the socket from under the link. A server that moves breaks the link, which then heals.
  maintNotifications: "disabled",
};

/**
 * The settings of one server to connect to. On Redis Cluster every node passes every message on, and ioredis would
 * spread publishes over the nodes and so reorder them. So both connections are pinned to one, picked anew each time.
 */
export async function pickServer(client: Redis | Cluster): Promise<Redis> {
  if (!client.isCluster) return client as Redis;
  let nodes = client.status === "ready" ? (client as Cluster).nodes("master") : [];
  if (nodes.length === 0) {
    // Pub/sub works even while some slots are uncovered, which the ready check would refuse.
    const options = { lazyConnect: true, enableReadyCheck: false, clusterRetryStrategy: () => null };
    const scout = (client as Cluster).duplicate([], options);
    try {
      await within(CONNECT_MS, scout.on("error", () => {}).connect());
      nodes = scout.nodes("master");
    } finally {
      scout.disconnect();
    }
  }
  const node = nodes[Math.floor(Math.random() * nodes.length)];
  if (!node) throw new Error("No node of the Redis Cluster answered.");
  return node;
}

/** One publishing and one subscribing connection, which live and break together. */
export class Link {
  readonly subscriber: Redis;
  private readonly publishing: Redis;
  private readonly silentPings = new Map<Redis, number>();
  private readonly pinger = setInterval(() => this.ping(), PING_MS);
  private isConnected = false;
  private isCorked = false;
  private isBroken = false;

  constructor(
    server: Redis,
    private readonly onBreak: (cause: Error) => void,
  ) {
    this.publishing = this.watch(duplicateWithSni(server, ONE_ATTEMPT));
    this.subscriber = this.watch(duplicateWithSni(server, ONE_ATTEMPT));
  }

  /** Resolves to false if the link broke first. */
  async connect(): Promise<boolean> {
    const { publishing, subscriber } = this;
    try {
      await Promise.all([publishing.connect(), subscriber.connect()]);
    } catch (error) {
      this.break(error as Error);
    }
    if (this.isBroken) return false;
    this.isConnected = true;
    // Any traffic shows life, since a ping's answer may be far back in a busy connection.
    for (const connection of [publishing, subscriber]) connection.stream.on("data", () => this.heard(connection));
    return true;
  }

  /** Resolves to the number of receivers. All publishes of one tick leave in one write. */
  publish(channel: string, payload: Uint8Array): Promise<number> {
    if (!this.isCorked) {
      this.isCorked = true;
      this.publishing.stream.cork();
      process.nextTick(() => this.uncork());
    }
    return this.publishing.publish(channel, asBuffer(payload));
  }

  break(cause: Error): void {
    if (this.isBroken) return;
    this.isBroken = true;
    clearInterval(this.pinger);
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
    this.silentPings.set(connection, 0);
  }

  private watch(connection: Redis): Redis {
    this.heard(connection);
    connection.on("error", (error) => this.break(error));
    connection.on("close", () => this.break(new Error("Redis closed the connection.")));
    return connection;
  }

  private ping(): void {
    for (const [connection, silent] of this.silentPings) {
      if (silent >= MAX_SILENT_PINGS) return this.break(new Error(`Redis was silent for ${silent * PING_MS} ms.`));
      this.silentPings.set(connection, silent + 1);
    }
    if (!this.isConnected) return;
    for (const connection of [this.publishing, this.subscriber]) connection.ping().catch((error) => this.break(error));
  }
}
