import { AsyncResource } from "node:async_hooks";
import { consoleLogger } from "@hubwire/support";
import { SendBuffer, type SendBufferOwner } from "../flow-control/send-buffer.ts";
import type { AdmittedRequest, RequestFacts } from "../http/exchange.ts";
import { Posts } from "../http/posts.ts";
import type { ConnectionSettings, TransportName } from "../settings.ts";
import { compareTokens, expiryOf, hasSameClaims, type Identity } from "../users/identity.ts";
import { type Batch, Packet } from "../wire/batch.ts";
import type { Transport, TransportOwner } from "../wire/transport.ts";
import { type CloseReason, closeReason, failure } from "./close-reason.ts";
import type { Companion, ConnectionListener, ConnectionOwner, Occupancy } from "./contracts.ts";
import { type ConnectionEvent, logEvent } from "./events.ts";
import type { Ticket } from "./ticket.ts";
import { Timers } from "./timers.ts";

const NOWHERE: readonly Occupancy[] = [];

/**
 * Whether to wait for a new transport when one ends: "afterLoss" waits only if the transport broke, and "always" also
 * waits if the client closed it on purpose.
 */
type Resumes = "never" | "afterLoss" | "always";

/** One client, from negotiation to its end, across however many requests and sockets carry it. */
export class Connection implements TransportOwner, SendBufferOwner {
  state: "negotiated" | "open" | "closing" | "gone" = "negotiated";
  transport: Transport | undefined;
  readonly output: SendBuffer;
  readonly timers: Timers;
  /** Set by `open`. */
  facts!: RequestFacts;
  transportName!: TransportName;
  isReading = true;
  /** Set once the application has closed it, even if it had ended before. None of its calls may start from then on. */
  dismissal: CloseReason | undefined;
  /** The counts that include this connection. `ConnectionTable` sets it. */
  countsAgainst: readonly Occupancy[] = NOWHERE;
  /** Replaced and never changed, since a companion may leave while the others are told. */
  companions: readonly Companion[] | undefined;
  private currentListener: ConnectionListener | undefined;
  private resumePolicy: Resumes = "never";
  private isJoined = false;
  /** The AsyncLocalStorage context of the request that made this connection. */
  private readonly asyncContext = new AsyncResource("hubwire.connection");
  private postQueue: Posts | undefined;

  constructor(
    private readonly owner: ConnectionOwner,
    readonly ticket: Ticket,
    private currentIdentity: Identity,
    /** When its admission began, by `performance.now()`. A whole number takes no memory of its own. */
    readonly createdAt: number,
  ) {
    this.output = new SendBuffer(this, owner.settings);
    this.timers = new Timers(this, owner.sweep);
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

  get listener(): ConnectionListener | undefined {
    return this.currentListener;
  }

  get resumes(): Resumes {
    return this.resumePolicy;
  }

  /** True once any hub or raw endpoint counts it among its connections. */
  get hasJoined(): boolean {
    return this.isJoined;
  }

  /** True while its socket is lost, or its client has stopped polling. */
  get isAway(): boolean {
    return !this.transport || (!this.transport.isAttached && this.timers.hasMissedPoll);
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
   * The identity that a request leaves the connection with: whichever has the newer token. A refresh also wins where
   * that cannot be told. Claims and expiry go together, so a new token cannot extend the life of an old one's claims.
   */
  identityAfter({ identity: offered, action }: AdmittedRequest): Identity {
    const order = compareTokens(offered, this.identity);
    const isUndated = order === 0 || (expiryOf(this.identity) === Number.POSITIVE_INFINITY && !this.identity.user?.iat);
    return order > 0 || (action === "refresh" && isUndated) ? offered : this.identity;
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

  /** Like `run`, for work that has a result and does not throw. */
  inContext<Result>(work: () => Result): Result {
    return this.asyncContext.runInAsyncScope(work);
  }

  /** Tells the debug log and the inspector of a step in this connection's life. */
  note(event: ConnectionEvent["event"], details?: Partial<ConnectionEvent>): void {
    if (this.isObserved)
      this.tell({ event, hub: this.owner.name, connectionId: this.id, userId: this.identity.userId, ...details });
  }

  /** `note` for the one step that is frequent. It builds nothing unless somebody listens, and then a single object. */
  noteCall(hub: string, method: string): void {
    if (this.isObserved) this.tell({ event: "call", hub, connectionId: this.id, userId: this.identity.userId, method });
  }

  /** Shows the inspector what the application's code has thrown. */
  noteFailure(error: unknown, method?: string, hub: string = this.owner.name): void {
    this.owner.watcher?.onFailure(this, hub, method, error);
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
    this.timers.restartWait();
    this.run(() => {
      this.owner.onOpened(this);
      this.note("connect", { transport: transport.name });
      this.currentListener = listen(this);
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
    if (transport.name !== "WebSockets") this.timers.heartbeat.expects = "nothing";
    this.timers.heartbeat.onHeard();
    old?.abort();
    // A closing connection keeps its timer running, so that a client cannot delay removal by reconnecting.
    if (this.state === "open") this.timers.restartWait();
    transport.setReading?.(this.isReading);
    this.run(() => this.listener?.onResume?.());
    this.output.onDrain();
    this.tellCompanions();
  }

  /** Call it whenever `isAway` may have changed. */
  tellCompanions(): void {
    if (this.companions) for (const companion of this.companions) companion.onLink(this.isAway);
  }

  receive(bytes: Uint8Array): void {
    if (this.state !== "open") return;
    this.wake();
    this.timers.heartbeat.onHeard();
    this.run(() => {
      this.owner.observer?.received(this.owner.name, bytes.length);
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

  /** The listener hears of each refresh that is taken, and of any other request that changes the claims. */
  renew(identity: Identity, isRefresh = false): Promise<unknown> | undefined {
    this.wake();
    const hasNewClaims = !hasSameClaims(identity, this.identity);
    const isNews = hasNewClaims || (isRefresh && identity !== this.identity);
    this.currentIdentity = identity;
    if (!isNews || this.state !== "open") return undefined;
    return this.inContext(() => this.listener?.onRenewed?.(hasNewClaims));
  }

  /** Gives all further input to another listener, as a handshake does when it is done. */
  handOver(listener: ConnectionListener): void {
    this.currentListener = listener;
  }

  allowResume(when: Exclude<Resumes, "never">): void {
    this.resumePolicy = when;
  }

  markJoined(): void {
    this.isJoined = true;
  }

  /** Starts to enforce `clientTimeoutMs`. The timeout is off at first, because some clients never ping. */
  expectPings(): void {
    this.wake();
    this.timers.heartbeat.expects = "pings";
  }

  /** Closes the connection and tells its listener. It is safe to call twice, and the first reason wins. */
  close(reason: CloseReason): void {
    if (reason.code === "disconnected" && this.dismissal?.allowReconnect !== false) this.dismissal = reason;
    if (this.state === "closing" || this.state === "gone") return;
    this.asyncContext.runInAsyncScope(() =>
      this.note("close", { code: reason.code, reason: reason.message ?? reason.code }),
    );
    if (this.state === "negotiated") return this.remove();
    this.state = "closing";
    for (const companion of this.companions ?? []) companion.onClose(reason);
    this.timers.restartWait();
    this.output.close();
    this.setReading(true);
    if (reason.code === "slowClient") this.output.discard();
    let farewell: Packet | undefined;
    this.run(() => {
      farewell = this.listener?.onClose(reason);
    });
    this.run(() => this.owner.observer?.closed(this.owner.name, this, reason));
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

  /** Forgets the connection without waiting for its client. `clientKnows` says that it has seen the end itself. */
  remove(clientKnows = false): void {
    if (this.state === "gone") return;
    const { transport, dismissal } = this;
    const canComeBack = this.resumes !== "never" || this.transportName === "LongPolling";
    let lastWords: Packet[] | undefined;
    this.state = "gone";
    if (dismissal?.allowReconnect === false && canComeBack && !clientKnows) {
      this.run(() => {
        lastWords = this.listener?.lastWords?.(dismissal);
      });
    }
    this.transport = undefined;
    this.output.discard();
    this.owner.onRemoved(this, lastWords);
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
    this.timers.restartWait();
    // A ping may be far back in the backlog, so for a client that only answers pings, reading counts as an answer.
    if (this.timers.heartbeat.expects === "pongs") this.timers.heartbeat.onHeard();
    this.output.onDrain();
  }

  onPong(from: Transport): void {
    if (from !== this.transport) return;
    this.wake();
    if (this.timers.heartbeat.expects === "nothing") this.timers.heartbeat.expects = "pongs";
    this.timers.heartbeat.onHeard();
  }

  onTransportEnd(from: Transport, clean: boolean, error?: Error): void {
    if (from !== this.transport) return;
    this.wake();
    this.transport = undefined;
    // A classic poll or event stream ends cleanly even if nobody was there to read it.
    if (this.state === "closing") this.remove(clean && (from.name === "WebSockets" || this.resumes === "never"));
    else if (error) this.closeWithWarning("protocolError", error);
    else if (this.resumes === "never" || (clean && this.resumes === "afterLoss"))
      this.close(closeReason(clean ? "clientLeft" : "transportLost"));
    else this.tellCompanions();
  }

  onWritten(messages: number, bytes: number, batches: readonly Batch[]): void {
    this.owner.watcher?.traffic?.onWritten(this, batches);
    this.timers.heartbeat.onWritten();
    this.owner.observer?.sent(this.owner.name, messages, bytes);
  }

  onFlushed(): void {
    if (this.state === "closing" && !this.transport?.isCongested) this.transport?.end();
  }

  onTooSlow(cause: string): void {
    this.closeWithWarning("slowClient", cause);
  }

  onStalled(cause: string): void {
    this.timers.onStalled(cause);
  }

  wake(): void {
    this.timers.wake();
  }

  /** Drops a transport that seems dead, and waits for the client to resume on a new one. */
  detach(): void {
    const { transport } = this;
    this.transport = undefined;
    this.timers.restartWait();
    this.run(() => transport?.abort());
    this.tellCompanions();
  }

  private get isObserved(): boolean {
    return this.owner.watcher !== undefined || this.settings.logger !== consoleLogger;
  }

  private tell(event: ConnectionEvent): void {
    logEvent(this.settings.logger, event);
    this.owner.watcher?.onEvent(event, this);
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
