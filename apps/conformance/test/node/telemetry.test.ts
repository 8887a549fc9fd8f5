import { setTimeout as delay } from "node:timers/promises";
import { Subject } from "@microsoft/signalr";
import { context, propagation, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { createDenyListAttributesProcessor, MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { Hub, method, stream } from "hubwire";
import { instrument } from "hubwire/otel";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { collect, TRANSPORTS, watch } from "../support/clients.js";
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
      (metric?.dataPoints ?? []).map(({ attributes, value }) => [
        Object.values(attributes).join(" "),
        value.count ?? value,
      ]),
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
  expect(await reader.points("hubwire.messages.received")).toEqual({ TestHub: 1 });
  expect(await reader.points("hubwire.bytes.received")).toEqual({
    TestHub: HANDSHAKE.length + record(call("1", "nothing")).length,
  });
  expect(await reader.points("hubwire.messages.sent")).toEqual({ TestHub: 2 });
  expect(await reader.points("hubwire.bytes.sent")).toEqual({ TestHub: 3 + answer.length });

  const slow = await (await openPolling(app.url)).shakeHands();
  await app.connect(TRANSPORTS[1]);
  for (const _ of [1, 2]) app.hub.clients.client(slow.connectionId).send("message", "x".repeat(10_000));
  expect(await reader.points("signalr.server.active_connections")).toEqual({
    web_sockets: 1,
    server_sent_events: 1,
    long_polling: 0,
  });
  expect(await reader.points("hubwire.slow_client.closes")).toEqual({ "TestHub long_polling": 1 });
  await app.hubs.close();
  expect(await reader.points("signalr.server.connection.duration")).toEqual({
    "long_polling normal_closure": 1,
    "server_sent_events app_shutdown": 1,
    "web_sockets app_shutdown": 1,
  });
});

test("two servers that report to one meter add up their traffic", async () => {
  const reader = new Reader();
  const meterProvider = new MeterProvider({ readers: [reader] });
  for (const calls of [1, 3]) {
    const app = await serve();
    instrument(app.hubs, { meterProvider });
    const peer = await openHub(app.url);
    for (let id = 1; id <= calls; id++) {
      peer.send(call(`${id}`, "nothing"));
      await peer.frames.next();
    }
  }
  expect(await reader.points("hubwire.messages.received")).toEqual({ TestHub: 4 });
});

test("a view that drops the hub's tag gives the sum of all hubs, and no metric is made up", async () => {
  const [reader, app] = [new Reader(), await serve()];
  const views = [{ instrumentName: "*", attributesProcessors: [createDenyListAttributesProcessor(["hubwire.hub"])] }];
  instrument(app.hubs, { meterProvider: new MeterProvider({ readers: [reader], views }) });
  app.hubs.map("/other", TestHub, { name: "Other" });
  for (const url of [app.url, `${app.origin}/other`]) {
    const peer = await openHub(url);
    peer.send(call("1", "nothing"));
    await peer.frames.next();
  }
  expect(await reader.points("hubwire.messages.received")).toEqual({ "": 2 });
  expect(JSON.stringify((await reader.collect()).resourceMetrics.scopeMetrics)).not.toContain("flush");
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

test("metrics time each method, and count its errors apart from refusals, whose names a client makes up", async () => {
  const reader = new Reader();
  const app = await serve();
  instrument(app.hubs, { meterProvider: new MeterProvider({ readers: [reader] }) });
  const client = await app.connect();
  await Promise.all([client.invoke("add", 1, 2), client.invoke("add", 3, 4), collect(client.stream("count", 2))]);
  for (const [name, ...args] of [["fail"], ["add", "one", 2], ["madeUp"]]) {
    await expect(client.invoke(name, ...args)).rejects.toThrow();
  }
  expect(await reader.points("hubwire.call.duration")).toEqual({
    "TestHub onConnected hook": 1,
    "TestHub add call": 2,
    "TestHub count stream": 1,
    "TestHub fail call": 1,
  });
  expect(await reader.points("hubwire.call.errors")).toEqual({ "TestHub fail call HubError": 1 });
  expect(await reader.points("hubwire.call.refusals")).toEqual({ TestHub: 2 });
  expect(await reader.points("hubwire.backplane.up")).toEqual({});
});

test.each(["cancels", "leaves"])("a stream whose client %s is no error, unless its clean-up fails", async (how) => {
  class Waiting extends Hub {
    static methods = { sleep: method(), read: method(stream(z.int())), botch: method() };
    async *sleep() {
      yield 1;
      await delay(600_000, undefined, { signal: this.context.signal });
    }
    async *read(numbers) {
      yield 1;
      yield* numbers;
    }
    async *botch() {
      yield 1;
      await delay(600_000, undefined, { signal: this.context.signal }).catch(() => JSON.parse("{"));
    }
  }
  const [reader, exporter] = [new Reader(), new InMemorySpanExporter()];
  const app = await serve(Waiting);
  instrument(app.hubs, {
    meterProvider: new MeterProvider({ readers: [reader] }),
    tracerProvider: new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
  });
  const client = await app.connect();
  const streams = [client.stream("sleep"), client.stream("read", new Subject()), client.stream("botch")].map(watch);
  for (const each of streams) await each.next();
  if (how === "cancels") for (const each of streams) each.cancel();
  else await client.stop();
  const statuses = () => Object.fromEntries(exporter.getFinishedSpans().map(({ name, status }) => [name, status.code]));
  const { UNSET, ERROR } = SpanStatusCode;
  await expect.poll(statuses).toMatchObject({ "TestHub/sleep": UNSET, "TestHub/read": UNSET, "TestHub/botch": ERROR });
  expect(await reader.points("hubwire.call.errors")).toEqual({ "TestHub botch stream SyntaxError": 1 });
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
