// Raw requests and frames, and what came back in a form that two servers can be compared by.
import { once } from "node:events";
import { decodeMulti, encode } from "@msgpack/msgpack";
import { WebSocket } from "ws";
import { Inbox } from "../../support/inbox.js";
import { RS } from "../../support/wire.js";

const HEADERS = ["content-type", "content-encoding", "cache-control", "pragma", "expires"];
/** A server that says nothing for this long is taken to have stalled. */
const SILENCE_MS = 6000;

export const maskIds = (text) =>
  text.replace(/"[\w-]{22}"/g, '"<id>"').replace(/"invocationId":"s\d+"/g, '"invocationId":"<id>"');

export function head(response) {
  const headers = HEADERS.flatMap((name) => (response.headers.has(name) ? [[name, response.headers.get(name)]] : []));
  return { status: response.status, ...Object.fromEntries(headers) };
}

export async function http(url, method = "GET", init = {}) {
  const response = await fetch(url, { method, ...init });
  return { ...head(response), body: maskIds(await response.text()) };
}

export async function negotiated(url, query = "", init = {}) {
  const response = await fetch(`${url}/negotiate?negotiateVersion=1&${query}`, { method: "POST", ...init });
  const { connectionToken, connectionId } = await response.json();
  return { address: `${url}?id=${connectionToken}`, connectionId };
}

/** One MessagePack message behind its length. */
export const packed = (message) => framed(encode(message));
export const framed = (body) => Buffer.of(body.length, ...body);

/** JSON messages as they were written, and MessagePack ones in hex, so that field order and widths count too. */
function split(data, isBinary) {
  if (!isBinary) return maskIds(`${data}`).split(RS).slice(0, -1);
  if (data[0] === 0x7b && data[1] === 0x7d) return ["{} in a binary frame", ...split(data.subarray(3), true)];
  if (data.length === 0) return [];
  const prefix = data[0] < 0x80 ? 1 : 2;
  const end = prefix + (prefix === 1 ? data[0] : (data[0] & 0x7f) + 128 * data[1]);
  const body = data.subarray(prefix, end);
  const [value] = decodeMulti(body);
  const isErrorText = (value[0] === 7 && value[1]) || (value[0] === 3 && value[3] === 1);
  return [
    isErrorText ? JSON.stringify(value) : `${JSON.stringify(value)} ${body.toString("hex")}`,
    ...split(data.subarray(end), true),
  ];
}

export class Socket {
  inbox = new Inbox();

  /** Gives the status instead when the upgrade is refused. */
  static async open(url, { keep = [], ...options } = {}) {
    const peer = new Socket();
    peer.socket = new WebSocket(url.replace("http", "ws"), options);
    // Pings and Acks come by the clock, so they count only where a case asks for them.
    const noise = [6, 8].filter((type) => !keep.includes(type)).map((type) => new RegExp(`^({"type":|\\[)${type}\\b`));
    peer.socket.on("message", (data, isBinary) => {
      for (const text of split(data, isBinary)) if (!noise.some((pattern) => pattern.test(text))) peer.inbox.push(text);
    });
    peer.socket.on("close", (code) => peer.inbox.push(`closed ${code}`));
    return once(peer.socket, "open").then(
      () => peer,
      (error) => Number(error.message.match(/\d+$/)),
    );
  }

  /** Objects go as JSON records; text and bytes go as they are. */
  send(...parts) {
    for (const part of parts)
      this.socket.send(typeof part === "string" || part instanceof Uint8Array ? part : JSON.stringify(part) + RS);
  }

  /** Up to `count` things that happen. A close or a stall ends the list. */
  async hear(count, isLast = () => false) {
    const heard = [];
    while (heard.length < count && !this.hasEnded) {
      const timer = setTimeout(() => this.inbox.push("silence"), SILENCE_MS);
      const event = await this.inbox.next().finally(() => clearTimeout(timer));
      heard.push(event);
      this.hasEnded = /^(closed|silence)/.test(event);
      if (isLast(event)) break;
    }
    return heard;
  }

  /** All else that happens until a last call has been answered, which shows that the connection lives. */
  async finish(isBinary = false) {
    if (!this.hasEnded)
      this.send(
        isBinary
          ? packed([1, {}, "last", "add", [0, 0]])
          : { type: 1, invocationId: "last", target: "add", arguments: [0, 0] },
      );
    const heard = await this.hear(50, (event) => event.includes('"last"'));
    this.socket.close();
    return heard.map((event) => (event.includes('"last"') ? "lives" : event));
  }
}

/** Shakes hands, then sends each step. A number as a step waits for that many messages. */
export async function talk(url, steps, { protocol = "json", version = 1, ...options } = {}) {
  const peer = await Socket.open(url, options);
  peer.send({ protocol, version });
  await peer.hear(1);
  const heard = [];
  for (const step of steps) {
    if (typeof step === "number") heard.push(...(await peer.hear(step)));
    else peer.send(step);
  }
  return [...heard, ...(await peer.finish(protocol !== "json"))];
}
