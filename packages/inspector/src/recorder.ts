import { outsideRequests, Queue } from "@hubwire/support";
import type { Connection, ConnectionEvent, TrafficWatcher, Watcher } from "@hubwire/transports";
import type { RecentEvent, Traffic } from "./api.ts";
import { redact } from "./redaction.ts";
import { Traces } from "./traces.ts";

export const MAX_RECENT_EVENTS = 200;
/** Messages are watched until nobody has asked for one or two of these periods. */
const WATCH_PERIOD_MS = 5000;

/** What this node remembers for the inspector. Until somebody looks, that is only its latest closes and refusals. */
export class Recorder implements Watcher, TrafficWatcher {
  traffic: TrafficWatcher | undefined;
  readonly traces: Traces;
  readonly counts: Omit<Traffic, "at"> = { messagesIn: 0, messagesOut: 0, bytesIn: 0, bytesOut: 0 };
  readonly recent: Queue<RecentEvent> = new Queue();
  private timer: NodeJS.Timeout | undefined;
  private wasAsked = false;

  constructor(private readonly node: string) {
    this.traces = new Traces(node);
  }

  /** Starts to watch messages, or goes on doing so. */
  keepWatching(): void {
    this.wasAsked = true;
    this.traffic = this;
    this.timer ??= outsideRequests(() => setInterval(() => this.onPeriod(), WATCH_PERIOD_MS).unref());
  }

  stopWatching(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.traffic = undefined;
  }

  onEvent(event: ConnectionEvent, connection: Connection | undefined): void {
    if (this.traffic && connection) this.traces.onEvent(connection, event);
    if (event.event !== "close" && event.event !== "refusal") return;
    const { hub, method, connectionId, userId, code, reason = "" } = event;
    // Without a message of its own, a close's reason is its code, in which no secret can be.
    const shown = {
      method: method && redact(method, connection),
      reason: reason === code ? reason : redact(reason, connection),
    };
    this.recent.push({
      at: Date.now(),
      node: this.node,
      event: event.event,
      hub,
      connectionId,
      userId,
      code,
      ...shown,
    });
    if (this.recent.length > MAX_RECENT_EVENTS) this.recent.shift();
  }

  onReceived(connection: Connection, message: object, bytes: number): void {
    this.counts.messagesIn++;
    this.counts.bytesIn += bytes;
    this.traces.onReceived(connection, message);
  }

  onWritten(connection: Connection, batches: Parameters<TrafficWatcher["onWritten"]>[1]): void {
    for (const { count, size } of batches) {
      this.counts.messagesOut += count;
      this.counts.bytesOut += size;
    }
    this.traces.onWritten(connection, batches);
  }

  private onPeriod(): void {
    this.traces.expire();
    if (!this.wasAsked) this.stopWatching();
    this.wasAsked = false;
  }
}
