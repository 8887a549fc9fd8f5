import { hostname } from "node:os";
import type { MappedHub } from "@hubwire/hub-runtime";
import { coreOf, type HubServer } from "@hubwire/server";
import { randomId } from "@hubwire/support";
import * as z from "zod";
import type { ConnectionRow, GroupRow, NodeFigures, RecentEvent } from "./api.ts";
import { Recorder } from "./recorder.ts";
import type { TracePage, TraceSubject } from "./traces.ts";

const MAX_SHOWN_GROUPS = 20;

export interface Listing {
  hub?: string;
  /** In lower case. */
  search: string;
  group?: string;
  /** The last id or name of the page before. */
  after: string;
  limit: number;
}

/** What one node can be asked. Questions travel between nodes, as the message kind "inspect". */
export type InspectorQuestion =
  | { about: "figures" }
  | { about: "recent" }
  | { about: "connections"; listing: Listing }
  | { about: "groups"; listing: Listing }
  | { about: "trace"; subject: TraceSubject; seen: [node: string, count: number][] };

export interface Answers {
  figures: NodeFigures;
  recent: RecentEvent[];
  connections: { rows: ConnectionRow[]; total: number };
  groups: GroupRow[];
  trace: TracePage & { node: string };
}

const listing = z.object({
  hub: z.string().optional(),
  search: z.string(),
  group: z.string().optional(),
  after: z.string(),
  limit: z.int().min(1).max(1000),
});

export const QUESTION: z.ZodType<InspectorQuestion> = z.union([
  z.object({ about: z.literal("figures") }),
  z.object({ about: z.literal("recent") }),
  z.object({ about: z.literal("connections"), listing }),
  z.object({ about: z.literal("groups"), listing }),
  z.object({
    about: z.literal("trace"),
    subject: z.object({ kind: z.enum(["connection", "user"]), name: z.string() }),
    seen: z.array(z.tuple([z.string(), z.int()])),
  }),
]);

export function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Answers the inspector's questions for this node alone. */
export class NodeView {
  readonly id: string;
  private readonly core: ReturnType<typeof coreOf>;
  private readonly recorder: Recorder;

  constructor(private readonly hubs: HubServer) {
    this.core = coreOf(hubs);
    this.id = this.core.cluster?.mesh.id ?? randomId();
    this.recorder = new Recorder(this.id);
    this.core.watcher = this.recorder;
  }

  answer(question: InspectorQuestion): Answers[keyof Answers] {
    if (question.about === "recent") return this.recorder.recent.slice();
    if (question.about === "connections") return this.connections(question.listing);
    if (question.about === "groups") return this.groups(question.listing);
    if (!this.core.isClosing) this.recorder.keepWatching();
    if (question.about === "figures") return this.figures();
    return { ...this.recorder.traces.poll(question.subject, new Map(question.seen).get(this.id)), node: this.id };
  }

  private figures(): NodeFigures {
    const connections: Record<string, number> = {};
    for (const table of this.core.router.tables) {
      for (const { transportName: name } of table.connections)
        if (name) connections[name] = (connections[name] ?? 0) + 1;
    }
    const { negotiations, groups, backplane, backplaneRepairs: repairs, backplaneGaps: gaps } = this.hubs.stats();
    const machine = {
      host: hostname(),
      pid: process.pid,
      uptimeMs: Math.round(1000 * process.uptime()),
      heapBytes: process.memoryUsage().heapUsed,
    };
    const traffic = { at: Date.now(), ...this.recorder.counts };
    return {
      id: this.id,
      isSelf: false,
      isSilent: false,
      ...machine,
      connections,
      negotiations,
      groups,
      backplane,
      repairs,
      gaps,
      traffic,
    };
  }

  private hubsOf({ hub: name }: Listing): MappedHub[] {
    return this.core.hubs.map(({ hub }) => hub).filter((hub) => !name || hub.name === name);
  }

  private connections(listing: Listing): Answers["connections"] {
    const { search, group, after, limit } = listing;
    const audience = { kind: group ? "group" : "all", names: group ? [group] : [], except: [] } as const;
    const mentions = (text: string | undefined): boolean => text?.toLowerCase().includes(search) === true;
    const found = this.hubsOf(listing).flatMap((hub) =>
      [...hub.delivery.registry.select(audience)]
        .filter(
          ({ hasEnded, connection, groups = [] }) =>
            !hasEnded && (!search || [connection.id, connection.identity.userId, ...groups].some(mentions)),
        )
        // A classic connection is in several hubs under one id.
        .map((member) => ({ hub: hub.name, member, key: `${member.connection.id} ${hub.name}` })),
    );
    const page = found
      .filter(({ key }) => key > after)
      .sort((a, b) => compare(a.key, b.key))
      .slice(0, limit);
    const rows = page.map(({ hub, member: { connection, encoder, groups = [] } }) => ({
      id: connection.id,
      hub,
      userId: connection.identity.userId,
      transport: connection.transportName,
      protocol: encoder.name,
      node: this.id,
      groups: [...groups].slice(0, MAX_SHOWN_GROUPS),
      groupCount: [...groups].length,
      backlogBytes: connection.output.backlog,
      isAttached: connection.transport !== undefined,
    }));
    return { rows, total: found.length };
  }

  private groups(listing: Listing): GroupRow[] {
    const { search, after, limit } = listing;
    const registries = this.hubsOf(listing).map((hub) => hub.delivery.registry);
    const names = new Set(registries.flatMap((registry) => [...registry.groupNames]));
    const page = [...names]
      .filter((name) => name > after && name.toLowerCase().includes(search))
      .sort()
      .slice(0, limit);
    const membersOf = (name: string): number =>
      registries.reduce(
        (sum, registry) => sum + [...registry.select({ kind: "group", names: [name], except: [] })].length,
        0,
      );
    return page.map((name) => ({ name, members: membersOf(name) }));
  }
}
