// Shows that the checker can fail: builds Hubwire without one safeguard at a time, and plays seeds until a rule breaks.
// node safeguards.js [--seeds 300] [--only <pattern>]
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "rolldown";

const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));
const SIMULATE = fileURLToPath(new URL("simulate.js", import.meta.url));

/**
 * Each has the name of its file, a piece of its source, and what takes that piece's place. One that few seeds need also
 * has the seed to begin at.
 */
// biome-ignore format: one safeguard a line
const SAFEGUARDS = {
  "a repair after this node's break": ["repairs", 'link.on("down", () => this.onOwnBreak(true));', ""],
  "a repair after a peer's break": ["repairs", "if (peer.inflow.isMet) this.repair(peer);", "if (peer.inflow.isMet);"],
  "a refused publish is a break": ["link", "if (isCovered()) return;", "return;"],
  "a late subscription is a doubt": ["subscriptions", 'link.emit("doubt");', ";"],
  "a repair looks back": ["inflow", "this.ackedByBeat[LOOKBACK_BEATS]?.acked ?? 0", "this.highest"],
  "repeats are dropped": ["inbox", "!isWanted || inflow.wasDelivered(channel, number)", "!isWanted"],
  "live messages wait for the repair": ["inbox", "this.outlines.behind.size > 0 && this.outlines.behind.has(peer)", "false"],
  "an overflow is announced": ["outbox", "this.lost = this.latest;\n    this.log", "this.latest--;\n    this.log"],
  "a hole in the log is a gap": ["outlines", "page.outline ? hasHole : page.hasHole", "false"],
  "a peer that is given up is a gap": ["repairs", "const { inflow } = peer;\n    if (hasLost &&", "const { inflow } = peer;\n    if (false &&", 451],
  "origins wait for each other's commands": ["repairs", "return mayHaveCommands &&", "return false &&"],
  "a late command's new channel is fetched": ["inbox", "opens !== undefined && isLate ?", "false ?", 560],
  "a herald precedes a send to a group that is being joined": ["hub-channels", 'kind === "group") this.groups', "false) this.groups"],
  "a late send skips newcomers": ["members", "joinedAt <= madeAt", "true"],
  "a late send finds the group of its time": ["members", "this.membersAt(madeAt,", "this.membersAt(Infinity,"],
  "a late group change yields": ["members", "last && last.origin !== origin", "false"],
  "a late disconnect spares newcomers": ["presence", "options, madeAt)", "options, undefined)"],
  "a send to several groups is served once": ["hub-channels", "stamp?.copyOf ?", "false ?"],
  "the bytes in flight are bounded": ["outbox", "MAX_IN_FLIGHT_BYTES = 1024 * 1024", "MAX_IN_FLIGHT_BYTES = Infinity"],
  "close waits for the peers": ["mesh", "timeoutMs === undefined || (await", "true || (await"],
  "a send after close rejects": ["mesh", "if (this.isClosed())\n", "if (false)\n"],
  "a repair is no gap": ["gaps", 'repaired: loss === "none"', "repaired: false"],
};

// biome-ignore format: one safeguard a line
const OF_FEEDS = {
  "a broken chain is a gap": ["live-topic", "isGap: !hasSkipped || next.time >= notBefore", "isGap: false"],
  "lost entries leave the cache": ["live-topic", "if (at.epoch === next.epoch) this.entries.clear();", ""],
  "a quiet topic is checked": ["check-schedule", "dueAt > now ||", "true ||"],
  "a late start goes by the clock": ["start", "const position = beginningOf(since);", "const position = since.head;"],
  "a retry adds nothing": ["memory-topic", "this.positionsByKey.get(entry.key) ??", "undefined ??"],
  "a topic is claimed once": ["memory-topic", "this.run.token !== change.run.token", "false"],
  "a run proves its last entry": ["memory-topic", "index >= 0 && this.entries.at(index)?.position !== proof.after", "false"],
  "a lapsed lease gets a second look": ["memory-topic", "if (run.hasLapsed)", "if (true)"],
  "followers watch the lease": ["check-schedule", "endsAt <= now &&", "false &&", 100],
};

// biome-ignore format: one safeguard a line
const OF_ROSTERS = {
  "a roster asks afresh after its own break": ["other-nodes", "link.on(event, () => this.doubtAll());", ";"],
  "a roster asks a peer afresh after that one's break": ["other-nodes", 'peers.on("arrived", (peer) => this.doubtPeer(peer));', ""],
  "a dead node's members leave": ["other-nodes", "peer.isAlive || this.onGone(peer)", "true"],
  "a whole report drops those that it does not name": ["other-nodes", "part.node === peer.id &&", "false &&"],
  "a lost question is asked again": ["other-nodes", "ASK_AGAIN_MS = 2000", "ASK_AGAIN_MS = 1e9", 300],
  "a member who may return has a grace": ["seat", "if (mayReturn &&", "if (false &&"],
  "a closing node bequeaths its graces": ["other-nodes", "return this.reporter.bequeath();", "return Promise.resolve();"],
  "an unwatched room is unsubscribed": ["rooms", "others?.unfollow(room)", "0"],
};

async function buildWithout([file, piece, standIn], dir) {
  let isEdited = false;
  function transform(source, id) {
    if (!new RegExp(`packages/(mesh|cluster|feeds|presence)/src/(.*/)?${file}\\.ts$`).test(id)) return undefined;
    if (source.split(piece).length !== 2) throw new Error(`${id} must have this once: ${piece}`);
    isEdited = true;
    return source.replace(piece, standIn);
  }
  await build({
    input: ["index", "sse", "feeds", "redis", "presence"].map((name) => join(ROOT, `src/${name}.ts`)),
    platform: "node",
    external: (id) => /^[\w@]/.test(id) && !id.startsWith("@hubwire/"),
    plugins: [{ name: "without", transform }],
    logLevel: "silent",
    output: { dir },
  });
  if (!isEdited) throw new Error(`There is no file ${file}.ts.`);
}

const options = { seeds: { type: "string", default: "300" }, only: { type: "string", default: "" } };
const { values: flags } = parseArgs({ options });
const dir = join(ROOT, `apps/conformance/.scratch/without-${process.pid}`);
for (const [name, safeguard] of Object.entries({ ...SAFEGUARDS, ...OF_FEEDS, ...OF_ROSTERS }).filter(([name]) =>
  name.match(flags.only),
)) {
  await buildWithout(safeguard, dir);
  const { stdout, stderr } = spawnSync(process.execPath, [
    SIMULATE,
    `--seed=${safeguard[3] ?? 1}`,
    `--seeds=${flags.seeds}`,
    `--build=${dir}`,
    ...(name in OF_FEEDS ? ["--feeds"] : []),
    ...(name in OF_ROSTERS ? ["--rosters"] : []),
  ]);
  rmSync(dir, { recursive: true });
  const [breach] = /Seed \d+ breaks "[^"]+"/.exec(stdout) ?? [];
  console.log(`Without "${name}": ${breach ?? `NOT NOTICED ${stderr}`}`);
  if (!breach) process.exitCode = 1;
}
