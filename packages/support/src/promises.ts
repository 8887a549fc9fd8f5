/** What `send` and its kin return when there is nothing to wait for. Dispatch knows it, and skips the promise. */
export const DONE: Promise<void> = Promise.resolve();

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}
