import type { ISubscription } from "@microsoft/signalr";
import type { Lifecycle } from "./lifecycle.ts";
import { Retries } from "./retries.ts";
import { afterThisStep, idleTimeout, type Timer } from "./timing.ts";

const MAX_PAUSE_MS = 10_000;
/** A stream that has lasted this long was healthy, so its next failure counts as the first. */
const HEALTHY_MS = 10_000;

export interface StreamPlan<Item> {
  readonly method: string;
  /** Asked for at each opening. */
  args(): readonly unknown[];
  onItem(item: Item): void;
  /** Without it, a stream that completes is opened again. */
  onComplete?(): void;
  /** The stream has ended in a way that will be tried again. */
  onBreak?(): void;
  /** The hub has refused the stream, which is next tried after a reconnect. */
  onRefusal(error: unknown): void;
}

/** A stream that is opened whenever the connection allows it, and again after each temporary failure. */
export class KeptStream<Item> {
  private subscription: ISubscription<Item> | undefined;
  private timer: Timer | undefined;
  private isWanted = false;
  private readonly retries = new Retries(MAX_PAUSE_MS);
  private stopListening: (() => void) | undefined;

  constructor(
    private readonly lifecycle: Lifecycle,
    private readonly plan: StreamPlan<Item>,
  ) {}

  start(): void {
    if (this.isWanted) return;
    this.lifecycle.update();
    this.isWanted = true;
    this.stopListening = this.lifecycle.onSession(() => {
      this.retries.reset();
      this.open();
    });
    this.open();
  }

  stop(): void {
    this.isWanted = false;
    this.stopListening?.();
    clearTimeout(this.timer);
    const open = this.subscription;
    this.subscription = undefined;
    open?.dispose();
  }

  private open(): void {
    const { lifecycle, plan } = this;
    const { session } = lifecycle;
    if (!this.isWanted || this.subscription || !session) return;
    clearTimeout(this.timer);
    const openedAt = Date.now();
    const end = (then: () => void): void => {
      if (this.subscription !== own) return;
      this.subscription = undefined;
      if (Date.now() - openedAt > HEALTHY_MS) this.retries.reset();
      // The client fails its streams just before it changes its state, so the cause shows only afterwards.
      afterThisStep(() => {
        lifecycle.update();
        if (this.isWanted && !this.subscription) then();
      });
    };
    let own: ISubscription<Item> | undefined;
    try {
      own = lifecycle.connection.stream<Item>(plan.method, ...plan.args()).subscribe({
        next: (item) => this.subscription === own && plan.onItem(item),
        complete: () => end(() => (plan.onComplete ? this.complete() : this.openAfter(this.retries.nextPause()))),
        error: (error) =>
          end(() => {
            if (lifecycle.session !== session) return plan.onBreak?.();
            // A request that has failed may still have arrived, and opened a stream that nobody reads.
            own?.dispose();
            const pauseMs = this.retries.pauseAfter(error);
            if (pauseMs === undefined) plan.onRefusal(error);
            else this.openAfter(pauseMs);
          }),
      });
      this.subscription = own;
    } catch (unencodable) {
      afterThisStep(() => this.isWanted && plan.onRefusal(unencodable));
    }
  }

  private complete(): void {
    this.stop();
    this.plan.onComplete?.();
  }

  private openAfter(ms: number): void {
    this.timer = idleTimeout(ms, () => this.open());
    this.plan.onBreak?.();
  }
}
