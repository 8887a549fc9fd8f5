import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Redis } from "ioredis";
import { freePort, run, tempFolder } from "./processes.js";
import { findTool } from "./tools.js";

/** A real redis-server on loopback. `config` is lines of its configuration file, or a function of the port. */
export async function startRedis({ config = [], port, args = [], onDone } = {}) {
  const dir = tempFolder(onDone);
  const chosen = port ?? (await freePort());
  const lines = [
    `port ${chosen}`,
    "bind 127.0.0.1",
    'save ""',
    `dir ${dir}`,
    ...(Array.isArray(config) ? config : config(chosen)),
  ];
  writeFileSync(join(dir, "redis.conf"), lines.join("\n"));
  const server = run(findTool("redis-server"), [join(dir, "redis.conf"), ...args], { onDone });
  await server.printed(/Ready to accept connections|\+monitor/);
  return Object.assign(server, {
    port: chosen,
    url: `redis://127.0.0.1:${chosen}`,
    async command(...words) {
      const client = new Redis(chosen, "127.0.0.1", { enableReadyCheck: false });
      return client.call(...words).finally(() => client.disconnect());
    },
  });
}
