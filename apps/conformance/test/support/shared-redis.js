import { startRedis } from "./redis.js";

/** One Redis for all tests of a project that do not break it. */
export default async function setup({ provide }) {
  const cleanUps = [];
  provide("redisUrl", (await startRedis({ onDone: (cleanUp) => cleanUps.unshift(cleanUp) })).url);
  return async () => {
    for (const cleanUp of cleanUps) await cleanUp();
  };
}
