import type { HubConnection } from "@microsoft/signalr";
import { HandlerQueue, MAX_WAITING_ITEMS } from "./handler-queue.ts";
import { KeptStream } from "./kept-stream.ts";
import { type AnyConnection, lifecycleOf } from "./lifecycle.ts";
import { repeatableArgs } from "./retries.ts";
import type { ArgumentsOf, HubType, StreamItemOf, StreamName, TypedConnection } from "./typed.ts";
import type { ProtocolName } from "./wire.ts";

/** What `keepOpen` does with a stream. Each handler waits for the promise of the one before it. */
export interface KeepOpenHandlers<Item = unknown> {
  onItem(item: Item): unknown;
  /** The hub has ended the stream, which is not opened again. */
  onComplete?(): unknown;
  /** The hub refused the stream, or a handler threw. A refused stream opens again at the next reconnect. Default: the console. */
  onError?(error: unknown): unknown;
}

/**
 * Opens a hub's stream, and opens it again after each temporary failure, such as a lost connection. Items that were sent in
 * between are missed; `follow` misses none. It may be called before the connection has started.
 */
export function keepOpen<Item = unknown>(
  connection: HubConnection,
  method: string,
  args: readonly unknown[],
  handlers: KeepOpenHandlers<Item>,
): { stop(): void };
export function keepOpen<Class extends HubType, Protocol extends ProtocolName, Name extends StreamName<Class>>(
  connection: TypedConnection<Class, Protocol>,
  method: Name,
  args: Readonly<ArgumentsOf<Class, Name, Protocol>>,
  handlers: KeepOpenHandlers<StreamItemOf<Class, Name, Protocol>>,
): { stop(): void };
export function keepOpen(
  connection: AnyConnection,
  method: string,
  args: readonly unknown[],
  handlers: KeepOpenHandlers,
): { stop(): void } {
  const lifecycle = lifecycleOf(connection);
  const kept = repeatableArgs("keepOpen", method, args);
  if (typeof handlers?.onItem !== "function") throw new TypeError("keepOpen needs the handler onItem.");
  const { onItem, onComplete, onError = console.error } = handlers;
  const queue = new HandlerQueue(onError);
  const stream: KeptStream<unknown> = new KeptStream(lifecycle, {
    method,
    args: () => kept,
    onItem(item) {
      if (!queue.isFull) return queue.add(() => onItem(item));
      stream.stop();
      queue.report(
        new Error(`${MAX_WAITING_ITEMS} items of '${method}' waited for onItem, so later ones were missed.`),
      );
      queue.add(() => stream.start());
    },
    onComplete: () => queue.add(() => onComplete?.()),
    onRefusal: (error) => queue.report(error),
  });
  stream.start();
  return {
    stop() {
      stream.stop();
      queue.clear();
    },
  };
}
