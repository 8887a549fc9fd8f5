import { once } from "node:events";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { Inbox } from "./inbox.js";

export const RS = "\x1e";
export const HANDSHAKE = `{"protocol":"json","version":1}${RS}`;
export const record = (message) => JSON.stringify(message) + RS;
export const call = (invocationId, target, ...args) => ({ type: 1, invocationId, target, arguments: args });
export const bearer = (token) => ({ Authorization: `Bearer ${token}` });

export async function negotiate(url, query = "negotiateVersion=1", headers = {}) {
  return (await fetch(`${url}/negotiate?${query}`, { method: "POST", headers })).json();
}

/** A bare WebSocket. Rejects with the status if the upgrade is refused. */
export async function openSocket(url, options, subprotocols = []) {
  const socket = new WebSocket(url.replace(/^http/, "ws"), subprotocols, options);
  const frames = new Inbox();
  const messages = new Inbox();
  socket.on("message", (data, isBinary) => {
    frames.push(isBinary ? data : data.toString());
    if (isBinary || !data.includes(RS)) return;
    for (const text of data.toString().split(RS).slice(0, -1)) messages.push(JSON.parse(text));
  });
  const closed = new Promise((resolve) => socket.on("close", (code, reason) => resolve({ code, reason: `${reason}` })));
  await once(socket, "open");
  socket.on("error", () => {});
  onTestFinished(() => {
    socket.resume();
    socket.close();
  });
  return { socket, frames, messages, closed, send: (...all) => socket.send(all.map(record).join("")) };
}

/** A bare WebSocket that has shaken hands. */
export async function openHub(url, options) {
  const peer = await openSocket(url, options);
  peer.socket.send(HANDSHAKE);
  await Promise.all([peer.frames.next(), peer.messages.next()]);
  return peer;
}

/** A long-polling connection after its first poll, driven by hand. */
export async function openPolling(url, headers = {}) {
  const { connectionToken, connectionId } = await negotiate(url, undefined, headers);
  const address = `${url}?id=${connectionToken}`;
  const request = (method, init) => fetch(address, { method, headers, ...init });
  onTestFinished(() => request("DELETE").catch(() => {}));
  const first = await request("GET");
  return {
    address,
    connectionId,
    connectionToken,
    first,
    request,
    poll: (init) => request("GET", init),
    post: (body) => request("POST", { body }),
    async shakeHands() {
      await this.post(HANDSHAKE);
      await (await this.poll()).text();
      return this;
    },
  };
}
