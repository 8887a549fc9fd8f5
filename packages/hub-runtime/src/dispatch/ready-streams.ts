import { DONE, type ReadySource, within } from "@hubwire/support";
import { yieldIfBusy } from "@hubwire/transports";
import type { ItemSink } from "./caller.ts";

/** A part of a store that is down must not hold up the streams from its other parts for good. */
const MAX_TURN_MS = 250;

/**
 * By origin and connection. A connection's streams catch up one after another, so that they do not all fetch for room
 * that one will fill.
 */
const turns = new WeakMap<object, WeakMap<object, Promise<unknown>>>();

/** Sends a source's items as they get ready and the client has room, until it ends or the signal aborts. */
export function streamWhenReady(source: ReadySource<unknown>, sink: ItemSink): Promise<void> {
  const { signal, caller } = sink;
  const lastTurns = turns.get(source.origin) ?? new WeakMap<object, Promise<unknown>>();
  turns.set(source.origin, lastTurns);
  let finish = (): void => {};
  return new Promise<void>((resolve, reject) => {
    let isOver = signal.aborted;
    finish = () => {
      isOver = true;
      source.stop();
      resolve();
    };
    const catchUp = (): unknown => {
      const isDue = !isOver && !sink.waitForClient() && source.poll(wake) === "behind";
      const fetched = isDue ? source.catchUp() : undefined;
      wake();
      return within(MAX_TURN_MS, fetched);
    };
    const send = (): unknown => {
      for (let pause: Promise<void> | undefined; !isOver; ) {
        const state = source.poll(wake);
        if (state === "waiting") return;
        pause ??= sink.waitForClient();
        if (pause) return pause.then(wake);
        if (state === "behind") return lastTurns.set(caller, (lastTurns.get(caller) ?? DONE).then(catchUp));
        const item = source.take();
        if (item === undefined) return finish();
        pause = yieldIfBusy(sink.sendItem(item));
      }
    };
    const wake = (): void => {
      try {
        send();
      } catch (error) {
        reject(error);
      }
    };
    signal.addEventListener("abort", finish);
    if (isOver) finish();
    else wake();
  }).finally(() => {
    signal.removeEventListener("abort", finish);
    finish();
  });
}
