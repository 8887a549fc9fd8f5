import { isIP } from "node:net";
import { type Cluster, Redis, type RedisOptions } from "ioredis";
import * as z from "zod";

/** A `Redis` or `Cluster` of ioredis 5 or 6. It is typed by its shape, since each version has classes of its own. */
export interface IoredisClient {
  readonly status: string;
  duplicate(...overrides: never[]): unknown;
}

/** Where Redis is. */
export type RedisAddressOptions =
  | {
      /** Such as `redis://:password@host:6379`, or `rediss://` for TLS. */
      url: string;
      client?: never;
    }
  | {
      /** An ioredis client whose settings are copied, for Sentinel, Cluster or TLS options. It stays yours to close. */
      client: IoredisClient;
      url?: never;
    };

/** For `checkOptions`. No message quotes the value, which may hold a password. */
export const ADDRESS_RULES: Record<"url" | "client", z.ZodType> = {
  url: z.string().regex(/^(rediss?:\/\/|\/)/, 'expected "redis://…", "rediss://…" or the path of a socket'),
  client: z.custom(
    (value) => typeof Object(value).duplicate === "function" && typeof Object(value).status === "string",
    'expected a Redis or Cluster of ioredis; if you use another library, such as node-redis, give "url" instead',
  ),
};

/** Turns `{ url }` or `{ client }` into connections, and keeps their passwords out of errors. */
export class RedisAddress {
  /** Holds the settings. It is never connected, used or closed, since it may be the user's. */
  readonly pattern: Redis | Cluster;
  private readonly settings: RedisOptions;

  /** Takes options that have passed `ADDRESS_RULES`. `caller` is the function that errors name. */
  constructor(caller: string, { url, client }: { url?: string; client?: IoredisClient }) {
    if ((url === undefined) === (client === undefined)) throw new TypeError(`${caller} needs either url or client.`);
    this.pattern = url === undefined ? (client as Redis | Cluster) : parseUrl(url);
    const { pattern } = this;
    this.settings = (pattern.isCluster ? (pattern as Cluster).options.redisOptions : (pattern as Redis).options) ?? {};
  }

  get database(): number {
    return this.settings.db || 0;
  }

  /** True if Sentinel is asked for the primary, rather than for a replica. */
  get isSentinelPrimary(): boolean {
    return Boolean(this.settings.sentinels) && this.settings.role === "master";
  }

  /** A copy of `error` that is safe to log. ioredis hangs the failed command on its errors, and Redis may quote it. */
  redact(error: unknown): Error {
    // A host with several addresses fails with one error for each, and no message of its own.
    const errors: unknown[] = error instanceof AggregateError ? error.errors : [error];
    let message = errors.map((each) => (each instanceof Error ? each.message : String(each))).join("; ");
    // Redis cuts a long argument short, so a search for the whole password would miss it.
    message = message.replace(/, with args beginning with.*/s, "");
    for (const password of [this.settings.password, this.settings.sentinelPassword]) {
      if (!password) continue;
      const literal = String(password).replace(/[^\w\s]/g, (sign) => (sign < "\x7f" ? `\\${sign}` : sign));
      // Whole words only: gaps inside ordinary words would spell a short password out.
      message = message.replace(new RegExp(`(?<!\\w)${literal}(?!\\w)`, "g"), "***");
    }
    const { code } = Object(error);
    return Object.assign(new Error(message), typeof code === "string" ? { code } : {});
  }
}

/** A new connection with the settings of `server`. Over TLS it names the host (SNI), which ioredis does not do. */
export function duplicateWithSni(server: Redis, overrides: RedisOptions): Redis {
  const { tls, host, path, sentinels } = server.options;
  // Behind Sentinel, `host` is not the server that the connection reaches.
  if (!tls || !host || isIP(host) || path || sentinels) return server.duplicate(overrides);
  const given = typeof tls === "object" ? tls : {};
  const name = given.host ?? host;
  const servername = given.servername ?? (isIP(name) ? undefined : name);
  return server.duplicate({ tls: { ...given, servername }, ...overrides });
}

function parseUrl(url: string): Redis {
  try {
    if (!hasStrayPassword(url)) return new Redis(url, { lazyConnect: true });
  } catch {
    // The parser's error holds the whole URL, so it must not become the cause of the one below.
  }
  throw new TypeError(
    'Invalid option "url": expected "redis://user:password@host:port". ' +
      "Pass the user and the password through encodeURIComponent if they hold signs such as / ? # @ or %.",
  );
}

/** True if part of a password would be taken for the host, port or path, which connection errors quote. */
function hasStrayPassword(url: string): boolean {
  if (/^\/(?!\/)/.test(url)) return /^[^?]*(:\/\/|password=)/i.test(url);
  const { hostname, pathname, searchParams, hash } = new URL(url, "redis://base");
  const query = [...searchParams].map(([key, value]) => (/(password|name)$/i.test(key) ? key : key + value));
  return !/^([\w.-]*|\[.*\])$/.test(hostname) || [pathname, hash, ...query].some((part) => part.includes("@"));
}
