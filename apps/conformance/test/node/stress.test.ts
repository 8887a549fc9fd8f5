import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { run } from "../support/processes.js";
import { SLOW } from "../support/tags.js";
import { lacks } from "../support/tools.js";

test.each([
  [
    "fuzz.js",
    "--seconds=3",
    lacks("redis-server") ? /Relayed input is skipped.*No fault/s : /No fault.*relayed\/classic: [1-9]/s,
  ],
  ["soak.js", "--cycles=300", "Back at the baseline"],
  // In the one round of this seed, a disconnect is made while a link is silent for seven seconds.
  ...(lacks("redis-server") ? [] : [["chaos.js", "--seconds=5 --seed=138", /\(1 long breaks\), [1-9]\d* repairs/]]),
])("a short run of %s passes", { ...SLOW, timeout: 120_000 }, async (script, flags, verdict) => {
  const path = fileURLToPath(new URL(`../stress/${script}`, import.meta.url));
  const child = run(process.execPath, [path, ...flags.split(" ")], { stopSignal: "SIGTERM" });
  expect({ code: await child.exited, output: child.output }).toEqual({
    code: 0,
    output: expect.stringMatching(verdict),
  });
});
