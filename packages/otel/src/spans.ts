import type { Telemetry } from "@hubwire/hub-runtime";
import {
  type Context,
  context,
  propagation,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  type TracerProvider,
  trace,
} from "@opentelemetry/api";

const HOOK_NAMES: Record<string, string> = {
  onConnected: "OnConnectedAsync",
  onAuthenticationRefreshed: "OnAuthenticationRefreshedAsync",
  onDisconnected: "OnDisconnectedAsync",
};

export function operationSpans(provider: TracerProvider): Telemetry["trace"] {
  const tracer = provider.getTracer("Microsoft.AspNetCore.SignalR.Server");

  // Not async itself, since a suspended function would keep the message for as long as a stream is open.
  return ({ hub, method, call }, run) => {
    const name = call ? method : HOOK_NAMES[method];
    const attributes = { "rpc.system": "signalr", "rpc.service": hub, "rpc.method": name };
    // A connection outlives the request that opened it, so the parent comes from the message alone.
    const parent = propagation.extract(ROOT_CONTEXT, call?.headers ?? {});
    const span = tracer.startSpan(
      `${hub}/${name}`,
      { kind: call ? SpanKind.SERVER : SpanKind.INTERNAL, attributes },
      parent,
    );
    return runInSpan(span, parent, run);
  };
}

async function runInSpan(span: Span, parent: Context, run: () => unknown): Promise<unknown> {
  try {
    return await context.with(trace.setSpan(parent, span), run);
  } catch (error) {
    span.setAttribute("error.type", error instanceof Error ? error.name : "_OTHER");
    span.setStatus({ code: SpanStatusCode.ERROR });
    throw error;
  } finally {
    span.end();
  }
}
