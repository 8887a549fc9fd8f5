/**
 * A source that keeps no item for its reader, who takes one only when there is room for it. So a slow reader pins no
 * memory, and one that keeps up needs no promise for an item. It is an async iterator too, but no generator, because a
 * generator's `return` would wait for the next item.
 */
export abstract class ReadySource<Item> implements AsyncIterableIterator<Item> {
  private pending: Promise<IteratorResult<Item>> | undefined;
  /** Sources that fetch from the same place have the same one. */
  abstract readonly origin: object;
  /** What it reads, in words. */
  abstract readonly description: string;
  /** After "waiting", `wake` is called once, when there is reason to ask again. "behind" asks for `catchUp`. */
  abstract poll(wake: () => void): "ready" | "waiting" | "behind";
  /** Call it right after "ready". Gives `undefined` at the end, and throws if the source has failed. */
  abstract take(): Item | undefined;
  /** Fetches the next items. The source is "waiting" meanwhile. It never rejects. */
  abstract catchUp(): Promise<void>;
  abstract stop(): void;

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Item>> {
    if (this.pending) return this.pending.then(() => this.next());
    let isWaiting = true;
    const result = new Promise<IteratorResult<Item>>((resolve, reject) => {
      const advance = (): void => {
        try {
          let state = this.poll(advance);
          for (; state === "behind"; state = this.poll(advance)) this.catchUp();
          if (state === "waiting") return;
          const value = this.take();
          resolve(value ? { done: false, value } : { done: true, value });
        } catch (error) {
          this.stop();
          reject(error);
        }
        [isWaiting, this.pending] = [false, undefined];
      };
      advance();
    });
    if (isWaiting) this.pending = result;
    return result;
  }

  async return(): Promise<IteratorResult<Item>> {
    this.stop();
    return { done: true, value: undefined };
  }
}
