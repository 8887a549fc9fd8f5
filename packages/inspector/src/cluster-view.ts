import type { Peer } from "@hubwire/mesh";
import { coreOf, type HubServer } from "@hubwire/server";
import * as z from "zod";
import type { ConnectionRow, GroupRow, NodeFigures, RecentEvent, TraceEntry } from "./api.ts";
import { type Answers, type InspectorQuestion, type Listing, NodeView, QUESTION } from "./node-view.ts";
import { compare, connectionKey, groupKey, pageAfter } from "./order.ts";
import { isOrdinaryLeave } from "./recent-events.ts";
import { redact } from "./redaction.ts";
import type { TraceSubject } from "./traces.ts";

const InspectRequest = z.object({ question: QUESTION });
/** A node that has fallen silent stays in the list for this long. */
const SHOWN_SILENT_BEATS = 300;
const MAX_SHOWN_EVENTS = 200;
const Machine = z.object({ host: z.string(), pid: z.int() });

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

  /** True while a node counts as dead. Nobody waits for its answers, but it may only be frozen, with all its clients. */
  get lacksNode(): boolean {
    return this.knownNodes.some(({ isAlive, serves }) => !isAlive && serves);
  }

  private get knownNodes(): Peer[] {
    const isShown = ({ hasLeft, isGuest, silentBeats }: Peer): boolean =>
      !hasLeft && !isGuest && silentBeats < SHOWN_SILENT_BEATS;
    return this.cluster?.mesh.peers.where(isShown) ?? [];
  }

  private get hasOlderNode(): boolean {
    return this.cluster?.surveys.hasOlderPeers === true;
  }

  async nodes(): Promise<{ nodes: NodeFigures[]; partial: boolean }> {
    const { answers, partial } = await this.ask({ about: "figures" });
    const silent = this.knownNodes
      .filter(({ id }) => !answers.some((node) => node.id === id))
      .map(({ id, silentBeats, status }) => ({
        id,
        isSilent: true,
        lastHeardMsAgo: 1000 * silentBeats,
        ...Machine.safeParse(status).data,
      }));
    const nodes = [...answers, ...silent].map((node) => ({ ...node, isSelf: node.id === this.ownId }));
    return { nodes: nodes.sort((a, b) => compare(a.id, b.id)), partial: partial || silent.length > 0 };
  }

  async connections(
    listing: Listing,
  ): Promise<{ connections: ConnectionRow[]; total: number; next?: string; partial: boolean }> {
    const { answers, partial } = await this.ask({ about: "connections", listing: withOneMore(listing) });
    const { page, next } = pageOf(
      answers.flatMap(({ rows }) => rows),
      connectionKey,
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
      ({ name }) => groupKey(listing.search, name),
      listing,
    );
    // A node of release 0.2 does not put the exact match first, so its members of that group may be missing.
    return {
      groups: page,
      next,
      partial: partial || (this.hasOlderNode && listing.search !== "" && next !== undefined),
    };
  }

  /** `search` is in lower case. `total` counts all that are found, of which the newest are given. */
  async recent(
    search: string,
    withLeaves: boolean,
  ): Promise<{ events: RecentEvent[]; total: number; partial: boolean }> {
    const { answers, partial } = await this.ask({ about: "recent" });
    const mentions = ({ at: _at, ...fields }: RecentEvent): boolean =>
      Object.values(fields).join(" ").toLowerCase().includes(search);
    const found = answers.flat().filter((event) => (withLeaves || !isOrdinaryLeave(event)) && mentions(event));
    return {
      events: found
        .sort((a, b) => a.at - b.at)
        .slice(-MAX_SHOWN_EVENTS)
        .reverse(),
      total: found.length,
      partial,
    };
  }

  /** The cursor says how far the page has got with each node, so that any node can serve the next poll. */
  async trace(
    subject: TraceSubject,
    cursor: string,
  ): Promise<{ entries: TraceEntry[]; cursor: string; dropped: number; hasHole: boolean; partial: boolean }> {
    const seen = new Map(
      [...cursor.matchAll(/([\w-]{22})\.(\d{1,15})/g)].map(([, node = "", count]) => [node, Number(count)]),
    );
    const { answers, partial } = await this.ask({ about: "trace", subject, seen: [...seen] });
    const entries = answers.flatMap((answer) => answer.entries).sort((a, b) => a.at - b.at);
    const hasJoined = seen.size > 0 && answers.some(({ node }) => !seen.has(node));
    // A node that has gone has taken its last entries with it.
    const hasGone = !partial && [...seen.keys()].some((id) => !answers.some(({ node }) => node === id));
    if (!partial) seen.clear();
    for (const { node, count } of answers) seen.set(node, count);
    return {
      // A node of release 0.2 hides less.
      entries: this.hasOlderNode
        ? entries.map((entry) => ({ ...entry, text: redact(entry.text, undefined) }))
        : entries,
      cursor: [...seen].map(([node, count]) => `${node}.${count}`).join("~"),
      dropped: answers.reduce((sum, { dropped }) => sum + dropped, 0),
      hasHole: hasJoined || hasGone || answers.some(({ wasEnded }) => wasEnded),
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
      partial: (others?.missing ?? "none") !== "none" || this.lacksNode,
    };
  }
}

/** The extra row shows whether there is a next page. */
function withOneMore(listing: Listing): Listing {
  return { ...listing, limit: listing.limit + 1 };
}

function pageOf<Row>(
  rows: Row[],
  keyOf: (row: Row) => string,
  { after, limit }: Listing,
): { page: Row[]; next?: string } {
  const rest = pageAfter(rows, keyOf, after, limit + 1);
  const page = rest.slice(0, limit);
  return { page, next: rest.length > limit ? keyOf(page.at(-1) as Row) : undefined };
}
