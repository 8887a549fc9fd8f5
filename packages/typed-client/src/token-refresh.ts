import type { Lifecycle } from "./lifecycle.ts";
import { backoffMs, idleTimeout, type Timer } from "./timing.ts";

const MAX_PAUSE_MS = 5000;
/** The server has judged the token, so the same request would fail again. */
const REFUSED = /authentication refresh '4(?!08|29)\d\d'/;

/** The client plans its next refresh only after one that has worked. This repeats one that did not reach the server. */
export function keepRefreshing(lifecycle: Lifecycle): void {
  const { connection, status } = lifecycle;
  // Clients before version 11 do not refresh.
  if (!connection.onAuthenticationRefreshFailed) return;
  let attempts = 0;
  let timer: Timer | undefined;
  /** The session that is still without its refresh. A new one has a fresh token anyway. */
  let overdue: object | undefined;

  function refreshIfOnline(): void {
    if (!overdue || overdue !== lifecycle.session || status.get().state !== "online") return;
    overdue = undefined;
    connection.refreshAuthentication().catch(() => {});
  }

  connection.onAuthenticationRefreshFailed(({ error }) => {
    if (REFUSED.test(error.message)) return;
    overdue = lifecycle.session;
    clearTimeout(timer);
    timer = idleTimeout(backoffMs(attempts++, MAX_PAUSE_MS), refreshIfOnline);
  });
  connection.onAuthenticationRefreshed(() => {
    attempts = 0;
    overdue = undefined;
  });
  status.subscribe(refreshIfOnline);
}
