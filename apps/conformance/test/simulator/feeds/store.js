// The store in memory, behind links that delay, fail and lose what a real one's may.
import { Process, time } from "../virtual-time.js";

const SILENCE_MS = 4000;

/** A deep copy that keeps prototypes, as a snapshot of the store's topics. */
function copyOf(value) {
  if (value instanceof Map) return new Map([...value].map(([key, each]) => [key, copyOf(each)]));
  if (Array.isArray(value)) return value.map(copyOf);
  if (typeof value !== "object" || value === null) return value;
  const fields = Object.entries(value).map(([key, each]) => [key, copyOf(each)]);
  return Object.assign(Object.create(Object.getPrototypeOf(value)), Object.fromEntries(fields));
}

export class SimulatedStore extends Process {
  links = [];

  constructor(world, memory, Unavailable) {
    super();
    Object.assign(this, { world, memory, Unavailable });
  }

  /** Gives the way to go back to this state. If the store has gone back since, that would be forward, and does nothing. */
  snapshot() {
    const { memory } = this;
    const [current, topics] = [memory.topics, copyOf(memory.topics)];
    return () => memory.topics === current && Object.assign(memory, { topics });
  }

  linkFor(node) {
    const link = new Link(this, node);
    this.links.push(link);
    return link;
  }
}

/** One node's `FeedStore`. */
class Link {
  downUntil = 0;
  /** Counts the breaks. What was on its way during one does not arrive. */
  life = 0;
  listeners = new Set();
  arrivals = new Map();

  constructor(store, node) {
    Object.assign(this, { store, node, world: store.world });
  }

  get isDown() {
    return time.now < this.downUntil;
  }

  cut(ms) {
    this.life++;
    this.downUntil = Math.max(this.downUntil, time.now + ms);
    time.at(this.downUntil, this.node, () => {
      if (!this.isDown) for (const listener of this.listeners) listener();
    });
  }

  /** Each direction keeps its order. */
  carry(way, to, work) {
    const { life } = this;
    const at = Math.max(
      this.arrivals.get(way) ?? 0,
      time.now + this.world.dice.between(0.1, this.world.plan.latencyMs),
    );
    this.arrivals.set(way, at + 1e-6);
    time.at(at, to, () => life === this.life && work());
  }

  request(method, ...args) {
    return new Promise((resolve, reject) => {
      const fail = () => reject(new this.store.Unavailable("The store is down."));
      const silence = time.at(time.now + (this.isDown ? 1 : SILENCE_MS), this.node, fail);
      if (this.isDown) return;
      this.carry("requests", this.store, async () => {
        const answer = await this.store.memory[method](...args);
        if (answer.entries?.length > 0) this.world.counts.repairs++;
        this.carry("answers", this.node, () => {
          clearTimeout(silence);
          resolve(answer);
        });
      });
    });
  }

  append = (...args) => this.request("append", ...args);
  change = (...args) => this.request("change", ...args);
  read = (...args) => this.request("read", ...args);

  subscribe(topic, listener) {
    const { store, node, world } = this;
    const tell = (entry) => this.carry("news", node, () => this.listeners.has(listener) && listener(entry));
    let unsubscribe;
    this.listeners.add(listener);
    time.at(time.now + world.plan.latencyMs, store, () => {
      if (!this.listeners.has(listener)) return;
      unsubscribe = store.memory.subscribe(topic, (entry) => {
        if (!this.isDown && !world.dice.chance(world.plan.lostNews)) tell(entry);
      });
      if (!this.isDown) tell();
    });
    return () => {
      this.listeners.delete(listener);
      unsubscribe?.();
    };
  }
}
