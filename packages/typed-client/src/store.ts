import { afterThisStep } from "./timing.ts";

/** A value that changes, in the form that React's `useSyncExternalStore` and its like in other frameworks take. */
export interface Store<Value> {
  /** The same object, for as long as nothing has changed. */
  get(): Value;
  /** Calls `listener` after changes, once for all that come together. Returns the way to unsubscribe. */
  subscribe(listener: (value: Value) => void): () => void;
}

/** A store that computes its value when it is next asked for, so that a burst of changes costs one copy. */
export class Computed<Value> implements Store<Value> {
  private current: { value: Value } | undefined;
  private readonly subscriptions = new Set<{ listener(value: Value): void }>();
  private willNotify = false;

  constructor(private readonly compute: () => Value) {}

  readonly get = (): Value => {
    this.current ??= { value: this.compute() };
    return this.current.value;
  };

  readonly subscribe = (listener: (value: Value) => void): (() => void) => {
    const subscription = { listener };
    this.subscriptions.add(subscription);
    return () => void this.subscriptions.delete(subscription);
  };

  get hasListeners(): boolean {
    return this.subscriptions.size > 0;
  }

  invalidate(): void {
    this.current = undefined;
    if (this.willNotify) return;
    this.willNotify = true;
    afterThisStep(() => {
      this.willNotify = false;
      for (const each of this.subscriptions)
        afterThisStep(() => this.subscriptions.has(each) && each.listener(this.get()));
    });
  }
}

/** What feeds a shared store while it has listeners. */
export interface Source<Value> {
  readonly store: Computed<Value>;
  /** Returns the way to stop. */
  start(): () => void;
}

const sourcesOf = new WeakMap<object, Map<string, { store: Computed<unknown>; stop?: () => void }>>();

/**
 * A store whose source runs only while somebody listens, and once for all who use the same `owner` and `key`. It starts
 * and stops after the current step, so a component that remounts keeps its stream, and one that changes its arguments
 * closes the old stream before it opens the new.
 */
export function sharedStore<Value>(owner: object, key: string, idle: Value, create: () => Source<Value>): Store<Value> {
  const sources = sourcesOf.get(owner) ?? new Map();
  sourcesOf.set(owner, sources);
  return {
    get: () => (sources.get(key)?.store.get() as Value | undefined) ?? idle,
    subscribe(listener) {
      const source: Source<Value> & { stop?: () => void } = sources.get(key) ?? create();
      sources.set(key, source);
      const settle = (): void => {
        if (sources.get(key) !== source) return;
        if (source.store.hasListeners) source.stop ??= source.start();
        else if (sources.delete(key)) source.stop?.();
      };
      const unsubscribe = source.store.subscribe(listener);
      afterThisStep(settle);
      return () => {
        unsubscribe();
        afterThisStep(settle);
      };
    },
  };
}
