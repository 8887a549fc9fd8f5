import { EventEmitter } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { pack } from "@hubwire/hub-protocol";
import { type Deferred, deferred, type Logger, randomId, within } from "@hubwire/support";
import * as z from "zod";
import type { Backplane } from "./backplane.ts";
import { Bus, PATIENCE_MS } from "./bus.ts";
import { unpackArray } from "./packing.ts";
import { Peers } from "./peers.ts";

/** Raise it only for a change that older nodes would misread. They skip kinds and fields that they do not know. */
export const FORMAT_VERSION = 1;
export const ALL_NODES = "hubwire:nodes";

export const HEARTBEAT_MS = 1000;
/** A new node listens this long to learn who else is there; longer where the backplane gives no count to check that by. */
const INTRODUCTION_MS = { counted: 50, uncounted: 250 };

const Envelope = z.tuple([z.literal(FORMAT_VERSION), z.string(), z.string(), z.unknown()], z.unknown());
const HeartbeatBody = z.object({
  breaks: z.int(),
  hubs: z.array(z.string()),
  sent: z.int().optional(),
  beat: z.int().optional(),
  paths: z.array(z.string()).optional(),
});
const GoodbyeBody = z.object({ sent: z.int().optional() });

export interface Heartbeat {
  /** How often the node's link has broken. */
  breaks: number;
  hubs: string[];
  /** The path of each of those hubs. */
  paths?: string[];
  /** The number of the last send that the node has published. A node of version 0.1 numbers nothing. */
  sent?: number;
  /** Counts the regular heartbeats, so that a missing one shows. An extra heartbeat has none. */
  beat?: number;
}

type NodeHandler = (body: unknown, from: string) => void;

interface NodeEvents {
  /** Messages to or from that node may have been lost; from all nodes, if none is named. */
  lost: [id: string | undefined];
  down: [];
  up: [];
  /** The link is up, and the other nodes have had their chance to subscribe again. */
  recovered: [];
  heartbeat: [from: string, heartbeat: Heartbeat, hadBreak: boolean];
  goodbye: [from: string, sent: number | undefined];
  /** Once a second. */
  beat: [];
}

/** This node among the others: its name, its link's state, and Hubwire's own messages between them. */
export class ClusterNode extends EventEmitter<NodeEvents> {
  readonly id: string = randomId();
  readonly bus: Bus;
  readonly peers: Peers = new Peers((id) => this.emit("lost", id));
  /** How often this node's link has broken. */
  breaks = 0;
  /** The number of this node's latest send, which may still be in the bus's queue. */
  latestSend = 0;
  /** Resolves when the first attempt to connect has had its chance. */
  readonly started: Promise<void>;
  /** Resolves a little after `started`, when the other nodes have introduced themselves. */
  private readonly introduced: Promise<void>;
  private readonly firstState = deferred();
  private readonly introductions = deferred();
  private readonly handlers = new Map<string, NodeHandler>();
  private readonly heartbeat = setInterval(() => this.beat(), HEARTBEAT_MS).unref();
  private readonly hubs: string[] = [];
  private readonly paths: string[] = [];
  private beats = 0;
  private isClosed = false;
  /** After a break: the nodes that have not been heard again, and how long sends wait for them. */
  private recovery: { awaited: Set<string>; deadline: NodeJS.Timeout; done: Deferred<void> } | undefined;

  constructor(
    private readonly backplane: Backplane,
    readonly logger: Logger,
    maxQueueBytes: number,
  ) {
    super();
    this.setMaxListeners(0);
    this.bus = new Bus(backplane, logger, maxQueueBytes);
    this.started = within(PATIENCE_MS, this.firstState.promise);
    this.introduced = within(PATIENCE_MS, this.introductions.promise);
    backplane.setLogger?.(logger);
    this.handle("heartbeat", (body, from) => this.onHeartbeat(HeartbeatBody.parse(body), from));
    this.handle("goodbye", (body, from) => {
      this.peers.left(from);
      this.emit("goodbye", from, GoodbyeBody.parse(body).sent);
    });
    this.listen(ALL_NODES);
    this.listen(channelOf(this.id));
    backplane.watch((isUp, cause) => this.isClosed || (isUp ? this.onUp() : this.onDown(cause)));
  }

  /** Resolves when the sends from before or during a break have gone out, so that nothing overtakes them. */
  get flushed(): Promise<void> {
    return this.recovery?.done.promise ?? this.started;
  }

  /** Like `flushed`, but also waits until this node knows its peers. */
  get ready(): Promise<void> {
    return this.recovery?.done.promise ?? this.introduced;
  }

  get isRecovering(): boolean {
    return this.recovery !== undefined;
  }

  get lastPublishedSend(): number {
    return this.latestSend - this.bus.queuedSends;
  }

  private get status(): Heartbeat {
    return { breaks: this.breaks, hubs: this.hubs, paths: this.paths, sent: this.lastPublishedSend };
  }

  addHub(name: string, path: string): void {
    this.paths.push(path);
    this.hubs.push(name);
    if (this.bus.isUp) this.publish(ALL_NODES, "heartbeat", this.status);
  }

  handle(kind: string, handler: NodeHandler): void {
    this.handlers.set(kind, handler);
  }

  /** Takes Hubwire's own messages from a channel; undone by `bus.unlisten`. */
  listen(channel: string): Promise<void> {
    return this.bus.listen(channel, (payload) => {
      const [, kind, from, body] = Envelope.parse(unpackArray(payload));
      if (from === this.id || this.isClosed) return;
      if (this.peers.heard(from)) this.tell(from, "heartbeat", this.status);
      this.handlers.get(kind)?.(body, from);
    });
  }

  publish(channel: string, kind: string, body: object): ReturnType<Bus["publish"]> {
    return this.bus.publish(channel, pack([FORMAT_VERSION, kind, this.id, body]));
  }

  tell(nodeId: string, kind: string, body: object): ReturnType<Bus["publish"]> {
    return this.publish(channelOf(nodeId), kind, body);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.heartbeat);
    this.endRecovery();
    this.endStartUp();
    this.emit("lost", undefined);
    if (this.bus.isUp) await within(PATIENCE_MS, this.publish(ALL_NODES, "goodbye", { sent: this.latestSend }));
    this.bus.onDown();
    await this.backplane.close();
  }

  private beat(): void {
    this.emit("beat");
    if (!this.bus.isUp) return;
    this.peers.tick();
    this.publish(ALL_NODES, "heartbeat", { ...this.status, beat: ++this.beats });
  }

  private onHeartbeat(status: Heartbeat, from: string): void {
    const hadBreak = this.peers.onHeartbeat(from, status);
    // That node holds its queue until it has heard the others again.
    if (hadBreak) this.tell(from, "heartbeat", this.status);
    this.emit("heartbeat", from, status, hadBreak);
    if (this.recovery?.awaited.delete(from) && this.recovery.awaited.size === 0) this.finishRecovery();
  }

  private async onUp(): Promise<void> {
    this.bus.isUp = true;
    // This goes first, so that the others know this node's hubs before its first send.
    const announced = this.publish(ALL_NODES, "heartbeat", this.status);
    if (this.breaks === 0) this.bus.flush();
    else {
      this.logger.warn({}, "The backplane is up again.");
      // The others may have lost Redis too, and what is published before they subscribe again reaches nobody.
      const deadline = setTimeout(() => this.finishRecovery(), PATIENCE_MS);
      this.recovery = { awaited: new Set(this.peers.alive()), deadline, done: deferred() };
    }
    this.emit("up");
    const receivers = await announced;
    this.firstState.resolve();
    if (this.breaks === 0) await delay(INTRODUCTION_MS[receivers === undefined ? "uncounted" : "counted"]);
    this.endStartUp();
  }

  private endStartUp(): void {
    this.firstState.resolve();
    this.introductions.resolve();
  }

  private finishRecovery(): void {
    this.endRecovery();
    this.bus.flush();
    this.emit("recovered");
  }

  private endRecovery(): void {
    clearTimeout(this.recovery?.deadline);
    this.recovery?.done.resolve();
    this.recovery = undefined;
  }

  private onDown(cause: Error | undefined): void {
    this.endRecovery();
    this.breaks++;
    this.bus.onDown();
    // Only the message: Redis clients hang the failed command on an error, password included.
    this.logger.warn({ reason: cause?.message }, "The backplane is down. Local clients are served, and sends queue.");
    this.endStartUp();
    this.emit("down");
    this.emit("lost", undefined);
  }
}

function channelOf(nodeId: string): string {
  return `hubwire:node:${nodeId}`;
}
