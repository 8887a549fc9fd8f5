import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { run } from "../support/processes.js";
import { SLOW } from "../support/tags.js";

async function simulator(script, ...flags) {
  const child = run(process.execPath, [fileURLToPath(new URL(`../simulator/${script}`, import.meta.url)), ...flags]);
  return { code: await child.exited, output: child.output };
}

test("300 fixed seeds break no rule", { ...SLOW, timeout: 300_000 }, async () => {
  const halves = await Promise.all([1, 151].map((first) => simulator("simulate.js", `--seed=${first}`, "--seeds=150")));
  const passed = /^150 seeds .* [1-9]\d* repairs and [1-9]\d* gaps\. .* No rule was broken/;
  for (const half of halves) expect(half).toEqual({ code: 0, output: expect.stringMatching(passed) });
});

test("300 fixed seeds break no rule of feeds", { ...SLOW, timeout: 300_000 }, async () => {
  const passed = expect.stringMatching(/^300 seeds .* [1-9]\d* gaps\. .* No rule was broken/);
  expect(await simulator("simulate.js", "--feeds", "--seed=1", "--seeds=300")).toEqual({ code: 0, output: passed });
});

test("200 fixed seeds break no rule of rosters", { ...SLOW, timeout: 300_000 }, async () => {
  const passed = expect.stringMatching(/^200 seeds .* [1-9]\d* repairs .* No rule was broken/);
  expect(await simulator("simulate.js", "--rosters", "--seed=1", "--seeds=200")).toEqual({ code: 0, output: passed });
});

/** Each has once broken a rule, in a way that the first 300 do not try. */
const HARD_SEEDS = [
  7993456231, 7993456388, 7993456795, 195756028328, 195756028985, 195756029276, 285427779241, 285427780316,
  352190972604, 381390111926, 381390112012, 381390112889, 381390115101, 513409555716, 513409555804, 574190700354,
  574190702096, 574190702338, 574190702561, 691942857693, 691942858702, 691942859473, 984657024618,
];

test("the hard seeds break no rule", { ...SLOW, timeout: 300_000 }, async () => {
  for (const seed of HARD_SEEDS) {
    const passed = expect.stringContaining("No rule was broken");
    expect(await simulator("simulate.js", `--seed=${seed}`)).toEqual({ code: 0, output: passed });
  }
});

test("a seed replays exactly, and another seed differs", async () => {
  const traces = await Promise.all([7, 7, 8].map((seed) => simulator("simulate.js", `--seed=${seed}`, "--trace")));
  const [first, again, other] = traces.map(({ output }) => output);
  expect([first.includes(" gets #"), first === again, first === other]).toEqual([true, true, false]);
});

test("without any one safeguard, a rule breaks", { ...SLOW, timeout: 600_000 }, async () => {
  expect(await simulator("safeguards.js")).toEqual({
    code: 0,
    output: expect.stringMatching(/^(Without ".*": Seed \d+ breaks ".*"\n){20,}$/),
  });
});
