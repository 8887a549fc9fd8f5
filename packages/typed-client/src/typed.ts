import type { ClientOf, HubClassLike, InputOf, Schema } from "@hubwire/hub-runtime/client-types";
import type { HubConnection, IStreamResult } from "@microsoft/signalr";
import type { Accepted, ProtocolName, Received, Sendable } from "./wire.ts";

/** A hub as `hubwire generate` writes it. Each part has a function type for each method, and a stream's gives one item. */
export interface GeneratedHub {
  readonly calls: object;
  readonly streams: object;
  readonly clientMethods: object;
}

/** What the types of a connection come from: `typeof` a hub class, or a generated hub. */
export type HubType = HubClassLike | GeneratedHub;

type TableOf<Class> = Class extends { methods: infer Table } ? Table : unknown;

type Signature<Hub, Name> = Hub extends GeneratedHub
  ? (Hub["calls"] & Hub["streams"])[Name & keyof (Hub["calls"] & Hub["streams"])]
  : never;

type ResultOf<Class, Name> = (
  Class extends HubClassLike
    ? InstanceType<Class>[Name & keyof InstanceType<Class>]
    : Signature<Class, Name>
) extends (...args: never[]) => infer Result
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

type StreamsIn<Class> = {
  [Name in keyof TableOf<Class>]: TableOf<Class>[Name] extends { isStreaming: true }
    ? Name
    : [ResultOf<Class, Name>] extends [never]
      ? never
      : ResultOf<Class, Name> extends AsyncIterable<unknown> | Generator
        ? Name
        : never;
}[keyof TableOf<Class>];

/** The names of a hub's streaming methods. */
export type StreamName<Class extends HubType> = (Class extends HubClassLike
  ? StreamsIn<Class>
  : keyof Class["streams" & keyof Class]) &
  string;

/** The names of a hub's other methods. */
export type CallName<Class extends HubType> = Class extends HubClassLike
  ? Exclude<keyof TableOf<Class> & string, StreamName<Class>>
  : keyof Class["calls" & keyof Class] & string;

/** The methods that a hub calls on its clients. */
export type ClientMethodsOf<Class extends HubType> = Class extends HubClassLike
  ? ClientOf<Class>
  : Class["clientMethods" & keyof Class];

/** Only a schema of zod 4 makes dates and the like of what arrives. */
type InputFor<Of extends Schema, Protocol> = Of extends { _zod: unknown }
  ? Accepted<InputOf<Of>, Protocol>
  : Sendable<InputOf<Of>, Protocol>;

type ArgumentFor<Param, Protocol> = Param extends Schema
  ? InputFor<Param, Protocol>
  : Param extends { item: infer Item extends Schema }
    ? IStreamResult<InputFor<Item, Protocol>>
    : never;

type GeneratedArgumentFor<Param, Protocol> =
  Param extends AsyncIterable<infer Item> ? IStreamResult<Accepted<Item, Protocol>> : Accepted<Param, Protocol>;

/** Trailing arguments that accept `undefined` may be left out. */
type WithOptionalTail<Args extends unknown[], Tail extends unknown[] = []> = Args extends [...infer Head, infer Last]
  ? undefined extends Last
    ? WithOptionalTail<Head, [Last?, ...Tail]>
    : [...Args, ...Tail]
  : Tail;

type AllArgumentsOf<Class, Name, Protocol> = Class extends HubClassLike
  ? TableOf<Class>[Name & keyof TableOf<Class>] extends { params: infer Params }
    ? Extract<{ -readonly [Index in keyof Params]: ArgumentFor<Params[Index], Protocol> }, unknown[]>
    : never
  : Signature<Class, Name> extends (...args: infer Params) => unknown
    ? Extract<{ [Index in keyof Params]: GeneratedArgumentFor<Params[Index], Protocol> }, unknown[]>
    : never;

/** The arguments that a client passes to a hub's method. */
export type ArgumentsOf<Class, Name, Protocol> = WithOptionalTail<AllArgumentsOf<Class, Name, Protocol>>;

/** Every argument but the last, which a helper adds. None may be left out, or the helper's would take its place. */
export type LeadingArgumentsOf<Class, Name, Protocol> =
  AllArgumentsOf<Class, Name, Protocol> extends [...infer Leading, unknown] ? Readonly<Leading> : never;

/** What a client gets from a call. */
export type AnswerOf<Class extends HubType, Name, Protocol> = Received<ResultOf<Class, Name>, Protocol>;

/** What a client gets for each item of a stream. */
export type StreamItemOf<Class extends HubType, Name, Protocol> = Received<
  Class extends HubClassLike ? ItemOf<ResultOf<Class, Name>> : ResultOf<Class, Name>,
  Protocol
>;

/** A client's handler for one of the methods that a hub calls. */
export type HandlerFor<ClientMethod, Protocol> = ClientMethod extends (...args: infer Args) => infer Result
  ? (...args: Extract<Received<Args, Protocol>, unknown[]>) => AnswerFor<Awaited<Result>, Protocol>
  : never;

// biome-ignore lint/suspicious/noConfusingVoidType: this asks whether the client's method is declared void
type AnswerFor<Result, Protocol> = void extends Result
  ? unknown
  : Sendable<Result, Protocol> | Promise<Sendable<Result, Protocol>>;

/**
 * Lets the helpers infer the hub from an interface that extends `TypedConnection`, as `testHub`'s connections do. It
 * exists only as a type.
 */
export declare class HubMark<Class, Protocol> {
  // Being protected, it is in no `keyof`. With `object` in its union, it rules out no assignment.
  /** @hidden */
  protected readonly hubTypes?: [Class, Protocol] | object;
}

/** Microsoft's `HubConnection`, with the names, arguments and results of one hub. */
export interface TypedConnection<Class extends HubType, Protocol extends ProtocolName = "json">
  extends Omit<HubConnection, "invoke" | "send" | "stream" | "on" | "off">,
    HubMark<Class, Protocol> {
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
  on<Name extends keyof ClientMethodsOf<Class> & string>(
    name: Name,
    handler: HandlerFor<ClientMethodsOf<Class>[Name], Protocol>,
  ): void;
  /** Removes one handler, or all of a name. */
  off<Name extends keyof ClientMethodsOf<Class> & string>(
    name: Name,
    handler?: HandlerFor<ClientMethodsOf<Class>[Name], Protocol>,
  ): void;
}

/**
 * Gives a connection the types of a hub: `typed<typeof ChatHub>(connection)`. It returns the same object.
 * Import the hub with `import type`. The second type argument is the protocol. Default: `"json"`.
 */
export function typed<Class extends HubType, Protocol extends ProtocolName = "json">(
  connection: HubConnection,
): TypedConnection<Class, Protocol> {
  return connection as unknown as TypedConnection<Class, Protocol>;
}
