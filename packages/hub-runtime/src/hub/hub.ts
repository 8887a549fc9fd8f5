import type { Policy } from "@hubwire/transports";
import type { AnyClient, CallerClients, Groups } from "./clients.ts";
import type { HubContext } from "./context.ts";

/** What a hub instance is given for the one call that it serves. */
export interface HubScope {
  readonly clients: CallerClients;
  readonly groups: Groups;
  readonly context: HubContext;
}

let setScope: (hub: Hub<unknown>, scope: HubScope) => void;

/**
 * The base class of hubs. Each call and hook gets a new instance, so keep state in `context.items` or outside.
 * `Client` describes the methods that the server may call on clients.
 *
 * Clients can call only the methods listed in `static methods`.
 */
export class Hub<Client = AnyClient> {
  /**
   * Who may connect: `true` for any signed-in user, or a function of the user and the request. It is checked on every
   * request, and by `reauthorize`. Default: anybody.
   */
  declare static authorize?: Policy;

  #scope: HubScope | undefined;

  static {
    setScope = (hub, scope) => {
      if (hub.#scope) throw new Error("create must return a new hub instance each time.");
      hub.#scope = scope;
    };
  }

  /** Addresses this hub's clients, on all nodes. */
  get clients(): CallerClients<Client> {
    return this.#bound.clients as CallerClients<Client>;
  }

  /** Changes group membership. */
  get groups(): Groups {
    return this.#bound.groups;
  }

  /** The calling connection. */
  get context(): HubContext {
    return this.#bound.context;
  }

  /** Runs before the connection's first call. Throwing closes the connection. */
  onConnected(): unknown {
    return undefined;
  }

  /** Runs when the connection has taken a new token, after its policies have run again. Throwing closes the connection. */
  onAuthenticationRefreshed(): unknown {
    return undefined;
  }

  /** Runs once after the connection ends, unless `onConnected` threw. `error` says what went wrong, if anything. */
  onDisconnected(_error?: Error): unknown {
    return undefined;
  }

  get #bound(): HubScope {
    if (this.#scope) return this.#scope;
    throw new Error("clients, groups and context exist only in methods and hooks. Elsewhere, use what map returns.");
  }
}

export function bindHub(hub: unknown, scope: HubScope): Hub {
  if (!(hub instanceof Hub)) throw new TypeError("create must return an instance of the hub class.");
  setScope(hub, scope);
  return hub;
}
