/** Judges the arrivals of one sender's messages, which are numbered from 0. */
export class Tally {
  repeated = 0;
  outOfOrder = 0;
  #seen = new Set();
  highest = -1;

  add(number) {
    if (this.#seen.has(number)) this.repeated++;
    else if (number < this.highest) this.outOfOrder++;
    this.#seen.add(number);
    this.highest = Math.max(this.highest, number);
  }

  get received() {
    return this.#seen.size;
  }

  /** Which of the first `sent` messages have not come. */
  missing(sent) {
    return Array.from({ length: sent }, (_, number) => number).filter((number) => !this.#seen.has(number));
  }

  verdict(sent) {
    return { lost: this.missing(sent).length, repeated: this.repeated, outOfOrder: this.outOfOrder };
  }
}
