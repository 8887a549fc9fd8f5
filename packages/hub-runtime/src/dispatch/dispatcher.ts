import { type CallMessage, type CompletionMessage, MessageType, type StreamItemMessage } from "@hubwire/hub-protocol";
import { DONE, isThenable, Queue } from "@hubwire/support";
import { withTrailer } from "../hub/error-trailer.ts";
import { HubError, limitReached, RETRY_AFTER_MS } from "../hub/hub-error.ts";
import { type HubMethod, isLasting } from "../hub/method-table.ts";
import { disconnected } from "../targets/pending-results.ts";
import type { OpenWork } from "../targets/registry.ts";
import { Call } from "./call.ts";
import { CallRate } from "./call-rate.ts";
import type { CallScope, Question, QuestionListener } from "./call-scope.ts";
import type { Caller } from "./caller.ts";
import { idInUse, MAX_ECHOED_LENGTH, notNow, Refusal, unknownMethod, withoutValues, wrongShape } from "./refusals.ts";
import { Uploads } from "./uploads.ts";

const HELD_CALL_HINT =
  "A call is held until onConnected ends, and onConnected is waiting for that same client's result. " +
  "If the client needs the call in order to answer, ask with clients.caller.with({ admitCalls: true }).invoke(...).";

/** Each hub gives the hint once, since it concerns the hub's code rather than one connection. */
const hintedHubs = new WeakSet<Caller["hub"]>();

/** Decides when each of a connection's calls runs, and keeps all that waits within its limits. */
export class Dispatcher implements QuestionListener {
  /** True while `onConnected` runs, unless it has admitted calls. */
  isHeld = false;
  isShuttingDown = false;
  private queue: Queue<Call> | undefined;
  private queuedBytes = 0;
  /** Calls that are queued or running asynchronously. */
  private open: Set<Call> | undefined;
  private byId: Map<string, Call> | undefined;
  private uploads: Uploads | undefined;
  private rate: CallRate | undefined;
  private busySlots = 0;
  private givenUpSlots = 0;
  private givenUpBytes = 0;
  private lastingCalls = 0;
  private hasWarned = false;
  /** How many results `onConnected` is waiting for from this connection's own client. */
  private hookQuestions = 0;

  constructor(private readonly caller: Caller) {}

  get isFull(): boolean {
    return this.queueLimit !== undefined || this.areUploadsFull;
  }

  get hasQueue(): boolean {
    return this.queue !== undefined;
  }

  get openStreams(): OpenWork["streams"] {
    const calls = [...(this.open ?? [])].filter((call) => isLasting(call.method));
    return calls.map(({ method, reads }) => ({ method: method.name, reads }));
  }

  /** Streams do not count: they may never end. */
  get isWorking(): boolean {
    for (const call of this.open ?? []) if (!call.method.streams) return true;
    return this.isHeld;
  }

  accept(message: CallMessage, bytes: number): void {
    const method = this.caller.hub.methods.find(message.target);
    if (!method) return this.refuse(message, unknownMethod(message.target));
    const fault = wrongShape(method, message);
    if (fault) return this.refuse(message, fault);
    const limit = this.lackOfRoom(method);
    if (limit) return this.refuse(message, notNow(method, limit), RETRY_AFTER_MS);
    const takenId = isLasting(method) ? this.takenId(method, message) : undefined;
    if (takenId !== undefined) return this.refuse(message, idInUse(takenId));

    this.caller.connection.noteCall(this.caller.hub.name, method.name);
    const call = new Call(this.caller, this, method, message, bytes);
    if (isLasting(method)) this.lastingCalls++;
    if (message.streamIds) call.uploads = message.streamIds.map((id) => this.openUploads.start(id));
    if (!this.isHeld && (isLasting(method) || (!this.queue && this.hasSlot))) return this.start(call);
    this.track(call);
    this.queue ??= new Queue();
    this.queue.push(call);
    this.queuedBytes += bytes;
    this.hintAtHeldCall();
  }

  cancel(invocationId: string): void {
    this.byId?.get(invocationId)?.cancel();
    this.byId?.delete(invocationId);
  }

  acceptItem({ invocationId, item }: StreamItemMessage, bytes: number): void {
    const upload = this.uploads?.get(invocationId);
    if (this.areUploadsFull) upload?.end(this.uploadOverflow());
    else upload?.push(item, bytes);
  }

  /** Returns false if the Completion is not an upload's. */
  endUpload({ invocationId, error }: CompletionMessage): boolean {
    const upload = this.uploads?.get(invocationId);
    upload?.end(error === undefined ? undefined : new HubError(error));
    return upload !== undefined;
  }

  /** Runs the policies of open streams and uploads again, and ends those that do not pass. */
  reauthorize(): Promise<unknown> {
    return Promise.all([...(this.open ?? [])].map((call) => call.reauthorize()));
  }

  onQuestion(scope: CallScope, question: Question): void {
    if (!(scope instanceof Call)) this.onHookQuestion(question);
    else if (scope.slot === "held") {
      scope.slot = "givenUp";
      this.busySlots--;
      this.givenUpSlots++;
      this.givenUpBytes += scope.bytes;
    }
    // The method is still on the stack, and the next call must not start inside it. Jest fakes `queueMicrotask`.
    DONE.then(() => this.caller.connection.run(() => this.advance()));
  }

  /** Starts the waiting calls that may run now. */
  advance(): void {
    while (this.queue && !this.isHeld) {
      const call = this.queue.at(0) as Call;
      if (!isLasting(call.method) && !this.hasSlot) break;
      this.queue.shift();
      if (this.queue.length === 0) this.queue = undefined;
      this.queuedBytes -= call.bytes;
      this.start(call);
    }
    this.caller.readMore();
  }

  /**
   * Fails the fullest upload when the upload buffer has been stuck full for `clientTimeoutMs`. Otherwise a method that
   * awaits one upload while another fills the buffer would wait forever.
   */
  tick(elapsedMs: number): void {
    if (!this.uploads || !this.areUploadsFull) return;
    this.uploads.stuckMs += elapsedMs;
    if (this.uploads.stuckMs <= this.caller.hub.settings.clientTimeoutMs) return;
    const uploads = [...(this.open ?? [])].flatMap((call) => call.uploads ?? []);
    uploads.sort((a, b) => b.bufferedBytes - a.bufferedBytes)[0]?.discard(this.uploadOverflow());
  }

  /** Drops the calls that have not started, and fails the uploads that have not ended. */
  stop(): void {
    for (const call of this.queue?.takeAll() ?? []) this.finish(call);
    this.queue = undefined;
    this.uploads?.endAll(disconnected(this.caller.connection.id));
  }

  private onHookQuestion({ connectionId, result, admitsCalls }: Question): void {
    if (admitsCalls) this.isHeld = false;
    if (connectionId !== this.caller.connection.id) return;
    const onSettled = (): void => void this.hookQuestions--;
    this.hookQuestions++;
    result.then(onSettled, onSettled);
    this.hintAtHeldCall();
  }

  private hintAtHeldCall(): void {
    const { hub, connection } = this.caller;
    const held = this.queue?.at(0);
    if (!held || !this.isHeld || this.hookQuestions === 0 || hintedHubs.has(hub)) return;
    hintedHubs.add(hub);
    hub.settings.logger.warn({ hub: hub.name, method: held.method.name, connectionId: connection.id }, HELD_CALL_HINT);
  }

  private get hasSlot(): boolean {
    const { maxParallelCalls, maxQueuedCalls, maxQueuedBytes } = this.caller.hub.settings;
    // Calls that wait for a client hold no slot, so the queue's limits bound them.
    return (
      this.busySlots < maxParallelCalls && this.givenUpSlots < maxQueuedCalls && this.givenUpBytes < maxQueuedBytes
    );
  }

  /** The limit that the queue has reached, if any. */
  private get queueLimit(): string | undefined {
    if (!this.queue) return undefined;
    const { maxQueuedCalls, maxQueuedBytes } = this.caller.hub.settings;
    if (this.queue.length >= maxQueuedCalls) return "maxQueuedCalls";
    return this.queuedBytes >= maxQueuedBytes ? "maxQueuedBytes" : undefined;
  }

  private get areUploadsFull(): boolean {
    return this.uploads !== undefined && this.uploads.bufferedBytes >= this.caller.hub.settings.maxUploadBufferBytes;
  }

  private get openUploads(): Uploads {
    this.uploads ??= new Uploads(this.caller);
    return this.uploads;
  }

  private uploadOverflow(): HubError {
    return limitReached("The upload ran further ahead of its method than maxUploadBufferBytes allows.");
  }

  /** Why the call cannot be taken just now, if there is a reason. */
  private lackOfRoom(method: HubMethod): string | undefined {
    const { maxCallsPerSecond, maxStreams } = this.caller.hub.settings;
    if (this.isShuttingDown) return "The server is shutting down. Call again after reconnecting.";
    if (maxCallsPerSecond !== undefined) {
      this.rate ??= new CallRate(maxCallsPerSecond);
      if (!this.rate.allows()) return `Over ${maxCallsPerSecond} calls a second (maxCallsPerSecond).`;
    }
    if (this.queueLimit) return `Too many calls are waiting their turn (${this.queueLimit}).`;
    if (!isLasting(method) || this.lastingCalls < maxStreams) return undefined;
    const hint = "A cancelled one counts until its method returns, which context.signal can hasten.";
    return `${maxStreams} streams are open already (maxStreams). ${hint}`;
  }

  private takenId(method: HubMethod, { invocationId, streamIds }: CallMessage): string | undefined {
    if (method.streams && this.byId?.has(invocationId as string)) return invocationId;
    return streamIds && this.openUploads.firstInUse(streamIds);
  }

  private refuse({ invocationId, target }: CallMessage, reason: string, retryAfterMs?: number): void {
    this.noteRefusal(target, reason);
    if (invocationId === undefined) return this.warnOnce(reason);
    const error = withTrailer(reason, retryAfterMs ? { retryAfterMs } : undefined, this.caller.hub.settings.logger);
    this.caller.reply({ type: MessageType.Completion, invocationId, error });
  }

  /**
   * Logs the refusal of a call that has no id, and so gets no answer. Only a connection's first is a warning, so that a
   * client cannot flood the log.
   */
  private warnOnce(reason: string): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    const { hub, connection } = this.caller;
    const fields = { hub: hub.name, connectionId: connection.id, reason: withoutValues(reason) };
    hub.settings.logger.warn(fields, "Refused a call that asked for no answer.");
  }

  private noteRefusal(method: string, error: string): void {
    const { hub, connection } = this.caller;
    hub.telemetry?.callRefused(hub.name);
    connection.note("refusal", {
      hub: hub.name,
      method: method.slice(0, MAX_ECHOED_LENGTH),
      reason: withoutValues(error),
    });
  }

  private start(call: Call): void {
    if (!isLasting(call.method)) {
      call.slot = "held";
      this.busySlots++;
    }
    try {
      const result = call.run();
      if (result !== DONE && isThenable(result)) return void this.await(call, result);
      call.succeed(result === DONE ? undefined : result);
    } catch (error) {
      this.fail(call, error);
    }
    this.finish(call);
  }

  private async await(call: Call, result: PromiseLike<unknown>): Promise<void> {
    this.track(call);
    try {
      call.succeed(await result);
    } catch (error) {
      this.fail(call, error);
    }
    this.finish(call);
    this.advance();
  }

  private fail(call: Call, error: unknown): void {
    if (error instanceof Refusal) this.noteRefusal(call.method.name, error.message);
    if (error instanceof Refusal && call.invocationId === undefined) this.warnOnce(error.message);
    try {
      call.fail(error);
    } catch (unencodable) {
      this.caller.connection.fail(unencodable);
    }
  }

  private track(call: Call): void {
    this.open ??= new Set();
    this.byId ??= new Map();
    this.open.add(call);
    if (call.invocationId !== undefined) this.byId.set(call.invocationId, call);
  }

  private finish(call: Call): void {
    if (isLasting(call.method)) this.lastingCalls--;
    if (this.open?.delete(call)) {
      const id = call.invocationId as string;
      if (this.byId?.get(id) === call) this.byId.delete(id);
    }
    call.end();
    if (call.slot === "givenUp") {
      this.givenUpSlots--;
      this.givenUpBytes -= call.bytes;
    }
    if (call.slot !== "held") return;
    // Keep the slot until the client has caught up. Otherwise many calls with large results could overflow the send
    // buffer of a healthy client.
    const caughtUp = this.caller.connection.output.waitForRoom("direct");
    if (!caughtUp) return void this.busySlots--;
    caughtUp.then(() => {
      this.busySlots--;
      this.advance();
    });
  }
}
