import { defineConfig } from "vitest/config";
import { lacks } from "./test/support/tools.js";

const project = (name, folders, { topology = "single", ...test } = {}) => ({
  extends: true,
  test: { name, include: folders.map((folder) => `test/${folder}/*.test.ts`), env: { TOPOLOGY: topology }, ...test },
});
const withRedis = { globalSetup: "test/support/shared-redis.js" };

export default defineConfig({
  test: {
    testTimeout: 30_000,
    hookTimeout: 30_000,
    // Much of the time goes into waiting for timeouts, so there are more workers than a small machine has cores.
    maxWorkers: 4,
    expect: { poll: { timeout: 15_000, interval: 10 } },
    // The package runs as users get it, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
    projects: [
      project("single", ["suite", "node", "browser"]),
      ...(lacks("redis-server")
        ? []
        : [project("cluster", ["suite", "cluster"], { topology: "cluster", ...withRedis })]),
    ],
  },
});
