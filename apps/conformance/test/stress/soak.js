// Connects, joins, streams and drops abruptly, over and over, then checks that nothing stayed: node soak.js [--cycles 50000]
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import { WebSocket } from "ws";

const cycles = Number(parseArgs({ options: { cycles: { type: "string", default: "50000" } } }).values.cycles);
const WARM_UP_CYCLES = 1500;
/** Compiled code and the tables that grew at the peak. A leak of 40 bytes a cycle exceeds it in a full run. */
const HEAP_SLACK_BYTES = 2_000_000;

const server = spawn(
  process.execPath,
  ["--expose-gc", fileURLToPath(new URL("../support/server-process.js", import.meta.url))],
  {
    env: { ...process.env, OPTIONS: JSON.stringify({ disconnectTimeoutMs: 2000 }) },
    stdio: ["ignore", "pipe", "inherit"],
  },
);
process.on("exit", () => server.kill());
process.on("SIGTERM", () => process.exit(1));
const url = `http://127.0.0.1:${String(await once(server.stdout, "data")).match(/\d+/)}/hub`;
const agent = new Agent({ keepAlive: true, timeout: 2000 });
async function send(address, options, body) {
  const [response] = await once(request(address, { agent, ...options }).end(body), "response");
  assert.equal(response.statusCode, 200);
  return response;
}
const post = async (address, body) => text(await send(address, { method: "POST" }, body));
const started = (source, event) =>
  new Promise((resolve) => source.on(event, (data) => data.includes("started") && resolve()));

const transports = [
  async function webSocket(address, input) {
    const socket = new WebSocket(address.replace("http", "ws"));
    await once(socket, "open");
    socket.send(input);
    await started(socket, "message");
    socket.terminate();
  },
  async function eventStream(address, input) {
    const response = await send(address, { headers: { Accept: "text/event-stream" } });
    await Promise.all([started(response, "data"), post(address, input)]);
    response.destroy();
  },
  async function longPolling(address, input) {
    await text(await send(address));
    await post(address, input);
    while (!(await text(await send(address))).includes("started"));
  },
];

async function cycle(n) {
  const query = `negotiateVersion=1&useStatefulReconnect=${n % 2 === 0}&access_token=user${n}`;
  const { connectionId, connectionToken } = JSON.parse(await post(`${url}/negotiate?${query}`));
  const input = [
    { protocol: "json", version: 2 },
    { type: 1, target: "join", arguments: [connectionId, `room ${n}`] },
    { type: 4, invocationId: "1", target: "forever", arguments: [] },
  ];
  await transports[n % 3](
    `${url}?id=${connectionToken}&access_token=user${n}`,
    input.map((message) => `${JSON.stringify(message)}\x1e`).join(""),
  );
}

const monitor = new HubConnectionBuilder().withUrl(url).configureLogging(LogLevel.None).build();
await monitor.start();

async function runAndSettle(count) {
  let next = 0;
  const lane = async () => {
    while (next < count) {
      if (++next % 10_000 === 0) console.log(`${next} of ${count}`);
      await cycle(next);
    }
  };
  await Promise.all(Array.from({ length: 20 }, lane));
  let health;
  for (let tries = 0; tries < 100 && health?.connections !== 1; tries++)
    health = await delay(200).then(() => monitor.invoke("health"));
  return monitor.invoke("health");
}

const before = await runAndSettle(Math.min(cycles, WARM_UP_CYCLES));
const after = await runAndSettle(cycles);
console.table({ before, after });
// The one connection and the one timer are the monitor's.
for (const { connections, negotiations, groups, timers } of [before, after]) {
  assert.deepEqual(
    { connections, negotiations, groups, timers },
    { connections: 1, negotiations: 0, groups: 0, timers: 1 },
  );
}
assert.ok(after.heapBytes - before.heapBytes < HEAP_SLACK_BYTES, "The heap did not return to its baseline.");
console.log(`Back at the baseline after ${cycles} cycles.`);
process.exit();
