import { expiryOf } from "../users/identity.ts";
import { LINGER_MS } from "../wire/transport.ts";
import { closeReason, failure } from "./close-reason.ts";
import type { Connection } from "./connection.ts";
import { Heartbeat } from "./heartbeat.ts";
import type { Rest, Sweep, Swept } from "./sweep.ts";

/** A client that polls is never this long without a poll, unless it is gone. */
const MAX_POLL_GAP_MS = 2000;

/** One connection's timeouts: pings, silence, the wait for a transport, its token's expiry, and its last bytes. */
export class Timers implements Swept {
  rest: Rest | undefined;
  readonly heartbeat: Heartbeat;
  /** How long an open connection has had no transport, or a closing one's client has read nothing. */
  private waitedMs = 0;

  constructor(
    private readonly connection: Connection,
    private readonly sweep: Sweep,
  ) {
    this.heartbeat = new Heartbeat(connection.settings);
  }

  /**
   * An idle connection is not ticked until its next deadline. Call this before anything that could move a deadline,
   * so that the time up to now is counted under the old state and ticks start again.
   */
  wake(): void {
    if (this.rest) this.sweep.wake(this);
  }

  get hasMissedPoll(): boolean {
    return this.waitedMs > MAX_POLL_GAP_MS;
  }

  restartWait(): void {
    this.waitedMs = 0;
  }

  /** A request of the client's has come, and is waiting for the application's checks. That is not the client's silence. */
  onKnock(): void {
    if (this.connection.state === "closing") return;
    this.wake();
    this.restartWait();
    this.heartbeat.onHeard();
    this.connection.listener?.onKnock?.();
  }

  tick(elapsedMs: number, now: number): number {
    this.check(elapsedMs, now);
    const { state, transport, output, listener } = this.connection;
    if (state !== "open" || !transport || transport.tick || !output.isIdle || !listener?.canRest) return 0;
    return Math.min(this.heartbeat.msUntilDue, this.expiresAt - now);
  }

  onRested(elapsedMs: number): void {
    this.heartbeat.advance(elapsedMs, this.connection.isReading);
  }

  fail(error: unknown): void {
    this.connection.fail(error);
  }

  /** The client has read nothing for `sendTimeoutMs`. */
  onStalled(cause: string): void {
    const { connection } = this;
    // A client that still talks has a working link, so it is slow rather than cut off.
    const isTalking = connection.isReading && this.heartbeat.wasHeardWithin(connection.settings.sendTimeoutMs / 2);
    if (this.resumeTimeoutMs === undefined || isTalking) connection.onTooSlow(cause);
    else connection.detach();
  }

  private get expiresAt(): number {
    const { settings, identity } = this.connection;
    return settings.closeOnTokenExpiry ? expiryOf(identity) : Number.POSITIVE_INFINITY;
  }

  /** The option, if it is set and applies to this connection. */
  private get resumeTimeoutMs(): number | undefined {
    return this.connection.resumes === "afterLoss" ? this.connection.settings.resumeTimeoutMs : undefined;
  }

  /** Each timer is checked before it advances, so none fires early, wherever in the period it began. */
  private check(elapsedMs: number, now: number): void {
    const { connection } = this;
    connection.transport?.tick?.(elapsedMs);
    if (connection.state === "closing") {
      if (this.waitedMs >= LINGER_MS) connection.remove();
      this.waitedMs += elapsedMs;
      return;
    }
    if (connection.transport?.isAttached) this.tickHeartbeat(elapsedMs);
    else if (this.waitedMs < (this.resumeTimeoutMs ?? connection.settings.disconnectTimeoutMs))
      this.waitedMs += elapsedMs;
    else {
      connection.close(closeReason("abandoned"));
      connection.remove();
    }
    if (connection.state === "open") connection.output.tick(elapsedMs);
    if (connection.state !== "open") return;
    connection.tellCompanions();
    if (this.expiresAt <= now) connection.close(closeReason("tokenExpired"));
    else connection.run(() => connection.listener?.onTick?.(elapsedMs));
  }

  private tickHeartbeat(elapsedMs: number): void {
    const { connection } = this;
    const due = this.heartbeat.tick(elapsedMs, connection.isReading);
    if (due === "ping") connection.run(() => connection.listener?.onPingDue());
    if (due !== "timeout") return;
    if (this.resumeTimeoutMs !== undefined) return connection.detach();
    const { clientTimeoutMs } = connection.settings;
    connection.close(failure("clientTimeout", `The client was silent for ${clientTimeoutMs} ms (clientTimeoutMs).`));
  }
}
