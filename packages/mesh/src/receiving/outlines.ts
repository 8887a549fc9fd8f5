import type { Link } from "../link/link.ts";
import type { Page } from "../link/messages.ts";
import type { Subscriptions } from "../link/subscriptions.ts";
import type { Peer } from "../peers/peers.ts";
import type { Backlogs, Fetches } from "./fetches.ts";
import type { Gaps } from "./gaps.ts";

/** Finds out what this node has missed. An origin falls behind, and is asked for an outline of its log. */
export class Outlines {
  readonly behind: Set<Peer> = new Set();
  /** The channels that commands in the backlogs will open, with the number of those commands. */
  readonly opening: Map<string, number> = new Map();

  constructor(
    private readonly link: Link,
    private readonly gaps: Gaps,
    private readonly subscriptions: Subscriptions,
    private readonly fetches: Fetches,
    private readonly backlogs: Backlogs,
  ) {}

  /** Asks for what an origin has sent to any channel, from the last number that this node is sure of. */
  list(peer: Peer): void {
    peer.inflow.needAll();
    peer.inflow.isGivenUp = false;
    this.fetches.forget(peer);
    this.askAfter(peer, this.subscriptions.confirmation());
  }

  /** A live message did not fit into the backlog. A request that is under way was answered too early to name it. */
  listAgain(peer: Peer): void {
    if (peer.inflow.needs === "all") peer.inflow.isOverrun = true;
    else this.list(peer);
  }

  /** Asks for what an origin has sent to a channel that this node has only just subscribed to. */
  scan(peer: Peer, channel: string, openedAt: number, isOwnCommand: boolean): void {
    const { inflow } = peer;
    if (!inflow.isMet || !peer.isAlive || peer.isOlder || inflow.isGivenUp) return;
    // A hole among the sends that came live was no loss, but this channel's did not come.
    if (inflow.droppedAt >= openedAt) this.gaps.onLoss(peer);
    // An earlier start could meet a hole in the log that has nothing to do with the channel.
    const earlier = Math.min(inflow.reachedBefore(openedAt), inflow.needs ? inflow.scanned : Infinity);
    // On a host that shards its channels, a send from before the command may still be on its way.
    const passed = this.link.isOrdered ? inflow.highest : inflow.forgotten;
    inflow.scanned = Math.max(inflow.listed, passed, isOwnCommand ? inflow.scanned : 0, earlier);
    inflow.needs ??= "opened";
    this.askAfter(peer, this.subscriptions.confirmation(channel));
  }

  ask(peer: Peer): void {
    const { inflow } = peer;
    if (this.link.state !== "up" || !inflow.needs || inflow.gates > 0) return;
    const now = this.link.settings.clock.now();
    const breakAt = inflow.needs === "all" ? this.gaps.recentBreakAt : undefined;
    Object.assign(inflow, { askedAt: now, round: inflow.round + 1, isOverrun: false });
    inflow.askedFirstAt ??= now;
    this.link.tell(peer.id, "resend", {
      after: this.startOf(peer),
      sinceMs: now - peer.horizon,
      askedIn: inflow.round,
      failures: inflow.failures,
      othersSinceMs: breakAt === undefined ? undefined : now - breakAt,
      wantsOutline: true,
      isScan: inflow.needs === "opened",
    });
  }

  /** Adds a page to its origin's backlog. Returns false if it is not one that is awaited. */
  take(peer: Peer, page: Page): boolean {
    const { inflow } = peer;
    const start = this.startOf(peer);
    const isInPlace = page.after === undefined ? start === undefined : page.after <= (start ?? -1);
    if (!inflow.needs || inflow.askedAt === undefined || !isInPlace) return false;
    const isCurrent = page.askedIn === inflow.round;
    const askedAt = isCurrent ? inflow.askedAt : (inflow.askedFirstAt ?? inflow.askedAt);
    const now = this.link.settings.clock.now();
    const isFull = inflow.needs === "all";
    const [firstRefused = 0, lastRefused = 0] = page.refused ?? [];
    // After a refusal, a send that has arrived proves nothing about those before it.
    const known = isFull && this.link.isOrdered && lastRefused <= (start ?? 0) ? inflow.heard : (start ?? 0);
    const droppedAt = now - (page.droppedAgeMs ?? 0);
    const hasHole = page.after === undefined ? droppedAt >= peer.horizon : (page.lastMissing ?? 0) > known;
    if (isFull && page.lastMissing) inflow.droppedAt = droppedAt;
    if (page.outline ? hasHole : page.hasHole) this.gaps.onLoss(peer);

    const pageAt = page.time === undefined ? now : Math.min(now, peer.clock.onMessage(page.time, now));
    if (isFull) inflow.backlog.redate((time) => peer.clock.dateOf(time));
    for (const [number, channels, ageMs, content] of page.outline ?? []) {
      const isNew = (channel: string): boolean =>
        this.subscriptions.readerOf(channel)
          ? this.subscriptions.since(channel) >= askedAt - ageMs
          : this.opening.has(channel);
      const wanted = isFull ? channels : channels.filter(isNew);
      if (number <= (start ?? 0) || wanted.length === 0 || pageAt - ageMs < peer.horizon) continue;
      const entry = inflow.backlog.note(number, wanted, pageAt - ageMs);
      entry.mayBeRefused = number >= firstRefused && number <= lastRefused;
      entry.isCommand = typeof content !== "number";
      if (typeof content === "number") entry.size = content;
      else this.backlogs.fill(peer, entry, content);
    }
    for (const [number, channels, payload] of page.sends) {
      if (number > (start ?? 0)) this.backlogs.fill(peer, inflow.backlog.note(number, channels, now), payload);
    }
    if (isFull) inflow.listThrough(page.through);
    else inflow.scanned = Math.max(inflow.scanned, page.through);
    if (!page.outline) inflow.failures = 0;
    inflow.stalledBeats = 0;
    if (isCurrent) inflow.askedAt = inflow.askedFirstAt = undefined;
    if (isCurrent && page.isLast) inflow.isOutlined = true;
    if (isCurrent && page.isLast && !inflow.isOverrun) inflow.needs = undefined;
    else if (isCurrent) this.ask(peer);
    this.backlogs.advance();
    return true;
  }

  private askAfter(peer: Peer, subscribed: Promise<unknown> | undefined): void {
    const { inflow } = peer;
    if (!this.behind.has(peer) || this.link.state !== "up") inflow.stalledBeats = 0;
    this.behind.add(peer);
    inflow.round++;
    inflow.gates++;
    const pass = (): unknown => --inflow.gates === 0 && this.ask(peer);
    if (subscribed) subscribed.then(pass);
    // Several doubts in one turn share a request.
    else this.link.settings.clock.soon(pass);
  }

  /** Release 0.2 does not date what it sends again, so looking back would give old sends to newcomers. */
  private startOf({ inflow, isOlder }: Peer): number | undefined {
    if (inflow.needs === "opened") return inflow.scanned;
    return isOlder && inflow.sure !== undefined ? inflow.heard : inflow.sure;
  }
}
