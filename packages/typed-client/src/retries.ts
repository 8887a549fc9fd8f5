import { judge } from "./errors.ts";
import { backoffMs, MAX_TIMER_MS } from "./timing.ts";

const MAX_UNEXPECTED_RETRIES = 3;

/** Counts the failures of one call or stream, and says when to try it again. */
export class Retries {
  private attempts = 0;
  private unexpected = 0;

  constructor(private readonly maxPauseMs: number) {}

  /** How long to wait after `error`, or `undefined` to give up. */
  pauseAfter(error: unknown): number | undefined {
    const { kind, retryAfterMs = 0 } = judge(error);
    if (kind === "final" || (kind === "unexpected" && ++this.unexpected > MAX_UNEXPECTED_RETRIES)) return undefined;
    return Math.min(retryAfterMs + this.nextPause(), MAX_TIMER_MS);
  }

  nextPause(): number {
    return backoffMs(this.attempts++, this.maxPauseMs);
  }

  reset(): void {
    this.attempts = this.unexpected = 0;
  }
}

/** Throws for a call that no repetition could make work. */
export function checkRepeatable(helper: string, method: unknown, args: unknown): void {
  if (typeof method !== "string" || !Array.isArray(args)) {
    throw new TypeError(`${helper} takes a connection, a method's name and an array of arguments.`);
  }
  if (args.some((arg) => typeof arg?.subscribe === "function")) {
    throw new TypeError(`${helper} cannot repeat an upload. Call '${method}' on the connection itself.`);
  }
  try {
    // Bytes are left out, because they may be large, and cannot be at fault.
    JSON.stringify(args, (_key, value) => (ArrayBuffer.isView(value) ? null : value));
  } catch (error) {
    throw new TypeError(`The arguments of '${method}' cannot be sent: ${(error as Error).message}`);
  }
}
