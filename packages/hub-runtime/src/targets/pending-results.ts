import type { CompletionMessage } from "@hubwire/hub-protocol";
import { HubError } from "../hub/hub-error.ts";

/** The error for a client result or upload whose connection does not exist or has ended. */
export class ConnectionEnded extends Error {}

export function disconnected(connectionId: string): ConnectionEnded {
  return new ConnectionEnded(`Connection '${connectionId}' disconnected.`);
}

interface Pending {
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Calls to clients that wait for their results. Each ends exactly once: by answer, failure, timeout or signal. */
export class PendingResults {
  private readonly pending = new Map<string, Pending>();

  get size(): number {
    return this.pending.size;
  }

  get ids(): string[] {
    return [...this.pending.keys()];
  }

  expect(invocationId: string, timeoutMs: number, signal: AbortSignal | undefined): Promise<unknown> {
    const timer = setTimeout(() => {
      this.fail(invocationId, new Error(`The client gave no result within ${timeoutMs} ms (clientResultTimeoutMs).`));
    }, timeoutMs);
    const onAbort = (): void => this.fail(invocationId, signal?.reason);
    signal?.addEventListener("abort", onAbort);
    return new Promise((resolve, reject) => this.pending.set(invocationId, { resolve, reject })).finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
    });
  }

  /** An answer that nobody waits for any more is ignored. */
  settle({ invocationId, result, error }: CompletionMessage): void {
    if (error !== undefined) return this.fail(invocationId, new HubError(error));
    this.pending.get(invocationId)?.resolve(result ?? null);
    this.pending.delete(invocationId);
  }

  fail(invocationId: string, error: unknown): void {
    this.pending.get(invocationId)?.reject(error);
    this.pending.delete(invocationId);
  }

  failAll(error: Error): void {
    for (const invocationId of this.pending.keys()) this.fail(invocationId, error);
  }
}
