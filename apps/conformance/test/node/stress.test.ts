import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { run } from "../support/processes.js";
import { lacks } from "../support/tools.js";

test.each([
  [
    "fuzz.js",
    "--seconds=3",
    lacks("redis-server") ? /Relayed input is skipped.*No fault/s : /No fault.*relayed\/classic: [1-9]/s,
  ],
  ["soak.js", "--cycles=300", "Back at the baseline"],
  ...(lacks("redis-server") ? [] : [["chaos.js", "--seconds=5", /[1-9]\d* faults, [1-9]\d* repairs/]]),
])("a short run of %s passes", { timeout: 120_000 }, async (script, flag, verdict) => {
  const path = fileURLToPath(new URL(`../stress/${script}`, import.meta.url));
  const child = run(process.execPath, [path, flag], { stopSignal: "SIGTERM" });
  expect({ code: await child.exited, output: child.output }).toEqual({
    code: 0,
    output: expect.stringMatching(verdict),
  });
});
