import type { HubConnection } from "@microsoft/signalr";
import { HandlerQueue } from "./handler-queue.ts";
import { KeptStream } from "./kept-stream.ts";
import { type AnyConnection, type Lifecycle, lifecycleOf } from "./lifecycle.ts";
import { repeatableArgs } from "./retries.ts";
import type { HubType, LeadingArgumentsOf, StreamItemOf, StreamName, TypedConnection } from "./typed.ts";
import type { ProtocolName } from "./wire.ts";

/** How a topic has ended. */
export type FeedOutcome = "done" | "cancelled" | "failed";

type Item<Value> = { readonly position: string } & (
  | { readonly kind: "start" | "gap" | "live" }
  | { readonly kind: "item"; readonly value: Value }
  | { readonly kind: "end"; readonly outcome: FeedOutcome }
);

/** What `follow` does with a feed's items. Each handler waits for the promise of the one before it. */
export interface FollowHandlers<Value = unknown> {
  onItem(value: Value, position: string): unknown;
  /** Entries were missed, and are no longer known. Reload what the page shows. */
  onGap(): unknown;
  /** The follower has caught up, which it does again after each reconnect. The hub must follow with `markers`. */
  onLive?(): unknown;
  /** The topic has ended, and is followed no longer. The hub must follow with `markers`. */
  onEnd?(outcome: FeedOutcome): unknown;
  /** The hub refused the stream, or a handler threw. A refused stream starts again at the next reconnect. Default: the console. */
  onError?(error: unknown): unknown;
  /** A position from before, such as one kept across a page reload. Default: the hub decides where to begin. */
  after?: string | null | undefined;
}

/** A topic that is being followed, as `follow` returns it. */
export interface Following {
  /** The position of the last item that a handler has been given. */
  readonly position: string | undefined;
  stop(): void;
}

type ValueIn<FeedItem> = unknown extends FeedItem
  ? unknown
  : FeedItem extends { kind: "item"; value: infer Value }
    ? Value
    : never;

/** The values of the feed that a hub's method follows, as a client gets them. */
export type FeedValueOf<Class extends HubType, Name, Protocol> = ValueIn<StreamItemOf<Class, Name, Protocol>>;

/** On a typed connection, a name that is written out must be one of its streams, in any case. */
export type KnownName<Connection, Name extends string> =
  Record<never, never> extends Record<Name, true>
    ? Name
    : Connection extends TypedConnection<infer Class, infer _Protocol>
      ? Connection extends HubConnection
        ? Name
        : Lowercase<Name> extends Lowercase<StreamName<Class>>
          ? Name
          : StreamName<Class>
      : Name;

/**
 * Follows a hub method that returns `feed.follow(...)`. It passes the last position as the method's final argument,
 * and starts again from there after each temporary failure. It may be called before the connection has started.
 */
export function follow<Value = unknown>(
  connection: HubConnection,
  method: string,
  args: readonly unknown[],
  handlers: FollowHandlers<Value>,
): Following;
export function follow<Class extends HubType, Protocol extends ProtocolName, Name extends StreamName<Class>>(
  connection: TypedConnection<Class, Protocol>,
  method: Name,
  args: LeadingArgumentsOf<Class, Name, Protocol>,
  handlers: FollowHandlers<FeedValueOf<Class, Name, Protocol>>,
): Following;
export function follow<Value = unknown, Connection extends AnyConnection = AnyConnection, Name extends string = string>(
  connection: Connection,
  method: KnownName<Connection, Name>,
  args: readonly unknown[],
  handlers: FollowHandlers<Value>,
): Following;
export function follow(
  connection: AnyConnection,
  method: string,
  args: readonly unknown[],
  handlers: FollowHandlers,
): Following {
  const lifecycle = lifecycleOf(connection);
  const kept = repeatableArgs("follow", method, args);
  return followTopic(lifecycle, method, kept, handlers);
}

/** `watcher` hears of each item's arrival, and of each break of the stream. */
export function followTopic<Value>(
  lifecycle: Lifecycle,
  method: string,
  args: readonly unknown[],
  { onItem, onGap, onLive, onEnd, onError = console.error, after }: FollowHandlers<Value>,
  watcher?: { onArrival(): void; onBreak(): void },
): Following {
  let [received, handled] = [after ?? undefined, after ?? undefined];
  const queue = new HandlerQueue(onError);

  function handle(item: Item<Value>): unknown {
    handled = item.position;
    if (item.kind === "item") return onItem(item.value, item.position);
    if (item.kind === "gap") return onGap();
    if (item.kind === "live") return onLive?.();
    return item.kind === "end" && onEnd?.(item.outcome);
  }

  const stream: KeptStream<Item<Value>> = new KeptStream(lifecycle, {
    method,
    args: () => [...args, received ?? null],
    onItem(item) {
      if (queue.isFull) {
        // The store keeps the rest until the handlers have caught up.
        stream.stop();
        return queue.add(() => stream.start());
      }
      received = item.position;
      if (item.kind === "end") stream.stop();
      watcher?.onArrival();
      queue.add(() => handle(item));
    },
    onBreak: watcher?.onBreak,
    onRefusal: (error) => queue.report(error),
  });
  stream.start();
  return {
    get position() {
      return handled;
    },
    stop() {
      stream.stop();
      queue.clear();
    },
  };
}
