import { type Backplane, Mesh, type MeshSettings, PATIENCE_MS, type Parcel, systemClock } from "@hubwire/mesh";
import { asBuffer } from "@hubwire/support";
import * as z from "zod";

const FORMAT_VERSION = 1;
const CLOSE_MS = 5000;
const SEND_TIMEOUT_MS = 10_000;
/** Publishers come and go with each deploy, so only the latest are remembered. */
const MAX_PUBLISHERS = 1000;
/** The ACLs that fit 0.2 allow any channel that begins like this. */
const NODE_PREFIX = "hubwire:event-node:";

/**
 * `[1, publisher, number, text, clock, breaks]`. With `null` as text, it announces the publisher's latest number.
 * Only 0.2 has a clock, by which it offers a repair of its own. Only later releases have breaks.
 */
const EventMessage = z.tuple([z.literal(FORMAT_VERSION), z.string(), z.int(), z.string().nullable()], z.unknown());
/** After a break, 0.2 sends a "query". It answers one with its `latest` number, which it also gives when it leaves. */
const OlderControl = z.tuple(
  [z.unknown(), z.string(), z.object({ type: z.string(), latest: z.int().optional() })],
  z.unknown(),
);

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
  /** This node's events that its own subscribers have not had yet. */
  private readonly undelivered = new Map<number, string>();
  /** The latest of this node's numbers that the backplane has brought back, and that its subscribers have had. */
  private echoed = 0;
  private delivered = 0;
  /** Each other publisher's last number here. `isTold` says that a gap already covers a hole before its next event. */
  private readonly publishers = new Map<string, { number: number; isOlder: boolean; isTold: boolean }>();
  /** True from a gap until the end of its repair. */
  private hasLost = false;
  private closing: Promise<void> | undefined;

  constructor(
    name: string,
    backplane: Backplane,
    settings: Pick<MeshSettings, "id" | "logger" | "maxBackplaneQueueBytes" | "backplaneRepairMs">,
    private readonly listener: ReplicatorListener,
  ) {
    const channels = { all: `${NODE_PREFIX}all:${name}`, prefix: NODE_PREFIX };
    const mesh = new Mesh(backplane, {
      ...settings,
      role: "quiet",
      channels,
      clock: systemClock,
      sendTimeoutMs: SEND_TIMEOUT_MS,
    });
    const olderChannel = `hubwire:event-control:${name}`;
    this.mesh = mesh;
    this.channel = `hubwire:events:${name}`;
    mesh.listen(this.channel, (payload) => this.read(payload));
    for (const channel of [olderChannel, `${NODE_PREFIX}${mesh.id}:0.2`])
      mesh.listen(channel, (payload) => this.onOlderControl(payload));
    mesh.link.on("break", () => this.deliverLocally());
    mesh.link.on("up", () => {
      if (mesh.link.breaks === 0) return;
      if ([...this.publishers.values()].some(({ isOlder, isTold }) => isOlder && !isTold)) this.onGap();
      mesh.link.publish(olderChannel, encode(`${mesh.id}:0.2`, { type: "query" }));
    });
    mesh.link
      .on("ready", () => this.reportIfInSync())
      .on("beat", () => this.delivered > this.echoed && this.announce());
    mesh.link.on("ready", () => mesh.link.breaks > 0 && this.announce());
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
    const { mesh } = this;
    const { link } = mesh;
    const sent = mesh.send([this.channel], encode(mesh.id, number, text, null, link.breaks));
    this.undelivered.set(number, text);
    if (mesh.outbox.lost === number || this.closing || (link.breaks > 0 && !mesh.outbox.isOpen)) this.deliverLocally();
    // A job that ends right after its first events must not end before its link has had a chance.
    if (!sent && link.state === "starting") return link.until(PATIENCE_MS, () => link.state !== "starting");
    return sent?.catch((err: unknown) =>
      link.settings.logger.error({ err }, "An event did not reach the other nodes."),
    );
  }

  close(): Promise<void> {
    this.deliverLocally();
    this.closing ??= this.mesh.close(CLOSE_MS).then((farewell) => {
      const { logger } = this.mesh.link.settings;
      if (farewell === "unconfirmed")
        logger.warn({}, "Closed before every other node had confirmed this channel's last events.");
    });
    return this.closing;
  }

  /** Shows earlier releases what they have missed, and this node, when it comes back, that it is no longer ahead. */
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
    if (origin === this.mesh.id) return void this.onEcho(number, text);
    if (typeof breaks !== "number") return void this.onEvent(origin, number, text, true, false);
    if (text === null) return undefined;
    return {
      position: { origin, number, breaks },
      deliver: (made) => this.onEvent(origin, number, text, false, made !== undefined),
    };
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
    isLate: boolean,
  ): Promise<void> | undefined {
    const previous = text === null ? number : number - 1;
    const mayHaveMissed = isOlder ? this.mesh.link.breaks > 0 : this.hasLost;
    const publisher = this.publishers.get(id) ?? {
      number: mayHaveMissed ? 0 : previous,
      isOlder,
      isTold: this.hasLost,
    };
    if (!this.publishers.has(id)) this.remember(id, publisher);
    if (number <= publisher.number) return undefined;
    const hasHole = previous > publisher.number;
    // After a gap, subscribers load their state anew, and so have no use for the rest of the repair.
    if (hasHole && publisher.isTold && isLate && this.hasLost) return undefined;
    if (hasHole && !publisher.isTold) this.listener.onGap();
    Object.assign(publisher, { number, isTold: false });
    if (text !== null) this.listener.onEvent(id, number, text, !isLate && this.isInSync);
    return this.listener.room();
  }

  private remember(id: string, publisher: { number: number; isOlder: boolean; isTold: boolean }): void {
    this.publishers.set(id, publisher);
    if (this.publishers.size > MAX_PUBLISHERS) this.publishers.delete(this.publishers.keys().next().value as string);
  }

  private onOlderControl(payload: Uint8Array): undefined {
    const [, from, { type, latest }] = OlderControl.parse(decode(payload));
    if (type === "query" && !from.endsWith(":0.2")) this.announce();
    if (latest) this.onEvent(from, latest, null, true, false);
    if (type === "leave") this.publishers.delete(from);
  }

  private onGap(): void {
    this.hasLost = this.mesh.isRepairing;
    for (const publisher of this.publishers.values()) publisher.isTold = true;
    this.listener.onGap();
  }

  private reportIfInSync(): void {
    this.hasLost &&= this.mesh.isRepairing;
    if (this.isInSync) this.listener.onInSync();
  }
}
