import { type Deferred, deferred } from "@hubwire/support";
import { type Link, PATIENCE_MS } from "../link/link.ts";
import type { Messages } from "../link/messages.ts";
import type { Peer, Peers } from "../peers/peers.ts";
import type { Outbox } from "./outbox.ts";

/** An origin asks for confirmation each time that it has sent this much. */
const BYTES_PER_MARK = 256 * 1024;
/** Senders wait while a peer has left more marks than this unconfirmed. */
const MAX_OPEN_MARKS = 4;
/** While it sends, a quiet member also asks this often, to find out who is still there. */
const QUIET_BEATS_PER_MARK = 10;
const TICK_MS = 250;
const BUDGET_WINDOW_BEATS = 60;

/**
 * How far the peers have got with this node's sends. Senders wait for one that falls behind, with the same patience as
 * for a slow local client, so that neither Redis's buffers nor the log overflow.
 */
export class Confirmations {
  /** True once a peer may have lost one of this node's sends. */
  mayHaveLost = false;
  /** Which peers a guest's sends are meant for. */
  isRecipient: (peer: Peer) => boolean = () => true;
  /** The numbers of the latest marks, oldest first. */
  private readonly marks: number[] = [];
  private readonly waits = new Map<"direct" | "shared", Deferred<void>>();
  /** The peers with too many open marks, kept here because every send asks. */
  private behind: Peer[] = [];
  private unmarkedBytes = 0;
  private beats = 0;
  private asked = { through: 0, beat: Number.NEGATIVE_INFINITY };
  private stopTicking: (() => void) | undefined;

  constructor(
    private readonly link: Link,
    private readonly peers: Peers,
    private readonly outbox: Outbox,
    private readonly isListening: (channel: string) => boolean,
    isIntroduced: () => boolean,
  ) {
    link.onMessage("confirm", (confirmation, from) => this.onConfirmed(peers.add(from), confirmation));
    peers.on("heartbeat", (peer, status, earlier) => {
      peer.knownFrom ??= outbox.latest;
      if (!link.isGuest || !peer.isOlder) return;
      // An earlier release confirms nothing to a guest. It has had all, unless either side has had a break.
      const breaksBefore = earlier?.breaks ?? (isIntroduced() ? 0 : status.breaks);
      const hasLost = outbox.failures > 0 || (status.breaks > breaksBefore && outbox.sent > peer.confirmed);
      this.onConfirmed(peer, { through: outbox.acked, hasLost });
    });
    peers.on("lost", () => this.review());
    link.on("break", () => this.review()).on("closed", () => this.tick());
    link.on("beat", () => {
      if (++this.beats % BUDGET_WINDOW_BEATS === 0) for (const peer of peers.all()) peer.heldMs = 0;
      const isDue = link.isGuest || (link.isQuiet && this.beats - this.asked.beat >= QUIET_BEATS_PER_MARK);
      if (isDue && outbox.sent > this.asked.through) this.ask();
    });
  }

  /** The peers that serve clients and could still ask for a repair. Release 0.1 never does. */
  get receivers(): Peer[] {
    const { peers, link } = this;
    const canConfirm = ({ status }: Peer): boolean => link.isGuest || status?.sent !== undefined;
    return peers.where((peer) => peer.serves && this.isRecipient(peer) && peers.mayReturn(peer) && canConfirm(peer));
  }

  /** Counts a send, and returns a promise if its sender should wait. */
  afterSend(bytes: number, channel: string): Promise<void> | undefined {
    this.unmarkedBytes += bytes;
    if (this.unmarkedBytes >= BYTES_PER_MARK) this.mark();
    if (this.behind.length === 0) return undefined;
    const kind = this.isListening(channel) || this.behind.length < this.receivers.length ? "shared" : "direct";
    if (!this.mustWait(kind)) return undefined;
    const wait = this.waits.get(kind) ?? deferred();
    this.waits.set(kind, wait);
    this.stopTicking ??= this.link.settings.clock.every(TICK_MS, () => this.tick());
    return wait.promise;
  }

  /** Asks the peers to confirm all that has been published. Returns false if there is nobody to ask. */
  ask(): boolean {
    const { link, outbox, receivers } = this;
    if (!outbox.isOpen || receivers.length === 0) return false;
    this.asked = { through: outbox.sent, beat: this.beats };
    for (const peer of receivers) peer.isAsked = true;
    link.tellAll("mark", { sent: outbox.sent, breaks: link.breaks });
    if (link.isGuest) link.passBy();
    return true;
  }

  private mark(): void {
    this.unmarkedBytes = 0;
    if (this.ask() && this.marks.push(this.outbox.sent) > MAX_OPEN_MARKS + 1) this.marks.shift();
    this.review();
  }

  private onConfirmed(peer: Peer, { through, breaks = this.link.breaks, hasLost = false }: Messages["confirm"]): void {
    // Before it has heard of this node's break, a peer may confirm a send that was refused.
    if (breaks !== this.link.breaks) return;
    this.mayHaveLost ||= hasLost;
    if (through > peer.confirmed) peer.stalledMs = 0;
    peer.confirmed = Math.max(peer.confirmed, through);
    this.review();
  }

  private mustWait(kind: "direct" | "shared"): boolean {
    const { sendTimeoutMs = 10_000 } = this.link.settings;
    return this.behind.some(
      ({ stalledMs, heldMs }) => stalledMs < PATIENCE_MS && (kind === "direct" || heldMs < sendTimeoutMs),
    );
  }

  private review(): void {
    const oldestMark = this.marks.length > MAX_OPEN_MARKS && this.outbox.isOpen ? (this.marks[0] as number) : 0;
    const isBehind = (peer: Peer): boolean => Math.max(peer.confirmed, peer.knownFrom ?? oldestMark) < oldestMark;
    // A node of an earlier release cannot hear a guest's marks.
    this.behind = this.receivers.filter(
      (peer) => peer.isAlive && isBehind(peer) && !(this.link.isGuest && peer.isOlder),
    );
    for (const [kind, wait] of this.waits) {
      if (this.mustWait(kind)) continue;
      wait.resolve();
      this.waits.delete(kind);
    }
  }

  /** The timer outlives a short wait, so that many short waits add up. */
  private tick(): void {
    this.review();
    if (this.waits.size === 0) {
      this.stopTicking?.();
      this.stopTicking = undefined;
      return;
    }
    for (const peer of this.behind) {
      peer.stalledMs += TICK_MS;
      if (this.waits.has("shared")) peer.heldMs += TICK_MS;
    }
    this.review();
  }
}
