/** The client's methods, for a hub that declares none: any name, any arguments. */
export type AnyClient = Record<string, (...args: unknown[]) => unknown>;

/** The arguments of one of a client's methods. */
export type ClientArguments<Method> = Method extends (...args: infer Args) => unknown ? Args : never;
/** The result of one of a client's methods. */
export type ClientResult<Method> = Method extends (...args: never[]) => infer Result ? Awaited<Result> : never;

/** One connection in a presence list. */
export interface Presence {
  readonly connectionId: string;
  readonly userId: string | undefined;
}

/** How `disconnect` closes connections. */
export interface DisconnectOptions {
  /** Shown to the client as the close error. Default: none. */
  readonly reason?: string;
  /** Default: `false`. */
  readonly allowReconnect?: boolean;
}

/** How long `invoke` waits. */
export interface InvokeOptions {
  /** Default: the hub's `clientResultTimeoutMs`. */
  readonly timeoutMs?: number;
  /** Stops the wait. The client is not told. Default: none. */
  readonly signal?: AbortSignal;
  /**
   * A new connection's calls normally wait until `onConnected` ends. With this option, an `invoke` in that hook lets
   * them run at once. Use it when the client must call the hub in order to answer. Default: `false`.
   */
  readonly admitCalls?: boolean;
}

/** A set of connections, on all nodes. */
export interface Target<Client = AnyClient> {
  /**
   * Calls a method on each connection, once and in order. Await it in a loop:
   * the promise waits while a recipient is catching up.
   */
  send<Name extends keyof Client & string>(name: Name, ...args: ClientArguments<Client[Name]>): Promise<void>;
  /** The same target without these connections. */
  except(...connectionIds: string[]): Target<Client>;
  /** Who is connected. `partial` is true when a node did not answer. */
  list(): Promise<{ connections: Presence[]; partial: boolean }>;
  /** How many are connected. `partial` is true when a node did not answer. */
  count(): Promise<{ count: number; partial: boolean }>;
  /** Closes the connections. */
  disconnect(options?: DisconnectOptions): Promise<void>;
}

/** One connection, which can also be asked for a result. */
export interface SingleTarget<Client = AnyClient> extends Target<Client> {
  /**
   * Calls a method on the client and waits for its result. The result is not validated, so check it yourself. Rejects
   * when the client throws, leaves or takes too long.
   */
  invoke<Name extends keyof Client & string>(
    name: Name,
    ...args: ClientArguments<Client[Name]>
  ): Promise<ClientResult<Client[Name]>>;
  /** The same connection, with other options for `invoke`. */
  with(options: InvokeOptions): SingleTarget<Client>;
}

/** The ways to address a hub's clients. Ids and names are case-sensitive. */
export interface Clients<Client = AnyClient> {
  readonly all: Target<Client>;
  client(connectionId: string): SingleTarget<Client>;
  clients(connectionIds: Iterable<string>): Target<Client>;
  group(name: string): Target<Client>;
  /** A connection that is in several of the groups counts once. */
  groups(names: Iterable<string>): Target<Client>;
  /** All connections of a user. */
  user(userId: string): Target<Client>;
  users(userIds: Iterable<string>): Target<Client>;
}

/** The ways to address clients from inside a hub, where there is a caller. */
export interface CallerClients<Client = AnyClient> extends Clients<Client> {
  readonly caller: SingleTarget<Client>;
  readonly others: Target<Client>;
  othersInGroup(name: string): Target<Client>;
}

/** Group membership. Once a change resolves, it holds on every node. A connection that is gone is ignored. */
export interface Groups {
  /**
   * With `signal`, a connection of this node is a member until that aborts. It stays while another signal or a plain
   * `add` holds it.
   */
  add(connectionId: string, name: string, options?: { signal?: AbortSignal }): Promise<void>;
  remove(connectionId: string, name: string): Promise<void>;
  /** The groups that a connection is in, sorted. `partial` is true when a node that may hold it did not answer. */
  of(connectionId: string): Promise<GroupNames>;
  /** The first groups that have a member, sorted. `limit` is at most 10 000. Default: 1000. */
  list(options?: { prefix?: string; limit?: number }): Promise<GroupNames>;
}

/** `partial` is true when a node did not answer. */
export interface GroupNames {
  groups: string[];
  partial: boolean;
}
