import { reportFailedCallback } from "./timing.ts";

/** How many items may wait for a slow handler before their stream is closed. */
export const MAX_WAITING_ITEMS = 1000;

/** Runs an application's handlers one after another. One that returns no promise runs at once. */
export class HandlerQueue {
  private waiting: (() => unknown)[] = [];
  private isRunning = false;

  constructor(private readonly onError: (error: unknown) => unknown) {}

  get isFull(): boolean {
    return this.waiting.length >= MAX_WAITING_ITEMS;
  }

  add(handler: () => unknown): void {
    this.waiting.push(handler);
    if (!this.isRunning) this.run();
  }

  /** Tells `onError` of an error, after the items that came before it. */
  report(error: unknown): void {
    this.add(() => this.tell(error));
  }

  clear(): void {
    this.waiting = [];
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    for (let handler = this.waiting.shift(); handler; handler = this.waiting.shift()) {
      try {
        const result = handler();
        if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") await result;
      } catch (error) {
        this.tell(error);
      }
    }
    this.isRunning = false;
  }

  private tell(error: unknown): void {
    new Promise((resolve) => resolve(this.onError(error))).catch(reportFailedCallback);
  }
}
