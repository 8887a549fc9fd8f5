// Real servers, senders and event channels on the simulated network, and the history of all that they do.
import { EventEmitter } from "node:events";
import { Duplex } from "node:stream";
import { Broker, SimulatedBackplane } from "./network.js";
import { Process, time } from "./virtual-time.js";

const RS = "\x1e";

/** A client that notes the ids of the sends that it gets. With `bytesPerMs` it is a slow reader. */
class Client {
  got = [];

  constructor(node, user, bytesPerMs) {
    Object.assign(this, { node, user, isSlow: bytesPerMs !== undefined, startedAt: time.now });
    this.name = `client ${node.world.clients.push(this) - 1} of ${user} on ${node.name}`;
    this.stream = new Duplex({
      read() {},
      write: (chunk, _encoding, done) => {
        this.#read(chunk.toString());
        if (this.isSlow) time.at(time.now + chunk.length / bytesPerMs, node, done);
        else done();
      },
    });
    node.hub.accept(this.stream, { user: { sub: user, client: node.world.clients.length - 1 } });
    this.stream.push(`{"protocol":"json","version":1}${RS}`);
  }

  #read(text) {
    const { world } = this.node;
    for (const [, id] of text.matchAll(/"arguments":\[(\d+)/g)) {
      this.got.push({ send: world.operations[id], at: time.now });
      world.note(`${this.name} gets #${id}`);
    }
    if (text.includes('"type":7')) this.stream.push(null);
  }

  leave() {
    this.hasLeft = true;
    this.stream.push(null);
  }
}

/** Stands for the response to an EventSource, and notes its events. */
class Subscriber extends EventEmitter {
  got = [];
  req = { method: "GET", headers: {} };
  socket = {};

  constructor(node) {
    super();
    this.node = node;
  }
  writeHead() {}
  end() {}
  write(chunk) {
    const { world, name } = this.node;
    const id = /^event: gap$/m.test(chunk) ? "gap" : /^data: (\d+)/m.exec(chunk)?.[1];
    if (id) this.got.push({ send: world.operations[id], at: time.now });
    if (id) world.note(`the subscriber on ${name} gets #${id}`);
    return true;
  }
}

/** A server, or with `isSender` a `HubSender`. */
class Node extends Process {
  gaps = [];
  startedAt = time.now;

  constructor(world, isSender) {
    super();
    Object.assign(this, { world, isSender, name: `${isSender ? "sender" : "node"} ${world.nodes.length}` });
  }

  start() {
    const { world } = this;
    const { Hub, HubServer, HubSender, EventChannel } = world.hubwire;
    const { latencyMs, options } = world.plan;
    const log = (fields, message) => world.onLog(this, fields, message);
    const logger = { debug() {}, info() {}, warn: log, error: log };
    this.link = new SimulatedBackplane(world.broker, this, latencyMs);
    const shared = { backplane: this.link, logger, ...options };
    if (this.isSender) {
      this.hub = this.server = new HubSender({ ...shared, name: "Room" });
      return;
    }
    class Room extends Hub {
      onConnected() {
        const client = world.clients[this.context.user.client];
        Object.assign(client, { id: this.context.connectionId, joined: world.moment() });
        world.note(`${client.name} joins`);
      }
      onDisconnected(error) {
        const client = world.clients[this.context.user.client];
        Object.assign(client, { ended: world.moment(), wasTooSlow: /behind|nothing for/.test(error?.message) });
        world.note(`${client.name} ends`);
      }
    }
    const onBackplaneGap = ({ repaired }) => {
      world.note(`${this.name} reports repaired: ${repaired}`);
      world.counts[repaired ? "repairs" : "gaps"]++;
      if (!repaired) this.gaps.push(time.now);
    };
    this.server = new HubServer({ ...shared, onBackplaneGap, ...world.plan.serverOptions });
    this.hub = this.server.map("/room", world.plan.hubFor?.(this) ?? Room);
    if (!world.plan.hasEvents) return;
    this.events = new EventChannel({ ...shared, name: "news" });
    this.subscriber = new Subscriber(this);
    this.events.subscribe(this.subscriber);
  }

  get isActive() {
    return this.hub !== undefined && this.stoppedAt === undefined;
  }

  /** Runs `work` as this process, and so not before it thaws. */
  run(work) {
    time.at(time.now, this, work);
  }

  connect(user, bytesPerMs) {
    this.run(() => this.isActive && new Client(this, user, bytesPerMs));
  }

  kill() {
    Object.assign(this, { isDead: true, stoppedAt: time.now });
    this.link?.close();
  }

  close() {
    this.stoppedAt = time.now;
    this.run(() => this.#shutDown());
  }

  #shutDown() {
    this.closing = this.world.record(this, { kind: "close" }, async () => {
      await (this.world.plan.drains && this.events?.drain ? this.events.drain() : this.events?.close());
      await this.server.close();
    });
  }
}

export class World {
  nodes = [];
  clients = [];
  /** Every call of the workload, in the order of the calls. A send's id is its index here. */
  operations = [];
  faults = [];
  trace = [];
  surprises = [];
  counts = { repairs: 0, gaps: 0 };
  #steps = 0;

  constructor(hubwire, plan, dice) {
    Object.assign(this, { hubwire, plan, broker: new Broker(dice, plan.shards) });
    this.broker.hasOnlooker = plan.hasOnlooker;
  }

  /** The time, and a number that also orders what happens at the same time. */
  moment() {
    return { at: time.now, step: this.#steps++ };
  }

  note(text) {
    this.trace.push([time.now, text]);
  }

  onLog(node, { reason, err }, message) {
    this.note(`${node.name} logs: ${message} ${reason ?? err?.message ?? ""}`);
    if (/unreadable|threw|A connection failed/.test(message) || err instanceof TypeError) {
      this.surprises.push(`${node.name} logged: ${message} ${reason ?? err?.stack}`);
    }
  }

  addNode(isSender = false) {
    const node = new Node(this, isSender);
    this.nodes.push(node);
    node.run(() => node.start());
    return node;
  }

  /** Makes a call, and notes when it began and how it ended. */
  record(node, details, call) {
    const operation = { id: this.operations.length, node, called: this.moment(), ...details };
    this.operations.push(operation);
    this.note(`${node.name} calls ${describe(operation)}`);
    const end = (fields) => {
      Object.assign(operation, fields);
      if (fields.error || !/send|event/.test(operation.kind)) {
        this.note(`#${operation.id} ${fields.error ? `rejects: ${fields.error.message}` : "resolves"}`);
      }
    };
    operation.done = Promise.resolve(call(operation.id)).then(
      (value) => end({ resolved: this.moment(), value }),
      (error) => end({ rejected: this.moment(), error }),
    );
    return operation;
  }
}

export function describe({ id, kind, target, client, group }) {
  const names = target?.names.map((name) => name.name ?? name).join(" and ");
  return `#${id} ${kind} ${target ? `${target.kind} ${names}` : ""}${client ? `${client.name}, ${group}` : ""}`.trim();
}
