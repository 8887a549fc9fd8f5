import { type Deferred, deferred } from "@hubwire/support";
import type { RepairLog } from "./repair-log.ts";

/** A node acknowledges a publisher's events each time it has delivered this much. */
export const ACK_BYTES: number = 256 * 1024;
const WINDOW_BYTES = 4 * ACK_BYTES;
const MAX_WAIT_MS = 3000;
const MAX_NODES = 1000;

/** Makes `publish` wait while another node has too many of this node's events unacknowledged. */
export class SendWindow {
  /** For each node, the log's offset up to which it has acknowledged. */
  private readonly acknowledged = new Map<string, number>();
  private waiting: { opened: Deferred<void>; timeout: NodeJS.Timeout } | undefined;

  constructor(private readonly log: RepairLog) {}

  /** Returns a promise while publishers should wait. */
  room(): Promise<void> | undefined {
    if (!this.waiting && this.nodesBehind().length > 0) {
      this.waiting = { opened: deferred(), timeout: setTimeout(() => this.forget(this.nodesBehind()), MAX_WAIT_MS) };
    }
    return this.waiting?.opened.promise;
  }

  onAck(node: string, number: number): void {
    if (this.acknowledged.size < MAX_NODES || this.acknowledged.has(node)) {
      this.acknowledged.set(node, this.log.offsetAt(number));
    }
    this.openIfPossible();
  }

  /** Stops waiting for these nodes, or for all, until they acknowledge again. */
  forget(nodes: Iterable<string> = this.acknowledged.keys()): void {
    for (const node of nodes) this.acknowledged.delete(node);
    this.openIfPossible();
  }

  private nodesBehind(): string[] {
    const nodes: string[] = [];
    for (const [node, offset] of this.acknowledged) if (this.log.offset - offset > WINDOW_BYTES) nodes.push(node);
    return nodes;
  }

  private openIfPossible(): void {
    if (!this.waiting || this.nodesBehind().length > 0) return;
    clearTimeout(this.waiting.timeout);
    this.waiting.opened.resolve();
    this.waiting = undefined;
  }
}
