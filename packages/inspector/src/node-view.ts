import { hostname } from "node:os";
import type { MappedHub } from "@hubwire/hub-runtime";
import { coreOf, type HubServer } from "@hubwire/server";
import { randomId } from "@hubwire/support";
import * as z from "zod";
import type { Break, ConnectionRow, GroupRow, NodeFigures, RecentEvent } from "./api.ts";
import { recordBreaks } from "./breaks.ts";
import { connectionKey, groupKey, isExactly, pageAfter } from "./order.ts";
import { Recorder } from "./recorder.ts";
import { redact } from "./redaction.ts";
import type { TracePage, TraceSubject } from "./traces.ts";

/** How many of a connection's groups and streams a list shows. */
const MAX_SHOWN = 20;

export interface Listing {
  hub?: string;
  /** In lower case. */
  search: string;
  group?: string;
  /** Asks for this connection alone, with all its details. */
  id?: string;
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
  id: z.string().optional(),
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

/** Answers the inspector's questions for this node alone. */
export class NodeView {
  readonly id: string;
  private readonly core: ReturnType<typeof coreOf>;
  private readonly recorder: Recorder;
  private readonly breaks: readonly Break[];

  constructor(private readonly hubs: HubServer) {
    this.core = coreOf(hubs);
    this.id = this.core.cluster?.mesh.id ?? randomId();
    this.recorder = new Recorder(this.id);
    this.core.watcher = this.recorder;
    this.breaks = recordBreaks(this.core);
    // In each heartbeat, so that the others can still say which process this was when it has died.
    if (this.core.cluster) Object.assign(this.core.cluster.mesh.pulse.about, { host: hostname(), pid: process.pid });
  }

  answer(question: InspectorQuestion): Answers[keyof Answers] {
    if (question.about === "recent") return this.recorder.recent.all();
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
      breaks: [...this.breaks],
    };
  }

  private hubsOf({ hub: name }: Listing): MappedHub[] {
    return this.core.hubs.map(({ hub }) => hub).filter((hub) => !name || hub.name === name);
  }

  private connections(listing: Listing): Answers["connections"] {
    const { search, group, id, after, limit } = listing;
    const [kind, name] = id ? (["connection", id] as const) : group ? (["group", group] as const) : (["all"] as const);
    const found = this.hubsOf(listing).flatMap((hub) =>
      [...hub.delivery.registry.select({ kind, names: name ? [name] : [], except: [] })].flatMap((member) => {
        const { hasEnded, connection, groups = [] } = member;
        const texts = search ? [connection.id, connection.identity.userId, ...groups] : [];
        if (hasEnded || (search && !texts.some((text) => text?.toLowerCase().includes(search)))) return [];
        return { id: connection.id, hub: hub.name, isExact: texts.some((text) => isExactly(search, text)), member };
      }),
    );
    const shown = id ? undefined : MAX_SHOWN;
    const rows = pageAfter(found, connectionKey, after, limit).map(({ member, ...row }): ConnectionRow => {
      const { connection, encoder, groups = [], openWork: { streams = [], questions = [] } = {} } = member;
      return {
        ...row,
        userId: connection.identity.userId,
        transport: connection.transportName,
        protocol: encoder.name,
        node: this.id,
        groups: [...groups].slice(0, shown),
        groupCount: [...groups].length,
        streams: streams
          .slice(0, shown)
          .map(({ method, reads }) => ({ method, reads: reads && redact(reads, connection) })),
        streamCount: streams.length,
        questions: id ? questions : undefined,
        backlogBytes: connection.output.backlog,
        isAttached: connection.transport !== undefined,
      };
    });
    return { rows, total: found.length };
  }

  private groups(listing: Listing): GroupRow[] {
    const { search, after, limit } = listing;
    const registries = this.hubsOf(listing).map((hub) => hub.delivery.registry);
    const names = new Set(registries.flatMap((registry) => [...registry.groupNames]));
    const found = [...names].filter((name) => name.toLowerCase().includes(search));
    const page = pageAfter(found, (name) => groupKey(search, name), after, limit);
    const membersOf = (name: string): number =>
      registries.reduce(
        (sum, registry) => sum + [...registry.select({ kind: "group", names: [name], except: [] })].length,
        0,
      );
    return page.map((name) => ({ name, members: membersOf(name) }));
  }
}
