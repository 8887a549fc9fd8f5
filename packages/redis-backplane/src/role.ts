import type { Redis } from "ioredis";

/** What a server is. A Cluster node passes messages on whether it is a primary or not, so it is just "cluster". */
export type Role = "primary" | "replica" | "cluster" | "sentinel";

type Probe = (connection: Redis, spareKey: string) => Promise<Role | undefined>;

const ROLES = new Map<unknown, Role>([
  ["master", "primary"],
  ["slave", "replica"],
  ["replica", "replica"],
  ["sentinel", "sentinel"],
]);

/** The ways to ask, best first. No ACL can forbid HELLO, but old servers and some proxies lack it. */
const PROBES: Probe[] = [
  async (connection) => {
    const reply = await connection.call("HELLO");
    const words: unknown[] = Array.isArray(reply) ? reply : Object.entries(Object(reply)).flat();
    const field = (name: string): unknown => words[words.indexOf(name) + 1];
    const mode = field("mode");
    return mode === "cluster" || mode === "sentinel" ? mode : ROLES.get(field("role"));
  },
  async (connection) => ROLES.get(Object(await connection.call("ROLE"))[0]),
  async (connection) => ROLES.get(/^role:(\w+)/m.exec(await connection.info("replication"))?.[1]),
  // Trimming a list to its whole length changes nothing, but a replica refuses it as a write.
  (connection, spareKey) =>
    connection.ltrim(spareKey, 0, -1).then(
      () => "primary",
      (error: Error) => {
        if (error.message.startsWith("READONLY")) return "replica";
        if (error.message.startsWith("MOVED")) return "cluster";
        throw error;
      },
    ),
];

/** Finds a way to learn the server's role. Gives the role and that way, or `undefined` if the server allows none. */
export async function discoverRole(
  connection: Redis,
  spareKey: string,
): Promise<{ role: Role; askAgain(): Promise<Role | undefined> } | undefined> {
  for (const probe of PROBES) {
    const askAgain = (): Promise<Role | undefined> => probe(connection, spareKey);
    // Whatever the refusal, the next way may work. A broken connection is reported by its own events.
    const role = await askAgain().catch(() => undefined);
    if (!role) continue;
    // Only HELLO tells of Cluster in the same answer.
    return { role: probe !== PROBES[0] && (await isClusterNode(connection)) ? "cluster" : role, askAgain };
  }
  return undefined;
}

async function isClusterNode(connection: Redis): Promise<boolean> {
  const info = await connection.info("cluster").catch(() => undefined);
  if (info !== undefined) return info.includes("cluster_enabled:1");
  return (await connection.call("CLUSTER", "KEYSLOT", "any").catch(() => undefined)) !== undefined;
}
