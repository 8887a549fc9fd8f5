import type { Feed } from "@hubwire/feeds";
import type { HubServer } from "@hubwire/server";
import * as z from "zod";
import { ACTION_FIELDS, Actions } from "./actions.ts";
import { Problem } from "./problem.ts";

export type Publisher = Pick<Feed<never>, "publish">;

/** What a route works on. `name` is the hub's or the feed's, from the path. */
export interface Subject {
  readonly hubs: HubServer;
  readonly feeds: ReadonlyMap<string, Publisher>;
  readonly name: string;
}

/** One POST route, with all that its OpenAPI operation needs. */
export interface Route<Body = unknown> {
  readonly path: string;
  readonly summary: string;
  readonly body: z.ZodType<Body>;
  /** A route without it answers 202. */
  readonly answer?: z.ZodType;
  run(body: Body, subject: Subject): Promise<unknown>;
}

const route = <Body>(given: Route<Body>): Route => given as Route;
const { name, target, change } = ACTION_FIELDS;

export const ROUTES: readonly Route[] = [
  route({
    path: "/hubs/{hub}/send",
    summary: "Calls a method on the target's clients.",
    body: z.strictObject({
      target,
      method: name,
      args: z.array(z.unknown()).max(1000).default([]),
      except: z.array(name).max(10_000).optional().describe("The ids of connections to leave out."),
    }),
    async run({ target, method, args, except }, { hubs, name }) {
      const actions = new Actions(hubs, name);
      await actions.send(target, method, await actions.checked(method, args), except);
    },
  }),
  route({
    path: "/hubs/{hub}/groups",
    summary: "Adds a connection to a group, or removes it. A connection that is gone is ignored.",
    body: z.strictObject({ change, connectionId: name, group: name }),
    run: ({ change, connectionId, group }, { hubs, name }) =>
      new Actions(hubs, name).groups[change](connectionId, group),
  }),
  route({
    path: "/hubs/{hub}/disconnect",
    summary: "Closes the target's connections.",
    body: z.strictObject({ target, reason: z.string().max(1024).optional() }),
    run: ({ target, reason }, { hubs, name }) => new Actions(hubs, name).target(target).disconnect({ reason }),
  }),
  route({
    path: "/hubs/{hub}/count",
    summary: "Counts the target's connections on all nodes.",
    body: z.strictObject({ target }),
    answer: z.object({ count: z.int().min(0), partial: z.boolean().describe("True if a node did not answer.") }),
    run: ({ target }, { hubs, name }) => new Actions(hubs, name).target(target).count(),
  }),
  route({
    path: "/feeds/{feed}/publish",
    summary: "Adds an entry to a topic. A repeat with the same key adds nothing.",
    body: z.strictObject({
      topic: name,
      value: z.unknown().refine((value) => value !== undefined, "expected any JSON value"),
      key: name.optional(),
    }),
    answer: z.object({ position: z.string() }),
    async run({ topic, value, key }, { feeds, name }) {
      const feed = feeds.get(name);
      if (!feed) throw new Problem(404, "The option feeds of httpApi has no feed of that name.");
      return { position: await feed.publish(topic, value as never, { key }) };
    },
  }),
  route({
    path: "/reauthorize",
    summary: "Runs a user's policies again, in every hub and on all nodes.",
    body: z.strictObject({ userId: name }),
    run: ({ userId }, { hubs }) => hubs.reauthorize(userId),
  }),
];
