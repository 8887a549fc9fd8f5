// Feeds of three nodes that publish, follow, run, end and delete, on a store that pauses, fails and goes back in time.
import { setTimeout as delay } from "node:timers/promises";
import { Dice } from "../dice.js";
import { Process, time } from "../virtual-time.js";
import { check } from "./rules.js";
import { SimulatedStore } from "./store.js";

const LOAD_MS = 30_000;
const ROOMS = ["red", "blue"];
const ANSWERS = ["a", "b", "c", "d"];
const QUIET = { debug() {}, info() {}, warn() {}, error() {} };

function planFor(dice) {
  // A mild seed has one fault of the whole store, which must cost no entry and no run.
  const isMild = dice.chance(0.4);
  if (!isMild && dice.chance(0.15)) return { onlyKills: true, latencyMs: 2, lostNews: 0, keep: 1000 };
  return {
    isMild,
    latencyMs: dice.pick([0.3, 2, 20]),
    lostNews: !isMild && dice.chance(0.3) ? 0.2 : 0,
    keep: isMild ? 1000 : dice.pick([5, 1000]),
    goesBack: !isMild && dice.chance(0.5),
    deletes: !isMild && dice.chance(0.3),
  };
}

class World {
  /** Each entry that the store has ever added, by position. */
  added = new Map();
  operations = [];
  faults = [];
  clients = [];
  runs = [];
  trace = [];
  counts = { repairs: 0, gaps: 0 };

  constructor({ Feed, memoryFeedStore, StoreUnavailable }, seed) {
    this.plan = planFor(new Dice(seed, "plan"));
    this.dice = new Dice(seed, "feeds");
    const memory = memoryFeedStore();
    this.store = new SimulatedStore(this, memory, StoreUnavailable);
    this.nodes = [0, 1, 2].map((id) => {
      const node = Object.assign(new Process(), { id });
      node.link = this.store.linkFor(node);
      return Object.assign(node, {
        feed: new Feed({ name: "f", keep: this.plan.keep, store: node.link, logger: QUIET }),
      });
    });
    for (const topic of [...ROOMS, ...ANSWERS]) {
      memory.subscribe({ feed: "f", topic }, (entry) => entry && this.added.set(entry.position, { ...entry, topic }));
    }
    this.judge = new Feed({ name: "f", keep: this.plan.keep, store: memory });
  }

  note(text) {
    this.trace.push([time.now, text]);
  }

  call(node, kind, topic, work) {
    const operation = { kind, topic, id: this.operations.length };
    this.operations.push(operation);
    this.note(`node ${node.id}: ${kind} ${topic}`);
    work(operation.id).then(
      (result) => Object.assign(operation, { result }),
      () => {},
    );
  }

  async follow(node, topic, options) {
    const client = { node, topic, options, got: [], openedAt: time.now, wasDown: node.link.isDown };
    const [id, pauseMs] = [this.clients.push(client), this.dice.pick([0, 0, 300])];
    client.isSlow = pauseMs > 0;
    for await (const item of node.feed.follow(topic, { ...options, markers: true })) {
      client.got.push({ ...item, send: { id: item.value }, at: time.now });
      this.note(`follower ${id} of ${topic} gets ${item.kind} ${item.value ?? item.outcome ?? ""}`);
      if (item.kind === "gap") this.counts.gaps++;
      if (pauseMs) await delay(pauseMs);
    }
  }

  async *speak(node, topic, signal) {
    const run = { node, topic, words: [], isWhole: false };
    const id = this.runs.push(run);
    for (let left = this.dice.below(60); left > 0 && !signal.aborted; left--) {
      run.words.push(`${id}:${left}`);
      yield run.words.at(-1);
      if (this.dice.chance(0.5)) await delay(this.dice.chance(0.02) ? 15_000 : this.dice.between(1, 600));
    }
    run.isWhole = !signal.aborted;
  }

  act(node) {
    const { dice, plan } = this;
    const [room, answer, { feed }] = [dice.pick(ROOMS), dice.pick(ANSWERS), node];
    const earlier = dice.pick(this.clients.filter(({ topic }) => topic === room));
    const choice = dice.next();
    if (choice < 0.7) this.call(node, "publish", room, (id) => feed.publish(room, id));
    else if (choice < 0.78) this.follow(node, room, { last: dice.pick([0, 0, 3]) });
    else if (choice < 0.83) this.follow(node, room, { after: earlier?.got.at(-1)?.position });
    else if (choice < 0.9) this.follow(node, answer, { fromStart: true });
    else if (choice < 0.98)
      this.call(node, "run", answer, () => feed.run(answer, (signal) => this.speak(node, answer, signal)));
    else if (choice < 0.99) this.call(node, "cancel", answer, () => feed.end(answer, "cancelled"));
    else if (plan.deletes) this.call(node, "delete", answer, () => feed.delete(answer));
  }

  scheduleFault() {
    const { dice, plan, store } = this;
    const [at, ms, node] = [dice.between(1000, LOAD_MS), dice.pick([50, 2000, 20_000]), dice.pick(this.nodes)];
    const cutAll = () => store.links.map((link) => link.cut(ms));
    const faults = {
      pause: () => store.freeze(ms),
      outage: cutAll,
      ...(!plan.isMild && {
        cut: () => node.link.cut(ms),
        freeze: () => node.freeze(ms),
        kill: () => node.id > 0 && Object.assign(node, { isDead: true, diedAt: node.diedAt ?? time.now }),
      }),
    };
    const kinds = plan.onlyKills ? ["kill"] : Object.keys(faults);
    const kind = plan.goesBack && dice.chance(0.5) ? "going back" : dice.pick(kinds);
    let restore;
    time.at(at - dice.between(0, 3000), undefined, () => (restore = store.snapshot()));
    time.at(at, undefined, () => {
      this.faults.push(kind);
      this.note(`${kind} for ${ms} ms (node ${node.id})`);
      (faults[kind] ?? (() => cutAll() && restore()))();
    });
  }
}

export async function playFeeds(hubwire, seed) {
  await time.reset();
  const world = new World(hubwire, seed);
  const { dice, plan, nodes } = world;
  for (let at = 0; at < LOAD_MS; at += dice.between(0, 300)) {
    const node = dice.pick(nodes);
    time.at(at, node, () => world.act(node));
  }
  for (let left = plan.isMild ? 1 : 1 + dice.below(4); left > 0; left--) world.scheduleFault();
  // A notification that is lost with no break waits for a quiet topic's next check.
  await time.runUntil(LOAD_MS + 150_000 + (plan.lostNews > 0 ? 1_000_000 : 0));
  return { world, broken: await check(world) };
}
