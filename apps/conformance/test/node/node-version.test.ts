import { execSync } from "node:child_process";
import { expect, test } from "vitest";

// scripts/on-node.js sets it.
const { EXPECTED_NODE } = process.env;

test.runIf(EXPECTED_NODE)("the tests and their child processes run on the Node that was asked for", () => {
  expect(`${process.version}.`).toContain(`v${EXPECTED_NODE}.`);
  expect(execSync("node --version", { encoding: "utf8" }).trim()).toBe(process.version);
});
