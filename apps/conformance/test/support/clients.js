import * as signalR from "@microsoft/signalr";
import { MessagePackHubProtocol } from "@microsoft/signalr-protocol-msgpack";
import { onTestFinished } from "vitest";
import { Inbox } from "./inbox.js";

const pair = (transport, protocol) => ({ transport, protocol, name: `${transport} ${protocol}` });

export const TRANSPORTS = ["WebSockets", "ServerSentEvents", "LongPolling"].map((name) => pair(name, "json"));
export const PAIRS = [...TRANSPORTS, pair("WebSockets", "messagepack"), pair("LongPolling", "messagepack")];

/** Microsoft's client, not yet started, with an inbox for `message` and a promise of its close. */
export function buildClient(url, options = {}) {
  const { transport = "WebSockets", protocol, token, query, library = signalR, configure, http } = options;
  const builder = new library.HubConnectionBuilder()
    .withUrl(query ? `${url}?${new URLSearchParams(query)}` : url, {
      transport: library.HttpTransportType[transport],
      accessTokenFactory: typeof token === "string" ? () => token : token,
      ...http,
    })
    .configureLogging(library.LogLevel.None);
  if (protocol === "messagepack") builder.withHubProtocol(new MessagePackHubProtocol());
  configure?.(builder);
  const client = builder.build();
  client.inbox = new Inbox();
  client.on("message", (value) => client.inbox.push(value));
  client.closed = new Promise((resolve) => client.onclose(resolve));
  onTestFinished(() => client.stop());
  return client;
}

export async function connect(url, options) {
  const client = buildClient(url, options);
  await client.start();
  return client;
}

export function collect(stream) {
  const items = [];
  return new Promise((resolve, reject) => {
    stream.subscribe({ next: (item) => items.push(item), complete: () => resolve(items), error: reject });
  });
}

export function watch(stream) {
  const inbox = new Inbox();
  const subscription = stream.subscribe({
    next: inbox.push,
    complete: () => inbox.push("complete"),
    error: inbox.push,
  });
  return Object.assign(inbox, { cancel: () => subscription.dispose() });
}

/** Sends the items and ends the upload. */
export function upload(client, subject, items) {
  // The client leaves the failure of an upload's POST unhandled, so none may be under way when it stops.
  onTestFinished(async () => {
    for (const _ of [...items, "the end"]) await client.send("nothing");
  });
  for (const item of items) subject.next(item);
  subject.complete();
}
