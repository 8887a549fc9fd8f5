// The protocol's errors are plain text. A trailer at its very end adds what a program can act on:
// `Out of stock. [hubwire:{"code":"soldOut","retryAfterMs":5000}]`.
import { stringifyJson } from "@hubwire/hub-protocol";
import type { Logger } from "@hubwire/support";
import type { ErrorFacts } from "./hub-error.ts";

const MARK = "[hubwire:";

/**
 * Every error text for a client passes here. Texts echo users' input, so one that ends like a trailer, but has no
 * `facts`, gets a full stop after it.
 */
export function withTrailer(text: string, facts: ErrorFacts | undefined, logger: Logger): string {
  if (!facts) return text.trimEnd().endsWith("]") && text.includes(MARK) ? `${text}.` : text;
  // A reader looks for the last mark, so none may be left in the JSON's strings.
  return `${text} ${MARK}${toJson(facts, logger).replaceAll(MARK, `\\u005b${MARK.slice(1)}`)}]`;
}

function toJson(facts: ErrorFacts, logger: Logger): string {
  try {
    return stringifyJson(facts);
  } catch (err) {
    logger.error({ err }, "A HubError's data cannot be sent, so the client got the error without it.");
    return stringifyJson({ ...facts, data: undefined });
  }
}
