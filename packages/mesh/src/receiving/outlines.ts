import type { Link } from "../link/link.ts";
import type { Hearsay, Heartbeat, Messages, Page } from "../link/messages.ts";
import type { Subscriptions } from "../link/subscriptions.ts";
import type { Entry } from "../peers/backlog.ts";
import { DEAD_AFTER_BEATS, type Peer, type Peers } from "../peers/peers.ts";
import { HARMLESS_BYTES, MAX_FAILURES, pageBytes } from "../sending/resender.ts";
import type { Gaps } from "./gaps.ts";

const PAGES_IN_FLIGHT = 8;
const ASK_AGAIN_BEATS = 2;
/** An origin that is alive but sends no page for this long is given up, so that its live messages count again. */
const MAX_STALLED_BEATS = 8;
/** One that falls silent with no break of this node's holds up only its own backlog, so it gets longer. */
const MAX_UNAWAITED_BEATS = 20;
/** How long after its last heartbeat a node of release 0.1 makes this node's break a gap. */
const UNNUMBERED_BEATS = 15;

interface Backlogs {
  fill(peer: Peer, entry: Entry, payload: Uint8Array): void;
  /** True if the entry is to be delivered here, and its payload has yet to come. */
  lacks(peer: Peer, entry: Entry): boolean;
  advance(): void;
}

/**
 * Finds out what this node has missed. At each doubt, the origins concerned fall behind, and are asked for an outline
 * of their logs. Only the payloads that this node wants are fetched.
 */
export class Outlines {
  readonly behind: Set<Peer> = new Set();
  /** The channels that commands in the backlogs will open, with the number of those commands. */
  readonly opening: Map<string, number> = new Map();

  constructor(
    private readonly link: Link,
    private readonly peers: Peers,
    private readonly gaps: Gaps,
    private readonly subscriptions: Subscriptions,
    private readonly backlogs: Backlogs,
  ) {
    if (link.isGuest) return;
    link.onMessage("resent", (page, from) => this.onPage(peers.heard(from, page.breaks), page));
    link.onMessage("fetched", (page, from) => this.onFetched(peers.add(from), page));
    link.onMessage("mark", ({ sent, breaks }, from) => {
      const peer = peers.heard(from, breaks);
      this.meet(peer, sent);
      if (breaks === peer.breaks) peer.inflow.marked = sent;
      if (!this.behind.has(peer)) this.confirm(peer);
      else this.backlogs.advance();
    });
    link.on("down", () => this.onOwnBreak(true));
    link.on("doubt", () => this.onOwnBreak(false));
    link.on("up", () => {
      for (const peer of this.behind) this.list(peer);
    });
    link.on("beat", (isProven) => (isProven || (link.isQuiet && link.state === "up")) && this.onBeat(isProven));
    peers.on("arrived", ({ inflow }) => (inflow.isWrittenOff = false));
    peers.on("break", (peer, isHarmless) => {
      if (!isHarmless && peer.inflow.askedBytes > HARMLESS_BYTES) this.blameLargePages(peer);
      if (peer.inflow.isMet) this.repair(peer);
      else if (peer.status) gaps.onLoss();
    });
    peers.on("heartbeat", (peer, status, earlier) => this.onHeartbeat(peer, status, earlier));
    peers.on("goodbye", (peer, { lost = 0 }) => {
      const { inflow, status } = peer;
      if (lost > (status?.lost ?? 0)) gaps.onLoss();
      if (this.behind.has(peer))
        this.giveUp(peer, this.isMissingSends(peer) && (inflow.isAwaited || inflow.sure !== undefined));
      inflow.onAcked(peer.sent);
    });
  }

  /** A sign that a peer has published `sentBefore` numbers. Only its first one matters, unless it is suspect. */
  meet(peer: Peer, sentBefore: number): void {
    if (peer.inflow.isSuspect && sentBefore > this.hadThrough(peer)) this.repair(peer);
    peer.inflow.isSuspect = false;
    if (peer.inflow.isMet) return;
    peer.inflow.isMet = true;
    if (sentBefore === 0 && !peer.breaks) peer.inflow.listThrough(0);
    // It may be the only one to have heard a sender that came and went during this node's break.
    const mayBeWitness = !peer.isGuest && this.gaps.recentBreakAt !== undefined;
    if (this.gaps.ownBreakAt !== undefined) this.repair(peer);
    else if (mayBeWitness || peer.inflow.sure === undefined || this.link.state !== "up" || this.subscriptions.isOverdue)
      this.list(peer);
  }

  /** Whether other origins' entries must wait for this one's, which may hold a command that was made before them. */
  blocks(peer: Peer): boolean {
    const { inflow } = peer;
    // A guest may be frozen, and a node long dead. If either has made a command meanwhile, other nodes say so.
    if ((peer.isGuest || !peer.isAlive) && !inflow.backlog.at(0) && !this.isMissingSends(peer)) return false;
    const mayHaveCommands = this.link.settings.role === "node" && this.gaps.ownBreakAt !== undefined;
    return mayHaveCommands && inflow.isAwaited && !inflow.isGivenUp;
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
    // An earlier start could meet a hole in the log that has nothing to do with the channel.
    const earlier = Math.min(inflow.reachedBefore(openedAt), inflow.needs ? inflow.scanned : Infinity);
    inflow.scanned = Math.max(inflow.listed, inflow.highest, isOwnCommand ? inflow.scanned : 0, earlier);
    inflow.needs ??= "opened";
    this.askAfter(peer, this.subscriptions.confirmation(channel));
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

  /** Lets the origins go live that have nothing left. Returns true if that was the last of them. */
  release(): boolean {
    for (const peer of this.behind) {
      const { inflow } = peer;
      const isRepaired = inflow.needs !== "all" && (inflow.backlog.at(0)?.number ?? Infinity) > inflow.listed;
      if (isRepaired) inflow.isAwaited = false;
      // Under a steady flow of joins an origin may never go live, and its senders must not wait for that.
      const through = Math.min(inflow.knownThrough, (inflow.backlog.at(0)?.number ?? Infinity) - 1, inflow.marked ?? 0);
      if (!inflow.isAwaited && inflow.needs === "opened" && through > inflow.confirmed) this.confirm(peer, through);
    }
    const wasBehind = this.behind.size > 0;
    const isBlocked = [...this.behind].some((peer) => this.blocks(peer));
    for (const peer of isBlocked ? [] : this.behind) {
      const { inflow } = peer;
      if (inflow.needs || inflow.backlog.at(0)) continue;
      this.behind.delete(peer);
      Object.assign(inflow, { failures: 0, isGivenUp: false, askedAt: undefined });
      this.confirm(peer);
      for (const command of inflow.olderCommands.splice(0)) command();
    }
    this.gaps.reportIfSettled();
    return wasBehind && this.behind.size === 0;
  }

  private repair(peer: Peer): void {
    peer.inflow.isMet = true;
    if (!peer.inflow.isAwaited) peer.inflow.stalledBeats = 0;
    peer.inflow.isOutlined = peer.inflow.isSuspect = false;
    this.gaps.awaitRepairOf(peer);
    this.list(peer);
  }

  private list(peer: Peer): void {
    peer.inflow.needAll();
    peer.inflow.isGivenUp = false;
    this.forgetFetches(peer);
    this.askAfter(peer, this.subscriptions.confirmation());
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

  private ask(peer: Peer): void {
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

  /** Release 0.2 does not date what it sends again, so looking back would give old sends to newcomers. */
  private startOf({ inflow, isOlder }: Peer): number | undefined {
    if (inflow.needs === "opened") return inflow.scanned;
    return isOlder && inflow.sure !== undefined ? inflow.heard : inflow.sure;
  }

  private onPage(peer: Peer, page: Page): void {
    const { inflow } = peer;
    if (inflow.isSuspect) this.meet(peer, page.through);
    const start = this.startOf(peer);
    const isInPlace = page.after === undefined ? start === undefined : page.after <= (start ?? -1);
    if (!inflow.needs || inflow.askedAt === undefined || !isInPlace) return;
    const isCurrent = page.askedIn === inflow.round;
    const askedAt = isCurrent ? inflow.askedAt : (inflow.askedFirstAt ?? inflow.askedAt);
    const now = this.link.settings.clock.now();
    const isFull = inflow.needs === "all";
    const [firstRefused = 0, lastRefused = 0] = page.refused ?? [];
    // After a refusal, a send that has arrived proves nothing about those before it.
    const known = isFull && this.link.isOrdered && lastRefused <= (start ?? 0) ? inflow.heard : (start ?? 0);
    const hasHole =
      page.after === undefined ? now - (page.droppedAgeMs ?? 0) >= peer.horizon : (page.lastMissing ?? 0) > known;
    if (page.outline ? hasHole : page.hasHole) this.gaps.onLoss(peer);

    const pageAt = page.time === undefined ? now : Math.min(now, peer.clock.onMessage(page.time, now));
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
    for (const other of page.others) this.onHearsay(other);
    if (isCurrent) inflow.askedAt = inflow.askedFirstAt = undefined;
    if (isCurrent && page.isLast) inflow.isOutlined = true;
    if (isCurrent && page.isLast && !inflow.isOverrun) inflow.needs = undefined;
    else if (isCurrent) this.ask(peer);
    this.backlogs.advance();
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

  /** An origin that came, or came back, while this node was cut off is known only through the nodes that heard it. */
  private onHearsay({ origin, sent, hasLeft }: Hearsay): void {
    if (origin === this.link.id) return;
    const peer = this.peers.add(origin);
    const isNews = sent > peer.sent;
    peer.sent = Math.max(peer.sent, sent);
    if (isNews && !peer.hasLeft && !peer.inflow.isAwaited && !(peer.isAlive && peer.inflow.isMet)) this.repair(peer);
    if (hasLeft) this.peers.onGoodbye(peer, {});
  }

  private onHeartbeat(peer: Peer, status: Heartbeat, earlier: Heartbeat | undefined): void {
    const { sent, acked = sent, lost = 0, beat, absent } = status;
    if (sent === undefined) return this.gaps.onStranger(UNNUMBERED_BEATS);
    // An unknown peer's losses may predate this node, which its outline will show. One that has published nothing gives none.
    const isOwed = peer.inflow.isMet || (sent === 0 && status.breaks === 0);
    if (isOwed && lost > Math.max(earlier?.lost ?? 0, peer.inflow.listed)) this.gaps.onLoss(peer);
    this.meet(peer, sent);
    peer.inflow.onAcked(acked as number);
    // That peer has stopped waiting for this node, so others may already rely on commands that have yet to run here.
    if (absent?.includes(this.link.id) && !earlier?.absent?.includes(this.link.id)) this.onOwnBreak(false);
    // A broken link may still pass on what it had read.
    if (beat === undefined || this.link.state !== "up") return;
    // A heartbeat that is missing with no break on either side means that the backplane has dropped messages unseen.
    if (beat > (peer.lastBeat ?? beat) + 1) this.gaps.onLoss(peer);
    peer.lastBeat = beat;
  }

  private onOwnBreak(isDown: boolean): void {
    this.gaps.onOwnBreak();
    for (const peer of this.peers.all()) {
      const { inflow } = peer;
      if (isDown) this.blameLargePages(peer);
      if (isDown) inflow.askedAt = peer.lastBeat = undefined;
      if (peer.hasLeft && isDown && this.isMissingSends(peer)) this.giveUp(peer, true);
      if (inflow.isWrittenOff) inflow.isSuspect = true;
      else if (inflow.isMet && !peer.hasLeft) this.repair(peer);
    }
    this.backlogs.advance();
  }

  /** A link has broken, perhaps because Redis does not take a page of this size. In the end its send is given up. */
  private blameLargePages({ inflow }: Peer): void {
    const next = inflow.backlog.at(0);
    if (inflow.askedAt !== undefined || next?.isAsked) inflow.failures++;
    if (next?.isAsked && ++next.failures > MAX_FAILURES && next.size > HARMLESS_BYTES) next.isGone = true;
  }

  private onBeat(isProven: boolean): void {
    for (const peer of this.peers.all()) {
      const { inflow, silentBeats } = peer;
      inflow.onBeat(this.link.settings.clock.now());
      if (!isProven) continue;
      if (this.behind.has(peer) && (inflow.needs || inflow.backlog.at(0)?.isAsked)) this.onStalled(peer);
      else if (inflow.isMet && !peer.hasLeft && !inflow.isWrittenOff && !inflow.isAwaited && !peer.isAlive) {
        // It ended without a goodbye, and may have taken its last sends with it.
        const isOverdue = this.link.settings.role === "node" && silentBeats >= this.peers.windowBeats;
        if (isOverdue && !peer.isGuest) this.gaps.onLoss();
        inflow.isWrittenOff = peer.isGuest || isOverdue;
      }
    }
  }

  private onStalled(peer: Peer): void {
    const { inflow } = peer;
    const stalledBeats = ++inflow.stalledBeats;
    const deadBeats =
      this.gaps.ownBreakAt !== undefined ? DEAD_AFTER_BEATS : Math.min(this.peers.windowBeats, MAX_UNAWAITED_BEATS);
    // Most members of a quiet mesh never send, and clients that resume must not wait for one that has gone.
    if (this.link.isQuiet && peer.sent === 0 && stalledBeats >= ASK_AGAIN_BEATS) this.giveUp(peer, false);
    else if (peer.isAlive ? stalledBeats >= MAX_STALLED_BEATS && peer.silentBeats <= 1 : stalledBeats >= deadBeats) {
      const mayHaveSent = this.link.settings.role === "node" ? !peer.isGuest : peer.sent > 0;
      inflow.isWrittenOff = !peer.isAlive && inflow.isAwaited;
      this.giveUp(peer, peer.isAlive || (inflow.isAwaited && mayHaveSent) || this.isMissingSends(peer));
    } else if (stalledBeats % ASK_AGAIN_BEATS === 0) {
      this.forgetFetches(peer);
      this.ask(peer);
    }
  }

  private isMissingSends(peer: Peer): boolean {
    return peer.sent > (peer.inflow.needs === "opened" ? peer.inflow.scanned : this.hadThrough(peer));
  }

  private hadThrough({ inflow }: Peer): number {
    return this.link.isOrdered || this.link.isQuiet ? inflow.heard : (inflow.sure ?? 0);
  }

  /** Delivers what has come, and does without the rest. An origin that returns is repaired from there. */
  private giveUp(peer: Peer, hasLost: boolean): void {
    const { inflow } = peer;
    if (hasLost && (inflow.needs || (peer.hasLeft && !this.behind.has(peer)))) this.gaps.onLoss(peer);
    // Its sends go on being missed for as long as a subscription is not in force.
    if (peer.isAlive && hasLost) this.subscriptions.confirmation()?.then(() => this.gaps.onLoss(peer));
    const last = peer.isAlive || peer.hasLeft ? peer.sent : inflow.backlog.at(-1)?.number;
    if (last !== undefined && hasLost) inflow.listThrough(last);
    const isSuspect = !peer.hasLeft && !(peer.isAlive && hasLost);
    Object.assign(inflow, { needs: undefined, isGivenUp: this.behind.has(peer), isSuspect });
    this.backlogs.advance();
  }

  private forgetFetches({ inflow }: Peer): void {
    for (let index = 0; inflow.askedBytes > 0 && inflow.backlog.at(index); index++) {
      const entry = inflow.backlog.at(index) as Entry;
      if (entry.isAsked) inflow.askedBytes -= entry.size;
      entry.isAsked = false;
    }
    this.backlogs.advance();
  }

  private confirm({ id, inflow, breaks, isAlive }: Peer, through = Math.max(inflow.marked ?? 0, inflow.listed)): void {
    inflow.confirmed = through;
    if (isAlive && through > 0) this.link.tell(id, "confirm", { through, breaks, hasLost: inflow.hasLost });
  }
}
