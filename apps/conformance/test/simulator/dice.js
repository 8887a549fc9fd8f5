import { createHash } from "node:crypto";

/** Random choices that one seed fixes. Each purpose has its own stream, so a change to one leaves the others alone. */
export class Dice {
  constructor(seed, purpose) {
    this.state = createHash("sha256").update(`${seed} ${purpose}`).digest().readUInt32BE() || 1;
  }

  /** From 0 up to 1, by xorshift. */
  next() {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) / 2 ** 32;
  }

  between(low, high) {
    return low + this.next() * (high - low);
  }

  below(limit) {
    return Math.floor(this.next() * limit);
  }

  chance(probability) {
    return this.next() < probability;
  }

  pick(items) {
    return items[this.below(items.length)];
  }
}
