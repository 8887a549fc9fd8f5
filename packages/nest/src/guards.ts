// Applies `@UseGuards` on a hub class and on its methods.
import type { AnyHubClass, MappedHub } from "@hubwire/hub-runtime";
import { type Verdict, verdictOf } from "@hubwire/transports";
import { type CanActivate, type ExecutionContext, HttpException, type Type, UseGuards } from "@nestjs/common";
import { noteFirstRequest, requestFrom, requestOf } from "./requests.ts";

export type Guard = CanActivate | Type<CanActivate>;
type Handler = ReturnType<ExecutionContext["getHandler"]>;

/** Nest does not export the key under which the decorator stores guards, so this watches it store some. */
function guardsOn(target: object): Guard[] {
  class Probe {}
  UseGuards()(Probe);
  return Reflect.getMetadata(Reflect.getOwnMetadataKeys(Probe)[0], target) ?? [];
}

/** As for an HTTP route, but that the response is an empty object. */
function executionContext(hubClass: AnyHubClass, handler: Handler, request: object): ExecutionContext {
  const args = [request, {}];
  const context = {
    getType: () => "http",
    getClass: () => hubClass,
    getHandler: () => handler,
    getArgs: () => args,
    getArgByIndex: (index: number) => args[index],
    switchToHttp: () => ({ getRequest: () => request, getResponse: () => args[1], getNext: () => undefined }),
    switchToWs: () => ({ getClient: () => request, getData: () => undefined, getPattern: () => handler.name }),
    switchToRpc: () => ({ getContext: () => request, getData: () => undefined }),
  };
  return context as ExecutionContext;
}

async function activates(guard: CanActivate, context: ExecutionContext): Promise<boolean> {
  try {
    let answer: unknown = await guard.canActivate(context);
    const observable = answer as { subscribe?: unknown; forEach(next: (value: unknown) => void): Promise<void> };
    if (typeof observable?.subscribe !== "function") return Boolean(answer);
    answer = false;
    await observable.forEach((value) => {
      answer = value;
    });
    return Boolean(answer);
  } catch (error) {
    if (error instanceof HttpException && error.getStatus() < 500) return false;
    throw error;
  }
}

/** The class's guards decide who connects, and with a method's own who calls it. Returns all guards that it found. */
export function applyGuards(
  mapped: MappedHub,
  hubClass: AnyHubClass,
  instanceOf: (guard: Guard, request: object) => Promise<CanActivate>,
): Set<Guard> {
  const found = new Set<Guard>();
  function checkFor(name: string): ((request: object) => Promise<Verdict>) | undefined {
    const handler: Handler = hubClass.prototype[name];
    const guards = [...guardsOn(hubClass), ...guardsOn(handler)];
    for (const guard of guards) found.add(guard);
    const passesAll = async (request: object): Promise<boolean> => {
      const context = executionContext(hubClass, handler, request);
      for (const guard of guards) if (!(await activates(await instanceOf(guard, request), context))) return false;
      return true;
    };
    return guards.length > 0 ? (request) => verdictOf(() => passesAll(request), mapped.settings.logger) : undefined;
  }
  const atDoor = checkFor("onConnected");
  mapped.destination.host = {
    onAdded: noteFirstRequest,
    judgeNewcomer: atDoor && ((identity, facts) => atDoor(requestFrom(facts, { identity }))),
    judge: atDoor && ((connection) => atDoor(requestOf(connection))),
  };
  for (const method of mapped.methods.all) {
    const check = checkFor(method.name);
    method.hostCheck = check && ((connection) => check(requestOf(connection)));
  }
  return found;
}
