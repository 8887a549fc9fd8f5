import { type Deferred, DONE, deferred } from "@hubwire/support";
import { BEAT_MS, type Link, PATIENCE_MS, type Published } from "./link/link.ts";
import type { Heartbeat } from "./link/messages.ts";
import { DEAD_AFTER_BEATS, type Peer, type Peers } from "./peers/peers.ts";
import { ANSWER_MS } from "./questions.ts";
import type { Gaps } from "./receiving/gaps.ts";
import type { Outbox } from "./sending/outbox.ts";

/** Where the backplane does not say how many have heard a new node, it listens this long for them. */
const INTRODUCTION_MS = 250;

/** What this node tells the others of itself: its heartbeats, and its greeting at the start and after each break. */
export class Pulse {
  /** What the mesh's user adds to each heartbeat. */
  readonly about: Record<string, unknown> = {};
  serves: boolean;
  /** Whether a guest with this heartbeat should be told of the peer, and so wait for it. */
  isRecipient: (peer: Peer, guest: Heartbeat) => boolean = () => true;
  /** Pending from the start, and from the end of a break, until the peers have had their chance to be heard. */
  private greeting: Deferred<void> | undefined = deferred();
  isIntroduced = false;
  private greetings = 0;
  private beats = 0;
  private isProven = false;
  private wasBusy = false;
  private toldLost = 0;
  readonly stop: () => void;

  constructor(
    private readonly link: Link,
    private readonly peers: Peers,
    private readonly outbox: Outbox,
    private readonly gaps: Gaps,
    private readonly isRepairing: () => boolean,
  ) {
    this.serves = link.isQuiet;
    this.stop = link.settings.clock.every(BEAT_MS, () => this.beat());
    link.on("up", () => this.greet(true));
    link.on("refused", () => this.greet(false));
    link.on("down", () => this.endGreeting()).on("closed", () => this.endGreeting());
    link.on("heard", (from, kind) => (this.isProven ||= from === link.id && kind === "heartbeat"));
    peers.on("arrived", (peer) => {
      if (peer.isGuest || link.isGuest) return;
      const others = link.isQuiet ? [] : peers.where((other) => other !== peer && other.serves && other.isAlive);
      link.tell(peer.id, "heartbeat", {
        ...this.status,
        knows: others.map(({ id, silentBeats }) => [id, silentBeats]),
      });
    });
    // A guest does not listen where the nodes talk.
    peers.on(
      "heartbeat",
      ({ id, isGuest }, status) =>
        isGuest && link.tell(id, "heartbeat", { ...this.status, knows: this.recipientsOf(status) }),
    );
  }

  /** Resolves when this node knows its peers, or its link is down. */
  get ready(): Promise<void> {
    return this.greeting ? this.link.settings.clock.within(2 * PATIENCE_MS, this.greeting.promise) : DONE;
  }

  announce(beat?: number): Promise<Published> {
    const published = this.link.tellAll("heartbeat", { ...this.status, beat });
    return this.link.isGuest ? published.then((first) => (first === "failed" ? first : this.link.passBy())) : published;
  }

  private endGreeting(): void {
    this.greetings++;
    this.greeting?.resolve();
    this.greeting = undefined;
  }

  private get isBusy(): boolean {
    return !this.link.isQuiet || this.outbox.lost > this.toldLost || this.isRepairing();
  }

  private get status(): Heartbeat {
    const { about, serves, isBusy, peers } = this;
    const { breaks, refusals, settings } = this.link;
    const { sent, acked, lost } = this.outbox;
    const absent = this.link.isQuiet ? [] : peers.absent.map(({ id }) => id);
    return { ...about, time: settings.clock.timestamp(), breaks, refusals, sent, acked, lost, serves, isBusy, absent };
  }

  private recipientsOf(guest: Heartbeat): Heartbeat["knows"] {
    const { peers } = this;
    const known = peers.where(
      (peer) => peer.serves && peer.silentBeats <= peers.windowBeats && this.isRecipient(peer, guest),
    );
    return known.map(({ id, hasLeft, silentBeats }) => [id, hasLeft ? -1 : silentBeats]);
  }

  private beat(): void {
    const { link, isProven, isBusy, wasBusy } = this;
    this.isProven = false;
    link.emit("beat", isProven && link.state === "up");
    link.recheck();
    const isNeeded = isBusy || wasBusy || this.peers.where((peer) => peer.status?.isBusy && peer.isAlive).length > 0;
    if (link.state !== "up" || !isNeeded) return;
    this.wasBusy = isBusy;
    this.toldLost = this.outbox.lost;
    this.announce(++this.beats);
    // A guest does not listen where its heartbeats go.
    if (link.isGuest) this.echo();
  }

  /** A heartbeat to this member alone. Any further receiver that the backplane counts is an onlooker. */
  private echo(): Promise<Published> {
    const { link } = this;
    return link.publish(link.channelOf(link.id), link.envelope("heartbeat", this.status));
  }

  private async greet(isNewLink: boolean): Promise<void> {
    const { link, peers, outbox, gaps } = this;
    const { clock } = link.settings;
    const greeting = ++this.greetings;
    const isCurrent = (): boolean => greeting === this.greetings;
    this.greeting ??= deferred();
    gaps.mayReport = false;
    const since = clock.now();
    const known = isNewLink ? peers.where((peer) => peer.isAlive && !peer.isGuest) : [];
    // This goes first, so that the others know of this node, and of its break, before its next send.
    const announced = this.announce();
    const echoed = this.isIntroduced ? undefined : this.echo();
    if (link.breaks === 0) outbox.open();
    const receivers = await announced;
    // That is another break, with a greeting of its own.
    if (receivers === "failed") return;
    // The others may have lost Redis too. Sends wait only for earlier releases, which cannot fetch all that they miss.
    await link.until(PATIENCE_MS, () => {
      const unheard = known.filter((peer) => peer.heardAt < since && !peer.hasLeft);
      if (isCurrent() && !outbox.isOpen && !unheard.some(({ isOlder }) => isOlder)) outbox.open();
      return !isCurrent() || unheard.length === 0;
    });
    if (!isCurrent()) return;
    outbox.open();
    if (!this.isIntroduced) await this.awaitAnswers(receivers, await echoed, clock.now() - since);
    if (!isCurrent()) return;
    this.isIntroduced = gaps.mayReport = true;
    this.endGreeting();
    gaps.reportIfSettled();
    link.emit("ready");
    link.recheck();
  }

  /** A new member waits for those who have had its first heartbeat. */
  private async awaitAnswers(receivers: number | undefined, echoes: Published, roundTripMs: number): Promise<void> {
    const { link, peers } = this;
    const onlookers = typeof echoes === "number" ? Math.max(0, echoes - 1) : 0;
    const others = (receivers ?? Number.POSITIVE_INFINITY) - onlookers - (link.isGuest ? 0 : 1);
    const heard = (): number => peers.where((peer) => peer.status && !peer.isGuest).length;
    const waitMs = receivers === undefined ? INTRODUCTION_MS + 2 * roundTripMs : ANSWER_MS;
    await link.until(Math.min(waitMs, ANSWER_MS), () => heard() >= others);
    // One answer is enough, since it names the nodes that are too busy to give theirs.
    if (receivers !== undefined && others > 0 && heard() === 0) peers.unheardBeats = DEAD_AFTER_BEATS;
  }
}
