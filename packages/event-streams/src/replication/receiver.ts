import type { Control, Sighting } from "./messages.ts";
import { sizeOf } from "./repair-log.ts";
import { ACK_BYTES } from "./send-window.ts";

/** Publishers come and go with each deploy, so only the latest are remembered. */
const MAX_PUBLISHERS = 1000;
/** Waiting is counted in ticks, so that a pause of this process is not blamed on a publisher. */
const TICK_MS = 250;
const ASK_AGAIN_MS = 2 * TICK_MS;

interface Publisher {
  readonly id: string;
  /**
   * - `live`: its events are delivered as they come.
   * - `querying`: this node has asked how far it has got, and ignores its live events.
   * - `fetching`: this node pulls the events that it missed, and ignores its live events.
   * - `absent`: it has left, or this node has given up on it and reported a gap.
   */
  state: "live" | "querying" | "fetching" | "absent";
  /** The number of its last event here. Unknown if it may have published before this node began to listen. */
  cursor: number | undefined;
  /** The highest number that it is known to have used. */
  latest: number;
  /** When this node began to listen, on the publisher's clock. */
  since: number;
  canRepair: boolean;
  /** The gap after this node's last break already covers a hole before this publisher's next event. */
  isHoleReported: boolean;
  deliveredAt: number;
  unansweredMs: number;
  unacknowledgedBytes: number;
}

export interface ReceiverListener {
  /** `isLive` is false for an event that came by repair. */
  onEvent(publisher: string, number: number, text: string, isLive: boolean): void;
  onGap(): void;
  /** Called when `isRepairing` turns false. */
  onRepaired(): void;
  send(node: string, control: Control): void;
  /** Returns a promise while this node's subscribers are behind. */
  room(): Promise<void> | undefined;
}

/** Delivers each other publisher's events once and in order. It fetches those that are missing, or reports a gap. */
export class Receiver {
  /** Ordered by when each was last heard of. */
  private readonly publishers = new Map<string, Publisher>();
  private readonly repairing = new Set<Publisher>();
  private readonly startedAt = performance.now();
  private hasHadBreak = false;
  private hasForgotten = false;
  /** Publishers that this node has never heard get these ticks to answer its query. */
  private graceTicks = 0;
  private ticker: NodeJS.Timeout | undefined;

  constructor(
    private readonly answerTimeoutMs: number,
    private readonly listener: ReceiverListener,
  ) {}

  get isRepairing(): boolean {
    return this.repairing.size > 0 || this.graceTicks > 0;
  }

  /** Tells a node that had a break about publishers that it may never have heard. */
  sightings(): Sighting[] {
    const now = performance.now();
    return [...this.publishers.values()]
      .filter(({ deliveredAt }) => deliveredAt > 0)
      .map(({ id, cursor, deliveredAt }) => [id, cursor ?? 0, now - deliveredAt]);
  }

  /** Stops asking, while the link is down or for good. */
  pause(): void {
    clearInterval(this.ticker);
    this.ticker = undefined;
  }

  /** Starts the repair after this node's own break. The caller sends the query to all nodes. */
  resume(): void {
    this.hasHadBreak = true;
    this.graceTicks = 2;
    this.startTicking();
    let hasGap = false;
    for (const publisher of this.publishers.values()) {
      publisher.isHoleReported = !publisher.canRepair && publisher.state !== "absent";
      hasGap ||= publisher.isHoleReported;
      if (publisher.state !== "absent") this.setState(publisher, publisher.canRepair ? "querying" : "absent");
    }
    if (hasGap) this.listener.onGap();
  }

  /** An event, or with `null` as text an announcement. `clock` is missing if the publisher cannot repair. */
  onLive(id: string, number: number, text: string | null, clock: number | undefined): void {
    const previous = text === null ? number : number - 1;
    // With no break on either side, whatever came before a publisher's first event here predates this node.
    const isStart = previous === 0 || (text !== null && !this.hasHadBreak);
    const publisher = this.find(id, isStart ? previous : undefined);
    this.setClock(publisher, clock);
    publisher.latest = Math.max(publisher.latest, number);
    if (publisher.canRepair && this.repairing.has(publisher)) return;
    this.catchUpTo(publisher, previous);
    if (text !== null && publisher.state === "live") this.deliver(publisher, number, text, true);
  }

  onProgress(id: string, { latest, clock, others }: Extract<Control, { type: "progress" }>): void {
    const listeningMs = performance.now() - this.startedAt;
    for (const [other, number, agoMs] of others) if (agoMs < listeningMs) this.onSighting(other, number);
    if (latest === 0) return;
    const publisher = this.find(id, undefined);
    this.setClock(publisher, clock);
    publisher.latest = Math.max(publisher.latest, latest);
    if (publisher.state !== "fetching") this.catchUpTo(publisher, publisher.latest);
  }

  onPage(id: string, { after, texts, latest }: Extract<Control, { type: "page" }>): void {
    const publisher = this.publishers.get(id);
    // A fetch that was sent twice is answered twice.
    if (publisher?.state !== "fetching" || after !== (publisher.cursor ?? after)) return;
    publisher.latest = Math.max(publisher.latest, latest);
    if (texts) {
      publisher.cursor = after;
      for (const [index, text] of texts.entries()) this.deliver(publisher, after + index + 1, text, false);
    } else this.skipTo(publisher, publisher.latest);
    this.catchUpTo(publisher, publisher.latest);
  }

  onLeave(id: string, latest: number): void {
    const publisher = this.publishers.get(id);
    if (!publisher) return;
    this.skipTo(publisher, latest);
    this.setState(publisher, "absent");
  }

  private onSighting(id: string, number: number): void {
    const publisher = this.find(id, undefined);
    publisher.latest = Math.max(publisher.latest, number);
    if (this.repairing.has(publisher) || !publisher.canRepair || (publisher.cursor ?? 0) >= number) return;
    if (publisher.state === "absent") this.skipTo(publisher, number);
    else this.setState(publisher, "querying");
  }

  private find(id: string, cursorIfNew: number | undefined): Publisher {
    const publisher = this.publishers.get(id) ?? {
      id,
      state: "live",
      cursor: cursorIfNew,
      latest: 0,
      since: 0,
      canRepair: true,
      isHoleReported: false,
      deliveredAt: 0,
      unansweredMs: 0,
      // The first event is acknowledged at once, so that the publisher learns of this node.
      unacknowledgedBytes: ACK_BYTES,
    };
    this.publishers.delete(id);
    this.publishers.set(id, publisher);
    if (this.publishers.size > MAX_PUBLISHERS) {
      const oldest = this.publishers.values().next().value as Publisher;
      if (this.repairing.has(oldest)) this.giveUp(oldest);
      this.publishers.delete(oldest.id);
      this.hasForgotten = true;
    }
    return publisher;
  }

  private setClock(publisher: Publisher, clock: number | undefined): void {
    publisher.canRepair = clock !== undefined;
    // The message's travel time makes this too early rather than too late, so it loses no event.
    if (clock !== undefined) publisher.since = clock - (performance.now() - this.startedAt);
  }

  /** Fetches the events up to `number` if any is missing, or reports a gap if they cannot be fetched. */
  private catchUpTo(publisher: Publisher, number: number): void {
    const { cursor, canRepair, state } = publisher;
    // A publisher without a cursor may be a forgotten one, whose events a repair would repeat.
    const canFetch = canRepair && state !== "absent" && (cursor !== undefined || !this.hasForgotten);
    if (canFetch && (cursor ?? 0) < number) {
      this.setState(publisher, "fetching");
      return this.ask(publisher);
    }
    this.skipTo(publisher, number);
    publisher.isHoleReported = false;
    this.setState(publisher, "live");
  }

  private skipTo(publisher: Publisher, number: number): void {
    if ((publisher.cursor ?? 0) >= number) return;
    publisher.cursor = number;
    if (!publisher.isHoleReported) this.listener.onGap();
  }

  private giveUp(publisher: Publisher): void {
    publisher.cursor = publisher.latest;
    this.listener.onGap();
    this.setState(publisher, "absent");
  }

  private deliver(publisher: Publisher, number: number, text: string, isLive: boolean): void {
    if (number <= (publisher.cursor ?? 0)) return;
    publisher.cursor = number;
    publisher.deliveredAt = performance.now();
    this.listener.onEvent(publisher.id, number, text, isLive);
    publisher.unacknowledgedBytes += sizeOf(text);
    if (!publisher.canRepair || publisher.unacknowledgedBytes < ACK_BYTES) return;
    publisher.unacknowledgedBytes = 0;
    const acknowledge = (): void => this.listener.send(publisher.id, { type: "ack", number });
    const room = this.listener.room();
    if (room) room.then(acknowledge);
    else acknowledge();
  }

  private setState(publisher: Publisher, state: Publisher["state"]): void {
    publisher.state = state;
    publisher.unansweredMs = 0;
    if (state === "querying" || state === "fetching") {
      this.repairing.add(publisher);
      this.startTicking();
    } else if (this.repairing.delete(publisher) && !this.isRepairing) this.listener.onRepaired();
  }

  private ask({ id, state, cursor, since }: Publisher): void {
    this.listener.send(id, state === "querying" ? { type: "query" } : { type: "fetch", after: cursor, since });
  }

  private startTicking(): void {
    this.ticker ??= setInterval(() => this.tick(), TICK_MS).unref();
  }

  private tick(): void {
    for (const publisher of this.repairing) {
      publisher.unansweredMs += TICK_MS;
      if (publisher.unansweredMs > this.answerTimeoutMs + TICK_MS) this.giveUp(publisher);
      else if (publisher.unansweredMs % ASK_AGAIN_MS === 0) this.ask(publisher);
    }
    if (this.graceTicks > 0 && --this.graceTicks === 0 && !this.isRepairing) this.listener.onRepaired();
    if (!this.isRepairing) this.pause();
  }
}
