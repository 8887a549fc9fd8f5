import type { Operation, Telemetry } from "@hubwire/hub-runtime";
import { isThenable } from "@hubwire/support";
import {
  type Attributes,
  type Context,
  context,
  type Meter,
  propagation,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  type TracerProvider,
  trace,
} from "@opentelemetry/api";
import { hubTag } from "./tags.ts";
import { tallyOf } from "./tally.ts";

const DURATION_BUCKETS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 60];

const HOOK_NAMES: Record<string, string> = {
  onConnected: "OnConnectedAsync",
  onAuthenticationRefreshed: "OnAuthenticationRefreshedAsync",
  onDisconnected: "OnDisconnectedAsync",
};

type CallTelemetry = Pick<Telemetry, "messageReceived" | "callRefused" | "trace">;

/** The spans and metrics of calls and hooks. */
export function callTelemetry(provider: TracerProvider, meter: Meter): CallTelemetry {
  const tracer = provider.getTracer("Microsoft.AspNetCore.SignalR.Server");
  const messages = tallyOf(meter, "hubwire.messages.received", "{message}");
  const refusals = meter.createCounter("hubwire.call.refusals", { unit: "{call}" });
  const errors = meter.createCounter("hubwire.call.errors", { unit: "{call}" });
  const duration = meter.createHistogram("hubwire.call.duration", {
    unit: "s",
    advice: { explicitBucketBoundaries: DURATION_BUCKETS },
  });

  /** A method that returns at once costs no promise. */
  function measure(span: Span, parent: Context, tags: Attributes, scope: Operation["scope"], run: () => unknown) {
    const start = performance.now();
    const end = (result?: unknown): unknown => {
      duration.record((performance.now() - start) / 1000, tags);
      span.end();
      return result;
    };
    const fail = (error: unknown): never => {
      if (!scope.isCancellation(error)) {
        const failure = { "error.type": error instanceof Error ? error.name : "_OTHER" };
        span.setAttributes(failure).setStatus({ code: SpanStatusCode.ERROR });
        errors.add(1, { ...tags, ...failure });
      }
      end();
      throw error;
    };
    let result: unknown;
    try {
      result = context.with(trace.setSpan(parent, span), run);
    } catch (error) {
      fail(error);
    }
    return isThenable(result) ? Promise.resolve(result).then(end, fail) : end(result);
  }

  return {
    messageReceived: (hub) => messages(hub, 1),
    callRefused: (hub) => refusals.add(1, hubTag(hub)),
    // No closure here may hold the message, which would then last as long as a stream is open.
    trace({ hub, method, call, kind, scope }, run) {
      const name = call ? method : HOOK_NAMES[method];
      const attributes = { "rpc.system": "signalr", "rpc.service": hub, "rpc.method": name };
      // A connection outlives the request that opened it, so the parent comes from the message alone.
      const parent = propagation.extract(ROOT_CONTEXT, call?.headers ?? {});
      const options = { kind: call ? SpanKind.SERVER : SpanKind.INTERNAL, attributes };
      const tags = { "hubwire.hub": hub, "hubwire.method": method, "hubwire.call.kind": kind };
      return measure(tracer.startSpan(`${hub}/${name}`, options, parent), parent, tags, scope, run);
    },
  };
}
