import { createHash } from "node:crypto";
import { StoreUnavailable } from "@hubwire/mesh";
import { Unavailable } from "@hubwire/support";
import type { Cluster, Redis } from "ioredis";
import { duplicateWithSni, type RedisAddress } from "./address.ts";
import { ONE_ATTEMPT } from "./link.ts";

/** A connection that leaves its oldest request unanswered for this long counts as dead. */
const SILENCE_MS = 4000;
/** Errors by which Redis says "not here" or "not now". Any other reply would be the same next time. */
const TEMPORARY_REPLIES =
  /^(LOADING|READONLY|MASTERDOWN|CLUSTERDOWN|TRYAGAIN|MOVED|ASK|BUSY|NOREPLICAS|MISCONF)\b|READONLY/;

export class Script {
  readonly sha: string;

  constructor(readonly source: string) {
    this.sha = createHash("sha1").update(source).digest("hex");
  }
}

interface Open {
  readonly client: Redis | Cluster;
  readonly ready: Promise<unknown>;
  /** How to fail each request under way. */
  readonly requests: Set<(cause: unknown) => void>;
  readonly watchdog: NodeJS.Timeout;
  /** The scripts whose source has been sent. */
  readonly sent: Set<Script>;
}

/** Runs scripts on the primary that holds their keys. A connection that fails is dropped, and the next script opens another. */
export class ScriptConnection {
  private open: Open | undefined;
  private isClosed = false;

  constructor(private readonly address: RedisAddress) {}

  run(script: Script, keys: string[], args: (string | number)[]): Promise<unknown> {
    if (this.isClosed) return Promise.reject(new Unavailable("The feed's store is closed."));
    const open = this.open ?? this.connect();
    const { client, ready, requests, watchdog, sent } = open;
    if (requests.size === 0) watchdog.refresh();
    return new Promise((resolve, reject) => {
      const fail = (cause: unknown): void => reject(new StoreUnavailable(this.address.redact(cause).message));
      const onReplyError = (error: Error): void => {
        if (error.name !== "ReplyError" || TEMPORARY_REPLIES.test(error.message)) throw error;
        reject(new Error(`Redis refused the feed's request: ${this.address.redact(error).message}`));
      };
      const bySource = (): Promise<unknown> => client.eval(script.source, keys.length, ...keys, ...args);
      const evaluate = (): Promise<unknown> => {
        // A request that Redis sent back for its source would be overtaken by later ones.
        if (!sent.has(script)) {
          sent.add(script);
          return bySource();
        }
        // Another Cluster node may not have the script yet, and SCRIPT FLUSH removes it.
        return client
          .evalsha(script.sha, keys.length, ...keys, ...args)
          .catch((error: Error) => (/^NOSCRIPT/.test(error.message) ? bySource() : Promise.reject(error)));
      };
      const onAnswered = (): void => {
        // On Cluster, answers from other nodes must not hide one that is silent.
        if (requests.values().next().value === fail) watchdog.refresh();
        requests.delete(fail);
      };
      requests.add(fail);
      ready
        .then(() => evaluate().then(resolve, onReplyError))
        .then(onAnswered, (error: unknown) => this.drop(open, error));
    });
  }

  close(): void {
    this.isClosed = true;
    if (this.open) this.drop(this.open, new Error("The feed's store was closed."));
  }

  private connect(): Open {
    const { pattern, database } = this.address;
    const client = pattern.isCluster
      ? (pattern as Cluster).duplicate([], {
          lazyConnect: true,
          clusterRetryStrategy: () => null,
          scaleReads: "master",
          enableOfflineQueue: true,
          // The ready checks need INFO, which a host may forbid. A node that is not ready says so to each script.
          enableReadyCheck: false,
          redisOptions: { ...(pattern as Cluster).options.redisOptions, enableReadyCheck: false },
        })
      : duplicateWithSni(pattern as Redis, ONE_ATTEMPT);
    const onSilence = (): unknown =>
      open.requests.size > 0 && this.drop(open, new Error(`Redis was silent for ${SILENCE_MS} ms.`));
    const open: Open = {
      client,
      // ioredis would go on in database 0 if its own SELECT failed.
      ready: client.connect().then(() => (database === 0 ? undefined : client.select(database))),
      sent: new Set(),
      requests: new Set(),
      watchdog: setTimeout(onSilence, SILENCE_MS).unref(),
    };
    client.on("error", (error) => this.drop(open, error));
    client.on("close", () => this.drop(open, new Error("Redis closed the connection.")));
    this.open = open;
    return open;
  }

  private drop(open: Open, cause: unknown): void {
    if (this.open !== open) return;
    this.open = undefined;
    clearTimeout(open.watchdog);
    const isMisdirected = /^MOVED/.test(String(Object(cause).message)) && !open.client.isCluster;
    const reason = isMisdirected
      ? new Error("This is a Redis Cluster. Give redisFeedStore an ioredis Cluster as client.")
      : cause;
    for (const fail of open.requests) fail(reason);
    open.requests.clear();
    if (open.client.status !== "end") open.client.disconnect();
  }
}
