// Finds the values that have the name of a secret: in JSON, in JSON inside strings, and as errors print objects and URLs.

/** The end of such a name, with its closing quote if it has one. */
const SECRET_NAME = /(?:token|password|secret|authorization|cookie)(?:(\\{0,15}"|')?\s{0,9}:\s{0,9}|(=))/gi;
const QUOTE = /\\{0,15}"|'/y;

/** Each level of strings around a text doubles its backslashes, and puts one more before a double quote. */
function endOfString(text: string, start: number, quote: string): number {
  const escapes = quote.length - 1;
  for (let at = start, backslashes = 0; at < text.length; at++) {
    // How often a single quote's backslash has been doubled is not known.
    const isClosing =
      quote === "'" ? backslashes === 0 : backslashes % (2 * quote.length) === escapes || backslashes < escapes;
    if (text[at] === quote.at(-1) && isClosing) return at - Math.min(escapes, backslashes);
    backslashes = text[at] === "\\" ? backslashes + 1 : 0;
  }
  return text.length;
}

/** Of an object, an array or a number. */
function endOfValue(text: string, start: number): number {
  const tokens = /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[[\]{},]/gs;
  tokens.lastIndex = start;
  let depth = 0;
  for (let found = tokens.exec(text); found; found = tokens.exec(text)) {
    const [token] = found;
    if (token === "{" || token === "[") depth++;
    else if (depth === 0) return found.index;
    else if ((token === "}" || token === "]") && --depth === 0) return tokens.lastIndex;
  }
  return text.length;
}

export function hideSecretValues(text: string, hidden: string): string {
  let [shown, done] = ["", 0];
  const hide = (from: number, to: number, quote = ""): void => {
    shown += `${text.slice(done, from)}${quote}${hidden}${quote}`;
    done = to;
  };
  for (const { 0: name, 1: nameQuote = "", 2: equals, index } of text.matchAll(SECRET_NAME)) {
    if (index < done) continue;
    const start = index + name.length;
    QUOTE.lastIndex = start;
    const [quote] = QUOTE.exec(text) ?? [];
    const rest = text.slice(start);
    if (quote) hide(start + quote.length, endOfString(text, start + quote.length, quote));
    else if (equals) hide(start, start + rest.search(/[\s&;"'\\]|$/));
    // Inside a string, where a value ends cannot be told, so the rest of that string is hidden.
    else if (/^[[{\d-]/.test(rest))
      hide(start, nameQuote.length > 1 ? endOfString(text, start, '"') : endOfValue(text, start), nameQuote);
  }
  return shown + text.slice(done);
}
