const common = { fixedExtension: false, dts: false };

export default [
  { ...common, entry: "src/main.ts", platform: "node" },
  {
    ...common,
    entry: "src/browser/app.tsx",
    platform: "browser",
    outDir: "dist/browser",
    env: { NODE_ENV: "production" },
    // Stack traces keep their names.
    minify: { mangle: false },
    // hubwire/client loads Microsoft's package on demand, and this page has it from the start.
    checks: { ineffectiveDynamicImport: false },
    outputOptions: { comments: { jsdoc: false } },
    deps: { alwaysBundle: [/./], onlyBundle: false },
  },
];
