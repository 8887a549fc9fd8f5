export { type RedisBackplaneOptions, redisBackplane } from "@hubwire/redis-backplane";
