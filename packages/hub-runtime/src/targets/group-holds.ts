import { limitReached } from "../hub/hub-error.ts";
import type { Member } from "./registry.ts";

interface Hold {
  readonly member: Member;
  readonly group: string;
}

/** The memberships that last only as long as one of their signals has not aborted. */
export class GroupHolds {
  private readonly byMember = new Map<Member, { count: number; byGroup: Map<string, Map<AbortSignal, Hold>> }>();
  /** Each signal has one listener however many holds it has, because Node warns at eleven. */
  private readonly bySignal = new Map<AbortSignal, { holds: Set<Hold>; onAbort(): void }>();

  constructor(
    private readonly maxPerMember: number,
    private readonly onLastReleased: (member: Member, group: string) => void,
  ) {}

  /** Call it before the member joins. A membership that has no hold lasts anyway, and gets none. */
  add(member: Member, group: string, signal: AbortSignal): void {
    const held = this.byMember.get(member) ?? { count: 0, byGroup: new Map<string, Map<AbortSignal, Hold>>() };
    const ofGroup = held.byGroup.get(group);
    if (ofGroup ? ofGroup.has(signal) : member.groups?.has(group)) return;
    if (held.count >= this.maxPerMember) {
      throw limitReached(
        `${held.count} signals hold the connection in groups (maxGroupsPerConnection plus maxStreams).`,
      );
    }
    const hold = { member, group };
    held.count++;
    held.byGroup.set(group, (ofGroup ?? new Map()).set(signal, hold));
    this.byMember.set(member, held);
    const watch = this.bySignal.get(signal) ?? { holds: new Set<Hold>(), onAbort: () => this.end(signal) };
    this.bySignal.set(signal, watch);
    watch.holds.add(hold);
    signal.addEventListener("abort", watch.onAbort);
  }

  /** A plain `add` or `remove` decides a membership, whatever held it. */
  drop(member: Member, group: string): void {
    for (const [signal, hold] of this.byMember.get(member)?.byGroup.get(group) ?? []) this.release(signal, hold);
  }

  /** Ends all that a signal holds. */
  end(signal: AbortSignal): void {
    for (const hold of this.bySignal.get(signal)?.holds ?? []) {
      if (this.release(signal, hold)) this.onLastReleased(hold.member, hold.group);
    }
  }

  /** Returns true if it was its membership's last hold. */
  private release(signal: AbortSignal, hold: Hold): boolean {
    const [watch, held] = [this.bySignal.get(signal), this.byMember.get(hold.member)];
    const ofGroup = held?.byGroup.get(hold.group);
    if (!watch?.holds.delete(hold) || !held || !ofGroup) return false;
    if (watch.holds.size === 0) {
      this.bySignal.delete(signal);
      signal.removeEventListener("abort", watch.onAbort);
    }
    ofGroup.delete(signal);
    if (ofGroup.size === 0) held.byGroup.delete(hold.group);
    if (--held.count === 0) this.byMember.delete(hold.member);
    return ofGroup.size === 0;
  }
}
