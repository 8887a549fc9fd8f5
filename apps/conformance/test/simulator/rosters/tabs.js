// The clients of a roster, and what their users do.
import { Duplex } from "node:stream";
import { time } from "../virtual-time.js";

export const ROOMS = ["red", "green", "blue"];
const USERS = ["ann", "bob", "cy", "di", undefined];
const RS = "\x1e";

/** One connection that has joined one room, and the list that it has put together. */
class Tab {
  got = [];
  list = new Map();
  /** When it saw each member leave. */
  departures = [];
  isOpen = true;

  /** A steady tab is the only one of its user. It never leaves, and comes back at once when its node ends. */
  constructor(node, { user, room, isSteady }) {
    const { world } = node;
    const number = world.clients.push(this) - 1;
    Object.assign(this, { node, user, room, isSteady, id: user, state: `${number}.0`, updates: 0 });
    this.name = `tab ${number} of ${user} in ${room} on ${node.name}`;
    this.number = number;
    const write = (chunk, _encoding, done) => {
      for (const text of chunk.toString().split(RS).slice(0, -1)) this.#read(JSON.parse(text));
      done();
    };
    this.stream = new Duplex({ read() {}, write });
    // A node that closes before it has answered the handshake only ends the stream.
    this.stream.on("finish", () => this.#onClosed());
    node.hub.accept(this.stream, { user: user && { sub: user } });
    this.#send({ protocol: "json", version: 1 });
    this.#send({ type: 4, invocationId: "1", target: "enter", arguments: [room, this.state, number] });
    world.note(`${this.name} enters`);
  }

  update() {
    this.state = `${this.number}.${++this.updates}`;
    this.#send({ type: 1, target: "update", arguments: [this.room, this.state] });
  }

  /** "cancel" and "stop" are on purpose. */
  end(how) {
    this.isOpen = false;
    this.node.world.note(`${this.name} ends: ${how}`);
    if (how === "cancel") this.#send({ type: 5, invocationId: "1" });
    else if (how === "stop") this.stream.push(null);
    else this.stream.destroy();
  }

  #send(message) {
    this.stream.push(JSON.stringify(message) + RS);
  }

  #onClosed() {
    if (!this.isOpen) return;
    this.end("stop");
    this.node.world.workload.replace(this);
  }

  #read({ type, item, error }) {
    const { world } = this.node;
    if (type === 7) this.#onClosed();
    if (type === 3 && error) world.surprises.push(`${this.name} got the error ${error}`);
    if (type !== 2) return;
    world.note(`${this.name} gets ${JSON.stringify(item)}`);
    this.got.push({ send: { id: JSON.stringify(item) }, at: time.now });
    const { kind, members = [], joined = [], updated = [], left = [], partial } = item;
    const fits =
      joined.every(({ id }) => !this.list.has(id)) &&
      [...updated.map(({ id }) => id), ...left].every((id) => this.list.has(id));
    if (!fits || (kind === "change" && !this.first))
      world.surprises.push(`${this.name} got a change that does not fit its list`);
    if (kind === "snapshot") this.list.clear();
    for (const member of [...members, ...joined, ...updated]) this.list.set(member.id, member);
    for (const id of left) this.list.delete(id) && this.departures.push({ id, at: time.now });
    this.first ??= { at: time.now, partial, ids: [...this.list.keys()] };
    this.partial = partial;
  }
}

export class Tabs {
  #steadyUsers = 0;

  constructor(world, dice) {
    Object.assign(this, { world, dice });
  }

  get open() {
    return this.world.clients.filter(({ isOpen, node }) => isOpen && !node.isDead);
  }

  startNode() {
    const node = this.world.addNode();
    // No other node watches a node's own room, so none holds a copy of it.
    for (const room of [this.dice.pick(ROOMS), `of ${node.name}`, `of ${node.name}`]) {
      this.#enter(node, { user: `steady ${this.#steadyUsers++}`, room, isSteady: true });
    }
  }

  greetNewcomer(node) {
    this.#enter(node, { user: this.dice.pick(USERS), room: this.dice.pick(ROOMS) });
  }

  /** Sends that crowd the link which the reports share. */
  flood(node) {
    node.run(() => {
      for (let left = 350; left > 0 && node.isActive; left--)
        node.hub.clients
          .group("nobody")
          .send("m", "x".repeat(20_000))
          .catch(() => {});
    });
  }

  /** Reconnects a steady tab, as a client does a moment after its connection has ended. */
  replace(tab) {
    if (!tab.isSteady || tab.isReplaced) return;
    tab.isReplaced = true;
    time.at(time.now + this.dice.between(100, 600), undefined, () => this.#enter(this.#anyNode(), tab));
  }

  run(endAt) {
    const { world, dice } = this;
    const next = () => {
      for (const tab of world.clients) if (tab.isOpen && tab.node.isDead) this.replace(tab);
      const [tab, roll] = [dice.pick(this.open), dice.next()];
      const act = (work) => tab.node.run(() => tab.isOpen && work());
      world.operations.push(roll);
      if (!tab || (roll < 0.3 && this.open.length < 22)) this.greetNewcomer(this.#anyNode());
      else if (roll < 0.6) act(() => tab.first && tab.update());
      else if (!tab.isSteady) act(() => tab.end(dice.pick(["cancel", "stop", "loss"])));
      if (time.now < endAt) time.at(time.now + dice.between(0, 250), undefined, next);
    };
    next();
  }

  #anyNode() {
    return this.dice.pick(this.world.nodes.filter((node) => node.isActive));
  }

  #enter(node, visitor) {
    let hasEntered = false;
    node.run(() => {
      hasEntered = node.isActive;
      if (hasEntered) new Tab(node, visitor);
    });
    // A client gives up on a node that has ended, and tries another.
    if (visitor.isSteady)
      time.at(time.now + 100, undefined, () => hasEntered || node.isActive || this.#enter(this.#anyNode(), visitor));
  }
}
