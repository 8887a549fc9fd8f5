import type { RequestFacts } from "../http/exchange.ts";
import type { Identity } from "../users/identity.ts";
import type { Destination } from "./destination.ts";
import { Refusal } from "./refusal.ts";

const DISCONNECTED = new Refusal(403, "The application has disconnected this user.");
const OVERTAKEN = new Refusal(503, "The application has disconnected clients since this request began. Connect again.");

/** Somebody who asks to come in. */
export interface Applicant {
  readonly identity: Identity;
  /** What the policies see. */
  readonly request: RequestFacts;
  /** When the request arrived, by `performance.now()`. A `disconnect` from after that applies to it. */
  readonly since: number;
  /** The destinations that the client named, of which at least one must admit it. If there are none, any will do. */
  readonly asked: readonly Destination[];
}

/** Proof that a user has passed the door. Nothing can be negotiated or opened without it. */
export interface Admission extends Applicant {
  /** The destinations whose policies admit the user. */
  readonly allowed: readonly Destination[];
  /** The allowed destinations that the client asked for. The connection counts towards their limits. */
  readonly wanted: readonly Destination[];
}

/** Refuses an admission that a `disconnect` has overtaken, as while `authenticate` or a policy was running. */
export function overtaken({ identity, since, allowed }: Admission, connectionId: string): Refusal | undefined {
  const reasons = allowed.flatMap(({ disconnects }) => disconnects.since(since, identity.userId, connectionId));
  if (reasons.some(({ allowReconnect }) => !allowReconnect)) return DISCONNECTED;
  const isCertain = allowed.every(({ disconnects }) => disconnects.reachesBackTo(since));
  return reasons.length === 0 && isCertain ? undefined : OVERTAKEN;
}
