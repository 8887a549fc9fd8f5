import { type Backplane, Mesh, type MeshSettings, type Parcel, systemClock } from "@hubwire/mesh";
import { asBuffer } from "@hubwire/support";
import * as z from "zod";

const FORMAT_VERSION = 1;
const CLOSE_MS = 5000;
/** Publishers come and go with each deploy, so only the latest are remembered. */
const MAX_PUBLISHERS = 1000;
/** The ACLs that fit 0.2 allow any channel that begins like this. */
const NODE_PREFIX = "hubwire:event-node:";
/** Ends the name under which this node talks to 0.2, whose answers the mesh could not read. */
const ALIAS = ":0.2";

/**
 * `[1, publisher, number, text, clock, breaks]`. With `null` as text, it announces the publisher's latest number.
 * Only 0.2 has a clock, by which it offers a repair of its own. Only later releases have breaks.
 */
const EventMessage = z.tuple([z.literal(FORMAT_VERSION), z.string(), z.int(), z.string().nullable()], z.unknown());
/** After a break, 0.2 sends a "query". It answers one with its `latest` number, which it also gives when it leaves. */
const Control = z.object({ type: z.string(), latest: z.int().optional() });
const ControlMessage = z.tuple([z.unknown(), z.string(), Control], z.unknown());

interface ReplicatorListener {
  /** `isInSharedOrder` says that this node has delivered exactly the events that the backplane carried before it. */
  onEvent(publisher: string, number: number, text: string, isInSharedOrder: boolean): void;
  onGap(): void;
  /** Called when `isInSync` turns true. */
  onInSync(): void;
  /** Returns a promise while this node's subscribers are behind. */
  room(): Promise<void> | undefined;
}

const encode = (...fields: unknown[]): Uint8Array => Buffer.from(JSON.stringify([FORMAT_VERSION, ...fields]));
const decode = (payload: Uint8Array): unknown => JSON.parse(asBuffer(payload).toString());

/**
 * Carries a channel's events on a mesh of its own. A node takes even its own events from the backplane, so that all
 * nodes hold one order and a client can resume on any of them.
 */
export class Replicator {
  private readonly mesh: Mesh;
  private readonly channel: string;
  private readonly olderChannel: string;
  /** This node's events that its own subscribers have not had yet. */
  private readonly undelivered = new Map<number, string>();
  /** The latest of this node's numbers that the backplane has brought back, and that its subscribers have had. */
  private echoed = 0;
  private delivered = 0;
  /** Each other publisher's last number here. `isTold` says that a gap already covers a hole before its next event. */
  private readonly publishers = new Map<string, { number: number; isTold: boolean }>();
  /** Those of earlier releases that have published since this node's last break. */
  private readonly olderPublishers = new Set<string>();
  /** The last event that could not be sent. Only the first of a run is logged. */
  private failed = -1;
  private gapAt = Number.NEGATIVE_INFINITY;
  private closing: Promise<void> | undefined;

  constructor(
    name: string,
    backplane: Backplane,
    settings: Pick<MeshSettings, "id" | "logger" | "maxBackplaneQueueBytes" | "backplaneRepairMs">,
    private readonly listener: ReplicatorListener,
  ) {
    const channels = { all: `${NODE_PREFIX}all:${name}`, prefix: NODE_PREFIX };
    const mesh = new Mesh(backplane, { ...settings, role: "quiet", channels, clock: systemClock });
    const { link } = mesh;
    this.mesh = mesh;
    this.channel = `hubwire:events:${name}`;
    this.olderChannel = `hubwire:event-control:${name}`;
    mesh.listen(this.channel, (payload) => this.read(payload));
    for (const channel of [this.olderChannel, NODE_PREFIX + mesh.id + ALIAS])
      mesh.listen(channel, (payload) => this.onControl(payload));
    link.on("break", () => this.deliverLocally()).on("closed", () => this.deliverLocally());
    link.on("up", () => link.breaks > 0 && this.askOlderPublishers());
    link.on("ready", () => link.breaks > 0 && this.announce());
    link.on("beat", () => this.delivered > this.echoed && this.announce());
    mesh.gaps.on("loss", () => this.onGap()).on("report", () => this.reportIfInSync());
    mesh.inbox.onCaughtUp = () => this.reportIfInSync();
    mesh.start();
  }

  /** False from a break until its repair ends: this node may lack events that others have, or be ahead of them. */
  get isInSync(): boolean {
    return this.delivered <= this.echoed && !this.mesh.isRepairing;
  }

  /** Returns a promise while the publisher should wait. It never rejects. */
  publish(number: number, text: string): Promise<unknown> | undefined {
    const { id, link, outbox } = this.mesh;
    const sent = this.mesh.send([this.channel], encode(id, number, text, null, link.breaks));
    this.undelivered.set(number, text);
    if (outbox.lost === number || this.mesh.isClosed() || (link.breaks > 0 && !outbox.isOpen)) this.deliverLocally();
    // A job that ends right after its first events must not end before its link has had a chance.
    if (!sent && link.state === "starting") return link.started();
    return sent?.catch((err: unknown) => {
      if (number !== this.failed + 1) link.settings.logger.error({ err }, "Events do not reach the other nodes.");
      this.failed = number;
    });
  }

  /** `isHasty` is for a caller that may close the backplane next, without waiting. */
  close(isHasty: boolean): Promise<void> {
    if (this.closing) return this.closing;
    const { id, link, outbox } = this.mesh;
    this.deliverLocally();
    this.announce();
    if (outbox.isOpen && outbox.sent === outbox.latest)
      link.publish(this.olderChannel, encode(id, { type: "leave", latest: outbox.latest }));
    this.closing = this.mesh.close(CLOSE_MS, isHasty).then(() => {});
    return this.closing;
  }

  /** Shows others what they have missed, and this node, when it comes back, that it is no longer ahead. */
  private announce(): void {
    const { id, link, outbox } = this.mesh;
    if (outbox.isOpen && outbox.sent > 0) link.publish(this.channel, encode(id, outbox.sent, null, null, link.breaks));
  }

  /** Gives this node's subscribers its own events without waiting for the backplane to bring them back. */
  private deliverLocally(upTo = Number.POSITIVE_INFINITY, isInSharedOrder = false): void {
    for (const [number, text] of this.undelivered) {
      if (number > upTo) return;
      this.undelivered.delete(number);
      this.delivered = number;
      this.listener.onEvent(this.mesh.id, number, text, isInSharedOrder);
    }
  }

  private read(payload: Uint8Array): Parcel | undefined {
    const [, origin, number, text, , breaks] = EventMessage.parse(decode(payload));
    if (origin === this.mesh.id) this.onEcho(number, text);
    else if (typeof breaks !== "number") this.onEvent(origin, number, text, true);
    else if (text !== null)
      return {
        position: { origin, number, breaks },
        deliver: (madeAt) => this.onEvent(origin, number, text, false, madeAt),
      };
    else if (this.mesh.peers.get(origin)?.breaks === breaks && !this.mesh.isRepairing)
      this.onEvent(origin, number, null, false);
    return undefined;
  }

  private onEcho(number: number, text: string | null): void {
    this.deliverLocally(text === null ? number : number - 1);
    const wasInSync = this.isInSync;
    this.echoed = Math.max(this.echoed, number);
    this.deliverLocally(number, wasInSync);
    if (!wasInSync) this.reportIfInSync();
  }

  /** A publisher's numbers have no holes, which shows where its gap belongs, and what an earlier release has lost. */
  private onEvent(
    id: string,
    number: number,
    text: string | null,
    isOlder: boolean,
    madeAt?: number,
  ): Promise<void> | undefined {
    const previous = text === null ? number : number - 1;
    const predatesGap = madeAt !== undefined && madeAt <= this.gapAt;
    const mayHaveMissed = predatesGap || (isOlder && this.mesh.link.breaks > 0);
    const publisher = this.publishers.get(id) ?? { number: mayHaveMissed ? 0 : previous, isTold: predatesGap };
    this.publishers.set(id, publisher);
    if (this.publishers.size > MAX_PUBLISHERS) this.forget(this.publishers.keys().next().value as string);
    const hasHole = previous > publisher.number;
    // After a gap, subscribers load their state anew, and so have no use for the rest of the repair.
    if (previous < publisher.number || (hasHole && publisher.isTold && predatesGap)) return undefined;
    if (hasHole && !publisher.isTold) this.listener.onGap();
    Object.assign(publisher, { number, isTold: false });
    if (isOlder && text !== null) this.olderPublishers.add(id);
    if (text !== null) this.listener.onEvent(id, number, text, madeAt === undefined && this.isInSync);
    return this.listener.room();
  }

  /** The mesh cannot repair their events, so a break is a gap if one has been publishing, or answers that it has. */
  private askOlderPublishers(): void {
    // An earlier gap does not cover what this break has lost.
    for (const [id, publisher] of this.publishers) publisher.isTold &&= this.mesh.peers.get(id) !== undefined;
    if (this.olderPublishers.size > 0) this.onGap();
    this.olderPublishers.clear();
    this.mesh.link.publish(this.olderChannel, encode(this.mesh.id + ALIAS, { type: "query" }));
  }

  private onControl(payload: Uint8Array): undefined {
    const [, from, { type, latest }] = ControlMessage.parse(decode(payload));
    if (from === this.mesh.id || from.endsWith(ALIAS) || this.mesh.peers.get(from)) return;
    if (type === "query") this.announce();
    if (latest) this.onEvent(from, latest, null, true);
    if (type === "leave") this.forget(from);
  }

  private forget(publisher: string): void {
    this.publishers.delete(publisher);
    this.olderPublishers.delete(publisher);
  }

  private onGap(): void {
    this.gapAt = systemClock.now();
    for (const publisher of this.publishers.values()) publisher.isTold = true;
    this.listener.onGap();
  }

  private reportIfInSync(): void {
    if (this.isInSync) this.listener.onInSync();
  }
}
