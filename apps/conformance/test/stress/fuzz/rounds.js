// Plays random scripts for each way in, on each site, until the time is up. Started by ../fuzz.js.
import assert from "node:assert/strict";
import fc from "fast-check";
import { redisBackplane } from "hubwire/redis";
import * as accept from "./accept.js";
import * as backplane from "./backplane.js";
import * as classic from "./classic.js";
import * as httpTransports from "./http-transports.js";
import * as neighbours from "./neighbours.js";
import * as raw from "./raw.js";
import * as readers from "./readers.js";
import { startSite } from "./site.js";
import { Visitor } from "./visitor.js";
import * as webSockets from "./web-sockets.js";

const { seconds, seed, only, redisUrl } = JSON.parse(process.argv[2]);
const CONVERSATIONS = {
  "web-sockets": webSockets,
  "http-transports": httpTransports,
  raw,
  accept,
  classic,
  neighbours,
};
/** Scripts in one round. Those that wait less get more, so that all lanes take about as long. */
const RUNS = { readers: 2000, backplane: 200, "web-sockets": 20, accept: 20 };
const DEFAULT_RUNS = 8;

const sites = { lone: await startSite() };
if (redisUrl) {
  sites.relayed = await startSite([0, 1].map(() => redisBackplane({ url: redisUrl })));
  sites.damaged = await backplane.startDamagedSite(redisUrl);
}
const waysOn = { lone: { readers }, damaged: { backplane } };
const lanes = Object.entries(sites)
  .flatMap(([siteName, site]) =>
    Object.entries({ ...waysOn[siteName], ...CONVERSATIONS }).map(([wayName, way]) => ({
      name: `${siteName}/${wayName}`,
      numRuns: RUNS[wayName] ?? DEFAULT_RUNS,
      played: 0,
      site,
      way,
    })),
  )
  .filter(({ name }) => name.includes(only));
assert(lanes.length > 0, `--only takes part of a name such as lone/classic, and "${only}" matches none.`);

async function playLane(lane, laneSeed) {
  const { name, site, way, numRuns } = lane;
  const property = fc.asyncProperty(way.script, async (script) => {
    const visitor = new Visitor(site);
    await way.play(script, visitor);
    visitor.hangUp();
    lane.played++;
    assert.deepEqual(site.faults, []);
  });
  await fc.assert(property, { seed: laneSeed, numRuns, endOnFailure: true, timeout: 60_000 }).catch((cause) => {
    // A site's lanes run side by side, so the script that is shown may be a bystander.
    throw new Error(`A fault showed in ${name}. Narrow it down with --seed ${seed} --only.`, { cause });
  });
}

const deadline = Date.now() + 1000 * seconds;
await Promise.all(
  Object.values(sites).map(async (site, siteIndex) => {
    const own = lanes.filter((lane) => lane.site === site);
    for (let round = 0; own.length > 0 && (round === 0 || Date.now() < deadline); round++) {
      await Promise.all(own.map((lane) => playLane(lane, 1_000_000 * seed + 3 * round + siteIndex)));
      await site.assertServing();
    }
  }),
);
await Promise.all(Object.values(sites).map((site) => site.assertEmptyAndClose()));
console.log(`No fault (seed ${seed}). Scripts played:`);
for (const { name, played } of lanes) console.log(`  ${name}: ${played}`);
