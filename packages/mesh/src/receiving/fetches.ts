import type { Link } from "../link/link.ts";
import type { Messages } from "../link/messages.ts";
import type { Entry } from "../peers/backlog.ts";
import type { Peer, Peers } from "../peers/peers.ts";
import { HARMLESS_BYTES, MAX_FAILURES, pageBytes } from "../sending/resender.ts";

const PAGES_IN_FLIGHT = 8;

/** What a repair asks of the inbox, which owns the backlogs. */
export interface Backlogs {
  fill(peer: Peer, entry: Entry, payload: Uint8Array): void;
  /** True if the entry is to be delivered here, and its payload has yet to come. */
  lacks(peer: Peer, entry: Entry): boolean;
  /** Delivers what has become ready, in a later turn. */
  advance(): void;
}

/** Gets the payloads of the outlined sends that this node wants. */
export class Fetches {
  constructor(
    private readonly link: Link,
    peers: Peers,
    private readonly backlogs: Backlogs,
  ) {
    link.onMessage("fetched", (page, from) => this.onFetched(peers.add(from), page));
  }

  /** Asks for the next payloads that the backlog lacks, in several pages at once. */
  fetch(peer: Peer): void {
    const { inflow } = peer;
    const { backlog, failures } = inflow;
    const next = backlog.at(0) as Entry;
    if (this.link.state !== "up" || (next.isAsked && !inflow.mayFetchMore)) return;
    inflow.mayFetchMore = false;
    const pages: { numbers: number[]; bytes: number }[] = [];
    for (let index = 0, entry = backlog.at(0); entry; entry = backlog.at(++index)) {
      if (entry.isAsked || !this.backlogs.lacks(peer, entry)) continue;
      if (entry !== next && inflow.askedBytes + entry.size > PAGES_IN_FLIGHT * pageBytes(failures)) break;
      if ((pages.at(-1)?.bytes ?? Number.POSITIVE_INFINITY) >= pageBytes(failures))
        pages.push({ numbers: [], bytes: 0 });
      const page = pages.at(-1) as (typeof pages)[number];
      page.numbers.push(entry.number);
      page.bytes += entry.size;
      inflow.askedBytes += entry.size;
      entry.isAsked = true;
    }
    for (const { numbers } of pages) this.link.tell(peer.id, "fetch", { numbers });
  }

  /** The requests under way may never be answered, so they are made again. */
  forget({ inflow }: Peer): void {
    for (let index = 0; inflow.askedBytes > 0 && inflow.backlog.at(index); index++) {
      const entry = inflow.backlog.at(index) as Entry;
      if (entry.isAsked) inflow.askedBytes -= entry.size;
      entry.isAsked = false;
    }
    this.backlogs.advance();
  }

  /** A link has broken, perhaps because Redis does not take a page of this size. In the end its send is given up. */
  onBreak({ inflow }: Peer): void {
    const next = inflow.backlog.at(0);
    if (inflow.askedAt !== undefined || next?.isAsked) inflow.failures++;
    if (next?.isAsked && ++next.failures > MAX_FAILURES && next.size > HARMLESS_BYTES) next.isGone = true;
  }

  private onFetched(peer: Peer, { sends }: Messages["fetched"]): void {
    const { inflow } = peer;
    for (const [number, payload] of sends) {
      const entry = inflow.backlog.get(number);
      if (entry && payload) this.backlogs.fill(peer, entry, payload);
      else if (entry) entry.isGone = true;
    }
    Object.assign(inflow, { stalledBeats: 0, mayFetchMore: true });
    this.backlogs.advance();
  }
}
