import { coreOf, type HubServer } from "@hubwire/server";
import { type MeterProvider, metrics, type TracerProvider, trace } from "@opentelemetry/api";
import { backplaneMetrics } from "./backplane-metrics.ts";
import { callTelemetry } from "./calls.ts";
import { connectionMetrics } from "./connection-metrics.ts";

/** Where the telemetry goes. */
export interface InstrumentOptions {
  /** Default: the global one, so start your SDK first. */
  meterProvider?: MeterProvider;
  /** Default: the global one. */
  tracerProvider?: TracerProvider;
}

/** Reports a server's connections, traffic and calls to OpenTelemetry, under the names that ASP.NET Core uses. */
export function instrument(hubs: HubServer, options: InstrumentOptions = {}): void {
  const meters = options.meterProvider ?? metrics.getMeterProvider();
  const own = meters.getMeter("hubwire");
  coreOf(hubs).observer = {
    ...connectionMetrics(meters, own),
    ...callTelemetry(options.tracerProvider ?? trace.getTracerProvider(), own),
    ...backplaneMetrics(hubs, own),
  };
}
