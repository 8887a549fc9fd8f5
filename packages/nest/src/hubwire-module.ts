import { CLOSE_RULES, HubServer, type HubServerOptions } from "@hubwire/server";
import { checkOptions } from "@hubwire/support";
import {
  type ConfigurableModuleAsyncOptions,
  ConfigurableModuleBuilder,
  type DynamicModule,
  Module,
  type Provider,
} from "@nestjs/common";
import { HttpAdapterHost } from "@nestjs/core";
import { type CheckedHubs, featureProviders, type HubsByPath } from "./features.ts";
import { Hosting } from "./hosting.ts";
import { nestLogger } from "./nest-logger.ts";

/** The options of `HubServer`. The default `logger` is Nest's. */
export interface HubwireModuleOptions extends HubServerOptions {
  /** At shutdown, clients are told to reconnect over this long a time, rather than all at once. Default: 0. */
  drainMs?: number;
}

const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = new ConfigurableModuleBuilder<HubwireModuleOptions>()
  .setFactoryMethodName("createHubwireOptions")
  .build();

const SERVER_PROVIDERS: Provider[] = [
  {
    provide: HubServer,
    inject: [MODULE_OPTIONS_TOKEN],
    useFactory: ({ drainMs: _, logger = nestLogger(), ...options }: HubwireModuleOptions = {}) =>
      new HubServer({ ...options, logger }),
  },
  {
    provide: Hosting,
    inject: [HubServer, HttpAdapterHost, MODULE_OPTIONS_TOKEN],
    useFactory: (hubs: HubServer, host: HttpAdapterHost, { drainMs }: HubwireModuleOptions = {}) =>
      new Hosting(hubs, host, checkOptions({ drainMs }, CLOSE_RULES).drainMs),
  },
];

class HubwireFeatureModule {}
class HubwireHandlesModule {}

/** Serves hubs in a Nest application. */
// biome-ignore lint/complexity/noStaticOnlyClass: Nest's modules are classes
export class HubwireModule {
  /** Makes the application's `HubServer`, which every module can inject. Import it once. */
  static forRoot(options: HubwireModuleOptions = {}): DynamicModule {
    return HubwireModule.forRootAsync({ useFactory: () => options });
  }

  /** Like `forRoot`, with options that come from other providers. */
  static forRootAsync(
    options: ConfigurableModuleAsyncOptions<HubwireModuleOptions, "createHubwireOptions">,
  ): DynamicModule {
    const { imports, providers = [] } = ConfigurableModuleClass.registerAsync(options);
    return {
      module: HubwireModule,
      global: true,
      imports,
      providers: [...providers, ...SERVER_PROVIDERS],
      exports: [HubServer],
    };
  }

  /**
   * Serves hubs by path: `{ "/chat": ChatHub }`, or `{ "/chat": { hub: ChatHub, ...options } }`. The hubs can inject
   * whatever the importing module can, and every module can inject their handles.
   */
  static forFeature<Hubs extends HubsByPath>(hubs: Hubs & NoInfer<CheckedHubs<Hubs>>): DynamicModule {
    const marker = Symbol("forFeature");
    const providers = featureProviders(hubs, marker);
    // Nest adds a global module to the imports of every module. So the handles have one of their own, and the outer
    // module shows who really imported it.
    return {
      module: HubwireFeatureModule,
      providers: [{ provide: marker, useValue: true }],
      imports: [{ module: HubwireHandlesModule, global: true, providers, exports: providers }],
    };
  }
}

for (const moduleClass of [HubwireModule, HubwireFeatureModule, HubwireHandlesModule]) Module({})(moduleClass);
