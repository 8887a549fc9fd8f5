import type { ConnectionSettings } from "../settings.ts";
import type { Policy } from "../users/policy.ts";
import { Lobby } from "./lobby.ts";
import { Refusal } from "./refusal.ts";

export type Step = "negotiate" | "open";

/** A hub or raw endpoint as the door sees it. Its policy and limits hold on every path that leads to it. */
export class Destination {
  readonly lobby: Lobby = new Lobby();
  /** Connections that have a transport, or had one and are not yet forgotten. */
  connections = 0;
  /** Negotiations that no transport has claimed yet. */
  negotiations = 0;
  private isRefusing = false;

  constructor(
    readonly settings: ConnectionSettings,
    readonly policy: Policy | undefined,
  ) {}

  /** Why there is no room for a further negotiation or connection, if there is none. Warns when that begins. */
  lackOfRoom(step: Step): Refusal | undefined {
    const { maxConnections, maxNegotiations, logger } = this.settings;
    let reason: string | undefined;
    if (this.connections >= maxConnections) reason = `The server holds ${maxConnections} connections (maxConnections).`;
    else if (step === "negotiate" && this.negotiations >= maxNegotiations) {
      reason = `${maxNegotiations} negotiations are waiting for a transport (maxNegotiations).`;
    }
    if (reason && !this.isRefusing) logger.warn({ reason }, "Refusing new connections.");
    this.isRefusing = reason !== undefined;
    return reason === undefined ? undefined : new Refusal(503, `${reason} Try again later.`);
  }
}
