import { type ErrorFacts, factsGivenTo, HubError, Unavailable } from "@hubwire/support";

export { type ErrorFacts, HubError };

/** How long a client is told to wait where the server cannot know better. */
export const RETRY_AFTER_MS = 1000;

/** The error for one of the server's own limits. */
export function limitReached(message: string): HubError {
  return new HubError(message, { retryAfterMs: RETRY_AFTER_MS });
}

/** What goes into the trailer of an error that a method or hook threw, if it gets one. */
export function factsOf(error: unknown): ErrorFacts | undefined {
  if (error instanceof HubError) return factsGivenTo(error);
  const isTemporary = error instanceof Unavailable || (error instanceof Error && error.cause instanceof Unavailable);
  return isTemporary ? { retryAfterMs: RETRY_AFTER_MS } : undefined;
}

/** The text to append to a standard error message for the client. Clients look for the name `HubException`. */
export function errorDetail(error: unknown, detailedErrors: boolean): string {
  if (error instanceof HubError) return ` HubException: ${error.message}`;
  if (!detailedErrors) return "";
  return error instanceof Error ? ` ${error.name}: ${error.message}` : " A value that is not an Error was thrown.";
}
