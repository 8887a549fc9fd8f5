import { openChat } from "./chat.ts";
import { byId, on, showError } from "./dom.ts";
import { liveLink } from "./live.ts";
import { setOffline } from "./network.ts";
import "./streams.ts";

const transport = byId<HTMLSelectElement>("transport");
const protocol = byId<HTMLSelectElement>("protocol");

function connect(): Promise<unknown> {
  // Server-sent events carry text only.
  const isTextOnly = transport.value === "ServerSentEvents";
  if (isTextOnly) protocol.value = "json";
  protocol.disabled = isTextOnly;
  return Promise.all([liveLink.open(), openChat()]);
}

async function offerInspector(): Promise<void> {
  const mayInspect = await (await fetch("may-inspect")).json();
  if (mayInspect) byId("inspector").hidden = false;
  else byId("inspector").remove();
}

on("offline", "change", () => setOffline(byId<HTMLInputElement>("offline").checked));
on("transport", "change", connect);
on("protocol", "change", connect);
connect().catch(showError);
offerInspector().catch(showError);
