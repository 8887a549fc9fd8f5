import type { IncomingHttpHeaders } from "node:http";
import { queryValue, type Response, replyJson } from "@hubwire/support";
import type { Connection } from "../connections/connection.ts";
import { WITHDRAWALS } from "../door/recheck.ts";
import { NOT_ALLOWED, POLICY_FAILED, type Refusal } from "../door/refusal.ts";
import type { AdmittedRequest, Exchange } from "../http/exchange.ts";
import { compareTokens, hasSameClaims, secondsLeft } from "../users/identity.ts";

const FAILURES = {
  missing_connection_token: [400, "Send the connection's token in the X-SignalR-Connection-Token header."],
  unsupported_negotiate_version: [400, "Refreshing needs negotiateVersion=1."],
  invalid_token: [401, "Send a valid access token."],
  user_changed: [403, "A connection cannot change its user. Start a new one."],
  connection_not_found: [404, "The connection has ended. Start a new one."],
} as const;

export function refuseRefresh(response: Response, error: keyof typeof FAILURES): void {
  const [status, description] = FAILURES[error];
  replyJson(response, status, { error, error_description: description });
}

export function refreshToken(headers: IncomingHttpHeaders, search: string): string | undefined {
  return headers["x-signalr-connection-token"]?.toString() || queryValue(search, "id");
}

/** A newer token that has not passed the policy shows that the connection's own claims no longer hold. */
export function closeIfOutdated(connection: Connection, { identity }: AdmittedRequest, refusal: Refusal): void {
  if (compareTokens(identity, connection.identity) <= 0) return;
  if (refusal === NOT_ALLOWED) connection.close(WITHDRAWALS.refused);
  if (refusal === POLICY_FAILED && !hasSameClaims(identity, connection.identity)) connection.close(WITHDRAWALS.failed);
}

/** Gives a connection the claims and expiry of its user's new access token, unless it has a newer one. */
export async function refresh(connection: Connection, { request, response }: Exchange): Promise<void> {
  if (connection.state === "closing") return refuseRefresh(response, "connection_not_found");
  if (connection.ticket.negotiateVersion === 0) return refuseRefresh(response, "unsupported_negotiate_version");
  await connection.renew(connection.identityAfter(request), true);
  if (connection.dismissal) return refuseRefresh(response, "connection_not_found");
  replyJson(response, 200, { tokenLifetimeSeconds: secondsLeft(connection.identity) });
}
