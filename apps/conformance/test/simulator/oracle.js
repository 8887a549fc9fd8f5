// What the history alone says about who must get a send and who must not. It knows nothing of how Hubwire works.
import { SHARD_SKEW_MS } from "./network.js";

export class Oracle {
  constructor(world) {
    this.world = world;
    this.isOrdered = !world.broker.isSharded;
    this.disconnects = world.operations.filter(({ kind }) => kind === "disconnect");
    this.changes = new Map(world.clients.map((client) => [client, []]));
    for (const operation of world.operations) this.changes.get(operation.client)?.push(operation);
  }

  /** "Give or take a round trip": the longest that one may have taken from `at` until the cluster was calm again. */
  slack(at) {
    const { plan, faults } = this.world;
    const until = this.calmAt(at);
    const slowing = faults.filter((fault) => fault.slow && fault.endAt > at - 1000 && fault.at <= until);
    const slowedMs = slowing.reduce((sum, fault) => sum + fault.endAt - fault.at, 0);
    // A burst leaves in several round trips.
    const trips = plan.hasBulk || plan.hasSlowReader ? 8 : 2;
    return 60 + trips * (2 * plan.latencyMs + (this.isOrdered ? 0 : SHARD_SKEW_MS)) + slowedMs;
  }

  /** When the faults around `at` ended. Faults that follow within seconds of each other count as one. */
  calmAt(at) {
    return this.world.faults.reduce((end, fault) => (fault.at < end + 8000 ? Math.max(end, fault.endAt) : end), at);
  }

  /** True if the rules promise that `first` takes effect on `client` before `second`. */
  precedes(first, second, client) {
    if (first.rejected || first.id > second.id) return false;
    // A node serves its own clients at once, by what it has heard. Around a fault, it may not have heard of a command.
    const calmAt = this.calmAt(first.called.at);
    const isLocal = second.node === client.node && first.node !== client.node;
    if (isLocal && calmAt > first.called.at && second.called.at < calmAt + 7000) return false;
    return this.#inCallOrder(first, second, client) || first.resolved?.step < second.called.step;
  }

  /** True if `second` came so much later that it can have no bearing on `first`. */
  follows(second, first, client) {
    if (second.id < first.id) return false;
    return this.#inCallOrder(first, second, client) || second.called.at > first.called.at + this.slack(first.called.at);
  }

  /** "yes", "no" or "maybe": whether the client was in the operation's target when it was called. */
  isTarget(operation, client) {
    const { kind, names } = operation.target;
    const { at, step } = operation.called;
    if (client.startedAt > at + this.slack(at)) return "no";
    const answers = {
      all: () => ["yes"],
      user: () => [names.includes(client.user) ? "yes" : "no"],
      connection: () => [names.includes(client) ? "yes" : "no"],
      group: () => names.map((group) => this.#isMember(client, group, operation)),
    }[kind]();
    if (answers.includes("yes") && client.joined?.step < step) return "yes";
    return answers.every((answer) => answer === "no") ? "no" : "maybe";
  }

  /** The disconnects that surely meant the client, or with "maybe" also those that may have. */
  disconnectsOf(client, certainty) {
    client.disconnects ??= this.disconnects.map((disconnect) => [disconnect, this.isTarget(disconnect, client)]);
    return client.disconnects.filter(([, answer]) => answer === "yes" || answer === certainty).map(([it]) => it);
  }

  #inCallOrder(first, second, client) {
    return first.node === second.node && (this.isOrdered || first.node === client.node);
  }

  #isMember(client, group, operation) {
    const changes = this.changes
      .get(client)
      .filter((change) => change.group === group && !this.follows(change, operation, client));
    const done = changes.filter((change) => this.precedes(change, operation, client));
    const possible = changes.filter(
      (change) => !done.some((newer) => newer !== change && this.follows(newer, change, client)),
    );
    const kinds = new Set([...possible.map(({ kind }) => kind), ...(done.length === 0 ? ["remove"] : [])]);
    return kinds.size > 1 ? "maybe" : kinds.has("add") ? "yes" : "no";
  }
}
