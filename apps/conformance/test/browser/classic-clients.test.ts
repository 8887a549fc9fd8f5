import { mapClassic } from "hubwire/classic";
import { describe, expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { CLASSIC_CLIENTS } from "../support/classic-clients.js";
import { freePort } from "../support/processes.js";
import { createHubs } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { TestHub } from "../support/test-hub.js";
import { lacks } from "../support/tools.js";

const newTab = useBrowser();

/** A server that notes the address of every request. */
async function startServer(port, options) {
  const hubs = createHubs(options);
  const hub = hubs.map("/hub", TestHub);
  mapClassic(hubs, "/signalr", [hub]);
  const server = await hubs.listen(port, "127.0.0.1");
  const requests = [];
  // Hubwire passes each WebSocket upgrade to the request listeners too.
  server.prependListener("request", ({ url }) => requests.push(new URL(url, "http://localhost")));
  return { hubs, hub, requests };
}

describe.each(CLASSIC_CLIENTS)("$name", ({ transports, needs, start }) => {
  /** One client for each transport. Each signs in with the name of its transport, which marks its requests. */
  async function startClients(port) {
    const origin = `http://127.0.0.1:${port}`;
    const clients = [];
    for (const transport of transports) {
      clients.push({ transport, ...(await start({ origin, transport, query: { access_token: transport }, newTab })) });
    }
    return clients;
  }

  test.skipIf(lacks(...needs))(`calls, gets errors and receives over ${transports.join(", ")}`, async () => {
    const port = await freePort();
    const { hubs, hub, requests } = await startServer(port);
    const clients = await startClients(port);
    await hub.clients.all.send("message", "before any call");
    for (const { transport, call, inbox } of clients) {
      expect(await inbox.next()).toBe("before any call");
      expect(await call("add", 2, 3)).toBe(5);
      expect(await call("echo", { text: "é & <b>+", list: [1, null] })).toEqual({ text: "é & <b>+", list: [1, null] });
      await expect(call("fail")).rejects.toThrow("Out of stock.");
      await expect(call("crash")).rejects.toThrow(/There was an error invoking Hub method 'testhub.crash'/i);
      await call("tell", "user", [transport], "for you");
      expect(await inbox.next()).toBe("for you");
    }
    const connects = requests.filter(({ pathname }) => pathname === "/signalr/connect");
    expect(connects.map(({ searchParams }) => searchParams.get("transport"))).toEqual(transports);
    await hubs.close();
  });

  test.skipIf(lacks(...needs)).each(["a restart", "disconnect()"])(
    "stops within a few requests after %s",
    SLOW,
    async (end) => {
      const port = await freePort();
      const options = { disconnectTimeoutMs: 2000 };
      const servers = [await startServer(port, options)];
      const clients = await startClients(port);
      for (const { call, hasStopped } of clients) {
        expect(await call("add", 2, 3)).toBe(5);
        expect(await hasStopped()).toBe(false);
      }

      servers[0].requests.length = 0;
      if (end === "a restart") {
        await servers[0].hubs.close();
        servers.push(await startServer(port, options));
      } else await servers[0].hub.clients.all.disconnect({ reason: "Closing time." });

      for (const { transport, hasStopped } of clients) await expect.poll(hasStopped, { message: transport }).toBe(true);
      const users = servers.flatMap(({ requests }) =>
        requests.map(({ searchParams }) => searchParams.get("access_token")),
      );
      for (const transport of transports) {
        expect(users.filter((user) => user === transport).length, transport).toBeLessThanOrEqual(10);
      }
    },
  );
});
