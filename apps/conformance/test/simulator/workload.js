import { time } from "./virtual-time.js";

export const GROUPS = ["red", "green", "blue", "grey"];
const USERS = ["ann", "bob", "cy", "di"];
const BULK = "x".repeat(20_000);

function targetOf({ clients }, { kind, names }) {
  if (kind === "all") return clients.all;
  return clients[kind === "connection" ? "clients" : `${kind}s`](names.map((name) => name.id ?? name));
}

/** What applications do: sends, commands and events from every node, awaited or not, while clients come and go. */
export class Workload {
  constructor(world, dice) {
    Object.assign(this, { world, dice });
  }

  startNode() {
    const node = this.world.addNode();
    for (let left = 2; left > 0; left--) node.connect(this.dice.pick(USERS));
  }

  send(node, target, padding = "") {
    return this.world.record(node, { kind: "send", target }, (id) => targetOf(node.hub, target).send("m", id, padding));
  }

  publish(node, padding = "") {
    if (node.events) this.world.record(node, { kind: "event" }, (id) => node.events.publish(`${id} ${padding}`));
  }

  change(node, kind, client, group) {
    return this.world.record(node, { kind, client, group }, () => node.hub.groups[kind](client.id, group));
  }

  disconnect(node, target) {
    return this.world.record(node, { kind: "disconnect", target }, () => targetOf(node.hub, target).disconnect());
  }

  count(node) {
    return this.world.record(node, { kind: "count" }, () => node.hub.clients.all.count());
  }

  /** Acts at random until `endAt`, and most often just around the faults. */
  run(endAt) {
    const { world, dice } = this;
    const next = () => {
      const node = this.#anyNode();
      node.run(() => node.isActive && this.#act(node));
      const isNearFault = world.faults.some(({ at, ms }) => [at, at + ms].some((t) => Math.abs(time.now - t) < 900));
      if (time.now < endAt) time.at(time.now + dice.between(0, isNearFault ? 120 : 500), undefined, next);
    };
    next();
  }

  /** Sends to a slow client, each awaited as the docs ask. */
  async exportTo(client, node, endAt) {
    for (let left = 200; left > 0 && time.now < endAt && node.isActive && !client.ended; left--) {
      await this.send(node, { kind: "connection", names: [client] }, BULK).done;
      await new Promise((resolve) => time.at(time.now + 10, node, resolve));
    }
  }

  /** Connects a client, to which another node sends for the next `ms`, as soon as it has joined. */
  greetNewcomer(node, ms) {
    if (node.isSender) return;
    const before = this.world.clients.length;
    node.connect(this.dice.pick(USERS));
    for (let afterMs = 0; afterMs < ms; afterMs += 400) {
      const other = this.#anyNode();
      time.at(time.now + afterMs, other, () => {
        const client = this.world.clients[before];
        if (client?.joined && other.isActive) this.send(other, { kind: "connection", names: [client] });
      });
    }
  }

  /** More than any link may hold. */
  flood(node) {
    node.run(() => {
      for (let left = 350; left > 0 && node.isActive; left--)
        this.send(node, { kind: "group", names: ["nobody"] }, BULK);
    });
  }

  #anyNode() {
    return this.dice.pick(this.world.nodes.filter((node) => node.isActive));
  }

  #anyClient() {
    return this.dice.pick(this.world.clients.filter(({ joined, ended, isSlow }) => joined && !ended && !isSlow));
  }

  #anyTarget(client) {
    const { dice } = this;
    const group = dice.pick(GROUPS);
    return dice.pick([
      { kind: "all", names: [] },
      { kind: "group", names: [group] },
      { kind: "group", names: [group] },
      { kind: "group", names: GROUPS.filter((name) => name === group || dice.chance(0.5)) },
      { kind: "user", names: [dice.pick(USERS)] },
      { kind: "connection", names: [client] },
    ]);
  }

  #act(node) {
    const { world, dice } = this;
    const [client, group, roll] = [this.#anyClient(), dice.pick(GROUPS), dice.next()];
    const toGroup = { kind: "group", names: [group] };
    const later = (operation, work) =>
      operation.done.then(() => {
        const other = this.#anyNode();
        other.run(() => other.isActive && work(other));
      });
    if (!client || roll < 0.04) return dice.pick(world.nodes.filter((it) => !it.isSender)).connect(dice.pick(USERS));
    if (roll < 0.05) return client.node.run(() => client.leave());
    if (roll < 0.07) {
      const target = dice.pick([
        toGroup,
        { kind: "user", names: [client.user] },
        { kind: "connection", names: [client] },
      ]);
      const ban = this.disconnect(node, target);
      this.send(node, { kind: "all", names: [] });
      return later(ban, (other) => this.send(other, { kind: "all", names: [] }));
    }
    if (roll < 0.35) {
      const changer = dice.chance(0.3) ? client.node : node;
      return changer.run(() => {
        if (!changer.isActive) return;
        if (dice.chance(0.3)) this.send(changer, toGroup);
        const change = this.change(changer, dice.chance(0.55) ? "add" : "remove", client, group);
        if (dice.chance(0.15)) this.change(changer, dice.pick(["add", "remove"]), client, group);
        if (dice.chance(0.5)) this.send(changer, toGroup);
        later(change, (other) => this.send(other, toGroup));
      });
    }
    if (roll < 0.38 && world.plan.hasBulk) {
      const target = dice.chance(0.5) ? { kind: "group", names: ["nobody"] } : toGroup;
      const isEvents = node.events && dice.chance(0.3);
      for (let left = dice.pick([5, 30, 150]); left > 0; left--) {
        if (isEvents) this.publish(node, BULK);
        else this.send(node, target, BULK);
      }
    } else if (roll < 0.5) this.publish(node);
    else for (let left = 1 + dice.below(3); left > 0; left--) this.send(node, this.#anyTarget(client));
  }
}
