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

const HEARTBEAT_MS = 1000;
/** Where the backplane cannot count receivers, a new node listens this long to learn who else is there. */
const INTRODUCTION_MS = 250;

const Envelope = z.tuple([z.literal(FORMAT_VERSION), z.string(), z.string(), z.unknown()], z.unknown());
const Heartbeat = z.object({ breaks: z.int(), hubs: z.array(z.string()) });

type NodeHandler = (body: unknown, from: string) => void;

interface NodeEvents {
  /** Messages to or from that node may have been lost; from all nodes, if none is named. */
  lost: [id: string | undefined];
  /** The link works again after such a loss. */
  gap: [];
  /** Once a second. */
  beat: [];
}

/** This node among the others: its name, its link's state, and Hubwire's own messages between them. */
export class ClusterNode extends EventEmitter<NodeEvents> {
  readonly id: string = randomId();
  readonly bus: Bus;
  readonly peers: Peers = new Peers((id) => this.emit("lost", id));
  /** Resolves when the first attempt to connect has had its chance. */
  readonly started: Promise<void>;
  private readonly firstState = deferred();
  private readonly handlers = new Map<string, NodeHandler>();
  private readonly heartbeat = setInterval(() => this.beat(), HEARTBEAT_MS).unref();
  private readonly status: z.infer<typeof Heartbeat> = { breaks: 0, hubs: [] };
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
    this.handle("heartbeat", (body, from) => this.onHeartbeat(Heartbeat.parse(body), from));
    this.handle("goodbye", (_body, from) => this.peers.left(from));
    this.listen(ALL_NODES);
    this.listen(channelOf(this.id));
    backplane.watch((isUp, cause) => this.isClosed || (isUp ? this.onUp() : this.onDown(cause)));
  }

  /** Resolves when the sends from before or during a break have gone out, so that nothing overtakes them. */
  get ready(): Promise<void> {
    return this.recovery?.done.promise ?? this.started;
  }

  addHub(name: string): void {
    this.status.hubs.push(name);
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

  async close(timeoutMs: number): Promise<void> {
    await this.bus.drain(timeoutMs);
    this.isClosed = true;
    clearInterval(this.heartbeat);
    this.endRecovery();
    this.firstState.resolve();
    this.emit("lost", undefined);
    if (this.bus.isUp) await within(PATIENCE_MS, this.publish(ALL_NODES, "goodbye", {}));
    this.bus.onDown();
    await this.backplane.close();
  }

  private beat(): void {
    this.emit("beat");
    if (!this.bus.isUp) return;
    this.peers.tick();
    this.publish(ALL_NODES, "heartbeat", this.status);
  }

  private onHeartbeat(status: z.infer<typeof Heartbeat>, from: string): void {
    const hadBreak = this.peers.onHeartbeat(from, status);
    // That node holds its queue until it has heard the others again.
    if (hadBreak) this.tell(from, "heartbeat", this.status);
    if (!this.recovery) return void (hadBreak && this.emit("gap"));
    if (this.recovery.awaited.delete(from) && this.recovery.awaited.size === 0) this.finishRecovery();
  }

  private async onUp(): Promise<void> {
    this.bus.isUp = true;
    if (this.status.breaks === 0) this.bus.flush();
    else {
      this.logger.warn({}, "The backplane is up again.");
      // The others may have lost Redis too, and what is published before they subscribe again reaches nobody.
      const deadline = setTimeout(() => this.finishRecovery(), PATIENCE_MS);
      this.recovery = { awaited: new Set(this.peers.alive()), deadline, done: deferred() };
    }
    const receivers = await this.publish(ALL_NODES, "heartbeat", this.status);
    if (receivers === undefined) await delay(INTRODUCTION_MS);
    this.firstState.resolve();
  }

  private finishRecovery(): void {
    this.endRecovery();
    this.bus.flush();
    this.emit("gap");
  }

  private endRecovery(): void {
    clearTimeout(this.recovery?.deadline);
    this.recovery?.done.resolve();
    this.recovery = undefined;
  }

  private onDown(cause: Error | undefined): void {
    this.endRecovery();
    this.status.breaks++;
    this.bus.onDown();
    // Only the message: Redis clients hang the failed command on an error, password included.
    this.logger.warn({ reason: cause?.message }, "The backplane is down. Local clients are served, and sends queue.");
    this.firstState.resolve();
    this.emit("lost", undefined);
  }
}

function channelOf(nodeId: string): string {
  return `hubwire:node:${nodeId}`;
}
