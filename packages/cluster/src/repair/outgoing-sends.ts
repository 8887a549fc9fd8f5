import { within } from "@hubwire/support";
import type { Published } from "../nodes/bus.ts";
import { type ClusterNode, HEARTBEAT_MS } from "../nodes/node.ts";
import type { ClusterSettings } from "../nodes/settings.ts";
import { Confirmations } from "./confirmations.ts";
import { type Hearsay, type Page, type Position, RESEND_REQUEST, type ResendRequest } from "./messages.ts";
import { SentLog } from "./sent-log.ts";

const PAGE_BYTES = 256 * 1024;
/** A page that keeps breaking its receiver's link is too large for Redis's output buffer. Each try quarters it. */
const MAX_FAILURES = 4;
/** A send smaller than this is never blamed for those breaks. */
const HARMLESS_BYTES = 16 * 1024;
/** The other nodes get this long after a break to fetch what was sent during it, before it counts against the bound. */
const GRACE_BEATS = 10;

/** The sending half of repair: numbers this node's sends, keeps them for a while, and sends them again on request. */
export class OutgoingSends {
  private readonly log: SentLog;
  private readonly confirmations: Confirmations;
  private beatsSinceBreak = 0;

  constructor(
    private readonly node: ClusterNode,
    settings: ClusterSettings,
    private readonly hearsay: (sinceMs: number) => Hearsay[],
  ) {
    this.log = new SentLog(settings.maxBackplaneQueueBytes, settings.backplaneRepairMs);
    this.confirmations = new Confirmations(node, settings);
    node.handle("resend", (body, from) => this.onRequest(RESEND_REQUEST.parse(body), from));
    node.on("beat", () => {
      this.beatsSinceBreak = node.bus.isQueueing ? 0 : this.beatsSinceBreak + 1;
      if (this.beatsSinceBreak > 0) this.log.age(HEARTBEAT_MS);
      if (this.beatsSinceBreak > GRACE_BEATS) this.log.extraBytes = 0;
    });
  }

  /** The position to write into the payload of the next `send`. */
  nextPosition(hasCopies: boolean): Position {
    const { id, latestSend, breaks } = this.node;
    return { origin: id, number: latestSend + 1, breaks, hasCopies };
  }

  /**
   * Publishes in order, now or after a break. Returns a promise if the sender should slow down, or the queue is full.
   * `weight` counts the send as that many times its size, for a hub whose clients have small buffers.
   */
  send(channels: readonly string[], payload: Uint8Array, weight = 1): Promise<unknown> | undefined {
    const { bus } = this.node;
    let taken: Promise<void> | undefined;
    try {
      taken = bus.send(channels, payload);
    } catch (overflow) {
      return Promise.reject(overflow);
    }
    this.record(channels, payload);
    if (bus.isQueueing) return undefined;
    const bytes = weight * channels.length * payload.length;
    const confirmed = this.confirmations.afterSend(bytes, bus.isListening(channels[0] as string));
    return taken && confirmed ? Promise.all([taken, confirmed]) : (taken ?? confirmed);
  }

  /** Like `send`, but never queues, and gives the backplane's count of receivers. */
  async sendNow(channel: string, payload: Uint8Array): Promise<Published> {
    if (this.node.bus.isQueueing) return "failed";
    this.record([channel], payload);
    return this.node.bus.publish(channel, payload);
  }

  /** Gives the other nodes up to `timeoutMs` to get all that this one has sent, by repair if need be. */
  async close(timeoutMs: number): Promise<void> {
    const { node, confirmations } = this;
    const confirmed = async (): Promise<true> => {
      if (this.log.isEmpty) return true;
      await node.ready;
      await confirmations.untilAllConfirmed();
      return true;
    };
    const [, isConfirmed] = await Promise.all([node.bus.drain(timeoutMs), within(timeoutMs, confirmed())]);
    confirmations.close();
    if (!isConfirmed) node.logger.warn({}, "Closed before every other node had confirmed this node's last messages.");
  }

  private record(channels: readonly string[], payload: Uint8Array): void {
    const { node } = this;
    if (node.bus.isQueueing) this.beatsSinceBreak = 0;
    this.log.add(++node.latestSend, performance.now(), channels, payload, node.bus.isQueueing);
  }

  private onRequest(request: ResendRequest, from: string): void {
    const { node } = this;
    const { after, askedIn, othersSinceMs } = request;
    if (after !== undefined) this.confirmations.onConfirmed(from, after);
    const { sends, through, hasHole } = this.read(request);
    const isLast = through >= node.latestSend;
    const others = isLast && othersSinceMs !== undefined ? this.hearsay(othersSinceMs) : [];
    const page: Page = { after, askedIn, breaks: node.breaks, sends, through, hasHole, isLast, others };
    node.tell(from, "resent", page);
  }

  private read({ after, sinceMs, failures }: ResendRequest): Pick<Page, "sends" | "through" | "hasHole"> {
    const since = after === undefined ? performance.now() - sinceMs : Number.NEGATIVE_INFINITY;
    const sends: Page["sends"] = [];
    let room = PAGE_BYTES / 4 ** Math.min(failures, MAX_FAILURES);
    for (const { number, channels, payload } of this.log.after(after ?? 0, since)) {
      if (sends.length === 0 && failures >= MAX_FAILURES && payload.length > HARMLESS_BYTES) {
        return { sends, through: number, hasHole: true };
      }
      room -= channels.reduce((size, channel) => size + channel.length, payload.length);
      if (room < 0 && sends.length > 0) break;
      sends.push([number, channels, payload]);
    }
    const { latestSend } = this.node;
    const first = sends[0]?.[0] ?? latestSend + 1;
    const hasHole = after === undefined ? this.log.lastDroppedTime >= since : first > after + 1;
    return { sends, through: sends.at(-1)?.[0] ?? latestSend, hasHole };
  }
}
