import type { ConnectionSettings } from "@hubwire/transports";
import type { NegotiateResult } from "@hubwire/transports/dialect";
import { keepAliveMsOf } from "./channel.ts";

/** Clients before 2.4 need their own version echoed. 2.1 is answered as 2.0. */
function protocolVersion(asked: string | undefined): string {
  const version = /^\d+\.\d+$/.test(asked ?? "") ? Number(asked) : 1.2;
  return Math.min(2, Math.max(1.2, version)).toFixed(1);
}

export function negotiation(
  url: string,
  asked: string | undefined,
  ticket: { id: string; token: string },
  settings: ConnectionSettings,
): object {
  return {
    Url: url,
    ConnectionToken: ticket.token,
    ConnectionId: ticket.id,
    // The extra second allows for the timer that sends the keep-alives.
    KeepAliveTimeout: (2 * keepAliveMsOf(settings)) / 1000 + 1,
    DisconnectTimeout: settings.disconnectTimeoutMs / 1000,
    ConnectionTimeout: settings.pollTimeoutMs / 1000,
    TryWebSockets: settings.transports.includes("WebSockets"),
    ProtocolVersion: protocolVersion(asked),
    TransportConnectTimeout: 5,
    LongPollDelay: 0,
  };
}

/** Formats the `negotiate` option's redirect or refusal. Clients understand it from version 2.4 on. */
export function diversion(result: NegotiateResult): object {
  const fields =
    "error" in result ? { Error: result.error } : { RedirectUrl: result.url, AccessToken: result.accessToken };
  return { ProtocolVersion: "2.0", ...fields };
}
