import { coreOf, type HubServer } from "@hubwire/server";
import * as z from "zod";
import type { ConnectionRow, GroupRow, NodeFigures, RecentEvent, TraceEntry } from "./api.ts";
import { type Answers, compare, type InspectorQuestion, type Listing, NodeView, QUESTION } from "./node-view.ts";
import { MAX_RECENT_EVENTS } from "./recorder.ts";
import type { TraceSubject } from "./traces.ts";

const InspectRequest = z.object({ question: QUESTION });
/** A node that has fallen silent stays in the list for this long. */
const SHOWN_SILENT_BEATS = 300;

/** Puts the inspector's questions to all nodes, and joins their answers. */
export class ClusterView {
  private readonly here: NodeView;
  private readonly cluster: ReturnType<typeof coreOf>["cluster"];

  constructor(hubs: HubServer) {
    const { cluster } = coreOf(hubs);
    this.here = new NodeView(hubs);
    this.cluster = cluster;
    cluster?.surveys.serve("inspect", InspectRequest, ({ question }) => this.here.answer(question));
  }

  get ownId(): string {
    return this.here.id;
  }

  async nodes(): Promise<{ nodes: NodeFigures[] }> {
    const { answers } = await this.ask({ about: "figures" });
    const known =
      this.cluster?.mesh.peers.where(
        (peer) => !peer.hasLeft && !peer.isGuest && peer.silentBeats < SHOWN_SILENT_BEATS,
      ) ?? [];
    const silent = known
      .filter(({ id }) => !answers.some((node) => node.id === id))
      .map(({ id }) => ({ id, isSilent: true }));
    const nodes = [...answers, ...silent].map((node) => ({ ...node, isSelf: node.id === this.ownId }));
    return { nodes: nodes.sort((a, b) => compare(a.id, b.id)) };
  }

  async connections(
    listing: Listing,
  ): Promise<{ connections: ConnectionRow[]; total: number; next?: string; partial: boolean }> {
    const { answers, partial } = await this.ask({ about: "connections", listing: withOneMore(listing) });
    const { page, next } = pageOf(
      answers.flatMap(({ rows }) => rows),
      ({ id, hub }) => `${id} ${hub}`,
      listing,
    );
    return { connections: page, total: answers.reduce((sum, { total }) => sum + total, 0), next, partial };
  }

  async groups(listing: Listing): Promise<{ groups: GroupRow[]; next?: string; partial: boolean }> {
    const { answers, partial } = await this.ask({ about: "groups", listing: withOneMore(listing) });
    const sizes = new Map<string, number>();
    for (const { name, members } of answers.flat()) sizes.set(name, (sizes.get(name) ?? 0) + members);
    const { page, next } = pageOf(
      [...sizes].map(([name, members]) => ({ name, members })),
      ({ name }) => name,
      listing,
    );
    return { groups: page, next, partial };
  }

  async recent(): Promise<{ events: RecentEvent[]; partial: boolean }> {
    const { answers, partial } = await this.ask({ about: "recent" });
    return {
      events: answers
        .flat()
        .sort((a, b) => a.at - b.at)
        .slice(-MAX_RECENT_EVENTS)
        .reverse(),
      partial,
    };
  }

  /** The cursor says how far the page has got with each node, so that any node can serve the next poll. */
  async trace(
    subject: TraceSubject,
    cursor: string,
  ): Promise<{ entries: TraceEntry[]; cursor: string; dropped: number; partial: boolean }> {
    const seen = new Map(
      [...cursor.matchAll(/([\w-]{22})\.(\d{1,15})/g)].map(([, node = "", count]) => [node, Number(count)]),
    );
    const { answers, partial } = await this.ask({ about: "trace", subject, seen: [...seen] });
    if (!partial) seen.clear();
    for (const { node, count } of answers) seen.set(node, count);
    return {
      entries: answers.flatMap(({ entries }) => entries).sort((a, b) => a.at - b.at),
      cursor: [...seen].map(([node, count]) => `${node}.${count}`).join("~"),
      dropped: answers.reduce((sum, { dropped }) => sum + dropped, 0),
      partial,
    };
  }

  private async ask<About extends keyof Answers>(
    question: InspectorQuestion & { about: About },
  ): Promise<{ answers: Answers[About][]; partial: boolean }> {
    const own = this.here.answer(question);
    const others = await this.cluster?.surveys.ask(
      "inspect",
      { question },
      { answer: z.unknown(), includesIdle: true },
    );
    return {
      answers: [own, ...(others?.answers ?? [])] as Answers[About][],
      partial: (others?.missing ?? "none") !== "none",
    };
  }
}

/** The extra row shows whether there is a next page. */
function withOneMore(listing: Listing): Listing {
  return { ...listing, limit: listing.limit + 1 };
}

function pageOf<Row>(rows: Row[], keyOf: (row: Row) => string, { limit }: Listing): { page: Row[]; next?: string } {
  const page = rows.sort((a, b) => compare(keyOf(a), keyOf(b))).slice(0, limit);
  return { page, next: rows.length > limit ? keyOf(page.at(-1) as Row) : undefined };
}
