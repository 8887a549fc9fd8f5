import { once } from "node:events";
import { createServer } from "node:http";
import { accessToken, HubServer } from "hubwire";
import { expect, onTestFinished } from "vitest";
import { connect } from "./clients.js";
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

let openServers = 0;

/** A HubServer that must be empty when the test ends: no connection, no group, and once closed no timer. */
export function createHubs(options = {}) {
  const logger = recordingLogger();
  const hubs = new HubServer({ logger, authenticate: (req) => userOf(accessToken(req)), ...options });
  openServers++;
  onTestFinished(async () => {
    try {
      await expect.poll(() => hubs.stats()).toMatchObject({ connections: 0, groups: 0 });
    } finally {
      await hubs.close();
      openServers--;
    }
    if (openServers === 0) await expect.poll(() => [...liveTimers.values()]).toEqual([]);
  });
  return Object.assign(hubs, { logger });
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

/** Serves a hub at /hub for one test. */
export async function serve(hubClass = TestHub, options = {}) {
  const hubs = createHubs(options);
  const hub = hubs.map("/hub", hubClass, { name: "TestHub" });
  const origin = await listen(hubs.attach(createServer(hubs.handler)));
  const url = `${origin}/hub`;
  return {
    hubs,
    hub,
    origin,
    url,
    logger: hubs.logger,
    stats: () => hubs.stats(),
    connect: (client) => connect(url, client),
  };
}
