import {
  type AnyConnection,
  type ArgumentsOf,
  type ClientMethodsOf,
  type ConnectionStatus,
  type FeedState,
  type FeedStateOptions,
  type FeedValueOf,
  feedOf,
  type HandlerFor,
  type HubType,
  type LeadingArgumentsOf,
  type ProtocolName,
  type RosterState,
  type RosterStateOf,
  rosterOf,
  type Store,
  type StreamName,
  statusOf,
  type TypedConnection,
} from "@hubwire/typed-client";
import type { HubConnection } from "@microsoft/signalr";
import { useEffect, useInsertionEffect, useMemo, useRef, useSyncExternalStore } from "react";

// Every hook also takes no connection, as on the server or before sign-in, and then waits.

const CONNECTING: ConnectionStatus = { state: "connecting" };
const NO_FEED: FeedState = {
  items: [],
  dropped: 0,
  firstPosition: undefined,
  isLive: false,
  hasGap: false,
  outcome: undefined,
  error: undefined,
};

const NO_ROSTER: RosterState = { members: [], error: undefined };

/** Makes a store again only when the connection or the value of `inputs` changes. The server renders `waiting`. */
function useStore<Value>(
  connection: AnyConnection | null | undefined,
  inputs: readonly unknown[],
  waiting: Value,
  make: (connection: HubConnection) => Store<Value>,
): Value {
  const store = useMemo(
    () => (connection ? make(connection as HubConnection) : { get: () => waiting, subscribe: () => () => {} }),
    [connection, JSON.stringify(inputs)],
  );
  return useSyncExternalStore(store.subscribe, store.get, () => waiting);
}

/** Keeps the connection started while any component uses this hook, and gives its status. */
export function useConnection(connection: AnyConnection | null | undefined): ConnectionStatus {
  return useStore(connection, [], CONNECTING, (given) => statusOf(given, { keepStarted: true }));
}

/** Handles the server's calls to one of the client's methods while the component is mounted, with the latest `handler`. */
export function useHubEvent(
  connection: HubConnection | null | undefined,
  name: string,
  handler: Parameters<HubConnection["on"]>[1],
): void;
export function useHubEvent<
  Class extends HubType,
  Protocol extends ProtocolName,
  Name extends keyof ClientMethodsOf<Class> & string,
>(
  connection: TypedConnection<Class, Protocol> | null | undefined,
  name: Name,
  handler: HandlerFor<ClientMethodsOf<Class>[Name], Protocol>,
): void;
export function useHubEvent(
  connection: AnyConnection | null | undefined,
  name: string,
  handler: (...args: never[]) => unknown,
): void {
  const latest = useRef(handler);
  // Unlike a layout effect, this one draws no warning from React 18 on the server.
  useInsertionEffect(() => {
    latest.current = handler;
  });
  useEffect(() => {
    const plain = connection as HubConnection | null | undefined;
    const handle = (...args: unknown[]): unknown => latest.current(...(args as never[]));
    plain?.on(name, handle);
    return () => plain?.off(name, handle);
  }, [connection, name]);
}

/** Follows a hub method that returns `feed.follow(...)`. It starts afresh when the values of `args` change. */
export function useFeed<Value = unknown>(
  connection: HubConnection | null | undefined,
  method: string,
  args: readonly unknown[],
  options?: FeedStateOptions,
): FeedState<Value>;
export function useFeed<Class extends HubType, Protocol extends ProtocolName, Name extends StreamName<Class>>(
  connection: TypedConnection<Class, Protocol> | null | undefined,
  method: Name,
  args: LeadingArgumentsOf<Class, Name, Protocol>,
  options?: FeedStateOptions,
): FeedState<FeedValueOf<Class, Name, Protocol>>;
export function useFeed(
  connection: AnyConnection | null | undefined,
  method: string,
  args: readonly unknown[],
  options?: FeedStateOptions,
): FeedState {
  return useStore(connection, [method, args, options], NO_FEED, (given) => feedOf(given, method, args, options));
}

/** Keeps a hub method open that returns `roster.join(...)` or `roster.watch(...)`, and gives the room's members. */
export function useRoster<State = unknown>(
  connection: HubConnection | null | undefined,
  method: string,
  args: readonly unknown[],
): RosterState<State>;
export function useRoster<Class extends HubType, Protocol extends ProtocolName, Name extends StreamName<Class>>(
  connection: TypedConnection<Class, Protocol> | null | undefined,
  method: Name,
  args: Readonly<ArgumentsOf<Class, Name, Protocol>>,
): RosterState<RosterStateOf<Class, Name, Protocol>>;
export function useRoster(
  connection: AnyConnection | null | undefined,
  method: string,
  args: readonly unknown[],
): RosterState {
  return useStore(connection, [method, args], NO_ROSTER, (given) => rosterOf(given, method, args));
}
