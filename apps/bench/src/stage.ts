import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { createSecureContext } from "node:tls";
import { generate } from "selfsigned";
import { dialectsOf, type Name, Pinned } from "./contenders.ts";
import type { Dialect } from "./load/dialects.ts";

/** How a contender is set up. The default is one node, JSON, and neither Redis, TLS nor compression. */
export interface Staging {
  readonly protocol?: "json" | "messagepack";
  readonly crossesRedis?: boolean;
  /** One node, whose feed is kept in Redis. */
  readonly hasFeedInRedis?: boolean;
  /** One node with a backplane, where each connection has a user of its own. */
  readonly hasUsersInRedis?: boolean;
  readonly isSecure?: boolean;
  readonly isCompressed?: boolean;
  /** With a logger, OpenTelemetry and the inspector. */
  readonly isObserved?: boolean;
}

/** One contender's processes, and the way to talk to them. */
export interface Stage {
  readonly nodes: [Pinned, ...Pinned[]];
  readonly redis: Pinned | undefined;
  readonly dialect: Dialect;
  stop(): Promise<void>;
}

const certificate = await generate([{ name: "commonName", value: "127.0.0.1" }], {
  keyType: "ec",
  algorithm: "sha256",
  extensions: [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }],
});

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

export async function startRedis(givenPort?: number): Promise<Pinned> {
  const port = givenPort ?? (await freePort());
  const redis = new Pinned(["redis-server", "--port", `${port}`, "--bind", "127.0.0.1", "--save", ""]);
  await redis.printed(/Ready to accept/);
  return Object.assign(redis, { port });
}

export async function setStage(name: Name, staging: Staging = {}): Promise<Stage> {
  const { protocol = "json", crossesRedis, hasFeedInRedis, hasUsersInRedis, isSecure, isCompressed } = staging;
  const redis = crossesRedis || hasFeedInRedis || hasUsersInRedis ? await startRedis() : undefined;
  const env = {
    PROTOCOL: protocol,
    [hasFeedInRedis ? "FEED_REDIS_PORT" : "REDIS_PORT"]: `${redis?.port ?? ""}`,
    ...(hasUsersInRedis && { USERS: "on" }),
    ...(isCompressed && { COMPRESSION: "on" }),
    ...(staging.isObserved && { OBSERVED: "on" }),
    ...(isSecure && { TLS_KEY: certificate.private, TLS_CERT: certificate.cert }),
  };
  const nodes: Stage["nodes"] = [await Pinned.server(name, env)];
  if (crossesRedis) nodes.push(await Pinned.server(name, env));
  const trust = isSecure ? createSecureContext({ ca: certificate.cert }) : undefined;
  return {
    nodes,
    redis,
    dialect: { ...dialectsOf(name)[protocol], trust, isCompressed },
    async stop() {
      for (const running of [...nodes, redis]) await running?.stop();
    },
  };
}
