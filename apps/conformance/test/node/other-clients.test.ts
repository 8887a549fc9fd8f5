import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { collect, TRANSPORTS } from "../support/clients.js";
import { Inbox } from "../support/inbox.js";
import { createHubs, listen } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";

// It needs Node 22, so this runs under `pnpm test:node26`.
const isTooOld = Number.parseInt(process.versions.node, 10) < 22;

test.skipIf(isTooOld).each(TRANSPORTS)(
  "@exhumer/signalr-client calls, streams and keeps cookies over $transport",
  async ({ transport }) => {
    const { HttpTransportType, HubConnectionBuilder, LogLevel } = await import("@exhumer/signalr-client");
    const hubs = createHubs({ authenticate: undefined });
    hubs.map("/hub", TestHub);
    const withSession = (req, res) => {
      const isSigningIn = req.url.includes("/negotiate");
      if (isSigningIn) res.setHeader("Set-Cookie", "session=ann; Path=/");
      if (isSigningIn || req.headers.cookie === "session=ann") req.user = { sub: "ann" };
      hubs.handler(req, res);
    };
    const url = `${await listen(hubs.attach(createServer(withSession)))}/hub`;
    const client = new HubConnectionBuilder()
      .withUrl(url, { transport: HttpTransportType[transport] })
      .withCookies()
      .configureLogging(LogLevel.None)
      .build();
    const inbox = new Inbox();
    client.on("message", inbox.push);
    await client.start();
    onTestFinished(() => client.stop());
    expect((await client.invoke("whoAmI"))[1]).toBe("ann");
    await client.send("tell", "user", ["ann"], "hi");
    expect(await inbox.next()).toBe("hi");
    expect(await collect(client.stream("count", 3))).toEqual([1, 2, 3]);
    await expect(client.invoke("fail")).rejects.toThrow("Out of stock.");
  },
);
