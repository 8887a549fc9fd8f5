import { queryValue } from "@hubwire/support";
import type { AdmittedRequest } from "@hubwire/transports";

const MAX_REMEMBERED_TOKENS = 10_000;
/** Asked for by clients 2.2 and 2.3 and their descendants, which read neither of the stop signals. */
const DEAF_PROTOCOLS = ["1.4", "1.5"];

/**
 * Decides how a client learns that its connection has ended. A stop signal ends most clients at once, with a reason.
 * One that ignores it takes the answer for a reconnect and comes straight back, so it must be refused instead.
 */
export class EndedTokens {
  private readonly signalled = new Set<string>();

  /** True at most once for each token and transport, and never for a client that is known not to listen. */
  shouldSignal({ search }: AdmittedRequest): boolean {
    const token = `${queryValue(search, "transport")}:${queryValue(search, "connectionToken")}`.toLowerCase();
    if (DEAF_PROTOCOLS.includes(queryValue(search, "clientProtocol") ?? "") || this.signalled.has(token)) return false;
    if (this.signalled.size >= MAX_REMEMBERED_TOKENS) this.signalled.clear();
    this.signalled.add(token);
    return true;
  }
}
