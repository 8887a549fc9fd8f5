import type { Packet } from "./batch.ts";
import { type CloseReason, closeReason, failure } from "./close-reason.ts";
import type { ConnectionHome, ConnectionListener, Ticket } from "./connection-parts.ts";
import type { RequestFacts } from "./http/exchange.ts";
import { Posts } from "./http/posts.ts";
import { expiryOf, type Identity } from "./identity.ts";
import { Sender } from "./sender.ts";
import type { TransportName } from "./settings.ts";
import type { Rest, Swept } from "./sweep.ts";
import { LINGER_MS, type Transport, type TransportOwner } from "./transport.ts";

/** One client, from negotiation to its end, across however many requests and sockets carry it. */
export class Connection extends Sender implements TransportOwner, Swept {
  state: "negotiated" | "open" | "closing" | "gone" = "negotiated";
  /** Set by `open`. */
  facts!: RequestFacts;
  transportName!: TransportName;
  /** When the transport's end starts a wait for a new one. "always" includes a close that the client meant. */
  resumes: "never" | "afterLoss" | "always" = "never";
  isReading = true;
  listener: ConnectionListener | undefined;
  rest: Rest | undefined;
  private postQueue: Posts | undefined;
  private expectsHeartbeats = false;
  private silentMs = 0;
  private detachedMs = 0;

  constructor(
    private readonly home: ConnectionHome,
    readonly ticket: Ticket,
    private currentIdentity: Identity,
  ) {
    super(home.settings);
  }

  get id(): string {
    return this.ticket.id;
  }

  get identity(): Identity {
    return this.currentIdentity;
  }

  set identity(identity: Identity) {
    this.wake();
    this.currentIdentity = identity;
  }

  get currentTransport(): Transport | undefined {
    return this.transport;
  }

  /** Input that comes by POST. */
  get posts(): Posts {
    this.postQueue ??= new Posts(this);
    return this.postQueue;
  }

  /** True while nothing but the ticket would be lost by moving to another node. */
  get isUnused(): boolean {
    return this.state === "negotiated" && !this.postQueue;
  }

  open(transport: Transport, facts: RequestFacts, listen: (connection: Connection) => ConnectionListener): void {
    this.state = "open";
    this.transport = transport;
    this.transportName = transport.name;
    this.facts = facts;
    this.detachedMs = 0;
    this.home.onOpened(this);
    this.listener = listen(this);
    this.postQueue?.resume();
  }

  /** Moves to a new transport, dropping the old one even if it still looks alive. */
  resume(transport: Transport): void {
    this.wake();
    const old = this.transport;
    this.transport = transport;
    this.transportName = transport.name;
    this.expectsHeartbeats &&= transport.name === "WebSockets";
    old?.abort();
    this.silentMs = this.stalledMs = 0;
    // While closing, this timer bounds the wait for the client, however often it comes back.
    if (this.state === "open") this.detachedMs = 0;
    transport.setReading?.(this.isReading);
    this.listener?.onResume?.();
    this.scheduleFlush();
  }

  receive(bytes: Uint8Array): void {
    if (this.state !== "open") return;
    this.wake();
    this.silentMs = 0;
    this.home.observer?.received(bytes.length);
    try {
      this.listener?.onData(bytes);
    } catch (error) {
      this.fail(error);
    }
  }

  setReading(reading: boolean): void {
    if (this.isReading === reading) return;
    this.wake();
    this.isReading = reading;
    this.transport?.setReading?.(reading);
    if (reading) this.postQueue?.resume();
  }

  /** Starts `clientTimeoutMs`. Some clients never ping, so it cannot apply to all. */
  expectHeartbeats(): void {
    this.wake();
    this.expectsHeartbeats = true;
  }

  /** The one way to end. Safe to call twice; the first reason wins. */
  close(reason: CloseReason): void {
    if (this.state === "negotiated") return this.remove();
    if (this.state !== "open") return;
    this.state = "closing";
    this.detachedMs = 0;
    this.stopSending();
    this.setReading(true);
    if (reason.code === "slowClient") this.outbox.clear();
    let farewell: Packet | undefined;
    try {
      farewell = this.listener?.onClose(reason);
    } catch (error) {
      this.fail(error);
    }
    this.home.observer?.closed(this, reason);
    if (!this.transport) return this.remove();
    if (farewell) this.outbox.push(farewell);
    this.scheduleFlush();
  }

  /** Forgets the connection without waiting for its client. */
  remove(): void {
    if (this.state === "gone") return;
    const { transport } = this;
    this.state = "gone";
    this.transport = undefined;
    this.outbox.clear();
    transport?.abort();
    this.postQueue?.resume();
    this.home.onRemoved(this);
  }

  onData(from: Transport, bytes: Uint8Array): void {
    if (from === this.transport) this.receive(bytes);
  }

  onDrain(from: Transport): void {
    if (from !== this.transport) return;
    // While closing too: a client that keeps reading gets all of its backlog, which can no longer grow.
    this.detachedMs = 0;
    this.onProgress();
    this.scheduleFlush();
  }

  onHeartbeat(from: Transport): void {
    if (from !== this.transport) return;
    this.wake();
    this.expectsHeartbeats = true;
    this.silentMs = 0;
  }

  onTransportEnd(from: Transport, clean: boolean, error?: Error): void {
    if (from !== this.transport) return;
    this.wake();
    this.transport = undefined;
    if (this.state === "closing") this.remove();
    else if (error) this.closeOverLimit("protocolError", error);
    else if (this.resumes === "never" || (clean && this.resumes === "afterLoss"))
      this.close(closeReason(clean ? "clientLeft" : "transportLost"));
  }

  tick(elapsedMs: number, now: number): number {
    this.checkTimers(elapsedMs, now);
    const { transport, settings } = this;
    if (this.state !== "open" || !transport || transport.tick || this.hasBacklog || !this.listener?.canRest) return 0;
    const tokenMs = settings.closeOnTokenExpiry ? expiryOf(this.identity) - now : Number.POSITIVE_INFINITY;
    return Math.min(settings.keepAliveMs - this.quietMs, settings.clientTimeoutMs - this.silentMs, tokenMs);
  }

  onRested(elapsedMs: number): void {
    this.quietMs += elapsedMs;
    if (this.expectsHeartbeats && this.isReading) this.silentMs += elapsedMs;
  }

  /** Comes before any change to what `tick` or `onRested` reads. */
  protected wake(): void {
    if (this.rest) this.home.sweep.wake(this);
  }

  /** Each timer is checked before it advances, so none fires early, wherever in the period it began. */
  private checkTimers(elapsedMs: number, now: number): void {
    const { settings, transport } = this;
    transport?.tick?.(elapsedMs);
    if (this.state === "closing") {
      if (this.detachedMs >= LINGER_MS) this.remove();
      this.detachedMs += elapsedMs;
      return;
    }
    if (transport?.isAttached) this.tickAttached(elapsedMs);
    else if (this.detachedMs < settings.disconnectTimeoutMs) this.detachedMs += elapsedMs;
    else {
      this.close(closeReason("abandoned"));
      this.remove();
    }
    if (this.state !== "open") return;
    this.tickBacklog(elapsedMs);
    if (settings.closeOnTokenExpiry && expiryOf(this.identity) <= now) this.close(closeReason("tokenExpired"));
    else this.listener?.onTick?.(elapsedMs);
  }

  private tickAttached(elapsedMs: number): void {
    const { clientTimeoutMs, keepAliveMs, sendTimeoutMs } = this.settings;
    if (this.stalledMs > sendTimeoutMs) {
      return this.closeOverLimit("slowClient", `The client took nothing for ${sendTimeoutMs} ms (sendTimeoutMs).`);
    }
    if (this.expectsHeartbeats && this.isReading) {
      if (this.silentMs >= clientTimeoutMs) {
        return this.close(
          failure("clientTimeout", `The client was silent for ${clientTimeoutMs} ms (clientTimeoutMs).`),
        );
      }
      this.silentMs += elapsedMs;
    }
    this.quietMs += elapsedMs;
    if (this.quietMs < keepAliveMs) return;
    this.quietMs = 0;
    this.listener?.onIdle();
  }

  /** For an exception from code that runs on this connection, such as a custom protocol. It harms no other. */
  fail(err: unknown): void {
    this.settings.logger.error({ err, connectionId: this.id }, "A connection failed.");
    this.close(failure("protocolError", "The server's log has the cause."));
  }

  /** Closes for a cause that the operator should hear of too. */
  closeOverLimit(code: "slowClient" | "protocolError", cause: string | Error): void {
    if (this.state !== "open") return;
    const reason = failure(code, cause);
    this.settings.logger.warn({ connectionId: this.id, reason: reason.error?.message }, "Closed a connection.");
    this.close(reason);
  }

  protected onOverflow(): void {
    const limit = this.settings.maxSendBufferBytes;
    this.closeOverLimit("slowClient", `The client fell more than ${limit} bytes behind (maxSendBufferBytes).`);
  }

  protected onWritten(messages: number, bytes: number): void {
    this.home.observer?.sent(messages, bytes);
  }

  protected onFlushed(): void {
    if (this.state === "closing") this.transport?.end();
  }
}
