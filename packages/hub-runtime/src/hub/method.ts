import type { User } from "@hubwire/transports";
import { refuseMixedLibraries } from "./bytes.ts";
import type { HubContext } from "./context.ts";
import type { Hub } from "./hub.ts";
import { isSchema, type OutputOf, type Schema } from "./schema.ts";

/** A call, as filters and method policies see it. */
export interface HubCall {
  /** The instance that serves the call. */
  readonly hub: Hub;
  /** As spelled in `static methods`. */
  readonly method: string;
  /** Validated. A filter may change them before it calls `next`. */
  args: unknown[];
  readonly context: HubContext;
}

/** Wraps every method call. `next` runs the rest; what the filter returns is the call's result. */
export type HubFilter = (call: HubCall, next: () => Promise<unknown>) => unknown;

export type MethodPolicy = (user: User, call: HubCall) => boolean | Promise<boolean>;

/** A parameter whose items the client uploads one by one. */
export class StreamParam<Item extends Schema = Schema> {
  constructor(readonly item: Item) {}
}

export type Param = Schema | StreamParam;

/** One entry of a hub's `static methods`. */
export class Method<Params extends readonly Param[] = readonly Param[], Streams extends boolean = boolean> {
  constructor(
    readonly params: Params,
    readonly isStreaming: Streams,
    readonly policies: readonly MethodPolicy[],
  ) {}

  /**
   * Admits only signed-in users. With a `policy`, it must also return exactly `true`. If you call `authorize` several
   * times, all of the policies must pass.
   */
  authorize(policy: MethodPolicy = () => true): Method<Params, Streams> {
    if (typeof policy !== "function") throw new TypeError("authorize takes a function, or nothing.");
    return new Method(this.params, this.isStreaming, [...this.policies, policy]);
  }

  /** Says that the method returns an async iterable or an Observable. An async generator need not say so. */
  streams(): Method<Params, true> {
    return new Method(this.params, true, this.policies);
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

type Received<P> =
  P extends StreamParam<infer Item> ? AsyncIterable<OutputOf<Item>> : P extends Schema ? OutputOf<P> : never;

/** What a class must have to match its `static methods`. */
export type Implementation<Class> = Class extends { methods: infer Table }
  ? {
      [Name in keyof Table]: Table[Name] extends Method<infer Params>
        ? (...args: Extract<{ -readonly [Index in keyof Params]: Received<Params[Index]> }, unknown[]>) => unknown
        : never;
    }
  : unknown;
