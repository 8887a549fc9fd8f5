/** The latest messages of one connection, numbered from 1, for a client that comes back with a cursor. */
export class Replay {
  private messages: string[] = [];
  /** How many at the front of the array are dropped. They are cut off in bulk. */
  private skipped = 0;
  private length = 0;
  /** The number of the last message. */
  latest = 0;

  constructor(private readonly maxLength: number) {}

  private get lastDropped(): number {
    return this.latest - (this.messages.length - this.skipped);
  }

  add(message: string): number {
    while (this.length > this.maxLength) this.dropThrough(this.lastDropped + 1);
    this.messages.push(message);
    this.length += message.length;
    return ++this.latest;
  }

  /** `undefined` if the cursor is not one of ours, or messages after it have been dropped. */
  after(cursor: number): string[] | undefined {
    if (!Number.isInteger(cursor) || cursor < this.lastDropped || cursor > this.latest) return undefined;
    return this.messages.slice(this.skipped + cursor - this.lastDropped);
  }

  dropThrough(cursor: number): void {
    while (this.lastDropped < cursor) {
      this.length -= (this.messages[this.skipped] as string).length;
      this.messages[this.skipped++] = "";
    }
    if (this.skipped <= this.messages.length / 2) return;
    this.messages = this.messages.slice(this.skipped);
    this.skipped = 0;
  }
}
