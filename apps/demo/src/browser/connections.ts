import { HttpTransportType, type HubConnection, HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import { MessagePackHubProtocol } from "@microsoft/signalr-protocol-msgpack";
import { stayConnected, type TypedConnection, typed } from "hubwire/client";
import type { ChatHub } from "../hubs/chat-hub.ts";
import type { LiveHub } from "../hubs/live-hub.ts";
import { SwitchedHttpClient, SwitchedSocket } from "./network.ts";
import { request } from "./requests.ts";

export const TRANSPORTS = {
  None: "Automatic",
  WebSockets: "WebSockets",
  ServerSentEvents: "Server-sent events",
  LongPolling: "Long polling",
};
export const PROTOCOLS = { json: "JSON", messagepack: "MessagePack" };

export type Transport = keyof typeof TRANSPORTS;
export type Protocol = keyof typeof PROTOCOLS;
export type LiveConnection = TypedConnection<typeof LiveHub, Protocol>;
export type ChatConnection = TypedConnection<typeof ChatHub, Protocol>;

/** `useConnection` starts it, and stops it when another has taken its place. */
function build(path: string, transport: Transport, protocol: Protocol, token?: () => Promise<string>): HubConnection {
  const builder = stayConnected(new HubConnectionBuilder(), path, {
    transport: HttpTransportType[transport],
    accessTokenFactory: token,
    retryStart: true,
    // These two are only for the "Go offline" switch.
    WebSocket: SwitchedSocket,
    httpClient: new SwitchedHttpClient(),
  }).configureLogging(LogLevel.Warning);
  if (protocol === "messagepack") builder.withHubProtocol(new MessagePackHubProtocol());
  return builder.build();
}

export function connectLive(transport: Transport, protocol: Protocol): LiveConnection {
  return typed(build("/live", transport, protocol));
}

export function connectChat(transport: Transport, protocol: Protocol, name: string): ChatConnection {
  const token = async () => (await (await request("POST", "/sign-in", { name })).json()).token;
  return typed(build("/chat", transport, protocol, token));
}
