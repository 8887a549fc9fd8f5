import { describeIssues } from "@hubwire/hub-runtime";
import { factsGivenTo, HubError, Unavailable } from "@hubwire/support";
import type * as z from "zod";

/** A request that was not served, or not surely. Its message is for the caller. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly code?: string | number | undefined,
  ) {
    super(message);
  }
}

export function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const { message = "It failed." } = Object(error) as Partial<Error>;
  if (error instanceof HubError) return new Problem(409, message, factsGivenTo(error)?.code);
  if (error instanceof Unavailable) return new Problem(503, message);
  // This is how the library refuses a name or a value.
  return new Problem(error instanceof TypeError || error instanceof RangeError ? 400 : 500, message);
}

export function read<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const { data, error } = schema.safeParse(input);
  if (error) throw new Problem(400, `Invalid request${describeIssues(error.issues)}`);
  return data;
}
