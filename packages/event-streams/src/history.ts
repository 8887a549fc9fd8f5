import { randomId } from "@hubwire/transports";

/** The latest events, ready to be sent again, and what a client that names an id has missed. */
export class History {
  /** In order of arrival. */
  private readonly events = new Map<string, Buffer>();
  /** The id just before the oldest event. A client that has it has missed all that is kept, and no more. */
  private floorId = randomId();
  latestId: string = this.floorId;

  constructor(private readonly size: number) {}

  add(id: string, event: Buffer): void {
    this.events.set(id, event);
    this.latestId = id;
    if (this.events.size <= this.size) return;
    this.floorId = this.events.keys().next().value as string;
    this.events.delete(this.floorId);
  }

  /** The events after an id, or `undefined` if some of them are no longer known. */
  after(id: string): Buffer[] | undefined {
    if (id !== this.floorId && !this.events.has(id)) return undefined;
    return [...this.events.values()].slice([...this.events.keys()].indexOf(id) + 1);
  }

  /** After events were missed, no earlier id can be resumed from. */
  restart(): void {
    this.events.clear();
    this.floorId = randomId();
    this.latestId = this.floorId;
  }
}
