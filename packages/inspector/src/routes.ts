import { asyncApi, contractsOf } from "@hubwire/contract";
import { ACTION_FIELDS, Actions, Problem, read } from "@hubwire/http-api";
import type { HubServer } from "@hubwire/server";
import * as z from "zod";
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
const ListingQuery = z.object({
  hub: z.string().optional(),
  search: z.string().max(1024).toLowerCase().default(""),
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
  "api/connections": ({ view }, query) => view.connections(read(ListingQuery, query)),
  "api/groups": ({ view }, query) => view.groups(read(ListingQuery, query)),
  "api/recent": ({ view }) => view.recent(),
  "api/trace"({ view }, query) {
    const { connection, user, cursor } = read(TraceQuery, query);
    const name = connection ?? user;
    if (name === undefined) throw new Problem(400, "Name a connection or a user to trace.");
    return view.trace({ kind: connection ? "connection" : "user", name }, cursor);
  },
};

/** These change something, so `readOnly` refuses them all. */
export const ACTING_ROUTES: Readonly<Record<string, InspectorRoute>> = {
  async "api/send"({ hubs }, body) {
    const { hub, target, method, args } = read(SendBody, body);
    await new Actions(hubs, hub).send(target, method, args);
    return {};
  },
  async "api/groups"({ hubs }, body) {
    const { hub, change, connectionId, group } = read(GroupBody, body);
    await new Actions(hubs, hub).groups[change](connectionId, group);
    return {};
  },
  async "api/disconnect"({ hubs }, body) {
    const { hub, target, reason } = read(DisconnectBody, body);
    await new Actions(hubs, hub).target(target).disconnect({ reason });
    return {};
  },
};
