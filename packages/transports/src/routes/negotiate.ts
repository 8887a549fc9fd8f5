import { queryValue, randomId } from "@hubwire/support";
import type { Ticket } from "../connections/ticket.ts";
import type { AdmittedRequest } from "../http/exchange.ts";
import { type ConnectionSettings, HTTP_TRANSPORTS } from "../settings.ts";
import { secondsLeft } from "../users/identity.ts";

type Negotiation = { error: string } | { ticket: Ticket & { token: string }; answer: object };

export function negotiate({ search, identity }: AdmittedRequest, settings: ConnectionSettings): Negotiation {
  const asked = queryValue(search, "negotiateVersion") ?? "0";
  if (!/^\s*[+-]?\d+\s*$/.test(asked)) return { error: "The client requested a non-integer protocol version." };
  if (Number(asked) < 0) {
    return { error: `The client requested version '${Number(asked)}', but the server does not support this version.` };
  }
  const negotiateVersion = Number(asked) >= 1 ? 1 : 0;
  const stateful = settings.statefulReconnect && queryValue(search, "useStatefulReconnect")?.toLowerCase() === "true";
  const ticket = { id: randomId(), token: randomId(), negotiateVersion, stateful };
  const answer = {
    useStatefulReconnect: stateful || undefined,
    // Tells `stayConnected` how long to wait. Other clients ignore it.
    resumeTimeoutMs: stateful ? settings.resumeTimeoutMs : undefined,
    negotiateVersion,
    // Version 0 uses `connectionId` as both id and token. Send the secret token there, because hubs show the real id to
    // other clients.
    connectionId: negotiateVersion === 0 ? ticket.token : ticket.id,
    connectionToken: negotiateVersion === 0 ? undefined : ticket.token,
    tokenLifetimeSeconds: negotiateVersion === 0 ? undefined : secondsLeft(identity),
    availableTransports: HTTP_TRANSPORTS.filter((name) => settings.transports.includes(name)).map((transport) => ({
      transport,
      transferFormats: transport === "ServerSentEvents" ? ["Text"] : ["Text", "Binary"],
    })),
  };
  return { ticket, answer };
}
