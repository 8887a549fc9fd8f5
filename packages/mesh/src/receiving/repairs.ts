import type { Link } from "../link/link.ts";
import type { Hearsay, Heartbeat, Page } from "../link/messages.ts";
import type { Subscriptions } from "../link/subscriptions.ts";
import { DEAD_AFTER_BEATS, type Peer, type Peers } from "../peers/peers.ts";
import { HARMLESS_BYTES } from "../sending/resender.ts";
import type { Fetches } from "./fetches.ts";
import type { Gaps } from "./gaps.ts";
import type { Outlines } from "./outlines.ts";

const ASK_AGAIN_BEATS = 2;
/** An origin that is alive but sends no page for this long is given up, so that its live messages count again. */
const MAX_STALLED_BEATS = 8;
/** One that falls silent with no break of this node's holds up only its own backlog, so it gets longer. */
const MAX_UNAWAITED_BEATS = 20;
/** How long after its last heartbeat a node of release 0.1 makes this node's break a gap. */
const UNNUMBERED_BEATS = 15;

/** Decides when an origin needs a repair, when that is over, and when to give it up. */
export class Repairs {
  constructor(
    private readonly link: Link,
    private readonly peers: Peers,
    private readonly gaps: Gaps,
    private readonly subscriptions: Subscriptions,
    private readonly outlines: Outlines,
    private readonly fetches: Fetches,
    private readonly advance: () => void,
  ) {
    if (link.isGuest) return;
    link.onMessage("resent", (page, from) => this.onPage(peers.heard(from, page.breaks), page));
    link.onMessage("mark", ({ sent, breaks }, from) => {
      const peer = peers.heard(from, breaks);
      this.meet(peer, sent);
      if (breaks === peer.breaks) peer.inflow.marked = sent;
      if (!this.outlines.behind.has(peer)) this.confirm(peer);
      else this.advance();
    });
    link.on("down", () => this.onOwnBreak(true));
    link.on("doubt", () => this.onOwnBreak(false));
    link.on("up", () => {
      for (const peer of this.outlines.behind) this.outlines.list(peer);
    });
    link.on("beat", (isProven) => (isProven || (link.isQuiet && link.state === "up")) && this.onBeat(isProven));
    peers.on("arrived", ({ inflow }) => (inflow.isWrittenOff = false));
    peers.on("break", (peer, isHarmless) => {
      if (!isHarmless && peer.inflow.askedBytes > HARMLESS_BYTES) this.fetches.onBreak(peer);
      if (peer.inflow.isMet) this.repair(peer);
      else if (peer.status) gaps.onLoss();
    });
    peers.on("heartbeat", (peer, status, earlier) => this.onHeartbeat(peer, status, earlier));
    peers.on("goodbye", (peer, { lost = 0 }) => {
      const { inflow, status } = peer;
      if (lost > (status?.lost ?? 0)) gaps.onLoss();
      if (this.outlines.behind.has(peer))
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
    const mayHaveMissed = peer.inflow.sure === undefined || this.link.state !== "up" || this.subscriptions.isOverdue;
    if (this.gaps.ownBreakAt !== undefined) this.repair(peer);
    // After a stall, its first messages may be of any age, and an outline dates them.
    else if (mayBeWitness || mayHaveMissed || this.link.hasStalled) this.outlines.list(peer);
  }

  /** Whether other origins' entries must wait for this one's, which may hold a command that was made before them. */
  blocks(peer: Peer): boolean {
    const { inflow } = peer;
    // A guest may be frozen, and a node long dead. If either has made a command meanwhile, other nodes say so.
    if ((peer.isGuest || !peer.isAlive) && !inflow.backlog.at(0) && !this.isMissingSends(peer)) return false;
    const mayHaveCommands = this.link.settings.role === "node" && this.gaps.ownBreakAt !== undefined;
    return mayHaveCommands && inflow.isAwaited && !inflow.isGivenUp;
  }

  /** Lets the origins go live that have nothing left. Returns true if that was the last of them. */
  release(): boolean {
    for (const peer of this.outlines.behind) {
      const { inflow } = peer;
      const isRepaired = inflow.needs !== "all" && (inflow.backlog.at(0)?.number ?? Infinity) > inflow.listed;
      if (isRepaired) inflow.isAwaited = false;
      // Under a steady flow of joins an origin may never go live, and its senders must not wait for that.
      const through = Math.min(inflow.doneThrough, inflow.marked ?? 0);
      if (!inflow.isAwaited && inflow.needs === "opened" && through > inflow.confirmed) this.confirm(peer, through);
    }
    const wasBehind = this.outlines.behind.size > 0;
    const isBlocked = [...this.outlines.behind].some((peer) => this.blocks(peer));
    for (const peer of isBlocked ? [] : this.outlines.behind) {
      const { inflow } = peer;
      if (inflow.needs || inflow.backlog.at(0)) continue;
      this.outlines.behind.delete(peer);
      Object.assign(inflow, { failures: 0, isGivenUp: false, askedAt: undefined });
      this.confirm(peer);
      for (const command of inflow.olderCommands.splice(0)) command();
    }
    this.gaps.reportIfSettled();
    return wasBehind && this.outlines.behind.size === 0;
  }

  private repair(peer: Peer): void {
    peer.inflow.isMet = true;
    if (!peer.inflow.isAwaited) peer.inflow.stalledBeats = 0;
    peer.inflow.isOutlined = peer.inflow.isSuspect = false;
    this.gaps.awaitRepairOf(peer);
    this.outlines.list(peer);
  }

  private onPage(peer: Peer, page: Page): void {
    if (peer.inflow.isSuspect) this.meet(peer, page.through);
    if (this.outlines.take(peer, page)) for (const other of page.others) this.onHearsay(other);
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
    // An unknown peer's losses may predate this node. Its outline shows that, unless it has published nothing yet.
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
      if (isDown) this.fetches.onBreak(peer);
      if (isDown) inflow.askedAt = peer.lastBeat = undefined;
      if (peer.hasLeft && isDown && this.isMissingSends(peer)) this.giveUp(peer, true);
      if (inflow.isWrittenOff) inflow.isSuspect = true;
      else if (inflow.isMet && !peer.hasLeft) this.repair(peer);
    }
    this.advance();
  }

  private onBeat(isProven: boolean): void {
    for (const peer of this.peers.all()) {
      const { inflow, silentBeats } = peer;
      inflow.onBeat(this.link.settings.clock.now());
      if (!isProven) continue;
      if (this.outlines.behind.has(peer) && (inflow.needs || inflow.backlog.at(0)?.isAsked)) this.onStalled(peer);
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
    // Pages have come in this beat, so earlier breaks may have had nothing to do with their size.
    if (inflow.stalledBeats === 0 && inflow.failures > 0) inflow.failures--;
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
      this.fetches.forget(peer);
      this.outlines.ask(peer);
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
    if (hasLost && (inflow.needs || (peer.hasLeft && !this.outlines.behind.has(peer)))) this.gaps.onLoss(peer);
    // Its sends go on being missed for as long as a subscription is not in force.
    if (peer.isAlive && hasLost) this.subscriptions.confirmation()?.then(() => this.gaps.onLoss(peer));
    const last = peer.isAlive || peer.hasLeft ? peer.sent : inflow.backlog.at(-1)?.number;
    if (last !== undefined && hasLost) inflow.listThrough(last);
    const isSuspect = !peer.hasLeft && !(peer.isAlive && hasLost);
    Object.assign(inflow, { needs: undefined, isGivenUp: this.outlines.behind.has(peer), isSuspect });
    this.advance();
  }

  private confirm({ id, inflow, breaks, isAlive }: Peer, through = Math.max(inflow.marked ?? 0, inflow.listed)): void {
    inflow.confirmed = through;
    if (isAlive && through > 0) this.link.tell(id, "confirm", { through, breaks, hasLost: inflow.hasLost });
  }
}
