// One conversation's requests and sockets.
import assert from "node:assert/strict";
import { request } from "node:http";
import { setTimeout as delay } from "node:timers/promises";
import fc from "fast-check";
import { WebSocket } from "ws";
import { damage, damaged } from "./inputs.js";

/** A request may rightly stay open, as a poll or a call that waits does, so a conversation moves on after this. */
const MOMENT_MS = 25;

export const briefly = (promise) => Promise.race([promise, delay(MOMENT_MS)]);

/** Something wrong about a request, apart from its body. */
export const twist = fc.oneof(
  fc.record({ method: fc.constantFrom("GET", "POST", "DELETE", "HEAD", "PUT", "OPTIONS") }),
  fc.record({ queryEdit: damage }),
  fc.record({ isCutOff: fc.constant(true) }),
  fc.record({
    headers: fc.dictionary(
      fc.constantFrom("Origin", "Accept", "Authorization", "Content-Type", "Cookie", "Last-Event-ID", "Upgrade"),
      fc.oneof(fc.constantFrom("null", "text/event-stream", "Bearer bob", "websocket", "http://["), fc.string()),
      { maxKeys: 3 },
    ),
  }),
);

function twistedPath(path, query, edit) {
  const search = damaged(new URLSearchParams(query).toString(), edit).toString("latin1");
  return `${path}?${search.replace(/[^!-~]|#/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, "0")}`)}`;
}

export class Visitor {
  #closers = [];

  constructor(site) {
    this.site = site;
  }

  /** Resolves when the response has ended, or to `undefined` if it broke. `onData` gets a 200's body as it comes. */
  request(method, path, query, { body, headers, onData, twist = {} } = {}) {
    const options = {
      host: "127.0.0.1",
      port: this.site.port,
      method: twist.method ?? method,
      path: twistedPath(path, query, twist.queryEdit),
      headers: { ...headers, ...twist.headers, "Content-Length": (body?.length ?? 0) + (twist.isCutOff ? 1 : 0) },
    };
    return new Promise((resolve) => {
      const req = request(options, (res) => {
        const chunks = [];
        res.on("data", (chunk) => (onData && res.statusCode === 200 ? onData(chunk) : chunks.push(chunk)));
        res.on("close", () => {
          const answer = { status: res.statusCode, headers: res.headers, body: Buffer.concat(chunks) };
          // A classic `start` answers 500 by design, once its connection has closed.
          if (answer.status === 500 && !answer.body.includes("refused the connection")) {
            this.site.faults.push({ ...options, status: 500, body: answer.body.toString() });
          }
          resolve(res.complete ? answer : undefined);
        });
      });
      req.on("error", () => resolve(undefined));
      this.#closers.push(() => req.destroy());
      if (twist.isCutOff) req.write(body ?? "", () => delay(2).then(() => req.destroy()));
      else req.end(body);
    });
  }

  async negotiate(method, path, query) {
    const answer = await this.request(method, `${path}/negotiate`, query);
    assert.equal(answer?.status, 200);
    return JSON.parse(answer.body);
  }

  /** Resolves once the socket is open or refused. */
  async webSocket(path, query, check, twist = {}) {
    const url = `ws://127.0.0.1:${this.site.port}${twistedPath(path, query, twist.queryEdit)}`;
    const socket = new WebSocket(url, { headers: twist.headers }).on("error", () => {});
    socket.on("message", (data) => this.site.expect(check, data));
    this.#closers.push(() => socket.terminate());
    const event = (name) => new Promise((resolve) => socket.once(name, resolve).once("close", resolve));
    const isOpen = () => socket.readyState === WebSocket.OPEN;
    socket.setMaxListeners(0);
    await event("open");
    return {
      isOpen,
      send: (data, binary = true) => isOpen() && socket.send(data, { binary }),
      /** Waits until the server has read all that was sent, unless it has paused reading. */
      settle() {
        if (!isOpen()) return undefined;
        socket.ping();
        return briefly(event("pong"));
      },
      close: () => socket.close(),
      terminate: () => socket.terminate(),
    };
  }

  /** Breaks every request and socket that is still open. */
  hangUp() {
    for (const close of this.#closers.splice(0)) close();
  }
}
