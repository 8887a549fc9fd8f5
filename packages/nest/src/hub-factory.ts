import type { AnyHubClass, MappedHub } from "@hubwire/hub-runtime";
import { type CanActivate, Inject, type OnApplicationBootstrap, Scope, type Type } from "@nestjs/common";
import { type ContextId, ContextIdFactory, ModuleRef, type ModulesContainer } from "@nestjs/core";
import { applyGuards, type Guard } from "./guards.ts";
import { requestFrom, requestOf } from "./requests.ts";

type NestModule = ModulesContainer extends Map<string, infer Module> ? Module : never;
type Make = (request: object) => Promise<unknown>;

function injectorOf(module: NestModule): ModuleRef {
  return module.getProviderByKey<ModuleRef>(ModuleRef as never).instance;
}

/** Makes the instances of one hub and of its guards, each with a context of its own. */
export class HubFactory implements OnApplicationBootstrap {
  private readonly makers = new Map<Type, Make>();
  private readonly guards: Set<Guard>;

  constructor(
    readonly mapped: MappedHub,
    private readonly hubClass: AnyHubClass,
    /** A token that only the module from this hub's `forFeature` provides. */
    private readonly marker: symbol,
    private readonly modules: ModulesContainer,
  ) {
    mapped.create = (connection) => this.make(hubClass as Type, requestOf(connection));
    this.guards = applyGuards(mapped, hubClass, async (guard, request) =>
      typeof guard === "function" ? (this.make(guard, request) as Promise<CanActivate>) : guard,
    );
  }

  /** Makes each class once, so that a missing dependency stops the application rather than its first call. */
  async onApplicationBootstrap(): Promise<void> {
    for (const type of [this.hubClass as Type, ...this.guards]) {
      if (typeof type !== "function") continue;
      // Without a decorator TypeScript records no parameter types, and Nest would silently pass nothing.
      if (type.length > 0 && Reflect.getMetadataKeys(type).length === 0) {
        throw new TypeError(`${type.name} takes constructor arguments, so it needs @Injectable().`);
      }
      await this.tryWithoutClient(type);
    }
  }

  /** A provider that has read the blank request may have failed only for that reason. */
  private async tryWithoutClient(type: Type): Promise<void> {
    let wasRead = false;
    const identity = { user: undefined, userId: undefined };
    const blank = new Proxy(requestFrom({ headers: {}, search: "", remoteAddress: undefined }, { identity }), {
      get(target, key): unknown {
        wasRead ||= typeof key === "string" && key !== "then";
        return Reflect.get(target, key);
      },
    });
    await this.make(type, blank).catch((error: unknown) => {
      if (!wasRead || /Dependenc/.test(Object(error).constructor.name)) throw error;
    });
  }

  private make(type: Type, request: object): Promise<unknown> {
    const make = this.makers.get(type) ?? this.makerOf(type);
    this.makers.set(type, make);
    return make(request);
  }

  private makerOf(type: Type): Make {
    const home = this.findHome();
    const injector = injectorOf(home);
    const contextFor = (request: object): ContextId => {
      const contextId = ContextIdFactory.create();
      injector.registerRequestByContextId(request, contextId);
      return contextId;
    };
    // A guard that the hub could inject keeps its own scope, and so its state.
    const exporters = [...home.imports].filter(({ exports }) => exports.has(type));
    const owner = type !== this.hubClass && [home, ...exporters].find((module) => module.hasProvider(type));
    if (owner) return (request) => injectorOf(owner).resolve(type, contextFor(request), { strict: true });
    // Nest 10 constructs a transient provider only for another provider, and not for what `create` is given.
    const token = Symbol(type.name);
    home.addProvider({ provide: token, useClass: type, scope: Scope.REQUEST });
    class Holder {
      constructor(readonly made: unknown) {}
    }
    Inject(token)(Holder, undefined, 0);
    return async (request) => (await injector.create(Holder, contextFor(request))).made;
  }

  /** A hub belongs to the module that lists it as a provider, or else to the one that imports its `forFeature`. */
  private findHome(): NestModule {
    const modules = [...this.modules.values()];
    const importer = modules.find(({ imports }) => [...imports].some((feature) => feature.hasProvider(this.marker)));
    const home = [importer, ...modules].find((module) => module?.hasProvider(this.hubClass as Type)) ?? importer;
    if (!home) throw new Error(`Put the forFeature for ${this.hubClass.name} into the imports of a module.`);
    return home;
  }
}
