import timers from "node:timers";
import { outsideRequests } from "./async-context.ts";
import { Queue } from "./queue.ts";

/** Taken at start-up, since a test's fake timers might never run it. */
const { setImmediate } = timers;

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Lets a limited number through in each turn of the event loop, in order, so that a crowd cannot stall the loop. */
export class Turnstile {
  private readonly waiting = new Queue<[work: () => void, weight: number]>();
  private passed = 0;

  constructor(private readonly perTurn: number) {}

  /** Runs `work` now if this turn has room, and otherwise in a later one. It counts as `weight` others, and must not throw. */
  admit(work: () => void, weight = 1): void {
    if (this.passed >= this.perTurn) return this.waiting.push([work, weight]);
    if (this.passed === 0) outsideRequests(() => setImmediate(() => this.nextTurn()));
    this.passed += weight;
    work();
  }

  pass(weight = 1): Promise<void> {
    return new Promise((resolve) => this.admit(resolve, weight));
  }

  private nextTurn(): void {
    this.passed = 0;
    while (this.waiting.length > 0 && this.passed < this.perTurn)
      this.admit(...(this.waiting.shift() as [() => void, number]));
  }
}
