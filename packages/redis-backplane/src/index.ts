import type { Backplane } from "@hubwire/cluster";
import { checkOptions, hasMethods } from "@hubwire/support";
import { type Cluster, Redis } from "ioredis";
import * as z from "zod";
import { RedisBackplane } from "./redis-backplane.ts";

/** Where Redis is. */
export type RedisBackplaneOptions = (
  | {
      /** Such as `redis://:password@host:6379`, or `rediss://` for TLS. */
      url: string;
      client?: never;
    }
  | {
      /** An ioredis client whose settings are copied, for Sentinel, Cluster or TLS options. It stays yours to close. */
      client: Redis | Cluster;
      url?: never;
    }
) & {
  /** Put before every channel's name, with no separator, as ASP.NET Core's `ChannelPrefix` is. Default: none. */
  channelPrefix?: string;
};

const RULES = {
  url: z.string().regex(/^(rediss?:\/\/|\/)/, 'expected "redis://…", "rediss://…" or the path of a socket'),
  client: hasMethods("duplicate"),
  channelPrefix: z.string(),
};

/** A backplane on Redis pub/sub, with two connections however many hubs and clients there are. It heals by itself. */
export function redisBackplane(options: RedisBackplaneOptions): Backplane {
  const { url, client, channelPrefix = "" } = checkOptions(options, RULES);
  if ((url === undefined) === (client === undefined)) throw new TypeError("redisBackplane needs either url or client.");
  return new RedisBackplane(client ?? new Redis(url as string, { lazyConnect: true }), channelPrefix);
}
