import * as signalR from "@microsoft/signalr";
import { MessagePackHubProtocol } from "@microsoft/signalr-protocol-msgpack";
import { stayConnected } from "hubwire/client";
import { onTestFinished } from "vitest";
import { Inbox } from "./inbox.js";

/** A `stayConnected` client, not yet started. Its `events` are the callbacks that it has made, in order. */
export function buildPatient(
  url,
  { protocol, transport, serverTimeoutMs = 30_000, library, configure, ...options } = {},
) {
  const { HttpTransportType, HubConnectionBuilder, LogLevel } = library ?? signalR;
  const events = new Inbox();
  const builder = stayConnected(new HubConnectionBuilder(), url, {
    transport: HttpTransportType[transport],
    onOffline: () => events.push("offline"),
    onOnline: ({ resumed }) => events.push(resumed ? "resumed" : "online anew"),
    ...options,
  });
  if (protocol === "messagepack") builder.withHubProtocol(new MessagePackHubProtocol());
  builder.configureLogging(LogLevel.None).withServerTimeout(serverTimeoutMs);
  configure?.(builder);
  const client = builder.withKeepAliveInterval(200).build();
  Object.assign(client, { events, inbox: new Inbox(), reconnecting: new Inbox(), reconnected: new Inbox() });
  client.on("message", (value) => client.inbox.push(value));
  client.onreconnecting(client.reconnecting.push);
  client.onreconnected(client.reconnected.push);
  onTestFinished(() => client.stop());
  return client;
}

export async function connectPatiently(url, options) {
  const client = buildPatient(url, options);
  await client.start();
  return client;
}
