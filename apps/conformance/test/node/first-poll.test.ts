// Client 11 ends its process if its first poll is refused, so each case runs it in a process of its own.
import { createServer, request } from "node:http";
import { fileURLToPath } from "node:url";
import { redisBackplane } from "hubwire/redis";
import { expect, test } from "vitest";
import { run } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { createHubs, listen, serve, serveOn } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { lacks } from "../support/tools.js";

const CLIENT = `
  import { HubConnectionBuilder } from "@microsoft/signalr";
  import { stayConnected } from "hubwire/client";
  const [builder, url, options] = [new HubConnectionBuilder().configureLogging(6), process.env.URL, { transport: 4 }];
  const connection = (process.env.PATIENT ? stayConnected(builder, url, options) : builder.withUrl(url, options)).build();
  console.log(await connection.start().then(() => "started", () => "failed"));`;

/** `onPoll` decides where each poll goes, and everything else goes to `origin`. Resolves to the polls' statuses. */
async function expectFailedStart(origin, onPoll, env) {
  const statuses = [];
  const proxy = createServer(async (req, res) => {
    const target = req.method === "GET" ? await onPoll(res) : origin;
    if (!target) return;
    const forwarded = request(target + req.url, { method: req.method, headers: req.headers }, (answer) => {
      if (req.method === "GET") statuses.push(answer.statusCode);
      answer.on("error", () => res.destroy()).pipe(res.writeHead(answer.statusCode, answer.headers));
    });
    req.pipe(forwarded.on("error", () => res.destroy()));
  });
  const options = {
    cwd: fileURLToPath(new URL(".", import.meta.url)),
    env: { URL: `${await listen(proxy)}/hub`, ...env },
  };
  const client = run(process.execPath, ["--input-type=module", "--eval", CLIENT], options);
  expect({ code: await client.exited, output: client.output }).toEqual({ code: 0, output: "failed\n" });
  return statuses;
}

const SHORT = { disconnectTimeoutMs: 2000 };
const nodeOn = (redis, options) =>
  serveOn([createHubs({ ...SHORT, ...options, backplane: redisBackplane({ url: redis.url }) })]);

test("it survives a first poll for a connection that no node has", async () => {
  const [one, other] = [await serve(TestHub, SHORT), await serve()];
  expect(await expectFailedStart(one.origin, () => other.origin)).toEqual([404]);
});

test("it survives a first poll whose user cannot be found", async () => {
  const authenticate = (req) => (req.method === "GET" ? Promise.reject(new Error("No database")) : undefined);
  const { origin } = await serve(TestHub, { ...SHORT, authenticate });
  expect(await expectFailedStart(origin, () => origin)).toHaveLength(1);
});

test.skipIf(lacks("redis-server"))(
  "it survives a first poll that cannot be relayed, because Redis is down",
  async () => {
    const redis = await startRedis();
    const [holder, edge] = [await nodeOn(redis), await nodeOn(redis)];
    await (await edge.connect()).stop();
    expect(await expectFailedStart(holder.origin, () => redis.stop().then(() => edge.origin))).toEqual([503]);
  },
);

test.skipIf(lacks("redis-server"))("it survives a relayed first poll that its own node has no room for", async () => {
  const redis = await startRedis();
  const [holder, edge] = [await nodeOn(redis, { maxConnections: 1 }), await nodeOn(redis)];
  expect(await expectFailedStart(holder.origin, () => holder.connect().then(() => edge.origin))).toEqual([503]);
});

test("with stayConnected, it survives a proxy's own error page too", async () => {
  const { origin } = await serve(TestHub, SHORT);
  await expectFailedStart(origin, (res) => void res.writeHead(502).end("Bad gateway"), { PATIENT: "1" });
});

test("any other client gets the refusal whole", async () => {
  const { url } = await serve();
  const headers = { "User-Agent": "Microsoft SignalR/11.0 (11.0.0; Linux; .NET; .NET 11.0.0)" };
  expect(await (await fetch(`${url}?id=unknown`, { headers })).text()).toBe("No Connection with that ID");
});
