import timers from "node:timers";
import type { Mesh } from "@hubwire/mesh";
import { outsideRequests } from "@hubwire/support";
import { OtherNodes } from "./other-nodes.ts";
import { Room, type RoomOwner } from "./room.ts";
import type { Viewer } from "./view.ts";
import type { Watcher } from "./watcher.ts";

/** Changes are gathered for this long, and for longer where writing to a crowd would otherwise take all the time. */
const GATHER_MS = 25;
const WATCHERS_PER_MS = 25;
const MAX_GATHER_MS = 500;
/** How long one turn of the event loop settles rooms. */
const SLICE_MS = 5;
const TICK_MS = 100;
/** Answers settle a room as they come, so one that is in doubt needs only an occasional look. */
const DOUBT_CHECK_MS = 500;

/** Taken at start-up, so that a first snapshot comes even while a test's fake timers stand still. */
const { setTimeout, setImmediate } = timers;

export interface RosterSettings {
  readonly name: string;
  readonly graceMs: number;
  readonly maxStateBytes: number;
  readonly maxMembers: number;
  /** A larger snapshot would overflow the send buffer of each client that gets it. */
  readonly maxRoomBytes: number;
}

/** A roster's rooms on this node. It gathers what has changed, and then settles each room once. */
export class Rooms implements RoomOwner {
  readonly node: string;
  readonly byName: Map<string, Room> = new Map();
  isClosed = false;
  private readonly others: OtherNodes | undefined;
  private readonly due = new Set<Room>();
  /** The rooms that time alone may change, each with the moment at which a grace or a wait for another node ends. */
  private readonly timed = new Map<Room, number>();
  private ticker: ReturnType<typeof setInterval> | undefined;
  private chores: (() => unknown)[] = [];
  private isScheduled = false;
  private nextFlushAt = 0;

  constructor(
    readonly settings: RosterSettings,
    mesh: Mesh | undefined,
  ) {
    this.node = mesh?.id ?? "";
    this.others = mesh && new OtherNodes(mesh, this);
  }

  open(name: string): Room {
    const room = this.byName.get(name) ?? new Room(name, this);
    this.byName.set(name, room);
    this.touch(room);
    return room;
  }

  watch(name: string, viewer: Viewer): Room {
    const room = this.open(name);
    room.view.add(viewer);
    this.others?.follow(room);
    return room;
  }

  touch(room: Room): void {
    if (this.byName.get(room.name) !== room) return;
    this.due.add(room);
    this.schedule();
  }

  atNextFlush(chore: () => unknown): void {
    this.chores.push(chore);
    this.schedule();
  }

  /** Ends all watchers. The other nodes keep the members who may come back. */
  async close(): Promise<void> {
    this.isClosed = true;
    for (const { view } of this.byName.values()) {
      for (const viewer of [...view.viewers, ...(view.arriving ?? [])]) (viewer as Watcher).stop();
    }
    clearInterval(this.ticker);
    const told = this.others?.leave();
    for (const rooms of [this.byName, this.due, this.timed]) rooms.clear();
    await told;
  }

  private schedule(): void {
    if (this.isScheduled || this.isClosed) return;
    this.isScheduled = true;
    const waitMs = Math.min(MAX_GATHER_MS, Math.max(GATHER_MS, this.nextFlushAt - performance.now()));
    outsideRequests(() => setTimeout(() => this.flush([...this.due]), waitMs));
  }

  private flush(rooms: Room[], from = 0, watchers = 0): void {
    if (this.isClosed) return;
    for (const chore of this.chores.splice(0)) chore();
    const deadline = performance.now() + SLICE_MS;
    for (let index = from; index < rooms.length; index++) {
      if (performance.now() > deadline) return void setImmediate(() => this.flush(rooms, index, watchers));
      const room = rooms[index] as Room;
      this.settle(room);
      watchers = Math.max(watchers, room.view.viewers.size);
    }
    this.others?.afterFlush();
    this.nextFlushAt = performance.now() + watchers / WATCHERS_PER_MS;
    this.isScheduled = false;
    if (this.due.size > 0 || this.chores.length > 0) this.schedule();
  }

  private settle(room: Room): void {
    const { others } = this;
    if (!room.view.isWatched) others?.unfollow(room);
    const doubt = others?.doubtOf(room) ?? "none";
    const graceEndsAt = room.endGraces(doubt !== "none");
    if (doubt !== "brief" || room.view.viewers.size > 0) room.view.admit();
    if (others) others.report(room);
    else room.unreported = undefined;
    room.returned = undefined;
    this.due.delete(room);
    room.show(doubt === "partial");

    const nextAt = doubt === "none" ? graceEndsAt : performance.now() + DOUBT_CHECK_MS;
    const isTimed = this.setTimed(room, others?.owesReport(room) ? 0 : nextAt);
    if (!isTimed && !this.due.has(room) && room.members.size === 0 && !room.view.isWatched)
      this.byName.delete(room.name);
  }

  /** Returns false if `at` is never. */
  private setTimed(room: Room, at: number): boolean {
    if (Number.isFinite(at)) {
      this.timed.set(room, at);
      this.ticker ??= outsideRequests(() => setInterval(() => this.tick(), TICK_MS).unref());
    } else if (this.timed.delete(room) && this.timed.size === 0) {
      clearInterval(this.ticker);
      this.ticker = undefined;
    }
    return Number.isFinite(at);
  }

  private tick(): void {
    const now = performance.now();
    for (const [room, at] of this.timed) if (at <= now) this.touch(room);
  }
}
