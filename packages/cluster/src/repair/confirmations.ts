import { type Deferred, deferred } from "@hubwire/support";
import { PATIENCE_MS } from "../nodes/bus.ts";
import { ALL_NODES, type ClusterNode, HEARTBEAT_MS } from "../nodes/node.ts";
import { DEAD_AFTER_BEATS } from "../nodes/peers.ts";
import type { ClusterSettings } from "../nodes/settings.ts";
import { CONFIRMATION } from "./messages.ts";

/** An origin asks for confirmation each time that it has sent this much. */
const BYTES_PER_MARK = 256 * 1024;
/** Senders wait while a node has left more marks than this unconfirmed. */
const MAX_OPEN_MARKS = 4;
const TICK_MS = 250;
const BUDGET_WINDOW_BEATS = 60;

interface Receiver {
  confirmed: number;
  /** Sends from before this node knew the receiver hold up no sender. */
  readonly knownFrom: number;
  silentBeats: number;
  /** How long senders have waited for it since it last confirmed anything. */
  stalledMs: number;
  /** How long it has held up sends that have other recipients, within the current minute. */
  heldMs: number;
}

/**
 * How far the other nodes have got with this node's sends. Senders wait for a node that falls behind, with the same
 * patience as for a slow local client, so that neither Redis's buffers nor the sent log overflow.
 */
export class Confirmations {
  private readonly receivers = new Map<string, Receiver>();
  /** The numbers of the latest marks, oldest first. */
  private readonly marks: number[] = [];
  private readonly waits = new Map<"direct" | "shared", Deferred<void>>();
  private unmarkedBytes = 0;
  private beats = 0;
  private timer: NodeJS.Timeout | undefined;
  private allConfirmed: Deferred<void> | undefined;

  constructor(
    private readonly node: ClusterNode,
    private readonly settings: ClusterSettings,
  ) {
    node.handle("confirm", (body, from) => this.onConfirmed(from, CONFIRMATION.parse(body).through));
    node.on("heartbeat", (from, { sent }) => sent !== undefined && this.onHeard(from));
    node.on("goodbye", (from) => this.forget(from));
    node.on("beat", () => this.onBeat());
    node.on("down", () => this.wake(true));
    node.on("recovered", () => this.allConfirmed && this.mark());
  }

  /** Counts a published send, and returns a promise if its sender should wait. */
  afterSend(bytes: number, hasLocalRecipients: boolean): Promise<void> | undefined {
    if (this.receivers.size === 0) return undefined;
    this.unmarkedBytes += bytes;
    if (this.unmarkedBytes >= BYTES_PER_MARK) this.mark();
    const behind = this.behind();
    if (!behind) return undefined;
    const kind = hasLocalRecipients || behind.length < this.receivers.size ? "shared" : "direct";
    if (!behind.some((receiver) => this.isWorthWaitingFor(receiver, kind))) return undefined;
    const wait = this.waits.get(kind) ?? deferred();
    this.waits.set(kind, wait);
    this.timer ??= setInterval(() => this.tick(), TICK_MS);
    return wait.promise;
  }

  onConfirmed(nodeId: string, through: number): void {
    const receiver = this.receivers.get(nodeId);
    if (!receiver || through <= receiver.confirmed) return;
    receiver.confirmed = through;
    receiver.stalledMs = 0;
    this.wake();
  }

  /** Resolves when every node that could still ask for a repair has confirmed all sends. */
  untilAllConfirmed(): Promise<void> {
    const done = deferred();
    this.allConfirmed = done;
    this.wake();
    if (this.allConfirmed) this.mark();
    return done.promise;
  }

  close(): void {
    this.receivers.clear();
    this.wake();
  }

  private mark(): void {
    const { node, marks } = this;
    if (node.bus.isQueueing) return;
    this.unmarkedBytes = 0;
    if (marks.push(node.latestSend) > MAX_OPEN_MARKS + 1) marks.shift();
    node.publish(ALL_NODES, "mark", { sent: node.latestSend, breaks: node.breaks });
  }

  /** The nodes with too many open marks. Gives no list in the usual case, since every send passes here. */
  private behind(): Receiver[] | undefined {
    if (this.marks.length <= MAX_OPEN_MARKS) return undefined;
    const oldestMark = this.marks[0] as number;
    let behind: Receiver[] | undefined;
    for (const receiver of this.receivers.values()) {
      if (Math.max(receiver.confirmed, receiver.knownFrom) < oldestMark) behind = [...(behind ?? []), receiver];
    }
    return behind;
  }

  private isWorthWaitingFor({ stalledMs, silentBeats, heldMs }: Receiver, kind: "direct" | "shared"): boolean {
    if (stalledMs >= PATIENCE_MS || silentBeats >= DEAD_AFTER_BEATS) return false;
    return kind === "direct" || heldMs < this.settings.sendTimeoutMs;
  }

  private wake(all = false): void {
    const behind = all ? undefined : this.behind();
    for (const [kind, wait] of this.waits) {
      if (behind?.some((receiver) => this.isWorthWaitingFor(receiver, kind))) continue;
      wait.resolve();
      this.waits.delete(kind);
    }
    if (this.receivers.size === 0) this.stopTimer();
    if (!this.allConfirmed || [...this.receivers.values()].some(({ confirmed }) => confirmed < this.node.latestSend))
      return;
    this.allConfirmed.resolve();
    this.allConfirmed = undefined;
  }

  /** The timer outlives a short wait, so that many short waits add up. */
  private tick(): void {
    if (this.waits.size === 0) return this.stopTimer();
    for (const receiver of this.behind() ?? []) {
      receiver.stalledMs += TICK_MS;
      if (this.waits.has("shared")) receiver.heldMs += TICK_MS;
    }
    this.wake();
  }

  private stopTimer(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private onHeard(nodeId: string): void {
    const receiver = this.receivers.get(nodeId);
    if (receiver) receiver.silentBeats = 0;
    else
      this.receivers.set(nodeId, {
        confirmed: 0,
        knownFrom: this.node.latestSend,
        silentBeats: 0,
        stalledMs: 0,
        heldMs: 0,
      });
  }

  private onBeat(): void {
    if (!this.node.bus.isUp) return;
    const startsMinute = ++this.beats % BUDGET_WINDOW_BEATS === 0;
    const forgetAfterBeats = Math.max(DEAD_AFTER_BEATS, this.settings.backplaneRepairMs / HEARTBEAT_MS);
    for (const [nodeId, receiver] of this.receivers) {
      if (startsMinute) receiver.heldMs = 0;
      if (++receiver.silentBeats > forgetAfterBeats) this.forget(nodeId);
    }
    if (this.allConfirmed) this.mark();
  }

  private forget(nodeId: string): void {
    this.receivers.delete(nodeId);
    this.wake();
  }
}
