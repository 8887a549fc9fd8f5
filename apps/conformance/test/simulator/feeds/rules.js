// What a feed promises, held against one seed's history.
import { time } from "../virtual-time.js";

const timeOf = (position) => Number(position.split(".")[2]) - (Date.now() - Math.floor(time.now));
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** Each gives a description of its breach, or nothing. */
const FOLLOWERS = {
  "in order, or told"({ got }, { added }) {
    const before = (index) => got[index - 1].position;
    const isLeap = ({ kind, position }, index) =>
      kind === "item"
        ? added.get(position).previous !== before(index)
        : index > 0 && kind !== "gap" && position !== before(index);
    return got.some(isLeap) && "skipped entries with no gap";
  },
  once({ got }, { plan }) {
    // A position does not tell of the topic's earlier lives, one of which comes back if the store forgets a delete.
    if (plan.goesBack && plan.deletes) return false;
    const positions = got.flatMap(({ kind, position }) => (kind === "item" ? position : []));
    return new Set(positions).size < positions.length && "got an entry twice";
  },
  "no false gap": ({ got }, { plan, isLossless }) =>
    isLossless && plan.keep > 5 && got.some(({ kind }) => kind === "gap") && "got a gap",
  "from the opening"({ got, options, openedAt, wasDown }, { isLossless }) {
    if (options.after || !isLossless || got.length === 0 || got[1]?.kind === "gap") return false;
    return timeOf(got[0].position) > openedAt + (wasDown ? 0 : 1000) && "began after an entry that it should have got";
  },
  "catches up"({ node, topic, got }, { topics }) {
    const [last, { head, outcome }] = [got.at(-1), topics.get(topic)];
    return !node.isDead && last?.kind !== "end" && (last?.position !== head || outcome) && "is still waiting";
  },
  "hears the outcome": ({ topic, got }, { topics, isLossless }) =>
    isLossless && got.at(-1)?.kind === "end" && got.at(-1).outcome !== topics.get(topic).outcome && "heard another",
  "hears of a death in time"({ topic, got, openedAt, node, isSlow }, { runs, plan }) {
    const { diedAt } = runs.find((run) => run.topic === topic)?.node ?? {};
    const isOwed = plan.onlyKills && !node.isDead && !isSlow && openedAt < diedAt;
    return isOwed && got.at(-1).at > diedAt + 15_000 && "heard of it late";
  },
};

const TOPICS = {
  "stored once"(topic, { added, operations, isLossless, plan }) {
    // Unlike Redis, the store in memory forgets a key with its entry, since no answer of its own is ever lost.
    const knowsRetries = isLossless && plan.keep > 5;
    const values = [...added.values()].filter((entry) => entry.topic === topic).map(({ value }) => value);
    const isWrong = ({ kind, result, id }) => kind === "publish" && result && added.get(result)?.value !== `${id}`;
    return (operations.some(isWrong) || (knowsRetries && new Set(values).size < values.length)) && "has a wrong entry";
  },
  "one run": (topic, { runs, isLossless }) =>
    isLossless && runs.filter((run) => run.topic === topic).length > 1 && "ran twice",
  "done is whole"(topic, { runs, topics }) {
    const { outcome, values } = topics.get(topic);
    return outcome === "done" && !runs.some(({ isWhole, words }) => isWhole && same(words, values)) && "lacks words";
  },
  "a run ends": (topic, { runs, topics, plan, isLossless }) =>
    isLossless &&
    !plan.deletes &&
    runs.some((run) => run.topic === topic) &&
    !topics.get(topic).outcome &&
    "is still open",
  "an outage fails no run": (topic, { runs, topics, plan }) =>
    plan.isMild && runs.some((run) => run.topic === topic) && topics.get(topic).outcome === "failed" && "has failed",
};

async function stateOf({ store, judge, plan }, topic) {
  const ref = { feed: "f", topic, keep: plan.keep, keepMs: 86_400_000 };
  const { head, outcome } = await store.memory.read(ref, {
    from: 0,
    direction: "forwards",
    newerThan: 0,
    maxEntries: 0,
  });
  return { head, outcome, values: (await judge.read(topic, { limit: 1000 })).map(({ value }) => value) };
}

export async function check(world) {
  const names = new Set([...world.operations, ...world.clients].map(({ topic }) => topic));
  // A run that nobody follows is ended by its next reader, which takes two looks.
  for (const topic of names) await stateOf(world, topic);
  await time.runUntil(time.now + 6000);
  const topics = new Map();
  for (const topic of names) topics.set(topic, await stateOf(world, topic));
  const facts = { ...world, topics, isLossless: !world.faults.includes("going back") && !world.plan.deletes };
  const judge = (rules, subject, name) =>
    Object.entries(rules).flatMap(([rule, breachOf]) => {
      const breach = breachOf(subject, facts);
      return breach ? { rule, breach: `${name} ${breach}` } : [];
    });
  return [
    ...world.clients.flatMap((client, index) => judge(FOLLOWERS, client, `follower ${index + 1}`)),
    ...[...names].flatMap((topic) => judge(TOPICS, topic, `topic ${topic}`)),
  ];
}
