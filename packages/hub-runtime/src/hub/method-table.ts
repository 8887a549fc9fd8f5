import { isAsyncFunction, isGeneratorFunction } from "node:util/types";
import { Hub } from "./hub.ts";
import { Method, type MethodPolicy, type Param, StreamParam } from "./method.ts";

/** A method that clients may call, with all that is known before it runs. */
export interface HubMethod {
  readonly name: string;
  readonly params: readonly Param[];
  readonly uploadCount: number;
  readonly streams: boolean;
  readonly policies: readonly MethodPolicy[];
}

export type AnyHubClass = (new (...args: never[]) => Hub<unknown>) & Pick<typeof Hub, "authorize">;

/** The methods of one hub class that clients may call. The constructor throws on mistakes that types miss. */
export class MethodTable {
  readonly all: HubMethod[] = [];
  private readonly byName = new Map<string, HubMethod>();

  constructor(hubClass: AnyHubClass) {
    const { methods } = hubClass as { methods?: Record<string, unknown> };
    const own = methods ? undefined : firstOwnMethod(hubClass.prototype);
    if (own) {
      throw new TypeError(
        `${hubClass.name} has the method "${own}" but no table, so clients could call nothing. ` +
          `Add "static methods = { ${own}: method(...) }", or "static methods = {}" if that is meant.`,
      );
    }
    for (const [name, entry] of Object.entries(methods ?? {})) {
      if (name in Hub.prototype)
        throw new TypeError(`${hubClass.name}.methods.${name} uses a name that Hub has taken.`);
      const problem = this.problemWith(name, entry, hubClass.prototype[name]);
      if (problem) throw new TypeError(`${hubClass.name}.methods.${name} ${problem}`);
      const { params, isStreaming, policies } = entry as Method;
      const body = hubClass.prototype[name];
      const streams = isStreaming || (isGeneratorFunction(body) && isAsyncFunction(body));
      const uploadCount = params.filter((param) => param instanceof StreamParam).length;
      const found = { name, params, uploadCount, streams, policies };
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
    if (isGeneratorFunction(body) && !isAsyncFunction(body)) return `is a plain generator. Write "async *${name}".`;
    const twin = this.find(name);
    return twin && `differs from "${twin.name}" only by case, which clients' calls ignore.`;
  }
}

function firstOwnMethod(prototype: object): string | undefined {
  for (let level = prototype; level !== Hub.prototype; level = Object.getPrototypeOf(level)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value === "function" && !(name in Hub.prototype)) return name;
    }
  }
  return undefined;
}

/** The client interface that a hub class was declared with. */
export type ClientOf<Class extends AnyHubClass> = InstanceType<Class> extends Hub<infer Client> ? Client : never;
