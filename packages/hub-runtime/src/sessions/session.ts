import { type HubMessage, MessageType, type SequencedMessage } from "@hubwire/hub-protocol";
import { DONE, deferred, within } from "@hubwire/support";
import { type CloseReason, type Connection, closeReason, isByClient, type Packet } from "@hubwire/transports";
import { CallScope } from "../dispatch/call-scope.ts";
import type { Caller, HubDefinition, Thrown } from "../dispatch/caller.ts";
import { Dispatcher } from "../dispatch/dispatcher.ts";
import { Signals } from "../dispatch/signals.ts";
import type { InvokeOptions } from "../hub/clients.ts";
import { errorDetail, factsOf } from "../hub/hub-error.ts";
import type { Broadcast, Encoder } from "../targets/broadcast.ts";
import { disconnected, PendingResults } from "../targets/pending-results.ts";
import type { Member } from "../targets/registry.ts";
import { departures } from "./departures.ts";

type Hook = "onConnected" | "onDisconnected";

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
    greet();
    this.state = "joined";
    this.hub.delivery.registry.add(this);
    this.connecting = this.connect();
    this.wire.readMore();
    await this.connecting;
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

  private async connect(): Promise<void> {
    this.dispatcher.isHeld = true;
    try {
      await this.runHook("onConnected");
    } catch (error) {
      this.state = "refused";
      this.dispatcher.stop();
      const message = `Connection closed with an error.${errorDetail(error, this.hub.settings.detailedErrors)}`;
      this.connection.close(closeReason("refused", { message, facts: factsOf(error) }));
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
    // Never end this scope, so that the hook's `context.signal` is kept until the connection ends, and aborts then.
    const scope = new CallScope(this, this.dispatcher);
    const run = (): unknown => (hook === "onConnected" ? scope.hub.onConnected() : scope.hub.onDisconnected(error));
    const { telemetry, name } = this.hub;
    try {
      const made = scope.makeHub();
      if (made) await made;
      if (hook !== "onDisconnected") scope.throwIfDismissed();
      await (telemetry ? telemetry.trace({ hub: name, method: hook }, run) : run());
    } catch (thrown) {
      scope.report(thrown, hook);
      throw thrown;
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
