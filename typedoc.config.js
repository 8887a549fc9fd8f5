// Makes the API pages from the doc comments: one for each import path.
export default {
  entryPoints: ["src/*.ts"],
  out: "docs/reference/api",
  plugin: ["typedoc-plugin-markdown"],
  router: "module",
  readme: "none",
  // `pnpm typecheck` does that.
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
  disableSources: true,
  excludeExternals: true,
  excludePrivate: true,
  groupOrder: ["Classes", "Functions", "Variables", "*"],
  hidePageHeader: true,
  hideBreadcrumbs: true,
  pageTitleTemplates: {
    index: "The API, by import path",
    module: ({ name }) => (name === "index" ? "hubwire" : `hubwire/${name}`),
  },
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
  parametersFormat: "table",
  classPropertiesFormat: "table",
  interfacePropertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
};
