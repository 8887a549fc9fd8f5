import type { IncomingMessage, ServerResponse } from "node:http";
import { type Response, reply } from "@hubwire/support";

/** Why the door lets somebody go no further. The text is meant for the client. */
export class Refusal {
  constructor(
    readonly status: 401 | 403 | 503,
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

const tokenFaults = new WeakMap<object, string>();

/** Notes what is wrong with a request's token, for the 401 that may follow. It is the client's own token, so no secret. */
export function noteTokenFault(req: IncomingMessage, fault: string): void {
  tokenFaults.set(req, fault);
}
