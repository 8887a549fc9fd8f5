import { defineConfig, Rolldown } from "tsdown";
import { inspectorPage } from "./packages/inspector/page/bundle.js";

const page = inspectorPage(Rolldown.rolldown);

// Each file in src/ is one import path of the published package.
const shared = {
  entry: ["src/*.ts"],
  platform: "node",
  target: "node20.19",
  fixedExtension: false,
  checks: { legacyCjs: false, pluginTimings: false },
};

/** Points the ES modules at the CommonJS declarations, so that a project with both kinds of file sees one `Hub`. */
const shareDeclarations = {
  name: "share-declarations",
  generateBundle(_, bundle) {
    for (const { name } of Object.values(bundle).filter((file) => file.isEntry)) {
      this.emitFile({ type: "asset", fileName: `${name}.d.ts`, source: `export * from "./${name}.cjs";\n` });
    }
  },
};

/** Leaves ws out. React Native's bundler cannot load it, and Vite cannot split it off a worker. */
const withoutWs = {
  name: "without-ws",
  load: (id) => (id.endsWith("node-socket.ts") ? "export function nodeSocketClass() {}" : undefined),
};

/** The hooks use whichever build of the client the application has, so that a connection has one watcher. */
const shareClient = {
  name: "share-client",
  resolveId: (id, importer) =>
    id === "@hubwire/typed-client" && /react[\\/]src[\\/]index\.ts$/.test(importer)
      ? { id: "hubwire/client", external: true }
      : undefined,
};

// Jest can run no `import()`.
const withRequire = (options, format) => (format === "cjs" ? { ...options, dynamicImportInCjs: false } : options);

export default defineConfig([
  { ...shared, format: "esm", dts: false, plugins: [page, shareClient, shareDeclarations] },
  // Node loads the ES modules even for `require`. This copy is for loaders that cannot, such as Jest's.
  {
    ...shared,
    format: "cjs",
    dts: true,
    outputOptions: withRequire,
    plugins: [page, shareClient],
    // jose has no CommonJS build of its own.
    deps: { alwaysBundle: ["jose"], onlyBundle: ["jose"] },
    copy: [{ from: "node_modules/jose/LICENSE.md", rename: "jose.LICENSE.md" }],
  },
  { ...shared, entry: { cli: "packages/generate/src/index.ts" }, format: "esm", dts: false },
  {
    ...shared,
    entry: { "client.browser": "src/client.ts" },
    platform: "browser",
    target: "es2020",
    format: ["esm", "cjs"],
    dts: false,
    outputOptions: withRequire,
    plugins: [withoutWs],
  },
]);
