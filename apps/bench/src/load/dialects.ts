// Just enough of each wire protocol to make calls and to count the messages that come back.
import type { SecureContext } from "node:tls";
import { encode } from "@msgpack/msgpack";

export type Payload = string | Uint8Array;
/** Takes payload bytes, and reports the size of each whole message in them. */
export type Splitter = (bytes: Buffer, endsMessage: boolean) => void;

export interface Dialect {
  readonly isSocketIo: boolean;
  /** With this, WebSockets use TLS. */
  readonly trust?: SecureContext;
  /** Offers permessage-deflate, and then compresses every frame, as browsers do. */
  readonly isCompressed?: boolean;
  readonly hello: Payload;
  readonly pingSize: number;
  /** What a client must answer to a ping. */
  readonly pong?: Payload;
  call(method: string, args: unknown[], kind: "send" | "invoke" | "stream"): Payload;
  /** The frames for several calls at once, as the real client would send them. */
  batch(call: Payload, count: number): Payload[];
  splitter(onMessage: (size: number) => void): Splitter;
}

const RS = "\x1e";

/** Socket.IO's polling uses the same separator, between packets. Its WebSocket has one packet in each frame. */
function separated(onMessage: (size: number) => void, byFrame: boolean): Splitter {
  let size = 0;
  return (bytes, endsMessage) => {
    let from = 0;
    for (let at = bytes.indexOf(0x1e); at >= 0; at = bytes.indexOf(0x1e, from)) {
      onMessage(size + at - from);
      size = 0;
      from = at + 1;
    }
    size += bytes.length - from;
    if (!byFrame || !endsMessage) return;
    onMessage(size);
    size = 0;
  };
}

function prefixed(onMessage: (size: number) => void): Splitter {
  // The handshake reply, {} and the separator, has no prefix.
  let [size, left, shift] = [3, 3, 0];
  return (bytes) => {
    for (let at = 0; at < bytes.length; ) {
      if (left === 0) {
        const byte = bytes[at++] as number;
        size = (shift === 0 ? 0 : size) + ((byte & 0x7f) << shift);
        shift = byte < 0x80 ? 0 : shift + 7;
        if (shift === 0) left = size;
        continue;
      }
      const taken = Math.min(left, bytes.length - at);
      at += taken;
      left -= taken;
      if (left === 0) onMessage(size);
    }
  };
}

const signalRJson: Dialect = {
  isSocketIo: false,
  hello: `{"protocol":"json","version":1}${RS}`,
  pingSize: 10,
  call: (target, args, kind) =>
    JSON.stringify({
      type: kind === "stream" ? 4 : 1,
      invocationId: kind === "send" ? undefined : "1",
      target,
      arguments: args,
    }) + RS,
  batch: (call, count) => [(call as string).repeat(count)],
  splitter: (onMessage) => separated(onMessage, false),
};

const signalRMessagePack: Dialect = {
  isSocketIo: false,
  hello: `{"protocol":"messagepack","version":1}${RS}`,
  pingSize: 2,
  call(target, args, kind) {
    const body = encode([1, {}, kind === "send" ? null : "1", target, args]);
    return Buffer.concat([
      Buffer.from(body.length < 128 ? [body.length] : [body.length | 0x80, body.length >> 7]),
      body,
    ]);
  },
  batch: (call, count) => [Buffer.concat(Array(count).fill(call))],
  splitter: prefixed,
};

const socketIoJson: Dialect = {
  isSocketIo: true,
  hello: "40",
  pingSize: 1,
  pong: "3",
  call: (event, args, kind) => `42${kind === "send" ? "" : "1"}${JSON.stringify([event, ...args])}`,
  batch: (call, count) => Array(count).fill(call),
  splitter: (onMessage) => separated(onMessage, true),
};

const socketIoMessagePack: Dialect = {
  ...socketIoJson,
  hello: encode({ type: 0, nsp: "/" }),
  call: (event, args, kind) => encode({ type: 2, nsp: "/", data: [event, ...args], ...(kind !== "send" && { id: 1 }) }),
  splitter(onMessage) {
    let size = 0;
    return (bytes, endsMessage) => {
      size += bytes.length;
      if (!endsMessage) return;
      onMessage(size);
      size = 0;
    };
  },
};

export const DIALECTS = {
  signalR: { json: signalRJson, messagepack: signalRMessagePack },
  socketIo: { json: socketIoJson, messagepack: socketIoMessagePack },
};
