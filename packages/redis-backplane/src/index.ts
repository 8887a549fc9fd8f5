import type { Backplane, FeedStore } from "@hubwire/mesh";
import { checkOptions } from "@hubwire/support";
import { ADDRESS_RULES, RedisAddress, type RedisAddressOptions } from "./address.ts";
import { RedisBackplane } from "./redis-backplane.ts";

export {
  ADDRESS_RULES,
  duplicateWithSni,
  type IoredisClient,
  RedisAddress,
  type RedisAddressOptions,
} from "./address.ts";

import * as z from "zod";
import { RedisFeedStore } from "./redis-feed-store.ts";

/** Where `redisBackplane` finds Redis, and how it names its channels. */
export type RedisBackplaneOptions = RedisAddressOptions & {
  /** Put before every channel's name, with no separator, as ASP.NET Core's `ChannelPrefix` is. Default: none. */
  channelPrefix?: string;
};

const RULES = { ...ADDRESS_RULES, channelPrefix: z.string() };

/** A backplane on Redis pub/sub, with two connections however many hubs and clients there are. It heals by itself. */
export function redisBackplane(options: RedisBackplaneOptions): Backplane {
  const { channelPrefix = "", ...where } = checkOptions(options, RULES);
  return new RedisBackplane(new RedisAddress("redisBackplane", where), channelPrefix);
}

/** Where `redisFeedStore` finds Redis, and how it names its keys. */
export type RedisFeedStoreOptions = RedisAddressOptions & {
  /** Put before the name of every key and channel, with no separator. Default: none. */
  keyPrefix?: string;
};

const STORE_RULES = { ...ADDRESS_RULES, keyPrefix: z.string().regex(/^[^{}]*$/, "must hold no braces") };

/** A store for feeds on Redis Streams, which all nodes share. It heals by itself. */
export function redisFeedStore(options: RedisFeedStoreOptions): FeedStore {
  const { keyPrefix = "", ...where } = checkOptions(options, STORE_RULES);
  return new RedisFeedStore(new RedisAddress("redisFeedStore", where), keyPrefix);
}
