import ts from "typescript";

const isHidden = (node) =>
  (node.name && ts.isPrivateIdentifier(node.name)) ||
  (ts.canHaveModifiers(node) && ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword));

/** The package's own types that the exports of `entries` name, but that none of them exports. */
export function unexportedTypes(program, entries) {
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = (path) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  const exported = new Set(entries.flatMap(exportsOf).map(resolve));
  const named = new Map([...exported].map((symbol) => [symbol, ""]));
  for (const [owner] of named) {
    const visit = (node) => {
      if (isHidden(node)) return;
      const name = node.typeName ?? node.exprName ?? (ts.isExpressionWithTypeArguments(node) && node.expression);
      const found = name && checker.getSymbolAtLocation(name);
      const symbol = found && resolve(found);
      const file = symbol?.declarations?.[0]?.getSourceFile().fileName;
      const isOwn = file && !file.includes("/node_modules/") && !(symbol.flags & ts.SymbolFlags.TypeParameter);
      if (isOwn && !named.has(symbol))
        named.set(
          symbol,
          `${owner.name}${exported.has(owner) ? "" : "*"} ${ts.SyntaxKind[symbol.declarations[0].kind].slice(0, 5)}`,
        );
      ts.forEachChild(node, visit);
    };
    owner.declarations.forEach(visit);
  }
  return [...named].filter(([symbol]) => !exported.has(symbol)).map(([{ name }, owner]) => `${name} <${owner}`);
}
