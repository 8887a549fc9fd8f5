import type { HubHandle, HubServer } from "hubwire";
import { type LiveClient, Topic } from "./hubs/live-hub.ts";

const MADE_UP: Record<Topic, (n: number) => string> = {
  builds: (n) => `Build ${n} passed`,
  orders: (n) => `Order ${n} shipped`,
  alerts: (n) => `Queue depth is ${n}`,
};

/** Pushes from outside any hub, as a queue consumer or a scheduled job would. Returns a function that stops it. */
export function startBackground(hubs: HubServer, live: HubHandle<LiveClient>, nodeName: string): () => void {
  let turn = 0;
  const timer = setInterval(() => {
    const topic = Topic.options[turn++ % Topic.options.length] as Topic;
    live.clients.group(topic).send("news", topic, MADE_UP[topic](100 + Math.floor(Math.random() * 900)), new Date());
    live.clients.all.send("load", nodeName, hubs.stats().connections);
  }, 700);
  return () => clearInterval(timer);
}
