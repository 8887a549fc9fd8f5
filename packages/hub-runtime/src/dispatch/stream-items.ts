import { forEachItem } from "@hubwire/support";
import { yieldIfBusy } from "@hubwire/transports";

/** Where a streaming method's items go. */
export interface ItemSink {
  readonly signal: AbortSignal;
  /** Returns the item's size on the wire. Throws if it cannot be encoded. */
  sendItem(item: unknown): number;
  /** A promise while the client is behind. */
  waitForClient(): Promise<void> | undefined;
}

interface Observable {
  subscribe(observer: {
    next(item: unknown): void;
    error(error: unknown): void;
    complete(): void;
  }): { unsubscribe?(): void; dispose?(): void } | undefined;
}

function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[name] === "function";
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && hasMethod(value, Symbol.asyncIterator);
}

/** For a method that is declared to stream, where `subscribe` is proof enough of an Observable. */
export function isStreamSource(value: unknown): value is AsyncIterable<unknown> | Observable {
  return isAsyncIterable(value) || hasMethod(value, "subscribe");
}

/**
 * Detects a stream returned by a method that is not declared to stream. A `subscribe` method is not enough here, since
 * a database document may have one: an Observable must have `Symbol.observable` or `@@observable`. A value with
 * `toJSON` counts as data even if it is async iterable, as a page of query results may be.
 */
export function isSurelyStream(value: unknown): boolean {
  if (typeof value !== "object") return false;
  const mark = (Symbol as { observable?: symbol }).observable;
  const isObservable = hasMethod(value, "@@observable") || (mark !== undefined && hasMethod(value, mark));
  return (isObservable || isAsyncIterable(value)) && !hasMethod(value, "toJSON");
}

/** Sends a source's items until it ends or the signal aborts. Resolves once the source has cleaned up. */
export function streamItems(source: AsyncIterable<unknown> | Observable, sink: ItemSink): Promise<void> {
  return isAsyncIterable(source) ? pull(source, sink) : observe(source, sink);
}

function pull(source: AsyncIterable<unknown>, sink: ItemSink): Promise<void> {
  const { signal } = sink;
  // Room is checked again after each wait, because all of a connection's streams wake together.
  const send = (item: unknown): Promise<void> | undefined =>
    sink.waitForClient()?.then(() => (signal.aborted ? undefined : send(item))) ?? yieldIfBusy(sink.sendItem(item));
  return forEachItem(source, signal, send);
}

/** An Observable cannot be slowed down, so `maxSendBufferBytes` is its only limit. */
function observe(source: Observable, sink: ItemSink): Promise<void> {
  const { signal } = sink;
  let subscription: ReturnType<Observable["subscribe"]>;
  let stop = (): void => {};
  return new Promise<void>((resolve, reject) => {
    if (signal.aborted) return resolve();
    let hasFailed = false;
    stop = () => resolve();
    signal.addEventListener("abort", stop);
    subscription = source.subscribe({
      next(item) {
        try {
          if (!hasFailed && !signal.aborted) sink.sendItem(item);
        } catch (error) {
          hasFailed = true;
          reject(error);
        }
      },
      error: reject,
      complete: resolve,
    });
  }).finally(() => {
    signal.removeEventListener("abort", stop);
    if (subscription?.unsubscribe) subscription.unsubscribe();
    else subscription?.dispose?.();
  });
}
