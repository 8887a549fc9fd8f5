// Plays rosters on real servers under the mesh's faults, and holds every list against the truth.
import { z } from "zod";
import { Dice } from "../dice.js";
import { scheduleFaults } from "../faults.js";
import { time } from "../virtual-time.js";
import { World } from "../world.js";
import { Tabs } from "./tabs.js";

const WARM_UP_MS = 2000;
const GRACE_MS = 5000;
/** After the last fault, those who are there are listed within the first time, and nobody else after the second. */
const LISTED_MS = 4000;
const TRUE_MS = 12_000;
/** A fault that ends within this time, with all that lingers of it, is a short outage. */
const SHORT_MS = 7000;

function planFor(dice, { Hub, Roster, method }) {
  return {
    isMild: dice.chance(0.5),
    shards: dice.chance(0.3) ? 3 : 1,
    latencyMs: dice.pick([0.3, 0.3, 2, 20]),
    hasOnlooker: dice.chance(0.2),
    options: { backplaneRepairMs: 12_000, maxBackplaneQueueBytes: 16e6 },
    hubFor(node) {
      const roster = new Roster(node.server, { name: "online", graceMs: GRACE_MS });
      return class Room extends Hub {
        static methods = {
          enter: method(z.string(), z.string(), z.int()).streams(),
          update: method(z.string(), z.string()),
        };
        enter(room, state, number) {
          node.world.clients[number].id ??= this.context.connectionId;
          return roster.join(room, this.context, state);
        }
        update(room, state) {
          roster.update(room, this.context, state);
        }
      };
    },
  };
}

/** Says how a tab's list differs from the truth. With `allowsAway`, those who have left may linger as away. */
function differenceOf(tab, open, allowsAway) {
  const truth = new Map();
  for (const { id, state } of open.filter(({ room }) => room === tab.room))
    truth.set(id, [...(truth.get(id) ?? []), state]);
  for (const [id, states] of truth) {
    const member = tab.list.get(id);
    const isRight = member?.isAway === false && `${member.states.toSorted()}` === `${states.toSorted()}`;
    const isListed = member?.isAway === false && states.every((state) => member.states.includes(state));
    if (!(allowsAway ? isListed : isRight)) return `lists ${id} as ${JSON.stringify(member)}, who has ${states}`;
  }
  if (allowsAway) return undefined;
  const stranger = [...tab.list.keys()].find((id) => !truth.has(id));
  return stranger ? `lists ${stranger}, who has left` : tab.partial ? "is still partial" : undefined;
}

/** In a deploy or a short outage, nobody sees a steady user leave, or gets a whole list that lacks one. */
function falseDeparture(world) {
  const isShort = ({ kind, at, endAt }) => kind === "close" || endAt - at < SHORT_MS;
  if (!world.plan.isMild || !world.faults.every(isShort)) return undefined;
  const steady = world.clients.filter(({ isSteady, first }) => isSteady && first);
  for (const tab of world.clients) {
    const seen = tab.departures.find(({ id }) => id.startsWith("steady"));
    if (seen) return `${tab.name} saw ${seen.id} leave at ${seen.at}`;
    const isDue = ({ room, first }) => room === tab.room && first.at < tab.first.at - SHORT_MS;
    const missed = tab.first?.partial === false && steady.filter(isDue).find(({ id }) => !tab.first.ids.includes(id));
    if (missed) return `the first list of ${tab.name} lacks ${missed.id}, and is not partial`;
  }
  return undefined;
}

export async function playRosters(hubwire, seed) {
  await time.reset();
  const world = new World(hubwire, planFor(new Dice(seed, "plan"), hubwire), new Dice(seed, "network"));
  const tabs = new Tabs(world, new Dice(seed, "workload"));
  world.workload = tabs;
  const broken = [];
  const judge = (rule, breach) => breach && broken.push({ rule, breach });
  const judgeLists = (rule, allowsAway) => {
    const wrong = tabs.open.map((tab) => [tab, differenceOf(tab, tabs.open, allowsAway)]).find(([, breach]) => breach);
    judge(rule, wrong && `at ${time.now}, ${wrong[0].name} ${wrong[1]}`);
  };
  const onRejection = (error) => world.surprises.push(`A rejection was not handled: ${error?.stack}`);
  process.on("unhandledRejection", onRejection);
  let publishes = 0;
  const publish = world.broker.publish.bind(world.broker);
  world.broker.publish = (channel, payload, from) => {
    if (/roster (report|question|answer)/.test(payload.toString("latin1", 0, 40))) publishes++;
    return publish(channel, payload, from);
  };

  for (let left = 3; left > 0; left--) tabs.startNode();
  await time.runUntil(WARM_UP_MS);
  const faultsEndAt = scheduleFaults(world, new Dice(seed, "faults"), WARM_UP_MS + 6000);
  tabs.run(faultsEndAt + 500);
  await time.runUntil(faultsEndAt);
  // A fault may turn out to linger for longer than was planned.
  const endAt = Math.max(faultsEndAt, ...world.faults.map((fault) => fault.endAt));
  await time.runUntil(endAt + 750 + LISTED_MS);
  judgeLists("who is there is listed", true);
  await time.runUntil(endAt + 750 + TRUE_MS);
  judgeLists("every list equals the truth", false);
  judge("a short fault shows nobody leaving", falseDeparture(world));

  publishes = 0;
  await time.runUntil(time.now + 3000);
  judge("an idle room causes no traffic", publishes > 0 && `${publishes} messages were published`);
  for (const tab of tabs.open) tab.node.run(() => tab.end("cancel"));
  await time.runUntil(time.now + 2000);
  const isListening = ({ link }) => link.channels.some((channel) => channel.startsWith("hubwire:roster:"));
  const listener = world.nodes.find((node) => node.isActive && isListening(node));
  judge("an empty room leaves nothing behind", listener && `${listener.name} still subscribes`);
  judge("nothing unexpected happens", world.surprises[0]);
  process.off("unhandledRejection", onRejection);
  return { world, broken };
}
