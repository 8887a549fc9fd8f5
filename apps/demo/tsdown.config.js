const common = { fixedExtension: false, dts: false };

export default [
  { ...common, entry: "src/main.ts", platform: "node" },
  {
    ...common,
    entry: "src/browser/app.ts",
    platform: "browser",
    outDir: "dist/browser",
    outputOptions: { comments: { jsdoc: false } },
    deps: { alwaysBundle: [/./], onlyBundle: false },
  },
];
