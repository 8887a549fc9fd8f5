import { Queue } from "@hubwire/support";

const MAX_BYTES = 32 * 1024 * 1024;
/** About what a change takes if it is its group's only one. */
const sizeOf = ({ group }: Timeline): number => 700 + 2 * group.length;

export interface Change {
  readonly at: number;
  readonly isMember: boolean;
  /** The node that asked for it, unless that was this one. */
  readonly origin: string | undefined;
}

interface Timeline {
  readonly group: string;
  readonly connectionId: string;
  /** Whether it was a member before the first of its changes, which are in the order of their times. */
  wasMember: boolean;
  readonly changes: Change[];
}

/** One hub's recent joins and removals on this node, so that a late message finds the members of its own time. */
export class GroupHistory {
  /** Of the time before this, the history is incomplete. */
  forgottenAt: number = Number.NEGATIVE_INFINITY;
  private readonly groups = new Map<string, Map<string, Timeline>>();
  /** Each timeline, once for each of its changes. */
  private readonly recorded = new Queue<Timeline>();
  private bytes = 0;

  has(group: string): boolean {
    return this.groups.has(group);
  }

  latest(connectionId: string, group: string): Change | undefined {
    return this.groups.get(group)?.get(connectionId)?.changes.at(-1);
  }

  record(connectionId: string, group: string, wasMember: boolean, change: Change): void {
    const timelines = this.groups.get(group) ?? new Map<string, Timeline>();
    const timeline = timelines.get(connectionId) ?? { group, connectionId, wasMember, changes: [] };
    this.groups.set(group, timelines.set(connectionId, timeline));
    timeline.changes.splice(timeline.changes.findLastIndex(({ at }) => at <= change.at) + 1, 0, change);
    this.recorded.push(timeline);
    this.bytes += sizeOf(timeline);
    while (this.bytes > MAX_BYTES) this.forgetOldest();
  }

  /** For each connection that has joined or left the group since `time`, whether it was a member then. */
  changedSince(group: string, time: number): [connectionId: string, wasMember: boolean][] {
    return [...(this.groups.get(group)?.values() ?? [])]
      .filter(({ changes }) => (changes.at(-1) as Change).at > time)
      .map(({ connectionId, wasMember, changes }) => [
        connectionId,
        changes.findLast(({ at }) => at <= time)?.isMember ?? wasMember,
      ]);
  }

  forgetBefore(time: number): void {
    while ((this.recorded.at(0)?.changes[0]?.at ?? time) < time) this.forgetOldest();
  }

  private forgetOldest(): void {
    const timeline = this.recorded.shift() as Timeline;
    const { at, isMember } = timeline.changes.shift() as Change;
    timeline.wasMember = isMember;
    this.bytes -= sizeOf(timeline);
    this.forgottenAt = Math.max(this.forgottenAt, at);
    const timelines = this.groups.get(timeline.group);
    if (timeline.changes.length === 0) timelines?.delete(timeline.connectionId);
    if (timelines?.size === 0) this.groups.delete(timeline.group);
  }
}
