import type { HubMethod } from "@hubwire/hub-runtime";

const COMMENT_OR_STRING = /\/\*[\s\S]*?\*\/|\/\/.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/g;
const LEADING_NAME = /^\s*_*([\p{ID_Start}$][\p{ID_Continue}$]*)/u;

/** The names from `named`, else those in the method's source, else `arg1` and so on. No two are the same. */
export function parameterNames({ params, paramNames, body }: HubMethod): readonly string[] {
  if (paramNames) return paramNames;
  const declared = body ? parametersIn(Function.prototype.toString.call(body)) : [];
  const names: string[] = [];
  for (const index of params.keys()) {
    let name = LEADING_NAME.exec(declared[index] ?? "")?.[1] ?? `arg${index + 1}`;
    while (names.includes(name)) name += index + 1;
    names.push(name);
  }
  return names;
}

/** The text of each parameter of a function. JavaScript has no other way to tell their names. */
function parametersIn(source: string): string[] {
  const code = source.replace(COMMENT_OR_STRING, " ");
  const found = [""];
  let depth = 0;
  for (const character of code.slice(code.indexOf("(") + 1)) {
    if ("([{".includes(character)) depth++;
    if (")]}".includes(character) && depth-- === 0) break;
    if (character === "," && depth === 0) found.push("");
    else found[found.length - 1] += character;
  }
  return found;
}
