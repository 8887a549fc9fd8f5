import type { IStreamResult } from "@microsoft/signalr";
import { asError, isClosedByServer, isHookFailure, isTurnedAway } from "./errors.ts";
import type { Layer, Methods, State } from "./lifecycle.ts";
import type { PatientLink } from "./patient-link.ts";
import { afterThisStep, backoffMs, pause, reportFailedCallback } from "./timing.ts";

export const MAX_RECONNECT_DELAY_MS = 10_000;

type Handler<Value> = (value?: Value) => void;

/** Repeated tries to start the client, which the application sees as one start or one reconnect. */
interface Tries {
  readonly state: "Connecting" | "Reconnecting";
  readonly stopping: AbortController;
  ended?: Promise<unknown>;
}

/** Starts the client again where it would give up: after a failed first start, and after a hook of the hub has failed. */
export class PatientLayer implements Layer {
  isLost = false;
  lastFailure: Error | undefined;
  private tries: Tries | undefined;
  isStopped = false;
  /** Not reset by a mere start, since a failing hook closes each connection only after it has started. */
  private attempts = 0;
  private startedAt = 0;
  private isReconnecting = false;
  private readonly closeHandlers: Handler<Error>[] = [];
  private readonly reconnectingHandlers: Handler<Error>[] = [];
  private readonly reconnectedHandlers: Handler<string>[] = [];

  constructor(
    private readonly connection: { readonly connectionId: string | null },
    private readonly own: Methods & { state(): State },
    private readonly link: PatientLink,
    private readonly retriesStart: boolean,
    private readonly onChange: () => void,
  ) {
    own.onreconnecting((error) => this.tellReconnecting(error));
    own.onreconnected(() => this.tellReconnected());
    own.onclose((error) => {
      if (!this.isStopped && isHookFailure(error)) this.restart(error as Error);
      else this.tellClosed(error);
    });
  }

  get state(): State {
    if (!this.tries) return this.own.state();
    return this.tries.stopping.signal.aborted ? "Disconnecting" : this.tries.state;
  }

  setLost(isLost: boolean): void {
    this.isLost = isLost;
    this.onChange();
  }

  readonly start: Methods["start"] = async () => {
    if (this.state !== "Disconnected") {
      throw new Error("Cannot start a HubConnection that is not in the 'Disconnected' state.");
    }
    this.isStopped = false;
    this.attempts = 0;
    this.lastFailure = undefined;
    this.link.negotiations.reset();
    await (this.retriesStart ? this.keepTrying("Connecting") : this.own.start());
    this.startedAt = Date.now();
  };

  readonly stop: Methods["stop"] = async () => {
    this.isStopped = true;
    if (this.state !== "Disconnected") this.lastFailure = this.link.negotiations.dismissal;
    const { tries } = this;
    tries?.stopping.abort();
    const stopped = this.own.stop();
    this.link.interrupt();
    await stopped;
    await tries?.ended;
  };

  readonly onclose: Methods["onclose"] = (handler) => void (handler && this.closeHandlers.push(handler));
  readonly onreconnecting: Methods["onreconnecting"] = (handler) =>
    void (handler && this.reconnectingHandlers.push(handler));
  readonly onreconnected: Methods["onreconnected"] = (handler) =>
    void (handler && this.reconnectedHandlers.push(handler));

  readonly send: Methods["send"] = (...call) => (this.wouldVanish ? Promise.reject(refusal()) : this.own.send(...call));
  readonly invoke: Methods["invoke"] = (...call) =>
    this.wouldVanish ? Promise.reject(refusal()) : this.own.invoke(...call);
  readonly stream: Methods["stream"] = (...call) => (this.wouldVanish ? refusedStream() : this.own.stream(...call));

  /** The client would put a call in the lost connection's message buffer, and neither send it nor fail it. */
  private get wouldVanish(): boolean {
    return this.state === "Reconnecting" && (this.link.hasMessageBuffer || this.tries !== undefined);
  }

  private restart(cause: Error): void {
    if (Date.now() - this.startedAt > MAX_RECONNECT_DELAY_MS) this.attempts = 0;
    this.keepTrying("Reconnecting", cause).catch(() => {});
    this.tellReconnecting(cause);
  }

  private keepTrying(state: Tries["state"], cause?: Error): Promise<void> {
    const tries: Tries = { state, stopping: new AbortController() };
    this.tries = tries;
    const started = this.startAgainAndAgain(tries.stopping.signal, cause).then(
      () => {
        this.tries = this.lastFailure = undefined;
        if (cause) this.tellReconnected();
      },
      (error: unknown) => {
        this.tries = undefined;
        this.lastFailure = this.link.negotiations.dismissal;
        if (cause) this.tellClosed(this.isStopped ? undefined : asError(error));
        throw this.link.negotiations.dismissal ?? error;
      },
    );
    tries.ended = started.catch(() => {});
    return started;
  }

  private async startAgainAndAgain(signal: AbortSignal, cause: Error | undefined): Promise<void> {
    for (this.lastFailure = cause; ; this.onChange()) {
      if (this.lastFailure) await pause(backoffMs(this.attempts++, MAX_RECONNECT_DELAY_MS), signal);
      if (signal.aborted) throw new Error("The connection was stopped before it could start.");
      try {
        return await this.own.start();
      } catch (error) {
        if (signal.aborted || isTurnedAway(error)) throw error;
        // The error does not say whether a disconnect was for good, so the next negotiation asks.
        if (isClosedByServer(error)) this.link.negotiations.noteLoss(error as Error);
        this.lastFailure = asError(error);
      }
    }
  }

  private tellReconnecting(error: Error | undefined): void {
    this.isLost = false;
    // The hook may have failed during one of the client's own reconnects.
    if (!this.isReconnecting) this.tell(this.reconnectingHandlers, error);
    this.isReconnecting = true;
    this.onChange();
  }

  private tellReconnected(): void {
    this.isReconnecting = false;
    this.startedAt = Date.now();
    this.tell(this.reconnectedHandlers, this.connection.connectionId ?? undefined);
    this.onChange();
  }

  /** A reconnect that is stopped ends with no error, so the handlers would not learn that the server has ended it. */
  private tellClosed(error: Error | undefined): void {
    this.isLost = this.isReconnecting = false;
    this.tell(this.closeHandlers, this.link.negotiations.dismissal ?? error);
  }

  private tell<Value>(handlers: Handler<Value>[], value: Value | undefined): void {
    for (const handler of [...handlers]) {
      try {
        handler.call(this.connection, value);
      } catch (error) {
        reportFailedCallback(error);
      }
    }
  }
}

function refusal(): Error {
  return new Error("The connection is reconnecting. Call again after onreconnected.");
}

function refusedStream(): IStreamResult<never> {
  return {
    subscribe(subscriber) {
      afterThisStep(() => subscriber.error?.(refusal()));
      return { dispose() {} };
    },
  };
}
