/** The offset comes from this many of the last beats in which the peer was heard. A shorter stall does not move it. */
const MEMORY_BEATS = 5;
/** Covers rounding, and the drift between two clocks in that time. */
const MARGIN_MS = 5;

/**
 * Turns a peer's times into this node's, with no need for their clocks to agree. The quickest of its recent messages
 * gives the offset. So a date is never too early, and too late only by the time that this message took.
 */
export class PeerClock {
  private offset: number = Number.POSITIVE_INFINITY;
  private offsetInThisBeat: number = Number.POSITIVE_INFINITY;
  private readonly offsetByBeat: number[] = [];

  /** Notes a message that the peer made at `time`, and that has come `now`. Returns its date. */
  onMessage(time: number, now: number): number {
    this.offsetInThisBeat = Math.min(this.offsetInThisBeat, now - time);
    this.offset = Math.min(this.offset, now - time);
    return this.dateOf(time);
  }

  dateOf(time: number): number {
    return time + this.offset + MARGIN_MS;
  }

  onBeat(): void {
    if (this.offsetInThisBeat === Number.POSITIVE_INFINITY) return;
    if (this.offsetByBeat.unshift(this.offsetInThisBeat) > MEMORY_BEATS) this.offsetByBeat.pop();
    this.offset = Math.min(...this.offsetByBeat);
    this.offsetInThisBeat = Number.POSITIVE_INFINITY;
  }
}
