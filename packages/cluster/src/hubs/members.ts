import {
  type Audience,
  type AudienceKind,
  type DisconnectOptions,
  disconnect,
  type GroupChange,
  type Member,
  type Registry,
} from "@hubwire/hub-runtime/delivery";
import type { Made, Mesh, Reader } from "@hubwire/mesh";
import { audienceChannel } from "./aspnet-format.ts";
import { GroupHistory } from "./group-history.ts";
import type { SharedHub } from "./shared-hub.ts";

/** This node's connections to one hub, as other nodes reach them: by subscriptions, and for a late message by date. */
export class Members {
  readonly registry: Registry;
  private readonly mesh: Mesh;
  private readonly history = new GroupHistory();

  constructor(
    private readonly shared: SharedHub,
    private readonly readerFor: (kind: AudienceKind, name: string) => Reader,
  ) {
    const { mesh, registry } = shared;
    this.registry = registry;
    this.mesh = mesh;
    const { clock, backplaneRepairMs } = mesh.link.settings;
    mesh.link.on("beat", (isProven) => {
      // A node that is cut off keeps its queue however long that lasts.
      const mayComeLate =
        !isProven || mesh.isRepairing || mesh.peers.where((peer) => !peer.isAlive && !peer.hasLeft).length > 0;
      if (!mayComeLate) this.history.forgetBefore(clock.now() - backplaneRepairMs);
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
    at ??= this.mesh.link.settings.clock.now();
    if (!member.hasEnded) this.history.record(member.connection.id, group, wasMember, { at, isMember, origin });
    // A second join must still wait for a subscription that is under way, so it listens too, and then undoes that.
    const heard = isMember ? this.listen("group", group) : undefined;
    if (wasMember) this.unlisten("group", group);
    return heard;
  }

  /** Another node's change. A late one yields to a newer one, but in doubt a removal wins. */
  obey(
    change: GroupChange,
    member: Member,
    group: string,
    origin: string,
    made: Made | undefined,
  ): Promise<void> | undefined {
    const { id } = member.connection;
    const last = made && this.history.latest(id, group);
    if (made && !this.reachesBackTo(made) && change === "add") return undefined;
    if (last && last.origin !== origin && last.at > (change === "add" ? made.earliest : made.latest)) {
      return void this.history.record(id, group, false, { at: made.earliest, isMember: change === "add", origin });
    }
    const wasMember = this.registry.changeGroup(change, member, group);
    return this.onGroupChange(
      member,
      group,
      wasMember,
      made && Math.max(made.earliest, last?.at ?? made.earliest),
      origin,
    );
  }

  /** Those who were in an audience when a message was made. */
  select(audience: Audience, made: Made | undefined): Iterable<Member> {
    const now = this.registry.select(audience);
    if (!made) return now;
    if (audience.kind !== "group") return [...now].filter(({ joinedAt }) => joinedAt <= made.latest);
    if (!this.reachesBackTo(made)) return [];
    return new Set(audience.names.flatMap((group) => this.membersAt(made.latest, { ...audience, names: [group] })));
  }

  /** A late disconnect spares the connections that have been made since. */
  disconnect(audience: Audience, options: DisconnectOptions, made: Made | undefined): void {
    const members = this.select(audience, audience.kind === "group" ? made : undefined);
    disconnect(this.registry, audience, options, members, made?.latest);
  }

  /** A group that has no member here now may have had one when a late send was made. */
  recall(channel: string): Reader | undefined {
    const prefix = audienceChannel(this.shared.hub, "group", "");
    const group = channel.slice(prefix.length);
    return channel.startsWith(prefix) && this.history.has(group) ? this.readerFor("group", group) : undefined;
  }

  private membersAt(time: number, audience: Audience): Member[] {
    const members = new Set(this.registry.select(audience));
    for (const [id, wasMember] of this.history.changedSince(audience.names[0] as string, time)) {
      const member = this.registry.get(id);
      if (member) members[wasMember && !audience.except.includes(id) ? "add" : "delete"](member);
    }
    return [...members];
  }

  private reachesBackTo({ latest }: Made): boolean {
    if (latest < this.history.forgottenAt) this.mesh.gaps.onLoss();
    return latest >= this.history.forgottenAt;
  }

  private listen(kind: AudienceKind, name: string): Promise<void> {
    return this.mesh.listen(audienceChannel(this.shared.hub, kind, name), this.readerFor(kind, name));
  }

  private unlisten(kind: AudienceKind, name: string): void {
    this.mesh.unlisten(audienceChannel(this.shared.hub, kind, name));
  }
}
