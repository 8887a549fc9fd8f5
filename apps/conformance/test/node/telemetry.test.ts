import { context, propagation, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { instrument } from "hubwire/otel";
import { expect, onTestFinished, test, vi } from "vitest";
import { collect, TRANSPORTS } from "../support/clients.js";
import { serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { call, HANDSHAKE, openHub, openPolling, record } from "../support/wire.js";

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
  async points(name) {
    const { scopeMetrics } = (await this.collect()).resourceMetrics;
    const metric = scopeMetrics.flatMap(({ metrics }) => metrics).find(({ descriptor }) => descriptor.name === name);
    return Object.fromEntries(
      metric.dataPoints.map(({ attributes, value }) => [Object.values(attributes).join(" "), value.count ?? value]),
    );
  }
}

test("metrics count connections, traffic and slow clients", async () => {
  const reader = new Reader();
  const app = await serve(TestHub, { maxSendBufferBytes: 1000 });
  instrument(app.hubs, { meterProvider: new MeterProvider({ readers: [reader] }) });
  const peer = await openHub(app.url);
  peer.send(call("1", "nothing"));
  const answer = await peer.frames.next();
  expect(await reader.points("hubwire.messages.received")).toEqual({ "": 1 });
  expect(await reader.points("hubwire.bytes.received")).toEqual({
    "": HANDSHAKE.length + record(call("1", "nothing")).length,
  });
  expect(await reader.points("hubwire.messages.sent")).toEqual({ "": 2 });
  expect(await reader.points("hubwire.bytes.sent")).toEqual({ "": 3 + answer.length });

  const slow = await (await openPolling(app.url)).shakeHands();
  await app.connect(TRANSPORTS[1]);
  for (const _ of [1, 2]) app.hub.clients.client(slow.connectionId).send("message", "x".repeat(10_000));
  expect(await reader.points("signalr.server.active_connections")).toEqual({
    web_sockets: 1,
    server_sent_events: 1,
    long_polling: 0,
  });
  expect(await reader.points("hubwire.slow_client.closes")).toEqual({ long_polling: 1 });
  await app.hubs.close();
  expect(await reader.points("signalr.server.connection.duration")).toEqual({
    "long_polling normal_closure": 1,
    "server_sent_events app_shutdown": 1,
    "web_sockets app_shutdown": 1,
  });
});

test("spans cover hooks, calls and whole streams, under the caller's trace", async () => {
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  onTestFinished(() => [trace, context, propagation].map((api) => api.disable()));
  class Traced extends TestHub {
    async *count() {
      yield 1;
      yield trace.getActiveSpan().name;
    }
  }
  const app = await serve(Traced);
  instrument(app.hubs);
  const client = await app.connect();
  expect(await collect(client.stream("count", 2))).toEqual([1, "TestHub/count"]);
  await expect(client.invoke("add", "refused before it runs")).rejects.toThrow();
  const peer = await openHub(app.url);
  const traceId = "4bf92f3577b34da6a3ce929d0e0e4736";
  peer.send({ ...call("1", "fail"), headers: { traceparent: `00-${traceId}-00f067aa0ba902b7-01` } });
  await peer.messages.next();
  await app.hubs.close();

  const spans = exporter.getFinishedSpans();
  const hooks = ["OnConnectedAsync", "count", "OnConnectedAsync", "fail", "OnDisconnectedAsync", "OnDisconnectedAsync"];
  expect(spans.map(({ name }) => name)).toEqual(hooks.map((name) => `TestHub/${name}`));
  expect(spans[3].spanContext().traceId).toBe(traceId);
  expect(spans[3]).toMatchObject({
    kind: SpanKind.SERVER,
    status: { code: SpanStatusCode.ERROR },
    instrumentationScope: { name: "Microsoft.AspNetCore.SignalR.Server" },
    attributes: { "rpc.system": "signalr", "rpc.service": "TestHub", "rpc.method": "fail", "error.type": "HubError" },
  });
});

test("the default logger keeps a client's text from posing as a log line", async () => {
  const written = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => written.mockRestore());
  const hostile = {
    toJSON() {
      throw new Error("no\r\nhubwire: forged \x1b[2J");
    },
  };
  const app = await serve(TestHub, { logger: undefined });
  await app.connect();
  await expect(app.hub.clients.all.send("message", hostile)).rejects.toThrow();
  const lines = written.mock.calls.at(-1)[0].split("\n");
  expect(lines.filter((line) => !line.startsWith("  "))).toEqual(['hubwire: send failed. {"hub":"TestHub"}']);
  expect(lines.join("")).not.toMatch(/\p{Cc}/u);
});
