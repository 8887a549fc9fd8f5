import { time } from "./virtual-time.js";

/** The waits in Hubwire and in the link, in milliseconds. A fault's length falls a little to either side of one. */
const THRESHOLDS = [50, 250, 1000, 1500, 2000, 3000, 5000, 6000, 8000, 10_000];
const WIRES = [
  ["publish"],
  ["replies"],
  ["subscribe"],
  ["messages"],
  ["publish", "subscribe"],
  ["replies", "messages"],
];

function lasting(ms, begin, end) {
  begin();
  time.at(time.now + ms, undefined, end);
}

const setting = (object, key, value, ms) =>
  lasting(
    ms,
    () => Object.assign(object, { [key]: value }),
    () => delete object[key],
  );

/**
 * A fault that is `slow` makes round trips long, and one that is `lossy` may cost messages however short it is.
 * `strike` gets the world, the node that is hit, the fault's length and the dice.
 */
export const FAULTS = {
  cut: { lingersMs: 1000, strike: (_world, { link }, _ms, dice) => link.cut(dice.chance(0.5)) },
  block: {
    lingersMs: 1000,
    strike(_world, { link }, ms) {
      setting(link, "isBlocked", true, ms);
      link.cut();
    },
  },
  restart: {
    lingersMs: 1000,
    strike({ broker }, _node, ms) {
      setting(broker, "isDown", true, ms);
      for (const link of broker.links) link.cut();
    },
  },
  // A silent wire stays dead until the link notices. On the subscribing wire, that is a lost subscription.
  silence: {
    lingersMs: 7000,
    strike(_world, { link }, ms, dice) {
      // A process that is frozen meanwhile notices later.
      link.onNextCut(() => (this.endAt = Math.max(this.endAt, time.now + 1000)));
      for (const wire of dice.chance(0.3) ? WIRES.slice(0, 4).flat() : dice.pick(WIRES)) {
        lasting(
          ms,
          () => link.silenced.add(wire),
          () => link.silenced.delete(wire),
        );
      }
    },
  },
  lateSubscription: {
    slow: true,
    strike({ workload }, node, ms) {
      setting(node.link.delayMs, "subscribe", ms, 100);
      workload.greetNewcomer(node, ms);
    },
  },
  flood: {
    slow: true,
    lingersMs: 6000,
    lossy: true,
    strike({ workload }, node, ms) {
      setting(node.link.bytesPerMs, "publish", 2000, ms);
      workload.flood(node);
    },
  },
  delay: {
    slow: true,
    strike(_world, { link }, ms, dice) {
      for (const wire of dice.pick(WIRES)) setting(link.delayMs, wire, ms * 0.6, ms * 0.4);
    },
  },
  throttle: {
    slow: true,
    lingersMs: 6000,
    lossy: true,
    strike: (_world, { link }, ms, dice) => setting(link.bytesPerMs, dice.pick(["publish", "messages"]), 1000, ms),
  },
  pause: { slow: true, strike: ({ broker }, _node, ms) => broker.freeze(ms) },
  freeze: { slow: true, strike: (_world, node, ms) => node.freeze(ms) },
  refuse: {
    lossy: true,
    strike({ broker }, node, ms, dice) {
      const choices = [() => true, (_channel, link) => link === node.link, (channel) => channel.endsWith(":red")];
      setting(broker, "refuses", dice.pick(choices), ms);
    },
  },
  start: { strike: (world) => world.workload.startNode() },
  close: { lingersMs: 2000, ends: true, strike: (_world, node) => node.close() },
  kill: { lossy: true, ends: true, strike: (_world, node) => node.kill() },
};

/** Sets the seed's faults going, and returns when the last one ends. */
export function scheduleFaults(world, dice, startAt) {
  const { isMild, options } = world.plan;
  // Each seed has only some kinds, so that one kind cannot always hide another.
  const kinds = Object.keys(FAULTS).filter((kind) => !(isMild && FAULTS[kind].lossy));
  const menu = Array.from({ length: 1 + dice.below(4) }, () => dice.pick(kinds));
  const lengths = isMild ? THRESHOLDS : [...THRESHOLDS, options.backplaneRepairMs];
  let [at, endAt] = [startAt, startAt];
  for (let left = 1 + dice.below(isMild ? 3 : 5); left > 0; left--) {
    const kind = dice.pick(menu);
    // A round trip of many seconds is beyond the bounds.
    const length =
      dice.pick(isMild && /delay|late/.test(kind) ? lengths.slice(0, 6) : lengths) * dice.between(0.8, 1.25);
    const ms = ["cut", "start", "close", "kill"].includes(kind) ? 0 : length;
    const fault = { ...FAULTS[kind], kind, at, ms, endAt: at + ms + (FAULTS[kind].lingersMs ?? 0) };
    time.at(at, undefined, () => {
      const active = world.nodes.filter((node) => node.isActive);
      fault.node = dice.pick(active);
      if (fault.ends && active.filter((node) => !node.isSender).length < 3) return;
      world.note(`FAULT: ${kind}, ${fault.node.name}, ${Math.round(ms)} ms`);
      world.faults.push(fault);
      fault.strike(world, fault.node, ms, dice);
    });
    endAt = Math.max(endAt, fault.endAt);
    // The next one may come in the middle of this one, or of its repair.
    const choices = [dice.between(0, ms), ms + dice.between(0, 900), ms + dice.between(0, 6000)];
    at = isMild ? endAt + dice.between(4000, 6000) : at + dice.pick(choices);
  }
  return endAt;
}
