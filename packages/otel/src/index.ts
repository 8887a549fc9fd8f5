import { coreOf, type HubServer } from "@hubwire/server";
import { type MeterProvider, metrics, type TracerProvider, trace } from "@opentelemetry/api";
import { connectionMetrics } from "./metrics.ts";
import { operationSpans } from "./spans.ts";

/** Where the telemetry goes. */
export interface InstrumentOptions {
  /** Default: the global one, so start your SDK first. */
  meterProvider?: MeterProvider;
  /** Default: the global one. */
  tracerProvider?: TracerProvider;
}

/** Reports a server's connections, traffic and calls to OpenTelemetry, under the names that ASP.NET Core uses. */
export function instrument(hubs: HubServer, options: InstrumentOptions = {}): void {
  coreOf(hubs).observer = {
    ...connectionMetrics(options.meterProvider ?? metrics.getMeterProvider()),
    trace: operationSpans(options.tracerProvider ?? trace.getTracerProvider()),
  };
}
