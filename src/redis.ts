export {
  type RedisBackplaneOptions,
  type RedisFeedStoreOptions,
  redisBackplane,
  redisFeedStore,
} from "@hubwire/redis-backplane";
