import { type TypedConnection, typed } from "hubwire/client";
import type { LiveHub, Topic } from "../hubs/live-hub.ts";
import { addLine, byId, element, on } from "./dom.ts";
import { Link } from "./link.ts";

/** A node that has not reported for this long has gone. */
const NODE_SILENCE_MS = 3000;
const topics = [...document.querySelectorAll<HTMLInputElement>("#topics input")];
const loads = new Map<string, { connections: number; at: number }>();

export const liveLink = new Link("/live", {
  prepare() {
    // A Date arrives as a string over JSON, and the types say so.
    live().on("news", (topic, headline, at) => {
      const time = element("time", "", new Date(at).toLocaleTimeString("en-GB"));
      addLine(byId("news"), element("li", "", element("b", topic, topic), headline, time));
    });
    live().on("load", showLoad);
    live().on("confirm", ask);
  },
  async onReady() {
    await Promise.all(topics.filter(({ checked }) => checked).map(follow));
    byId("node").textContent = await live().invoke("node");
  },
  onState(state) {
    Object.assign(byId("state"), { textContent: state, className: state.toLowerCase() });
  },
});

export function live(): TypedConnection<typeof LiveHub, "json" | "messagepack"> {
  return typed(liveLink.connection);
}

function follow({ value, checked }: HTMLInputElement): Promise<unknown> {
  return live().invoke("follow", value as Topic, checked);
}

function showLoad(node: string, connections: number): void {
  loads.set(node, { connections, at: Date.now() });
  for (const [name, { at }] of loads) if (Date.now() - at > NODE_SILENCE_MS) loads.delete(name);
  const rows = [...loads]
    .sort()
    .map(([name, load]) => element("li", "", `${name} `, element("b", "", `${load.connections}`)));
  byId("loads").replaceChildren(...rows);
}

function ask(question: string): Promise<boolean> {
  const dialog = byId<HTMLDialogElement>("dialog");
  byId("question").textContent = question;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true }),
  );
}

for (const topic of topics) on(topic.id, "change", () => follow(topic));
on("ask", "click", async () => {
  byId("answer").textContent = await live().invoke("askMe");
});
