import { Queue } from "@hubwire/support";

/** The latest messages of one connection, numbered from 1, for a client that comes back with a cursor. */
export class Replay {
  private readonly messages = new Queue<string>();
  private length = 0;
  /** The number of the last message. */
  latest = 0;

  private get lastDropped(): number {
    return this.latest - this.messages.length;
  }

  add(message: string): number {
    this.messages.push(message);
    this.length += message.length;
    return ++this.latest;
  }

  /** `undefined` if the cursor is not one of ours, or messages after it have been dropped. */
  after(cursor: number): string[] | undefined {
    if (!Number.isInteger(cursor) || cursor < this.lastDropped || cursor > this.latest) return undefined;
    return this.messages.slice(cursor - this.lastDropped);
  }

  /** Drops the oldest messages until the rest are no longer than `maxLength` together. */
  dropBeyond(maxLength: number): void {
    while (this.length > maxLength) this.dropThrough(this.lastDropped + 1);
  }

  dropThrough(cursor: number): void {
    while (this.lastDropped < cursor) this.length -= (this.messages.shift() as string).length;
  }
}
