import { randomId } from "@hubwire/support";
import { parseId, type Run } from "./event-ids.ts";

/** The place just after an event. Each subscriber points at one, so all that are behind share one backlog. */
export interface Position {
  readonly id: string;
  readonly run?: Run;
  /** The bytes of all events up to here. */
  readonly offset: number;
  next: { readonly event: Buffer; readonly position: Position } | undefined;
}

/** A channel's events as a linked list, of which the latest can be found by id. */
export class History {
  latest: Position = { id: randomId(), offset: 0, next: undefined };
  /** The position just before the oldest kept event, and so the earliest at which a client can resume. */
  private floor = this.latest;
  private kept = 0;
  /** By plain id, which is the same on all nodes. */
  private readonly byId = new Map([[this.floor.id, this.floor]]);

  constructor(private readonly size: number) {}

  add(id: string, event: Buffer, run?: Run): void {
    const position = { id, run, offset: this.latest.offset + event.length, next: undefined };
    this.latest.next = { event, position };
    this.latest = position;
    this.byId.set(parseId(id).plain, position);
    this.kept++;
    this.trimTo(this.size);
  }

  /** Where a client with this id goes on, or `undefined` if this node cannot tell exactly what it missed. */
  after(id: string): Position | undefined {
    const { plain, shared } = parseId(id);
    const position = this.byId.get(plain);
    if (position?.id === id) return position;
    const run = position?.run;
    return run && run.firstShared <= shared && shared <= run.lastShared ? position : undefined;
  }

  /** Keeps clients from resuming at any id but the latest. */
  forgetEarlier(): void {
    this.trimTo(0);
  }

  private trimTo(size: number): void {
    for (; this.kept > size && this.floor.next; this.kept--) {
      const { plain } = parseId(this.floor.id);
      if (this.byId.get(plain) === this.floor) this.byId.delete(plain);
      this.floor = this.floor.next.position;
    }
  }
}
