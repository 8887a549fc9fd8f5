import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { ROOT, run } from "../support/processes.js";

const require = createRequire(import.meta.url);
const cwd = join(ROOT, "apps/conformance/test/runners");
const scenarios = require("../runners/scenarios.cjs");
let count = 0;
scenarios(() => count++);

describe("under Vitest", () => {
  scenarios(test, { fake: vi.useFakeTimers, advance: vi.advanceTimersByTime, restore: vi.useRealTimers });
});

test("the same passes under Jest, which then exits by itself", async () => {
  // Jest transforms nothing in node_modules, where the package is for users.
  const config = JSON.stringify({ rootDir: cwd, testRegex: "under-jest", transform: {} });
  const jest = run(process.execPath, [require.resolve("jest/bin/jest"), "--config", config, "--no-colors"], { cwd });
  expect(await jest.exited, jest.output).toBe(0);
  expect(jest.output).toContain(`${count} passed, ${count} total`);
});

test("the same passes under node:test", async () => {
  const node = run(process.execPath, ["--test", "--test-reporter=tap", "under-node.cjs"], { cwd });
  expect(await node.exited, node.output).toBe(0);
  expect(node.output).toContain(`# pass ${count}\n`);
});
