import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { Http2SecureServer, Http2ServerRequest, Http2ServerResponse } from "node:http2";
import {
  type AnyHubClass,
  type ClientAgreement,
  type ClientOf,
  checkName,
  Hub,
  type HubHandle,
  MappedHub,
  type MustMatchTable,
  RawEndpoint,
  type RawHandle,
  type RawHandlers,
  type WrongMethods,
} from "@hubwire/hub-runtime";
import { checkOptions, within } from "@hubwire/support";
import { normalizePath, type Prefix } from "@hubwire/transports";
import {
  ATTACH_RULES,
  CLOSE_RULES,
  checkHubName,
  HANDLER_RULES,
  HUB_RULES,
  type HubOptions,
  type HubServerOptions,
  RAW_RULES,
  type RawOptions,
  SERVER_RULES,
} from "./options.ts";
import { ServerCore } from "./server-core.ts";

/** This node's figures. */
export interface HubStats {
  /** Connections that have a transport, or are waiting to resume or to collect their last bytes. */
  readonly connections: number;
  /** Negotiations that no transport has claimed yet. */
  readonly negotiations: number;
  /** Groups with a member on this node. */
  readonly groups: number;
  readonly backplane: "none" | "up" | "down";
  /** True once `close` has been called. `stats` always gives it. */
  readonly draining?: boolean;
  /** With a backplane: the breaks after which nothing was missing here. */
  readonly backplaneRepairs?: number;
  /** With a backplane: the breaks after which messages from other nodes may be missing here. */
  readonly backplaneGaps?: number;
}

/** A constructor that takes arguments needs `create`. */
export type MapOptions<Class extends AnyHubClass> = Class extends new () => unknown
  ? [options?: HubOptions<InstanceType<Class>>]
  : [
      options: HubOptions<InstanceType<Class>> & {
        create: () => InstanceType<Class> | PromiseLike<InstanceType<Class>>;
      },
    ];

const DROPPED_FILTERS =
  "This hub's filters option replaces the server's filters, which will not run for it. To run both, use extraFilters.";

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Requests under way get this long for their answer: a POST that is cut off cannot be repeated. */
const LAST_ANSWERS_MS = 1000;

async function stopServing(server: Server, timeoutMs: number): Promise<void> {
  const closed = once(server.close(), "close");
  await within(Math.min(LAST_ANSWERS_MS, timeoutMs), closed);
  server.closeAllConnections();
  await within(timeoutMs, closed);
}

const cores = new WeakMap<HubServer, ServerCore>();

/** Gives the other import paths, such as classic and otel, access to a server's internals. It is not public. */
export function coreOf(hubs: HubServer): ServerCore {
  const core = cores.get(hubs);
  if (!core) throw new TypeError("The first argument must be a HubServer.");
  return core;
}

/** Holds hubs and serves them over HTTP. */
export class HubServer {
  readonly #core: ServerCore;
  readonly #hubs = new Map<string, MappedHub>();
  readonly #ownServers: Server[] = [];
  #closing: Promise<void> | undefined;

  /** Throws on an unknown or out-of-range option, naming it. */
  constructor(options: HubServerOptions = {}) {
    this.#core = new ServerCore(checkOptions(options, SERVER_RULES));
    cores.set(this, this.#core);
  }

  /** Answers the hubs' requests, for `app.use` or `http.createServer`. Other requests go to `next`, or get 404. */
  readonly handler = (
    req: IncomingMessage | Http2ServerRequest,
    res: ServerResponse | Http2ServerResponse,
    next?: () => void,
  ): void => {
    // Node gives HTTP/2 the same interface. The few differences are handled where they matter, as in `isGone`.
    this.#core.router.handle(req as IncomingMessage, res as ServerResponse, next);
  };

  /** No call fits this overload. It makes the compiler ask for `create`, where it would only count the arguments. */
  map<Class extends AnyHubClass>(
    path: string,
    hubClass: Class & "The constructor takes arguments, so give map the option create.",
    ...onlyIfCreateIsMissing: Class extends new () => unknown ? [never, never] : []
  ): HubHandle<ClientOf<Class>>;
  /**
   * Serves a hub class at a path, which ignores case and a trailing slash.
   * Does not compile if the class disagrees with its `static methods`.
   */
  map<Class extends AnyHubClass>(
    path: string,
    hubClass: Class & NoInfer<MustMatchTable<WrongMethods<Class>, Class>> & NoInfer<ClientAgreement<Class>>,
    ...options: MapOptions<Class>
  ): HubHandle<ClientOf<Class>>;
  map(path: string, hubClass: AnyHubClass, ...[options = {}]: (HubOptions | undefined)[]): HubHandle<unknown> {
    if (!(hubClass?.prototype instanceof Hub)) throw new TypeError("map takes a class that extends Hub.");
    const { create, name = hubClass.name, extraFilters = [], ...overrides } = checkOptions(options, HUB_RULES);
    checkHubName(name);
    if (this.#hubs.has(name.toLowerCase())) throw new Error(`The hub name "${name}" is taken. Set the name option.`);
    const settings = { ...this.#core.settings, ...overrides };
    if (extraFilters.length > 0) settings.filters = [...settings.filters, ...extraFilters];
    if (this.#core.settings.filters.some((filter) => !settings.filters.includes(filter))) {
      settings.logger.warn({ hub: name }, DROPPED_FILTERS);
    }
    const hub = new MappedHub(name, hubClass, settings, this.#core, create);
    this.#core.add(path, hub, options.name === undefined);
    this.#hubs.set(name.toLowerCase(), hub);
    return hub.handle as HubHandle<unknown>;
  }

  /** Serves a raw endpoint: negotiate and the transports, with no hub protocol on top. */
  mapConnection(path: string, handlers: RawHandlers, options: RawOptions = {}): RawHandle {
    checkOptions(handlers, HANDLER_RULES);
    const { authorize, ...overrides } = checkOptions(options, RAW_RULES);
    const name = `raw${normalizePath(String(path))}`;
    const raw = new RawEndpoint(name, handlers, { ...this.#core.settings, ...overrides }, authorize, this.#core);
    this.#core.add(path, raw);
    return raw.handle;
  }

  /**
   * Lets WebSockets reach the hubs. They pass through the server's request handler, so middleware guards them too.
   * `prefix` is where `handler` is mounted. Default: the root.
   */
  attach<HttpServer extends Server | Http2SecureServer>(
    server: HttpServer,
    options: { prefix?: Prefix } = {},
  ): HttpServer {
    if (typeof server?.listen !== "function" || typeof server.close !== "function") {
      throw new TypeError("attach takes an HTTP server, such as the one that app.listen() returns.");
    }
    const { prefix = "" } = checkOptions(options, ATTACH_RULES);
    this.#core.router.attach(server as Server, prefix);
    if (typeof prefix === "string") this.#core.prefix = prefix.replace(/\/$/, "");
    return server;
  }

  /** Serves the hubs on a server of their own, which `close` closes. Default host: all addresses. */
  async listen(port: number, host?: string): Promise<Server> {
    const server = this.attach(createServer(this.handler));
    await once(server.listen(port, host), "listening");
    this.#ownServers.push(server);
    return server;
  }

  /**
   * Runs the policies again for a user's connections and their open streams and uploads, in every hub and on all nodes,
   * and ends what they refuse. Rejects if a node may not have done its part.
   */
  async reauthorize(userId: string): Promise<void> {
    await this.#core.reauthorize(checkName("user", userId));
  }

  /** This node's connections, groups and link to the backplane, right now. */
  stats(): HubStats {
    const { cluster } = this.#core;
    const { tables } = this.#core.router;
    return {
      connections: sum(tables.map((table) => table.opened)),
      negotiations: sum(tables.map((table) => table.negotiations)),
      groups: sum([...this.#hubs.values()].map((hub) => hub.delivery.registry.groupCount)),
      backplane: cluster ? (cluster.mesh.link.state === "up" ? "up" : "down") : "none",
      draining: this.#core.isClosing,
      ...(cluster && { backplaneRepairs: cluster.repairs, backplaneGaps: cluster.gaps }),
    };
  }

  /**
   * Refuses new connections, lets running calls end, and tells clients to reconnect, spread over `drainMs`
   * (default: 0). Then waits for their hooks and closes the backplane. Servers that you made stay open.
   */
  async close(options: { drainMs?: number } = {}): Promise<void> {
    this.#closing ??= this.#shutDown(checkOptions(options, CLOSE_RULES).drainMs ?? 0);
    await this.#closing;
  }

  async #shutDown(drainMs: number): Promise<void> {
    const core = this.#core;
    core.isClosing = true;
    core.watcher?.stopWatching();
    core.sharedPort?.leave(this.#ownServers);
    await Promise.all(core.router.doors.map((door) => door.close(drainMs)));
    await within(core.settings.shutdownTimeoutMs, core.allEnded());
    await Promise.all(core.closers.map((close) => close()));
    await core.cluster?.close(core.settings.shutdownTimeoutMs);
    await Promise.all(this.#ownServers.map((server) => stopServing(server, core.settings.shutdownTimeoutMs)));
  }
}
