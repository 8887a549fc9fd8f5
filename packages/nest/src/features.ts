import type { AnyHubClass, Implementation, MappedHub } from "@hubwire/hub-runtime";
import { coreOf, type HubOptions, HubServer } from "@hubwire/server";
import type { Provider } from "@nestjs/common";
import { ModulesContainer } from "@nestjs/core";
import { HubFactory } from "./hub-factory.ts";
import { getHubToken } from "./tokens.ts";

/** A hub class with its options, for `forFeature`. */
export type HubWithOptions = { hub: AnyHubClass } & Omit<HubOptions, "create">;

/** Hub classes by their paths, each alone or with options. */
export type HubsByPath = Record<string, AnyHubClass | HubWithOptions>;

type Agreeing<Class> = Class extends AnyHubClass ? new (...args: never[]) => Implementation<Class> : never;

/** Fits only if each class agrees with its `static methods`. */
export type CheckedHubs<Hubs> = {
  [Path in keyof Hubs]: Hubs[Path] extends { hub: infer Class } ? { hub: Agreeing<Class> } : Agreeing<Hubs[Path]>;
};

function withOptions(path: string, entry: HubsByPath[string]): HubWithOptions {
  const given = typeof entry === "function" ? { hub: entry } : entry;
  if (typeof given?.hub !== "function") {
    throw new TypeError(
      `forFeature needs a hub class, or { hub, ...options }, for "${path}". A circular import can leave it undefined.`,
    );
  }
  if ("create" in given) throw new TypeError(`Nest makes the hub at "${path}", so it takes no create option.`);
  return given;
}

/**
 * The providers of the hubs' handles. A handle does not depend on what its hub injects, so those services can inject
 * the handle without forming a cycle.
 */
export function featureProviders(hubsByPath: HubsByPath, marker: symbol): Provider[] {
  return Object.entries(hubsByPath).flatMap(([path, entry]): Provider[] => {
    const { hub, ...options } = withOptions(path, entry);
    const factoryToken = Symbol(`the factory of ${hub.name}`);
    return [
      {
        provide: factoryToken,
        inject: [ModulesContainer, { token: HubServer, optional: true }],
        useFactory(modules: ModulesContainer, hubs: HubServer | undefined) {
          if (!hubs) throw new Error("forFeature needs HubwireModule.forRoot() in the imports of the root module.");
          const handle = hubs.map(path, hub as never, ...([options] as never));
          return new HubFactory(coreOf(hubs).mappedBy(handle) as MappedHub, hub, marker, modules);
        },
      },
      { provide: getHubToken(path), inject: [factoryToken], useFactory: ({ mapped }: HubFactory) => mapped.handle },
      { provide: getHubToken(hub), useExisting: getHubToken(path) },
    ];
  });
}
