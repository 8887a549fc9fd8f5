import { isGeneratorFunction } from "node:util/types";
import type { Connection, Verdict } from "@hubwire/transports";
import type { ClientOf, DescribedClient } from "./client-of.ts";
import { Hub } from "./hub.ts";
import { Method, type MethodPolicy, type Param, StreamParam } from "./method.ts";
import type { Schema } from "./schema.ts";

/** A method that clients may call, with all that is known before it runs. */
export interface HubMethod {
  readonly name: string;
  readonly params: readonly Param[];
  readonly uploadCount: number;
  readonly streams: boolean;
  readonly policies: readonly MethodPolicy[];
  /** What a host framework adds to the policies, as Nest does with its guards. It may admit anonymous clients. */
  hostCheck?(connection: Connection): Promise<Verdict>;
  readonly result: Schema | undefined;
  readonly description: string | undefined;
  readonly paramNames: readonly string[] | undefined;
  /** The function in the class. A client's method has none. */
  readonly body: object | undefined;
}

/** Streams and uploads last long. They do not count against `maxParallelCalls`, and their policies may run again. */
export function isLasting(method: HubMethod): boolean {
  return method.streams || method.uploadCount > 0;
}

/** Any class that extends `Hub`. */
export type AnyHubClass = (new (...args: never[]) => Hub<unknown>) & Pick<typeof Hub, "authorize">;

/** The methods of one hub class that clients may call. The constructor throws on mistakes that types miss. */
export class MethodTable {
  readonly all: HubMethod[] = [];
  /** The methods that the hub calls on clients, where the class describes them. */
  readonly onClients: readonly HubMethod[];
  private readonly byName = new Map<string, HubMethod>();

  constructor(hubClass: AnyHubClass) {
    const { methods } = hubClass as { methods?: Record<string, unknown> };
    this.onClients = clientMethodsOf(hubClass);
    const own = methods ? undefined : firstOwnMethod(hubClass.prototype);
    if (own) {
      throw new TypeError(
        `${hubClass.name} has the method "${own}" but no table, so clients could call nothing. ` +
          `Add "static methods = { ${own}: method(...) }", or "static methods = {}" if that is meant.`,
      );
    }
    for (const [name, entry] of Object.entries(methods ?? {})) {
      // Clients may have been calling a method of this name since before there was such a hook.
      if (name in Hub.prototype && name !== "onAuthenticationRefreshed")
        throw new TypeError(`${hubClass.name}.methods.${name} uses a name that Hub has taken.`);
      const problem = this.problemWith(name, entry, hubClass.prototype[name]);
      if (problem) throw new TypeError(`${hubClass.name}.methods.${name} ${problem}`);
      const found = hubMethod(name, entry as Method, hubClass.prototype[name]);
      this.all.push(found);
      this.byName.set(name, found).set(name.toLowerCase(), found);
    }
  }

  find(name: string): HubMethod | undefined {
    return this.byName.get(name) ?? this.byName.get(name.toLowerCase());
  }

  private problemWith(name: string, entry: unknown, body: unknown): string | undefined {
    if (!(entry instanceof Method)) return "must be made by method(...).";
    if (typeof body !== "function") return "has no method of that name in the class. An arrow function does not count.";
    const twin = this.find(name);
    return twin && `differs from "${twin.name}" only by case, which clients' calls ignore.`;
  }
}

function hubMethod(
  name: string,
  { params, isStreaming, policies, result, description, paramNames }: Method,
  body?: object,
): HubMethod {
  const uploadCount = params.filter((param) => param instanceof StreamParam).length;
  const streams = isStreaming || isGeneratorFunction(body);
  return { name, params, uploadCount, streams, policies, result, description, paramNames, body };
}

/** A class may have had a static of this name for its own ends, so one that holds no `method(...)` is left alone. */
function clientMethodsOf(hubClass: AnyHubClass): HubMethod[] {
  const entries = Object.entries((hubClass as { clientMethods?: object }).clientMethods ?? {});
  if (!entries.some(([, entry]) => entry instanceof Method)) return [];
  return entries.map(([name, entry]) => {
    const found = entry instanceof Method ? hubMethod(name, entry) : undefined;
    if (found && !found.streams && found.uploadCount === 0 && found.policies.length === 0) return found;
    throw new TypeError(
      `${hubClass.name}.clientMethods.${name} must be made by method(...), without streams or policies.`,
    );
  });
}

function firstOwnMethod(prototype: object): string | undefined {
  for (let level = prototype; level !== Hub.prototype; level = Object.getPrototypeOf(level)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value === "function" && !(name in Hub.prototype)) return name;
    }
  }
  return undefined;
}

type Disagreeing<Described, Declared> = {
  [Name in keyof Described]: Name extends keyof Declared
    ? Agrees<Described[Name], Declared[Name]> extends true
      ? never
      : Name
    : Name;
}[keyof Described];

/** The table must take all that the hub may send, and promise no other result than the hub expects. */
type Agrees<Described, Declared> = Declared extends (...args: infer Args) => infer Result
  ? Described extends (...args: Args) => infer Given
    ? undefined extends Given
      ? true
      : [Given] extends [Awaited<Result>]
        ? true
        : false
    : false
  : false;

/** Nothing, or a member that no class has, whose name says which client method disagrees with `Hub<Client>`. */
export type ClientAgreement<Class extends AnyHubClass> = [DescribedClient<Class>] extends [never]
  ? unknown
  : {
      [Name in Disagreeing<DescribedClient<Class>, ClientOf<Class>> &
        string as `clientMethods.${Name} must agree with the hub's client type`]: never;
    };
