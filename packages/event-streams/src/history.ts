import { randomId } from "@hubwire/support";

/** The place just after an event. Subscribers that are behind hold a place each, and so share one backlog. */
export interface Position {
  readonly id: string;
  /** The bytes of all events up to here. */
  readonly offset: number;
  next: { readonly event: Buffer; readonly position: Position } | undefined;
}

/** A channel's events as a linked list, of which the latest can be found by id. */
export class History {
  latest: Position = { id: randomId(), offset: 0, next: undefined };
  /** Just before the oldest event. A client that is here has missed all that is kept, and no more. */
  private floor = this.latest;
  private kept = 0;
  private readonly byId = new Map([[this.floor.id, this.floor]]);

  constructor(private readonly size: number) {}

  add(id: string, event: Buffer): void {
    const position = { id, offset: this.latest.offset + event.length, next: undefined };
    this.latest.next = { event, position };
    this.latest = position;
    this.byId.set(id, position);
    this.kept++;
    this.trimTo(this.size);
  }

  /** Where a client with this id goes on, or `undefined` if some of what it missed is no longer known. */
  after(id: string): Position | undefined {
    return this.byId.get(id);
  }

  /** Keeps clients from resuming at any id but the latest. */
  forgetEarlier(): void {
    this.trimTo(0);
  }

  private trimTo(size: number): void {
    for (; this.kept > size && this.floor.next; this.kept--) {
      if (this.byId.get(this.floor.id) === this.floor) this.byId.delete(this.floor.id);
      this.floor = this.floor.next.position;
    }
  }
}
