import type { BackplaneGap } from "@hubwire/hub-runtime";
import { type ClusterNode, HEARTBEAT_MS, type Heartbeat } from "../nodes/node.ts";
import { DEAD_AFTER_BEATS, FORGET_AFTER_BEATS } from "../nodes/peers.ts";
import type { ClusterSettings } from "../nodes/settings.ts";
import { type Hearsay, MARK, PAGE, type Page, type Position, type ResendRequest } from "./messages.ts";
import { Origin } from "./origin.ts";

/** A silent link is noticed only after some seconds, so a break may have begun this much earlier. */
const DETECTION_MS = 10_000;

/** A break, from its start until the application has been told of it. */
interface Incident {
  isRepaired: boolean;
  /** For a break of this node's own link, when it began at the earliest. */
  ownBreakAt: number | undefined;
}

/**
 * The receiving half of repair. One origin's messages arrive in order across all channels. So while neither side has
 * had a break, any message or heartbeat with a number proves that all before it have arrived. After a break this node
 * asks the origin for the rest, page by page.
 */
export class IncomingSends {
  private readonly origins = new Map<string, Origin>();
  private readonly startedAt = performance.now();
  private readonly windowBeats: number;
  private incident: Incident | undefined;
  /** For how many more beats a sender counts as known that numbers nothing, and so cannot repair. */
  private unnumberedBeats = 0;

  constructor(
    private readonly node: ClusterNode,
    { backplaneRepairMs }: ClusterSettings,
    private readonly report: (gap: BackplaneGap) => void,
  ) {
    this.windowBeats = Math.max(DEAD_AFTER_BEATS, Math.ceil(backplaneRepairMs / HEARTBEAT_MS));
    node.handle("resent", (body, from) => this.onPage(PAGE.parse(body), from));
    node.handle("mark", (body, from) => {
      const { sent, breaks } = MARK.parse(body);
      if (this.onProgress(from, breaks, sent)) node.tell(from, "confirm", { through: sent });
    });
    node.on("heartbeat", (from, heartbeat, hadBreak) => this.onHeartbeat(from, heartbeat, hadBreak));
    node.on("goodbye", (from, sent) => this.onGoodbye(this.origins.get(from), sent));
    node.on("down", () => this.onDown());
    node.on("up", () => this.onUp());
    node.on("recovered", () => this.reportIfSettled());
    node.on("beat", () => node.bus.isUp && this.onBeat());
  }

  /** Whether to deliver a message that has just arrived live. One without a position is always delivered. */
  admits(position: Position | undefined, channel: string): boolean {
    if (!position) return true;
    const { number, breaks } = position;
    const origin = this.heard(position.origin, breaks, number - 1);
    return origin.state === "live" && breaks === origin.breaks && origin.isNew(number, position.hasCopies, channel);
  }

  /** ASP.NET Core sends no heartbeats, so one of its messages is all that shows it to be there. */
  onForeignSender(): void {
    this.unnumberedBeats = FORGET_AFTER_BEATS;
  }

  /** Keeps a command, such as `disconnect`, from overtaking the sends that its node made before it. */
  afterSendsOf(nodeId: string, command: () => void): void {
    const origin = this.origins.get(nodeId);
    if (origin) origin.afterEarlierSends(command);
    else command();
  }

  /** What this node knows of the origins that it has heard lately. */
  hearsay(sinceMs: number): Hearsay[] {
    const since = performance.now() - sinceMs;
    const heard = [...this.origins.values()].filter(({ heardAt, sure }) => heardAt >= since && sure);
    return heard.map(({ id, sure = 0, state }) => ({ origin: id, sent: sure, hasLeft: state === "left" }));
  }

  /** Any sign of an origin. `sentBefore` is how many sends it had published before this sign. */
  private heard(id: string, breaks: number, sentBefore: number): Origin {
    const origin = this.origins.get(id);
    if (!origin) return this.meet(id, breaks, sentBefore);
    const hadBreak = breaks > origin.breaks || origin.silentBeats >= DEAD_AFTER_BEATS;
    origin.silentBeats = 0;
    if (!hadBreak || origin.state === "left") return origin;
    origin.breaks = Math.max(breaks, origin.breaks);
    this.expectRepair(origin);
    this.request(origin);
    return origin;
  }

  private meet(id: string, breaks: number, sentBefore: number): Origin {
    const origin = new Origin(id, breaks, performance.now());
    this.origins.set(id, origin);
    if (breaks === 0 && sentBefore === 0) origin.advanceTo(0);
    if (origin.sure === 0 && this.node.bus.isUp) origin.endRepair("live");
    else {
      origin.isAwaited = this.incident !== undefined;
      this.request(origin);
    }
    return origin;
  }

  /** A heartbeat or mark. Returns true if it proves that all sends up to `sent` have arrived. */
  private onProgress(id: string, breaks: number, sent: number): boolean {
    const origin = this.heard(id, breaks, sent);
    origin.heardAt = performance.now();
    if (origin.state !== "live" || breaks !== origin.breaks) return false;
    origin.advanceTo(sent);
    return true;
  }

  private onHeartbeat(from: string, { breaks, sent, beat }: Heartbeat, hadBreak: boolean): void {
    if (sent !== undefined) {
      if (this.onProgress(from, breaks, sent) && beat !== undefined) this.checkBeat(from, beat);
      return;
    }
    this.unnumberedBeats = Math.max(this.unnumberedBeats, DEAD_AFTER_BEATS + DETECTION_MS / HEARTBEAT_MS);
    if (hadBreak) this.onLoss();
  }

  /** A heartbeat that is missing with no break on either side means that the backplane has dropped messages unseen. */
  private checkBeat(from: string, beat: number): void {
    const origin = this.origins.get(from) as Origin;
    const hasSkipped = beat > (origin.lastBeat ?? beat) + 1;
    origin.lastBeat = beat;
    if (hasSkipped) this.onLoss();
  }

  private onGoodbye(origin: Origin | undefined, sent = 0): void {
    if (!origin || origin.state === "left") return;
    const isMissing =
      origin.state === "behind" && sent > (origin.sure ?? 0) && (origin.isAwaited || origin.sure !== undefined);
    origin.advanceTo(sent);
    origin.heardAt = performance.now();
    origin.endRepair("left");
    if (isMissing) this.onLoss();
    else this.reportIfSettled();
  }

  private onDown(): void {
    const incident = this.openIncident();
    incident.ownBreakAt ??= Math.max(this.startedAt, performance.now() - DETECTION_MS);
    for (const origin of this.origins.values()) {
      if (origin.beatsSinceRequest !== undefined) origin.failures++;
      if (origin.state !== "left" && !origin.isWrittenOff) this.expectRepair(origin);
    }
  }

  private onUp(): void {
    for (const origin of this.origins.values()) {
      if (origin.state !== "behind" || origin.isWrittenOff) continue;
      // The silence before the break was this node's own.
      origin.silentBeats = 0;
      this.request(origin);
    }
  }

  private onBeat(): void {
    if (!this.incident) this.unnumberedBeats = Math.max(0, this.unnumberedBeats - 1);
    for (const origin of this.origins.values()) {
      const silentBeats = ++origin.silentBeats;
      const keptBeats =
        origin.state === "left"
          ? this.windowBeats + DETECTION_MS / HEARTBEAT_MS
          : FORGET_AFTER_BEATS + this.windowBeats;
      if (silentBeats > keptBeats) this.origins.delete(origin.id);
      if (origin.state === "left" || origin.isWrittenOff) continue;
      if (silentBeats >= DEAD_AFTER_BEATS) origin.state = "behind";
      else if (origin.beatsSinceRequest !== undefined && ++origin.beatsSinceRequest > 1) this.request(origin);
      // It ended without a goodbye, and may have taken its last sends with it.
      if (silentBeats >= this.windowBeats) this.expectRepair(origin);
    }
    this.reportIfSettled();
  }

  private expectRepair(origin: Origin): void {
    this.openIncident();
    origin.state = "behind";
    origin.isAwaited = true;
    origin.isWrittenOff = false;
  }

  private request(origin: Origin): void {
    const { node } = this;
    if (!node.bus.isUp || origin.state !== "behind") return;
    const now = performance.now();
    const ownBreakAt = this.incident?.ownBreakAt;
    const request: ResendRequest = {
      after: origin.sure,
      // An origin that was forgotten has been silent for this long, and nothing older may be delivered twice.
      sinceMs: Math.min(now - this.startedAt, FORGET_AFTER_BEATS * HEARTBEAT_MS),
      askedIn: node.breaks,
      failures: origin.failures,
      othersSinceMs: ownBreakAt === undefined ? undefined : now - ownBreakAt,
    };
    origin.beatsSinceRequest = 0;
    node.tell(origin.id, "resend", request);
  }

  private onPage(page: Page, from: string): void {
    const origin = this.origins.get(from);
    if (!origin) return;
    this.heard(from, page.breaks, page.through);
    const isCurrent = page.askedIn === this.node.breaks && page.breaks === origin.breaks && page.after === origin.sure;
    if (origin.state !== "behind" || !isCurrent) return;
    origin.beatsSinceRequest = undefined;
    origin.failures = 0;
    if (page.hasHole) this.openIncident().isRepaired = false;
    const pauses: unknown[] = [];
    for (const [number, channels, payload] of page.sends) {
      for (const channel of channels) {
        if (origin.isNew(number, channels.length > 1, channel))
          pauses.push(this.node.bus.deliverResent(channel, payload));
      }
    }
    origin.advanceTo(page.through);
    if (!page.isLast) return void Promise.all(pauses).then(() => origin.beatsSinceRequest ?? this.request(origin));
    this.node.tell(from, "confirm", { through: page.through });
    for (const other of page.others) this.onHearsay(other);
    origin.endRepair("live");
    this.reportIfSettled();
  }

  /** An origin that came and went while this node was cut off is known only through the nodes that heard it. */
  private onHearsay({ origin: id, sent, hasLeft }: Hearsay): void {
    if (id === this.node.id) return;
    const origin = this.origins.get(id) ?? new Origin(id, 0, performance.now());
    if (!this.origins.has(id)) {
      this.origins.set(id, origin);
      this.expectRepair(origin);
      if (!hasLeft) this.request(origin);
    }
    if (hasLeft && origin.state === "behind") this.onGoodbye(origin, sent);
  }

  private openIncident(): Incident {
    this.incident ??= { isRepaired: true, ownBreakAt: undefined };
    return this.incident;
  }

  private onLoss(): void {
    this.openIncident().isRepaired = false;
    this.reportIfSettled();
  }

  /** Tells the application once each awaited origin has been repaired, or has stayed silent. */
  private reportIfSettled(): void {
    const { incident, node } = this;
    if (!incident || !node.bus.isUp || node.isRecovering) return;
    const awaited = [...this.origins.values()].filter((origin) => origin.isAwaited);
    if (awaited.some(({ silentBeats }) => silentBeats < DEAD_AFTER_BEATS)) return;
    for (const origin of awaited) Object.assign(origin, { isAwaited: false, isWrittenOff: true });
    const missedUnnumbered = incident.ownBreakAt !== undefined && this.unnumberedBeats > 0;
    this.incident = undefined;
    this.report({ repaired: incident.isRepaired && awaited.length === 0 && !missedUnnumbered });
  }
}
