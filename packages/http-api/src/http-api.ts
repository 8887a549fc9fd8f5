import { type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import type { Feed } from "@hubwire/feeds";
import { coreOf, type HubServer } from "@hubwire/server";
import { checkOptions, reply, replyJson, splitUrl } from "@hubwire/support";
import * as z from "zod";
import { openApi } from "./open-api.ts";
import { asProblem, Problem, read } from "./problem.ts";
import { authorizerOf, readJson } from "./requests.ts";
import { type Publisher, ROUTES } from "./routes.ts";

/** Who may use the HTTP API, and which feeds it offers. */
export interface HttpApiOptions<Request extends IncomingMessage = IncomingMessage> {
  /** Asked for every request. It admits only by returning exactly `true`. */
  authorize(req: Request): boolean | Promise<boolean>;
  /** The feeds that callers may publish to: a list, or an object that gives them other names. Default: none. */
  feeds?: readonly Pick<Feed<never>, "name" | "publish">[] | Readonly<Record<string, Pick<Feed<never>, "publish">>>;
}

const isFeed = (value: unknown): boolean => typeof Object(value).publish === "function";

const RULES = {
  authorize: z.custom((value) => typeof value === "function", "expected a function"),
  feeds: z.custom(
    (value) => typeof value === "object" && value !== null && !isFeed(value) && Object.values(value).every(isFeed),
    "expected a list of Feeds",
  ),
};

/** Routes go by the end of the path, so they work whether or not the host strips the mount path. */
const MATCHERS = ROUTES.map((route) => ({
  route,
  pattern: new RegExp(`${route.path.replace(/\{\w+\}/, "([^/]+)")}/?$`),
}));

/** Lets other services send, publish and disconnect with one POST: `app.use("/push", httpApi(hubs, { authorize }))`. */
export function httpApi<Request extends IncomingMessage = IncomingMessage>(
  hubs: HubServer,
  options: HttpApiOptions<Request>,
): (req: Request, res: ServerResponse) => void {
  const core = coreOf(hubs);
  const { logger } = core.settings;
  const { authorize, feeds: given = [] } = checkOptions(options ?? {}, RULES);
  if (!authorize)
    throw new TypeError("httpApi needs the authorize option, since it can reach and close every connection.");
  const admit = authorizerOf(authorize, logger, "The HTTP API");
  const feeds = new Map<string, Publisher>(
    Array.isArray(given) ? given.map((feed) => [feed.name, feed]) : Object.entries(given),
  );

  async function serve(req: Request, res: ServerResponse): Promise<void> {
    // A browser sends the user's cookies, and reaches addresses that the page's author cannot.
    if (req.headers.origin !== undefined)
      throw new Problem(403, "The HTTP API is for services, and refuses a request that has an Origin.");
    await admit(req);
    const { path } = splitUrl(req.url);
    if (path.endsWith("/openapi.json")) {
      allow(req, res, "GET", "HEAD");
      return replyJson(res, 200, openApi({ hub: core.hubs.map(({ hub }) => hub.name), feed: [...feeds.keys()] }));
    }
    const { route, pattern } = MATCHERS.find((matcher) => matcher.pattern.test(path)) ?? {};
    if (!route) throw new Problem(404, "The HTTP API has no such route. Its openapi.json lists them.");
    allow(req, res, "POST");
    const name = decoded(pattern?.exec(path)?.[1] ?? "");
    const answer = await route.run(read(route.body, await readJson(req)), { hubs, feeds, name });
    replyJson(res, route.answer ? 200 : 202, answer ?? {});
  }

  return (req, res) => {
    serve(req, res).catch((err: unknown) => {
      const { status, message: detail, code } = asProblem(err);
      if (status === 500) logger.error({ err }, "A request to the HTTP API failed.");
      const problem = JSON.stringify({ type: "about:blank", title: STATUS_CODES[status], status, detail, code });
      reply(res, status, problem, {
        "Content-Type": "application/problem+json",
        ...(status === 503 && { "Retry-After": 1 }),
      });
    });
  };
}

function allow(req: IncomingMessage, res: ServerResponse, ...methods: string[]): void {
  if (methods.includes(req.method ?? "")) return;
  res.setHeader("Allow", methods.join(", "));
  throw new Problem(405, `This route takes ${methods[0]}.`);
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new Problem(400, "The name in the path is not valid percent-encoding.");
  }
}
