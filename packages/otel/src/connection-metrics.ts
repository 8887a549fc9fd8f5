import type { CloseReason, Connection, ConnectionObserver, TransportName } from "@hubwire/transports";
import type { Attributes, Meter, MeterProvider } from "@opentelemetry/api";
import { hubTag } from "./tags.ts";
import { tallyOf } from "./tally.ts";

const DURATION_BUCKETS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 30, 60, 120, 300];

const TRANSPORT_TAGS: Record<TransportName, string> = {
  WebSockets: "web_sockets",
  ServerSentEvents: "server_sent_events",
  LongPolling: "long_polling",
  ForeverFrame: "forever_frame",
  Stream: "stream",
};

function statusOf({ code }: CloseReason): string {
  return code === "shutdown" ? "app_shutdown" : code === "abandoned" ? "timeout" : "normal_closure";
}

export function connectionMetrics(provider: MeterProvider, own: Meter): ConnectionObserver {
  const original = provider.getMeter("Microsoft.AspNetCore.Http.Connections");
  const active = original.createUpDownCounter("signalr.server.active_connections", { unit: "{connection}" });
  const duration = original.createHistogram("signalr.server.connection.duration", {
    unit: "s",
    advice: { explicitBucketBoundaries: DURATION_BUCKETS },
  });
  const messagesSent = tallyOf(own, "hubwire.messages.sent", "{message}");
  const bytesSent = tallyOf(own, "hubwire.bytes.sent", "By");
  const bytesReceived = tallyOf(own, "hubwire.bytes.received", "By");
  const slowCloses = own.createCounter("hubwire.slow_client.closes", { unit: "{connection}" });
  // A classic connection may change its transport, but is counted under the first.
  const openings = new WeakMap<Connection, { start: number; tags: Attributes }>();

  return {
    opened(connection) {
      const tags = { "signalr.transport": TRANSPORT_TAGS[connection.transportName] };
      openings.set(connection, { start: performance.now(), tags });
      active.add(1, tags);
    },
    closed(hub, connection, reason) {
      const opening = openings.get(connection);
      if (!opening) return;
      const { start, tags } = opening;
      active.add(-1, tags);
      duration.record((performance.now() - start) / 1000, { ...tags, "signalr.connection.status": statusOf(reason) });
      if (reason.code === "slowClient") slowCloses.add(1, { ...hubTag(hub), ...tags });
    },
    sent(hub, messages, bytes) {
      messagesSent(hub, messages);
      bytesSent(hub, bytes);
    },
    received: bytesReceived,
  };
}
