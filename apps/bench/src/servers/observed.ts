// What a production server adds: a logger at `info`, metrics, traces of one call in a hundred, and the inspector.
import type { RequestListener } from "node:http";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import {
  BatchSpanProcessor,
  NodeTracerProvider,
  type SpanExporter,
  TraceIdRatioBasedSampler,
} from "@opentelemetry/sdk-trace-node";
import type { HubServer, Logger } from "hubwire";
import { inspector } from "hubwire/inspector";
import { instrument } from "hubwire/otel";
import { pino } from "pino";

/** Without a reader, the SDK would record nothing. */
class UnreadMetrics extends MetricReader {
  protected async onForceFlush(): Promise<void> {}
  protected async onShutdown(): Promise<void> {}
}

const NOWHERE: SpanExporter = { export: (_spans, onDone) => onDone({ code: 0 }), async shutdown() {} };

export const logger: Logger = pino({ level: "info" }, process.stderr);

export function observe(hubs: HubServer): RequestListener {
  new NodeTracerProvider({
    sampler: new TraceIdRatioBasedSampler(0.01),
    spanProcessors: [new BatchSpanProcessor(NOWHERE)],
  }).register();
  instrument(hubs, { meterProvider: new MeterProvider({ readers: [new UnreadMetrics()] }) });
  const inspect = inspector(hubs, { authorize: () => false });
  return (req, res) => hubs.handler(req, res, () => inspect(req, res));
}
