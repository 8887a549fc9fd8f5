import { type AnyConnection, type ConnectionStatus, type Lifecycle, lifecycleOf } from "./lifecycle.ts";
import { Computed, type Store } from "./store.ts";
import type { Timer } from "./timing.ts";

/** Long enough for one page of an application to replace another. */
const STOP_DELAY_MS = 500;

const CONNECTING: ConnectionStatus = { state: "connecting" };

const keepers = new WeakMap<Lifecycle, Keeper>();

/**
 * A connection's status, as a store for any framework. With `keepStarted`, its first listener starts the connection, and
 * half a second after the last has left, it stops the connection that it started.
 */
export function statusOf(connection: AnyConnection, options: { keepStarted?: boolean } = {}): Store<ConnectionStatus> {
  const lifecycle = lifecycleOf(connection);
  if (options.keepStarted && !keepers.has(lifecycle)) keepers.set(lifecycle, new Keeper(lifecycle));
  const { get, subscribe } = (options.keepStarted && keepers.get(lifecycle)) || lifecycle.status;
  return { get, subscribe };
}

/** Microsoft's client ends up disconnected after a quick start, stop and start. So a stop is put off, and awaited. */
class Keeper implements Store<ConnectionStatus> {
  private readonly shown = new Computed(() => {
    const status = this.lifecycle.status.get();
    // A first render would otherwise show "closed" just before the start.
    return status.state === "closed" && !this.hasHadItsStart ? CONNECTING : status;
  });
  private hasHadItsStart = false;
  /** The number of the start that was made here. */
  private ownStart: number | undefined;
  private stopTimer: Timer | undefined;

  constructor(private readonly lifecycle: Lifecycle) {
    lifecycle.status.subscribe(() => this.shown.invalidate());
  }

  readonly get: () => ConnectionStatus = this.shown.get;

  readonly subscribe = (listener: (status: ConnectionStatus) => void): (() => void) => {
    clearTimeout(this.stopTimer);
    const unsubscribe = this.shown.subscribe(listener);
    if (!this.hasHadItsStart) this.start();
    return () => {
      unsubscribe();
      if (this.shown.hasListeners) return;
      clearTimeout(this.stopTimer);
      this.stopTimer = setTimeout(() => this.stop(), STOP_DELAY_MS);
    };
  };

  private async start(): Promise<void> {
    const { connection } = this.lifecycle;
    await this.lifecycle.stopping;
    if (!this.shown.hasListeners || this.hasHadItsStart) return;
    if (`${connection.state}` === "Disconnected") {
      // The status shows why a start has failed.
      connection.start().catch(() => {});
      this.ownStart = this.lifecycle.starts;
    }
    this.setHadItsStart(true);
  }

  private stop(): void {
    if (this.ownStart === this.lifecycle.starts) this.lifecycle.connection.stop().catch(() => {});
    this.setHadItsStart(false);
  }

  private setHadItsStart(hasHadItsStart: boolean): void {
    this.hasHadItsStart = hasHadItsStart;
    this.shown.invalidate();
  }
}
