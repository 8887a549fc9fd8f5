import type { Backplane } from "@hubwire/cluster";
import { type Logger, randomId } from "@hubwire/support";
import { type Control, ControlMessage, decode, EventMessage, encode } from "./messages.ts";
import { Receiver } from "./receiver.ts";
import { RepairLog } from "./repair-log.ts";
import { SendWindow } from "./send-window.ts";

/** With more than this waiting for the first connection, the backplane counts as down. */
const MAX_EARLY_EVENTS = 10_000;
/** A little longer than a publisher needs to notice that its own link is silent, and to reconnect. */
const ANSWER_TIMEOUT_MS = 7000;

interface ReplicatorSettings {
  maxBackplaneQueueBytes: number;
  backplaneRepairMs: number;
  logger: Logger;
}

interface ReplicatorListener {
  /** `isInSharedOrder` says that this node has delivered exactly the events that the backplane carried before it. */
  onEvent(publisher: string, number: number, text: string, isInSharedOrder: boolean): void;
  onGap(): void;
  /** Called when `isInSync` turns true. */
  onInSync(): void;
  /** Returns a promise while this node's subscribers are behind. */
  room(): Promise<void> | undefined;
}

/**
 * Numbers a channel's events and, with a backplane, carries them between nodes. A node takes even its own events
 * from the backplane, so that all nodes hold one order and a client can resume on any of them.
 *
 * The numbers have no holes, so a receiver sees what it has missed, and fetches that from the publisher's log.
 * The last event before a silence would show no hole. So after a break a node announces its own latest number, and
 * asks all other nodes for theirs.
 */
export class Replicator {
  readonly id: string = randomId();
  /** The number of this node's latest event. */
  published = 0;
  /** The latest of this node's numbers that the backplane has brought back. */
  private echoed = 0;
  /** This node's events that its own subscribers have not had yet. */
  private readonly undelivered = new Map<number, string>();
  private state: "starting" | "up" | "down" | "closed" = "starting";
  private unwatch: (() => void) | undefined;
  private readonly eventChannel: string;
  private readonly controlChannel: string;
  private readonly subscriptions: [channel: string, listener: (payload: Uint8Array) => void][];
  private readonly log: RepairLog;
  private readonly window: SendWindow;
  private readonly receiver: Receiver;

  constructor(
    name: string,
    private readonly backplane: Backplane | undefined,
    private readonly settings: ReplicatorSettings,
    private readonly listener: ReplicatorListener,
  ) {
    this.log = new RepairLog(settings.maxBackplaneQueueBytes, settings.backplaneRepairMs);
    this.window = new SendWindow(this.log);
    this.receiver = new Receiver(Math.min(ANSWER_TIMEOUT_MS, settings.backplaneRepairMs), {
      onEvent: (publisher, number, text, isLive) => listener.onEvent(publisher, number, text, isLive && this.isInSync),
      onGap: listener.onGap,
      onRepaired: () => this.reportIfInSync(),
      send: (node, control) => this.sendControl(channelOf(node), control),
      room: listener.room,
    });
    this.eventChannel = `hubwire:events:${name}`;
    this.controlChannel = `hubwire:event-control:${name}`;
    this.subscriptions = [
      [this.eventChannel, (payload) => this.onEventMessage(payload)],
      [this.controlChannel, (payload) => this.onControlMessage(payload)],
      [channelOf(this.id), (payload) => this.onControlMessage(payload)],
    ];
    if (!backplane) return;
    // Events wait until the subscriptions are in force, or they would not come back to this node.
    Promise.all(this.subscriptions.map(([channel, receive]) => backplane.subscribe(channel, receive))).then(() => {
      if (this.state === "closed") return;
      this.unwatch = backplane.watch((isUp) => this.state === "closed" || (isUp ? this.onUp() : this.onDown()));
    });
  }

  /** False from a break until its repair ends: this node may lack events that others have, or be ahead of them. */
  get isInSync(): boolean {
    if (!this.backplane) return true;
    const isAhead = this.published - this.undelivered.size > this.echoed;
    return this.state !== "down" && !isAhead && !this.receiver.isRepairing;
  }

  /** Publishes event number `published + 1`. Returns a promise while the backplane has not taken it. */
  publish(text: string): Promise<void> | undefined {
    const number = ++this.published;
    if (!this.backplane || this.state === "closed") return void this.listener.onEvent(this.id, number, text, true);
    this.log.add(text);
    this.undelivered.set(number, text);
    if (this.state === "up") return this.sendEvent(number, text);
    if (this.state === "down" || this.undelivered.size > MAX_EARLY_EVENTS) this.onDown();
    return undefined;
  }

  /** Returns a promise while another node is behind. */
  room(): Promise<void> | undefined {
    return this.window.room();
  }

  close(): void {
    if (this.state === "closed") return;
    this.deliverLocally();
    this.sendControl(this.controlChannel, { type: "leave", latest: this.published });
    this.state = "closed";
    this.unwatch?.();
    for (const [channel, receive] of this.subscriptions) this.backplane?.unsubscribe(channel, receive);
    this.receiver.pause();
    this.window.forget();
    this.log.clear();
  }

  private async sendEvent(number: number, text: string | null): Promise<void> {
    const payload = encode(this.id, number, text, Math.floor(performance.now()));
    await this.backplane?.publish(this.eventChannel, payload).catch((error: unknown) => {
      this.deliverLocally();
      if (this.state !== "up" || text === null) return;
      this.settings.logger.error({ reason: String(error) }, "The backplane refused an event.");
      // No later event will show the other nodes that this one is missing.
      if (number === this.published) this.sendEvent(number, null);
    });
  }

  private sendControl(channel: string, control: Control): void {
    if (this.state !== "up") return;
    // A request is repeated until it is answered or times out, so a failure needs no more than a note.
    this.backplane?.publish(channel, encode(this.id, control)).catch((error: unknown) => {
      this.settings.logger.debug({ channel, reason: String(error) }, "The backplane did not take a control message.");
    });
  }

  private onUp(): void {
    const wasDown = this.state === "down";
    this.state = "up";
    this.log.setPaused(false);
    for (const [number, text] of this.undelivered) this.sendEvent(number, text);
    if (!wasDown) return;
    this.receiver.resume();
    if (this.published > 0) this.sendEvent(this.published, null);
    this.sendControl(this.controlChannel, { type: "query" });
  }

  private onDown(): void {
    this.state = "down";
    this.log.setPaused(true);
    this.receiver.pause();
    this.window.forget();
    this.deliverLocally();
  }

  /** Gives this node's subscribers its own events without waiting for the backplane to bring them back. */
  private deliverLocally(upTo = this.published): void {
    for (const [number, text] of this.undelivered) {
      if (number > upTo) return;
      this.undelivered.delete(number);
      this.listener.onEvent(this.id, number, text, false);
    }
  }

  private onEventMessage(payload: Uint8Array): void {
    const message = decode(EventMessage, payload);
    if (!message) return this.warnUnreadable(this.eventChannel);
    const [, publisher, number, text, clock] = message;
    if (publisher === this.id) this.onEcho(number, text);
    else this.receiver.onLive(publisher, number, text, typeof clock === "number" ? clock : undefined);
  }

  private onEcho(number: number, text: string | null): void {
    if (number > this.echoed + 1) this.deliverLocally(number - 1);
    const wasInSync = this.isInSync;
    this.echoed = Math.max(this.echoed, number);
    if (text !== null && this.undelivered.delete(number)) this.listener.onEvent(this.id, number, text, wasInSync);
    if (!wasInSync) this.reportIfInSync();
  }

  private onControlMessage(payload: Uint8Array): void {
    const message = decode(ControlMessage, payload);
    if (!message) return this.warnUnreadable(this.controlChannel);
    const [, node, control] = message;
    if (node === this.id) return;
    switch (control.type) {
      case "query": {
        const others = this.receiver.sightings().filter(([publisher]) => publisher !== node);
        const progress = { latest: this.published, clock: performance.now(), others };
        return this.sendControl(channelOf(node), { type: "progress", ...progress });
      }
      case "progress":
        return this.receiver.onProgress(node, control);
      case "fetch":
        return this.sendControl(channelOf(node), { type: "page", ...this.log.page(control.after, control.since) });
      case "page":
        return this.receiver.onPage(node, control);
      case "ack":
        return this.window.onAck(node, control.number);
      case "leave":
        this.window.forget([node]);
        return this.receiver.onLeave(node, control.latest);
    }
  }

  private reportIfInSync(): void {
    if (this.isInSync) this.listener.onInSync();
  }

  private warnUnreadable(channel: string): void {
    this.settings.logger.warn({ channel }, "Skipped an unreadable backplane message.");
  }
}

function channelOf(node: string): string {
  return `hubwire:event-node:${node}`;
}
