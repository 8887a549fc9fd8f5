import type { CloseReason } from "../connections/close-reason.ts";
import type { ConnectionSettings } from "../settings.ts";
import type { Policy } from "../users/policy.ts";
import { Lobby } from "./lobby.ts";
import { memoryMsOf, Orders } from "./orders.ts";
import { Refusal } from "./refusal.ts";

export type Step = "negotiate" | "open";

/** The policy and connection limits of one hub or raw endpoint. They apply on all of its paths, classic ones too. */
export class Destination {
  readonly lobby: Lobby = new Lobby();
  readonly disconnects: Orders<CloseReason>;
  /** The number of connections that have a transport, or had one and have not been removed yet. */
  connections = 0;
  /** Negotiations that no transport has claimed yet. */
  negotiations = 0;
  private isRefusing = false;

  constructor(
    readonly settings: ConnectionSettings,
    readonly policy: Policy | undefined,
  ) {
    this.disconnects = new Orders(memoryMsOf(settings));
  }

  /**
   * Returns a refusal if `maxConnections` or `maxNegotiations` is reached. Logs only the first of a run of refusals.
   */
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
