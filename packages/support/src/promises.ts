/**
 * What `send` and similar methods return when there is nothing to wait for. The dispatcher recognises this object and
 * does not await it.
 */
export const DONE: Promise<void> = Promise.resolve();

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Gives a function whose callers share runs of `work`. One runs at a time, and each gets a run that began after its call. */
export function coalesced<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let running: Promise<unknown> = DONE;
  let next: Promise<Result> | undefined;
  const begin = (): Promise<Result> => {
    [running, next] = [next as Promise<Result>, undefined];
    return work();
  };
  return () => (next ??= running.then(begin, begin));
}
