import type { HubConnection } from "@microsoft/signalr";
import { asError } from "./errors.ts";
import { HandlerQueue } from "./handler-queue.ts";
import { KeptStream } from "./kept-stream.ts";
import { type AnyConnection, type Lifecycle, lifecycleOf } from "./lifecycle.ts";
import { repeatableArgs } from "./retries.ts";
import { Computed, type Store, sharedStore } from "./store.ts";
import type { ArgumentsOf, HubType, StreamItemOf, StreamName, TypedConnection } from "./typed.ts";
import type { ProtocolName } from "./wire.ts";

/** A member of a roster's room, as a client gets it. */
export interface Member<State = unknown> {
  readonly id: string;
  /** One value for each of the member's streams, such as tabs. */
  readonly states: readonly State[];
  readonly isAway: boolean;
}

/** What `watchRoster` does with a room. */
export interface RosterHandlers<State = unknown> {
  /** Gets the whole list. While its promise is pending, changes are gathered into one further call. */
  onChange(members: readonly Member<State>[]): unknown;
  /** The hub refused the stream, or `onChange` threw. A refused stream opens again at the next reconnect. Default: the console. */
  onError?(error: unknown): unknown;
}

/** What a page knows of a room. */
export interface RosterState<State = unknown> {
  readonly members: readonly Member<State>[];
  /** The hub's refusal, until the stream opens again after a reconnect. The list is empty meanwhile. */
  readonly error: Error | undefined;
}

type Item = { readonly partial: boolean } & (
  | { readonly kind: "snapshot"; readonly members: Member[] }
  | { readonly kind: "change"; readonly joined: Member[]; readonly updated: Member[]; readonly left: string[] }
);

type StateIn<RosterItem> = unknown extends RosterItem
  ? unknown
  : RosterItem extends { members: readonly { states: readonly (infer State)[] }[] }
    ? State
    : never;

/** The state of a member in the roster that a hub's method joins, as a client gets it. */
export type RosterStateOf<Class extends HubType, Name, Protocol> = StateIn<StreamItemOf<Class, Name, Protocol>>;

/** Puts a room's items together into its list. */
class MemberList {
  private byId = new Map<string, Member>();
  /** Those whom a partial snapshot lacked. They may be on a node that cannot be asked, or on their way from a dead one. */
  private unconfirmed = new Set<string>();

  get members(): Member[] {
    return [...this.byId.values()];
  }

  /** Returns false if the list has stayed the same. */
  apply(item: Item): boolean {
    const isSnapshot = item.kind === "snapshot";
    if (isSnapshot) this.unconfirmed = new Set(this.byId.keys());
    const named = isSnapshot ? item.members : [...item.joined, ...item.updated];
    for (const member of named) {
      this.byId.set(member.id, member);
      this.unconfirmed.delete(member.id);
    }
    const gone = [...(isSnapshot ? [] : item.left), ...(item.partial ? [] : this.unconfirmed)];
    for (const id of gone) {
      this.byId.delete(id);
      this.unconfirmed.delete(id);
    }
    if (isSnapshot)
      for (const id of this.unconfirmed) this.byId.set(id, { ...(this.byId.get(id) as Member), isAway: true });
    return isSnapshot || named.length + gone.length > 0;
  }
}

/**
 * Keeps a hub method open that returns `roster.join(...)` or `roster.watch(...)`, and gives the whole list at each change.
 * It may be called before the connection has started.
 */
export function watchRoster<State = unknown>(
  connection: HubConnection,
  method: string,
  args: readonly unknown[],
  handlers: RosterHandlers<State>,
): { stop(): void };
export function watchRoster<Class extends HubType, Protocol extends ProtocolName, Name extends StreamName<Class>>(
  connection: TypedConnection<Class, Protocol>,
  method: Name,
  args: Readonly<ArgumentsOf<Class, Name, Protocol>>,
  handlers: RosterHandlers<RosterStateOf<Class, Name, Protocol>>,
): { stop(): void };
export function watchRoster(
  connection: AnyConnection,
  method: string,
  args: readonly unknown[],
  handlers: RosterHandlers,
): { stop(): void } {
  const lifecycle = lifecycleOf(connection);
  const kept = repeatableArgs("watchRoster", method, args);
  if (typeof handlers?.onChange !== "function") throw new TypeError("watchRoster needs the handler onChange.");
  return watchRoom(lifecycle, method, kept, handlers);
}

function watchRoom(
  lifecycle: Lifecycle,
  method: string,
  args: readonly unknown[],
  { onChange, onError = console.error }: RosterHandlers,
): { stop(): void } {
  const [list, queue] = [new MemberList(), new HandlerQueue(onError)];
  let isQueued = false;
  const stream: KeptStream<Item> = new KeptStream(lifecycle, {
    method,
    args: () => args,
    onItem(item) {
      if (item?.kind !== "snapshot" && item?.kind !== "change") {
        stream.stop();
        return queue.report(new TypeError(`'${method}' must return what a Roster's join or watch gives.`));
      }
      if (!list.apply(item) || isQueued) return;
      isQueued = true;
      queue.add(() => {
        isQueued = false;
        return onChange(list.members);
      });
    },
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

const NO_ROSTER: RosterState = { members: [], error: undefined };

/** A room as a store for any framework. Its stream is open while it has listeners. Stores with the same arguments share one. */
export function rosterOf<State = unknown>(
  connection: HubConnection,
  method: string,
  args: readonly unknown[],
): Store<RosterState<State>>;
export function rosterOf<Class extends HubType, Protocol extends ProtocolName, Name extends StreamName<Class>>(
  connection: TypedConnection<Class, Protocol>,
  method: Name,
  args: Readonly<ArgumentsOf<Class, Name, Protocol>>,
): Store<RosterState<RosterStateOf<Class, Name, Protocol>>>;
export function rosterOf(connection: AnyConnection, method: string, args: readonly unknown[]): Store<RosterState> {
  const lifecycle = lifecycleOf(connection);
  const kept = repeatableArgs("A roster", method, args);
  return sharedStore(lifecycle, JSON.stringify(["roster", method, args]), NO_ROSTER, () => {
    let state = NO_ROSTER;
    const store = new Computed(() => state);
    const show = (members: readonly Member[], error?: Error): void => {
      state = { members, error };
      store.invalidate();
    };
    const handlers: RosterHandlers = {
      onChange: (members) => show(members),
      onError: (error) => show([], asError(error)),
    };
    return { store, start: () => watchRoom(lifecycle, method, kept, handlers).stop };
  });
}
