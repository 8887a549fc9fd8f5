import { AsyncResource } from "node:async_hooks";

const atStartUp = new AsyncResource("hubwire");

/**
 * Runs `work` outside of any request's AsyncLocalStorage context. A timer keeps the context in which it was set, so use
 * this to set a timer that serves many connections.
 */
export function outsideRequests<Result>(work: () => Result): Result {
  return atStartUp.runInAsyncScope(work);
}
