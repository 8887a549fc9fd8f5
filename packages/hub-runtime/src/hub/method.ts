import type { User } from "@hubwire/transports";
import { refuseMixedLibraries } from "./bytes.ts";
import type { ArgumentsFor } from "./client-of.ts";
import type { HubContext } from "./context.ts";
import type { Hub } from "./hub.ts";
import { isSchema, type Schema } from "./schema.ts";

/** A call, as filters and method policies see it. */
export interface HubCall<Args extends unknown[] = unknown[]> {
  /** The instance that serves the call. */
  readonly hub: Hub;
  /** As spelled in `static methods`. */
  readonly method: string;
  /** Validated. A filter may change them before it calls `next`. */
  args: Args;
  readonly context: HubContext;
}

/** Wraps every method call. `next` runs the rest; what the filter returns is the call's result. */
export type HubFilter = (call: HubCall, next: () => Promise<unknown>) => unknown;

/** Decides who may call a method. It admits only by giving exactly `true`. */
export type MethodPolicy<Args extends unknown[] = unknown[]> = (
  user: User,
  call: HubCall<Args>,
) => boolean | Promise<boolean>;

export const ANY_USER: MethodPolicy = () => true;

/** A parameter whose items the client uploads one by one. */
export class StreamParam<Item extends Schema = Schema> {
  constructor(readonly item: Item) {}
}

/** One parameter of `method`. */
export type Param = Schema | StreamParam;

/** One entry of a hub's `static methods`. */
export class Method<
  Params extends readonly Param[] = readonly Param[],
  Streams extends boolean = boolean,
  Result = unknown,
> {
  constructor(
    readonly params: Params,
    readonly isStreaming: Streams,
    readonly policies: readonly MethodPolicy[],
    readonly result?: Schema<unknown, Result> | undefined,
    readonly description?: string | undefined,
    readonly paramNames?: readonly string[] | undefined,
  ) {}

  /**
   * Admits only signed-in users. With a `policy`, it must also return exactly `true`. If you call `authorize` several
   * times, all of the policies must pass.
   */
  authorize(policy: MethodPolicy<[...ArgumentsFor<Params>, ...unknown[]]> = ANY_USER): Method<Params, Streams, Result> {
    if (typeof policy !== "function") throw new TypeError("authorize takes a function, or nothing.");
    return new Method(
      this.params,
      this.isStreaming,
      [...this.policies, policy as MethodPolicy],
      this.result,
      this.description,
      this.paramNames,
    );
  }

  /** Says that the method returns an iterable, an async iterable or an Observable. A generator need not say so. */
  streams(): Method<Params, true, Result> {
    return new Method(this.params, true, this.policies, this.result, this.description, this.paramNames);
  }

  /** Describes the result, or one item of a stream. The compiler holds the method to it; nothing is checked at run time. */
  returns<Output>(schema: Schema<unknown, Output>): Method<Params, Streams, Output> {
    if (!isSchema(schema)) throw new TypeError("returns takes a schema, such as z.string().");
    return new Method(this.params, this.isStreaming, this.policies, schema, this.description, this.paramNames);
  }

  /** Says what the method is for, in the inspector and the AsyncAPI document. */
  describe(text: string): Method<Params, Streams, Result> {
    if (typeof text !== "string") throw new TypeError("describe takes a string.");
    return new Method(this.params, this.isStreaming, this.policies, this.result, text, this.paramNames);
  }

  /** Names the parameters for the AsyncAPI document. Without it, a hub's method gives them, unless it is minified. */
  named(...names: string[]): Method<Params, Streams, Result> {
    const usable = new Set(names.filter((name) => typeof name === "string" && name !== ""));
    if (names.length !== this.params.length || usable.size < names.length) {
      throw new TypeError(`named takes a different name for each of the ${this.params.length} parameters.`);
    }
    return new Method(this.params, this.isStreaming, this.policies, this.result, this.description, names);
  }
}

/** Lets clients call the hub's method of the same name. Give a schema, or `stream(schema)`, for each parameter. */
export function method<const Params extends readonly Param[]>(...params: Params): Method<Params, false> {
  const wrong = params.findIndex((param) => !(param instanceof StreamParam) && !isSchema(param));
  if (wrong >= 0) throw new TypeError(`Parameter ${wrong + 1} of method() must be a schema, such as z.string().`);
  for (const param of params) refuseMixedLibraries(param instanceof StreamParam ? param.item : param);
  return new Method(params, false, []);
}

/** A parameter that arrives as an `AsyncIterable`, each item checked by `item`. */
export function stream<Item extends Schema>(item: Item): StreamParam<Item> {
  if (!isSchema(item)) throw new TypeError("stream() takes the schema of one item, such as z.number().");
  return new StreamParam(item);
}

type Items<Item> = AsyncIterable<Item> | { subscribe: unknown; forEach?(next: (item: Item) => void): unknown };

/** What a method may return, given the result or item that its table declares. */
type Returned<Result, Streams> = unknown extends Result
  ? unknown
  : Settled<Result, Streams> | PromiseLike<Settled<Result, Streams>>;

/** An array is a stream only where the table says so. */
type Settled<Result, Streams> = Result | Items<Result> | (Streams extends true ? Iterable<Result> : Generator<Result>);

/** What a class must have to match its `static methods`. */
export type Implementation<Class> = Class extends { methods: infer Table }
  ? {
      [Name in keyof Table]: Table[Name] extends Method<infer Params, infer Streams, infer Result>
        ? (...args: ArgumentsFor<Params>) => Returned<Result, Streams>
        : never;
    }
  : unknown;

/** The names in a class's `static methods` for which it has no method that fits. */
export type WrongMethods<Class> = Class extends new (
  ...args: never[]
) => infer Instance
  ? {
      [Name in keyof Implementation<Class>]: Instance extends Pick<Implementation<Class>, Name> ? never : Name;
    }[keyof Implementation<Class>]
  : never;

/** A class that matches its `static methods`. `_Wrong` only puts the wrong methods in the first line of an error. */
export interface MustMatchTable<_Wrong, Class> {
  new (...args: never[]): Implementation<Class>;
}
