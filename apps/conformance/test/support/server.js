import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { accessToken, HubServer } from "hubwire";
import { redisBackplane } from "hubwire/redis";
import { expect, inject, onTestFinished } from "vitest";
import { connect } from "./clients.js";
import { range } from "./inbox.js";
import { TestHub, userOf } from "./test-hub.js";
import { liveTimers } from "./timers.js";

export function recordingLogger() {
  const entries = [];
  const at = (level) => (fields, message) => entries.push({ level, message, ...fields });
  return {
    entries,
    loud: () => entries.filter(({ level }) => level === "warn" || level === "error"),
    ...Object.fromEntries(["debug", "info", "warn", "error"].map((level) => [level, at(level)])),
  };
}

export const againstAspNet = process.env.TOPOLOGY === "aspnet";

const openHubs = [];

/** A HubServer that must be empty when the test ends: no connection, no group, and once closed no timer. */
export function createHubs(options = {}) {
  const logger = recordingLogger();
  const hubs = new HubServer({ logger, authenticate: (req) => userOf(accessToken(req)), ...options });
  if (openHubs.push(hubs) === 1) onTestFinished(expectNothingLeft);
  return Object.assign(hubs, { logger });
}

async function expectNothingLeft() {
  const all = openHubs.splice(0);
  try {
    for (const hubs of all) await expect.poll(() => hubs.stats()).toMatchObject({ connections: 0, groups: 0 });
  } finally {
    await Promise.all(all.map((hubs) => hubs.close()));
  }
  await expect.poll(() => [...liveTimers.values()]).toEqual([]);
}

/** Listens on a free loopback port until the test ends, and returns the origin. */
export async function listen(server, scheme = "http") {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  return `${scheme}://127.0.0.1:${server.address().port}`;
}

/** Nodes that share the run's Redis, under a channel prefix of their own. */
export function createNodes(count, options, redis = { url: inject("redisUrl") }) {
  const channelPrefix = `${randomUUID()}:`;
  const backplane = () => options?.backplane ?? redisBackplane({ channelPrefix, ...redis });
  return range(count).map(() => createHubs({ ...options, backplane: backplane() }));
}

/**
 * Serves a hub at /hub for one test. In the cluster topology three nodes serve it,
 * and every single request goes to the next of them. In the aspnet topology the reference server stands in.
 */
export async function serve(hubClass = TestHub, options = {}) {
  if (againstAspNet) {
    const url = `${inject("aspNetOrigin")}/hub`;
    return { url, connect: (client) => connect(url, client) };
  }
  const logger = recordingLogger();
  const all = { logger, ...options };
  return serveOn(process.env.TOPOLOGY === "cluster" ? createNodes(3, all) : [createHubs(all)], hubClass, logger);
}

/** In place of a hub class, `hubClass` may be a function that maps something at /hub and returns its handle. */
export async function serveOn(nodes, hubClass = TestHub, logger = nodes[0].logger) {
  const [hub] = nodes.map((node) =>
    hubClass.prototype ? node.map("/hub", hubClass, { name: "TestHub" }) : hubClass(node),
  );
  let requests = 0;
  const server = createServer((req, res) => nodes[requests++ % nodes.length].handler(req, res));
  for (const node of nodes) node.attach(server);
  const origin = await listen(server);
  const url = `${origin}/hub`;
  const total = (name) => nodes.reduce((sum, node) => sum + node.stats()[name], 0);
  const stats = () => ({ connections: total("connections"), negotiations: total("negotiations") });
  return { hubs: nodes[0], hub, server, origin, url, logger, stats, connect: (client) => connect(url, client) };
}
