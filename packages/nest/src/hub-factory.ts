import type { AnyHubClass } from "@hubwire/hub-runtime";
import type { OnApplicationBootstrap, Type } from "@nestjs/common";
import { ContextIdFactory, ModuleRef, type ModulesContainer } from "@nestjs/core";

/** Makes the instances of the hubs that one `forFeature` names. */
export class HubFactory implements OnApplicationBootstrap {
  private readonly injectors = new Map<AnyHubClass, ModuleRef>();

  constructor(
    private readonly hubClasses: readonly AnyHubClass[],
    /** A token that only the module from this `forFeature` provides. */
    private readonly marker: symbol,
    private readonly modules: ModulesContainer,
  ) {}

  /** Makes each hub once, so that a missing dependency stops the application rather than its first call. */
  async onApplicationBootstrap(): Promise<void> {
    for (const hubClass of this.hubClasses) {
      // Without a decorator TypeScript records no parameter types, and Nest would silently pass nothing.
      if (hubClass.length > 0 && Reflect.getMetadataKeys(hubClass).length === 0) {
        throw new TypeError(`${hubClass.name} takes constructor arguments, so it needs @Injectable().`);
      }
      await this.create(hubClass);
    }
  }

  /** Each instance gets a context of its own, so a request-scoped provider lasts for one call. */
  create(hubClass: AnyHubClass): Promise<unknown> {
    const injector = this.injectors.get(hubClass) ?? this.findInjector(hubClass);
    this.injectors.set(hubClass, injector);
    return injector.create(hubClass as Type, ContextIdFactory.create());
  }

  /** A hub belongs to the module that lists it as a provider, or else to the one that imports its `forFeature`. */
  private findInjector(hubClass: AnyHubClass): ModuleRef {
    const modules = [...this.modules.values()];
    const importer = modules.find(({ imports }) => [...imports].some((feature) => feature.hasProvider(this.marker)));
    const home = [importer, ...modules].find((module) => module?.hasProvider(hubClass as Type)) ?? importer;
    if (!home) throw new Error(`Put the forFeature for ${hubClass.name} into the imports of a module.`);
    return home.getProviderByKey<ModuleRef>(ModuleRef as never).instance;
  }
}
