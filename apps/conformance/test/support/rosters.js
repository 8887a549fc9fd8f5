import { fileURLToPath } from "node:url";
import { watchRoster } from "hubwire/client";
import { Roster } from "hubwire/presence";
import { expect, onTestFinished } from "vitest";
import { run } from "./processes.js";
import { rosterHubOf } from "./roster-hub.js";
import { createHubs, createNodes, serveOn } from "./server.js";

/** Serves a roster on these nodes. By default that is one, or three in the cluster topology. */
export async function serveRoster({ nodes, hubOptions, forbidden, ...options } = {}) {
  const all = nodes ?? (process.env.TOPOLOGY === "cluster" ? createNodes(3, hubOptions) : [createHubs(hubOptions)]);
  const rosters = [];
  const map = (node) => {
    rosters.push(new Roster(node, { name: "online", ...options }));
    return node.map("/hub", rosterHubOf(rosters.at(-1), forbidden), { name: "TestHub" });
  };
  return { ...(await serveOn(all, map)), roster: rosters[0], rosters };
}

export async function startRosterProcess(redis) {
  const script = fileURLToPath(new URL("roster-process.js", import.meta.url));
  const child = run(process.execPath, [script], { env: { REDIS_URL: redis.url } });
  const [, port] = await child.printed(/listening on (\d+)/);
  return Object.assign(child, { port, url: `http://127.0.0.1:${port}/hub` });
}

const namesOf = (members) => members.map(({ id, isAway }) => (isAway ? `${id} (away)` : id)).sort();

/** `watchRoster` on a client. `lists` has the names of every list so far, and `shows` waits for one. */
export function seat(client, method = "enter", args = ["r"]) {
  const seen = { members: [], lists: [], errors: [] };
  const onChange = (members) => {
    seen.members = members;
    seen.lists.push(namesOf(members));
  };
  const { stop } = watchRoster(client, method, args, { onChange, onError: (error) => seen.errors.push(error) });
  onTestFinished(stop);
  const shows = (...names) => expect.poll(() => seen.lists.at(-1), { timeout: 25_000 }).toEqual(names);
  return Object.assign(seen, { client, stop, shows });
}
