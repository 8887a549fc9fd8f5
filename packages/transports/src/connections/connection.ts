import { AsyncResource } from "node:async_hooks";
import { consoleLogger } from "@hubwire/support";
import { SendBuffer, type SendBufferOwner } from "../flow-control/send-buffer.ts";
import type { RequestFacts } from "../http/exchange.ts";
import { Posts } from "../http/posts.ts";
import type { ConnectionSettings, TransportName } from "../settings.ts";
import { expiryOf, type Identity } from "../users/identity.ts";
import { type Batch, Packet } from "../wire/batch.ts";
import { LINGER_MS, type Transport, type TransportOwner } from "../wire/transport.ts";
import { type CloseReason, closeReason, failure } from "./close-reason.ts";
import { type ConnectionEvent, logEvent } from "./events.ts";
import { Heartbeat } from "./heartbeat.ts";
import type { Rest, Sweep, Swept } from "./sweep.ts";
import type { Ticket } from "./ticket.ts";

/** What runs on a connection: a hub protocol, or an application's raw handlers. */
export interface ConnectionListener {
  /** The next chunk of input. A chunk may begin or end in the middle of a message. */
  onData(bytes: Uint8Array): void;
  /** It is time to ping the client: nothing has been written for `keepAliveMs`, or the client is overdue. */
  onPingDue(): void;
  /** A new transport has taken the place of a lost one. */
  onResume?(): void;
  onTick?(elapsedMs: number): void;
  /** True while `onTick` has nothing to do before the next traffic, and so may be skipped. */
  readonly canRest?: boolean;
  /** The server is shutting down: take no new work, and resolve when what is running has ended. */
  finishWork?(): Promise<void>;
  /** Called once. May return the last packet for the client. */
  onClose(reason: CloseReason): Packet | undefined;
}

/** Watches connections for telemetry. */
export interface ConnectionObserver {
  opened(connection: Connection): void;
  closed(connection: Connection, reason: CloseReason): void;
  received(bytes: number): void;
  sent(messages: number, bytes: number): void;
}

/** The counts that a hub's `maxConnections` and `maxNegotiations` apply to. */
export interface Occupancy {
  connections: number;
  negotiations: number;
}

const NOWHERE: readonly Occupancy[] = [];

/** Where the inspector plugs in. */
export interface Watcher {
  onEvent(event: ConnectionEvent, connection: Connection | undefined): void;
  /** Set only while somebody is looking, so that messages cost nothing more at other times. */
  readonly traffic: TrafficWatcher | undefined;
  /** Called when the server closes. */
  stopWatching(): void;
}

export interface TrafficWatcher {
  /** `message` is a hub message, or the bytes of a raw connection. */
  onReceived(connection: Connection, message: object, bytes: number): void;
  onWritten(connection: Connection, batches: readonly Batch[]): void;
}

/** What a connection needs from the table that holds it. */
export interface ConnectionOwner {
  readonly settings: ConnectionSettings;
  readonly observer: ConnectionObserver | undefined;
  /** The name that this connection's events carry as their `hub`. */
  readonly name: string;
  readonly watcher: Watcher | undefined;
  readonly sweep: Sweep;
  onOpened(connection: Connection): void;
  onRemoved(connection: Connection): void;
}

/** One client, from negotiation to its end, across however many requests and sockets carry it. */
export class Connection implements TransportOwner, SendBufferOwner, Swept {
  state: "negotiated" | "open" | "closing" | "gone" = "negotiated";
  transport: Transport | undefined;
  readonly output: SendBuffer;
  /** By `performance.now()`. A whole number takes no memory of its own. */
  readonly createdAt: number = Math.floor(performance.now());
  /** Set by `open`. */
  facts!: RequestFacts;
  transportName!: TransportName;
  /**
   * Whether to wait for a new transport when this one ends: "afterLoss" waits only if the transport broke, and "always"
   * also waits if the client closed it on purpose.
   */
  resumes: "never" | "afterLoss" | "always" = "never";
  isReading = true;
  /** True once any hub or raw endpoint counts it among its connections. */
  hasJoined = false;
  /** The counts that include this connection. `ConnectionTable` sets it. */
  countsAgainst: readonly Occupancy[] = NOWHERE;
  listener: ConnectionListener | undefined;
  rest: Rest | undefined;
  private readonly heartbeat: Heartbeat;
  /** The AsyncLocalStorage context of the request that made this connection. */
  private readonly asyncContext = new AsyncResource("hubwire.connection");
  private postQueue: Posts | undefined;
  private detachedMs = 0;

  constructor(
    private readonly owner: ConnectionOwner,
    readonly ticket: Ticket,
    private currentIdentity: Identity,
  ) {
    this.output = new SendBuffer(this, owner.settings);
    this.heartbeat = new Heartbeat(owner.settings);
  }

  get id(): string {
    return this.ticket.id;
  }

  get settings(): ConnectionSettings {
    return this.owner.settings;
  }

  get identity(): Identity {
    return this.currentIdentity;
  }

  set identity(identity: Identity) {
    this.wake();
    this.currentIdentity = identity;
  }

  /** Input that comes by POST. */
  get posts(): Posts {
    this.postQueue ??= new Posts(this);
    return this.postQueue;
  }

  /** True until the connection gets a transport or a POST. Until then another node can take it over by its ticket. */
  get isUnused(): boolean {
    return this.state === "negotiated" && !this.postQueue;
  }

  /**
   * Returns `offered` or the current identity, whichever expires later. Claims and expiry are replaced together, so a
   * new token cannot extend the life of an old token's claims.
   */
  newerIdentity(offered: Identity): Identity {
    return expiryOf(offered) > expiryOf(this.identity) ? offered : this.identity;
  }

  /**
   * Runs `work` in this connection's AsyncLocalStorage context, even when a shared timer or another connection
   * triggered it. If `work` throws, only this connection ends.
   */
  run(work: () => void): void {
    try {
      this.asyncContext.runInAsyncScope(work);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Tells the debug log and the inspector of a step in this connection's life. */
  note(event: ConnectionEvent["event"], details?: Partial<ConnectionEvent>): void {
    const { name, watcher, settings } = this.owner;
    if (!watcher && settings.logger === consoleLogger) return;
    const whole = { event, hub: name, connectionId: this.id, userId: this.identity.userId, ...details };
    logEvent(settings.logger, whole);
    watcher?.onEvent(whole, this);
  }

  /** Shows the inspector a message that has been read from this connection. */
  noteReceived(message: object, bytes: number): void {
    this.owner.watcher?.traffic?.onReceived(this, message, bytes);
  }

  /** Shows the inspector a message that goes out as a request's answer, and so not through the send buffer. */
  noteAnswered(text: string): void {
    this.owner.watcher?.traffic?.onWritten(this, [new Packet(text).after(undefined)]);
  }

  open(transport: Transport, facts: RequestFacts, listen: (connection: Connection) => ConnectionListener): void {
    this.state = "open";
    this.transport = transport;
    this.transportName = transport.name;
    this.facts = facts;
    this.detachedMs = 0;
    this.run(() => {
      this.owner.onOpened(this);
      this.note("connect", { transport: transport.name });
      this.listener = listen(this);
    });
    this.postQueue?.resume();
  }

  /** Moves to a new transport, dropping the old one even if it still looks alive. */
  resume(transport: Transport): void {
    this.wake();
    const old = this.transport;
    // Each classic poll is a transport of its own, which is no news.
    const isNextPoll = old?.name === "LongPolling" && transport.name === "LongPolling";
    if (!isNextPoll) this.note("resume", { transport: transport.name });
    this.transport = transport;
    this.transportName = transport.name;
    if (transport.name !== "WebSockets") this.heartbeat.expects = "nothing";
    this.heartbeat.onHeard();
    old?.abort();
    // A closing connection keeps its timer running, so that a client cannot delay removal by reconnecting.
    if (this.state === "open") this.detachedMs = 0;
    transport.setReading?.(this.isReading);
    this.run(() => this.listener?.onResume?.());
    this.output.onDrain();
  }

  receive(bytes: Uint8Array): void {
    if (this.state !== "open") return;
    this.wake();
    this.heartbeat.onHeard();
    this.run(() => {
      this.owner.observer?.received(bytes.length);
      this.listener?.onData(bytes);
    });
  }

  setReading(reading: boolean): void {
    if (this.isReading === reading) return;
    this.wake();
    this.isReading = reading;
    this.transport?.setReading?.(reading);
    if (reading) this.postQueue?.resume();
  }

  markJoined(): void {
    this.hasJoined = true;
  }

  /** Starts to enforce `clientTimeoutMs`. The timeout is off at first, because some clients never ping. */
  expectPings(): void {
    this.wake();
    this.heartbeat.expects = "pings";
  }

  /** Closes the connection and tells its listener. It is safe to call twice, and the first reason wins. */
  close(reason: CloseReason): void {
    if (this.state === "closing" || this.state === "gone") return;
    this.asyncContext.runInAsyncScope(() =>
      this.note("close", { code: reason.code, reason: reason.message ?? reason.code }),
    );
    if (this.state === "negotiated") return this.remove();
    this.state = "closing";
    this.detachedMs = 0;
    this.output.close();
    this.setReading(true);
    if (reason.code === "slowClient") this.output.discard();
    let farewell: Packet | undefined;
    this.run(() => {
      farewell = this.listener?.onClose(reason);
    });
    this.run(() => this.owner.observer?.closed(this, reason));
    if (this.transport) this.output.append(farewell ? [farewell] : []);
    else this.remove();
  }

  /** Closes a connection whose client broke the protocol or a limit, and tells the operator too. */
  closeWithWarning(code: "slowClient" | "protocolError", cause: string | Error): void {
    if (this.state !== "open") return;
    const reason = failure(code, cause);
    this.log("warn", { reason: reason.error?.message }, "Closed a connection.");
    this.close(reason);
  }

  /** Logs an exception from this connection's code, such as a custom protocol, and ends only this connection. */
  fail(err: unknown): void {
    this.log("error", { err }, "A connection failed.");
    if (this.state === "open") this.close(failure("protocolError", "The server's log has the cause."));
    else this.remove();
  }

  /** Forgets the connection without waiting for its client. */
  remove(): void {
    if (this.state === "gone") return;
    const { transport } = this;
    this.state = "gone";
    this.transport = undefined;
    this.output.discard();
    this.owner.onRemoved(this);
    this.run(() => transport?.abort());
    this.postQueue?.resume();
  }

  onData(from: Transport, bytes: Uint8Array): void {
    if (from === this.transport) this.receive(bytes);
  }

  onDrain(from: Transport): void {
    if (from !== this.transport) return;
    this.wake();
    // Reset this even while closing: the backlog can no longer grow, so a client that keeps reading may finish it.
    this.detachedMs = 0;
    // A ping may be far back in the backlog, so for a client that only answers pings, reading counts as an answer.
    if (this.heartbeat.expects === "pongs") this.heartbeat.onHeard();
    this.output.onDrain();
  }

  onPong(from: Transport): void {
    if (from !== this.transport) return;
    this.wake();
    if (this.heartbeat.expects === "nothing") this.heartbeat.expects = "pongs";
    this.heartbeat.onHeard();
  }

  onTransportEnd(from: Transport, clean: boolean, error?: Error): void {
    if (from !== this.transport) return;
    this.wake();
    this.transport = undefined;
    if (this.state === "closing") this.remove();
    else if (error) this.closeWithWarning("protocolError", error);
    else if (this.resumes === "never" || (clean && this.resumes === "afterLoss"))
      this.close(closeReason(clean ? "clientLeft" : "transportLost"));
  }

  onWritten(messages: number, bytes: number, batches: readonly Batch[]): void {
    this.owner.watcher?.traffic?.onWritten(this, batches);
    this.heartbeat.onWritten();
    this.owner.observer?.sent(messages, bytes);
  }

  onFlushed(): void {
    if (this.state === "closing" && !this.transport?.isCongested) this.transport?.end();
  }

  onTooSlow(cause: string): void {
    this.closeWithWarning("slowClient", cause);
  }

  onStalled(cause: string): void {
    // A client that still talks has a working link, so it is slow rather than cut off.
    const isTalking = this.isReading && this.heartbeat.wasHeardWithin(this.settings.sendTimeoutMs / 2);
    if (this.resumeTimeoutMs === undefined || isTalking) this.onTooSlow(cause);
    else this.detach();
  }

  tick(elapsedMs: number, now: number): number {
    this.checkTimers(elapsedMs, now);
    const { transport } = this;
    if (this.state !== "open" || !transport || transport.tick || !this.output.isIdle || !this.listener?.canRest)
      return 0;
    return Math.min(this.heartbeat.msUntilDue, this.expiresAt - now);
  }

  onRested(elapsedMs: number): void {
    this.heartbeat.advance(elapsedMs, this.isReading);
  }

  /**
   * An idle connection is not ticked until its next deadline. Call this before anything that could move a deadline,
   * so that the time up to now is counted under the old state and ticks start again.
   */
  wake(): void {
    if (this.rest) this.owner.sweep.wake(this);
  }

  private get expiresAt(): number {
    return this.settings.closeOnTokenExpiry ? expiryOf(this.identity) : Number.POSITIVE_INFINITY;
  }

  /** The option, if it is set and applies to this connection. */
  private get resumeTimeoutMs(): number | undefined {
    return this.resumes === "afterLoss" ? this.settings.resumeTimeoutMs : undefined;
  }

  /** Drops a transport that seems dead, and waits for the client to resume on a new one. */
  private detach(): void {
    const { transport } = this;
    this.transport = undefined;
    this.detachedMs = 0;
    this.run(() => transport?.abort());
  }

  /** Each timer is checked before it advances, so none fires early, wherever in the period it began. */
  private checkTimers(elapsedMs: number, now: number): void {
    this.transport?.tick?.(elapsedMs);
    if (this.state === "closing") {
      if (this.detachedMs >= LINGER_MS) this.remove();
      this.detachedMs += elapsedMs;
      return;
    }
    if (this.transport?.isAttached) this.tickHeartbeat(elapsedMs);
    else if (this.detachedMs < (this.resumeTimeoutMs ?? this.settings.disconnectTimeoutMs))
      this.detachedMs += elapsedMs;
    else {
      this.close(closeReason("abandoned"));
      this.remove();
    }
    if (this.state === "open") this.output.tick(elapsedMs);
    if (this.state !== "open") return;
    if (this.expiresAt <= now) this.close(closeReason("tokenExpired"));
    else this.run(() => this.listener?.onTick?.(elapsedMs));
  }

  private tickHeartbeat(elapsedMs: number): void {
    const due = this.heartbeat.tick(elapsedMs, this.isReading);
    if (due === "ping") this.run(() => this.listener?.onPingDue());
    if (due !== "timeout") return;
    if (this.resumeTimeoutMs !== undefined) return this.detach();
    this.close(
      failure("clientTimeout", `The client was silent for ${this.settings.clientTimeoutMs} ms (clientTimeoutMs).`),
    );
  }

  private log(level: "warn" | "error", fields: object, message: string): void {
    try {
      this.asyncContext.runInAsyncScope(() =>
        this.settings.logger[level]({ ...fields, connectionId: this.id }, message),
      );
    } catch {
      // The caller may be a timer that serves all connections, and a logger that throws leaves nobody to tell.
    }
  }
}
