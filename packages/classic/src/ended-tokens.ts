import { queryValue } from "@hubwire/support";
import type { AdmittedRequest } from "@hubwire/transports";

const MAX_REMEMBERED_TOKENS = 10_000;
/**
 * The protocol versions of clients 2.2 and 2.3, and of libraries derived from them. These clients ignore both stop
 * signals (`D` and `E`).
 */
const DEAF_PROTOCOLS = ["1.4", "1.5"];

/**
 * Decides how to tell a client that its connection has ended. Most clients stop at once on a stop signal, which carries
 * a reason. A client that ignores the signal thinks that it has reconnected and comes straight back, so it must get an
 * HTTP error instead.
 */
export class EndedTokens {
  private readonly signalled = new Set<string>();

  /** True once for each token and transport, or when there is news. Never for a client that is known not to listen. */
  shouldSignal({ search }: AdmittedRequest, isNews: boolean): boolean {
    const token = `${queryValue(search, "transport")}:${queryValue(search, "connectionToken")}`.toLowerCase();
    if (DEAF_PROTOCOLS.includes(queryValue(search, "clientProtocol") ?? "")) return false;
    if (this.signalled.has(token)) return isNews;
    if (this.signalled.size >= MAX_REMEMBERED_TOKENS) this.signalled.clear();
    this.signalled.add(token);
    return true;
  }
}
