import {
  type Audience,
  type AudienceKind,
  type DisconnectOptions,
  disconnect,
  type GroupChange,
  type Member,
  type Registry,
} from "@hubwire/hub-runtime/delivery";
import type { Mesh, Reader } from "@hubwire/mesh";
import { audienceChannel, audienceOf } from "./aspnet-format.ts";
import { GroupHistory } from "./group-history.ts";
import type { SharedHub } from "./shared-hub.ts";

/** This node's connections to one hub, as other nodes reach them: by subscriptions, and for a late message by date. */
export class Members {
  readonly registry: Registry;
  private readonly mesh: Mesh;
  private readonly history = new GroupHistory();
  /** When each group that has members here last changed. A later send needs no history. */
  private readonly changedAt = new Map<string, number>();

  constructor(
    private readonly shared: SharedHub,
    private readonly readerFor: (kind: AudienceKind, name: string) => Reader,
  ) {
    const { mesh, registry } = shared;
    this.registry = registry;
    this.mesh = mesh;
    const { clock, backplaneRepairMs } = mesh.link.settings;
    mesh.link.on("beat", (isProven) => {
      if (isProven && !mesh.mayComeLate) this.history.forgetBefore(clock.now() - backplaneRepairMs);
    });
  }

  listenFor({ connection: { id, identity } }: Member): Promise<unknown> {
    const user = identity.userId && this.listen("user", identity.userId);
    return Promise.all([this.listen("all", ""), this.listen("connection", id), user, this.shared.surveys.announce()]);
  }

  forget({ connection: { id, identity } }: Member): void {
    this.unlisten("all", "");
    this.unlisten("connection", id);
    if (identity.userId) this.unlisten("user", identity.userId);
  }

  /** Makes a change hold for the sends of other nodes, once the registry has it. */
  onGroupChange(
    member: Member,
    group: string,
    wasMember: boolean,
    at?: number,
    origin?: string,
  ): Promise<void> | undefined {
    const isMember = member.groups?.has(group) === true;
    const now = this.mesh.link.settings.clock.now();
    at ??= now;
    if (!member.hasEnded) this.history.record(member.connection.id, group, wasMember, { at, isMember, origin });
    if (this.registry.hasGroup(group)) this.changedAt.set(group, now);
    else this.changedAt.delete(group);
    // A second join must still wait for a subscription that is under way, so it listens too, and then undoes that.
    const heard = isMember ? this.listen("group", group) : undefined;
    // A send that was made before the last member left may still be on its way.
    if (wasMember && !member.hasEnded && !this.registry.hasGroup(group)) this.unlistenSoon(group);
    else if (wasMember) this.unlisten("group", group);
    return heard;
  }

  /** Another node's change. A late one yields to a newer one, and one that the history does not reach cannot add. */
  obey(change: GroupChange, member: Member, group: string, origin: string, madeAt?: number): Promise<void> | undefined {
    const { id } = member.connection;
    const last = this.history.latest(id, group);
    if (madeAt !== undefined && !this.reachesBackTo(madeAt) && change === "add") return undefined;
    if (madeAt !== undefined && last && last.origin !== origin && last.at > madeAt) {
      this.history.record(id, group, false, { at: madeAt, isMember: change === "add", origin });
      // It was a member for a while. Listening makes this node fetch the sends of that time.
      if (change === "add") this.listen("group", group).then(() => this.unlistenSoon(group));
      return undefined;
    }
    const wasMember = this.registry.changeGroup(change, member, group);
    const at = madeAt === undefined ? undefined : Math.max(madeAt, last?.at ?? madeAt);
    return this.onGroupChange(member, group, wasMember, at, origin);
  }

  /** Those who were in an audience when a message was made. */
  select(audience: Audience, madeAt: number | undefined): Iterable<Member> {
    const now = this.registry.select(audience);
    if (madeAt === undefined) return now;
    if (audience.kind !== "group") return [...now].filter(({ joinedAt }) => joinedAt <= madeAt);
    if (audience.names.every((group) => (this.changedAt.get(group) ?? Infinity) <= madeAt)) return now;
    if (!this.reachesBackTo(madeAt)) return [];
    return new Set(audience.names.flatMap((group) => this.membersAt(madeAt, { ...audience, names: [group] })));
  }

  /** A late disconnect spares the connections that have been made since. */
  disconnect(audience: Audience, options: DisconnectOptions, madeAt: number | undefined): void {
    const members = this.select(audience, audience.kind === "group" ? madeAt : undefined);
    disconnect(this.registry, audience, options, members, madeAt);
  }

  /** A group that has no member here now may have had one when a late send was made. */
  recall(channel: string): Reader | undefined {
    const { kind, names: [name = ""] = [] } = audienceOf(channel) ?? {};
    return kind === "group" && this.history.has(name) ? this.readerFor(kind, name) : undefined;
  }

  hadRecipients(channel: string, madeAt: number): boolean {
    const audience = audienceOf(channel);
    return !audience || [...this.select(audience, madeAt)].length > 0;
  }

  private membersAt(time: number, audience: Audience): Member[] {
    const members = new Set(this.registry.select(audience));
    for (const [id, wasMember] of this.history.changedSince(audience.names[0] as string, time)) {
      const member = this.registry.get(id);
      if (member) members[wasMember && !audience.except.includes(id) ? "add" : "delete"](member);
    }
    return [...members];
  }

  private reachesBackTo(time: number): boolean {
    if (time < this.history.forgottenAt) this.mesh.gaps.onLoss();
    return time >= this.history.forgottenAt;
  }

  private listen(kind: AudienceKind, name: string): Promise<void> {
    return this.mesh.listen(audienceChannel(this.shared.hub, kind, name), this.readerFor(kind, name));
  }

  private unlistenSoon(group: string): void {
    this.mesh.unlistenSoon(audienceChannel(this.shared.hub, "group", group));
  }

  private unlisten(kind: AudienceKind, name: string): void {
    this.mesh.unlisten(audienceChannel(this.shared.hub, kind, name));
  }
}
