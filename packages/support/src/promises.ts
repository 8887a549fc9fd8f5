/**
 * What `send` and similar methods return when there is nothing to wait for. The dispatcher recognises this object and
 * does not await it.
 */
export const DONE: Promise<void> = Promise.resolve();

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}
