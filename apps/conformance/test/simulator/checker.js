// Holds a world's history against the rules in docs/delivery-guarantees.md.
import { Oracle } from "./oracle.js";
import { describe } from "./world.js";

/** "Within seconds": a silent link is noticed after six, and a silent node after five more. */
const PROMPT_MS = 13_000;
/** What may be on its way to the backplane: sends, and the repairs for each other node. */
const MAX_IN_FLIGHT_BYTES = 12e6;

const ofKind = (world, kind) => world.operations.filter((operation) => operation.kind === kind);
const survives = (node) => node.stoppedAt === undefined;

/** True if a gap in `gaps` tells of the loss of `operation`, and came in time. */
function isTold(gaps, operation, oracle) {
  const { faults, plan } = oracle.world;
  const { at } = operation.called;
  const windowMs = faults.some(({ ends }) => ends) ? plan.options.backplaneRepairMs : 0;
  return gaps.some((gapAt) => gapAt >= at && gapAt <= oracle.calmAt(oracle.calmAt(at) + windowMs) + PROMPT_MS);
}

/** True if `node` had no way to learn of the operation, or was promised nothing about it. */
function isBeyondPromise(operation, node) {
  const origin = operation.node;
  if (operation.rejected && /closed/i.test(operation.error.message)) return true;
  const isWitness = (other) => other !== origin && !other.isSender && survives(other) && other.link.heard.has(origin);
  const isKnown = node.link.heard.has(origin) || (operation.kind !== "event" && node.world.nodes.some(isWitness));
  return origin.isSender ? !origin.closing?.resolved || !isKnown : !survives(origin) && !isKnown;
}

/** True if `node` had reported the origin's silence before the send, and the origin died without being heard again. */
function wasWrittenOff({ node: origin, called }, node) {
  return origin.isDead && node.gaps.some((at) => at > node.link.heard.get(origin) + 4000 && at < called.at);
}

/** True if a command for the client may have been lost, and its node has said so. */
function hasLostCommand(client, before, oracle) {
  const commands = [...oracle.changes.get(client), ...oracle.disconnectsOf(client, "maybe")];
  const isLost = (command) =>
    isTold(client.node.gaps, command, oracle) ||
    (!survives(command.node) && isBeyondPromise(command, client.node)) ||
    !survives(client.node);
  return commands.some((command) => command.id < before && command.node !== client.node && isLost(command));
}

function* complete(world, oracle) {
  const sends = ofKind(world, "send");
  for (const client of world.clients) {
    if (!survives(client.node) || client.hasLeft || client.wasTooSlow || client.isSlow) continue;
    const got = new Set(client.got.map(({ send }) => send));
    for (const send of sends) {
      if (got.has(send) || oracle.isTarget(send, client) !== "yes" || isBeyondPromise(send, client.node)) continue;
      const isLater = (it) => it.node === send.node && it.id > send.id && oracle.isOrdered;
      if (client.ended && !oracle.disconnectsOf(client, "maybe").every(isLater)) continue;
      if (isTold(client.node.gaps, send, oracle) && send.called.at < world.settledAt) continue;
      if (wasWrittenOff(send, client.node)) continue;
      // A lost removal leaves the client in a group, and so within reach of that group's disconnect.
      if ((send.target.kind === "group" || client.ended) && hasLostCommand(client, send.id, oracle)) continue;
      yield `${client.name} missed ${describe(send)}, and its node told of no gap in time`;
    }
  }
  for (const node of world.nodes.filter((node) => node.subscriber && survives(node))) {
    const got = new Set(node.subscriber.got.map(({ send }) => send));
    const gaps = node.subscriber.got.filter(({ send }) => !send).map(({ at }) => at);
    for (const event of ofKind(world, "event")) {
      // A publisher that ends while it is cut off may be the only one to know of its events.
      const isKnowable = survives(event.node) || event.node.closing?.resolved?.at < event.node.stoppedAt + 2000;
      if (got.has(event) || event.called.at <= node.startedAt || !isKnowable || isBeyondPromise(event, node)) continue;
      if (isTold(gaps, event, oracle) && event.called.at < world.settledAt) continue;
      yield `the subscriber on ${node.name} missed ${describe(event)}, and got no gap in time`;
    }
  }
}

function* onceAndInOrder(world, oracle) {
  const subscribers = world.nodes.flatMap(({ subscriber, name }) => (subscriber ? [{ ...subscriber, name }] : []));
  for (const { name, got } of [...world.clients, ...subscribers]) {
    const [seen, latest] = [new Set(), new Map()];
    for (const { send } of got.filter(({ send }) => send)) {
      if (seen.has(send)) yield `${name} got ${describe(send)} twice`;
      seen.add(send);
      if (!oracle.isOrdered && send.target?.names.length > 1) continue;
      const lane = `${send.node.name} ${oracle.isOrdered ? "" : describe({ ...send, id: 0 })}`;
      if (latest.get(lane) > send.id) yield `${name} got ${describe(send)} after #${latest.get(lane)}`;
      latest.set(lane, Math.max(send.id, latest.get(lane) ?? 0));
    }
  }
}

function* neverTheWrongPerson(world, oracle) {
  for (const client of world.clients) {
    for (const { send } of client.got) {
      const ban = oracle.disconnectsOf(client).find((disconnect) => oracle.precedes(disconnect, send, client));
      if (!ban && oracle.isTarget(send, client) !== "no") continue;
      const isLatecomer = client.startedAt > send.called.at && !ban;
      if (!isLatecomer && hasLostCommand(client, send.id, oracle)) continue;
      yield `${client.name} got ${describe(send)}, ${ban ? `after ${describe(ban)}` : "and was not in its target"}`;
    }
  }
}

function* noTimeoutIsASuccess(world, oracle) {
  for (const client of world.clients.filter(({ node, hasLeft }) => survives(node) && !hasLeft)) {
    const ban = oracle.disconnectsOf(client).find(({ resolved }) => resolved);
    const isExcused = () => hasLostCommand(client, Infinity, oracle);
    if (ban && !client.ended && !isExcused()) yield `${describe(ban)} resolved, but ${client.name} stayed`;
    if (client.ended && !client.wasTooSlow && oracle.disconnectsOf(client, "maybe").length === 0 && !isExcused()) {
      yield `${client.name} was closed, though no disconnect meant it`;
    }
  }
}

function* bounded(world, oracle) {
  for (const { name, link } of world.nodes) {
    if (link?.mostBytes > MAX_IN_FLIGHT_BYTES) yield `${name} had ${link.mostBytes} bytes waiting on its link`;
  }
  for (const client of world.clients.filter(({ isSlow }) => !isSlow)) {
    const isOwed = (send) => survives(send.node) && oracle.isTarget(send, client) === "yes";
    const late = client.got.find(({ send, at }) => at > oracle.calmAt(send.called.at) + 7000 && isOwed(send));
    if (late)
      yield `${client.name} got ${describe(late.send)} only ${Math.round(late.at - late.send.called.at)} ms later`;
  }
}

function* closedIsClosed(world) {
  for (const send of ofKind(world, "send")) {
    if (send.resolved && send.node.closing?.resolved?.step < send.called.step) {
      yield `${describe(send)} resolved on ${send.node.name}, which had closed`;
    }
  }
}

function* settles(world) {
  yield* world.surprises;
  for (const operation of world.operations) {
    if (!operation.resolved && !operation.rejected && !operation.node.isDead)
      yield `${describe(operation)} never ended`;
  }
  const present = world.clients.filter(({ node, joined, ended }) => survives(node) && joined && !ended).length;
  for (const { node, value, called, resolved } of ofKind(world, "count")) {
    if (value?.count === present && !value.partial && resolved.at - called.at < 1400) continue;
    yield `${node.name} counts ${JSON.stringify(value)} of ${present} after ${resolved?.at - called.at} ms`;
  }
  for (const { name, gaps } of world.nodes) if (gaps.at(-1) >= world.settledAt) yield `${name} still reports gaps`;
}

function* repairs(world) {
  if (!world.plan.isMild) return;
  for (const { name, gaps, subscriber, closing } of world.nodes) {
    if (gaps.length > 0) yield `${name} reported a gap, though all faults were within the bounds`;
    if (subscriber?.got.some(({ send }) => !send)) yield `the subscriber on ${name} got a gap within the bounds`;
    if (closing?.rejected) yield `${name} failed to close: ${closing.error.message}`;
  }
}

const RULES = {
  "complete, or told": complete,
  "once, and in order": onceAndInOrder,
  "never the wrong person": neverTheWrongPerson,
  "no timeout is a success": noTimeoutIsASuccess,
  bounded,
  "closed is closed": closedIsClosed,
  settles,
  repairs,
};

/** The first breach of each rule that has one. */
export function check(world) {
  const oracle = new Oracle(world);
  return Object.entries(RULES).flatMap(([rule, breaches]) => {
    const [breach] = breaches(world, oracle);
    return breach ? [{ rule, breach }] : [];
  });
}
