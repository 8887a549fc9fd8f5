import type { HubConnection } from "@microsoft/signalr";
import { type AnyConnection, type Lifecycle, lifecycleOf } from "./lifecycle.ts";
import { Retries, repeatableArgs } from "./retries.ts";
import { reasonOf, type Timer } from "./timing.ts";
import type { AnswerOf, CallName, HubType, LeadingArgumentsOf, TypedConnection } from "./typed.ts";
import type { ProtocolName } from "./wire.ts";

const MAX_PAUSE_MS = 4000;

const outboxes = new WeakMap<Lifecycle, Outbox>();

/**
 * Calls a hub method, and repeats the call through outages and deploys until it has an answer. It adds a random key as
 * the last argument, which is the same in each repetition. Give that to `feed.publish` or your database, and the call
 * takes effect once. The calls of one connection keep their order. After an abort, it is unknown whether the call ran.
 */
export function submit<Result = unknown>(
  connection: HubConnection,
  method: string,
  args: readonly unknown[],
  options?: { signal?: AbortSignal },
): Promise<Result>;
export function submit<Class extends HubType, Protocol extends ProtocolName, Name extends CallName<Class>>(
  connection: TypedConnection<Class, Protocol>,
  method: Name,
  args: LeadingArgumentsOf<Class, Name, Protocol>,
  options?: { signal?: AbortSignal },
): Promise<AnswerOf<Class, Name, Protocol>>;
export async function submit(
  connection: AnyConnection,
  method: string,
  args: readonly unknown[],
  { signal }: { signal?: AbortSignal } = {},
): Promise<unknown> {
  const lifecycle = lifecycleOf(connection);
  const kept = repeatableArgs("submit", method, args);
  if (signal?.aborted) throw reasonOf(signal);
  const outbox = outboxes.get(lifecycle) ?? new Outbox(lifecycle);
  outboxes.set(lifecycle, outbox);
  let abort = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      const call = { method, args: [...kept, randomKey()], retries: new Retries(MAX_PAUSE_MS), resolve, reject };
      abort = () => outbox.fail(call, reasonOf(signal as AbortSignal));
      signal?.addEventListener("abort", abort);
      outbox.add(call);
    });
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}

interface Call {
  readonly method: string;
  readonly args: readonly unknown[];
  readonly retries: Retries;
  wasSent?: boolean;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** One connection's submitted calls. Only the oldest is in flight, which keeps their order. */
class Outbox {
  private readonly calls = new Set<Call>();
  private isInFlight = false;
  private pause: { call: Call; timer: Timer } | undefined;

  constructor(private readonly lifecycle: Lifecycle) {
    lifecycle.onSession(() => this.endPause());
    lifecycle.status.subscribe(() => this.failIfClosed());
  }

  add(call: Call): void {
    this.calls.add(call);
    this.sendOldest();
    this.failIfClosed();
  }

  fail(call: Call, error: unknown): void {
    this.calls.delete(call);
    call.reject(error);
    if (this.pause?.call === call) this.endPause();
  }

  private endPause(): void {
    clearTimeout(this.pause?.timer);
    this.pause = undefined;
    // This lets the streams of a new session open first.
    Promise.resolve().then(() => this.sendOldest());
  }

  private async sendOldest(): Promise<void> {
    const { lifecycle } = this;
    lifecycle.update();
    const [call] = this.calls;
    const { session } = lifecycle;
    if (!call || !session || this.isInFlight || this.pause) return;
    this.isInFlight = call.wasSent = true;
    try {
      call.resolve(await lifecycle.connection.invoke(call.method, ...call.args));
      this.calls.delete(call);
    } catch (error) {
      const pauseMs = call.retries.pauseAfter(error);
      lifecycle.update();
      if (pauseMs === undefined) this.fail(call, error);
      else if (this.calls.has(call) && lifecycle.session === session) {
        this.pause = { call, timer: setTimeout(() => this.endPause(), pauseMs) };
      }
    }
    this.isInFlight = false;
    this.sendOldest();
  }

  /** Nothing will bring a closed connection back, unless the application starts it again at once. */
  private failIfClosed(): void {
    const { lifecycle } = this;
    const isClosed = (): boolean => lifecycle.starts > 0 && lifecycle.status.get().state === "closed";
    if (this.calls.size === 0 || !isClosed()) return;
    // An answer may still arrive while the connection stops.
    lifecycle.stopping.then(() =>
      setTimeout(() => {
        if (isClosed()) for (const call of this.calls) this.fail(call, closedError(call, lifecycle.status.get().error));
      }),
    );
  }
}

function closedError({ method, wasSent }: Call, cause: Error | undefined): Error {
  const fate = wasSent ? "had no answer, and may or may not have run" : "was not sent";
  return Object.assign(new Error(`The connection is closed. The call of '${method}' ${fate}.`), { cause });
}

/** A version 4 UUID. Pages on plain HTTP have no `crypto.randomUUID`, and React Native has no `crypto` at all. */
function randomKey(): string {
  const randomByte = (): number => globalThis.crypto?.getRandomValues?.(new Uint8Array(1))[0] ?? Math.random() * 256;
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (place) =>
    (place === "x" ? randomByte() & 15 : (randomByte() & 3) | 8).toString(16),
  );
}
