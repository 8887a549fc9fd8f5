import { errorText } from "@hubwire/support";
import type { CloseReason } from "../connections/close-reason.ts";
import type { Connection } from "../connections/connection.ts";
import { queryOf, type RequestFacts } from "../http/exchange.ts";
import type { ConnectionSettings, User } from "../settings.ts";
import type { Identity } from "../users/identity.ts";
import { type Policy, type PolicyRequest, readsRequest, type Verdict, verdictOf } from "../users/policy.ts";
import { Lobby } from "./lobby.ts";
import { memoryMsOf, Orders } from "./orders.ts";
import { inTime, WITHDRAWALS } from "./recheck.ts";
import { noteFailedCheck, Refusal } from "./refusal.ts";

export type Step = "negotiate" | "open";

/** What a host framework adds to a destination's policy, as Nest does with its guards. It may admit anonymous clients. */
export interface HostChecks {
  /** `request` is the one that has made the connection on this node. */
  onAdded(connection: Connection, request: RequestFacts): void;
  judgeNewcomer?(identity: Identity, request: RequestFacts): Promise<Verdict>;
  /** Runs before a connection joins, and whenever the policy runs again. */
  judge?(connection: Connection): Promise<Verdict>;
}

/** The policy and connection limits of one hub or raw endpoint. They apply on all of its paths, classic ones too. */
export class Destination {
  readonly lobby: Lobby = new Lobby();
  readonly disconnects: Orders<CloseReason>;
  readonly reauthorizations: Orders<true>;
  host: HostChecks | undefined;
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
    this.reauthorizations = new Orders(memoryMsOf(settings));
  }

  async judge({ user }: Identity, facts: RequestFacts): Promise<Verdict> {
    if (!this.policy || (this.policy === true && user)) return "passed";
    if (!user) return "refused";
    const policy = this.policy as (user: User, request?: PolicyRequest) => unknown;
    const request = (): PolicyRequest => ({
      params: { ...facts.params },
      query: queryOf(facts),
      headers: facts.headers,
    });
    return verdictOf(
      () => (readsRequest(policy as Policy) ? policy(user, request()) : policy(user)),
      this.settings.logger,
      (error) => noteFailedCheck(facts.headers, `The policy threw ${errorText(error)}`),
    );
  }

  /** Checks an open connection again. Gives the reason to close it, if there is one. */
  async recheck(connection: Connection): Promise<CloseReason | undefined> {
    const judging = this.judge(connection.identity, connection.facts).then(
      (verdict) => (verdict === "passed" && this.host?.judge?.(connection)) || verdict,
    );
    const verdict = await inTime(judging, this.settings.logger);
    return verdict === "passed" ? undefined : WITHDRAWALS[verdict];
  }

  /**
   * Calls `enter` once an open connection may join, or with the reason why it may not. That is at once, unless its
   * admission is older than a `reauthorize`, which could not find it.
   */
  whenCleared(
    connection: Connection,
    enter: (refusal?: CloseReason) => void,
    checkedAt?: number,
  ): Promise<void> | undefined {
    const { reauthorizations: orders } = this;
    const since = checkedAt ?? connection.createdAt;
    const isOvertaken = !orders.reachesBackTo(since) || orders.since(since, connection.identity.userId).length > 0;
    if (!isOvertaken && (checkedAt !== undefined || !this.host?.judge)) return void enter();
    const now = performance.now();
    return this.recheck(connection).then((refusal) =>
      refusal || connection.state !== "open" ? enter(refusal) : this.whenCleared(connection, enter, now),
    );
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
