import { EventEmitter } from "node:events";
import type { Link } from "../link/link.ts";
import type { Peer, Peers } from "../peers/peers.ts";

/** A silent link is noticed only after some seconds, so a break may have begun this much earlier. */
const DETECTION_MS = 10_000;
/** A loss is told after this many beats even if the repair of the rest goes on. */
const MAX_UNTOLD_BEATS = 2;

/** A break, from its start until the application has been told of it. */
interface Incident {
  /** "untold" is a loss that the application has yet to hear of. */
  loss: "none" | "untold" | "told";
  untoldBeats: number;
  /** For a break of this node's own, when it began at the earliest. */
  ownBreakAt: number | undefined;
}

/** Joins all that goes wrong around one break into one report. */
export class Gaps extends EventEmitter<{ loss: []; report: [gap: { repaired: boolean }] }> {
  /** False while peers that this node has never heard may still speak up. */
  mayReport = false;
  private incident: Incident | undefined;
  private last = { breakAt: 0, settledAt: Number.NEGATIVE_INFINITY };
  private hasToldInThisBeat = false;
  /** For how many more beats a sender counts as known that numbers nothing, and so cannot repair. */
  private unnumberedBeats = 0;

  constructor(
    private readonly link: Link,
    private readonly peers: Peers,
  ) {
    super();
    link.on("loss", () => this.onLoss());
    link.on("beat", (isProven) => {
      this.hasToldInThisBeat = false;
      if (this.incident?.loss === "untold") this.incident.untoldBeats++;
      if (isProven && !this.incident && this.unnumberedBeats > 0) this.unnumberedBeats--;
      this.reportIfSettled();
    });
  }

  get ownBreakAt(): number | undefined {
    return this.incident?.ownBreakAt;
  }

  /** A stranger, such as ASP.NET Core, sends no heartbeats, so one of its messages counts for an hour. */
  onStranger(beats = 3600): void {
    this.unnumberedBeats = Math.max(this.unnumberedBeats, beats);
  }

  /** The same, for some seconds after the report too. A peer that started during the break may speak up that late. */
  get recentBreakAt(): number | undefined {
    return (
      this.ownBreakAt ??
      (this.link.settings.clock.now() < this.last.settledAt + DETECTION_MS ? this.last.breakAt : undefined)
    );
  }

  onOwnBreak(): void {
    this.open().ownBreakAt ??= Math.max(this.peers.horizon, this.link.settings.clock.now() - DETECTION_MS);
  }

  awaitRepairOf({ inflow }: Peer): void {
    this.open();
    inflow.isAwaited = true;
    inflow.isWrittenOff = false;
  }

  onLoss(peer?: Peer): void {
    if (peer) peer.inflow.hasLost = true;
    const incident = this.open();
    if (incident.loss === "untold") return;
    Object.assign(incident, { loss: "untold", untoldBeats: 0 });
    this.emit("loss");
    this.link.settings.clock.soon(() => this.reportIfSettled());
  }

  reportIfSettled(): void {
    const { incident } = this;
    if (!incident || this.link.state !== "up") return;
    const isSettled = this.mayReport && this.peers.where(({ inflow }) => inflow.isAwaited).length === 0;
    if (isSettled && incident.ownBreakAt !== undefined && this.unnumberedBeats > 0) incident.loss = "untold";
    const { loss, untoldBeats } = incident;
    if (!isSettled && (loss !== "untold" || untoldBeats < MAX_UNTOLD_BEATS)) return;
    // A peer whose every other send is refused has as many breaks.
    const isThrottled = loss === "untold" || (loss === "none" && incident.ownBreakAt === undefined);
    if (isThrottled && this.hasToldInThisBeat) return;
    if (isSettled) this.incident = undefined;
    if (isSettled && incident.ownBreakAt !== undefined)
      this.last = { breakAt: incident.ownBreakAt, settledAt: this.link.settings.clock.now() };
    incident.loss = "told";
    this.hasToldInThisBeat ||= isThrottled;
    if (loss !== "told") this.emit("report", { repaired: loss === "none" });
  }

  private open(): Incident {
    this.incident ??= { loss: "none", untoldBeats: 0, ownBreakAt: undefined };
    return this.incident;
  }
}
