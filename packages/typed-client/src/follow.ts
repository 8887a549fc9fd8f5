import type { HubConnection, ISubscription } from "@microsoft/signalr";

/** How often a waiting follower looks at its connection, whose `start` may have been under way before `follow`. */
const STATE_CHECK_MS = 250;
/** A stream that ends on a live connection, as when its feed closes for a deploy, is started again after a growing pause. */
const RESTART_MS = { first: 250, max: 15_000 };

type Outcome = "done" | "cancelled" | "failed";

/** What `follow` does with a feed's items. */
export interface FollowHandlers<Value = unknown> {
  onItem(value: Value, position: string): unknown;
  /** Entries were missed, and are no longer known. Reload what the page shows. */
  onGap(): unknown;
  /** The follower has caught up, which it does again after each reconnect. The hub must follow with `markers`. */
  onLive?(): unknown;
  /** The topic has ended, and is followed no longer. The hub must follow with `markers`. */
  onEnd?(outcome: Outcome): unknown;
  /** The hub refused the stream, or a handler threw. A refused stream starts again at the next reconnect. Default: the console. */
  onError?(error: unknown): unknown;
  /** A position from before, such as one kept across a page reload. Default: the hub decides where to begin. */
  after?: string | null;
}

/** A topic that is being followed, as `follow` returns it. */
export interface Following {
  /** The position of the last item that has arrived. */
  readonly position: string | undefined;
  stop(): void;
}

type Followable = Pick<HubConnection, "state" | "connectionId" | "onreconnected" | "start"> & {
  stream(...args: never[]): unknown;
};

/** `onreconnected` cannot be undone, so each connection gets one handler for all who follow on it. */
const followersOf = new WeakMap<Followable, Set<() => void>>();

function onConnected(connection: Followable, listener: () => void): () => void {
  const listeners = followersOf.get(connection) ?? new Set();
  if (!followersOf.has(connection)) {
    followersOf.set(connection, listeners);
    const tellAll = (): void => {
      for (const each of [...listeners]) each();
    };
    connection.onreconnected(tellAll);
    // The client has no event for its start, and a stream must open before the application's first call.
    const start = connection.start.bind(connection);
    connection.start = () => start().then(tellAll);
  }
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/**
 * Follows a hub method that returns `feed.follow(...)`. It passes the last position as the method's final argument,
 * and starts again from there after each reconnect. It may be called before the connection has started.
 */
export function follow<Value = unknown>(
  connection: Followable,
  method: string,
  args: readonly unknown[],
  { onItem, onGap, onLive, onEnd, onError = console.error, after }: FollowHandlers<Value>,
): Following {
  let position = after ?? undefined;
  let subscription: ISubscription<unknown> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let restartMs = RESTART_MS.first;
  /** The id of the connection on which the hub refused the stream. */
  let refusedOn: string | null | undefined;
  let isStopped = false;
  const isConnected = (): boolean => (connection.state as string) === "Connected";

  function schedule(ms: number, step: () => void): void {
    clearTimeout(timer);
    timer = setTimeout(step, ms);
    // In Node, waiting for a connection that has stopped must not keep the process alive.
    (timer as { unref?(): void }).unref?.();
  }

  function start(): void {
    if (isStopped || subscription) return;
    if (!isConnected()) refusedOn = undefined;
    if (!isConnected() || refusedOn === connection.connectionId) return schedule(STATE_CHECK_MS, start);
    const { connectionId } = connection;
    const stream = (connection as unknown as HubConnection).stream(method, ...args, position ?? null);
    const own = stream.subscribe({
      next: (item) => subscription === own && receive(item),
      complete() {
        if (!end(own)) return;
        schedule(restartMs, start);
        restartMs = Math.min(2 * restartMs, RESTART_MS.max);
      },
      error(error) {
        // The client fails its streams just before it changes its state, so the cause shows only afterwards.
        if (end(own)) schedule(0, () => onFailed(error, connectionId));
      },
    });
    subscription = own;
  }

  function end(own: ISubscription<unknown>): boolean {
    if (subscription !== own) return false;
    subscription = undefined;
    return true;
  }

  function onFailed(error: unknown, connectionId: string | null): void {
    const isRefusal = isConnected() && connection.connectionId === connectionId;
    if (isRefusal) refusedOn = connectionId;
    start();
    if (isRefusal) onError(error);
  }

  async function receive(item: { kind: string; position: string; value: Value; outcome: Outcome }): Promise<void> {
    position = item.position;
    if (item.kind === "item") restartMs = RESTART_MS.first;
    if (item.kind === "end") stop();
    try {
      if (item.kind === "item") await onItem(item.value, item.position);
      else if (item.kind === "gap") await onGap();
      else if (item.kind === "live") await onLive?.();
      else if (item.kind === "end") await onEnd?.(item.outcome);
    } catch (error) {
      onError(error);
    }
  }

  function stop(): void {
    isStopped = true;
    stopListening();
    clearTimeout(timer);
    const open = subscription;
    subscription = undefined;
    open?.dispose();
  }

  const stopListening = onConnected(connection, () => {
    refusedOn = undefined;
    if (!subscription) clearTimeout(timer);
    start();
  });
  start();
  return {
    get position() {
      return position;
    },
    stop,
  };
}
