import type { IncomingMessage, ServerResponse } from "node:http";
import { asProblem, authorizerOf, Problem, readJson } from "@hubwire/http-api";
import { coreOf, type HubServer } from "@hubwire/server";
import { checkOptions, reply, replyJson, splitUrl } from "@hubwire/support";
import * as z from "zod";
import { ClusterView } from "./cluster-view.ts";
import { isFromOtherOrigin, isFromThePage, shieldResponse } from "./guards.ts";
import { ASSETS } from "./page.ts";
import { ACTING_ROUTES, type Inspected, READING_ROUTES } from "./routes.ts";

/** The inspector's routes tell fewer kinds of failure apart than the HTTP API's. */
const RELEASED_STATUSES: Record<number, number> = { 409: 400, 500: 503 };

/** Who may use the inspector, and for what. */
export interface InspectorOptions<Request extends IncomingMessage = IncomingMessage> {
  /** Asked for every request, the page's own files too. It admits only by returning exactly `true`. */
  authorize(req: Request): boolean | Promise<boolean>;
  /** Refuses sends, group changes and disconnects. Default: `false`. */
  readOnly?: boolean;
}

const RULES = {
  authorize: z.custom((value) => typeof value === "function", "expected a function"),
  readOnly: z.boolean(),
};

/** A server may have several inspectors, such as a read-only one beside a full one, and they share what it records. */
const views = new WeakMap<HubServer, ClusterView>();

/** A page for trying hubs and looking inside the cluster: `app.use("/hubwire", inspector(hubs, { authorize }))`. */
export function inspector<Request extends IncomingMessage = IncomingMessage>(
  hubs: HubServer,
  options: InspectorOptions<Request>,
): (req: Request, res: ServerResponse) => void {
  const { logger } = coreOf(hubs).settings;
  const { authorize, readOnly = false } = checkOptions(options ?? {}, RULES);
  if (!authorize)
    throw new TypeError("inspector needs the authorize option, since it shows and can change every connection.");
  const view = views.get(hubs) ?? new ClusterView(hubs);
  views.set(hubs, view);

  const admit = authorizerOf(authorize, logger, "The inspector");

  async function serve(req: Request, res: ServerResponse): Promise<void> {
    // Routes go by the end of the path, so the inspector works whether or not its host strips the mount path.
    const route = /(?:^|\/)(api\/\w+|asyncapi\.json|app\.js|app\.css)$/.exec(splitUrl(req.url).path)?.[1];
    shieldResponse(res);
    if (isFromOtherOrigin(req, route === undefined)) throw new Problem(403, "The inspector serves only its own page.");
    await admit(req);
    if (req.method === "POST") return replyJson(res, 200, await act({ hubs, view, readOnly }, route ?? "", req));
    if (req.method !== "GET" && req.method !== "HEAD") throw new Problem(405, "The inspector takes GET and POST.");
    if (route === undefined || Object.hasOwn(ASSETS, route)) return serveFile(req, res, route);
    const query = Object.fromEntries(new URLSearchParams(splitUrl(req.url).search));
    replyJson(res, 200, await (READING_ROUTES[route] ?? notFound)({ hubs, view, readOnly }, query));
  }

  return (req, res) => {
    serve(req, res).catch((error: unknown) => {
      const { status, message } = asProblem(error);
      replyJson(res, RELEASED_STATUSES[status] ?? status, { error: message });
    });
  };
}

function notFound(): never {
  throw new Problem(404, "The inspector has no such route.");
}

async function act(inspected: Inspected, route: string, req: IncomingMessage): Promise<object> {
  if (inspected.readOnly) throw new Problem(403, "This inspector is read-only.");
  if (!isFromThePage(req)) throw new Problem(403, "Send JSON, with the header X-Hubwire-Inspector: 1.");
  return (ACTING_ROUTES[route] ?? notFound)(inspected, await readJson(req));
}

function serveFile(req: IncomingMessage & { originalUrl?: string }, res: ServerResponse, name = "index.html"): void {
  const { path, search } = splitUrl(req.originalUrl ?? req.url);
  // The page's addresses are relative, so its own must end in a slash.
  if (name === "index.html" && !path.endsWith("/")) {
    return reply(res, 302, "", { Location: `./${path.slice(path.lastIndexOf("/") + 1)}/${search && `?${search}`}` });
  }
  const { type, body } = ASSETS[name] ?? notFound();
  reply(res, 200, body, { "Content-Type": type });
}
