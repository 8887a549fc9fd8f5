import { Readable } from "node:stream";
import { type CallMessage, catchPromisesIn, MessageType } from "@hubwire/hub-protocol";
import { coalesced, ReadySource } from "@hubwire/support";
import { inTime, type Verdict, verdictOf } from "@hubwire/transports";
import { withTrailer } from "../hub/error-trailer.ts";
import { type ErrorFacts, errorDetail, factsOf, HubError, RETRY_AFTER_MS } from "../hub/hub-error.ts";
import type { HubCall } from "../hub/method.ts";
import { type HubMethod, isLasting } from "../hub/method-table.ts";
import { validatorFor } from "../schemas/validate.ts";
import { bindArguments } from "./bind-arguments.ts";
import { CallCancelled, CallScope, type QuestionListener } from "./call-scope.ts";
import type { Caller, ItemSink, Thrown } from "./caller.ts";
import { Refusal, unauthorized, unexpectedError } from "./refusals.ts";
import { isStreamSource, isSurelyStream, streamItems } from "./stream-items.ts";
import type { Upload } from "./uploads.ts";

/** One call from a client: validation, policies, filters, the method, and exactly one answer. */
export class Call extends CallScope implements ItemSink {
  uploads: Upload[] | undefined;
  /**
   * Whether this call occupies one of the `maxParallelCalls` slots. Streams and uploads never do. A call that invokes a
   * client gives its slot up, and does not take it again.
   */
  slot: "none" | "held" | "givenUp" = "none";
  readonly invocationId: string | undefined;
  /** Set when the user's rights may have changed since the policies began. */
  private isInDoubt = false;
  private recheck: (() => Promise<void>) | undefined;
  /** The arguments that a stream's or upload's policies passed, before any filter changed them. */
  private judgedArgs: unknown[] | undefined;
  private revocation: Refusal | undefined;
  /** Cleared when the method starts, so that a long stream does not keep the unvalidated arguments in memory. */
  private message: CallMessage | undefined;
  private isAnswered = false;
  /** Once the method has given its stream: that source if it is a feed's or a roster's, or else "other". */
  private source: ReadySource<unknown> | "other" | undefined;

  constructor(
    caller: Caller,
    questions: QuestionListener,
    readonly method: HubMethod,
    message: CallMessage,
    readonly bytes: number,
  ) {
    super(caller, questions);
    this.invocationId = message.invocationId;
    this.message = message;
  }

  /** Returns the result, or a promise of it. A synchronous method without policies or filters needs no promise. */
  run(): unknown {
    if (this.isCancelled) throw new CallCancelled();
    this.throwIfDismissed();
    const validate = validatorFor(this.caller.protocolName);
    const args = bindArguments(validate, this.method, (this.message as CallMessage).arguments, this.uploads);
    const mustWait = args instanceof Promise || this.isGuarded || this.caller.hub.createsAsync;
    return mustWait ? this.authorizeAndTrace(args) : this.trace(args);
  }

  succeed(result: unknown): void {
    try {
      if (isSurelyStream(result)) {
        if (result instanceof Readable) result.on("error", () => {}).destroy();
        throw new TypeError(`${this.method.name} returned a stream. Declare it with method(...).streams().`);
      }
      if (this.invocationId === undefined) catchPromisesIn(result, (error) => this.report(error, this.method.name));
      // ASP.NET Core answers a void method with null, and the end of a stream with nothing.
      this.answer(this.method.streams ? undefined : (result ?? null), undefined);
    } catch (error) {
      catchPromisesIn(result);
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    if (error instanceof Refusal) return this.answerWithError(error.message, error.facts);
    this.report(error, this.method.name);
    const isCancellation = this.isCancelled && error instanceof Error && error.name === "AbortError";
    const detail = errorDetail(isCancellation ? new CallCancelled() : error, this.caller.hub.settings.detailedErrors);
    const text =
      this.source !== undefined
        ? `An error occurred on the server while streaming results.${detail}`
        : unexpectedError(this.method.name, detail);
    this.answerWithError(text, factsOf(error), { error });
  }

  /** A stream ends at once, while its source may still be cleaning up. A plain call answers when it returns. */
  override cancel(): void {
    if (this.method.streams) this.answer(undefined, undefined);
    super.cancel();
    for (const upload of this.uploads ?? []) upload.discard(new CallCancelled());
  }

  /** Policies that are running are asked once more. Those of a stream or upload that has begun run again. */
  reauthorize(): Promise<void> | undefined {
    this.isInDoubt = true;
    if (this.judgedArgs) this.recheck ??= coalesced(() => this.checkAgain());
    return this.recheck?.();
  }

  override end(): void {
    super.end();
    this.judgedArgs = undefined;
    // No policy could take such a membership away any more.
    if (this.controller && isLasting(this.method)) this.caller.hub.delivery.registry.holds.end(this.controller.signal);
    if (this.uploads) for (const upload of this.uploads) upload.discard(new Error("The method has ended."));
  }

  /** For the inspector. */
  get reads(): string | undefined {
    return this.source instanceof ReadySource ? this.source.description : undefined;
  }

  sendItem(item: unknown): number {
    const invocationId = this.invocationId as string;
    return this.caller.reply({ type: MessageType.StreamItem, invocationId, item });
  }

  waitForClient(): Promise<void> | undefined {
    return this.caller.connection.output.waitToStream();
  }

  private answerWithError(text: string, facts: ErrorFacts | undefined, thrown?: Thrown): void {
    this.answer(undefined, withTrailer(text, facts, this.caller.hub.settings.logger), thrown);
  }

  private answer(result: unknown, error: string | undefined, thrown?: Thrown): void {
    const { invocationId } = this;
    if (this.isAnswered) return;
    if (invocationId !== undefined) {
      this.caller.reply({ type: MessageType.Completion, invocationId, result, error }, thrown);
      this.caller.connection.output.hurry();
    }
    this.isAnswered = true;
  }

  private describe(args: unknown[]): HubCall {
    const call = this;
    return {
      get hub() {
        return call.hub;
      },
      method: this.method.name,
      args,
      context: this.context,
    };
  }

  private async authorizeAndTrace(binding: unknown[] | Promise<unknown[]>): Promise<unknown> {
    const call = this.describe(await binding);
    this.throwIfDismissed();
    // Policies and filters can read the instance, so it must exist before they run.
    if (this.caller.hub.createsAsync) await this.makeHub();
    let verdict: Verdict;
    do {
      this.isInDoubt = false;
      verdict = await this.judge(call);
      this.throwIfDismissed();
    } while (verdict === "passed" && this.isInDoubt);
    if (verdict !== "passed") throw this.refusalAfter(verdict);
    if (isLasting(this.method) && this.isGuarded) this.judgedArgs = [...call.args];
    return this.trace(call.args);
  }

  private async checkAgain(): Promise<void> {
    if (!this.judgedArgs || this.isCancelled) return;
    const { hub, connection } = this.caller;
    const verdict = await inTime(this.judge(this.describe([...this.judgedArgs])), hub.settings.logger);
    if (verdict === "passed" || !this.judgedArgs) return;
    this.revocation = this.refusalAfter(verdict);
    const { message, facts } = this.revocation;
    connection.note("refusal", { hub: hub.name, method: this.method.name, reason: message });
    connection.run(() => this.answerWithError(message, facts));
    for (const upload of this.uploads ?? []) upload.discard(new HubError(message));
    this.cancel();
  }

  private get isGuarded(): boolean {
    return this.method.policies.length > 0 || this.method.hostCheck !== undefined;
  }

  private async judge(call: HubCall): Promise<Verdict> {
    const { hub, connection } = this.caller;
    const onThrow = (error: unknown): void => connection.noteFailure(error, this.method.name, hub.name);
    for (const policy of this.method.policies) {
      const { user } = connection.identity;
      const verdict = user ? await verdictOf(() => policy(user, call), hub.settings.logger, onThrow) : "refused";
      if (verdict !== "passed") return verdict;
    }
    return this.method.hostCheck?.(connection) ?? "passed";
  }

  /** A stream's client opens it again after a temporary failure, and then a policy that was only out of order answers. */
  private refusalAfter(verdict: Verdict): Refusal {
    const isTemporary = verdict === "failed" && isLasting(this.method);
    return new Refusal(unauthorized(this.method), isTemporary ? { retryAfterMs: RETRY_AFTER_MS } : undefined);
  }

  private trace(args: unknown[]): unknown {
    const { telemetry, name } = this.caller.hub;
    const call = this.message;
    this.message = undefined;
    if (!telemetry) return this.perform(args);
    const kind = isLasting(this.method) ? "stream" : "call";
    return telemetry.trace({ hub: name, method: this.method.name, call, kind, scope: this }, () => this.perform(args));
  }

  private perform(args: unknown[]): unknown {
    const result =
      this.caller.hub.settings.filters.length > 0 ? this.filter(this.describe(args), 0) : this.invoke(args);
    return this.method.streams ? this.stream(result) : result;
  }

  private async filter(call: HubCall, index: number): Promise<unknown> {
    const filter = this.caller.hub.settings.filters[index];
    if (!filter) return this.invoke(call.args);
    // A filter may call `next` and forget to return it, as Express middleware would.
    return filter(call, () => this.caller.hub.delivery.guard("A filtered call", this.filter(call, index + 1), "debug"));
  }

  private invoke(args: unknown[]): unknown {
    this.throwIfDismissed();
    if (this.revocation) throw this.revocation;
    const hub = this.hub as unknown as Record<string, (...args: unknown[]) => unknown>;
    return hub[this.method.name]?.(...args);
  }

  private async stream(result: unknown): Promise<void> {
    const source = await result;
    if (!isStreamSource(source)) {
      catchPromisesIn(source);
      const { name } = this.method;
      const text = `The value returned by the streaming method '${name}' is not a ChannelReader<> or IAsyncEnumerable<>.`;
      this.report(new TypeError(`${name} must return an iterable, an async iterable or an Observable.`), name);
      throw new Refusal(text);
    }
    this.source = source instanceof ReadySource ? source : "other";
    await streamItems(source, this);
  }
}
