import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { type Logger, reply } from "@hubwire/support";
import type { ConnectionTable } from "../connections/connection-table.ts";
import type { Door } from "../door/door.ts";
import { failRequest, type RequestTarget } from "../http/exchange.ts";
import { asksForWebSocket, isAttached, isWebSocketUpgrade, routeUpgrades } from "../http/upgrades.ts";
import {
  asRequested,
  isPattern,
  type Matcher,
  matcherOf,
  NO_PARAMS,
  normalizePath,
  type Prefix,
  pathOf,
  stripperOf,
  withoutLastSlash,
} from "./paths.ts";

/** Whatever answers the requests for one path. */
export interface Route {
  /** The final path segments that it serves besides its own path, in lower case, such as `negotiate`. */
  readonly actions: ReadonlySet<string>;
  /** Whether extra segments may come between the path and the action, as in `/signalr/signalr/connect`. */
  readonly allowsDetours?: boolean;
  readonly door: Door;
  handle(req: IncomingMessage, res: ServerResponse, target: RequestTarget): Promise<void>;
}

interface Match extends RequestTarget {
  readonly route: Route;
}

const ATTACH_HINT =
  "WebSockets cannot reach the hubs. Call hubs.attach(server), with { prefix } if the handler is mounted under one.";

export class Router {
  /** By their paths as mapped, in lower case. */
  private readonly routes = new Map<string, Route>();
  /** Those with parameters, in the order of mapping. They are tried after the others. */
  private readonly patterns: { route: Route; matcher: Matcher }[] = [];
  private readonly detours: { route: Route; matcher: Matcher; isAtRoot: boolean }[] = [];
  private hasHinted = false;

  constructor(private readonly logger: Logger) {}

  get doors(): Door[] {
    return [...this.routes.values()].map((route) => route.door);
  }

  get tables(): ConnectionTable[] {
    return this.doors.map((door) => door.table);
  }

  add(path: string, route: Route): void {
    if (typeof path !== "string" || !/^\/[^?#\s]*$/.test(path)) {
      throw new TypeError(`The path ${JSON.stringify(path)} must start with "/", and hold no query or space.`);
    }
    // Patterns that differ only in the names of their parameters are the same path.
    const key = normalizePath(asRequested(path)).replace(/(?<=\/):\w+/g, ":");
    if (this.routes.has(key)) throw new Error(`The path "${path}" is mapped already.`);
    if (isPattern(path)) this.patterns.push({ route, matcher: matcherOf(path, "whole") });
    if (route.allowsDetours) this.detours.push({ route, matcher: matcherOf(path, "start"), isAtRoot: key === "" });
    this.routes.set(key, route);
  }

  handle(req: IncomingMessage, res: ServerResponse, next?: () => void): void {
    const match = this.match(pathOf(req.url), req);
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
      return reply(
        res,
        400,
        isAttached(req) ? "The request lacks the header Connection: Upgrade, or has a body." : ATTACH_HINT,
      );
    }
    route.handle(req, res, match).catch((err: unknown) => {
      failRequest(res);
      this.logger.error({ err }, "A request failed.");
    });
  }

  serves(req: IncomingMessage): boolean {
    return this.match(pathOf(req.url), req) !== undefined;
  }

  attach(server: Server, prefix: Prefix): void {
    const strip = stripperOf(prefix);
    routeUpgrades(server, (req) => strip(pathOf(req.url)).some((path) => this.match(path, req)));
  }

  private match(requested: string, req: IncomingMessage): Match | undefined {
    const path = withoutLastSlash(requested);
    const slash = path.lastIndexOf("/");
    const [base, action] = [path.slice(0, Math.max(0, slash)), path.slice(slash + 1).toLowerCase()];
    const exact = this.literalRoute(path);
    if (exact) return { route: exact, action: "", params: NO_PARAMS };
    const parent = slash < 0 ? undefined : this.literalRoute(base);
    if (parent?.actions.has(action)) return { route: parent, action, params: NO_PARAMS };
    return this.matchPattern(base, action) ?? this.matchPattern(path, "") ?? this.matchDetour(path, action, req);
  }

  private literalRoute(path: string): Route | undefined {
    return isPattern(path) ? undefined : this.routes.get(path.toLowerCase());
  }

  private matchPattern(path: string, action: string): Match | undefined {
    for (const { route, matcher } of this.patterns) {
      const found = action === "" || route.actions.has(action) ? matcher(path) : undefined;
      if (found) return { route, action, params: found.params };
    }
    return undefined;
  }

  /** Finds the route with the longest path that begins this one, such as `/signalr` for `/signalr/signalr/connect`. */
  private matchDetour(path: string, action: string, req: IncomingMessage): Match | undefined {
    let best: (Match & { rest: string }) | undefined;
    for (const { route, matcher, isAtRoot } of this.detours) {
      // A route at the root must leave paths such as /api/ping to the application.
      const isMeant = !isAtRoot || /[?&](clientProtocol|connectionToken)=/i.test(req.url ?? "");
      const found = isMeant && (action === "" || route.actions.has(action)) ? matcher(path) : undefined;
      if (found && found.rest.length < (best?.rest.length ?? Number.POSITIVE_INFINITY))
        best = { route, action, ...found };
    }
    return best;
  }
}
