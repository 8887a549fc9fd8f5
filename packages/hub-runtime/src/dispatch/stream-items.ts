import { catchPromisesIn } from "@hubwire/hub-protocol";
import { forEachItem, ReadySource } from "@hubwire/support";
import { yieldIfBusy } from "@hubwire/transports";
import type { ItemSink } from "./caller.ts";
import { streamWhenReady } from "./ready-streams.ts";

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

/** Text and bytes are iterable too, but nobody means to stream them by the letter. */
function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && hasMethod(value, Symbol.iterator) && !ArrayBuffer.isView(value);
}

type StreamSource = AsyncIterable<unknown> | Observable | Iterable<unknown>;

/** For a method that is declared to stream, where `subscribe` is proof enough. */
function isObservable(value: unknown): value is Observable {
  return hasMethod(value, "subscribe");
}

export function isStreamSource(value: unknown): value is StreamSource {
  return isAsyncIterable(value) || isObservable(value) || isIterable(value);
}

/**
 * Detects a stream returned by a method that is not declared to stream. A `subscribe` method is not enough here, since
 * a database document may have one: an Observable must have `Symbol.observable` or `@@observable`. A value with
 * `toJSON` counts as data even if it is async iterable, as a page of query results may be.
 */
export function isSurelyStream(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  // Every result passes here, and V8 reads a property faster by its name than through `hasMethod`.
  const { next, "@@observable": observe, [Symbol.asyncIterator]: iterate } = value as Record<PropertyKey, unknown>;
  const mark = (Symbol as { observable?: symbol }).observable;
  const isMarked = typeof observe === "function" || (mark !== undefined && hasMethod(value, mark));
  const isIterator = typeof next === "function" && isIterable(value);
  return (isMarked || isIterator || typeof iterate === "function") && !hasMethod(value, "toJSON");
}

/** Sends a source's items until it ends or the signal aborts. Resolves once the source has cleaned up. */
export function streamItems(source: StreamSource, sink: ItemSink): Promise<void> {
  if (source instanceof ReadySource) return streamWhenReady(source, sink);
  if (isAsyncIterable(source)) return forEachItem(source, sink.signal, (item) => send(item, sink));
  if (isObservable(source)) return observe(source, sink);
  const isCollection = Array.isArray(source) || source instanceof Set || source instanceof Map;
  return isCollection ? iterateCollection(source, sink) : iterate(source, sink);
}

/** Its items exist already, so a promise among them may reject before its turn, or never get one. */
async function iterateCollection(source: Iterable<unknown>, sink: ItemSink): Promise<void> {
  for (const item of source) if (item instanceof Promise) item.catch(() => {});
  let isSent = false;
  try {
    await iterate(source, sink);
    isSent = !sink.signal.aborted;
  } finally {
    if (!isSent) catchPromisesIn(source);
  }
}

/** A source that never waits costs no promise for an item. */
async function iterate(source: Iterable<unknown>, sink: ItemSink): Promise<void> {
  const { signal } = sink;
  // An iterator may hold something open from the start, such as a database cursor.
  if (signal.aborted) return void source[Symbol.iterator]().return?.();
  for (const item of source) {
    const pause = send(item, sink);
    if (!pause) continue;
    await pause;
    if (signal.aborted) return;
  }
}

/** Room is checked again after each wait, because all of a connection's streams wake together. */
function send(item: unknown, sink: ItemSink): Promise<void> | undefined {
  const room = sink.waitForClient();
  return room ? sendAfter(room, item, sink) : yieldIfBusy(sink.sendItem(item));
}

async function sendAfter(room: Promise<void>, item: unknown, sink: ItemSink): Promise<void> {
  await room;
  if (!sink.signal.aborted) await send(item, sink);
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
