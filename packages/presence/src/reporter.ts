import { type Link, PATIENCE_MS } from "@hubwire/mesh";
import { allEntriesOf, bytesOf, entryOf, pagesOf, type RosterMessages } from "./reports.ts";
import type { Room } from "./room.ts";
import type { Rooms } from "./rooms.ts";

/** Beyond this much that the backplane has not answered for, reports wait, and so merge. */
const MAX_PENDING_BYTES = 1024 * 1024;

/**
 * Tells the other nodes of this node's members. Reports are not queued and repaired as sends are. Only the latest state
 * matters, so after a break the others ask for it afresh.
 */
export class Reporter {
  private number = 0;
  private returns: [room: string, id: string][] = [];
  private readonly askedFor = new WeakSet<Room>();

  constructor(
    private readonly link: Link,
    private readonly rooms: Rooms,
  ) {}

  /** The roster's name is escaped, so that no colon in it can make two rooms' channels the same. */
  channelOf(room: string): string {
    return `hubwire:roster:${encodeURIComponent(this.rooms.settings.name)}:${room}`;
  }

  kindOf(kind: keyof RosterMessages): string {
    return `roster ${kind} ${this.rooms.settings.name}`;
  }

  publish<Kind extends keyof RosterMessages>(
    channel: string,
    kind: Kind,
    body: RosterMessages[Kind],
  ): Promise<unknown> {
    return this.link.publish(channel, this.link.envelope(this.kindOf(kind), body));
  }

  get hasRoom(): boolean {
    return this.link.state === "up" && this.link.pendingBytes < MAX_PENDING_BYTES;
  }

  owes(room: Room): boolean {
    return room.unreported !== undefined || this.askedFor.has(room);
  }

  onQuestion({ id, rooms: names }: RosterMessages["question"], from: string): void {
    const emptyRooms = names.filter((name) => {
      const room = this.rooms.byName.get(name);
      if (!room || (!room.hasGraces && ![...room.members.values()].some(({ places }) => places.length > 0)))
        return true;
      this.askedFor.add(room);
      this.rooms.touch(room);
      return false;
    });
    if (emptyRooms.length === 0 || !this.hasRoom) return;
    this.publish(this.link.channelOf(from), "answer", { id, emptyRooms, ...this.nextNumber() });
  }

  report(room: Room): void {
    for (const id of room.returned ?? []) this.returns.push([room.name, id]);
    if (!this.owes(room)) return;
    const ids = room.unreported ?? new Set();
    const isUp = this.link.state === "up";
    if (isUp && !this.hasRoom) {
      // Those who have come and gone must not pile up.
      if (ids.size <= this.rooms.settings.maxMembers) return;
      room.unreported = undefined;
      return void this.askedFor.add(room);
    }
    const isWhole = this.askedFor.delete(room);
    room.unreported = undefined;
    if (!isUp) return;
    const changes = [...ids].map((id) => entryOf(id, room.members.get(id), this.link.id));
    const entries = isWhole ? [...changes.filter(([, states]) => states.length === 0), ...allEntriesOf(room)] : changes;
    const count = entries.filter(([, states]) => states.length > 0).length;
    const [pages, numbered] = [pagesOf(entries, bytesOf), this.nextNumber()];
    // A whole report that names nobody is news too.
    if (pages.length === 0) pages.push([]);
    for (const page of pages) {
      const end = isWhole && page === pages.at(-1) ? { count } : {};
      this.publish(this.channelOf(room.name), "report", { room: room.name, entries: page, ...numbered, ...end });
    }
  }

  /** If these are lost, a node merely keeps a grace to its end. */
  sendReturns(): void {
    const pages = this.hasRoom ? pagesOf(this.returns, (names) => names.join().length) : [];
    for (const members of pages) this.publish(this.link.settings.channels.all, "returns", { members });
    this.returns = [];
  }

  /** Any node may be the next to show these rooms, so all of them get the graces. */
  async bequeath(): Promise<void> {
    const { link } = this;
    if (link.state !== "up") return;
    const rooms = [...this.rooms.byName.values()];
    for (const room of rooms) this.report(room);
    const entries = rooms.flatMap((room) =>
      allEntriesOf(room).map((entry): [string, typeof entry] => [room.name, entry]),
    );
    const pages = pagesOf(entries, ([name, entry]) => name.length + bytesOf(entry));
    const published = pages.map((page) => this.publish(link.settings.channels.all, "bequest", { entries: page }));
    await link.settings.clock.within(PATIENCE_MS, Promise.all(published));
  }

  private nextNumber(): { number: number; breaks: number } {
    return { number: ++this.number, breaks: this.link.breaks };
  }
}
