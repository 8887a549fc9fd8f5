import type { IncomingMessage, ServerResponse } from "node:http";
import { type Response, reply } from "@hubwire/support";

/** The status and text with which a request is refused. The client sees the text. */
export class Refusal {
  constructor(
    readonly status: 400 | 401 | 403 | 503,
    readonly text: string,
  ) {}

  answer(response: Response): void {
    if (this.status !== 401) return reply(response, this.status, this.text);
    const fault = tokenFaults.get((response as ServerResponse).req);
    const text = fault ? `The access token was refused: ${fault}.` : "Send a valid access token, or sign in.";
    reply(response, 401, text, { "WWW-Authenticate": "Bearer" });
  }
}

export const NOT_SIGNED_IN: Refusal = new Refusal(401, "This hub needs a signed-in user.");
export const EXPIRED: Refusal = new Refusal(401, "This user's sign-in has expired.");
export const NOT_ALLOWED: Refusal = new Refusal(403, "This user is not allowed here.");
/** The client hears the same of a policy that threw. */
export const POLICY_FAILED: Refusal = new Refusal(403, NOT_ALLOWED.text);

const tokenFaults = new WeakMap<object, string>();

/**
 * Records what is wrong with a request's token, for the body of the 401 that may follow. That reveals nothing, because
 * the client sent the token itself.
 */
export function noteTokenFault(req: IncomingMessage, fault: string): void {
  tokenFaults.set(req, fault);
}
