import { type Grace, Member, type Part, type Place } from "./member.ts";
import { View } from "./view.ts";

/** A grace is kept this much longer while its member may have returned on a node that cannot be heard. */
const MAX_HOLD_MS = 60_000;

export interface RoomOwner {
  readonly node: string;
  /** The room has something to settle. */
  touch(room: Room): void;
}

/** One room's members, as far as this node knows them. */
export class Room {
  readonly members: Map<string, Member> = new Map();
  readonly view: View = new View(this.members);
  /** The members whose streams on this node have changed since the other nodes were told. */
  unreported: Set<string> | undefined;
  /** Those of them who have come back within their grace. */
  returned: string[] | undefined;
  /** About the size of a snapshot, graces aside. */
  bytes = 0;
  private changed: Set<Member> | undefined;
  private graced: Set<Member> | undefined;

  constructor(
    readonly name: string,
    readonly owner: RoomOwner,
  ) {}

  get hasGraces(): boolean {
    return this.graced !== undefined;
  }

  /** Those who have just left are not counted, though the watchers have yet to hear of it. */
  get headcount(): number {
    return this.members.size - [...(this.changed ?? [])].filter((member) => !member.isPresent).length;
  }

  /** Adds, updates or removes one of this node's streams. */
  setPlace(id: string, isAnonymous: boolean, place: Place, isTaken: boolean): void {
    const member = this.change(id);
    if (!isTaken) member.places = member.places.filter((other) => other !== place);
    else if (!member.places.includes(place)) member.places = member.places.concat(place);
    const places = member.places.toSorted((a, b) => Number(a.isAway) - Number(b.isAway));
    const [states, isAway] = [places.map(({ state }) => state), places.every((each) => each.isAway)];
    const hadGrace = member.grace !== undefined;
    this.setPart(id, { node: this.owner.node, states, isAway, isAnonymous });
    this.unreported ??= new Set();
    this.unreported.add(id);
    if (!hadGrace || member.grace) return;
    this.returned ??= [];
    this.returned.push(id);
  }

  setPart(id: string, part: Part): void {
    const member = this.change(id);
    this.bytes -= member.bytes;
    member.setPart(part);
    this.bytes += member.bytes;
  }

  /** The later of two graces holds. */
  grant(id: string, grace: Grace): void {
    const member = this.change(id);
    if (!member.grace || member.grace.until < grace.until) member.grace = grace;
    this.graced ??= new Set();
    this.graced.add(member);
  }

  revoke(id: string): void {
    if (this.members.has(id)) this.change(id).grace = undefined;
  }

  /** Removes other nodes' parts. With `graceMs`, a user who is left with none stays for that long. */
  dropParts(isDropped: (part: Part) => boolean, graceMs?: number): void {
    for (const { id, parts } of this.members.values()) {
      for (const part of parts) {
        if (part.node === this.owner.node || !isDropped(part)) continue;
        this.setPart(id, { ...part, states: [] });
        if (graceMs !== undefined && !part.isAnonymous)
          this.grant(id, { states: part.states, until: performance.now() + graceMs });
      }
    }
  }

  /** Returns when the next one ends. */
  endGraces(isInDoubt: boolean): number {
    let next = Number.POSITIVE_INFINITY;
    const endedBefore = performance.now() - (isInDoubt ? MAX_HOLD_MS : 0);
    for (const member of this.graced ?? []) {
      if (member.grace && member.grace.until > endedBefore) {
        next = Math.min(next, member.grace.until);
        continue;
      }
      this.graced?.delete(member);
      if (member.grace) this.change(member.id).grace = undefined;
    }
    if (this.graced?.size === 0) this.graced = undefined;
    return next;
  }

  /** Tells the watchers of all that has changed. */
  show(partial: boolean): void {
    const changed = this.changed ?? [];
    this.changed = undefined;
    this.view.show(changed, partial);
  }

  private change(id: string): Member {
    const member = this.members.get(id) ?? new Member(id);
    this.members.set(id, member);
    this.changed ??= new Set();
    this.changed.add(member);
    this.owner.touch(this);
    return member;
  }
}
