import ts from "typescript";

const isHidden = (node) =>
  (node.name && ts.isPrivateIdentifier(node.name)) ||
  (ts.canHaveModifiers(node) && ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword));

const isAlias = (symbol) => ts.isTypeAliasDeclaration(symbol.declarations[0]);
const isGenericAlias = (symbol) => isAlias(symbol) && symbol.declarations[0].typeParameters !== undefined;

/** A generic alias with a condition in it. The compiler works it out, and a declaration then has the result. */
function isComputation(node) {
  const hasCondition = (part) => ts.isConditionalTypeNode(part) || ts.forEachChild(part, hasCondition);
  return ts.isTypeAliasDeclaration(node) && node.typeParameters !== undefined && hasCondition(node) === true;
}

/** The build copies in the types of jose, and marks where each file begins. */
function isOwn(declaration) {
  const { fileName, text } = declaration.getSourceFile();
  const region = text.slice(text.lastIndexOf("//#region ", declaration.getStart())).split("\n", 1)[0];
  return !`${fileName}${region}`.includes("node_modules/");
}

/**
 * The package's own types that a public signature names, but that no import path exports. The steps of a computation are
 * no part of a signature, unless they are interfaces or classes, which stay in its result.
 */
export function unexportedTypes(program, entries) {
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = (path) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  const exported = new Set(entries.flatMap(exportsOf).map(resolve));
  const [named, steps] = [new Map(), new Set()];
  const queue = [...exported].map((symbol) => [symbol, false]);
  for (const [owner, isStep] of queue) {
    const isComputed = isStep || owner.declarations.some(isComputation);
    const visit = (node) => {
      if (isHidden(node)) return;
      const name = node.typeName ?? (ts.isExpressionWithTypeArguments(node) && node.expression);
      const found = name && checker.getSymbolAtLocation(name);
      const symbol = found && resolve(found);
      const isType = symbol?.declarations && !(symbol.flags & ts.SymbolFlags.TypeParameter);
      if (isType && isOwn(symbol.declarations[0]) && !exported.has(symbol) && !named.has(symbol)) {
        const isNextStep = isComputed ? isAlias(symbol) : isGenericAlias(owner) && isGenericAlias(symbol);
        if (!isNextStep) named.set(symbol, owner.name);
        if (!isNextStep || !steps.has(symbol)) queue.push([symbol, isNextStep]);
        steps.add(symbol);
      }
      ts.forEachChild(node, visit);
    };
    owner.declarations.forEach(visit);
  }
  return [...named].map(([{ name }, owner]) => `${name}, in ${owner}`);
}
