import type { Parcel, Position, Reader } from "../contracts/parcel.ts";
import { LATE_COMMAND_MS, type Link } from "../link/link.ts";
import { Subscriptions } from "../link/subscriptions.ts";
import type { Entry } from "../peers/backlog.ts";
import type { Peer, Peers } from "../peers/peers.ts";
import type { Holds } from "../sending/holds.ts";
import { type Backlogs, Fetches } from "./fetches.ts";
import type { Gaps } from "./gaps.ts";
import { Outlines } from "./outlines.ts";
import { Repairs } from "./repairs.ts";

/** How long one turn of the event loop delivers from the backlogs. */
const SLICE_MS = 5;
/** A message that is younger than this counts as made when it comes. */
const FRESH_MS = 100;

/**
 * Delivers each origin's sends and commands once and in order. A message is delivered as it comes unless its origin is
 * behind. Then it joins a backlog, and the backlogs of all such origins are delivered in the order in which their
 * entries were made.
 */
export class Inbox {
  readonly subscriptions: Subscriptions;
  readonly outlines: Outlines;
  /** Finds the reader of a channel that this node does not listen to now, but did or will. */
  recall: (channel: string) => Reader | undefined = () => undefined;
  /** Whether a send that cannot be had would have reached anybody here. */
  hadRecipients: (channel: string, madeAt: number) => boolean = () => true;
  /** Called when no origin is behind any more. */
  onCaughtUp: () => void = () => {};
  private readonly fetches: Fetches;
  private readonly repairs: Repairs;
  private isScheduled = false;

  constructor(
    private readonly link: Link,
    private readonly peers: Peers,
    private readonly gaps: Gaps,
    private readonly holds: Holds,
  ) {
    this.subscriptions = new Subscriptions(link, (channel, payload, read) => {
      try {
        this.receive(channel, payload, read);
      } catch (error) {
        this.warn(channel, error);
      }
    });
    const backlogs: Backlogs = {
      fill: (peer, entry, payload) => this.fill(peer, entry, payload),
      lacks: (peer, entry) => this.lacks(peer, entry),
      advance: () => this.advanceSoon(),
    };
    this.fetches = new Fetches(link, peers, backlogs);
    this.outlines = new Outlines(link, gaps, this.subscriptions, this.fetches, backlogs);
    this.repairs = new Repairs(link, peers, gaps, this.subscriptions, this.outlines, this.fetches, backlogs.advance);
  }

  private receive(channel: string, payload: Uint8Array, read: Reader): void {
    const parcel = read(payload, channel);
    const position = parcel?.position;
    // A guest repairs nothing: all that it gets are answers, which it waits for with a timeout.
    if (!position || this.link.isGuest) return void parcel?.deliver();
    const { number, time } = position;
    const peer = this.peers.heard(position.origin, position.breaks);
    const { inflow } = peer;
    if (number > peer.sent) peer.sent = number;
    this.repairs.meet(peer, number - 1);
    const now = this.link.settings.clock.now();
    const madeAt = time === undefined ? now : Math.min(now, peer.clock.onMessage(time, now));
    if (number <= inflow.listed && !inflow.backlog.get(number)) return;
    if (this.outlines.behind.size > 0 && this.outlines.behind.has(peer))
      return this.hold(peer, channel, payload, position, madeAt);
    if (number <= inflow.forgotten) return this.gaps.onLoss(peer);
    if (number <= inflow.highest) {
      if (number <= inflow.lastOn(channel)) {
        // A later one has overtaken it. If it is older than the subscription, it was never owed.
        if (!inflow.wasDelivered(channel, number) && madeAt >= this.subscriptions.since(channel))
          this.gaps.onLoss(peer);
        return;
      }
      if (number < inflow.highest) this.link.keepsOrder = false;
    }
    this.deliver(peer, channel, parcel, madeAt < now - FRESH_MS ? madeAt : undefined);
  }

  private hold(peer: Peer, channel: string, payload: Uint8Array, { number, time }: Position, madeAt: number): void {
    const { backlog } = peer.inflow;
    const { maxBackplaneQueueBytes } = this.link.settings;
    // What does not fit is still in its origin's log, and another outline will name it.
    if (backlog.bytes > maxBackplaneQueueBytes && number > (peer.inflow.sure ?? 0) && !backlog.get(number))
      return this.outlines.listAgain(peer);
    const entry = backlog.note(number, [channel], madeAt);
    entry.time = time;
    this.fill(peer, entry, payload);
    this.advanceSoon();
  }

  private fill({ inflow }: Peer, entry: Entry, payload: Uint8Array): void {
    if (entry.payload) return;
    inflow.backlog.fill(entry, payload);
    const channel = entry.channels[0] as string;
    entry.opens = entry.isCommand === false ? undefined : this.read(channel, payload)?.opens;
    if (entry.opens !== undefined)
      this.outlines.opening.set(entry.opens, (this.outlines.opening.get(entry.opens) ?? 0) + 1);
  }

  private deliver(peer: Peer, channel: string, parcel: Parcel, madeAt: number | undefined, isRepaired = false): void {
    const { inflow } = peer;
    const { number, hasCopies } = parcel.position as Position;
    inflow.onDelivered(channel, number);
    if (!inflow.needs) inflow.heard = Math.max(inflow.heard, hasCopies ? number - 1 : number);
    if (this.link.isQuiet) inflow.onAcked(number);
    const date = madeAt === undefined ? undefined : inflow.dateInOrder(number, madeAt);
    const room = parcel.deliver(date, isRepaired);
    if (room) this.holds.hold(peer.id, channel, room);
    if (parcel.isCommand) this.afterCommand(peer, parcel, date);
  }

  /** What was sent to a channel between the command that opened it and the subscription has not come live. */
  private afterCommand(peer: Peer, { opens, heralds }: Parcel, madeAt: number | undefined): void {
    const now = this.link.settings.clock.now();
    peer.inflow.commandAt = madeAt ?? now;
    const channel = opens ?? heralds;
    if (channel === undefined || !this.subscriptions.readerOf(channel)) return;
    if (this.subscriptions.since(channel) < peer.inflow.commandAt - FRESH_MS) return;
    const isLate = this.gaps.ownBreakAt !== undefined || now - peer.inflow.commandAt > LATE_COMMAND_MS;
    const origins = opens !== undefined && isLate ? this.peers.all() : heralds !== undefined ? [peer] : [];
    for (const origin of origins)
      this.outlines.scan(origin, channel, peer.inflow.commandAt - FRESH_MS, origin === peer);
  }

  private advanceSoon(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    this.link.settings.clock.soon(() => {
      this.isScheduled = false;
      if (this.link.state !== "closed") this.advance();
    });
  }

  private advance(): void {
    const { clock } = this.link.settings;
    const deadline = clock.now() + SLICE_MS;
    for (let peer = this.nextInTurn(); peer; peer = this.nextInTurn()) {
      this.deliverNext(peer);
      if (clock.now() > deadline) return this.advanceSoon();
    }
    if (this.repairs.release()) this.onCaughtUp();
  }

  /** The origin whose next entry is the oldest, unless an older one may still come. */
  private nextInTurn(): Peer | undefined {
    let first: { peer: Peer; madeAt: number; isReady: boolean } | undefined;
    let isBlocked = false;
    for (const peer of this.outlines.behind) {
      const blocks = this.repairs.blocks(peer);
      isBlocked ||= blocks && !peer.inflow.isOutlined;
      const entry = peer.inflow.next;
      if (!entry) continue;
      const isReady = peer.inflow.isGivenUp || !this.lacks(peer, entry);
      if (!isReady) this.fetches.fetch(peer);
      if ((isReady || blocks) && !(first && first.madeAt <= entry.madeAt))
        first = { peer, madeAt: entry.madeAt, isReady };
    }
    return first?.isReady && !isBlocked ? first.peer : undefined;
  }

  private deliverNext(peer: Peer): void {
    const entry = peer.inflow.backlog.shift() as Entry;
    const { opening } = this.outlines;
    if (entry.isAsked) peer.inflow.askedBytes -= entry.size;
    for (const channel of entry.channels) {
      const verdict = this.judge(peer, entry, channel);
      if (verdict === "skip") continue;
      if (verdict === "lost" || !entry.payload) {
        // A date may be a little late, and so fall after a removal that has overtaken the send.
        const dates = [peer.inflow.dateInOrder(entry.number, entry.madeAt), entry.madeAt - FRESH_MS];
        if (dates.some((date) => this.hadRecipients(channel, date))) this.gaps.onLoss(peer);
        continue;
      }
      try {
        const parcel = this.read(channel, entry.payload);
        if (parcel?.position?.number === entry.number) this.deliver(peer, channel, parcel, entry.madeAt, true);
      } catch (error) {
        this.warn(channel, error);
      }
    }
    if (entry.opens === undefined) return;
    const commands = (opening.get(entry.opens) as number) - 1;
    if (commands > 0) opening.set(entry.opens, commands);
    else opening.delete(entry.opens);
  }

  private lacks(peer: Peer, entry: Entry): boolean {
    if (entry.payload || entry.isGone) return false;
    return entry.channels.some((channel) => this.judge(peer, entry, channel) === "deliver");
  }

  private judge(
    { inflow }: Peer,
    { number, madeAt, mayBeRefused }: Entry,
    channel: string,
  ): "deliver" | "skip" | "lost" {
    const isWanted = this.subscriptions.readerOf(channel) ?? this.recall(channel) ?? this.outlines.opening.has(channel);
    if (!isWanted || inflow.wasDelivered(channel, number)) return "skip";
    if (number >= inflow.highest) return "deliver";
    // A later one has overtaken it, which on a host that shards its channels matters only within a channel.
    if (!this.link.isOrdered && inflow.lastOn(channel) < number) return "deliver";
    if (mayBeRefused && !this.subscriptions.readerOf(channel)) return "lost";
    // If it is older than the subscription, it was never owed.
    return madeAt - (mayBeRefused ? 0 : FRESH_MS) < this.subscriptions.since(channel) ? "skip" : "lost";
  }

  private read(channel: string, payload: Uint8Array): Parcel | undefined {
    return (this.subscriptions.readerOf(channel) ?? this.recall(channel))?.(payload, channel);
  }

  private warn(channel: string, error: unknown): void {
    const reason = String(error).slice(0, 200);
    this.link.settings.logger.warn({ channel, reason }, "Skipped an unreadable backplane message.");
  }
}
