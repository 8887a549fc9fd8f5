import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { type Logger, reply, splitUrl } from "@hubwire/support";
import type { ConnectionTable } from "../connections/connection-table.ts";
import type { Door } from "../door/door.ts";
import { failRequest } from "../http/exchange.ts";
import { asksForWebSocket, isAttached, isWebSocketUpgrade, routeUpgrades } from "../http/upgrades.ts";

/** Whatever answers the requests for one path. */
export interface Route {
  /** The final path segments that it serves besides its own path, in lower case, such as `negotiate`. */
  readonly actions: ReadonlySet<string>;
  /** Whether extra segments may come between the path and the action, as in `/signalr/signalr/connect`. */
  readonly allowsDetours?: boolean;
  readonly door: Door;
  handle(req: IncomingMessage, res: ServerResponse, action: string): Promise<void>;
}

const ATTACH_HINT =
  "WebSockets cannot reach the hubs. Call hubs.attach(server), with { prefix } if the handler is mounted under one.";

/** Paths ignore case and a trailing slash. */
export function normalizePath(path: string): string {
  return (path.endsWith("/") ? path.slice(0, -1) : path).toLowerCase();
}

export class Router {
  private readonly routes = new Map<string, Route>();
  private readonly detourRoutes = new Map<string, Route>();
  private hasHinted = false;

  constructor(private readonly logger: Logger) {}

  get tables(): ConnectionTable[] {
    return [...this.routes.values()].map((route) => route.door.table);
  }

  add(path: string, route: Route): void {
    if (typeof path !== "string" || !/^\/[^?#\s]*$/.test(path)) {
      throw new TypeError(`The path ${JSON.stringify(path)} must start with "/", and hold no query or space.`);
    }
    if (this.routes.has(normalizePath(path))) throw new Error(`The path "${path}" is mapped already.`);
    this.routes.set(normalizePath(path), route);
    if (route.allowsDetours) this.detourRoutes.set(normalizePath(path), route);
  }

  handle(req: IncomingMessage, res: ServerResponse, next?: () => void): void {
    const match = this.match(normalizePath(splitUrl(req.url).path), req);
    if (!match) return next ? next() : reply(res, 404, "No hub is mapped at this path.");
    // A pipelined request waits for its turn: until then its response would not notice the socket closing.
    if (res.socket === null && req.method === "GET") return void res.once("socket", () => this.handle(req, res, next));
    const { route, action } = match;
    // During shutdown, close the socket after this answer. Otherwise the client's next request would reuse it and reach
    // this node again.
    if (route.door.table.isClosing) res.shouldKeepAlive = false;
    const missedUpgrade = asksForWebSocket(req) && !isWebSocketUpgrade(req);
    const offersWebSockets = action === "negotiate" && route.door.table.settings.transports.includes("WebSockets");
    if (!this.hasHinted && (missedUpgrade || offersWebSockets) && !isAttached(req)) {
      this.hasHinted = true;
      this.logger.warn({}, ATTACH_HINT);
    }
    if (missedUpgrade) {
      return reply(res, 400, isAttached(req) ? "The request lacks the header Connection: Upgrade." : ATTACH_HINT);
    }
    route.handle(req, res, action).catch((err: unknown) => {
      this.logger.error({ err }, "A request failed.");
      failRequest(res);
    });
  }

  attach(server: Server, prefix: string): void {
    const base = normalizePath(prefix);
    routeUpgrades(server, (req) => {
      const path = normalizePath(splitUrl(req.url).path);
      return path.startsWith(base) && this.match(path.slice(base.length), req) !== undefined;
    });
  }

  private match(path: string, req: IncomingMessage): { route: Route; action: string } | undefined {
    const exact = this.routes.get(path);
    if (exact) return { route: exact, action: "" };
    const slash = path.lastIndexOf("/");
    const route = slash < 0 ? undefined : this.routes.get(path.slice(0, slash));
    const action = path.slice(slash + 1);
    return route?.actions.has(action) ? { route, action } : this.matchDetour(path, action, req);
  }

  /** Finds the route with the longest path that begins this one, such as `/signalr` for `/signalr/signalr/connect`. */
  private matchDetour(
    path: string,
    action: string,
    req: IncomingMessage,
  ): { route: Route; action: string } | undefined {
    let longest: [base: string, route: Route] | undefined;
    for (const [base, route] of this.detourRoutes) {
      const isReached = path.startsWith(`${base}/`) && (action === "" || route.actions.has(action));
      // A route at the root must leave paths such as /api/ping to the application.
      const isMeant = base !== "" || /[?&](clientProtocol|connectionToken)=/i.test(req.url ?? "");
      if (isReached && isMeant && base.length >= (longest?.[0].length ?? 0)) longest = [base, route];
    }
    return longest && { route: longest[1], action };
  }
}
