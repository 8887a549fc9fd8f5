import { startAspNet } from "./dotnet.js";
import { startRedis } from "./redis.js";

/** Starts the one server that all tests of a project share. */
export default async function setup({ name, provide }) {
  const cleanUps = [];
  const onDone = (cleanUp) => cleanUps.unshift(cleanUp);
  if (name === "aspnet") provide("aspNetOrigin", await startAspNet({ onDone }));
  else provide("redisUrl", (await startRedis({ onDone })).url);
  return async () => {
    for (const cleanUp of cleanUps) await cleanUp();
  };
}
