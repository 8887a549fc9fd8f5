import { isThenable } from "@hubwire/support";
import { closeReason } from "@hubwire/transports";
import type { CallerClients, Groups, InvokeOptions } from "../hub/clients.ts";
import { FactsView, type HubContext } from "../hub/context.ts";
import { bindHub, Hub, type HubScope } from "../hub/hub.ts";
import { HubError } from "../hub/hub-error.ts";
import { ConnectionEnded, disconnected } from "../targets/pending-results.ts";
import { CallerTargets } from "../targets/targets.ts";
import type { Caller } from "./caller.ts";

/** An `invoke` that a hub method or hook has made, and whose result the client has yet to send. */
export interface Question {
  readonly connectionId: string;
  readonly result: Promise<unknown>;
  readonly admitsCalls: boolean;
}

/** Hears when a call or hook starts to wait for a client, which may need its own calls served in order to answer. */
export interface QuestionListener {
  onQuestion(scope: CallScope, question: Question): void;
}

export class CallCancelled extends HubError {
  constructor() {
    super("The call was cancelled.");
  }
}

/** What one call or hook runs in. Each part is made on first use, so a plain call pays for none of them. */
export class CallScope implements HubScope {
  protected isCancelled = false;
  private isOver = false;
  protected controller: AbortController | undefined;
  private instance: Hub | undefined;
  private ownClients: CallerClients | undefined;
  private ownContext: HubContext | undefined;

  constructor(
    readonly caller: Caller,
    private readonly questions: QuestionListener,
  ) {}

  get hub(): Hub {
    if (!this.instance) this.makeHub()?.catch(() => {});
    if (this.instance) return this.instance;
    throw new TypeError("create must return a promise every time or never. Make it an async function.");
  }

  /** Makes the instance now. Returns a promise if `create` does, after which `hub` is ready. */
  makeHub(): Promise<void> | undefined {
    const made = this.caller.hub.create(this.caller.connection);
    if (made instanceof Hub || !isThenable(made)) return this.bind(made);
    this.caller.hub.createsAsync = true;
    return Promise.resolve(made).then((hub) => this.bind(hub));
  }

  private bind(made: unknown): undefined {
    this.instance = bindHub(made, this);
  }

  get clients(): CallerClients {
    this.ownClients ??= new CallerTargets(this.caller.hub.delivery, this.caller.connection.id, this);
    return this.ownClients;
  }

  get groups(): Groups {
    return this.caller.hub.groups;
  }

  get context(): HubContext {
    this.ownContext ??= new Context(this);
    return this.ownContext;
  }

  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      if (this.isCancelled || this.caller.hasEnded) this.controller.abort();
      else if (this.isOver) this.caller.signals.onCallEnded(this.controller);
      else this.caller.signals.add(this.controller);
    }
    return this.controller.signal;
  }

  onAwaitClient(connectionId: string, result: Promise<unknown>, { admitCalls }: InvokeOptions): void {
    if (!this.isOver) this.questions.onQuestion(this, { connectionId, result, admitsCalls: admitCalls === true });
  }

  /** Call it after any wait on the way to the application's code, since a `disconnect` may have resolved meanwhile. */
  throwIfDismissed(): void {
    const { connection } = this.caller;
    if (connection.dismissal) throw disconnected(connection.id);
  }

  cancel(): void {
    this.isCancelled = true;
    this.controller?.abort();
  }

  end(): void {
    this.isOver = true;
    if (this.controller) this.caller.signals.onCallEnded(this.controller);
  }

  /** True for an error that the call's cancellation, or the client's leaving, has caused. */
  isCancellation(error: unknown): boolean {
    const isAbort = error instanceof Error && error.name === "AbortError";
    const isEcho = isAbort || error instanceof CallCancelled || error instanceof ConnectionEnded;
    return isEcho && (this.isCancelled || this.caller.hasEnded);
  }

  /**
   * Logs a failure as an error. A `HubError`, or an error caused by a cancellation or by the client's leaving, is
   * expected and goes to the debug level.
   */
  report(err: unknown, method: string): void {
    const isCancellation = this.isCancellation(err);
    const isExpected = err instanceof HubError || isCancellation;
    const { hub, connection } = this.caller;
    if (!isCancellation) connection.noteFailure(err, method, hub.name);
    const fields = { err, hub: hub.name, method, connectionId: connection.id };
    hub.settings.logger[isExpected ? "debug" : "error"](fields, "A hub method failed.");
  }
}

class Context extends FactsView implements HubContext {
  readonly connectionId: string;
  readonly #scope: CallScope;

  constructor(scope: CallScope) {
    super(scope.caller.connection);
    this.connectionId = scope.caller.connection.id;
    this.#scope = scope;
  }

  get items(): Map<unknown, unknown> {
    return this.#scope.caller.items;
  }

  get groups(): ReadonlySet<string> {
    return new Set(this.#scope.caller.groups);
  }

  get protocol(): string {
    return this.#scope.caller.protocolName;
  }

  get signal(): AbortSignal {
    return this.#scope.signal;
  }

  abort(): void {
    this.#scope.caller.connection.close(closeReason("disconnected"));
  }
}
