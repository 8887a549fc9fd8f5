// A server in a process of its own, for tests that cap its heap, kill it or watch it exit.
import { once } from "node:events";
import { accessToken, HubServer, method, stream } from "hubwire";
import { redisBackplane } from "hubwire/redis";
import { z } from "zod";
import { TestHub, userOf } from "./test-hub.js";
import { liveTimers } from "./timers.js";

class ProcessHub extends TestHub {
  static methods = {
    ...TestHub.methods,
    hang: method(z.unknown().optional()),
    ignore: method(stream(z.unknown())),
    flood: method(z.int(), z.int()),
    health: method(),
    watch: method(z.object({}), stream(z.int())).streams(),
  };

  hang() {
    return once(this.context.signal, "abort");
  }
  watch() {
    return this.forever();
  }
  ignore() {
    return this.hang();
  }
  async flood(count, size) {
    for (let n = 0; n < count; n++) await this.clients.all.send("numbered", n, "x".repeat(size));
  }
  health() {
    globalThis.gc?.();
    return { ...hubs.stats(), heapBytes: process.memoryUsage().heapUsed, timers: liveTimers.size };
  }
}

const options = JSON.parse(process.env.OPTIONS ?? "{}");
const backplane = process.env.REDIS_URL && redisBackplane({ url: process.env.REDIS_URL });
const hubs = new HubServer({ backplane, authenticate: (req) => userOf(accessToken(req)), ...options });
hubs.map("/hub", ProcessHub, { name: "TestHub" });
const server = await hubs.listen(Number(process.env.PORT ?? 0), "127.0.0.1");
process.once("SIGTERM", () => hubs.close({ drainMs: Number(process.env.DRAIN_MS ?? 0) }));
console.log(`listening on ${server.address().port}`);
