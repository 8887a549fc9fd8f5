import { withTrailer } from "@hubwire/hub-runtime/dialect";
import { asBuffer, type Response } from "@hubwire/support";
import type {
  CloseReason,
  Connection,
  ConnectionListener,
  ConnectionSettings,
  Destination,
  Packet,
} from "@hubwire/transports";
import { PollAnswers } from "@hubwire/transports/dialect";
import { envelope, initEnvelope, KEEP_ALIVE, messageNumberOf, stopEnvelope } from "./envelopes.ts";
import { Replay } from "./replay.ts";

/** Clients give up after two missed keep-alives, and that must come well before the server's own client timeout. */
export function keepAliveMsOf(settings: ConnectionSettings): number {
  return Math.min(settings.keepAliveMs, settings.clientTimeoutMs / 3);
}

/** What runs on a classic connection: hubs, or a raw endpoint. */
export interface Application {
  /** Called once the connection has its listener, since a hook may close it at once. */
  start?(): void;
  /** Updates which hubs the user may use, after a later request. Returns false if one that is in use is not allowed. */
  setAllowed?(allowed: readonly Destination[]): boolean;
  onRenewed?: ConnectionListener["onRenewed"];
  /** One payload from the client. With `response` it came by `/send`, which the application must answer. */
  receive(text: string, response?: Response): void;
  /** Resolves when the connect hooks have ended. */
  whenStarted(): Promise<unknown>;
  onTick?(elapsedMs: number): void;
  finishWork(): Promise<void>;
  onClose(reason: CloseReason): void;
}

/**
 * The server-to-client side of a classic connection. It wraps each message in a JSON envelope with a cursor (the
 * message's number), replays what a returning client missed, and sends keep-alives.
 */
export class Channel implements ConnectionListener {
  readonly application: Application;
  /**
   * Set by `/start`, or when the client sends data or a cursor. Until then the client may still be trying one transport
   * after another, so each attempt gets all messages from the first.
   */
  hasStarted = false;
  readonly pollAnswers: PollAnswers = new PollAnswers();
  private readonly replay = new Replay();
  private wasPolling = false;
  private farewell: Packet | undefined;
  private sinceKeepAliveMs = 0;
  private sinceMarkMs = 0;
  private mark = 0;

  constructor(
    readonly connection: Connection,
    create: (channel: Channel) => Application,
  ) {
    connection.allowResume("always");
    connection.output.send(initEnvelope(0));
    this.application = create(this);
  }

  /** Sends one message, in the `M` (messages) array of an envelope. Returns false when senders should wait. */
  post(message: string): boolean {
    const { state, output, settings } = this.connection;
    if (state !== "open") return true;
    this.replay.dropBeyond(settings.maxSendBufferBytes + output.unsentBytes);
    return output.send(envelope(this.replay.add(message), message));
  }

  /** Queues the messages after `cursor` for a new request. Returns false if some of them are no longer kept. */
  resume(cursor: number | undefined, isConnect: boolean): boolean {
    if (this.isNextPoll(cursor)) {
      this.replay.dropThrough(cursor as number);
      return true;
    }
    // One kind of client reconnects without a cursor. It gets the messages that no earlier socket was given.
    const unsent = this.connection.output.takeUnsent().flatMap((text) => messageNumberOf(text as string) ?? []);
    const from = cursor ?? (this.hasStarted ? (unsent[0] ?? this.replay.latest + 1) - 1 : 0);
    if (cursor !== undefined) this.hasStarted = true;
    const missed = this.replay.after(from);
    if (!missed) return false;
    if (cursor !== undefined) this.replay.dropThrough(cursor);
    const packets = missed.map((message, index) => envelope(from + index + 1, message));
    this.connection.output.replace([
      ...(isConnect ? [initEnvelope(from)] : []),
      ...packets,
      ...(this.farewell ? [this.farewell] : []),
    ]);
    return true;
  }

  /** True for a poll that follows on from the last one, so that the outbox already holds what it needs. */
  private isNextPoll(cursor: number | undefined): boolean {
    const { output, transportName } = this.connection;
    const { wasPolling } = this;
    this.wasPolling = transportName === "LongPolling";
    if (!wasPolling || !this.wasPolling || cursor === undefined || this.farewell) return false;
    return messageNumberOf(output.oldestUnsent as string) === cursor + 1;
  }

  async onRenewed(hasNewClaims: boolean): Promise<void> {
    await this.application.onRenewed?.(hasNewClaims);
  }

  onData(bytes: Uint8Array): void {
    this.hasStarted = true;
    this.application.receive(asBuffer(bytes).toString());
  }

  /**
   * Does nothing, because `onTick` sends keep-alives at a fixed interval. Waiting for a quiet moment would not work: a
   * client does not reset its keep-alive timer when it receives a call's result.
   */
  onPingDue(): void {}

  onTick(elapsedMs: number): void {
    const { connection } = this;
    const { clientTimeoutMs, disconnectTimeoutMs, sendTimeoutMs } = connection.settings;
    this.application.onTick?.(elapsedMs);
    // Only polls acknowledge messages. On other transports, a message is dropped from the replay buffer once it is so
    // old that a client which missed it can no longer reconnect.
    this.sinceMarkMs += elapsedMs;
    if (
      this.sinceMarkMs >= clientTimeoutMs + disconnectTimeoutMs + sendTimeoutMs &&
      connection.output.unsentBytes === 0
    ) {
      this.replay.dropThrough(this.mark);
      [this.mark, this.sinceMarkMs] = [this.replay.latest, 0];
    }
    this.sinceKeepAliveMs += elapsedMs;
    if (this.sinceKeepAliveMs < keepAliveMsOf(connection.settings) || connection.transportName === "LongPolling")
      return;
    this.sinceKeepAliveMs = 0;
    connection.output.send(KEEP_ALIVE);
    if (connection.transportName === "WebSockets") connection.transport?.probe?.();
  }

  finishWork(): Promise<void> {
    return this.application.finishWork();
  }

  onClose(reason: CloseReason): Packet | undefined {
    this.application.onClose(reason);
    if (reason.code === "clientLeft") return undefined;
    [this.farewell] = this.lastWords(reason);
    return this.farewell;
  }

  lastWords({ message = "The server closed the connection.", facts }: CloseReason): Packet[] {
    return [stopEnvelope(this.replay.latest, withTrailer(message, facts, this.connection.settings.logger))];
  }
}
