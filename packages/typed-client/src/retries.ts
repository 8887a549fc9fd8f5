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

/** Copies a call's arguments, since it may be sent much later. Throws for a call that no repetition could make work. */
export function repeatableArgs(helper: string, method: unknown, args: unknown): readonly unknown[] {
  if (typeof method !== "string" || !Array.isArray(args)) {
    throw new TypeError(`${helper} takes a connection, a method's name and an array of arguments.`);
  }
  if (args.some((arg) => typeof arg?.subscribe === "function")) {
    throw new TypeError(`${helper} cannot repeat an upload. Call '${method}' on the connection itself.`);
  }
  try {
    return copyOf(args, []) as unknown[];
  } catch (error) {
    throw new TypeError(`The arguments of '${method}' cannot be sent: ${(error as Error).message}`);
  }
}

/** `structuredClone` would drop a class's `toJSON`, and React Native lacks it. */
function copyOf(value: unknown, parents: readonly object[]): unknown {
  if (typeof value === "bigint") throw new Error("Microsoft's client can send no bigint. Give a number or a string.");
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date) return new Date(value);
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value);
  if ("toJSON" in value || ArrayBuffer.isView(value)) return value;
  if (parents.includes(value)) throw new Error("A value contains itself.");
  const copyInner = (inner: unknown): unknown => copyOf(inner, [...parents, value]);
  if (Array.isArray(value)) return value.map(copyInner);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copyInner(inner)]));
}
