// A backplane in memory that fails as Redis and the way to it do. Like Hubwire's own, it has one connection that
// publishes and one that subscribes, and they break together.
import { Process, time } from "./virtual-time.js";

const SILENCE_MS = 5000;
export const SHARD_SKEW_MS = 400;

/** One direction of one connection. It keeps order. */
class Wire extends Process {
  lastAt = 0;
  freeAt = 0;
  bytes = 0;

  constructor(link, name, receiver) {
    super();
    Object.assign(this, { link, name, receiver });
  }

  carry(bytes, arrive) {
    const { link, name } = this;
    // A connection that has lost bytes carries nothing more.
    if (link.silenced.has(name)) this.silentSince ??= time.now;
    if (this.silentSince !== undefined) return;
    this.freeAt = Math.max(this.freeAt, time.now) + bytes / (link.bytesPerMs[name] ?? Infinity);
    const latency = link.latencyMs * link.broker.dice.between(0.5, 1) + (link.delayMs[name] ?? 0);
    this.lastAt = Math.max(this.lastAt, this.freeAt + latency);
    this.bytes += bytes;
    link.mostBytes = Math.max(link.mostBytes, name === "publish" ? this.bytes : 0);
    time.at(this.lastAt, this.receiver, () => {
      this.bytes -= bytes;
      if (!this.isDead) arrive();
    });
  }
}

export class Broker extends Process {
  links = new Set();
  isDown = false;
  /** Says which publishes get an error. */
  refuses = undefined;
  #shardOf = new Map();

  constructor(dice, shards) {
    super();
    this.dice = dice;
    this.shards = Array.from({ length: shards }, (_, n) => ({
      lastAt: 0,
      skewMs: n && dice.between(0, SHARD_SKEW_MS),
    }));
  }

  get isSharded() {
    return this.shards.length > 1;
  }

  /** Runs `work` on the channel's shard, in order with that shard's other work alone. */
  onShard(channel, work) {
    if (!this.isSharded) return work();
    if (!this.#shardOf.has(channel)) this.#shardOf.set(channel, this.dice.pick(this.shards));
    const shard = this.#shardOf.get(channel);
    shard.lastAt = Math.max(shard.lastAt, time.now + shard.skewMs * this.dice.next() ** 3);
    time.at(shard.lastAt, this, work);
  }

  publish(channel, payload, from) {
    let receivers = 0;
    for (const link of this.links) receivers += link.offer(channel, payload, from);
    return this.isSharded ? undefined : receivers + (this.hasOnlooker ? 1 : 0);
  }
}

export class SimulatedBackplane {
  /** The names of the wires that lose all bytes, and what slows each wire. */
  silenced = new Set();
  delayMs = {};
  bytesPerMs = {};
  isBlocked = false;
  /** The most that has waited to be published, and when each process was last heard. */
  mostBytes = 0;
  heard = new Map();
  #wanted = new Map();
  #watchers = new Set();
  #state;
  #connection;
  #isClosed = false;

  constructor(broker, owner, latencyMs) {
    Object.assign(this, { broker, owner, latencyMs });
    broker.links.add(this);
    time.at(time.now + latencyMs, owner, () => this.#connect());
  }

  get channels() {
    return [...this.#wanted.keys()];
  }

  watch(listener) {
    this.#watchers.add(listener);
    const state = this.#state;
    if (state !== undefined) queueMicrotask(() => state === this.#state && listener(state));
    return () => this.#watchers.delete(listener);
  }

  publish(channel, bytes) {
    if (!this.#state) return Promise.reject(new Error("The link is down."));
    const { broker } = this;
    const { publish, replies, pending } = this.#connection;
    const payload = Buffer.from(bytes);
    return new Promise((resolve, reject) => {
      pending.add(reject);
      const reply = (settle) => replies.carry(8, () => pending.delete(reject) && settle());
      publish.carry(payload.length, () => {
        if (broker.refuses?.(channel, this)) return reply(() => reject(new Error("BUSY")));
        broker.onShard(channel, () => {
          const receivers = broker.publish(channel, payload, this.owner);
          reply(() => resolve(receivers));
        });
      });
    });
  }

  subscribe(channel, listener) {
    const entry = this.#wanted.get(channel) ?? { listeners: new Set(), ready: this.#change("add", channel) };
    this.#wanted.set(channel, entry);
    entry.listeners.add(listener);
    return entry.ready;
  }

  unsubscribe(channel, listener) {
    const listeners = this.#wanted.get(channel)?.listeners;
    if (!listeners?.delete(listener) || listeners.size > 0) return;
    this.#wanted.delete(channel);
    this.#change("delete", channel);
  }

  async close() {
    this.#isClosed = true;
    this.#watchers.clear();
    this.cut(true);
  }

  /** The broker has a message. Returns 1 if this link subscribes to it. */
  offer(channel, payload, from) {
    if (!this.#connection?.channels.has(channel)) return 0;
    this.#connection.messages.carry(payload.length, () => {
      this.heard.set(from, time.now);
      for (const listener of this.#wanted.get(channel)?.listeners ?? []) listener(payload);
    });
    return 1;
  }

  /** Calls back when the current connection ends, if it has lost bytes. */
  onNextCut(listener) {
    const connection = this.#connection;
    const hasLostBytes = () => Object.values(connection).some((wire) => wire?.silentSince !== undefined);
    connection?.onCut.push(() => hasLostBytes() && listener());
  }

  /** With `leavesStragglers`, what is on its way to the broker still arrives. */
  cut(leavesStragglers = false) {
    const connection = this.#connection;
    if (!connection) return;
    this.#connection = undefined;
    for (const name of ["replies", "subscribe", "messages"]) connection[name].isDead = true;
    connection.publish.isDead = !leavesStragglers;
    clearInterval(connection.watchdog);
    for (const listener of connection.onCut.splice(0)) listener();
    // As with ioredis, the publishes may reject before the break is reported.
    const reject = () => {
      for (const settle of connection.pending) settle(new Error("The link broke."));
    };
    const steps = [reject, () => this.#fail()];
    if (this.broker.dice.chance(0.5)) steps.reverse();
    this.#connection = { ...connection, channels: new Set(), isBroken: true };
    if (!connection.isBroken) for (const step of steps) time.at(time.now, this.owner, step);
  }

  #change(how, channel) {
    const connection = this.#connection;
    if (!connection || connection.isBroken) return Promise.resolve();
    return new Promise((resolve) => {
      const confirm = () => resolve();
      connection.pending.add(confirm);
      connection.subscribe.carry(channel.length, () =>
        this.broker.onShard(channel, () => {
          connection.channels[how](channel);
          connection.messages.carry(8, () => connection.pending.delete(confirm) && confirm());
        }),
      );
    });
  }

  async #connect() {
    const { broker, owner } = this;
    if (this.#isClosed) return;
    if (this.isBlocked || broker.isDown) return this.#fail();
    const wire = (name, receiver) => [name, new Wire(this, name, receiver)];
    const wires = [wire("publish", broker), wire("subscribe", broker), wire("replies", owner), wire("messages", owner)];
    const connection = {
      ...Object.fromEntries(wires),
      channels: new Set(),
      pending: new Set(),
      silentMs: 0,
      onCut: [],
    };
    connection.watchdog = setInterval(() => {
      const isSilent = ([name, { silentSince }]) => silentSince !== undefined || this.silenced.has(name);
      connection.silentMs = broker.frozenUntil > time.now || wires.some(isSilent) ? connection.silentMs + 1000 : 0;
      if (connection.silentMs > SILENCE_MS) this.cut(true);
    }, 1000);
    this.#connection = connection;
    await Promise.all(["", ...this.#wanted.keys()].map((channel) => this.#change("add", channel)));
    if (this.#connection === connection) this.#report(true);
  }

  #fail() {
    for (const settle of this.#connection?.pending ?? []) settle(new Error("The link broke."));
    this.#connection = undefined;
    this.#report(false);
    time.at(time.now + this.broker.dice.between(50, 750), this.owner, () => this.#connect());
  }

  #report(isUp) {
    if (this.#state === isUp) return;
    this.#state = isUp;
    for (const watcher of [...this.#watchers]) watcher(isUp);
  }
}
