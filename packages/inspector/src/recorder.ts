import { errorText, HubError, outsideRequests } from "@hubwire/support";
import {
  type Connection,
  type ConnectionEvent,
  type Credentials,
  causeOfRefusal,
  type TrafficWatcher,
  type Watcher,
} from "@hubwire/transports";
import type { Traffic } from "./api.ts";
import { RecentEvents } from "./recent-events.ts";
import { hasToken, redact } from "./redaction.ts";
import { Traces } from "./traces.ts";

/** Messages are watched until nobody has asked for one or two of these periods. */
const WATCH_PERIOD_MS = 5000;

/** What this node remembers for the inspector. Until somebody looks, that is only its latest closes, refusals and failures. */
export class Recorder implements Watcher, TrafficWatcher {
  traffic: TrafficWatcher | undefined;
  readonly traces: Traces;
  readonly counts: Omit<Traffic, "at"> = { messagesIn: 0, messagesOut: 0, bytesIn: 0, bytesOut: 0 };
  readonly recent: RecentEvents = new RecentEvents();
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

  onEvent(given: ConnectionEvent, connection: Connection | undefined, request?: Credentials): void {
    const cause = causeOf(given, connection?.facts ?? request);
    const event = cause ? { ...given, reason: `${given.reason ?? ""} ${cause}`.trim() } : given;
    if (this.traffic && connection) this.traces.onEvent(connection, event);
    if (event.event !== "close" && event.event !== "refusal") return;
    const { hub, method, connectionId, userId, code, reason = "" } = event;
    const holder = connection ?? (request && { facts: request });
    // Without a message of its own, a close's reason is its code, in which no secret can be.
    const shown = {
      method: method && redact(method, holder),
      reason: reason === code ? reason : redact(reason, holder),
    };
    this.recent.add({ at: Date.now(), node: this.node, event: event.event, hub, connectionId, userId, code, ...shown });
  }

  onFailure(connection: Connection, hub: string, method: string | undefined, error: unknown): void {
    if (this.traffic) this.traces.onFailure(connection, method, error);
    // A HubError is an answer that the application means to give.
    if (error instanceof HubError) return;
    const [{ id: connectionId, identity }, reason] = [connection, redact(errorText(error), connection)];
    this.recent.add({
      at: Date.now(),
      node: this.node,
      event: "failure",
      hub,
      method,
      connectionId,
      userId: identity.userId,
      reason,
    });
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

/** What a client is not told of why it has no user, or was not admitted. */
function causeOf(
  { event, code, userId, reason = "" }: ConnectionEvent,
  request: Credentials | undefined,
): string | undefined {
  if (!request || (event !== "refusal" && event !== "connect")) return undefined;
  const isAboutUser = code === 401 || code === 403 || event === "connect" || reason.includes("unauthorized");
  const cause = isAboutUser ? causeOfRefusal(request.headers) : undefined;
  if (cause || code !== 401 || userId !== undefined) return cause;
  return hasToken(request) ? "authenticate gave no user for its access token." : "It had no access token.";
}
