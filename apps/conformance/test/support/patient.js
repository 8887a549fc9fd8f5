import { HttpTransportType, HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import { MessagePackHubProtocol } from "@microsoft/signalr-protocol-msgpack";
import { stayConnected } from "hubwire/client";
import { onTestFinished } from "vitest";
import { Inbox } from "./inbox.js";

/** A started `stayConnected` client. Its `events` are the callbacks that it has made, in order. */
export async function connectPatiently(url, { protocol, transport, serverTimeoutMs = 30_000, ...options } = {}) {
  const events = new Inbox();
  const builder = stayConnected(new HubConnectionBuilder(), url, {
    transport: HttpTransportType[transport],
    onOffline: () => events.push("offline"),
    onOnline: ({ resumed }) => events.push(resumed ? "resumed" : "online anew"),
    ...options,
  });
  if (protocol === "messagepack") builder.withHubProtocol(new MessagePackHubProtocol());
  builder.configureLogging(LogLevel.None).withServerTimeout(serverTimeoutMs);
  const client = builder.withKeepAliveInterval(200).build();
  Object.assign(client, { events, inbox: new Inbox(), reconnecting: new Inbox(), reconnected: new Inbox() });
  client.on("message", (value) => client.inbox.push(value));
  client.onreconnecting(client.reconnecting.push);
  client.onreconnected(client.reconnected.push);
  onTestFinished(() => client.stop());
  await client.start();
  return client;
}
