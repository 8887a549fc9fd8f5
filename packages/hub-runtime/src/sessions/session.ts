import { type HubMessage, MessageType, type SequencedMessage } from "@hubwire/hub-protocol";
import { coalesced, DONE, deferred, within } from "@hubwire/support";
import { type CloseReason, type Connection, closeReason, isByClient, type Packet } from "@hubwire/transports";
import { CallScope } from "../dispatch/call-scope.ts";
import type { Caller, HubDefinition, Thrown } from "../dispatch/caller.ts";
import { Dispatcher } from "../dispatch/dispatcher.ts";
import { Signals } from "../dispatch/signals.ts";
import type { InvokeOptions } from "../hub/clients.ts";
import { errorDetail, factsOf } from "../hub/hub-error.ts";
import type { Broadcast, Encoder } from "../targets/broadcast.ts";
import { disconnected, PendingResults } from "../targets/pending-results.ts";
import type { Member, OpenWork } from "../targets/registry.ts";
import { departures } from "./departures.ts";

type Hook = "onConnected" | "onAuthenticationRefreshed" | "onDisconnected";

export interface ServedHub extends HubDefinition {
  /** Records a connection's running disconnect hook, so that shutdown can wait for it. */
  track(ending: Promise<void>): void;
}

/** Translates between a session and its client's wire protocol, modern or classic. */
export interface WireAdapter {
  readonly connection: Connection;
  readonly encoder: Encoder;
  readonly protocolName: string;
  /** True while reading has stopped for lack of room, with input perhaps left over. */
  readonly isPaused: boolean;
  /**
   * Where calls to the client go. If possible it is the connection's send buffer itself, which saves a broadcast one
   * function call for each recipient.
   */
  readonly outlet: Pick<Connection["output"], "send">;
  reply: Caller["reply"];
  readMore(): void;
}

/** One connection's life in one hub, whatever the wire protocol: hooks, calls and client results. */
export class Session implements Member, Caller {
  readonly connection: Connection;
  readonly encoder: Encoder;
  private readonly outlet: WireAdapter["outlet"];
  groups: Set<string> | undefined;
  joinedAt = 0;
  hasEnded = false;
  private state: "joining" | "joined" | "refused" | "stopped" = "joining";
  private connecting: Promise<void> | undefined;
  private readonly dispatcher: Dispatcher = new Dispatcher(this);
  private ownItems: Map<unknown, unknown> | undefined;
  private ownSignals: Signals | undefined;
  private results: PendingResults | undefined;
  /** Made on first use, as most connections never need them. */
  private recheck: (() => Promise<void>) | undefined;
  private runRefreshHook: (() => Promise<void>) | undefined;
  private watchers: (() => void)[] | undefined;

  constructor(
    readonly hub: ServedHub,
    private readonly wire: WireAdapter,
  ) {
    this.connection = wire.connection;
    this.encoder = wire.encoder;
    this.outlet = wire.outlet;
  }

  get protocolName(): string {
    return this.wire.protocolName;
  }

  get items(): Map<unknown, unknown> {
    this.ownItems ??= new Map();
    return this.ownItems;
  }

  get signals(): Signals {
    this.ownSignals ??= new Signals();
    return this.ownSignals;
  }

  get isFull(): boolean {
    return this.dispatcher.isFull;
  }

  /** While a client result is pending, reading must not pause: the answer is behind whatever is unread. */
  get wantsInput(): boolean {
    return !this.isFull || (this.results?.size ?? 0) > 0;
  }

  /**
   * Joins the hub. `greet` runs once every node can reach the session, and before anything is sent to it.
   * Resolves when `onConnected` has ended, however it did.
   */
  async start(greet: () => void): Promise<void> {
    const reachable = this.hub.delivery.listenFor(this);
    if (reachable) await reachable;
    if (this.hasEnded) return;
    const cleared = this.hub.destination.whenCleared(this.connection, (refusal) => this.join(greet, refusal));
    if (cleared) await cleared;
    await this.connecting;
  }

  get openWork(): OpenWork {
    return { streams: this.dispatcher.openStreams, questions: this.results?.ids ?? [] };
  }

  receive(message: SequencedMessage, bytes: number): void {
    if (this.state !== "joined") return;
    this.connection.noteReceived(message, bytes);
    switch (message.type) {
      case MessageType.Invocation:
      case MessageType.StreamInvocation:
        return this.dispatcher.accept(message, bytes);
      case MessageType.StreamItem:
        return this.dispatcher.acceptItem(message, bytes);
      case MessageType.CancelInvocation:
        return this.dispatcher.cancel(message.invocationId);
      case MessageType.Completion:
        if (!this.dispatcher.endUpload(message)) this.results?.settle(message);
    }
  }

  send(packet: Packet): boolean {
    return this.outlet.send(packet);
  }

  reply(message: HubMessage, thrown?: Thrown): number {
    return this.wire.reply(message, thrown);
  }

  async ask(invocationId: string, call: Broadcast, { timeoutMs, signal }: InvokeOptions): Promise<unknown> {
    if (this.hasEnded) throw disconnected(this.connection.id);
    const packet = call.packetFor(this.encoder);
    if (!packet) throw call.failure;
    this.results ??= new PendingResults();
    const result = this.results.expect(invocationId, timeoutMs ?? this.hub.settings.clientResultTimeoutMs, signal);
    this.outlet.send(packet);
    DONE.then(() => this.readMore());
    return result;
  }

  /** Runs the hub's policy and those of open streams and uploads again, and ends what they refuse. */
  async reauthorize(): Promise<void> {
    this.recheck ??= coalesced(() => this.checkAgain());
    const { recheck, dispatcher } = this;
    await this.connection.inContext(() => Promise.all([recheck(), dispatcher.reauthorize()]));
  }

  async onRenewed(hasNewClaims: boolean): Promise<void> {
    if (this.state !== "joined") return;
    if (hasNewClaims) await this.reauthorize();
    if (this.hub.methods.find("onAuthenticationRefreshed")?.name === "onAuthenticationRefreshed") return;
    this.runRefreshHook ??= coalesced(async () => {
      await this.connecting;
      // The hook may have been about to take groups away, so a connection that has missed it must start afresh.
      if (!this.hasEnded)
        await this.runHook("onAuthenticationRefreshed").catch((error) => this.closeAfter(error, true));
    });
    await within(this.hub.settings.disconnectTimeoutMs, this.runRefreshHook());
  }

  readMore(): void {
    if (this.wire.isPaused) this.connection.run(() => this.wire.readMore());
    if (this.watchers) for (const wake of this.watchers.splice(0)) wake();
  }

  tick(elapsedMs: number): void {
    this.dispatcher.tick(elapsedMs);
  }

  /** Refuses new calls, and resolves when the others have ended. */
  finishWork(): Promise<void> {
    this.dispatcher.isShuttingDown = true;
    return this.until(() => !this.dispatcher.isWorking);
  }

  end(reason: CloseReason): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    if (!isByClient(reason)) this.dispatcher.stop();
    this.hub.track(this.leave(reason));
  }

  private join(greet: () => void, refusal: CloseReason | undefined): void {
    if (this.hasEnded) return;
    // A client can read why it is refused only once it has been greeted.
    greet();
    if (refusal) return this.connection.close(refusal);
    this.state = "joined";
    this.hub.delivery.registry.add(this);
    this.connecting = this.connect();
    this.wire.readMore();
  }

  private async checkAgain(): Promise<void> {
    if (this.state !== "joined") return;
    const refusal = await this.hub.destination.recheck(this.connection);
    if (refusal) this.connection.close(refusal);
  }

  private closeAfter(thrown: unknown, allowReconnect = false): void {
    const message = `Connection closed with an error.${errorDetail(thrown, this.hub.settings.detailedErrors)}`;
    this.connection.close(closeReason("refused", { message, facts: factsOf(thrown), allowReconnect }));
  }

  private async connect(): Promise<void> {
    this.dispatcher.isHeld = true;
    try {
      await this.runHook("onConnected");
    } catch (error) {
      this.state = "refused";
      this.dispatcher.stop();
      this.closeAfter(error);
    }
    this.connecting = undefined;
    this.dispatcher.isHeld = false;
    this.dispatcher.advance();
  }

  private async leave(reason: CloseReason): Promise<void> {
    // This also keeps the application's code from running in the middle of a broadcast that closed the connection.
    await departures.pass();
    const { disconnectTimeoutMs } = this.hub.settings;
    this.ownSignals?.abortAll();
    this.results?.failAll(disconnected(this.connection.id));
    await within(disconnectTimeoutMs, this.connecting);
    // A client that sends and then leaves expects its calls to run.
    const isDrained = (): boolean => !this.dispatcher.hasQueue && !this.wire.isPaused;
    if (isByClient(reason) && !isDrained()) await within(disconnectTimeoutMs, this.until(isDrained));
    const hasJoined = this.state === "joined";
    this.state = "stopped";
    this.dispatcher.stop();
    if (hasJoined) {
      await within(
        disconnectTimeoutMs,
        this.runHook("onDisconnected", reason.error).catch(() => {}),
      );
    }
    this.hub.delivery.forget(this);
  }

  private async runHook(hook: Hook, error?: Error): Promise<void> {
    const scope = new CallScope(this, this.dispatcher);
    const run = (): unknown => (hook === "onDisconnected" ? scope.hub[hook](error) : scope.hub[hook]());
    const { telemetry, name } = this.hub;
    try {
      const made = scope.makeHub();
      if (made) await made;
      if (hook !== "onDisconnected") scope.throwIfDismissed();
      await (telemetry ? telemetry.trace({ hub: name, method: hook, kind: "hook", scope }, run) : run());
    } catch (thrown) {
      scope.report(thrown, hook);
      throw thrown;
    } finally {
      // The other hooks run once, so their signals can be kept until the connection ends.
      if (hook === "onAuthenticationRefreshed") scope.end();
    }
  }

  /** The condition is checked again whenever a call ends or makes room. */
  private async until(condition: () => boolean): Promise<void> {
    while (!condition()) {
      const { promise, resolve } = deferred();
      this.watchers ??= [];
      this.watchers.push(resolve);
      await promise;
    }
  }
}
