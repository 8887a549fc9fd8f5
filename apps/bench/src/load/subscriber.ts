// The backplane of one node, with the channels of its connections but without the connections.
import { randomBytes } from "node:crypto";
import { redisBackplane } from "hubwire/redis";

const { REDIS_PORT, CONNECTIONS } = process.env;
const backplane = redisBackplane({ url: `redis://127.0.0.1:${REDIS_PORT}` });
const ignore = (): void => {};

backplane.setLogger?.({ debug: ignore, info: ignore, warn: ignore, error: ignore });
for (let index = 0; index < Number(CONNECTIONS); index++) {
  for (const kind of ["ChatHub:connection", "ChatHub:user", "hubwire:token"]) {
    backplane.subscribe(`${kind}:${randomBytes(16).toString("base64url")}`, ignore);
  }
}
backplane.watch((isUp) => isUp && console.log("up"));
