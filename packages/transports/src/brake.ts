import { type Deferred, deferred } from "./deferred.ts";

/** Senders stop waiting for a recipient that has taken nothing for this long. */
export const PATIENCE_MS = 2000;
const BUDGET_WINDOW_MS = 60_000;

/** Who waits: a send to this recipient alone, a send that has other recipients too, or a stream. */
export type Waiter = "direct" | "shared" | "stream";

/** The senders that one congested connection holds up, and how long it has done so lately. */
export class Brake {
  private readonly waits = new Map<Waiter, Deferred<void>>();
  private heldMs = 0;
  private windowMs = 0;

  constructor(private readonly budgetMs: number) {}

  /** True while `tick` would change nothing that matters. */
  get isIdle(): boolean {
    return this.waits.size === 0 && this.heldMs === 0;
  }

  wait(waiter: Waiter): Promise<void> | undefined {
    if (waiter === "shared" && this.heldMs >= this.budgetMs) return undefined;
    const wait = this.waits.get(waiter) ?? deferred();
    this.waits.set(waiter, wait);
    return wait.promise;
  }

  releaseSenders(): void {
    this.release("direct");
    this.release("shared");
  }

  release(waiter: Waiter): void {
    this.waits.get(waiter)?.resolve();
    this.waits.delete(waiter);
  }

  /** Samples the hold-up, which spares a clock reading for each wait. */
  tick(elapsedMs: number): void {
    if (this.waits.has("shared")) this.heldMs += elapsedMs;
    if (this.heldMs >= this.budgetMs) this.release("shared");
    this.windowMs += elapsedMs;
    if (this.windowMs < BUDGET_WINDOW_MS) return;
    this.windowMs = 0;
    this.heldMs = 0;
  }
}
