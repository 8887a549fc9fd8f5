import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import { type Response, reply } from "@hubwire/support";

/** The status and text with which a request is refused. The client sees the text. */
export class Refusal {
  constructor(
    readonly status: 400 | 401 | 403 | 503,
    readonly text: string,
  ) {}

  answer(response: Response): void {
    if (this.status !== 401) return reply(response, this.status, this.text);
    const fault = tokenFaults.get((response as ServerResponse).req?.headers);
    const text = fault ? `The access token was refused: ${fault}.` : "Send a valid access token, or sign in.";
    reply(response, 401, text, { "WWW-Authenticate": "Bearer" });
  }
}

export const NOT_SIGNED_IN: Refusal = new Refusal(401, "This hub needs a signed-in user.");
export const EXPIRED: Refusal = new Refusal(401, "This user's sign-in has expired.");
export const NOT_ALLOWED: Refusal = new Refusal(403, "This user is not allowed here.");
/** The client hears the same of a policy that threw. */
export const POLICY_FAILED: Refusal = new Refusal(403, NOT_ALLOWED.text);

// By a request's headers, which are all that a connection keeps of it.
const tokenFaults = new WeakMap<object, string>();
const failures = new WeakMap<object, string>();

/**
 * Records what is wrong with a request's token, for the body of the 401 that may follow. That reveals nothing, because
 * the client sent the token itself.
 */
export function noteTokenFault(req: IncomingMessage, fault: string): void {
  tokenFaults.set(req.headers, fault);
}

/** Records what the application threw while it checked a request. No client is told. */
export function noteFailedCheck(headers: IncomingHttpHeaders, failure: string): void {
  failures.set(headers, failure);
}

/** For the inspector: why a request has no user or was refused, where more is known than its client hears. */
export function causeOfRefusal(headers: IncomingHttpHeaders): string | undefined {
  const fault = tokenFaults.get(headers);
  return failures.get(headers) ?? (fault && `Its access token was refused: ${fault}.`);
}
