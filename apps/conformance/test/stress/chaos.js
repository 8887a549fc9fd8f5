// Three nodes send numbered messages and commands while Redis, their links and they themselves fail at random:
// node chaos.js [--seconds 5] [--seed 1] [--repair-ms 20000] [--verbose]
// Each client must get all messages, once and in order, and none from a group that it was removed from. Each round's
// guests must be disconnected. Only a gap that the node reports in the same round excuses a loss. The seed fixes the
// faults and their timing, though not how the processes interleave.
import { createHash } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { parseArgs } from "node:util";
import { range } from "../support/inbox.js";
import { startRedis } from "../support/redis.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { Member } from "./chaos/member.js";

const NODES = 3;
/** Enough for a node to count as dead, and for a silent link to be given up. */
const LONGEST_FAULT_MS = 8000;
const MAX_FAULTS_PER_ROUND = 5;
/** How long the nodes may take to settle after a round's faults, beyond the repair window. */
const GRACE_MS = 30_000;

const { values } = parseArgs({
  options: {
    seconds: { type: "string", default: "5" },
    seed: { type: "string", default: "1" },
    "repair-ms": { type: "string", default: "20000" },
    verbose: { type: "boolean", default: false },
  },
});
const [seconds, seed, repairMs] = [values.seconds, values.seed, values["repair-ms"]].map(Number);
if (!(seconds > 0 && repairMs > 0 && Number.isInteger(seed))) {
  throw new Error("--seconds and --repair-ms take a positive number, and --seed a whole one.");
}

let draws = 0;
const random = () => createHash("sha256").update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
const below = (limit) => Math.floor(random() * limit);

const startedAt = Date.now();
const counts = {
  rounds: 0,
  sent: 0,
  delivered: 0,
  faults: 0,
  longBreaks: 0,
  repairs: 0,
  gaps: 0,
  lostOfKilled: 0,
  lostOfLiving: 0,
};
const history = [];
function note(text) {
  const line = `${((Date.now() - startedAt) / 1000).toFixed(2)} s  ${text}`;
  if (values.verbose) console.log(line);
  else history.push(line);
}

const cleanUps = [];
const onDone = (step) => cleanUps.unshift(step);
async function exit(code) {
  for (const step of cleanUps.splice(0)) await step();
  process.exit(code);
}
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => exit(1));

let redis;
let links;
const members = [];
let births = 0;

async function startMember(slot) {
  const settings = { name: `node ${slot}.${births++}`, redisUrl: `redis://127.0.0.1:${links[slot].port}`, repairMs };
  const onGap = (repaired) => counts[repaired ? "repairs" : "gaps"]++;
  members[slot] = new Member(settings, { note, onGap, onDone });
  await members[slot].connect();
  return members[slot];
}

async function freeze(child, ms) {
  child.kill("SIGSTOP");
  await delay(ms);
  child.kill("SIGCONT");
}

async function breakLink(how, { slot, ms }) {
  links[slot][how]();
  if (ms > 6000) counts.longBreaks++;
  await delay(ms);
  links[slot].heal();
}

/** By what they strike. Faults of one victim take turns, and the others overlap. */
const FAULTS = {
  Redis: {
    async "is killed"({ ms }) {
      await redis.stop();
      await delay(ms);
      redis = await startRedis({ port: redis.port, onDone });
    },
    "is frozen": ({ ms }) => freeze(redis, ms),
    "drops its subscribers": () => redis.command("CLIENT", "KILL", "TYPE", "pubsub"),
    "drops its publishers": () => redis.command("CLIENT", "KILL", "TYPE", "normal"),
  },
  link: {
    "is cut": ({ slot }) => links[slot].cut(),
    "is cut at the node's end": ({ slot }) => links[slot].cutNearEnd(),
    "is blocked": (fault) => breakLink("block", fault),
    "is silent": (fault) => breakLink("silence", fault),
  },
  node: {
    "is frozen": ({ slot, ms }) => freeze(members[slot].process, ms),
    async "is killed"({ slot }, round) {
      await members[slot].kill();
      // The successor sends at once. Its client has missed the round's start, so it is owed nothing until the next.
      const successor = await startMember(slot);
      round.senders.push(successor);
      successor.beginRound(round.number);
      successor.order("start", { connectionIds: round.connectionIds });
    },
  },
};

function drawFault() {
  const victim = ["Redis", "Redis", "link", "link", "link", "node"][below(6)];
  const names = Object.keys(FAULTS[victim]);
  const what = names[below(names.length)];
  const slot = victim === "Redis" ? "" : below(NODES);
  return { victim, what, slot, afterMs: below(LONGEST_FAULT_MS), ms: below(LONGEST_FAULT_MS) };
}

async function strike(round) {
  const faults = range(1 + below(MAX_FAULTS_PER_ROUND)).map(drawFault);
  faults.sort((a, b) => a.afterMs - b.afterMs);
  const turns = new Map();
  for (const fault of faults) {
    const victim = `${fault.victim} ${fault.slot}`.trim();
    const turn = Promise.all([turns.get(victim), delay(fault.afterMs)]).then(async () => {
      note(`${victim} ${fault.what}`);
      counts.faults++;
      await FAULTS[fault.victim][fault.what](fault, round);
      note(`${victim} is left alone`);
    });
    turns.set(victim, turn);
  }
  const [slot, afterMs] = [below(NODES), below(LONGEST_FAULT_MS)];
  const ban = delay(afterMs).then(() => {
    round.moderator = members[slot];
    note(`${round.moderator.name} disconnects the guests`);
    round.moderator.order("ban");
  });
  await Promise.all([ban, ...turns.values()]);
}

/** Waits until `complaint` returns nothing, and fails with its last words if that takes too long. */
async function until(complaint) {
  for (const deadline = Date.now() + repairMs + GRACE_MS; ; await delay(100)) {
    const failure = members.find((member) => member.failure)?.failure;
    if (failure) throw new Error(failure);
    const text = complaint();
    if (!text) return;
    if (Date.now() > deadline) throw new Error(text);
  }
}

const pairs = (receivers, senders) => receivers.flatMap((receiver) => senders.map((sender) => [receiver, sender]));

/** Ends the traffic, and waits until each client has heard from each living node that it has finished. */
function settle(round) {
  return until(() => {
    const unheard = pairs(members, members).find(
      ([receiver, sender]) => sender.finishedRound !== round || !receiver.finishedSenders.has(sender.name),
    );
    // The order is repeated, since a reported gap may swallow the last word too.
    if (unheard) for (const member of members) member.order("finish");
    return unheard && `${unheard[0].name} does not hear ${unheard[1].name} any more.`;
  });
}

async function judge({ receivers, senders, moderator }) {
  const survivors = receivers.filter((receiver) => !receiver.isKilled);
  const missing = ([receiver, sender]) => receiver.tallyOf(sender.name).missing(sender.sent);
  await until(() => {
    const pair = pairs(survivors, senders).find((pair) => !pair[0].lastGapAt && missing(pair).length > 0);
    if (!pair) return undefined;
    const lost = missing(pair);
    return `${pair[0].name} lost ${lost.length} messages of ${pair[1].name} (${lost[0]} to ${lost.at(-1)}), and reported no gap.`;
  });
  await until(() => {
    const unexcused = survivors.filter(({ lastGapAt }) => !lastGapAt);
    const reader = unexcused.find(({ secrets }) => secrets.length > 0);
    if (reader) return `A client of ${reader.name} got a send to ${reader.secrets[0]}, and no gap was reported.`;
    const host = unexcused.find(({ guest }) => guest.state !== "Disconnected" && !moderator.isKilled);
    return host && `The guest of ${host.name} was not disconnected, and no gap was reported.`;
  });
  for (const [receiver, sender] of pairs(senders, senders)) {
    const { repeated, outOfOrder, received } = receiver.tallyOf(sender.name);
    if (repeated + outOfOrder > 0) {
      throw new Error(`${receiver.name} got ${repeated} repeated and ${outOfOrder} out of order from ${sender.name}.`);
    }
    counts.delivered += received;
  }
  for (const pair of pairs(survivors, senders)) {
    counts[pair[1].isKilled ? "lostOfKilled" : "lostOfLiving"] += missing(pair).length;
  }
  for (const sender of senders) counts.sent += sender.sent;
}

const hasTimeLeft = () => Date.now() - startedAt < seconds * 1000;

async function playRound(number) {
  history.length = 0;
  note(`round ${number}`);
  const connectionIds = members.map((member) => member.client.connectionId);
  const round = { number, connectionIds, receivers: [...members], senders: [...members] };
  for (const member of members) member.beginRound(number);
  await Promise.all(members.map((member) => member.admitGuest()));
  for (const member of members) member.order("start", { connectionIds });
  await strike(round);
  const struckAt = Date.now();
  await delay(below(LONGEST_FAULT_MS / 2));
  await settle(number);
  await judge(round);
  // A death is reported a whole window later, and that report must not excuse a loss of the next round.
  if (hasTimeLeft() && round.senders.some((sender) => sender.isKilled)) {
    await delay(Math.max(0, struckAt + repairMs + 2000 - Date.now()));
  }
}

try {
  redis = await startRedis({ onDone });
  links = await Promise.all(range(NODES).map(() => unreliableLink(redis.port, { onDone })));
  await Promise.all(range(NODES).map(startMember));
  await settle(0);
  do await playRound(++counts.rounds);
  while (hasTimeLeft());
  console.log(
    `Seed ${seed}: ${counts.sent} messages sent and ${counts.delivered} delivered in ${counts.rounds} rounds, with`,
    `${counts.faults} faults (${counts.longBreaks} long breaks), ${counts.repairs} repairs and ${counts.gaps} gaps.`,
    "None came twice, out of order or to the wrong client.",
    `Lost within reported gaps: ${counts.lostOfKilled} from killed nodes, ${counts.lostOfLiving} from living ones.`,
  );
  await exit(0);
} catch (error) {
  console.error(`${history.join("\n")}\nSeed ${seed} failed in round ${counts.rounds}: ${error.message}`);
  await exit(1);
}
