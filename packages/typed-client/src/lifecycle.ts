import type { HubConnection } from "@microsoft/signalr";
import { asError } from "./errors.ts";
import { Computed } from "./store.ts";
import { idleTimeout, type Timer } from "./timing.ts";

/** How often to look at a connection whose next change of state may come with no event. */
const CHECK_MS = { Connecting: 10, Reconnecting: 250, Disconnecting: 250 } as Partial<Record<State, number>>;

export type State = `${HubConnection["state"]}`;

/** Microsoft's connection, plain or typed. */
export type AnyConnection = Pick<HubConnection, "state" | "connectionId" | "onreconnected" | "start"> & {
  stream(...args: never[]): unknown;
};

/** How a connection is doing, as a page would show it. */
export interface ConnectionStatus {
  /** A connection that has not been started is `"closed"`. One that is `"offline"` is trying to get back. */
  readonly state: "connecting" | "online" | "offline" | "closed";
  /** Why it is not online, if that is known. */
  readonly error?: Error;
}

/** The methods that the helpers take over. */
export type Methods = Pick<
  HubConnection,
  "start" | "stop" | "send" | "invoke" | "stream" | "onclose" | "onreconnecting" | "onreconnected"
>;

/** What `stayConnected` puts between the application and the client. */
export interface Layer extends Methods {
  readonly state: State;
  /** True in an outage that the client knows nothing of. */
  readonly isLost: boolean;
  /** True once the application has called `stop`. Until then, a connection that is closing may yet come back. */
  readonly isStopped: boolean;
  /** Why the latest attempt to connect has failed. */
  readonly lastFailure: Error | undefined;
}

/** By connection, and also by its `start`, which is the same through a proxy such as Vue's. */
const lifecycles = new WeakMap<object, Lifecycle>();

export function lifecycleOf(connection: AnyConnection): Lifecycle {
  if (typeof connection?.stream !== "function") {
    throw new TypeError("The first argument must be a HubConnection, as the builder's build() returns it.");
  }
  return lifecycles.get(connection) ?? lifecycles.get(connection.start) ?? new Lifecycle(connection as HubConnection);
}

/**
 * Watches one connection for all helpers. It is the only place that changes the client's methods, which it must because
 * the client has no event for its start, and no way to remove a handler.
 */
export class Lifecycle {
  readonly status: Computed<ConnectionStatus> = new Computed(() => this.shown);
  /** Stands for the present connection to the server, and is new after each reconnect. */
  session: object | undefined;
  /** How often the connection has been started. */
  starts: number;
  /** Settles when the latest `stop` has ended. */
  stopping: Promise<unknown> = Promise.resolve();
  private shown: ConnectionStatus = { state: "closed" };
  private error: Error | undefined;
  private sessionId: string | null = null;
  /** True while a start is under way that began before this object was made. */
  private isStartUnseen: boolean;
  private check: Timer | undefined;
  private readonly sessionListeners = new Set<() => void>();
  private readonly layer: Layer | undefined;

  constructor(
    readonly connection: HubConnection,
    makeLayer?: (own: Methods & { state(): State }, onChange: () => void) => Layer,
  ) {
    lifecycles.set(connection, this);
    const state = (): State => Reflect.get(Object.getPrototypeOf(connection), "state", connection);
    const own = boundMethodsOf(connection);
    this.layer = makeLayer?.({ ...own, state }, () => this.update());
    this.starts = this.state === "Disconnected" ? 0 : 1;
    this.isStartUnseen = this.state === "Connecting";
    this.takeOver(this.layer ?? own);
    this.update();
  }

  /** Calls `listener` whenever a new session has begun. Returns the way to stop. */
  onSession(listener: () => void): () => void {
    this.sessionListeners.add(listener);
    return () => void this.sessionListeners.delete(listener);
  }

  /** Catches up with the client's state. It may be called at any time. */
  update(): void {
    const { state, connection } = this;
    const isNew = state === "Connected" && (!this.session || this.sessionId !== connection.connectionId);
    this.session = isNew ? {} : state === "Connected" ? this.session : undefined;
    this.sessionId = connection.connectionId;
    this.isStartUnseen &&= state === "Connecting";
    if (state === "Connected") this.error = undefined;
    this.show(state);

    // Besides an unseen start, an application's handler that throws keeps the client from calling ours.
    const checkMs = this.layer || (state === "Connecting" && !this.isStartUnseen) ? undefined : CHECK_MS[state];
    clearTimeout(this.check);
    this.check = checkMs === undefined ? undefined : idleTimeout(checkMs, () => this.update());
    if (isNew) for (const listener of [...this.sessionListeners]) listener();
  }

  private get state(): State {
    return this.connection.state;
  }

  private show(clientState: State): void {
    const state = (
      {
        Connecting: "connecting",
        Connected: this.layer?.isLost ? "offline" : "online",
        Reconnecting: "offline",
        Disconnecting: this.layer?.isStopped === false ? "offline" : "closed",
        Disconnected: "closed",
      } as const
    )[clientState];
    const error = this.layer?.lastFailure ?? this.error;
    if (state === this.shown.state && error === this.shown.error) return;
    this.shown = error ? { state, error } : { state };
    this.status.invalidate();
  }

  private takeOver(inner: Methods): void {
    const { connection, layer } = this;
    // Streams must open before the application's first call, also after a start whose end we cannot await.
    const afterStreams =
      <Args extends unknown[], Result>(call: (...args: Args) => Result) =>
      (...args: Args): Result => {
        if (this.isStartUnseen) this.update();
        return call(...args);
      };
    const replacements: Methods = {
      onclose: inner.onclose,
      onreconnecting: inner.onreconnecting,
      onreconnected: inner.onreconnected,
      start: () => this.start(inner),
      stop: () => this.stop(inner),
      send: afterStreams(inner.send),
      invoke: afterStreams(inner.invoke),
      stream: afterStreams(inner.stream),
    };
    Object.assign(connection, replacements);
    lifecycles.set(replacements.start, this);
    if (layer) Object.defineProperty(connection, "state", { get: () => layer.state, configurable: true });

    const onLoss = (error?: Error): void => {
      this.error = error === undefined ? undefined : asError(error);
      this.update();
    };
    inner.onclose(onLoss);
    inner.onreconnecting(onLoss);
    // The layer reports a reconnect itself, after the application's handlers.
    if (!layer) inner.onreconnected(() => this.update());
  }

  private async start(inner: Methods): Promise<void> {
    if (this.state !== "Disconnected") return inner.start();
    const { stopping } = this;
    this.starts++;
    const started = inner.start();
    this.error = undefined;
    this.update();
    try {
      await started;
    } catch (error) {
      // A start that the application itself has stopped is no failure to show.
      if (this.stopping === stopping) this.error = asError(error);
      throw error;
    } finally {
      this.update();
    }
  }

  private stop(inner: Methods): Promise<void> {
    if (this.state !== "Disconnected") this.error = undefined;
    const stopped = inner.stop().finally(() => this.update());
    this.stopping = stopped.catch(() => {});
    this.update();
    return stopped;
  }
}

/** `follow` takes an object with fewer methods than a real connection has. */
function boundMethodsOf(connection: HubConnection): Methods {
  const names = ["start", "stop", "send", "invoke", "stream", "onclose", "onreconnecting", "onreconnected"] as const;
  return Object.fromEntries(names.map((name) => [name, connection[name]?.bind(connection) ?? (() => {})])) as Methods;
}
