import type { Telemetry } from "@hubwire/hub-runtime";
import type { CloseReason, Connection, TransportName } from "@hubwire/transports";
import type { Attributes, MeterProvider } from "@opentelemetry/api";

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

export function connectionMetrics(provider: MeterProvider): Omit<Telemetry, "trace"> {
  const original = provider.getMeter("Microsoft.AspNetCore.Http.Connections");
  const active = original.createUpDownCounter("signalr.server.active_connections", { unit: "{connection}" });
  const duration = original.createHistogram("signalr.server.connection.duration", {
    unit: "s",
    advice: { explicitBucketBoundaries: DURATION_BUCKETS },
  });
  const own = provider.getMeter("hubwire");
  const messagesSent = own.createCounter("hubwire.messages.sent", { unit: "{message}" });
  const messagesReceived = own.createCounter("hubwire.messages.received", { unit: "{message}" });
  const bytesSent = own.createCounter("hubwire.bytes.sent", { unit: "By" });
  const bytesReceived = own.createCounter("hubwire.bytes.received", { unit: "By" });
  const slowCloses = own.createCounter("hubwire.slow_client.closes", { unit: "{connection}" });
  const repairs = own.createCounter("hubwire.backplane.repairs", { unit: "{break}" });
  const gaps = own.createCounter("hubwire.backplane.gaps", { unit: "{break}" });
  // A classic connection may change its transport, but is counted under the first.
  const openings = new WeakMap<Connection, { start: number; tags: Attributes }>();

  return {
    opened(connection) {
      const tags = { "signalr.transport": TRANSPORT_TAGS[connection.transportName] };
      openings.set(connection, { start: performance.now(), tags });
      active.add(1, tags);
    },
    closed(connection, reason) {
      const opening = openings.get(connection);
      if (!opening) return;
      const { start, tags } = opening;
      active.add(-1, tags);
      duration.record((performance.now() - start) / 1000, { ...tags, "signalr.connection.status": statusOf(reason) });
      if (reason.code === "slowClient") slowCloses.add(1, tags);
    },
    sent(messages, bytes) {
      messagesSent.add(messages);
      bytesSent.add(bytes);
    },
    received: (bytes) => bytesReceived.add(bytes),
    backplaneGap: ({ repaired }) => (repaired ? repairs : gaps).add(1),
    messageReceived: () => messagesReceived.add(1),
  };
}
