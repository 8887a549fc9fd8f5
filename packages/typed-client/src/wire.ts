/** The protocol that the connection was built with, which decides how some values travel. */
export type ProtocolName = "json" | "messagepack";

type ByProtocol<Protocol, Json, MessagePack> = Protocol extends "json" ? Json : MessagePack;
type Primitive = string | number | boolean | null;
type AnyFunction = (...args: never[]) => unknown;

/** What the JavaScript client gets when the server sends a `T`. Over JSON, `Received<Date>` is a string. */
export type Received<T, Protocol = "json"> = unknown extends T
  ? unknown
  : T extends Primitive
    ? T
    : // biome-ignore lint/suspicious/noConfusingVoidType: a method that returns nothing is answered with null
      T extends undefined | void
      ? null
      : T extends bigint
        ? number
        : T extends Date
          ? ByProtocol<Protocol, string, Date>
          : T extends Uint8Array
            ? ByProtocol<Protocol, string, Uint8Array>
            : ReceivedObject<T, Protocol>;

type ReceivedObject<T, Protocol> = T extends { toJSON(): infer Json }
  ? Received<Json, Protocol>
  : T extends ReadonlyMap<unknown, infer Value>
    ? Record<string, Received<Value, Protocol>>
    : T extends ReadonlySet<infer Item>
      ? Received<Item, Protocol>[]
      : T extends readonly unknown[]
        ? { -readonly [Index in keyof T]: Received<T[Index], Protocol> }
        : { [Key in keyof T as T[Key] extends AnyFunction ? never : Key]: ReceivedProperty<T[Key], Protocol> };

/** A property that is `undefined` is left out, rather than sent as null. */
type ReceivedProperty<T, Protocol> = T extends undefined ? undefined : Received<T, Protocol>;

/** The part of `T` that the JavaScript client can send so that it arrives as a `T`. */
export type Sendable<T, Protocol> = unknown extends T
  ? unknown
  : T extends Primitive | undefined
    ? T
    : T extends Date | Uint8Array
      ? ByProtocol<Protocol, never, T>
      : T extends bigint | AnyFunction | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
        ? never
        : { [Key in keyof T]: Sendable<T[Key], Protocol> };

/** What the JavaScript client may send where the hub's schema makes dates, bigints, Maps and Sets of what arrives. */
export type Accepted<T, Protocol> = unknown extends T
  ? unknown
  : T extends Primitive | undefined
    ? T
    : T extends bigint
      ? number
      : T extends Date
        ? Date | string
        : T extends Uint8Array
          ? string | ByProtocol<Protocol, never, T>
          : AcceptedObject<T, Protocol>;

type AcceptedObject<T, Protocol> = T extends AnyFunction
  ? never
  : T extends ReadonlyMap<unknown, infer Value>
    ? { [key: string]: Accepted<Value, Protocol> }
    : T extends ReadonlySet<infer Item>
      ? Accepted<Item, Protocol>[]
      : { [Key in keyof T]: Accepted<T[Key], Protocol> };
