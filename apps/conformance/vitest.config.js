import { defineConfig } from "vitest/config";

const project = (name, include, topology = "single") => ({
  extends: true,
  test: { name, include, env: { TOPOLOGY: topology } },
});

export default defineConfig({
  test: {
    testTimeout: 30_000,
    hookTimeout: 30_000,
    maxWorkers: 3,
    expect: { poll: { timeout: 10_000, interval: 10 } },
    // The package runs as users get it, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
    projects: [project("single", ["test/suite/*.test.ts", "test/node/*.test.ts", "test/browser/*.test.ts"])],
  },
});
