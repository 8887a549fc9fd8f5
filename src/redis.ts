export {
  type IoredisClient,
  type RedisAddressOptions,
  type RedisBackplaneOptions,
  type RedisFeedStoreOptions,
  redisBackplane,
  redisFeedStore,
} from "@hubwire/redis-backplane";
