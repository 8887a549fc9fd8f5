import { type TypedConnection, typed } from "hubwire/client";
import type { ChatHub, ChatMessage, Room } from "../hubs/chat-hub.ts";
import { addLine, byId, element, on, postJson, showError } from "./dom.ts";
import { History } from "./history.ts";
import { Link } from "./link.ts";

const room = byId<HTMLSelectElement>("room");
const recipient = byId<HTMLSelectElement>("recipient");
const text = byId<HTMLInputElement>("text");
let name = sessionStorage.getItem("name");
let history = new History(room.value as Room, render);

const link = new Link("/chat", {
  token: async () => (await (await postJson("/sign-in", { name })).json()).token,
  prepare() {
    history.followOn(hub());
    hub().on("whisper", (message) => addLine(byId("messages"), render(message)));
    hub().on("online", (inRoom, names) => inRoom === room.value && showOnline(names));
  },
  onReady: enterRoom,
  onState(state) {
    byId<HTMLButtonElement>("send").disabled = state !== "Connected";
  },
});

function hub(): TypedConnection<typeof ChatHub> {
  return typed<typeof ChatHub>(link.connection);
}

function enterRoom(): Promise<unknown> {
  return hub().invoke("enter", room.value as Room);
}

function render({ from, to, text }: ChatMessage): HTMLElement {
  const sender = element("b", "", to ? `${from} → ${to}` : from);
  return element("li", `${from === name ? "own" : ""} ${to ? "direct" : ""}`, sender, element("span", "", text));
}

function showOnline(names: string[]): void {
  byId("online").replaceChildren(...names.map((online) => element("li", "", online)));
  // Keep the selected recipient in the list, or a private message could go to the whole room.
  const chosen = recipient.value;
  const others = [...new Set([...names, chosen])].filter((other) => other && other !== name);
  recipient.replaceChildren(new Option("Room", ""), ...others.map((other) => new Option(other, other)));
  recipient.value = chosen;
}

/** Does nothing until somebody has signed in. */
export async function openChat(): Promise<void> {
  if (!name) return;
  byId("sign-in").hidden = true;
  byId("chat").hidden = false;
  await link.open().catch(showError);
}

on("sign-in", "submit", async () => {
  name = byId<HTMLInputElement>("name").value.trim();
  sessionStorage.setItem("name", name);
  await openChat();
  text.focus();
});
on("room", "change", () => {
  history.close();
  history = new History(room.value as Room, render);
  history.followOn(hub());
  return enterRoom();
});
on("older", "click", () => history.showOlder(hub()));
on("compose", "submit", async () => {
  const { value } = text;
  text.value = "";
  await (recipient.value ? hub().invoke("whisper", recipient.value, value) : hub().invoke("say", value));
});
