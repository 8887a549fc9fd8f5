import type { AnyHubClass } from "@hubwire/hub-runtime";
import { type ForwardReference, forwardRef, Inject } from "@nestjs/common";

const tokensByClass = new WeakMap<AnyHubClass, symbol>();

/** The token under which a hub's handle is provided, for `app.get`, a factory's `inject` or a test's own provider. */
export function getHubToken(hub: AnyHubClass | string): symbol {
  if (typeof hub === "string") return Symbol.for(`the hub at ${hub}`);
  if (typeof hub !== "function") {
    throw new TypeError(
      `Expected a hub class or its path, but got ${hub}. If the hub's file and this one import each other, ` +
        'name the hub by its path, as in @InjectHub("/chat").',
    );
  }
  const token = tokensByClass.get(hub) ?? Symbol(`the handle of ${hub.name}`);
  tokensByClass.set(hub, token);
  return token;
}

/** Injects a hub's `HubHandle`. Name the hub by its class, by a `forwardRef` to that, or by its path in `forFeature`. */
export function InjectHub(hub: AnyHubClass | string | ForwardReference): PropertyDecorator & ParameterDecorator {
  if (typeof hub === "object" && hub) return Inject(forwardRef(() => getHubToken(hub.forwardRef())));
  return Inject(getHubToken(hub));
}
