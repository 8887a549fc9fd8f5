import { type Deferred, deferred, Queue } from "@hubwire/support";

/** At most this many waiting sends are exempt from the backlog's limit, since each also holds a promise in memory. */
const MAX_EXCUSED_SENDS = 32_768;
/** Senders whose messages lie within this many bytes of each other share a promise, and wake together. */
const TURN_BYTES = 32 * 1024;
const BUDGET_WINDOW_MS = 60_000;

/** A "direct" send has this client as its only recipient. A "shared" send holds others up while it waits. */
export type SendKind = "direct" | "shared";

interface Turn extends Deferred<void> {
  /** Where the last of these senders' messages ends, in bytes since the connection began. */
  position: number;
  bytes: number;
  sends: number;
}

/** The senders that wait for one slow client, in the order of their messages. */
export class WaitingSenders {
  /** The size of the messages whose senders are still waiting. It does not count against the backlog's limit. */
  excusedBytes = 0;
  /** The size of the messages that came by repair, all at once. It does not count either. */
  lentBytes = 0;
  private excusedSends = 0;
  private readonly turns: Record<SendKind, Queue<Turn>> = { direct: new Queue(), shared: new Queue() };
  private latestKind: SendKind | undefined;
  private heldMs = 0;
  private windowMs = 0;

  /** Shared sends wait for this client no longer than `budgetMs` in each minute. */
  constructor(private readonly budgetMs: number) {}

  /** True when there is nobody to wake, and no time to count. */
  get isIdle(): boolean {
    return this.turns.direct.length + this.turns.shared.length === 0 && this.heldMs === 0;
  }

  /** Adds the sender of a message of `bytes` that ends at `position`. `undefined` means that it should not wait. */
  add(kind: SendKind, position: number, bytes: number): Promise<void> | undefined {
    if (kind === "shared" && this.heldMs >= this.budgetMs) return undefined;
    const isExcused = this.excusedSends < MAX_EXCUSED_SENDS;
    let turn = this.turns[kind].at(-1);
    // Joining a turn from before the other kind's latest sender would put that turn's senders behind it.
    if (!turn || (isExcused && (turn.bytes >= TURN_BYTES || kind !== this.latestKind))) {
      turn = { ...deferred(), position, bytes: 0, sends: 0 };
      this.turns[kind].push(turn);
    }
    this.latestKind = kind;
    turn.position = position;
    if (isExcused) this.excuse(turn, bytes, 1);
    return turn.promise;
  }

  /** Wakes the senders whose messages end at or before `position`. */
  wakeThrough(position: number): void {
    const { direct } = this.turns;
    for (let turn = direct.at(0); turn && turn.position <= position; turn = direct.at(0)) {
      this.wake("shared", turn.position);
      this.wake("direct", turn.position);
    }
    this.wake("shared", position);
  }

  wakeAll(): void {
    this.wakeThrough(Number.POSITIVE_INFINITY);
  }

  /**
   * Adds up how long shared sends have waited for this client. Counting ticks avoids reading the clock for each wait.
   */
  tick(elapsedMs: number): void {
    if (this.turns.shared.length > 0) this.heldMs += elapsedMs;
    if (this.heldMs >= this.budgetMs) this.wake("shared", Number.POSITIVE_INFINITY);
    this.windowMs += elapsedMs;
    if (this.windowMs < BUDGET_WINDOW_MS) return;
    this.windowMs = 0;
    this.heldMs = 0;
  }

  private wake(kind: SendKind, position: number): void {
    const turns = this.turns[kind];
    for (let turn = turns.at(0); turn && turn.position <= position; turn = turns.at(0)) {
      turns.shift();
      this.excuse(turn, -turn.bytes, -turn.sends);
      turn.resolve();
    }
  }

  private excuse(turn: Turn, bytes: number, sends: number): void {
    turn.bytes += bytes;
    turn.sends += sends;
    this.excusedBytes += bytes;
    this.excusedSends += sends;
  }
}
