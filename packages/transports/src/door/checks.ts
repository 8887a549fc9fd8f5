import type { IncomingMessage, ServerResponse } from "node:http";
import { isGone, splitUrl } from "@hubwire/support";
import type { Connection } from "../connections/connection.ts";
import type { Credentials } from "../connections/contracts.ts";
import {
  type AdmittedRequest,
  type BodyNeed,
  type Exchange,
  localExchange,
  type RequestTarget,
} from "../http/exchange.ts";
import { isPreflight } from "../http/origins.ts";
import type { ConnectionSettings } from "../settings.ts";
import { expiryOf, hasSameClaims, type Identity } from "../users/identity.ts";
import { readsRequest, type Verdict } from "../users/policy.ts";
import type { Admission, Applicant } from "./admission.ts";
import { authenticate } from "./authenticate.ts";
import { CrowdGate } from "./crowd-gate.ts";
import type { Destination } from "./destination.ts";
import { EXPIRED, NOT_ALLOWED, NOT_SIGNED_IN, POLICY_FAILED, Refusal } from "./refusal.ts";

const CROWDED = new Refusal(503, "Too many new clients are waiting to be checked (maxNegotiations). Try again later.");

/** What a wire protocol has read from a request before its user is known. */
export interface Entry {
  readonly body: BodyNeed;
  /** The destinations that the client named, or what is wrong with its list. Default: none. */
  readonly asked?: readonly Destination[] | Refusal;
}

/** A request whose user is known. */
export interface Arrival {
  readonly exchange: Exchange;
  readonly applicant: Applicant;
}

/** The door's checks of a request: origin, user, token expiry and policies. */
export class Checks {
  private readonly readsRequest: boolean;
  private readonly gate: CrowdGate;

  constructor(
    private readonly settings: ConnectionSettings,
    private readonly destinations: readonly Destination[],
    private readonly refused: (refusal: Refusal, identity?: Identity, request?: Credentials) => Refusal,
  ) {
    this.readsRequest = destinations.some(({ policy }) => readsRequest(policy));
    this.gate = new CrowdGate(settings.maxNegotiations);
  }

  /** All checks of a request that names no connection. Returns `undefined` if it has answered the request itself. */
  async receive(
    req: IncomingMessage,
    res: ServerResponse,
    target: RequestTarget,
    entry: Entry,
  ): Promise<{ exchange: Exchange; admission: Admission } | undefined> {
    const since = performance.now();
    const check = async (): ReturnType<Checks["receive"]> => {
      const arrival = await this.identify(req, res, target, entry, since);
      if (!arrival) return undefined;
      const admission = await this.admit(arrival.applicant, true);
      return admission instanceof Refusal ? void admission.answer(res) : { exchange: arrival.exchange, admission };
    };
    const outcome = await (isPreflight(req) ? check() : this.gate.pass(check, () => isGone(res)));
    if (outcome !== "crowded") return outcome;
    if (!isGone(res)) this.refused(CROWDED).answer(res);
    return undefined;
  }

  /** Checks the origin and finds the user. Returns `undefined` if it has answered the request itself. */
  async identify(
    req: IncomingMessage,
    res: ServerResponse,
    target: RequestTarget,
    { body, asked = [] }: Entry,
    since: number = performance.now(),
  ): Promise<Arrival | undefined> {
    const identity = await authenticate(req, res, this.settings);
    if (identity instanceof Refusal) {
      const credentials = { headers: req.headers, search: splitUrl(req.url).search };
      return void this.refused(identity, undefined, credentials).answer(res);
    }
    const exchange = identity && localExchange(req, res, target, identity, body);
    if (!exchange) return undefined;
    if (asked instanceof Refusal) return void asked.answer(res);
    return { exchange, applicant: { identity, request: exchange.request, since, asked } };
  }

  /** Checks the user's expiry and the policies. */
  async admit(applicant: Applicant, isNewcomer = false): Promise<Admission | Refusal> {
    const { identity, request, asked } = applicant;
    if (this.hasExpired(identity)) return this.refused(EXPIRED, identity);
    let allowed = this.destinations;
    let refusal = NOT_ALLOWED;
    for (const destination of this.destinations) {
      let verdict: Verdict = destination.policy ? await destination.judge(identity, request) : "passed";
      const { host } = destination;
      if (verdict === "passed" && isNewcomer && host?.judgeNewcomer)
        verdict = await host.judgeNewcomer(identity, request);
      if (verdict === "failed") refusal = POLICY_FAILED;
      if (verdict !== "passed") allowed = allowed.filter((other) => other !== destination);
    }
    let wanted = allowed.length > 1 ? allowed.slice(0, 1) : allowed;
    if (asked.length > 0) wanted = allowed.filter((destination) => asked.includes(destination));
    if (wanted.length > 0) return { ...applicant, allowed, wanted };
    return this.refused(identity.user ? refusal : NOT_SIGNED_IN, identity, request);
  }

  /**
   * True if only the node that holds the request's connection can judge it: a policy reads the request that opened the
   * connection, or a refusal may have to end the connection.
   */
  needsConnection({ identity, action }: AdmittedRequest): boolean {
    return (this.readsRequest || action === "refresh") && identity.user !== undefined;
  }

  /**
   * Checks a request against its connection. The admission has the identity that the connection is to keep, which
   * must pass too if it is not the request's. `given` is an admission that the request has already.
   */
  async readmit(
    connection: Connection,
    request: AdmittedRequest,
    asked: readonly Destination[],
    given: Admission | undefined,
  ): Promise<Admission | Refusal> {
    const [facts, kept] = [connection.facts ?? request, connection.identityAfter(request)];
    const check = (identity: Identity): Promise<Admission | Refusal> =>
      this.admit({ identity, request: facts, asked, since: connection.createdAt });
    let admission = given && (!this.readsRequest || given.request === facts) ? given : await check(request.identity);
    if (!(admission instanceof Refusal || hasSameClaims(kept, request.identity))) admission = await check(kept);
    if (admission instanceof Refusal) return admission;
    // Another request may have opened or renewed the connection meanwhile.
    const identity = connection.identityAfter(request);
    const isCurrent = facts === (connection.facts ?? request) && hasSameClaims(kept, identity);
    return isCurrent ? { ...admission, identity } : this.readmit(connection, request, asked, given);
  }

  private hasExpired(identity: Identity): boolean {
    return this.settings.closeOnTokenExpiry && expiryOf(identity) <= Date.now();
  }
}
