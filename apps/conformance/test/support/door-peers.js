// One small client for each dialect. They share an interface, so that one test can knock at every way in.
import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { text as readText } from "node:stream/consumers";
import { WebSocket } from "ws";
import { Inbox, latch } from "./inbox.js";
import { HANDSHAKE, RS, record } from "./wire.js";

export const UNKNOWN_TOKEN = "A".repeat(22);

const refusal = (status, text) => Object.assign(new Error(`${status} ${text}`), { status });

/** Gives a function that takes chunks, and calls `onPart` for each whole part. */
export function splitter(separator, onPart) {
  let rest = "";
  return (chunk) => {
    const parts = (rest + chunk).split(separator);
    rest = parts.pop();
    for (const part of parts) onPart(part);
  };
}

/**
 * A `visitor` is `{ token, origin, node, tenant, ignoresPings }`. With `node`, its requests go there rather than to the next.
 * A step that the server refuses rejects with the status and the body.
 */
class Peer {
  /** What the application pushed. */
  messages = new Inbox();
  /** Pings and keep-alives. */
  beats = new Inbox();
  /** Resolves to all that the server said about the end. */
  ended = latch();
  hasEnded = false;
  #calls = new Map();
  #lastId = 0;
  #wires = [];

  constructor(app, way, visitor) {
    Object.assign(this, { app, way, visitor, answersPings: !visitor.ignoresPings });
  }

  /** Takes all steps up to a connection that can be used. */
  async enter() {
    if (this.way.has("negotiation")) await this.negotiate();
    await this.open();
    await this.greet();
    return this;
  }

  call(method, ...args) {
    return this.track((id) => this.sendCall(id, method, args));
  }

  /** Settles when the stream ends. */
  stream(method, ...args) {
    return this.track((id) => this.sendCall(id, method, args, true));
  }

  /** Stops taking output, and stays connected. */
  stall() {
    this.isStalled = true;
    this.wire?.pause();
  }

  /** Breaks the transport without a goodbye. */
  cut() {
    this.isStalled = true;
    for (const wire of this.#wires.splice(0)) wire.terminate ? wire.terminate() : wire.destroy();
  }

  async leave() {
    this.isStalled = true;
    // The token that it came with may have expired.
    const token = this.visitor.token?.split(":").slice(0, 2).join(":");
    await this.sayGoodbye({ token, node: this.visitor.node }).catch(() => {});
    this.cut();
  }

  track(send) {
    const id = `${++this.#lastId}`;
    const answer = new Promise((resolve, reject) => {
      this.#calls.set(id, { resolve, reject });
      this.ended.then((reason) => reject(new Error(`The connection ended. ${reason}`)));
      Promise.resolve(send(id)).catch(reject);
    });
    // Tests leave some calls open on purpose.
    answer.catch(() => {});
    return answer;
  }

  settle(id, result, error) {
    if (error) this.#calls.get(id)?.reject(new Error(error));
    else this.#calls.get(id)?.resolve(result);
  }

  end(reason = "") {
    this.hasEnded = true;
    this.ended.open(reason);
  }

  /** A raw endpoint's test application writes one JSON value on each line. */
  onRawText = splitter("\n", (line) => {
    const { id, result, message } = JSON.parse(line);
    if (id) this.settle(id, result);
    else this.messages.push(message);
  });

  headersOf({ token, origin, node, tenant }) {
    const all = { Authorization: token && `Bearer ${token}`, Origin: origin, "X-Node": node, "X-Tenant": tenant };
    return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  }

  /** Resolves once the head of a successful answer has come. */
  async begin(method, path, visitor, { body, headers } = {}) {
    const options = { method, agent: this.app.agent, headers: { ...this.headersOf(visitor), ...headers } };
    const request = httpRequest(this.app.origin + path, options).on("error", () => {});
    if (method === "GET") this.#wires.push(request);
    const [response] = await once(request.end(body), "response");
    response.on("error", () => {}).setEncoding("utf8");
    if (response.statusCode >= 300) throw refusal(response.statusCode, await readText(response));
    return response;
  }

  async request(...args) {
    return readText(await this.begin(...args));
  }

  async openSocket(path, visitor, onText) {
    const socket = new WebSocket(this.app.origin.replace("http", "ws") + path, {
      headers: this.headersOf(visitor),
      autoPong: false,
    });
    this.#wires.push(socket);
    socket.on("message", (data) => onText(`${data}`));
    socket.on("ping", () => {
      if (this.answersPings) socket.pong();
      this.beats.push("ping");
    });
    await new Promise((resolve, reject) => {
      socket.on("open", resolve).on("error", reject);
      socket.on("unexpected-response", async (_request, response) =>
        reject(refusal(response.statusCode, await readText(response))),
      );
    });
    this.wire = socket.on("close", (code, reason) => this.end(`${code} ${reason}`));
  }

  async openEvents(path, visitor, onText) {
    this.wire = await this.begin("GET", path, visitor, { headers: { Accept: "text/event-stream" } });
    const data = [];
    const read = splitter("\n", (line) => {
      if (line.startsWith(":")) this.beats.push("comment");
      else if (line) data.push(line.replace(/^data: ?/, ""));
      else if (data.length > 0) onText(data.splice(0).join("\n"));
    });
    this.wire.on("data", (chunk) => read(chunk.replaceAll("\r", ""))).on("close", () => this.end());
  }

  /** `poll` gives false after the last one. */
  async keepPolling(poll) {
    try {
      while (!this.isStalled) if (!(await poll())) return this.end();
    } catch (error) {
      this.end(error.message);
    }
  }
}

/** ASP.NET Core's transports, to a hub or to a raw endpoint. */
export class ModernPeer extends Peer {
  #greeted = latch();
  #posts = Promise.resolve();

  get path() {
    return this.token ? `/hub?id=${this.token}` : "/hub";
  }

  async negotiate(visitor = this.visitor) {
    const path = `/hub/negotiate?negotiateVersion=1&useStatefulReconnect=${this.way.isStateful === true}`;
    const answer = JSON.parse(await this.request("POST", path, visitor));
    if (answer.error) throw new Error(answer.error);
    Object.assign(this, { id: answer.connectionId, token: answer.connectionToken });
    return this;
  }

  async open(visitor = this.visitor) {
    const { transport } = this.way;
    if (transport === "WebSockets") await this.openSocket(this.path, visitor, this.onText);
    else if (transport === "ServerSentEvents") await this.openEvents(this.path, visitor, this.onText);
    else {
      await this.request("GET", this.path, visitor);
      this.keepPolling(() => this.#poll());
    }
    this.hasOpened = true;
  }

  async greet() {
    if (!this.way.has("handshake")) return;
    await this.write(this.way.isStateful ? record({ protocol: "json", version: 2 }) : HANDSHAKE);
    const error = await Promise.race([this.#greeted, this.ended.then((reason) => `The connection ended. ${reason}`)]);
    if (error) throw new Error(error);
    // The server holds a stateful connection's output until the first message.
    if (this.way.isStateful) await this.write(record({ type: 8, sequenceId: 0 }));
  }

  refresh(token) {
    return this.request("POST", `/hub/refresh?id=${this.token}`, { token });
  }

  /** Resumes or polls, and gives what the server says about the connection's end. */
  comeBack() {
    const asking = this.way.transport === "WebSockets" ? this.open() : this.#poll();
    return asking.then(() => this.ended, String);
  }

  /** Each request that can name an open connection, by name. */
  laterRequests(visitor) {
    const send = (method, path, options) => () => this.request(method, path, visitor, options);
    return {
      socket: () => this.openSocket(this.path, visitor, () => {}),
      events: () => this.openEvents(this.path, visitor, () => {}),
      poll: send("GET", this.path),
      send: send("POST", this.path, { body: this.#callText("0", "echo", ["intruder"]) }),
      refresh: send("POST", `/hub/refresh?id=${this.token}`),
      delete: send("DELETE", this.path),
    };
  }

  write(body) {
    if (this.way.transport === "WebSockets") return this.wire.send(body);
    const post = () => this.request("POST", this.path, this.visitor, { body });
    this.#posts = this.#posts.then(post, post);
    // The reason for an end comes with the output, so a POST that finds the connection gone waits for that.
    return this.#posts.catch((error) => (error.status === 404 ? this.ended : Promise.reject(error)));
  }

  sendCall(id, method, args, isStream) {
    return this.write(this.#callText(id, method, args, isStream));
  }

  onText = (text) => (this.way.has("hub") ? this.#onRecords(text) : this.onRawText(text));

  async sayGoodbye(visitor) {
    if (this.wire?.readyState === WebSocket.OPEN) {
      this.wire.resume();
      this.wire.close();
      await once(this.wire, "close");
    }
    if (!this.token) return;
    // A negotiation can only be given back by using it.
    if (!this.hasOpened) await this.request("GET", this.path, visitor);
    if (!this.hasOpened || this.way.transport === "LongPolling") await this.request("DELETE", this.path, visitor);
  }

  #callText(invocationId, target, args, isStream) {
    if (!this.way.has("hub")) return `${JSON.stringify([invocationId, target, ...args])}\n`;
    return record({ type: isStream ? 4 : 1, invocationId, target, arguments: args });
  }

  #onRecords = splitter(RS, (text) => {
    const { type, invocationId, result, error, arguments: args } = JSON.parse(text);
    if (type === undefined) this.#greeted.open(error);
    if (type === 1) this.messages.push(args[0]);
    else if (type === 3) this.settle(invocationId, result, error);
    else if (type === 6) this.beats.push("ping message");
    else if (type === 7 || (type === undefined && error)) this.end(error);
  });

  async #poll() {
    const response = await this.begin("GET", this.path, this.visitor);
    const text = await readText(response);
    if (response.statusCode === 204) return false;
    if (text) this.onText(text);
    else this.beats.push("empty poll");
    return true;
  }
}

/** The hub protocol on a TCP socket that the host hands to `accept`. */
export class StreamPeer extends ModernPeer {
  async open(visitor = this.visitor) {
    this.wire = await this.app.dial(visitor);
    this.wire.setEncoding("utf8").on("data", this.onText);
    this.wire.on("error", () => {}).on("close", () => this.end());
  }

  write(text) {
    this.wire.write(text);
  }

  cut() {
    this.wire?.destroy();
  }
}

/** SignalR 2.x, to hubs or to a PersistentConnection. */
export class ClassicPeer extends Peer {
  #cursor = "0";
  #protocol = "1.5";
  #initialized = latch();

  path(action) {
    const query = new URLSearchParams({
      clientProtocol: this.#protocol,
      transport: this.way.transport,
      connectionData: JSON.stringify(this.way.lists.map((name) => ({ name }))),
      ...(this.token && { connectionToken: this.token }),
      ...(["poll", "reconnect"].includes(action) && { messageId: this.#cursor }),
    });
    return `/classic/${action}?${query}`;
  }

  async negotiate(visitor = this.visitor) {
    const answer = JSON.parse(await this.request("GET", this.path("negotiate"), visitor));
    if (answer.Error) throw new Error(answer.Error);
    Object.assign(this, { id: answer.ConnectionId, token: answer.ConnectionToken });
    return this;
  }

  async open(visitor = this.visitor) {
    await this.listen("connect", visitor);
    const error = await Promise.race([this.#initialized, this.ended.then((why) => `The connection ended. ${why}`)]);
    if (error) throw new Error(error);
    if (this.way.transport !== "LongPolling") return;
    this.keepPolling(() => this.listen("poll", this.visitor).then(() => !this.hasEnded));
  }

  async listen(action, visitor) {
    const { transport } = this.way;
    if (transport === "WebSockets") return this.openSocket(this.path(action), visitor, this.#onText);
    if (transport === "ServerSentEvents") return this.openEvents(this.path(action), visitor, this.#onText);
    this.#onText(await this.request("GET", this.path(action), visitor));
  }

  greet() {
    return this.request("GET", this.path("start"), this.visitor);
  }

  /** Each request that can name an open connection, by name. */
  laterRequests(visitor) {
    return {
      connect: () => this.listen("connect", visitor),
      reconnect: () => this.listen("reconnect", visitor),
      poll: () => this.listen("poll", visitor),
      start: () => this.request("GET", this.path("start"), visitor),
      send: () => this.#post(this.#callText("0", "echo", ["intruder"]), visitor),
      abort: () => this.request("POST", this.path("abort"), visitor),
    };
  }

  /** Reconnects as version 2.4 would, which heeds a stop signal, and gives what the server says. */
  comeBack() {
    this.#protocol = "2.0";
    return this.listen("reconnect", this.visitor).then(() => this.ended, String);
  }

  ping(visitor) {
    return this.request("GET", this.path("ping"), visitor);
  }

  async sendCall(id, method, args) {
    const data = this.#callText(id, method, args);
    if (this.way.transport === "WebSockets") return this.wire.send(data);
    const answer = await this.#post(data, this.visitor);
    if (answer) this.#onText(answer);
  }

  async sayGoodbye(visitor) {
    if (!this.token) return;
    await this.request("POST", this.path("abort"), visitor);
    // A connection that the server has closed waits for one more poll, to hand over the reason.
    if (this.way.transport === "LongPolling") await this.request("GET", this.path("poll"), visitor);
  }

  #post(data, visitor) {
    return this.request("POST", this.path("send"), visitor, { body: `${new URLSearchParams({ data })}` });
  }

  #callText(id, method, args) {
    if (!this.way.has("hub")) return `${JSON.stringify([id, method, ...args])}\n`;
    return JSON.stringify({ H: this.hubName ?? "DoorHub", M: method, A: args, I: id });
  }

  #onText = (text) => {
    if (text === "initialized") return;
    const { C, S, D, M = [], I, R, E } = JSON.parse(text);
    if (I !== undefined) return this.settle(I, R, E);
    this.#cursor = C ?? this.#cursor;
    for (const message of M) {
      if (typeof message === "string") this.onRawText(message);
      else if (message.I !== undefined) this.settle(message.I, message.R, message.E);
      else this.messages.push(message.A[0]);
    }
    if (S) this.#initialized.open();
    else if (D) this.end(E);
    else if (M.length === 0) this.beats.push("keep-alive");
  };
}
