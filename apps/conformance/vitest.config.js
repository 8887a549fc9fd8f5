import { defineConfig } from "vitest/config";
import { lacks } from "./test/support/tools.js";

const project = (name, patterns, test) => ({
  extends: true,
  test: { name, include: patterns.map((pattern) => `test/${pattern}.test.ts`), env: { TOPOLOGY: name }, ...test },
});
const shared = { globalSetup: "test/support/shared-servers.js" };

const withoutDotnet = [
  project("single", ["suite/*", "node/*", "browser/*"]),
  ...(lacks("redis-server") ? [] : [project("cluster", ["suite/*", "cluster/*", "browser/{classic,http2}"], shared)]),
];
// A second version of Node changes nothing in browsers, or in how nodes are arranged.
const oneNode = [project("single", ["suite/*", "node/!(simulator)"])];
const withDotnet = [
  project("dotnet", ["dotnet/*"]),
  // These need nothing but the test hub. They take turns, since they share one server and broadcast on it.
  project("aspnet", ["suite/{calls,targets,streams,older-clients}"], {
    ...shared,
    fileParallelism: false,
    sequence: { groupOrder: 1 },
  }),
];
const hosts = [project("hosts", ["hosts/*"], { globalSetup: "test/hosts/install.js", testTimeout: 300_000 })];

export default defineConfig(({ mode }) => ({
  test: {
    testTimeout: 60_000,
    hookTimeout: 30_000,
    // Much of the time goes into waiting for timeouts, so there are more workers than a small machine has cores.
    maxWorkers: 6,
    maxConcurrency: 20,
    tags: [
      { name: "slow", description: "Left out of `pnpm test`." },
      { name: "matrix", description: "One guard of the door, on one way in." },
    ],
    // Every test cleans up after itself, and loading the clients anew for each file would take longer than the tests.
    isolate: false,
    expect: { poll: { timeout: 15_000, interval: 10 } },
    // The package runs as users get it, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
    projects: { dotnet: withDotnet, hosts, "one-node": oneNode }[mode] ?? withoutDotnet,
  },
}));
