import { check } from "./checker.js";
import { Dice } from "./dice.js";
import { scheduleFaults } from "./faults.js";
import { time } from "./virtual-time.js";
import { GROUPS, Workload } from "./workload.js";
import { World } from "./world.js";

const WARM_UP_MS = 2000;
/** After the last fault, the load goes on for this long, and the cluster then gets as long again to settle. */
const AFTERMATH_MS = 8000;

function planFor(dice, hubwire) {
  // A mild seed keeps within all stated bounds, so it must be repaired with no gap.
  const isMild = dice.chance(0.4);
  return {
    isMild,
    shards: dice.chance(0.3) ? 3 : 1,
    latencyMs: dice.pick([0.3, 0.3, 2, 20]),
    hasOnlooker: dice.chance(0.2),
    hasEvents: dice.chance(0.5),
    hasBulk: dice.chance(0.25),
    hasSlowReader: dice.chance(0.15),
    hasSender: dice.chance(0.3) && hubwire.HubSender !== undefined,
    drains: dice.chance(0.5),
    options: {
      backplaneRepairMs: isMild ? 30_000 : 12_000,
      maxBackplaneQueueBytes: isMild ? 32e6 : dice.pick([20_000, 500_000, 2e6, 16e6]),
    },
    serverOptions: { maxSendBufferBytes: 1e6 },
  };
}

/** Plays one seed on a build of Hubwire, and gives its world and the rules that were broken there. */
export async function play(hubwire, seed) {
  await time.reset();
  const plan = planFor(new Dice(seed, "plan"), hubwire);
  const world = new World(hubwire, plan, new Dice(seed, "network"));
  const workload = new Workload(world, new Dice(seed, "workload"));
  world.workload = workload;
  const onRejection = (error) => world.surprises.push(`A rejection was not handled: ${error?.stack}`);
  process.on("unhandledRejection", onRejection);

  for (let left = 3; left > 0; left--) workload.startNode();
  if (plan.hasSlowReader) world.nodes[0].connect("slow", 200);
  if (plan.hasSender) world.addNode(true);
  await time.runUntil(WARM_UP_MS);
  const loadEndAt = scheduleFaults(world, new Dice(seed, "faults"), WARM_UP_MS + 2500) + AFTERMATH_MS;
  workload.run(loadEndAt);
  const slowReader = world.clients.find(({ isSlow }) => isSlow);
  if (slowReader) world.nodes[1].run(() => workload.exportTo(slowReader, world.nodes[1], loadEndAt));
  const hasEnded = () => world.faults.some(({ ends }) => ends);
  await time.runUntil(loadEndAt + AFTERMATH_MS);
  // A node that ended without a word is given up only when its time for repairs is over.
  if (hasEnded() || slowReader) await time.runUntil(time.now + plan.options.backplaneRepairMs);

  world.settledAt = time.now;
  for (const node of world.nodes) {
    node.run(() => {
      const counted = node.isActive && workload.count(node).done;
      if (node.isActive || node.closing?.resolved) workload.send(node, { kind: "all", names: [] });
      if (node.isActive) for (const group of GROUPS) workload.send(node, { kind: "group", names: [group] });
      if (node.isActive) workload.publish(node);
      if (node.isSender && counted) counted.then(() => node.close());
    });
  }
  await time.runUntil(time.now + 3000);
  process.off("unhandledRejection", onRejection);
  return { world, broken: check(world) };
}
