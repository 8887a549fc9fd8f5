import { Readable } from "node:stream";

/**
 * Calls `take` with each item of the source, one at a time, until the source ends or the signal aborts. Unlike `for
 * await`, it also stops a source that is still waiting for its next item.
 */
export async function forEachItem<Item>(
  source: AsyncIterable<Item>,
  signal: AbortSignal,
  take: (item: Item) => Promise<void> | undefined,
): Promise<void> {
  const iterator = iterate(source);
  let stopped: Promise<unknown> | undefined;
  const stop = (): void => {
    stopped ??= (async () => iterator.return?.())();
    stopped.catch(() => {});
  };
  if (signal.aborted) stop();
  signal.addEventListener("abort", stop);
  try {
    // `stopped` stands in for `signal.aborted`, which is slow to read.
    while (!stopped) {
      const next = await iterator.next();
      if (next.done || stopped) break;
      const pause = take(next.value);
      if (pause) await pause;
    }
  } finally {
    signal.removeEventListener("abort", stop);
    stop();
  }
  await stopped;
}

/** The iterators of Node and web streams queue `return` behind a pending read, so these are stopped directly. */
function iterate<Item>(source: AsyncIterable<Item>): AsyncIterator<Item> {
  const done = { done: true, value: undefined } as const;
  if (source instanceof ReadableStream) {
    const reader = source.getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<Item>>,
      return: () => reader.cancel().then(() => done),
    };
  }
  const iterator = source[Symbol.asyncIterator]();
  if (!(source instanceof Readable)) return iterator;
  // A stream that is stopped before its first read may still fail to open, with nobody listening.
  source.on("error", () => {});
  let isStopped = false;
  return {
    next: () => iterator.next().catch((error: unknown) => (isStopped ? done : Promise.reject(error))),
    async return() {
      isStopped = true;
      source.destroy();
      return done;
    },
  };
}
