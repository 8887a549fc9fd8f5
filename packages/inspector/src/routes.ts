import { asyncApi, contractsOf } from "@hubwire/contract";
import { ACTION_FIELDS, Actions, Problem, read, type TargetSpec } from "@hubwire/http-api";
import type { HubServer } from "@hubwire/server";
import * as z from "zod";
import type { Reach } from "./api.ts";
import type { ClusterView } from "./cluster-view.ts";

/** What a route works with. */
export interface Inspected {
  readonly hubs: HubServer;
  readonly view: ClusterView;
  readonly readOnly: boolean;
}

/** `input` is a GET's query, or a POST's body. */
type InspectorRoute = (inspected: Inspected, input: unknown) => object | Promise<object>;

const { name, change } = ACTION_FIELDS;
const search = z.string().max(1024).trim().toLowerCase().default("");
const RecentQuery = z.object({ search, leaves: z.enum(["shown", "hidden"]).default("shown") });
const ListingQuery = z.object({
  hub: z.string().optional(),
  search,
  id: name.optional(),
  group: z.string().optional(),
  after: z.string().default(""),
  limit: z.coerce.number().int().min(1).max(200).default(50),
});
const TraceQuery = z.object({ connection: name.optional(), user: name.optional(), cursor: z.string().default("") });
const TargetBody = z.union([
  z.object({ kind: z.literal("all") }),
  z.object({ kind: z.enum(["connection", "user", "group"]), name }),
]);
const SendBody = z.object({ hub: name, target: TargetBody, method: name, args: z.array(z.unknown()).default([]) });
const GroupBody = z.object({ hub: name, change, connectionId: name, group: name });
const DisconnectBody = z.object({ hub: name, target: TargetBody, reason: z.string().optional() });

export const READING_ROUTES: Readonly<Record<string, InspectorRoute>> = {
  "asyncapi.json": ({ hubs }) => asyncApi(hubs),
  "api/hubs": ({ hubs, view, readOnly }) => ({ readOnly, node: view.ownId, hubs: contractsOf(hubs) }),
  "api/nodes": ({ view }) => view.nodes(),
  "api/connections"({ view }, query) {
    const listing = read(ListingQuery, query);
    // A node of release 0.2 knows no `id`.
    return view.connections(listing.id ? { ...listing, search: listing.id.toLowerCase() } : listing);
  },
  "api/groups": ({ view }, query) => view.groups(read(ListingQuery, query)),
  "api/recent"({ view }, query) {
    const { search, leaves } = read(RecentQuery, query);
    return view.recent(search, leaves === "shown");
  },
  "api/trace"({ view }, query) {
    const { connection, user, cursor } = read(TraceQuery, query);
    const name = connection ?? user;
    if (name === undefined) throw new Problem(400, "Name a connection or a user to trace.");
    return view.trace({ kind: connection ? "connection" : "user", name }, cursor);
  },
};

/** Counts the target first, since nobody is left in it after a disconnect. */
async function reaching(
  view: ClusterView,
  actions: Actions,
  target: TargetSpec,
  act: () => Promise<void>,
): Promise<Reach> {
  const { count, partial } = await actions.target(target).count();
  await act();
  return { reached: count, partial: partial || view.lacksNode };
}

/** These change something, so `readOnly` refuses them all. */
export const ACTING_ROUTES: Readonly<Record<string, InspectorRoute>> = {
  "api/send"({ hubs, view }, body) {
    const { hub, target, method, args } = read(SendBody, body);
    const actions = new Actions(hubs, hub);
    return reaching(view, actions, target, () => actions.send(target, method, args));
  },
  async "api/groups"({ hubs, view }, body): Promise<Reach> {
    const { hub, change, connectionId, group } = read(GroupBody, body);
    const actions = new Actions(hubs, hub);
    const { groups } = await actions.groups.of(connectionId);
    const reach = await reaching(view, actions, { kind: "connection", name: connectionId }, () =>
      actions.groups[change](connectionId, group),
    );
    return { ...reach, wasMember: groups.includes(group) };
  },
  "api/disconnect"({ hubs, view }, body) {
    const { hub, target, reason } = read(DisconnectBody, body);
    const actions = new Actions(hubs, hub);
    return reaching(view, actions, target, () => actions.target(target).disconnect({ reason }));
  },
};
