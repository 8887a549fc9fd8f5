// What the tests of the hooks need in the page, and a component that the server renders too.
import { useConnection, useFeed } from "hubwire/react";
import { createElement } from "react";

export { HubConnectionBuilder } from "@microsoft/signalr";
export { stayConnected } from "hubwire/client";
export * from "hubwire/react";
export { createElement, StrictMode } from "react";
export { flushSync } from "react-dom";
export { createRoot, hydrateRoot } from "react-dom/client";

export function Topic({ connection, topic, maxItems }) {
  const { state } = useConnection(connection);
  const { items, isLive, outcome } = useFeed(connection, "answer", [topic], { maxItems });
  const text = `${state} ${topic} [${items}] ${outcome ?? (isLive ? "live" : "behind")}`;
  globalThis.rendered?.push(text);
  return createElement("p", null, text);
}
