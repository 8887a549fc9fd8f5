import type { AnyHubClass, ClientOf, InputOf, Method, Schema, StreamParam } from "@hubwire/hub-runtime";
import type { HubConnection, IStreamResult } from "@microsoft/signalr";
import type { ProtocolName, Received, Sendable } from "./wire.ts";

type TableOf<Class> = Class extends { methods: infer Table } ? Table : unknown;

type ResultOf<Class extends AnyHubClass, Name> = InstanceType<Class>[Name & keyof InstanceType<Class>] extends (
  ...args: never[]
) => infer Result
  ? Awaited<Result>
  : never;

type ItemOf<Source> =
  Source extends AsyncIterable<infer Item>
    ? Item
    : Source extends { forEach(next: (item: infer Item) => void): unknown }
      ? Item
      : Source extends Iterable<infer Item>
        ? Item
        : unknown;

export type StreamName<Class extends AnyHubClass> = {
  [Name in keyof TableOf<Class>]: TableOf<Class>[Name] extends { isStreaming: true }
    ? Name
    : [ResultOf<Class, Name>] extends [never]
      ? never
      : ResultOf<Class, Name> extends AsyncIterable<unknown> | Generator
        ? Name
        : never;
}[keyof TableOf<Class>] &
  string;

export type CallName<Class extends AnyHubClass> = Exclude<keyof TableOf<Class> & string, StreamName<Class>>;

type ArgumentFor<Param, Protocol> =
  Param extends StreamParam<infer Item>
    ? IStreamResult<Sendable<InputOf<Item>, Protocol>>
    : Param extends Schema
      ? Sendable<InputOf<Param>, Protocol>
      : never;

/** Trailing arguments that accept `undefined` may be left out. */
type WithOptionalTail<Args extends unknown[], Tail extends unknown[] = []> = Args extends [...infer Head, infer Last]
  ? undefined extends Last
    ? WithOptionalTail<Head, [Last?, ...Tail]>
    : [...Args, ...Tail]
  : Tail;

type AllArgumentsOf<Class, Name, Protocol> =
  TableOf<Class>[Name & keyof TableOf<Class>] extends Method<infer Params>
    ? Extract<{ -readonly [Index in keyof Params]: ArgumentFor<Params[Index], Protocol> }, unknown[]>
    : never;

export type ArgumentsOf<Class, Name, Protocol> = WithOptionalTail<AllArgumentsOf<Class, Name, Protocol>>;

/** Every argument but the last, which a helper adds. None may be left out, or the helper's would take its place. */
export type LeadingArgumentsOf<Class, Name, Protocol> =
  AllArgumentsOf<Class, Name, Protocol> extends [...infer Leading, unknown] ? Readonly<Leading> : never;

export type AnswerOf<Class extends AnyHubClass, Name, Protocol> = Received<ResultOf<Class, Name>, Protocol>;

export type StreamItemOf<Class extends AnyHubClass, Name, Protocol> = Received<ItemOf<ResultOf<Class, Name>>, Protocol>;

export type HandlerFor<ClientMethod, Protocol> = ClientMethod extends (...args: infer Args) => infer Result
  ? (...args: Extract<Received<Args, Protocol>, unknown[]>) => AnswerFor<Awaited<Result>, Protocol>
  : never;

// biome-ignore lint/suspicious/noConfusingVoidType: this asks whether the client's method is declared void
type AnswerFor<Result, Protocol> = void extends Result
  ? unknown
  : Sendable<Result, Protocol> | Promise<Sendable<Result, Protocol>>;

/** Microsoft's `HubConnection`, with the names, arguments and results of one hub. */
export interface TypedConnection<Class extends AnyHubClass, Protocol extends ProtocolName = "json">
  extends Omit<HubConnection, "invoke" | "send" | "stream" | "on" | "off"> {
  /** Calls a hub method and waits for its result. */
  invoke<Name extends CallName<Class>>(
    name: Name,
    ...args: ArgumentsOf<Class, Name, Protocol>
  ): Promise<AnswerOf<Class, Name, Protocol>>;
  /** Calls a hub method without waiting for it. */
  send<Name extends CallName<Class>>(name: Name, ...args: ArgumentsOf<Class, Name, Protocol>): Promise<void>;
  /** Calls a streaming hub method. */
  stream<Name extends StreamName<Class>>(
    name: Name,
    ...args: ArgumentsOf<Class, Name, Protocol>
  ): IStreamResult<StreamItemOf<Class, Name, Protocol>>;
  /** Handles the server's calls to one of the client's methods. */
  on<Name extends keyof ClientOf<Class> & string>(
    name: Name,
    handler: HandlerFor<ClientOf<Class>[Name], Protocol>,
  ): void;
  /** Removes one handler, or all of a name. */
  off<Name extends keyof ClientOf<Class> & string>(
    name: Name,
    handler?: HandlerFor<ClientOf<Class>[Name], Protocol>,
  ): void;
}

/**
 * Gives a connection the types of a hub: `typed<typeof ChatHub>(connection)`. It returns the same object.
 * Import the hub with `import type`. The second type argument is the protocol. Default: `"json"`.
 */
export function typed<Class extends AnyHubClass, Protocol extends ProtocolName = "json">(
  connection: HubConnection,
): TypedConnection<Class, Protocol> {
  return connection as unknown as TypedConnection<Class, Protocol>;
}
