// The application behind every way in: the same small service as a hub and as a raw endpoint.
import { AsyncLocalStorage } from "node:async_hooks";
import { EventEmitter, once } from "node:events";
import { Agent, createServer } from "node:http";
import { connect, createServer as createTcpServer } from "node:net";
import { accessToken, Hub, method, stream } from "hubwire";
import { mapClassic } from "hubwire/classic";
import { expect, onTestFinished } from "vitest";
import { z } from "zod";
import { splitter } from "./door-peers.js";
import { latch } from "./inbox.js";
import { createHubs, createNodes, listen, recordingLogger } from "./server.js";

/** Middleware keeps the user's name here. */
export const storage = new AsyncLocalStorage();

/** Longer than any test, so that no timeout but the one under test can end a connection. */
const NEVER_MS = 600_000;
const PATIENT = { disconnectTimeoutMs: NEVER_MS, handshakeTimeoutMs: NEVER_MS, sendTimeoutMs: NEVER_MS };

/** A token is "ann", "ann:admin", or "ann:admin:" and the time of its expiry in milliseconds. */
export function userOf(token) {
  if (!token) return undefined;
  const [sub, role, expiry] = token.split(":");
  return { sub, role, ...(expiry && { exp: expiry / 1000 }) };
}

const visitorOf = (visitor) => (typeof visitor === "object" ? visitor : { token: visitor });

export const expiringIn = (ms, name = "ann") => `${name}::${Date.now() + ms}`;

function hubClassFor(app, node, authorize) {
  const note = (what, { userId, connectionId }, more) => app.note({ what, userId, id: connectionId, node, ...more });
  return class DoorHub extends Hub {
    static authorize = authorize;
    static methods = {
      echo: method(z.unknown()),
      echoKeys: method(z.strictObject({}, { error: ({ keys }) => `${keys}` })),
      act: method(z.string()),
      adminOnly: method().authorize((user) => user.role === "admin"),
      watch: method(),
      guarded: method(z.string()).authorize((user, call) => app.mayCall(user, call)),
      guardedWatch: method(z.string())
        .streams()
        .authorize((user, call) => app.mayCall(user, call)),
      inTurn: method(stream(z.string()), stream(z.string())),
    };
    onConnected() {
      note("connected", this.context);
    }
    onAuthenticationRefreshed() {
      note("refreshed", this.context, { role: this.context.user?.role });
      return app.actions.refreshed?.(this);
    }
    onDisconnected(error) {
      note("disconnected", this.context, { error: error?.message });
    }
    echo(value) {
      note("echo", this.context, { value });
      return value;
    }
    echoKeys() {}
    async act(name) {
      const { context } = this;
      note(name, context);
      const result = await app.actions[name]({ hub: this, node, close: () => context.abort() });
      note(`${name} ended`, context);
      return result;
    }
    guarded() {
      note("guarded", this.context);
    }
    guardedWatch() {
      return this.watch();
    }
    adminOnly() {
      return "welcome";
    }
    async *watch() {
      const { context } = this;
      const aborted = once(context.signal, "abort");
      context.signal.addEventListener("abort", () => note("aborted", context));
      try {
        note("watching", context);
        yield "started";
        await aborted;
      } finally {
        note("finally", context);
      }
    }
    async inTurn(first, second) {
      for (const items of [first, second]) for await (const _item of items);
    }
  };
}

function rawHandlersFor(app, node) {
  const note = (what, { userId, id }, more) => app.note({ what, userId, id, node, ...more });
  const readers = new Map();
  const run = async (connection, [id, name, value]) => {
    note(name === "echo" ? name : value, connection, { value });
    const result = name === "echo" ? value : await app.actions[value]({ node, close: () => connection.close() });
    await connection.send(`${JSON.stringify({ id, result })}\n`);
  };
  return {
    onConnected(connection) {
      const lines = [];
      readers.set(connection.id, { lines, read: splitter("\n", (line) => lines.push(JSON.parse(line))) });
      note("connected", connection);
    },
    async onData(connection, bytes) {
      const { lines, read } = readers.get(connection.id);
      read(bytes);
      for (const line of lines.splice(0)) await run(connection, line);
    },
    onDisconnected: (connection, error) => note("disconnected", connection, { error: error?.message }),
  };
}

class Door {
  /** Each time that application code ran: `{ what, userId, id, node, store }`. */
  events = [];
  /** What `call("act", name)` runs, in the caller's connection. */
  actions = {};
  /** The policy of the methods whose names begin with "guarded". */
  mayCall = () => true;
  logger = recordingLogger();
  agent = new Agent({ keepAlive: true });
  peers = [];
  #news = new EventEmitter().setMaxListeners(0);
  #turn = 0;

  constructor(way, { authorize, classicHubs = (_hubs, handle) => [handle], ...options }) {
    const all = { logger: this.logger, authenticate: (req) => userOf(accessToken(req)), ...PATIENT, ...options };
    this.way = way;
    this.nodes = process.env.TOPOLOGY === "cluster" ? createNodes(3, all) : [createHubs(all)];
    this.handles = this.nodes.map((hubs, node) => {
      const handle = way.isRaw
        ? hubs.mapConnection("/hub", rawHandlersFor(this, node), { authorize })
        : hubs.map("/hub", hubClassFor(this, node, authorize));
      mapClassic(hubs, "/classic", way.isRaw ? handle : classicHubs(hubs, handle));
      return handle;
    });
  }

  handle = (req, res) => {
    const hubs = this.nodes[this.#nextNode(req.headers["x-node"])];
    storage.run(userOf(accessToken(req))?.sub ?? "nobody", () => hubs.handler(req, res));
  };

  /** Gives the client's end of a socket whose other end goes to `accept`. */
  async dial({ token, node }) {
    const user = userOf(token);
    const server = createTcpServer((socket) => {
      server.close();
      storage.run(user?.sub ?? "nobody", () => this.handles[this.#nextNode(node)].accept(socket, { user }));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const socket = connect({ port: server.address().port, host: "127.0.0.1", noDelay: true });
    await once(server, "connection");
    return socket;
  }

  /** A client that has taken no step yet. `visitor` may be a bare token. */
  peer(visitor, way = this.way) {
    const peer = new way.Peer(this, way, visitorOf(visitor));
    this.peers.push(peer);
    return peer;
  }

  /** A client that has entered and had an answer, so that the application knows it. */
  async join(visitor, way) {
    const peer = await this.peer(visitor, way).enter();
    const value = `peer ${this.peers.indexOf(peer)}`;
    expect(await peer.call("echo", value)).toBe(value);
    const { id, node } = this.events.find((event) => event.value === value);
    return Object.assign(peer, { id, node });
  }

  async joinEachNode(visitor, way) {
    const peers = [];
    for (const node of this.nodes.keys()) peers.push(await this.join({ ...visitorOf(visitor), node }, way));
    return peers;
  }

  /** Gives each node a client that leaves again, so that commands wait for every node from then on. */
  async warmUp(visitor = "early:admin") {
    for (const peer of await this.joinEachNode(visitor)) await peer.leave().then(() => this.sees("disconnected", peer));
    await expect.poll(() => this.total("connections")).toBe(0);
    this.events.length = 0;
  }

  note(event) {
    this.events.push({ ...event, store: storage.getStore() });
    this.#news.emit("event");
  }

  seen(what, peer) {
    return this.events.filter((event) => event.what === what && (!peer || event.id === peer.id));
  }

  /** Waits until the event has happened `count` times, and gives the last. */
  async sees(what, peer, count = 1) {
    while (this.seen(what, peer).length < count) await once(this.#news, "event");
    return this.seen(what, peer)[count - 1];
  }

  push(peer, message, node = peer.node) {
    const handle = this.handles[node];
    if (this.way.isRaw) return handle.send(peer.id, `${JSON.stringify({ message })}\n`);
    return handle.clients.client(peer.id).send("message", message);
  }

  /** Sends to a client that has stopped reading, until the server gives it up. 64 MiB outgrows any socket's buffers. */
  async flood(peer, { awaitsSends = false, node } = {}) {
    for (let n = 0; n < 512 && this.seen("disconnected", peer).length === 0; n++) {
      const sending = this.push(peer, "x".repeat(128 * 1024), node);
      await (awaitsSends ? sending : new Promise(setImmediate));
    }
    return this.sees("disconnected", peer);
  }

  total(figure) {
    return this.nodes.reduce((sum, hubs) => sum + hubs.stats()[figure], 0);
  }

  /** The hub on the node that holds the fewest clients. With up to two clients in a cluster, it holds none. */
  get farHub() {
    const loads = this.nodes.map((hubs) => hubs.stats().connections + hubs.stats().negotiations);
    return this.handles[loads.indexOf(Math.min(...loads))];
  }

  get farNode() {
    return this.nodes[this.handles.indexOf(this.farHub)];
  }

  close() {
    return Promise.all(this.nodes.map((hubs) => hubs.close()));
  }

  #nextNode(chosen) {
    return chosen ?? this.#turn++ % this.nodes.length;
  }
}

/** Serves `way` for one test. Besides the server's options it takes `authorize`, and `classicHubs(hubs, handle)`. */
export async function serveDoor(way, options = {}) {
  const app = new Door(way, options);
  const server = createServer({ keepAliveTimeout: NEVER_MS }, app.handle);
  for (const hubs of app.nodes) hubs.attach(server);
  app.origin = await listen(server);
  onTestFinished(async () => {
    await Promise.all(app.peers.map((peer) => peer.leave()));
    app.agent.destroy();
  });
  return app;
}

/**
 * For a set-up that must finish within the very time that the test then waits out.
 * The time is short, and grows only if a busy machine has overrun it.
 */
export async function withShortTime(setUp) {
  for (let ms = 150; ; ms *= 4) {
    const start = Date.now();
    try {
      return await setUp(ms);
    } catch (error) {
      if (Date.now() - start < ms || ms > 5000) throw error;
    }
  }
}

/** `accept` has no status to give, so its handshake error says the same in words. */
const STREAM_REFUSALS = {
  401: /signed-in user|expired/,
  403: /not allowed|disconnected this user/,
  503: /shutting down|Try again|Connect again/,
};

export async function expectRefusal(way, attempt, status, naming = "") {
  const outcome = await attempt.then(
    () => "It was let in.",
    (error) => error.message,
  );
  expect(outcome).toMatch(way.has("http") ? new RegExp(`^${status} `) : STREAM_REFUSALS[status]);
  expect(outcome).toContain(naming);
}

/** Makes each request that can name the peer's connection, and expects the same refusal for all. */
export async function expectLaterRequestsRefused(peer, visitor, status) {
  for (const [name, request] of Object.entries(peer.laterRequests(visitor))) {
    const outcome = await request().then(
      () => "let in",
      (error) => error.status ?? error.message,
    );
    expect(`${name}: ${outcome}`).toBe(`${name}: ${status}`);
  }
}

/** The connection works in both directions, and the application has heard of no intruder and no end. */
export async function expectUnharmed(app, peer) {
  expect(await peer.call("echo", "still here")).toBe("still here");
  await app.push(peer, "marker");
  await peer.messages.until("marker");
  expect(app.seen("disconnected", peer)).toEqual([]);
  expect(app.events.filter(({ value }) => value === "intruder")).toEqual([]);
}

/** Reads the end of an error's text as the docs say. */
export function trailerOf(text) {
  const start = text.lastIndexOf("[hubwire:");
  return start >= 0 && text.endsWith("]") ? JSON.parse(text.slice(start + "[hubwire:".length, -1)) : undefined;
}

/** A step of the application's that a test can hold up. `arrived` resolves when a held call has reached it. */
export function checkpoint() {
  const point = { arrived: latch(), release: latch(), isHolding: false };
  point.pass = async (result) => {
    if (!point.isHolding) return result;
    point.isHolding = false;
    point.arrived.open();
    await point.release;
    return result;
  };
  return point;
}
