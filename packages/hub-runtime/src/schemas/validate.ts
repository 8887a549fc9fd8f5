import { messagePackProtocol } from "@hubwire/hub-protocol";
import type { Schema, SchemaIssue, SchemaResult } from "../hub/schema.ts";
import { CaseAliases } from "./case-aliases.ts";
import { checkLargeValue } from "./large-values.ts";
import { hasCapitalisedKey, matchCase } from "./match-case.ts";
import { keysOf, runWithRetry } from "./retry.ts";
import { andThen, mayTransform, type Outcome, runnerOf } from "./run-schema.ts";
import { hasManyValues, isLarge } from "./weight.ts";

const MAX_ISSUE_LENGTH = 300;

function validate(schema: Schema, value: unknown): Outcome {
  const needsParts = isLarge(value) && (mayTransform(schema) || hasManyValues(value));
  return runWithRetry(needsParts ? (tried) => checkLargeValue(schema, tried) : runnerOf(schema), schema, value);
}

/** `validate`, for a protocol whose clients may spell property names in another case. */
function validateAnyCase(schema: Schema, value: unknown): Outcome {
  if (!hasCapitalisedKey(value)) return validate(schema, value);
  const aliases = new CaseAliases();
  const matched = matchCase(schema, value, aliases);
  if (aliases.isEmpty) return validate(schema, matched);
  // Validate again after a rename: a strict object schema may have reported `Name` as unknown before it read the alias
  // `name`.
  const retry = (result: SchemaResult): Outcome =>
    result.issues && aliases.hasRenamed ? validate(schema, matched) : result;
  return andThen(andThen(validate(schema, matched), retry), (result) => {
    aliases.withdraw();
    return result;
  });
}

export type Validator = typeof validate;

export function validatorFor(protocolName: string): Validator {
  return protocolName === messagePackProtocol.name ? validateAnyCase : validate;
}

/** The first issue, for the client: " at name.0: expected string". */
export function describeIssues([issue]: readonly SchemaIssue[]): string {
  const path = issue ? keysOf(issue).map(String).join(".") : "";
  return `${path && ` at ${path}`}: ${issue?.message ?? "refused"}`.slice(0, MAX_ISSUE_LENGTH);
}
