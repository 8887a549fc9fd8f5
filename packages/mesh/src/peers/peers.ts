import { EventEmitter } from "node:events";
import { BEAT_MS, isGuestId, type Link } from "../link/link.ts";
import type { Heartbeat, Messages } from "../link/messages.ts";
import { Inflow } from "./inflow.ts";
import { PeerClock } from "./peer-clock.ts";

/** Five missed heartbeats: long enough for a pause of the collector, short enough for callers who wait. */
export const DEAD_AFTER_BEATS = 5;
/** A peer that comes back within an hour is known to have been away. */
const FORGET_AFTER_BEATS = 3600;
/** One that has left is remembered for a repair's window and this much more, so that nobody asks for it again. */
const MOURNING_BEATS = 15;
/** Beyond this, the peers that have not been heard lately are forgotten early. */
const MAX_PEERS = 10_000;

/** All that this node knows of another. */
export class Peer {
  readonly isGuest: boolean;
  readonly inflow: Inflow = new Inflow();
  readonly clock: PeerClock = new PeerClock();
  /** Its latest heartbeat. A peer that is known only by hearsay or by a send has none. */
  status: Heartbeat | undefined;
  breaks: number | undefined;
  /** The highest number that it is known to have published. */
  sent = 0;
  serves = false;
  hasLeft = false;
  silentBeats = 0;
  /** When it was last heard, to the nearest heartbeat. */
  heardAt: number = Number.NEGATIVE_INFINITY;
  /** The last regular heartbeat, while there has been no break since. */
  lastBeat: number | undefined;
  /** True from a mark until it is next heard. */
  isAsked = false;
  /** How far it has confirmed this node's sends. */
  confirmed = 0;
  /** How long senders have waited for it since it last confirmed anything, and within this minute. */
  stalledMs = 0;
  heldMs = 0;
  /** Sends from before this node knew the peer hold up no sender. */
  knownFrom: number | undefined;

  /** What it sent before `horizon` is not this node's to deliver. */
  constructor(
    readonly id: string,
    readonly horizon: number,
  ) {
    this.isGuest = isGuestId(id);
  }

  get isAlive(): boolean {
    return !this.hasLeft && this.silentBeats < DEAD_AFTER_BEATS;
  }

  /** True for release 0.1 or 0.2, which keep no commands and give no outlines. */
  get isOlder(): boolean {
    return this.status !== undefined && this.status.acked === undefined;
  }
}

interface PeerEvents {
  /** It is new, or back after it counted as dead, or has had a break. It wants to hear this node. */
  arrived: [peer: Peer];
  /** What it published may not all have arrived. `isHarmless` says that its link stayed up. */
  break: [peer: Peer, isHarmless: boolean];
  /** Its messages that are not sends can no longer be counted on: it died, left, or its link broke. */
  lost: [peer: Peer];
  heartbeat: [peer: Peer, status: Heartbeat, earlier: Heartbeat | undefined];
  goodbye: [peer: Peer, goodbye: Messages["goodbye"]];
}

/** The other members of the mesh, known by what they say. */
export class Peers extends EventEmitter<PeerEvents> {
  /** For how many beats a silent peer may still come back for a repair. */
  readonly windowBeats: number;
  /** What an unknown origin sent before this time may have been delivered already, or predates this node. */
  horizon: number;
  /** For how many more beats a listener that has never spoken may be a busy node. Any node's heartbeat ends that. */
  unheardBeats = 0;
  private readonly byId = new Map<string, Peer>();

  constructor(private readonly link: Link) {
    super();
    this.setMaxListeners(0);
    this.horizon = link.settings.clock.now();
    this.windowBeats = Math.max(DEAD_AFTER_BEATS, Math.ceil(link.settings.backplaneRepairMs / BEAT_MS));
    link.on(
      "heard",
      (from, kind) => from === link.id || kind === "heartbeat" || kind === "goodbye" || this.heard(from),
    );
    link.on("beat", (isProven) => this.onBeat(isProven));
    link.onMessage("heartbeat", (status, from) => this.onHeartbeat(status, from));
    link.onMessage("goodbye", (goodbye, from) => {
      if (!isGuestId(from) || goodbye.sent !== undefined) this.onGoodbye(this.heard(from, goodbye.breaks), goodbye);
    });
  }

  /** The nodes with clients that count as dead, but may only be cut off. */
  get absent(): Peer[] {
    return this.where((peer) => peer.serves && !peer.isAlive && this.mayReturn(peer));
  }

  get(id: string): Peer | undefined {
    return this.byId.get(id);
  }

  where(isWanted: (peer: Peer) => unknown): Peer[] {
    return [...this.byId.values()].filter(isWanted);
  }

  /** False once it has left, or has been silent for too long to be repaired. */
  mayReturn({ hasLeft, silentBeats }: Peer): boolean {
    return !hasLeft && silentBeats <= this.windowBeats;
  }

  all(): Iterable<Peer> {
    return this.byId.values();
  }

  add(id: string): Peer {
    const known = this.byId.get(id);
    if (known) return known;
    const peer = new Peer(id, this.horizon);
    this.byId.set(id, peer);
    return peer;
  }

  /** Any message is a sign of life. A send or heartbeat also says how many breaks its origin has had. */
  heard(id: string, breaks?: number, isHarmless = false): Peer {
    const peer = this.add(id);
    const wasDead = peer.silentBeats >= DEAD_AFTER_BEATS;
    const hadBreak = breaks !== undefined && breaks > (peer.breaks ?? breaks);
    if (hadBreak || peer.breaks === undefined) peer.breaks = breaks;
    if (peer.hasLeft) return peer;
    peer.silentBeats = 0;
    peer.isAsked = false;
    if (!wasDead && !hadBreak && peer.heardAt > Number.NEGATIVE_INFINITY) return peer;
    peer.heardAt = this.link.settings.clock.now();
    if (wasDead || hadBreak) peer.lastBeat = undefined;
    // Only a node is always heard. Others may be frozen between requests, and then cannot answer for a repair.
    if (hadBreak || (wasDead && this.link.settings.role === "node" && !peer.isGuest)) {
      this.emit("break", peer, isHarmless);
      if (!isHarmless) this.emit("lost", peer);
    }
    this.emit("arrived", peer);
    return peer;
  }

  onGoodbye(peer: Peer, goodbye: Messages["goodbye"]): void {
    if (peer.hasLeft) return;
    Object.assign(peer, { hasLeft: true, silentBeats: 0, heardAt: this.link.settings.clock.now() });
    peer.sent = Math.max(peer.sent, goodbye.sent ?? 0);
    this.emit("goodbye", peer, goodbye);
    this.emit("lost", peer);
  }

  private onHeartbeat(status: Heartbeat, from: string): void {
    const known = this.byId.get(from);
    const earlier = known?.status;
    // A frozen Redis passes on an old link's heartbeats when it thaws.
    if (known?.hasLeft || status.breaks < (known?.breaks ?? 0)) return;
    const refusals = (status.refusals ?? 0) - (earlier?.refusals ?? 0);
    const peer = this.add(from);
    peer.status = status;
    if (!peer.isGuest) this.unheardBeats = 0;
    peer.serves ||= !peer.isGuest && status.serves !== false;
    peer.sent = Math.max(peer.sent, status.sent ?? 0);
    this.heard(from, status.breaks, refusals > 0 && refusals === status.breaks - (earlier?.breaks ?? 0));
    peer.heardAt = this.link.settings.clock.now();
    if (status.time !== undefined) peer.clock.onMessage(status.time, peer.heardAt);
    for (const [id, silentBeats] of status.knows ?? []) {
      if (silentBeats < 0) this.onGoodbye(this.add(id), {});
      else if (!this.byId.has(id)) Object.assign(this.add(id), { silentBeats, serves: true });
    }
    this.emit("heartbeat", peer, status, earlier);
  }

  private onBeat(isProven: boolean): void {
    const now = this.link.settings.clock.now();
    if (isProven && this.unheardBeats > 0) this.unheardBeats--;
    for (const peer of this.byId.values()) {
      peer.clock.onBeat();
      // Where there are no heartbeats, only an unanswered mark shows silence.
      const isSilent = isProven || (this.link.isQuiet && this.link.state === "up" && (peer.isAsked || peer.hasLeft));
      if (isSilent && ++peer.silentBeats === DEAD_AFTER_BEATS && !peer.hasLeft) this.emit("lost", peer);
      const keptBeats = this.windowBeats + (peer.hasLeft ? MOURNING_BEATS : FORGET_AFTER_BEATS);
      const isSurplus = this.byId.size > MAX_PEERS && now - peer.heardAt > MOURNING_BEATS * BEAT_MS;
      if (peer.silentBeats <= keptBeats && !isSurplus) continue;
      this.byId.delete(peer.id);
      if (!peer.hasLeft) this.horizon = Math.max(this.horizon, peer.heardAt + BEAT_MS);
    }
  }
}
