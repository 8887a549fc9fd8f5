// A bare Node server: ws reads, and hand-framed bytes go to `socket.write`. No checks, limits or features.
import { once } from "node:events";
import type { Duplex } from "node:stream";
import { WebSocketServer } from "ws";
import { frame } from "../load/frames.ts";
import { announce, createWebServer, KEEP_ALIVE_MS, PING } from "./serve.ts";

const RS = "\x1e";
const STREAM_FRAME_BYTES = 32_000;
const sockets = new Set<Duplex>();
const members = new Map<string, Set<Duplex>>();
const webSockets = new WebSocketServer({ noServer: true, clientTracking: false });

function fire(first: number, groups: number, burst: number, note: unknown): void {
  for (let group = first; group < first + groups; group++) {
    let text = "";
    for (let n = 0; n < burst; n++) text += JSON.stringify({ type: 1, target: "note", arguments: [note] }) + RS;
    const bytes = frame(text, false);
    for (const socket of members.get(`g${group}`) ?? []) socket.write(bytes);
  }
}

function join(socket: Duplex, groups: string[]): void {
  for (const group of groups) members.set(group, (members.get(group) ?? new Set()).add(socket));
  socket.on("close", () => {
    for (const group of groups) members.get(group)?.delete(socket);
  });
}

async function* items(count: number, note: unknown): AsyncGenerator<unknown> {
  for (let n = 0; n < count; n++) yield note;
}

async function stream(socket: Duplex, invocationId: string, source: AsyncIterable<unknown>): Promise<void> {
  let text = "";
  for await (const item of source) {
    text += `{"type":2,"invocationId":"${invocationId}","item":${JSON.stringify(item)}}${RS}`;
    if (text.length < STREAM_FRAME_BYTES) continue;
    const hasRoom = socket.write(frame(text, false));
    text = "";
    if (!hasRoom && socket.writableLength > 0) await once(socket, "drain");
  }
  socket.write(frame(text + JSON.stringify({ type: 3, invocationId }) + RS, false));
}

function answer(socket: Duplex, record: string): string {
  const { protocol, invocationId, target, arguments: args } = JSON.parse(record);
  if (protocol) return `{}${RS}`;
  if (target === "fire") fire(args[0], args[1], args[2], args[3]);
  if (target === "join") join(socket, args[0]);
  if (target === "items") stream(socket, invocationId, items(args[0], args[1]));
  if (target === "items" || !invocationId) return "";
  return JSON.stringify({ type: 3, invocationId, result: target === "echo" ? args[0] : null }) + RS;
}

function forget(this: Duplex): void {
  sockets.delete(this);
}

const ping = frame(PING, false);
setInterval(() => {
  for (const socket of sockets) socket.write(ping);
}, KEEP_ALIVE_MS);

const server = createWebServer().on("upgrade", (req, socket, head) => {
  webSockets.handleUpgrade(req, socket, head, (webSocket) => {
    sockets.add(socket);
    socket.on("close", forget);
    webSocket.on("message", (data) => {
      let text = "";
      for (const record of data.toString().split(RS)) if (record) text += answer(socket, record);
      if (text) socket.write(frame(text, false));
    });
  });
});
announce(server);
