import { describe, expect, test } from "vitest";
import { connect } from "../support/clients.js";
import { freePort } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { serveSample } from "../support/run-sample.js";
import { lacks } from "../support/tools.js";

describe.skipIf(lacks("redis-server"))("the recipes for operating", () => {
  test("a node is ready from when it has reached Redis until it drains, whatever Redis does", async () => {
    const port = await freePort();
    const env = { REDIS_URL: `redis://127.0.0.1:${port}` };
    const after = `process.stdin.on("data", () => hubs.close());`;
    const node = await serveSample("docs/guide/production.md", { env, after });
    const ready = async () => (await fetch(`${node.origin}/ready`)).status;
    const status = async () => (await fetch(`${node.origin}/status`)).json();
    expect(await ready()).toBe(503);
    const redis = await startRedis({ port });
    await expect.poll(ready).toBe(200);
    expect(await status()).toMatchObject({ backplane: "up", store: "up", draining: false });
    await redis.stop();
    await expect.poll(status).toMatchObject({ backplane: "down", store: "down" });
    expect(await ready()).toBe(200);
    node.stdin.write("close");
    await expect.poll(ready).toBe(503);
  });

  test("Prometheus can scrape calls, errors and the backplane's state", async () => {
    const [redis, port] = [await startRedis(), await freePort()];
    const node = await serveSample("docs/reference/operating.md", {
      name: "metrics.js",
      addresses: { 9464: port, "HubServer()": `HubServer({ backplane: redisBackplane({ url: "${redis.url}" }) })` },
      before: `import { redisBackplane } from "hubwire/redis";`,
      after: "await serveTestHub(hubs, port);",
    });
    const client = await connect(`${node.origin}/hub`);
    await client.invoke("add", 1, 2);
    await expect(client.invoke("fail")).rejects.toThrow();
    const scrape = async () => {
      const text = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
      return text.replace(/,?otel_scope_\w+="[^"]*"/g, "").split("\n");
    };
    const tags = (method) => `hubwire_hub="TestHub",hubwire_method="${method}",hubwire_call_kind="call"`;
    await expect
      .poll(scrape)
      .toEqual(
        expect.arrayContaining([
          'signalr_server_active_connections{signalr_transport="web_sockets"} 1',
          `hubwire_call_duration_count{${tags("add")}} 1`,
          `hubwire_call_errors_total{${tags("fail")},error_type="HubError"} 1`,
          "hubwire_backplane_gaps_total{} 0",
          "hubwire_backplane_up{} 1",
        ]),
      );
    await redis.stop();
    await expect.poll(scrape).toContain("hubwire_backplane_up{} 0");
  });
});
