import { Hub, method } from "hubwire";
import * as v from "valibot";
import { expect, test } from "vitest";
import { TRANSPORTS } from "../support/clients.js";
import { serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { negotiate, openSocket } from "../support/wire.js";

const story = ({ logger }) => logger.entries.filter(({ event }) => event);

test.each(TRANSPORTS)("$name: the debug log tells a connection's story, without its secrets", async (pair) => {
  class Picky extends TestHub {
    static methods = { ...TestHub.methods, remember: method(v.number()) };
  }
  const app = await serve(Picky);
  const client = await app.connect({ ...pair, token: "ann:secret-role" });
  const { connectionId } = client;
  await client.invoke("join", connectionId, "red");
  await expect(client.invoke("remember", "secret-argument")).rejects.toThrow("secret-argument");
  await expect(client.invoke("missing")).rejects.toThrow();
  await app.hub.clients.all.disconnect({ reason: "Closing time." });
  await client.closed;
  const own = { level: "debug", hub: "TestHub", connectionId, userId: "ann" };
  expect(story(app).filter((line) => line.connectionId)).toMatchObject(
    [
      { event: "negotiate" },
      { event: "connect", transport: pair.transport },
      { event: "call", method: "join" },
      { event: "group", change: "add", group: "red" },
      { event: "call", method: "remember" },
      { event: "refusal", method: "remember", reason: "Argument 1 does not fit its schema." },
      { event: "refusal", method: "missing", reason: expect.stringContaining("does not exist") },
      { event: "close", code: "disconnected", reason: "Closing time." },
    ].map((line) => ({ ...own, ...line })),
  );
  expect(JSON.stringify(story(app))).not.toContain("secret");
});

test("a refused send keeps its argument out of the warning too", async () => {
  class Picky extends TestHub {
    static methods = { ...TestHub.methods, remember: method(v.number()) };
  }
  const app = await serve(Picky);
  const client = await app.connect();
  await client.send("remember", "secret-argument");
  await client.invoke("nothing");
  expect(app.logger.loud()).toMatchObject([{ reason: "Argument 1 does not fit its schema." }]);
  expect(JSON.stringify(app.logger.entries)).not.toContain("secret");
});

test("refused requests and resumes are logged", async () => {
  class Locked extends Hub {
    static authorize = (user) => user.sub === "ann";
  }
  const app = await serve(Locked);
  for (const headers of [{}, { Authorization: "Bearer bob" }, { Origin: "https://other.example" }]) {
    await fetch(`${app.url}/negotiate`, { method: "POST", headers });
  }
  expect(story(app)).toMatchObject([
    { code: 401 },
    { code: 403, userId: "bob" },
    { reason: expect.stringContaining("origin") },
  ]);

  const query = "negotiateVersion=1&useStatefulReconnect=true&access_token=ann";
  const { connectionToken, connectionId } = await negotiate(app.url, query);
  const address = `${app.url}?id=${connectionToken}&access_token=ann`;
  const first = await openSocket(address);
  first.send({ protocol: "json", version: 2 });
  await first.messages.next();
  await openSocket(address);
  expect(story(app).at(-1)).toMatchObject({ event: "resume", connectionId });
  expect(JSON.stringify(story(app))).not.toContain(connectionToken);
});

test("a client that skips a negotiation which the hub needs is logged as refused", async () => {
  const app = await serve(TestHub, { negotiate: () => undefined });
  await expect(app.connect({ http: { skipNegotiation: true } })).rejects.toThrow();
  expect(story(app)).toMatchObject([{ event: "refusal", code: 400, reason: expect.stringContaining("negotiation") }]);
});
