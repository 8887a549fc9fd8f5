import { share } from "@hubwire/support";
import type { RosterItem, RosterMember } from "./items.ts";
import type { Member } from "./member.ts";

/** Changes are kept for watchers that are a little behind, but only while they are fewer than a snapshot would list. */
const MAX_KEPT_CHANGES = 64;

export interface Viewer {
  /** The version that it has been given. It has none before its first snapshot. */
  version: number | undefined;
  /** Called once the room is ready to be shown, and before it is. */
  onEnter(): void;
  onChange(): void;
}

type Change = Extract<RosterItem, { kind: "change" }>;

/** A room as its watchers see it: a snapshot and a few changes, which all of them share. */
export class View {
  readonly viewers: Set<Viewer> = new Set();
  /** Those who wait for the room's first snapshot. */
  arriving: Set<Viewer> | undefined;
  version = 0;
  private partial = false;
  private changes: Change[] = [];
  private snapshot: RosterItem | undefined;

  constructor(private readonly members: Map<string, Member>) {}

  get isWatched(): boolean {
    return this.viewers.size > 0 || (this.arriving?.size ?? 0) > 0;
  }

  add(viewer: Viewer): void {
    this.arriving ??= new Set();
    this.arriving.add(viewer);
  }

  remove(viewer: Viewer): void {
    this.arriving?.delete(viewer);
    this.viewers.delete(viewer);
  }

  admit(): void {
    for (const viewer of this.arriving ?? []) {
      this.viewers.add(viewer);
      viewer.onEnter();
    }
    this.arriving = undefined;
  }

  /** What a viewer that is behind gets next. */
  itemFor(viewer: Viewer): RosterItem {
    const behind = this.version - (viewer.version ?? Number.NEGATIVE_INFINITY);
    const change = this.changes[this.changes.length - behind];
    viewer.version = change ? this.version - behind + 1 : this.version;
    if (change) return change;
    const members: RosterMember[] = [];
    if (!this.snapshot) for (const { shown } of this.members.values()) if (shown) members.push(shown);
    this.snapshot ??= this.shared({ kind: "snapshot", members: Object.freeze(members), partial: this.partial });
    return this.snapshot;
  }

  show(changed: Iterable<Member>, partial: boolean): void {
    const [joined, updated, left]: [RosterMember[], RosterMember[], string[]] = [[], [], []];
    for (const member of changed) {
      const before = member.shown;
      member.refresh();
      if (member.shown && member.shown !== before) (before ? updated : joined).push(member.shown);
      if (member.shown) continue;
      this.members.delete(member.id);
      if (before) left.push(member.id);
    }
    if (sizeOf({ joined, updated, left }) > 0 || partial !== this.partial) {
      for (const list of [joined, updated, left]) Object.freeze(list);
      this.keep(this.shared({ kind: "change", joined, updated, left, partial }));
    }
    let isAnyBehind = false;
    for (const viewer of this.viewers) {
      if (viewer.version !== this.version) viewer.onChange();
      isAnyBehind ||= viewer.version !== this.version;
    }
    if (!isAnyBehind) [this.changes, this.snapshot] = [[], undefined];
  }

  private keep(change: Change): void {
    const { changes } = this;
    this.version++;
    this.partial = change.partial;
    this.snapshot = undefined;
    changes.push(change);
    let size = changes.reduce((sum, each) => sum + sizeOf(each), 0);
    while (changes.length > MAX_KEPT_CHANGES || (changes.length > 1 && size > this.members.size))
      size -= sizeOf(changes.shift() as Change);
  }

  private shared<Item extends RosterItem>(item: Item): Item {
    Object.freeze(item);
    // Sharing an encoding costs more than it saves for two.
    return this.viewers.size > 2 ? share(item) : item;
  }
}

function sizeOf({ joined, updated, left }: Pick<Change, "joined" | "updated" | "left">): number {
  return joined.length + updated.length + left.length;
}
