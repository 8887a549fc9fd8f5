/** First in, first out. Unlike `Array.shift`, which copies a long array, taking an item costs constant time. */
export class Queue<Item> {
  private items: (Item | undefined)[] = [];
  /** How many items have been taken from the front of the array. Their slots are removed later, many at once. */
  private taken = 0;

  get length(): number {
    return this.items.length - this.taken;
  }

  /** Counts from the oldest item, or with a negative index from the newest. */
  at(index: number): Item | undefined {
    return this.items[index < 0 ? this.items.length + index : this.taken + index];
  }

  push(item: Item): void {
    this.items.push(item);
  }

  shift(): Item | undefined {
    if (this.length === 0) return undefined;
    const item = this.items[this.taken];
    this.items[this.taken++] = undefined;
    if (2 * this.taken >= this.items.length) {
      this.items = this.items.slice(this.taken);
      this.taken = 0;
    }
    return item;
  }

  /** A copy, from the item at `start` to the newest. */
  slice(start = 0): Item[] {
    return this.items.slice(this.taken + start) as Item[];
  }

  /** Empties the queue, and gives what was in it. */
  takeAll(): Item[] {
    const all = this.slice();
    this.items = [];
    this.taken = 0;
    return all;
  }
}
