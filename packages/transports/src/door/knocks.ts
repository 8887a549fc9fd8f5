import { isGone, outsideRequests, type Response } from "@hubwire/support";

/** A request that is being checked. */
class Knocker {
  ticks = 0;

  constructor(
    readonly token: string,
    private response: Response | undefined,
  ) {}

  get isWaiting(): boolean {
    return this.response !== undefined && !isGone(this.response);
  }

  end(): void {
    this.response = undefined;
  }
}

/**
 * Keeps connections from timing out while their clients' requests wait for the application's checks. Every poll passes
 * here, so all requests share one timer, which stops once it finds none waiting.
 */
export class Knocks {
  /** Those that have ended stay until the next tick, which is cheaper than removing each. */
  private knockers: Knocker[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly periodMs: number,
    private readonly knock: (token: string) => void,
  ) {}

  begin(token: string, response: Response): Pick<Knocker, "end"> {
    const knocker = new Knocker(token, response);
    this.knockers.push(knocker);
    // A request knocks at every second tick. So a quick check never does, and a slow one does within the period.
    this.timer ??= outsideRequests(() => setInterval(() => this.tick(), this.periodMs / 2).unref());
    return knocker;
  }

  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.knockers = [];
  }

  private tick(): void {
    this.knockers = this.knockers.filter(({ isWaiting }) => isWaiting);
    for (const knocker of this.knockers) if (++knocker.ticks % 2 === 0) this.knock(knocker.token);
    if (this.knockers.length === 0) this.stop();
  }
}
