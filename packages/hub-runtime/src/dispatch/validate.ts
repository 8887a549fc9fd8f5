import { messagePackProtocol } from "@hubwire/hub-protocol";
import type { Schema, SchemaIssue, SchemaResult } from "../hub/schema.ts";
import { batchedRunnerOf, isLarge } from "./batches.ts";
import { guessCase, matchCase } from "./match-case.ts";
import { keysOf, runWithRetry } from "./retry.ts";
import { runnerOf } from "./run-schema.ts";

const MAX_ISSUE_LENGTH = 300;

function validate(schema: Schema, value: unknown): SchemaResult | Promise<SchemaResult> {
  return runWithRetry(isLarge(value) ? batchedRunnerOf(schema) : runnerOf(schema), value);
}

/** `validate`, for a protocol whose clients may spell property names in another case. */
function validateAnyCase(schema: Schema, value: unknown): SchemaResult | Promise<SchemaResult> {
  const retry = (result: SchemaResult): SchemaResult | Promise<SchemaResult> => {
    const guess = result.issues ? guessCase(schema, value) : value;
    return guess === value ? result : validate(schema, guess);
  };
  const result = validate(schema, matchCase(schema, value));
  return result instanceof Promise ? result.then(retry) : retry(result);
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
