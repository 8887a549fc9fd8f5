import type { ConnectionSettings } from "../settings.ts";
import { expiryOf, type Identity } from "../users/identity.ts";
import { passes } from "../users/policy.ts";
import type { Destination } from "./destination.ts";
import { EXPIRED, NOT_ALLOWED, NOT_SIGNED_IN, Refusal } from "./refusal.ts";

const DISCONNECTED = new Refusal(403, "The application has disconnected this user.");
const OVERTAKEN = new Refusal(503, "The application has disconnected clients since this request began. Connect again.");

/** Somebody who asks to come in. */
export interface Applicant {
  readonly identity: Identity;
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

/** Checks the user's expiry and the policies. */
export async function admit(
  applicant: Applicant,
  destinations: readonly Destination[],
  settings: ConnectionSettings,
): Promise<Admission | Refusal> {
  const { identity, asked } = applicant;
  if (settings.closeOnTokenExpiry && expiryOf(identity) <= Date.now()) return EXPIRED;
  let allowed = destinations;
  for (const destination of destinations) {
    if (!destination.policy || (await passes(destination.policy, identity.user, settings))) continue;
    allowed = allowed.filter((other) => other !== destination);
  }
  let wanted = allowed.length > 1 ? allowed.slice(0, 1) : allowed;
  if (asked.length > 0) wanted = allowed.filter((destination) => asked.includes(destination));
  if (wanted.length > 0) return { ...applicant, allowed, wanted };
  return identity.user ? NOT_ALLOWED : NOT_SIGNED_IN;
}

/** Refuses an admission that a `disconnect` has overtaken, as while `authenticate` or a policy was running. */
export function overtaken({ identity, since, allowed }: Admission, connectionId: string): Refusal | undefined {
  const reasons = allowed.flatMap(({ disconnects }) => disconnects.since(since, identity.userId, connectionId));
  if (reasons.some(({ allowReconnect }) => !allowReconnect)) return DISCONNECTED;
  const isCertain = allowed.every(({ disconnects }) => disconnects.reachesBackTo(since));
  return reasons.length === 0 && isCertain ? undefined : OVERTAKEN;
}
