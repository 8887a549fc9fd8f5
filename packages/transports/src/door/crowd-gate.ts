/** This many checks may always run together. */
const MIN_RUNNING = 16;
/** A check that takes longer shows that whatever it asks has a queue. It gives up its place, since it may never end. */
const PROMPT_MS = 3000;

/**
 * Paces newcomers to what `authenticate` and the policies manage. Without it a crowd fills their queue, and the later
 * requests of those who have negotiated wait behind it until their clients give up. The number of checks that may run
 * grows while they end promptly, and shrinks while they do not.
 */
export class CrowdGate {
  private running = 0;
  private limit = MIN_RUNNING;
  private readonly waiting: ((hasTurn: boolean) => void)[] = [];

  constructor(private readonly maxWaiting: number) {}

  /** Runs `check` in its turn. Gives "crowded" if it was the oldest of too many, or its client has left meanwhile. */
  async pass<Result>(check: () => Promise<Result>, isAbandoned: () => boolean): Promise<Result | "crowded"> {
    if (this.running < this.limit) this.running++;
    else if (!(await this.turn())) return "crowded";
    else if (isAbandoned()) {
      this.release(0);
      return "crowded";
    }
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      this.release(-1);
    }, PROMPT_MS).unref();
    try {
      return await check();
    } finally {
      clearTimeout(timer);
      if (!isLate) this.release(this.waiting.length > 0 ? 1 : 0);
    }
  }

  private turn(): Promise<boolean> {
    if (this.waiting.length >= this.maxWaiting) this.waiting.shift()?.(false);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private release(growth: number): void {
    this.running--;
    this.limit = this.running === 0 && growth === 0 ? MIN_RUNNING : Math.max(MIN_RUNNING, this.limit + growth);
    // The newest goes first, because the oldest is the nearest to its client's timeout.
    for (; this.running < this.limit && this.waiting.length > 0; this.running++) this.waiting.pop()?.(true);
  }
}
