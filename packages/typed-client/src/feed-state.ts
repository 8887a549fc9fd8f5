import type { HubConnection } from "@microsoft/signalr";
import { asError } from "./errors.ts";
import { type FeedOutcome, type FeedValueOf, type FollowHandlers, followTopic } from "./follow.ts";
import { type AnyConnection, type Lifecycle, lifecycleOf } from "./lifecycle.ts";
import { repeatableArgs } from "./retries.ts";
import { Computed, type Source, type Store, sharedStore } from "./store.ts";
import type { HubType, LeadingArgumentsOf, StreamName, TypedConnection } from "./typed.ts";
import type { ProtocolName } from "./wire.ts";

const DEFAULT_MAX_ITEMS = 5000;

/** What a page knows of a topic. */
export interface FeedState<Value = unknown> {
  /** The newest values, oldest first. */
  readonly items: readonly Value[];
  /** How many older values `maxItems` has pushed out. An item's index plus this number never changes. */
  readonly dropped: number;
  /** The position of the first of `items`. Give it to the feed's `read` as `before` for the page that comes before them. */
  readonly firstPosition: string | undefined;
  /** True while it has caught up and is online. The hub must follow with `markers`. */
  readonly isLive: boolean;
  /** True once entries have been missed. */
  readonly hasGap: boolean;
  /** How the topic has ended. The hub must follow with `markers`. */
  readonly outcome: FeedOutcome | undefined;
  /** The hub's refusal, until the stream opens again after a reconnect. */
  readonly error: Error | undefined;
}

/** The options of `feedOf` and `useFeed`. */
export interface FeedStateOptions {
  /** How many values to keep. Default: 5,000. */
  readonly maxItems?: number;
}

const NO_FEED: FeedState<never> = {
  items: [],
  dropped: 0,
  firstPosition: undefined,
  isLive: false,
  hasGap: false,
  outcome: undefined,
  error: undefined,
};

/**
 * A topic as a store for any framework. It follows the hub's method while it has listeners. Stores with the same
 * arguments share one stream.
 */
export function feedOf<Value = unknown>(
  connection: HubConnection,
  method: string,
  args: readonly unknown[],
  options?: FeedStateOptions,
): Store<FeedState<Value>>;
export function feedOf<Class extends HubType, Protocol extends ProtocolName, Name extends StreamName<Class>>(
  connection: TypedConnection<Class, Protocol>,
  method: Name,
  args: LeadingArgumentsOf<Class, Name, Protocol>,
  options?: FeedStateOptions,
): Store<FeedState<FeedValueOf<Class, Name, Protocol>>>;
export function feedOf(
  connection: AnyConnection,
  method: string,
  args: readonly unknown[],
  { maxItems = DEFAULT_MAX_ITEMS }: FeedStateOptions = {},
): Store<FeedState> {
  const lifecycle = lifecycleOf(connection);
  const kept = repeatableArgs("A feed", method, args);
  if (!Number.isInteger(maxItems) || maxItems < 1) throw new RangeError("maxItems must be a whole number, from 1 up.");
  const key = JSON.stringify(["feed", method, args, maxItems]);
  return sharedStore<FeedState>(lifecycle, key, NO_FEED, () => feedSource(lifecycle, method, kept, maxItems));
}

function feedSource(
  lifecycle: Lifecycle,
  method: string,
  args: readonly unknown[],
  maxItems: number,
): Source<FeedState> {
  let state: FeedState = NO_FEED;
  let arrived: unknown[] = [];
  /** Of `state.items` and then `arrived`. */
  let positions: string[] = [];
  let hasCaughtUp = false;

  function takeArrived(): void {
    const all = [...state.items, ...arrived];
    const items = all.slice(-maxItems);
    positions = positions.slice(-maxItems);
    state = { ...state, items, dropped: state.dropped + all.length - items.length, firstPosition: positions[0] };
    arrived = [];
  }

  const store = new Computed(() => {
    if (arrived.length > 0) takeArrived();
    return state;
  });

  function change(fields: Partial<FeedState>): void {
    const next = { ...fields, isLive: hasCaughtUp && lifecycle.status.get().state === "online" };
    if (Object.entries(next).every(([name, value]) => state[name as keyof FeedState] === value)) return;
    state = { ...state, ...next };
    store.invalidate();
  }

  function setCaughtUp(isCaughtUp: boolean, fields: Partial<FeedState> = {}): void {
    hasCaughtUp = isCaughtUp;
    change(fields);
  }

  const handlers: FollowHandlers = {
    onItem(value, position) {
      positions.push(position);
      if (arrived.push(value) >= maxItems) takeArrived();
      store.invalidate();
    },
    onGap: () => change({ hasGap: true }),
    onLive: () => setCaughtUp(true),
    onEnd: (outcome) => setCaughtUp(false, { outcome }),
    onError: (error) => setCaughtUp(false, { error: asError(error) }),
  };

  return {
    store,
    start() {
      const unsubscribe = lifecycle.status.subscribe(() => change({}));
      const following = followTopic(lifecycle, method, args, handlers, {
        onArrival: () => state.error && change({ error: undefined }),
        onBreak: () => setCaughtUp(false),
      });
      return () => {
        unsubscribe();
        following.stop();
      };
    },
  };
}
