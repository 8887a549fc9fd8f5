export const MAX_TIMER_MS: number = 2 ** 31 - 1;

/** More turns than the client's promises take from a handshake's answer to the end of its start. */
const PROMISE_TURNS = 100;

/** A delay that doubles with each attempt up to `maxMs`. It is random, so that clients do not all return together. */
export function backoffMs(attempt: number, maxMs: number): number {
  return Math.min(500 * 2 ** attempt, maxMs) * (0.25 + 0.75 * Math.random());
}

/** React Native's signals have no `reason`, and no `throwIfAborted` either. */
export function reasonOf(signal: AbortSignal): unknown {
  return signal.reason ?? Object.assign(new Error("The operation was aborted."), { name: "AbortError" });
}

/** Settles as `work` does, but rejects as soon as `signal` aborts. */
export function unlessAborted<Result>(signal: AbortSignal, work: Result | Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(reasonOf(signal));
    signal.addEventListener("abort", abort);
    if (signal.aborted) abort();
    Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", abort));
  });
}

/** Listens to a browser's report on its network, and returns the way to stop. Node makes no such reports. */
export function onNetwork(event: "online" | "offline", listener: () => void): () => void {
  const scope = globalThis as Partial<EventTarget>;
  scope.addEventListener?.(event, listener);
  return () => scope.removeEventListener?.(event, listener);
}

/** Waits for `ms`, or until `signal` aborts or the browser is online again. */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      stopListening();
      signal.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    const stopListening = onNetwork("online", end);
    signal.addEventListener("abort", end);
    if (signal.aborted) end();
  });
}

export type Timer = ReturnType<typeof setTimeout>;

/** A timer that does not keep a Node process alive. */
export function idleTimeout(ms: number, step: () => void): Timer {
  const timer = setTimeout(step, ms);
  (timer as { unref?(): void }).unref?.();
  return timer;
}

/** Runs a user's callback after the current step, so that neither a throw nor a `stop()` in it upsets that step. */
export function afterThisStep(callback: () => unknown): void {
  Promise.resolve().then(callback).catch(reportFailedCallback);
}

export function reportFailedCallback(error: unknown): void {
  console.error("A callback that was given to hubwire/client failed.", error);
}

/** Runs steps at once and in order, except that those right behind the first wait until its promises have settled. */
export function pausingAfterFirst(): (step: () => unknown) => void {
  let held: (() => unknown)[] | undefined;
  let hasBegun = false;
  async function release(): Promise<void> {
    // No timer is used, since a hidden tab would delay it and a test may have faked it.
    for (let turn = 0; turn < PROMISE_TURNS; turn++) await undefined;
    const steps = held ?? [];
    held = undefined;
    for (const step of steps) step();
  }
  return (step) => {
    if (held) return void held.push(step);
    if (!hasBegun) {
      [hasBegun, held] = [true, []];
      release().catch(reportFailedCallback);
    }
    step();
  };
}
