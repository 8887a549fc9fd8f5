import { StreamParam } from "../hub/method.ts";
import type { HubMethod } from "../hub/method-table.ts";
import type { Schema, SchemaResult } from "../hub/schema.ts";
import { describeIssues, type Validator } from "../schemas/validate.ts";
import { Refusal, wrongArgument, wrongArgumentCount } from "./refusals.ts";
import type { Upload } from "./uploads.ts";

/** The validated arguments with the uploads in their places. A promise only if a schema is asynchronous. */
export function bindArguments(
  validate: Validator,
  method: HubMethod,
  sent: readonly unknown[],
  uploads: readonly Upload[] | undefined,
  bound: unknown[] = [],
  sentIndex = 0,
): unknown[] | Promise<unknown[]> {
  for (let index = sentIndex; bound.length < method.params.length; ) {
    const param = method.params[bound.length];
    if (param instanceof StreamParam) {
      bound.push(uploads?.[bound.length - index]?.items(itemValidator(validate, param)));
      continue;
    }
    const position = ++index;
    const result = validate(param as Schema, sent[position - 1]);
    if (result instanceof Promise) {
      return result.then((settled) => {
        bound.push(acceptedValue(settled, method, position, sent.length));
        return bindArguments(validate, method, sent, uploads, bound, position);
      });
    }
    bound.push(acceptedValue(result, method, position, sent.length));
  }
  return bound;
}

/**
 * This is a separate function because a closure made in `bindArguments` would keep all of the call's arguments in
 * memory for as long as the upload is open.
 */
function itemValidator(validate: Validator, { item }: StreamParam): (value: unknown) => ReturnType<Validator> {
  return (value) => validate(item, value);
}

function acceptedValue(result: SchemaResult, method: HubMethod, position: number, sentCount: number): unknown {
  if (!result.issues) return result.value;
  if (position > sentCount) throw new Refusal(wrongArgumentCount(method, sentCount));
  throw new Refusal(wrongArgument(method, position, describeIssues(result.issues)));
}
