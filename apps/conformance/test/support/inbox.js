/** Collects values as they come, for a test to await one by one. */
export class Inbox {
  items = [];
  #waiting = [];

  push = (item) => {
    if (this.#waiting.length > 0) this.#waiting.shift()(item);
    else this.items.push(item);
  };

  next() {
    return this.items.length > 0
      ? Promise.resolve(this.items.shift())
      : new Promise((resolve) => this.#waiting.push(resolve));
  }

  take(count) {
    return Promise.all(Array.from({ length: count }, () => this.next()));
  }

  /** All that comes before `marker`. A marker sent last proves that nothing else is on its way. */
  async until(marker) {
    const before = [];
    for (let item = await this.next(); item !== marker; item = await this.next()) before.push(item);
    return before;
  }
}

/** A promise that the test resolves when it chooses. */
export function latch() {
  let open;
  const promise = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(promise, { open });
}

export const range = (count, from = 0) => Array.from({ length: count }, (_, index) => from + index);
