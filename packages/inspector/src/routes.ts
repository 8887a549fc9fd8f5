import type { HubHandle, Target } from "@hubwire/hub-runtime";
import { coreOf, type HubServer } from "@hubwire/server";
import * as z from "zod";
import { asyncApi } from "./async-api.ts";
import type { ClusterView } from "./cluster-view.ts";
import { contractsOf } from "./contract.ts";

/** A request that the inspector will not serve. Its message is shown on the page. */
export class BadRequest extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** What a route works with. */
export interface Inspected {
  readonly hubs: HubServer;
  readonly view: ClusterView;
  readonly readOnly: boolean;
}

/** `input` is a GET's query, or a POST's body. */
type InspectorRoute = (inspected: Inspected, input: unknown) => object | Promise<object>;

const name = z
  .string()
  .min(1)
  .max(1024)
  .refine((text) => text.isWellFormed());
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
const GroupBody = z.object({ hub: name, change: z.enum(["add", "remove"]), connectionId: name, group: name });
const DisconnectBody = z.object({ hub: name, target: TargetBody, reason: z.string().optional() });

function read<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const { data, error } = schema.safeParse(input);
  if (error) throw new BadRequest(400, `Invalid "${error.issues[0]?.path.join(".")}": ${error.issues[0]?.message}`);
  return data;
}

function handleOf({ hubs }: Inspected, wanted: string): HubHandle {
  const found = coreOf(hubs).hubs.find(({ hub }) => hub.name === wanted);
  if (!found) throw new BadRequest(404, "No hub has that name.");
  return found.hub.handle;
}

function targetOf({ clients }: HubHandle, target: z.infer<typeof TargetBody>): Target {
  if (target.kind === "all") return clients.all;
  return clients[target.kind === "connection" ? "client" : target.kind](target.name);
}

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
    if (name === undefined) throw new BadRequest(400, "Name a connection or a user to trace.");
    return view.trace({ kind: connection ? "connection" : "user", name }, cursor);
  },
};

/** These change something, so `readOnly` refuses them all. */
export const ACTING_ROUTES: Readonly<Record<string, InspectorRoute>> = {
  async "api/send"(inspected, body) {
    const { hub, target, method, args } = read(SendBody, body);
    await targetOf(handleOf(inspected, hub), target).send(method, ...args);
    return {};
  },
  async "api/groups"(inspected, body) {
    const { hub, change, connectionId, group } = read(GroupBody, body);
    await handleOf(inspected, hub).groups[change](connectionId, group);
    return {};
  },
  async "api/disconnect"(inspected, body) {
    const { hub, target, reason } = read(DisconnectBody, body);
    await targetOf(handleOf(inspected, hub), target).disconnect({ reason });
    return {};
  },
};
